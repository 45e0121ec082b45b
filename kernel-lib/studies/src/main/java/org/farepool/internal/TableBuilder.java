package org.farepool.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import tech.tablesaw.api.BooleanColumn;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.IntColumn;
import tech.tablesaw.api.LongColumn;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;
import tech.tablesaw.columns.Column;

/** Builds a table with a row for each item, one column at a time. NaN is a missing value. */
public final class TableBuilder<T> {
  /** Few enough digits that a figure comes back from its text unchanged on any Java. */
  private static final MathContext DIGITS = new MathContext(12);

  private final Table table;
  private final List<T> rows;

  public TableBuilder(String title, Collection<T> rows) {
    this.table = Table.create(title);
    this.rows = List.copyOf(rows);
  }

  /** A value to the digits that a study's files hold; NaN if it is not finite. */
  public static double rounded(double value) {
    return Double.isFinite(value) ? new BigDecimal(value).round(DIGITS).doubleValue() : Double.NaN;
  }

  public TableBuilder<T> text(String name, Function<T, String> value) {
    return add(StringColumn.create(name, rows.stream().map(value).toList()));
  }

  public TableBuilder<T> number(String name, ToDoubleFunction<T> value) {
    return add(DoubleColumn.create(name, rows.stream().mapToDouble(value).toArray()));
  }

  /** Three rounded columns: the mean under the name, and the ends with _low and _high after it. */
  public TableBuilder<T> interval(String name, Function<T, MeanInterval> value) {
    var intervals =
        new TableBuilder<>(name, rows.stream().map(value).toList())
            .number(name, interval -> rounded(interval.mean()))
            .number(name + "_low", interval -> rounded(interval.low()))
            .number(name + "_high", interval -> rounded(interval.high()));
    table.addColumns(intervals.table.columnArray());
    return this;
  }

  public TableBuilder<T> count(String name, ToIntFunction<T> value) {
    return add(IntColumn.create(name, rows.stream().mapToInt(value).toArray()));
  }

  /** Whole numbers, of which null is a missing one. */
  public TableBuilder<T> whole(String name, Function<T, @Nullable Long> value) {
    LongColumn column = LongColumn.create(name);
    rows.forEach(row -> column.append(value.apply(row)));
    return add(column);
  }

  public TableBuilder<T> flag(String name, Predicate<T> value) {
    return add(BooleanColumn.create(name, rows.stream().map(value::test).toList()));
  }

  public List<T> rows() {
    return rows;
  }

  public Table table() {
    return table;
  }

  private TableBuilder<T> add(Column<?> column) {
    table.addColumns(column);
    return this;
  }
}
