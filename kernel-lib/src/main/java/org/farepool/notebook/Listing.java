package org.farepool.notebook;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import tech.tablesaw.api.Table;

/**
 * A table with a row for each of some items, built a column at a time. Immutable.
 *
 * <pre>{@code
 * table("Runs", runs).column("policy", Run::policyName).column("served", Run::serviceRate)
 * }</pre>
 *
 * @param <T> the kind of item
 */
public final class Listing<T> {
  record Cells(String heading, List<@Nullable Object> values) {}

  private final String title;
  private final List<T> items;
  private final List<Cells> columns;

  Listing(String title, List<T> items, List<Cells> columns) {
    this.title = title;
    this.items = items;
    this.columns = columns;
  }

  /** A copy with one more column. Its cells are worked out at once. */
  public Listing<T> column(String heading, Function<? super T, ? extends @Nullable Object> cell) {
    List<@Nullable Object> values = new ArrayList<>();
    items.forEach(item -> values.add(cell.apply(item)));
    List<Cells> more = new ArrayList<>(columns);
    more.add(new Cells(heading, values));
    return new Listing<>(title, items, more);
  }

  /** The cells as a Tablesaw table, as {@link Rows#table} makes it. */
  public Table table() {
    return rows().table();
  }

  @Override
  public String toString() {
    return rows().toString();
  }

  Rows rows() {
    Rows rows = new Rows(title, columns.stream().map(Cells::heading).toList());
    for (int i = 0; i < items.size(); i++) {
      int row = i;
      rows.add(columns.stream().map(column -> column.values().get(row)).toArray());
    }
    return rows;
  }
}
