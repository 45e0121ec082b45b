package org.farepool.study;

import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.function.ToLongFunction;
import tech.tablesaw.api.BooleanColumn;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.IntColumn;
import tech.tablesaw.api.LongColumn;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;
import tech.tablesaw.columns.Column;

/** Builds a table with a row for each item, one column at a time. NaN is a missing value. */
final class Columns<T> {
  private final Table table;
  private final List<T> rows;

  Columns(String title, Collection<T> rows) {
    this.table = Table.create(title);
    this.rows = List.copyOf(rows);
  }

  Columns<T> text(String name, Function<T, String> value) {
    return add(StringColumn.create(name, rows.stream().map(value).toList()));
  }

  Columns<T> number(String name, ToDoubleFunction<T> value) {
    return add(DoubleColumn.create(name, rows.stream().mapToDouble(value).toArray()));
  }

  /** Three columns: the mean under the name, and the ends with _low and _high after it. */
  Columns<T> interval(String name, Function<T, Interval> value) {
    var intervals =
        new Columns<>(name, rows.stream().map(value).toList())
            .number(name, interval -> Result.rounded(interval.mean()))
            .number(name + "_low", interval -> Result.rounded(interval.low()))
            .number(name + "_high", interval -> Result.rounded(interval.high()));
    table.addColumns(intervals.table.columnArray());
    return this;
  }

  Columns<T> count(String name, ToIntFunction<T> value) {
    return add(IntColumn.create(name, rows.stream().mapToInt(value).toArray()));
  }

  Columns<T> whole(String name, ToLongFunction<T> value) {
    return add(LongColumn.create(name, rows.stream().mapToLong(value).toArray()));
  }

  Columns<T> flag(String name, Predicate<T> value) {
    return add(BooleanColumn.create(name, rows.stream().map(value::test).toList()));
  }

  Table table() {
    return table;
  }

  private Columns<T> add(Column<?> column) {
    table.addColumns(column);
    return this;
  }
}
