package org.farepool.readers.internal.request;

import static org.farepool.internal.TextFiles.quote;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.farepool.internal.Numbers;
import org.farepool.internal.table.InputTable;
import org.farepool.readers.internal.common.ColumnValues;
import org.farepool.readers.internal.common.Ids;
import org.jspecify.annotations.Nullable;

/**
 * Where a matrix has its labels, as pandas, R and spreadsheets write them.
 *
 * @param header the row that labels the columns, with a cell above each column
 * @param rowsAbove the rows between the table's first line and the first row of counts
 * @param side the column that labels the rows: 0, or 1 after a column of row numbers
 * @param transposed whether the rows are the destinations
 */
record GridLayout(
    List<String> header, int rowsAbove, int side, boolean transposed, List<String> doubts) {
  private static final int MOST_ROWS = 50_000;
  private static final int HEAD_ROWS = 5;
  private static final Pattern TOTAL =
      Pattern.compile("(?i)((grand|row|col(umn)?).?)?(totals?|sum)|all|summe|gesamt(ergebnis)?");
  private static final Pattern FROM =
      Pattern.compile(
          "o|orig.*|from|source|src|start.*|pickup.*|pu|von|quelle?|起点|[op]u?(zone|taz)");
  private static final Pattern TO =
      Pattern.compile("d|dest.*|to|target|dst|end|drop.*|do|nach|ziel.*|终点|do?(zone|taz)");

  /** A first line with one word above the columns, which the table passes over as a title. */
  private static final Pattern HEADING = Pattern.compile("[,;\t]+\"?([\\p{L} ]+)\"?[,;\t]*\\R");

  /**
   * Reads through a table, whose file has the given start; null if it is no matrix. One that names
   * a zone twice is refused.
   */
  static @Nullable GridLayout of(InputTable table, String start) {
    var rows = new ArrayList<>(List.of(table.header()));
    while (rows.size() < MOST_ROWS && table.nextOfAnyWidth()) {
      int width = rows.size() < HEAD_ROWS ? table.width() : 2;
      if (rows.size() == 1 && table.isTooWide()) { // R writes no corner.
        rows.set(0, new ArrayList<>(table.header()));
        rows.get(0).add(0, "");
      }
      rows.add(IntStream.range(0, width).mapToObj(table::text).toList());
    }
    int top = 0; // Above its labels, a pivot table says what it counts.
    while (top + 2 < Math.min(HEAD_ROWS, rows.size()) && isCaption(rows.get(top))) {
      top++;
    }
    List<String> header = rows.get(top).stream().map(GridLayout::label).toList();
    int first = top + 1;
    if (header.size() < 2 || first == rows.size() || rows.size() == MOST_ROWS) {
      return null;
    }
    // pandas may give the name of the rows a line of its own. The corner then names the columns.
    boolean ownLine =
        ids(rows.get(first), 1).isEmpty()
            && !ids(header, 1).contains(Ids.asNumber(cell(rows.get(first), 0)))
            && (top > 0 || end(cell(rows.get(first), 0)) != 0);
    List<List<String>> body = rows.subList(ownLine ? first + 1 : first, rows.size());
    int side = hasRowNumbers(header, body) ? 1 : 0;
    String corner = ownLine ? cell(rows.get(first), 0) : header.get(side);
    corner =
        corner.isEmpty() && side == 1 && !body.isEmpty() && end(cell(body.get(0), 0)) != 0
            ? cell(body.get(0), 0)
            : corner;
    List<String> down = down(body, side);
    List<String> across = ids(header, side + 1);
    if (down.isEmpty() || across.isEmpty() || !isMatrix(corner, down, across, body.get(0), side)) {
      return null;
    }
    for (List<String> labels : List.of(down, across)) {
      var seen = new HashSet<String>();
      for (String zone : labels) {
        if (!seen.add(zone)) {
          throw table.error(
              "the matrix names zone %s twice, as if it were several matrices. Save each in a file of its own, or give each zone one row and one column."
                  .formatted(quote(zone)));
        }
      }
    }
    Matcher heading = HEADING.matcher(start);
    String above = heading.lookingAt() ? heading.group(1) : "";
    above = ownLine ? header.get(0) : top > 0 ? cell(rows.get(top - 1), 1) : above;
    boolean reversed = (end(corner) != 0 ? end(corner) : -end(above)) > 0;
    boolean isTitle = end(corner) > 0 && end(corner.replaceFirst(" .*", "")) == 0;
    boolean transposed = reversed && !isTitle;
    var doubts = new ArrayList<String>();
    if (down.size() < across.size() && down.equals(across.subList(0, down.size()))) {
      doubts.add(
          (transposed
                  ? "The matrix has %s origins and only %s destinations. Is it truncated?"
                  : "The matrix has %s destinations and only %s origins. Is it truncated?")
              .formatted(across.size(), down.size()));
    }
    if (reversed && (isTitle || corner.matches("(?i).*/.*|to\\W*"))) {
      doubts.add(
          "The matrix's corner says %s, which may mean the columns or the rows. The rows are taken as %s. Settle it by writing origin or destination there, for the rows."
              .formatted(quote(corner), transposed ? "destinations" : "origins"));
    }
    return new GridLayout(header, ownLine ? first : top, side, transposed, doubts);
  }

  /** R puts an X before a name that is a number. */
  static String label(String name) {
    return name.startsWith("X") ? name.replaceFirst("^X(?=\\d+$)", "") : name;
  }

  static boolean isTotal(String label) {
    return TOTAL.matcher(label).matches();
  }

  /**
   * Most labels are on both sides, or else the corner and the cells look like a matrix's. Under a
   * number in the corner all must be, in rising order, as it may be a matrix with no labels.
   */
  private static boolean isMatrix(
      String corner, List<String> down, List<String> across, List<String> firstRow, int side) {
    if (isNumber(corner)) {
      return across.size() > 1
          && across.equals(
              down.stream().sorted(Comparator.comparingDouble(Numbers::parse)).toList());
    }
    return overlap(down, across)
        || ((end(corner) != 0 || corner.matches("(?i)|row labels|(zone|taz).{0,3}"))
            && across.stream().allMatch(label -> isNumber(label) == isNumber(down.get(0)))
            && across.stream().allMatch(label -> end(label) == 0 || label.length() == 1)
            && firstRow.stream()
                .skip(side + 1)
                .allMatch(cell -> ColumnValues.present(cell).matches("[-\\d.,eE+]*")));
  }

  private static boolean hasRowNumbers(List<String> header, List<List<String>> body) {
    String second = header.get(1);
    return end(header.get(0)) == 0
        && !isNumber(second)
        && !isTotal(second)
        && !down(body, 0).contains(second)
        && ((end(second) != 0 && second.length() > 1) || overlap(down(body, 1), ids(header, 2)));
  }

  private static boolean overlap(List<String> down, List<String> across) {
    Set<String> rows = Set.copyOf(down);
    Set<String> columns = Set.copyOf(across);
    return 2 * columns.stream().filter(rows::contains).count()
        > Math.max(1, Math.min(rows.size(), columns.size()));
  }

  /** Whether a row has names where labels would be, repeated or followed by empty cells. */
  private static boolean isCaption(List<String> row) {
    List<String> names = ids(row, 1);
    return names.stream().noneMatch(GridLayout::isNumber)
        && row.size() > 2
        && (2 * Set.copyOf(names).size() <= names.size()
            || (names.size() == 1 && cell(row, 2).isEmpty()));
  }

  /** -1 if the first end that a name speaks of is the origin, 1 if the destination, else 0. */
  private static int end(String name) {
    String words = name.replaceAll("(?<=\\p{Ll})(?=\\p{Lu})|(?<=^PU|^DO)(?=L)", " ");
    for (String word : words.toLowerCase(Locale.ROOT).split("\\P{L}+", -1)) {
      if (FROM.matcher(word).matches() || TO.matcher(word).matches()) {
        return FROM.matcher(word).matches() ? -1 : 1;
      }
    }
    return 0;
  }

  private static List<String> down(List<List<String>> body, int column) {
    return ids(body.stream().map(row -> cell(row, column)).toList(), 0);
  }

  private static List<String> ids(List<String> labels, int first) {
    return labels.stream()
        .skip(first)
        .filter(label -> !label.isEmpty() && !isTotal(label))
        .map(label -> Ids.asNumber(label(label)))
        .toList();
  }

  private static String cell(List<String> row, int column) {
    return column < row.size() ? row.get(column) : "";
  }

  private static boolean isNumber(String text) {
    return !Double.isNaN(Numbers.parse(text));
  }
}
