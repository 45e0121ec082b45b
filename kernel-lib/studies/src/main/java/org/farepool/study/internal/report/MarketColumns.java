package org.farepool.study.internal.report;

import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import org.farepool.internal.TableBuilder;
import org.farepool.study.internal.results.MarketKey;

/** The title and the columns that say which market a row is about. */
public final class MarketColumns {
  private MarketColumns() {}

  /** A table that begins with the city, the fleet and the capacity. */
  public static <T> TableBuilder<T> start(
      String title, Collection<T> rows, Function<T, MarketKey> market) {
    return new TableBuilder<>(titled(title, rows, market), rows)
        .text("city", row -> market.apply(row).city())
        .count("vehicles", row -> market.apply(row).vehicles())
        .count("capacity", row -> market.apply(row).capacity());
  }

  /** A title that names the synthetic cities. */
  public static <T> String titled(String title, Collection<T> rows, Function<T, MarketKey> market) {
    List<String> synthetic =
        rows.stream()
            .map(market)
            .filter(MarketKey::synthetic)
            .map(MarketKey::city)
            .distinct()
            .toList();
    return synthetic.isEmpty()
        ? title
        : "%s (synthetic: %s)".formatted(title, String.join(", ", synthetic));
  }

  /** Adds a column for each rule that the study sets. */
  public static <T> void addRules(TableBuilder<T> table, Function<T, MarketKey> market) {
    table.rows().stream()
        .limit(1)
        .flatMap(row -> market.apply(row).rules().keySet().stream())
        .forEach(rule -> table.text(rule, row -> market.apply(row).rules().getOrDefault(rule, "")));
  }
}
