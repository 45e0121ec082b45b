package org.farepool.internal.table;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.farepool.internal.Names;

/**
 * Where a table starts in its file and what separates its cells, judged from its first lines.
 *
 * @param linesAbove the lines before the header or first row: titles and blanks
 * @param recognised whether the first row is the header that the reader looks for
 * @param rows the first rows, starting with that one
 */
record TableLayout(char delimiter, int linesAbove, boolean recognised, List<List<String>> rows) {
  private static final List<Character> DELIMITERS = List.of('\t', ';', ',', '|', ' ');
  private static final int MAX_LINES_ABOVE = 50;
  private static final int SAMPLE_ROWS = 200;

  static TableLayout of(String start, boolean whole, Predicate<List<String>> isHeader) {
    List<String> lines = start.lines().limit(SAMPLE_ROWS + 1).toList();
    if (!whole && lines.size() > 1) {
      lines = lines.subList(0, lines.size() - 1);
    }
    for (int line = 0; line < Math.min(MAX_LINES_ABOVE, lines.size()); line++) {
      for (char delimiter : DELIMITERS) {
        List<String> cells = split(withQuotedBreaks(lines, line, delimiter), delimiter);
        boolean prose = delimiter == ' ' && !sameWidthFollows(lines, line, cells.size());
        if (!prose && isHeader.test(cells.stream().map(Names::key).toList())) {
          return from(lines, line, delimiter, true);
        }
      }
    }
    return unrecognised(lines);
  }

  /**
   * Takes the delimiter that gives most lines one width, from the first line of about that width.
   */
  private static TableLayout unrecognised(List<String> lines) {
    long filled = lines.stream().filter(line -> !line.isBlank()).count();
    TableLayout best = from(lines, 0, ',', false);
    long most = 0;
    for (char delimiter : DELIMITERS) {
      List<List<String>> rows = lines.stream().map(line -> split(line, delimiter)).toList();
      int[] widths = rows.stream().mapToInt(List::size).filter(n -> n > 1).sorted().toArray();
      if (2L * widths.length <= filled || (delimiter == ' ' && most > 0)) {
        continue;
      }
      int usual = widths[widths.length / 2];
      long alike = Arrays.stream(widths).filter(width -> width == usual).count();
      for (int line = 0; line < rows.size() && alike > most; line++) {
        List<String> row = rows.get(line);
        if (2 * row.size() > usual && row.stream().filter(c -> !c.isEmpty()).count() > 1) {
          best = from(lines, line, delimiter, false);
          most = alike;
        }
      }
    }
    return best;
  }

  /** A line with those after it that its quoted cells run on to, as a survey's questions do. */
  private static String withQuotedBreaks(List<String> lines, int first, char delimiter) {
    String line = lines.get(first);
    int lastQuote = line.lastIndexOf('"');
    boolean opensCell =
        lastQuote == 0 || (lastQuote > 0 && line.charAt(lastQuote - 1) == delimiter);
    long quotes = 0;
    for (int last = first;
        opensCell && last < Math.min(first + MAX_LINES_ABOVE, lines.size());
        last++) {
      quotes += lines.get(last).chars().filter(c -> c == '"').count();
      if (quotes % 2 == 0) {
        return String.join("\n", lines.subList(first, last + 1));
      }
    }
    return line;
  }

  private static boolean sameWidthFollows(List<String> lines, int line, int width) {
    return lines.stream().skip(line + 1).limit(3).anyMatch(l -> split(l, ' ').size() == width);
  }

  private static TableLayout from(List<String> lines, int first, char delimiter, boolean known) {
    var rows = new ArrayList<List<String>>();
    for (int line = first; line < lines.size(); line++) {
      String text = line == first ? withQuotedBreaks(lines, line, delimiter) : lines.get(line);
      if (!text.isBlank()) {
        rows.add(split(text, delimiter));
      }
    }
    return new TableLayout(delimiter, first, known, rows);
  }

  private static List<String> split(String line, char delimiter) {
    List<String> written =
        line.indexOf('"') < 0
            ? Arrays.asList(line.split("\\" + delimiter, -1))
            : splitQuoted(line, delimiter);
    var cells = new ArrayList<String>(written.size());
    for (String cell : written) {
      if (delimiter != ' ' || !cell.isEmpty()) {
        cells.add(TextTable.clean(cell));
      }
    }
    return cells;
  }

  private static List<String> splitQuoted(String line, char delimiter) {
    try {
      return CsvReader.builder()
          .fieldSeparator(delimiter)
          .ofCsvRecord(line)
          .iterator()
          .next()
          .getFields();
    } catch (CsvParseException e) {
      return List.of(); // Not this delimiter; if none fits, reading the rows reports the line.
    }
  }
}
