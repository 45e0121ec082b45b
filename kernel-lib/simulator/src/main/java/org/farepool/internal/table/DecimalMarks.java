package org.farepool.internal.table;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.farepool.internal.Numbers;

/**
 * Works out whether a table's columns use a decimal point or a decimal comma.
 *
 * <p>Most numbers show it themselves. One like {@code 1,234} does not: it follows the others in its
 * column, then those in the file, and is refused where they leave it open.
 */
final class DecimalMarks {
  private static final char OPEN = '?';
  private static final char POINT_ASSUMED = 'p';
  private static final Pattern EITHER = Pattern.compile("[+-]?[1-9]\\d{0,2}[.,]\\d{3}");
  private static final Pattern POINT = Pattern.compile(grouped(",", "\\."));
  private static final Pattern COMMA = Pattern.compile(grouped("\\.", ","));

  private final char[] marks;

  DecimalMarks(List<List<String>> sample, int width, char delimiter) {
    marks = new char[width];

    boolean points = false;
    boolean commas = false;
    for (List<String> row : sample) {
      for (int column = 0; column < Math.min(width, row.size()); column++) {
        String cell = row.get(column);
        if (marks[column] == 0 && (cell.indexOf('.') >= 0 || cell.indexOf(',') >= 0)) {
          marks[column] = shownBy(cell);
          points |= marks[column] == '.';
          commas |= marks[column] == ',';
        }
      }
    }
    for (int column = 0; column < width; column++) {
      if (marks[column] != 0) {
        continue;
      }
      if (points != commas) {
        marks[column] = points ? '.' : ',';
      } else {
        marks[column] = delimiter == ',' || delimiter == ' ' ? POINT_ASSUMED : OPEN;
      }
    }
  }

  void set(char mark) {
    Arrays.fill(marks, mark);
  }

  /** The cell's value, or NaN if it is no number or {@link #isAmbiguous ambiguous}. */
  double parse(String cell, int column) {
    char mark = marks[column];
    if (mark != ',' && mark != OPEN) {
      double plain = Numbers.parse(cell);
      if (!Double.isNaN(plain)) {
        return plain;
      }
    }
    String text = Normalizer.normalize(cell, Normalizer.Form.NFKC).replace('\u2212', '-');
    if (!EITHER.matcher(text).matches()) {
      mark = shownBy(text);
    } else if (isAmbiguous(text, column)) {
      return Double.NaN;
    } else if (mark == POINT_ASSUMED) {
      mark = '.';
    }
    if (mark == 0) {
      return Numbers.parse(text);
    }
    var plain = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == mark) {
        plain.append('.');
      } else if (".,' \u2019".indexOf(c) < 0) {
        plain.append(c);
      }
    }
    return Numbers.parse(plain.toString());
  }

  /** Whether the cell could be a fraction as well as a number a thousand times as large. */
  boolean isAmbiguous(String cell, int column) {
    boolean open = marks[column] == OPEN || (marks[column] == POINT_ASSUMED && cell.contains(","));
    return open && EITHER.matcher(cell).matches();
  }

  private static char shownBy(String cell) {
    if (cell.length() > 40 || EITHER.matcher(cell).matches()) {
      return 0;
    }
    if (POINT.matcher(cell).matches()) {
      return '.';
    }
    return COMMA.matcher(cell).matches() ? ',' : 0;
  }

  private static String grouped(String group, String mark) {
    return "[+-]?(\\d*|[1-9]\\d{0,2}([%s' \u2019]\\d{3})+)(%s\\d+)?([eE][+-]?\\d+)?"
        .formatted(group, mark);
  }
}
