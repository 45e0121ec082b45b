package org.farepool.study.internal.report;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;
import static org.farepool.study.internal.results.Result.ABANDONED_SHARE;
import static org.farepool.study.internal.results.Result.NET_REVENUE;
import static org.farepool.study.internal.results.Result.PROFIT;
import static org.farepool.study.internal.results.Result.REVENUE;
import static org.farepool.study.internal.results.Result.SERVICE_RATE;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.farepool.internal.TableBuilder;
import org.farepool.study.internal.results.MarketKey;
import org.farepool.study.internal.results.Outcomes;
import org.farepool.study.internal.results.Replicate;
import org.farepool.study.internal.stats.Baseline;
import org.farepool.study.internal.stats.Comparison;
import org.farepool.study.internal.stats.Family;
import org.farepool.study.internal.stats.Overall;
import tech.tablesaw.api.Table;

/** The tables that compare policies with a baseline, as {@code StudyResults} describes them. */
public final class ComparisonTables {
  /** What follows a policy's name in its second column of the gains. */
  public static final String ABANDONED = " abandoned %";

  private final Outcomes outcomes;
  private final Baseline baseline;
  private final List<Comparison> rows;

  /** Compares every policy in every market. */
  public ComparisonTables(Outcomes outcomes, Baseline baseline) {
    this.outcomes = outcomes;
    this.baseline = baseline;
    rows = Comparison.of(outcomes.results(), baseline);
  }

  /** The policies that were asked for, and the best of each family. */
  public List<String> headlines() {
    return rows.stream()
        .map(Comparison::label)
        .distinct()
        .filter(label -> baseline.names().contains(label) || !outcomes.added().contains(label))
        .toList();
  }

  /** Every figure of every policy, as numbers. */
  public Table comparison() {
    return start("Against " + baseline, rows)
        .count("seeds", row -> distinct(row.pairs(), Replicate::seed))
        .interval(REVENUE, row -> row.level(REVENUE))
        .interval("revenue_difference", row -> row.difference(REVENUE))
        .interval("revenue_gain_pct", row -> row.gainPercent(REVENUE))
        .interval(SERVICE_RATE, row -> row.level(SERVICE_RATE))
        .interval("service_difference", row -> row.difference(SERVICE_RATE))
        .interval("service_gain_pct", row -> row.gainPercent(SERVICE_RATE))
        .number("ceiling_share", row -> TableBuilder.rounded(row.ceilingShare()))
        .flag("synthetic", row -> row.market().synthetic())
        .interval(ABANDONED_SHARE, row -> row.level(ABANDONED_SHARE))
        .interval("abandoned_difference", row -> row.difference(ABANDONED_SHARE))
        .interval(NET_REVENUE, row -> row.level(NET_REVENUE))
        .interval("net_revenue_difference", row -> row.difference(NET_REVENUE))
        .interval("net_revenue_gain_pct", row -> row.gainPercent(NET_REVENUE))
        .count("days", row -> distinct(row.pairs(), Replicate::day))
        .number(
            "fixed_sought_from", row -> row.sought().stream().reduce(Math::min).orElse(Double.NaN))
        .number(
            "fixed_sought_to", row -> row.sought().stream().reduce(Math::max).orElse(Double.NaN))
        .interval(PROFIT, row -> row.level(PROFIT))
        .interval("profit_difference", row -> row.difference(PROFIT))
        .interval("profit_gain_pct", row -> row.gainPercent(PROFIT))
        .table();
  }

  /** One figure of each headline, as numbers. */
  public Table comparison(String figure) {
    return start(figure + " against " + baseline, shown())
        .interval("mean", row -> row.level(figure))
        .interval("difference", row -> row.difference(figure))
        .interval("gain_pct", row -> row.gainPercent(figure))
        .table();
  }

  /** A row for each headline in each market, as text. */
  public Table summary() {
    TableBuilder<Comparison> table =
        MarketColumns.start(title(measure() + " against " + baseline), shown(), Comparison::market);
    MarketColumns.addRules(table, Comparison::market);
    table
        .text("policy", ComparisonTables::named)
        .text("revenue", row -> row.level(REVENUE).text("%.1f"))
        .text("abandoned %", ComparisonTables::abandoned);
    if (!outcomes.measure().equals("revenue")) {
      table.text(outcomes.measure(), row -> row.level(PROFIT).text("%.1f"));
    }
    if (outcomes.measure().equals("profit")) {
      table.text("difference", row -> row.isBaseline() ? "" : row.difference(PROFIT).text("%+.1f"));
    }
    return table
        .text("gain %", row -> row.isBaseline() ? "baseline" : gain(row))
        .text("served %", row -> row.level(SERVICE_RATE).percent().text("%.1f"))
        .table();
  }

  /** A row for each market and two columns for each headline, as text. */
  public Table gains() {
    Map<MarketKey, List<Comparison>> markets =
        rows.stream().collect(groupingBy(Comparison::market, LinkedHashMap::new, toList()));
    Function<List<Comparison>, MarketKey> key = market -> market.get(0).market();
    TableBuilder<List<Comparison>> table =
        MarketColumns.start(
            title(measure() + " over " + baseline + " in %"), markets.values(), key);
    MarketColumns.addRules(table, key);
    List<String> labels = headlines().stream().filter(label -> !baseline.is(label)).toList();
    table.text("baseline", market -> market.get(0).baselinePolicy());
    labels.forEach(
        label -> table.text(label, market -> cell(market, label, ComparisonTables::gain)));
    table.text(
        "baseline" + ABANDONED,
        market -> market.get(0).baselineLevel(ABANDONED_SHARE).percent().text("%.1f"));
    for (String label : labels) {
      table.text(label + ABANDONED, market -> cell(market, label, ComparisonTables::abandoned));
    }
    return table.table();
  }

  /** A row for each headline and setting of the rules, as numbers. */
  public Table overall() {
    String title = title("Means over markets against " + baseline);
    var table =
        new TableBuilder<>(
                MarketColumns.titled(title, rows, Comparison::market), Overall.of(shown()))
            .text("policy", row -> row.first().label());
    MarketColumns.addRules(table, row -> row.first().market());
    table
        .count("markets", row -> row.markets().size())
        .count("seeds", row -> distinct(row.pairs(), Replicate::seed))
        .interval("revenue_gain_pct", row -> row.gainPercent(REVENUE))
        .interval(ABANDONED_SHARE, row -> row.level(ABANDONED_SHARE))
        .interval("net_revenue_gain_pct", row -> row.gainPercent(NET_REVENUE))
        .interval("service_gain_pct", row -> row.gainPercent(SERVICE_RATE))
        .interval("pooling_size", row -> row.level("pooling_size"))
        .interval("pooling_km", row -> row.level("pooling_km"))
        .count("days", row -> distinct(row.pairs(), Replicate::day))
        .interval("profit_difference", row -> row.difference(PROFIT))
        .interval("profit_gain_pct", row -> row.gainPercent(PROFIT));
    return table.table();
  }

  private TableBuilder<Comparison> start(String topic, List<Comparison> some) {
    var table = MarketColumns.start(title(topic), some, Comparison::market);
    MarketColumns.addRules(table.text("policy", Comparison::label), Comparison::market);
    return table
        .text("stands_for", Comparison::policy)
        .text("baseline", Comparison::baselinePolicy);
  }

  private List<Comparison> shown() {
    List<String> headlines = headlines();
    return rows.stream().filter(row -> headlines.contains(row.label())).toList();
  }

  private String measure() {
    String measure = outcomes.measure();
    return Character.toUpperCase(measure.charAt(0)) + measure.substring(1);
  }

  private String title(String topic) {
    boolean isPart = outcomes.provenance().containsKey(Outcomes.PART);
    return topic
        + (isPart ? ", with each best chosen again in this part" : "")
        + ", 95% intervals"
        + (outcomes.days() > 1 ? " over days" : "");
  }

  private static String cell(
      List<Comparison> market, String label, Function<Comparison, String> text) {
    return market.stream()
        .filter(row -> row.label().equals(label))
        .map(text)
        .findFirst()
        .orElse("");
  }

  /** A policy's name, or a family's label with its best member. A pair's long name is left out. */
  private static String named(Comparison row) {
    String member = row.policy().contains(",") ? Family.prices(row.policy()) : row.policy();
    if (Family.SIMPLE.has(row.policy())) {
      member = row.policy().substring(Family.MARK.length());
    }
    return row.label().equals(row.policy()) ? row.label() : row.label() + " (" + member + ")";
  }

  private static String gain(Comparison row) {
    return row.hasSlimBaseline()
        ? row.difference(PROFIT).text("%+.1f") + " per vehicle (no %)"
        : row.gainPercent(PROFIT).text("%+.1f");
  }

  private static String abandoned(Comparison row) {
    return row.level(ABANDONED_SHARE).percent().text("%.1f");
  }

  private static int distinct(List<Replicate> pairs, Function<Replicate, Object> part) {
    return (int) pairs.stream().map(part).distinct().count();
  }
}
