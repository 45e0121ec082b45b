package org.farepool.notebook;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.farepool.notebook.internal.Display;
import org.farepool.plot.internal.Html;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.FloatColumn;
import tech.tablesaw.api.NumericColumn;
import tech.tablesaw.api.Table;
import tech.tablesaw.columns.Column;

/**
 * A table for reading: headings in words, numbers rounded, an interval in one cell, text escaped,
 * and a long table cut in the middle.
 *
 * @param columns the table's columns, without the ends of intervals
 * @param rows the text of each cell
 */
record TableDisplay(
    String title, List<Column<?>> columns, List<String> headings, List<List<String>> rows) {
  private static final int MAX_ROWS = 60;
  private static final int ROWS_AT_EACH_END = 8;
  private static final int DIGITS = 4;
  private static final int MAX_UNBROKEN_LENGTH = 16;
  private static final int GAP = -1;

  static Display of(Table table) {
    return of(table, Headings::of);
  }

  static Display of(Table table, UnaryOperator<String> heading) {
    return read(table, heading, shownRows(table.rowCount())).display(table.rowCount());
  }

  /** The text of every row. */
  static TableDisplay whole(Table table) {
    return read(table, Headings::of, IntStream.range(0, table.rowCount()).toArray());
  }

  private static TableDisplay read(Table table, UnaryOperator<String> heading, int[] rows) {
    List<Column<?>> columns = new ArrayList<>(table.columns());
    List<IntFunction<String>> cells = new ArrayList<>();
    for (int c = 0; c < columns.size(); c++) {
      Column<?> column = columns.get(c);
      Optional<IntervalColumns> interval = IntervalColumns.around(column, columns);
      interval.ifPresent(found -> columns.removeIf(found::hasAsEnd));
      if (interval.isPresent()) {
        cells.add(interval.get()::text);
      } else if (column.name().equals("figure")) {
        cells.add(row -> heading.apply(column.getString(row)));
      } else {
        cells.add(formatOf(column, rows));
      }
    }
    return new TableDisplay(
        table.name() == null ? "" : table.name(),
        columns,
        columns.stream().map(Column::name).map(heading).toList(),
        Arrays.stream(rows)
            .mapToObj(row -> cells.stream().map(f -> row == GAP ? "…" : f.apply(row)).toList())
            .toList());
  }

  /** As HTML and as text, with a note if the table has more rows than these. */
  Display display(int count) {
    List<String> text = new ArrayList<>(List.of(title, String.join("\t", headings)));
    // The classes keep Jupyter from reading text between two dollar signs as a formula.
    StringBuilder html = new StringBuilder("<div class=\"tex2jax_ignore mathjax_ignore\">");
    if (!title.isEmpty()) {
      html.append("<p><b>").append(Html.escape(title)).append("</b></p>");
    }
    html.append("<table>\n<thead><tr>");
    for (int c = 0; c < columns.size(); c++) {
      html.append(cell("th", columns.get(c), headings.get(c)));
    }
    html.append("</tr></thead>\n<tbody>\n");
    for (List<String> values : rows) {
      html.append("<tr>");
      for (int c = 0; c < columns.size(); c++) {
        html.append(cell("td", columns.get(c), values.get(c)));
      }
      html.append("</tr>\n");
      text.add(String.join("\t", values));
    }
    html.append("</tbody></table>");
    if (count > rows.size()) {
      String note = String.format(Locale.ROOT, "%d of %,d rows shown", rows.size() - 1, count);
      html.append("<p>").append(note).append("</p>");
      text.add(note);
    }
    return Display.html(html.append("</div>").toString(), String.join("\n", text).strip());
  }

  /** A number to four significant digits, though never short of its whole part. */
  static String rounded(double value) {
    if (!Double.isFinite(value)) {
      return Double.toString(value);
    }
    if (value != 0 && Math.abs(value) < 1e-4) {
      return String.format(Locale.ROOT, "%.1e", value);
    }
    return Math.abs(value) >= 1000
        ? String.format(Locale.ROOT, "%.0f", value)
        : new BigDecimal(value).round(new MathContext(DIGITS)).stripTrailingZeros().toPlainString();
  }

  private static int[] shownRows(int count) {
    if (count <= MAX_ROWS) {
      return IntStream.range(0, count).toArray();
    }
    IntStream first = IntStream.concat(IntStream.range(0, ROWS_AT_EACH_END), IntStream.of(GAP));
    return IntStream.concat(first, IntStream.range(count - ROWS_AT_EACH_END, count)).toArray();
  }

  private static String cell(String tag, Column<?> column, String text) {
    String style = "text-align:" + (column instanceof NumericColumn ? "right" : "left");
    if (tag.equals("td")
        && (column instanceof NumericColumn
            ? text.contains(" ")
            : text.length() <= MAX_UNBROKEN_LENGTH)) {
      style += ";white-space:nowrap";
    }
    // Code needs the column's own name, so a reworded heading shows it on hover.
    boolean reworded = tag.equals("th") && !text.equals(column.name());
    String hover = reworded ? " title=\"" + Html.escape(column.name()) + "\"" : "";
    return "<%s style=\"%s\"%s>%s</%s>".formatted(tag, style, hover, Html.escape(text), tag);
  }

  private static IntFunction<String> formatOf(Column<?> column, int[] rows) {
    if (!(column instanceof DoubleColumn || column instanceof FloatColumn)) {
      return row -> column.isMissing(row) ? "" : column.getString(row);
    }
    NumericColumn<?> numbers = (NumericColumn<?>) column;
    int decimals =
        sharedDecimals(
            Arrays.stream(rows)
                .filter(row -> row != GAP)
                .mapToDouble(row -> Math.abs(numbers.getDouble(row)))
                .filter(size -> size > 0 && Double.isFinite(size))
                .sorted()
                .toArray());
    return row -> {
      double value = numbers.getDouble(row);
      if (Double.isNaN(value)) {
        return "";
      }
      return decimals < 0
          ? rounded(value)
          : String.format(Locale.ROOT, "%." + decimals + "f", value + 0.0);
    };
  }

  /** The decimals that suit a whole column, or -1 where its sizes, ascending, lie too far apart. */
  private static int sharedDecimals(double[] sizes) {
    if (sizes.length == 0) {
      return 0;
    }
    double largest = sizes[sizes.length - 1];
    int forLargest = Math.max(0, (largest < 1 ? DIGITS - 2 : DIGITS - 1) - magnitude(largest));
    int forSmallest = 1 - magnitude(sizes[0]);
    if (largest < 1e-3 || forSmallest > forLargest + 1) {
      return -1;
    }
    int most = Math.max(forLargest, forSmallest);
    for (int decimals = 0; decimals < most; decimals++) {
      double unit = Math.pow(10, decimals);
      if (Arrays.stream(sizes).allMatch(v -> Math.abs(v * unit - Math.rint(v * unit)) < 1e-6)) {
        return decimals;
      }
    }
    return most;
  }

  private static int magnitude(double size) {
    return (int) Math.floor(Math.log10(size));
  }
}
