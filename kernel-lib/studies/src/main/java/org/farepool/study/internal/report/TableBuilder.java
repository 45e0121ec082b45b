package org.farepool.study.internal.report;

import java.util.Collection;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.function.ToLongFunction;
import org.farepool.study.internal.results.Result;
import org.farepool.study.internal.stats.Interval;
import tech.tablesaw.api.BooleanColumn;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.IntColumn;
import tech.tablesaw.api.LongColumn;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;
import tech.tablesaw.columns.Column;

/** Builds a table with a row for each item, one column at a time. NaN is a missing value. */
public final class TableBuilder<T> {
  private final Table table;
  private final List<T> rows;

  public TableBuilder(String title, Collection<T> rows) {
    this.table = Table.create(title);
    this.rows = List.copyOf(rows);
  }

  public TableBuilder<T> text(String name, Function<T, String> value) {
    return add(StringColumn.create(name, rows.stream().map(value).toList()));
  }

  public TableBuilder<T> number(String name, ToDoubleFunction<T> value) {
    return add(DoubleColumn.create(name, rows.stream().mapToDouble(value).toArray()));
  }

  /** Three columns: the mean under the name, and the ends with _low and _high after it. */
  public TableBuilder<T> interval(String name, Function<T, Interval> value) {
    var intervals =
        new TableBuilder<>(name, rows.stream().map(value).toList())
            .number(name, interval -> Result.rounded(interval.mean()))
            .number(name + "_low", interval -> Result.rounded(interval.low()))
            .number(name + "_high", interval -> Result.rounded(interval.high()));
    table.addColumns(intervals.table.columnArray());
    return this;
  }

  public TableBuilder<T> count(String name, ToIntFunction<T> value) {
    return add(IntColumn.create(name, rows.stream().mapToInt(value).toArray()));
  }

  TableBuilder<T> whole(String name, ToLongFunction<T> value) {
    return add(LongColumn.create(name, rows.stream().mapToLong(value).toArray()));
  }

  public TableBuilder<T> countOrMissing(String name, Function<T, OptionalInt> value) {
    IntColumn column = IntColumn.create(name);
    rows.forEach(row -> value.apply(row).ifPresentOrElse(column::append, column::appendMissing));
    return add(column);
  }

  TableBuilder<T> wholeOrMissing(String name, ToDoubleFunction<T> value) {
    LongColumn column = LongColumn.create(name);
    for (T row : rows) {
      double number = value.applyAsDouble(row);
      column.append(Double.isNaN(number) ? null : Long.valueOf((long) number));
    }
    return add(column);
  }

  List<T> rows() {
    return rows;
  }

  TableBuilder<T> flag(String name, Predicate<T> value) {
    return add(BooleanColumn.create(name, rows.stream().map(value::test).toList()));
  }

  public Table table() {
    return table;
  }

  private TableBuilder<T> add(Column<?> column) {
    table.addColumns(column);
    return this;
  }
}
