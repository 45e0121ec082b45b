package org.farepool.internal.table;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.CsvRecordHandler;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.PushbackReader;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Predicate;
import org.farepool.InputException;
import org.farepool.internal.InputFiles;
import org.farepool.internal.Names;
import org.farepool.internal.TextFiles;
import org.farepool.internal.TextReader;

/**
 * A cursor over the rows of a table as people save it: any common delimiter, decimal commas, a
 * title above the header, names in any case, stray spaces and empty rows. Cells stay text until
 * they are asked for as numbers, so ids keep their zeros and digits.
 */
public final class TextTable implements InputTable {
  /** The longest row. */
  public static final int MAX_ROW_CHARS = 4 << 20;

  private static final int SAMPLE_CHARS = 1 << 17;

  private final String source;
  private final TextReader reader;
  private final TableLayout layout;
  private final DecimalMarks marks;
  private final Iterator<CsvRecord> records;
  private final List<String> header;
  private final List<String> keys;
  private boolean headerIsRow;
  private boolean started;
  private List<String> cells = List.of();
  private long line;

  private TextTable(String source, TextReader reader, Predicate<List<String>> isHeader)
      throws IOException {
    this.source = source;
    this.reader = reader;
    String start = TextFiles.take(reader, SAMPLE_CHARS);
    if (start.chars().filter(c -> c == 0).count() > start.length() / 1000) {
      throw new InputException(source + " is not a text table. Export it as CSV.");
    }
    layout = TableLayout.of(start, start.length() < SAMPLE_CHARS, isHeader);
    if (layout.rows().isEmpty()) {
      throw new InputException(source + " is empty. Save or download it again.");
    }
    header = layout.rows().get(0);
    keys = header.stream().map(Names::key).toList();
    // R writes no name above the names of the rows, so a row may be one cell wider.
    marks = new DecimalMarks(layout.rows(), header.size() + 1, layout.delimiter());
    line = layout.linesAbove() + 1L;
    var rest = new PushbackReader(reader, SAMPLE_CHARS);
    rest.unread(
        start.split("\r\n|\r|\n", layout.linesAbove() + 1)[layout.linesAbove()].toCharArray());
    records =
        CsvReader.builder()
            .fieldSeparator(layout.delimiter())
            .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
            .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
            .allowUnclosedQuote(false)
            .maxBufferSize(MAX_ROW_CHARS)
            .build(
                CsvRecordHandler.of(
                    row -> row.maxFieldSize(MAX_ROW_CHARS).maxRecordSize(MAX_ROW_CHARS)),
                rest)
            .iterator();
  }

  /** Opens a table that must have the named columns. */
  public static TextTable open(Path file, String... columns) {
    return require(open(file.toString(), TextFiles.open(file), hasAll(columns)), columns);
  }

  /** Opens text in memory, such as {@link TextFiles#bundled}, that must have the named columns. */
  public static TextTable parse(String text, String source, String... columns) {
    var bytes = new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8));
    try {
      var reader = new TextReader(new BufferedInputStream(bytes), StandardCharsets.UTF_8);
      return require(open(source, reader, hasAll(columns)), columns);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * Opens a table whose header is the first line with {@link Names#key keys} that pass a test. If
   * none does, the first line as wide as the rest stands in and {@link #isRecognised} is false.
   */
  public static TextTable open(String source, TextReader reader, Predicate<List<String>> isHeader) {
    try {
      try {
        return new TextTable(source, reader, isHeader);
      } catch (IOException | RuntimeException e) {
        reader.close();
        throw e;
      }
    } catch (IOException e) {
      throw InputFiles.failure(Path.of(source), e);
    }
  }

  @Override
  public boolean isRecognised() {
    return layout.recognised();
  }

  @Override
  public List<String> header() {
    return header;
  }

  @Override
  public void treatHeaderAsRow() {
    headerIsRow = true;
  }

  /** Says whether a point or a comma sets off decimals in numbers that do not show it. */
  public void useDecimalMark(char mark) {
    marks.set(mark);
  }

  @Override
  public List<String> remarks() {
    var remarks = new ArrayList<String>();
    if (linesAbove() > 0) {
      remarks.add("passed over %s lines above the table.".formatted(linesAbove()));
    }
    guessedEncoding()
        .map("is not UTF-8, and was read as %s. Give --encoding if that is wrong."::formatted)
        .ifPresent(remarks::add);
    return remarks;
  }

  /** The number of lines above the header. */
  public int linesAbove() {
    return layout.linesAbove();
  }

  /** The legacy encoding that the rows read so far were taken to have, if any. */
  public Optional<Charset> guessedEncoding() {
    return reader.guessedEncoding();
  }

  /** The place of the column with a name, from 0, or -1. A name that stands twice is refused. */
  public int column(String name) {
    int column = keys.indexOf(Names.key(name));
    if (column != keys.lastIndexOf(Names.key(name))) {
      throw error("two columns are named %s. Rename or remove one.".formatted(name));
    }
    return column;
  }

  @Override
  public boolean next() {
    boolean found = nextOfAnyWidth();
    if (found && isTooWide()) {
      throw error(
          "%s has %s cells where the header has %s. Put quotes around a cell that holds the delimiter."
              .formatted(TextFiles.quote(rowText()), cells.size(), header.size()));
    }
    return found;
  }

  /**
   * Moves to the next row, passing over empty rows, {@code #} comments and repeats of the header.
   */
  @Override
  public boolean nextOfAnyWidth() {
    try {
      while (records.hasNext()) {
        CsvRecord record = records.next();
        line = layout.linesAbove() + record.getStartingLineNumber();
        cells = record.getFields();
        if (layout.delimiter() == ' ') {
          cells = cells.stream().filter(cell -> !cell.isEmpty()).toList();
        }
        if (isEmptyFrom(0)) {
          continue;
        }
        boolean isHeader = !headerIsRow && (!started || repeatsHeader());
        started = true;
        if (!isHeader && !(text(0).startsWith("#") && isEmptyFrom(1))) {
          return true;
        }
      }
      return false;
    } catch (CsvParseException e) {
      if (e.getCause() instanceof InputException refusal) {
        throw refusal;
      }
      if (e.getCause() instanceof CancellationException stop) {
        throw stop;
      }
      throw new InputException(
          "%s, after line %s: a row has an unmatched quote, or is over the limit of %s MB or 16,384 cells. Mend that row."
              .formatted(source, line, MAX_ROW_CHARS >> 20),
          e);
    } catch (UncheckedIOException e) {
      throw new InputException("%s cannot be read: %s.".formatted(source, e.getMessage()), e);
    }
  }

  @Override
  public boolean isTooWide() {
    return !isEmptyFrom(header.size());
  }

  @Override
  public int width() {
    return cells.size();
  }

  /** The row's line in the file, from 1. */
  public long line() {
    return line;
  }

  @Override
  public String where() {
    return "line " + line;
  }

  @Override
  public String rowText() {
    return String.join(String.valueOf(layout.delimiter()), cells);
  }

  @Override
  public String text(int column) {
    return column >= 0 && column < cells.size() ? clean(cells.get(column)) : "";
  }

  /** A cell exactly as it was given to {@link CsvOutput}, with any spaces and quotes around it. */
  public String verbatim(int column) {
    return column >= 0 && column < cells.size() ? CsvOutput.restored(cells.get(column)) : "";
  }

  /** A cell as a finite number, or NaN. One that could be two different numbers is refused. */
  @Override
  public double numberOrNaN(int column) {
    String text = text(column);
    double value = text.isEmpty() ? Double.NaN : marks.parse(text, column);
    if (Double.isNaN(value) && !text.isEmpty() && marks.isAmbiguous(text, column)) {
      throw error(
          "%s is %s, where the mark could set off decimals or thousands. Save the file with commas between cells and no thousands separators, or, for a city, give --decimal-mark point or comma."
              .formatted(columnName(column), TextFiles.quote(text)));
    }
    return value;
  }

  @Override
  public String columnName(int column) {
    return headerIsRow || column < 0 || column >= header.size()
        ? "column " + (column + 1)
        : header.get(column);
  }

  @Override
  public InputException error(String problem) {
    return new InputException("%s, line %s: %s".formatted(source, line, problem));
  }

  @Override
  public void close() {
    try {
      reader.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Removes spaces, and the wrappings that keep a spreadsheet from interpreting text. */
  static String clean(String cell) {
    int from = 0;
    int to = cell.length();
    while (from < to && isSpace(cell.charAt(from))) {
      from++;
    }
    while (from < to && isSpace(cell.charAt(to - 1))) {
      to--;
    }
    if (to - from >= 2 && cell.charAt(to - 1) == '"') {
      int quote = cell.charAt(from) == '=' ? from + 1 : from;
      if (quote < to - 1 && cell.charAt(quote) == '"' && cell.indexOf('"', quote + 1) == to - 1) {
        return cell.substring(quote + 1, to - 1).strip();
      }
    }
    String text = cell.substring(from, to);
    return CsvOutput.restored(text);
  }

  private static boolean isSpace(char c) {
    return c <= ' ' || (c >= 0xa0 && (Character.isSpaceChar(c) || c == 0xfeff || c == 0x200b));
  }

  private boolean isEmptyFrom(int first) {
    for (int column = first; column < cells.size(); column++) {
      if (!text(column).isEmpty()) {
        return false;
      }
    }
    return true;
  }

  private boolean repeatsHeader() {
    for (int column = 0; column < header.size(); column++) {
      if (!text(column).equalsIgnoreCase(header.get(column))) {
        return false;
      }
    }
    return true;
  }

  private static Predicate<List<String>> hasAll(String... columns) {
    List<String> wanted = Arrays.stream(columns).map(Names::key).toList();
    return keys -> !wanted.isEmpty() && keys.containsAll(wanted);
  }

  private static TextTable require(TextTable table, String... columns) {
    var missing =
        Arrays.stream(columns).filter(name -> !table.keys.contains(Names.key(name))).toList();
    if (!missing.isEmpty()) {
      table.close();
      throw table.error(
          "the header %s lacks %s. Name the columns %s."
              .formatted(
                  TextFiles.quote(String.join(",", table.header)),
                  String.join(", ", missing),
                  String.join(",", columns)));
    }
    return table;
  }
}
