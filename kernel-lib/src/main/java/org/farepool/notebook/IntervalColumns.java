package org.farepool.notebook;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.farepool.internal.Numbers;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.columns.Column;

/** Three columns named {@code x}, {@code x_low} and {@code x_high}, which read as one. */
record IntervalColumns(DoubleColumn mean, DoubleColumn low, DoubleColumn high, int decimals) {
  /** The interval around a column, if both its ends come after it. */
  static Optional<IntervalColumns> around(Column<?> column, List<Column<?>> columns) {
    List<Column<?>> later = columns.subList(columns.indexOf(column), columns.size());
    Optional<DoubleColumn> low = named(column.name() + "_low", later);
    Optional<DoubleColumn> high = named(column.name() + "_high", later);
    if (!(column instanceof DoubleColumn mean) || low.isEmpty() || high.isEmpty()) {
      return Optional.empty();
    }
    double widest =
        IntStream.range(0, mean.size())
            .mapToDouble(row -> (high.get().getDouble(row) - low.get().getDouble(row)) / 2)
            .filter(Double::isFinite)
            .max()
            .orElse(0);
    return Optional.of(new IntervalColumns(mean, low.get(), high.get(), Estimate.decimals(widest)));
  }

  boolean hasAsEnd(Column<?> column) {
    return column.name().equals(low.name()) || column.name().equals(high.name());
  }

  /** "3.1 ± 0.4", or "3.1 (2.9 to 3.8)" for an interval that is not symmetric. */
  String text(int row) {
    double value = mean.getDouble(row);
    double below = value - low.getDouble(row);
    double above = high.getDouble(row) - value;
    if (Math.abs(above - below) > Math.pow(10, -decimals)) {
      return "%s (%s to %s)"
          .formatted(
              Numbers.fixed(value, decimals),
              Numbers.fixed(value - below, decimals),
              Numbers.fixed(value + above, decimals));
    }
    return new Estimate(value, (above + below) / 2).text(decimals);
  }

  private static Optional<DoubleColumn> named(String name, List<Column<?>> columns) {
    return columns.stream()
        .filter(column -> column.name().equals(name) && column instanceof DoubleColumn)
        .map(DoubleColumn.class::cast)
        .findFirst();
  }
}
