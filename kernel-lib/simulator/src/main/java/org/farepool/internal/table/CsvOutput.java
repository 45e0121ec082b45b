package org.farepool.internal.table;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import de.siegmar.fastcsv.writer.QuoteStrategy;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.farepool.internal.AtomicFiles;
import org.farepool.internal.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * Builds a CSV file: UTF-8, commas, decimal points and line feeds. Text that a spreadsheet would
 * run as a formula gets a leading apostrophe, which {@link TextTable} takes off again. A cell with
 * a semicolon or a tab is quoted, since some spreadsheets split on those. They heed the quotes only
 * in the first column, so in the others each such part of a cell gets an apostrophe.
 */
public final class CsvOutput {
  private static final String SEPARATOR = "(?<=[;\t\r\n])";
  private static final String FORMULA = "(?=['\" ]*[=+@-])";
  private static final Pattern BEFORE_FORMULA = Pattern.compile(SEPARATOR + FORMULA);
  private static final Pattern GUARD = Pattern.compile(SEPARATOR + "'" + FORMULA);

  private final StringWriter text = new StringWriter();
  private final CsvWriter writer =
      CsvWriter.builder()
          .lineDelimiter(LineDelimiter.LF)
          .quoteStrategy(new OtherSeparators())
          .build(text);

  private static final class OtherSeparators implements QuoteStrategy {
    @Override
    public boolean quoteValue(int line, int column, String value) {
      return value.indexOf(';') >= 0 || value.indexOf('\t') >= 0;
    }
  }

  /** Starts a table with its header. */
  public CsvOutput(String... header) {
    row(Arrays.asList(header));
  }

  /** Adds a row. Null and NaN become empty cells, and doubles their shortest exact text. */
  public CsvOutput row(@Nullable Object... cells) {
    return row(Arrays.asList(cells));
  }

  /** Adds a row given as a list. */
  public CsvOutput row(List<? extends @Nullable Object> cells) {
    writer.writeRecord(
        IntStream.range(0, cells.size()).mapToObj(i -> cell(cells.get(i), i == 0)).toList());
    return this;
  }

  /** Writes the file whole or not at all. */
  public void save(Path file) {
    AtomicFiles.write(file, toString());
  }

  /** The file's text. */
  @Override
  public String toString() {
    try {
      writer.flush();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  /** A cell's text without the apostrophes that writing it added. */
  static String restored(String written) {
    if (written.indexOf('\'') < 0) {
      return written;
    }
    String text = GUARD.matcher(written).replaceAll("");
    return text.startsWith("'") && looksLikeFormula(text) ? text.substring(1) : text;
  }

  private static boolean looksLikeFormula(String text) {
    int first = 0;
    while (first < text.length() && (text.charAt(first) == '\'' || text.charAt(first) <= ' ')) {
      first++;
    }
    return first < text.length()
        && "=+-@".indexOf(text.charAt(first)) >= 0
        && Double.isNaN(Numbers.parse(text.substring(first)));
  }

  private static String cell(@Nullable Object value, boolean first) {
    if (value instanceof Double number) {
      return number.isNaN() ? "" : Numbers.shortest(number);
    }
    String text = value == null ? "" : value.toString();
    String guarded =
        first ? GUARD.matcher(text).replaceAll("''") : BEFORE_FORMULA.matcher(text).replaceAll("'");
    return looksLikeFormula(text) ? "'" + guarded : guarded;
  }
}
