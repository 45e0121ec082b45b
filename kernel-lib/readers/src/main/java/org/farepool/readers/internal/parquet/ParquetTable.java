package org.farepool.readers.internal.parquet;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.farepool.internal.TextFiles.quote;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZonedDateTime;
import java.time.temporal.Temporal;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.concurrent.CancellationException;
import java.util.function.LongConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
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
import org.farepool.internal.Interrupts;
import org.farepool.internal.Json;
import org.farepool.internal.Numbers;
import org.farepool.internal.table.InputTable;
import org.jspecify.annotations.Nullable;

/**
 * The flat columns of a Parquet file, or of a folder of parts, as a table. Folders named {@code
 * column=value} on the way to a part give further columns. Memory holds one row group, still
 * packed, of only those columns whose cells are asked for.
 */
public final class ParquetTable implements InputTable {
  private final Path whole;
  private final List<Path> parts;
  private final long size;
  private final LongConsumer consumed;
  private final List<String> header;
  private final List<String> nested;
  private final @Nullable ParquetColumn[] open;
  private Path file;
  private ParquetFileReader reader;
  private Map<String, String> partition;
  private int part;
  private long bytesBefore;
  private int group = -1;
  private long rowsInGroup;
  private long rowInGroup;
  private long row;

  /** Opens a file or a folder, telling how many of its bytes have been consumed. */
  public ParquetTable(Path whole, LongConsumer consumed) {
    this.whole = whole;
    this.consumed = consumed;
    parts = Files.isDirectory(whole) ? parts(whole) : List.of(whole);
    size = size(parts);
    file = parts.get(0);
    reader = reader(file);
    partition = partition(whole.relativize(file));
    Map<Boolean, List<String>> byFlatness =
        reader.getFileMetaData().getSchema().getFields().stream()
            .collect(
                Collectors.partitioningBy(
                    field -> field.isPrimitive() && !field.isRepetition(Type.Repetition.REPEATED),
                    Collectors.mapping(Type::getName, Collectors.toList())));
    nested = byFlatness.getOrDefault(false, List.of());
    header =
        Stream.concat(
                byFlatness.getOrDefault(true, List.of()).stream(), partition.keySet().stream())
            .distinct()
            .toList();
    open = new ParquetColumn[header.size()];
    if (header.isEmpty()) {
      close();
      throw new InputException(file + " has only nested columns. Save it as a flat table.");
    }
  }

  /** The files of a folder in the order of their names, without the hidden ones of its writer. */
  public static List<Path> parts(Path folder) {
    if (Files.exists(folder.resolve("_delta_log"))) {
      throw new InputException(
          folder + " is a Delta table, which may keep outdated parts. Save it as plain Parquet.");
    }
    try (Stream<Path> files = Files.walk(folder, 6, FileVisitOption.FOLLOW_LINKS)) {
      List<Path> parts =
          files
              .filter(
                  file ->
                      Files.isRegularFile(file)
                          && !folder.relativize(file).toString().matches("(.*[/\\\\])?[._].*"))
              .sorted()
              .toList();
      Optional<Path> other = parts.stream().filter(file -> !InputFiles.isParquet(file)).findFirst();
      if (parts.isEmpty() || other.isPresent()) {
        throw new InputException(
            "%s is a folder%s. Name a file, or a folder of Parquet parts alone."
                .formatted(
                    folder,
                    other
                        .map(
                            file -> " in which %s is no Parquet file".formatted(file.getFileName()))
                        .orElse("")));
      }
      return parts;
    } catch (IOException e) {
      throw InputFiles.failure(folder, e);
    }
  }

  /** The bytes of some parts. */
  public static long size(List<Path> parts) {
    return parts.stream().mapToLong(InputFiles::size).sum();
  }

  private static ParquetFileReader reader(Path file) {
    try {
      refuseTruncated(file);
      return ParquetFileReader.open(
          new LocalInputFile(file),
          ParquetReadOptions.builder(new PlainParquetConfiguration())
              .withCodecFactory(new ParquetCodecs())
              .withPageChecksumVerification(true)
              .build());
    } catch (InputException e) {
      throw e;
    } catch (IOException | RuntimeException | LinkageError e) {
      throw damaged(file, e);
    }
  }

  private static Map<String, String> partition(Path part) {
    var values = new LinkedHashMap<String, String>();
    for (int i = 0; i < part.getNameCount() - 1; i++) {
      String[] pair = part.getName(i).toString().split("=", 2);
      if (pair.length == 2) {
        values.put(pair[0], pair[1].replace("%3A", ":").replace("%20", " ").replace("%2F", "/"));
      }
    }
    return values;
  }

  @Override
  public List<String> header() {
    return header;
  }

  @Override
  public boolean nextOfAnyWidth() {
    rowInGroup++;
    while (rowInGroup >= rowsInGroup) {
      if (group + 1 < reader.getRowGroups().size()) {
        rowsInGroup = reader.getRowGroups().get(++group).getRowCount();
      } else if (part + 1 < parts.size()) {
        close();
        bytesBefore += InputFiles.size(file);
        file = parts.get(++part);
        reader = reader(file);
        partition = partition(whole.relativize(file));
        group = -1;
        rowsInGroup = 0;
        row = 0;
      } else {
        consumed.accept(size);
        return false;
      }
      rowInGroup = 0;
      Arrays.fill(open, null);
    }
    if (++row % 4096 == 0) {
      Interrupts.check();
      double share = (double) row / (double) reader.getRecordCount();
      consumed.accept(bytesBefore + (long) (share * (double) InputFiles.size(file)));
    }
    return true;
  }

  @Override
  public String where() {
    return "row " + row + (file.equals(whole) ? "" : " of " + whole.relativize(file));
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
    if (value instanceof Duration span && !span.isNegative()) {
      return span.toDays() + " days " + LocalTime.MIDNIGHT.plus(span);
    }
    if (value instanceof BigDecimal number) {
      return number.toPlainString();
    }
    return value == null ? "" : value.toString();
  }

  @Override
  public double numberOrNaN(int column) {
    Object value = value(column);
    if (value instanceof Duration span) {
      return (double) span.toSeconds() + span.toNanosPart() / 1e9;
    }
    if (value instanceof Number number) {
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

  /** GeoParquet names a projection by its authority and code. */
  @Override
  public String projection(int column) {
    String geo = reader.getFileMetaData().getKeyValueMetaData().getOrDefault("geo", "{}");
    return Json.parse(geo, file.toString())
        .find("columns")
        .flatMap(columns -> columns.find(header.get(column)))
        .flatMap(about -> about.find("crs"))
        .map(
            crs ->
                crs.isText()
                    ? crs.text()
                    : crs.find("id")
                        .map(id -> id.get("authority").text() + ":" + id.get("code").text())
                        .orElse("one with no code"))
        .orElse("");
  }

  @Override
  public List<String> remarks() {
    String read =
        "read as Parquet%s."
            .formatted(file.equals(whole) ? "" : ", in %s parts".formatted(parts.size()));
    return nested.isEmpty()
        ? List.of(read)
        : List.of(
            read, "these nested columns are not used: %s.".formatted(String.join(", ", nested)));
  }

  @Override
  public InputException error(String problem) {
    return new InputException("%s%s: %s".formatted(whole, row == 0 ? "" : ", " + where(), problem));
  }

  @Override
  public void close() {
    InputFiles.close(reader);
  }

  private @Nullable Object value(int column) {
    if (column < 0) {
      return null;
    }
    try {
      ParquetColumn values = open[column];
      if (values == null) {
        String name = header.get(column);
        MessageType schema = reader.getFileMetaData().getSchema();
        if (!schema.containsField(name)) {
          return partition.get(name);
        }
        values = load(schema.getType(name));
        open[column] = values;
      }
      return values.at(rowInGroup);
    } catch (CancellationException e) {
      throw e;
    } catch (IOException | RuntimeException | LinkageError e) {
      throw damaged(file, e);
    }
  }

  private ParquetColumn load(Type field) throws IOException {
    FileMetaData about = reader.getFileMetaData();
    var schema = new MessageType("row", field);
    reader.setRequestedSchema(schema);
    var store =
        new ColumnReadStoreImpl(
            reader.readRowGroup(group),
            new DummyRecordConverter(schema).getRootConverter(),
            schema,
            about.getCreatedBy());
    var notes = new TimeNotes(about.getKeyValueMetaData());
    return new ParquetColumn(
        store.getColumnReader(schema.getColumns().get(0)),
        notes.zone(field.getName()),
        notes.durationNanos(field.getName()));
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

  private static InputException damaged(Path file, Throwable cause) {
    Interrupts.check();
    InputFiles.refuseIfUnsafeIsDenied(file, cause);
    return new InputException(
        "%s is a Parquet file that is damaged or of a kind that cannot be read (%s). Download it again, or save it with pandas."
            .formatted(file, quote(String.valueOf(cause.getMessage()))),
        cause);
  }
}
