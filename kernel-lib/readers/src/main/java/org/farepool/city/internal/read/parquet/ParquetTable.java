package org.farepool.city.internal.read.parquet;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.farepool.internal.TextFiles.quote;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.temporal.Temporal;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.concurrent.CancellationException;
import java.util.function.LongConsumer;
import org.apache.parquet.ParquetReadOptions;
import org.apache.parquet.column.impl.ColumnReadStoreImpl;
import org.apache.parquet.conf.PlainParquetConfiguration;
import org.apache.parquet.example.DummyRecordConverter;
import org.apache.parquet.hadoop.ParquetFileReader;
import org.apache.parquet.hadoop.metadata.FileMetaData;
import org.apache.parquet.io.LocalInputFile;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.Type;
import org.farepool.InputException;
import org.farepool.internal.InputFiles;
import org.farepool.internal.InputTable;
import org.farepool.internal.Interrupts;
import org.farepool.internal.Json;
import org.farepool.internal.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * The flat columns of a Parquet file as a table. Memory holds one row group, still packed, of only
 * those columns whose cells are asked for.
 */
public final class ParquetTable implements InputTable {
  private static final Map<String, Long> NANOS_OF_DURATION =
      Map.of(
          "timedelta64[s]", 1_000_000_000L,
          "timedelta64[ms]", 1_000_000L,
          "timedelta64[us]", 1000L,
          "timedelta64[ns]", 1L);

  private final Path file;
  private final LongConsumer consumed;
  private final ParquetFileReader reader;
  private final FileMetaData about;
  private final List<Type> fields;
  private final List<String> header;
  private final @Nullable ParquetColumn[] open;
  private int group = -1;
  private long rowsInGroup;
  private long rowInGroup;
  private long row;

  /** Opens a file, telling how many of its bytes have been consumed. */
  public ParquetTable(Path file, LongConsumer consumed) {
    this.file = file;
    this.consumed = consumed;
    try {
      refuseTruncated(file);
      reader =
          ParquetFileReader.open(
              new LocalInputFile(file),
              ParquetReadOptions.builder(new PlainParquetConfiguration())
                  .withCodecFactory(new ParquetCodecs())
                  .withPageChecksumVerification(true)
                  .build());
    } catch (InputException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      throw damaged(e);
    }
    about = reader.getFileMetaData();
    fields =
        about.getSchema().getFields().stream()
            .filter(field -> field.isPrimitive() && !field.isRepetition(Type.Repetition.REPEATED))
            .toList();
    header = fields.stream().map(Type::getName).toList();
    open = new ParquetColumn[fields.size()];
    if (fields.isEmpty()) {
      close();
      throw new InputException(file + " has only nested columns. Save it as a flat table.");
    }
  }

  @Override
  public List<String> header() {
    return header;
  }

  @Override
  public boolean nextOfAnyWidth() {
    rowInGroup++;
    while (rowInGroup >= rowsInGroup) {
      if (group + 1 == reader.getRowGroups().size()) {
        return false;
      }
      rowsInGroup = reader.getRowGroups().get(++group).getRowCount();
      rowInGroup = 0;
      Arrays.fill(open, null);
    }
    if (++row % 4096 == 0 || row == reader.getRecordCount()) {
      Interrupts.check();
      consumed.accept(
          (long)
              ((double) row / (double) reader.getRecordCount() * (double) InputFiles.size(file)));
    }
    return true;
  }

  @Override
  public int width() {
    return header.size();
  }

  @Override
  public String where() {
    return "row " + row;
  }

  /** The cells of the columns in use, as the others would have to be loaded. */
  @Override
  public String rowText() {
    var cells = new StringJoiner(",");
    for (int column = 0; column < open.length; column++) {
      if (open[column] != null) {
        cells.add(text(column));
      }
    }
    return cells.toString();
  }

  @Override
  public String text(int column) {
    Object value = value(column);
    if (value instanceof Double number) {
      return number.isNaN() ? "" : Numbers.shortest(number);
    }
    if (value instanceof BigDecimal number) {
      return number.toPlainString();
    }
    return value == null ? "" : value.toString();
  }

  @Override
  public double numberOrNaN(int column) {
    if (value(column) instanceof Number number) {
      return Double.isFinite(number.doubleValue()) ? number.doubleValue() : Double.NaN;
    }
    return Numbers.parse(text(column));
  }

  @Override
  public @Nullable Temporal timestamp(int column) {
    Object value = value(column);
    return value instanceof LocalDateTime || value instanceof ZonedDateTime
        ? (Temporal) value
        : null;
  }

  @Override
  public List<String> remarks() {
    return List.of("read as Parquet.");
  }

  @Override
  public InputException error(String problem) {
    return new InputException("%s%s: %s".formatted(file, row == 0 ? "" : ", " + where(), problem));
  }

  @Override
  public void close() {
    try {
      reader.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private @Nullable Object value(int column) {
    if (column < 0) {
      return null;
    }
    try {
      ParquetColumn values = open[column];
      if (values == null) {
        values = load(fields.get(column));
        open[column] = values;
      }
      return values.at(rowInGroup);
    } catch (CancellationException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      throw damaged(e);
    }
  }

  private ParquetColumn load(Type field) throws IOException {
    var schema = new MessageType("row", field);
    reader.setRequestedSchema(schema);
    var store =
        new ColumnReadStoreImpl(
            reader.readRowGroup(group),
            new DummyRecordConverter(schema).getRootConverter(),
            schema,
            about.getCreatedBy());
    Optional<Json> pandas = pandasColumn(field.getName());
    return new ParquetColumn(
        store.getColumnReader(schema.getColumns().get(0)),
        pandas
            .flatMap(column -> column.find("metadata"))
            .filter(Json::isObject)
            .flatMap(details -> details.find("timezone"))
            .filter(Json::isText)
            .map(zone -> ZoneId.of(zone.text()))
            .orElse(ZoneOffset.UTC),
        pandas
            .flatMap(column -> column.find("numpy_type"))
            .map(type -> NANOS_OF_DURATION.getOrDefault(type.text(), 0L))
            .orElse(0L));
  }

  /** What pandas notes of a column beside the schema: its time zone, or the unit of a duration. */
  private Optional<Json> pandasColumn(String name) {
    String text = about.getKeyValueMetaData().get("pandas");
    return text == null
        ? Optional.empty()
        : Json.parse(text, "the note by pandas").get("columns").list().stream()
            .filter(
                c -> c.find("name").filter(n -> n.isText() && n.text().equals(name)).isPresent())
            .findFirst();
  }

  private static void refuseTruncated(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      in.skipNBytes(Math.max(4, Files.size(file) - 4));
      if (!new String(in.readNBytes(4), UTF_8).startsWith("PAR")) {
        throw new InputException(
            file + " is truncated: it lacks the end of a Parquet file. Download or copy it again.");
      }
    }
  }

  private InputException damaged(Exception cause) {
    Interrupts.check();
    return new InputException(
        "%s is a Parquet file that is damaged or of a kind that cannot be read (%s). Download it again, or save it with pandas."
            .formatted(file, quote(String.valueOf(cause.getMessage()))),
        cause);
  }
}
