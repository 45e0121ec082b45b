package org.farepool.notebook;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.farepool.InputException;
import org.farepool.internal.TableBuilder;
import org.farepool.notebook.internal.Display;
import org.jspecify.annotations.Nullable;
import tech.tablesaw.api.Table;

/** A small table filled a row at a time, as {@link Notebook#rows} starts it. It shows inline. */
public final class Rows {
  private final String title;
  private final List<String> header;
  private final List<List<@Nullable Object>> rows = new ArrayList<>();

  Rows(String title, List<String> header) {
    this.title = title;
    this.header = header;
  }

  /** Adds a row with a value for each column; null and NaN leave a cell empty. */
  public Rows add(@Nullable Object... values) {
    if (values.length != header.size()) {
      throw new InputException(
          "A row has " + values.length + " values. Give one for each of " + header + ".");
    }
    rows.add(new ArrayList<>(Arrays.asList(values)));
    return this;
  }

  /** The rows as a Tablesaw table. A column of numbers holds doubles, and any other holds text. */
  public Table table() {
    var table = new TableBuilder<>(title, rows);
    for (int c = 0; c < header.size(); c++) {
      int at = c;
      if (rows.stream().allMatch(row -> row.get(at) == null || row.get(at) instanceof Number)) {
        table.number(
            header.get(at), row -> row.get(at) instanceof Number n ? n.doubleValue() : Double.NaN);
      } else {
        table.text(header.get(at), row -> text(row.get(at)));
      }
    }
    return table.table();
  }

  @Override
  public String toString() {
    return table().printAll();
  }

  /** With the headings as they were typed. */
  Display display() {
    return TableDisplay.of(table(), heading -> heading);
  }

  private static String text(@Nullable Object value) {
    if (value instanceof Double number) {
      return number.isNaN() ? "" : TableDisplay.rounded(number);
    }
    if (value instanceof Boolean truth) {
      return truth ? "yes" : "no";
    }
    return value instanceof double[] numbers ? Notebook.text(numbers) : Objects.toString(value, "");
  }
}
