package org.farepool.study;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;
import static org.farepool.study.Result.CEILING;
import static org.farepool.study.Result.REVENUE;
import static org.farepool.study.Result.SERVICE_RATE;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import tech.tablesaw.api.Table;

/** The columns of a study's tables, as {@link StudyResults} describes them. */
final class ResultTables {
  private ResultTables() {}

  static Table runs(List<Result> results) {
    Columns<Result> columns =
        trials("Runs", results)
            .number(REVENUE, result -> result.figure(REVENUE))
            .number(SERVICE_RATE, result -> result.figure(SERVICE_RATE));
    addRules(columns, results, result -> result.trial().market());
    columns.flag("synthetic", result -> result.trial().market().synthetic());
    columns.number(CEILING, result -> result.figure(CEILING));
    Result.COUNTS.forEach(name -> columns.whole(name, result -> (long) result.figure(name)));
    Result.ANALYSED.forEach(name -> columns.number(name, result -> result.figure(name)));
    if (results.stream().anyMatch(result -> !result.folder().isEmpty())) {
      columns.text("folder", Result::folder);
    }
    return columns.table();
  }

  static Table failures(List<Result> results) {
    Columns<Result> columns = trials("Failed runs", results);
    addRules(columns, results, result -> result.trial().market());
    columns.flag("synthetic", result -> result.trial().market().synthetic());
    return columns.text("error", Result::error).table();
  }

  static Table comparison(List<Comparison> rows) {
    Columns<Comparison> columns =
        markets("Against the best fixed discount, 95% intervals", rows, Comparison::market)
            .text("policy", Comparison::label);
    addRules(columns, rows, Comparison::market);
    return columns
        .text("stands_for", Comparison::policy)
        .text("baseline", Comparison::baselinePolicy)
        .count("seeds", Comparison::pairs)
        .interval(REVENUE, row -> row.level(REVENUE))
        .interval("revenue_difference", row -> row.difference(REVENUE))
        .interval("revenue_gain_pct", row -> row.gainPercent(REVENUE))
        .interval(SERVICE_RATE, row -> row.level(SERVICE_RATE))
        .interval("service_difference", row -> row.difference(SERVICE_RATE))
        .interval("service_gain_pct", row -> row.gainPercent(SERVICE_RATE))
        .number("ceiling_share", row -> Result.rounded(row.ceilingShare()))
        .flag("synthetic", row -> row.market().synthetic())
        .table();
  }

  static Table gains(List<Comparison> rows) {
    Map<Market, List<Comparison>> markets =
        rows.stream().collect(groupingBy(Comparison::market, LinkedHashMap::new, toList()));
    var entries = markets.entrySet();
    var columns =
        markets(
            "Revenue over the best fixed discount in %, 95% intervals", entries, Map.Entry::getKey);
    addRules(columns, entries, Map.Entry::getKey);
    columns.text("baseline", market -> market.getValue().get(0).baselinePolicy());
    List<String> labels = rows.stream().map(Comparison::label).distinct().toList();
    for (String label : labels) {
      if (isWorthReading(label, labels)) {
        columns.text(label, market -> gain(market.getValue(), label));
      }
    }
    return columns.table();
  }

  static Table overall(List<Comparison> comparisons) {
    List<String> labels = comparisons.stream().map(Comparison::label).distinct().toList();
    List<Overall> rows =
        Overall.of(
            comparisons.stream()
                .filter(
                    row ->
                        row.label().equals(Comparison.BEST_FIXED)
                            || isWorthReading(row.label(), labels))
                .toList());
    String title = "Means over markets, 95% intervals";
    var columns =
        new Columns<>(titled(title, comparisons, Comparison::market), rows)
            .text("policy", row -> row.first().label());
    addRules(columns, rows, row -> row.first().market());
    return columns
        .count("markets", row -> row.markets().size())
        .count("seeds", Overall::seeds)
        .interval("revenue_gain_pct", row -> row.gainPercent(REVENUE))
        .interval("service_gain_pct", row -> row.gainPercent(SERVICE_RATE))
        .interval("pooling_size", row -> row.level("pooling_size"))
        .interval("pooling_km", row -> row.level("pooling_km"))
        .table();
  }

  /** The members of a family are left to its best. */
  private static boolean isWorthReading(String label, List<String> labels) {
    return !label.equals(Comparison.BEST_FIXED)
        && !Contender.FIXED.contains(label)
        && !(Contender.FIXED_WITH_LOOKAHEAD.contains(label)
            && labels.contains(Comparison.BEST_WITH_LOOKAHEAD));
  }

  private static String gain(List<Comparison> market, String label) {
    return market.stream()
        .filter(row -> row.label().equals(label))
        .map(row -> row.gainPercent(REVENUE).text("%+.1f"))
        .findFirst()
        .orElse("");
  }

  private static Columns<Result> trials(String title, List<Result> results) {
    return markets(title, results, result -> result.trial().market())
        .text("policy", result -> result.trial().policy())
        .whole("seed", result -> result.trial().seed());
  }

  static <T> Columns<T> markets(String title, Collection<T> rows, Function<T, Market> market) {
    return new Columns<>(titled(title, rows, market), rows)
        .text("city", row -> market.apply(row).city())
        .count("vehicles", row -> market.apply(row).vehicles())
        .count("capacity", row -> market.apply(row).capacity());
  }

  static <T> String titled(String title, Collection<T> rows, Function<T, Market> market) {
    List<String> synthetic =
        rows.stream().map(market).filter(Market::synthetic).map(Market::city).distinct().toList();
    return synthetic.isEmpty()
        ? title
        : "%s (synthetic: %s)".formatted(title, String.join(", ", synthetic));
  }

  static <T> void addRules(Columns<T> columns, Collection<T> rows, Function<T, Market> market) {
    rows.stream()
        .limit(1)
        .flatMap(row -> market.apply(row).rules().keySet().stream())
        .forEach(
            rule -> columns.text(rule, row -> market.apply(row).rules().getOrDefault(rule, "")));
  }
}
