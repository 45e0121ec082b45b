package org.farepool.study;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.farepool.InputException;
import org.farepool.internal.MeanInterval;
import org.farepool.internal.TableBuilder;
import org.farepool.study.internal.paper.Published;
import org.farepool.study.internal.paper.Published.Earnings;
import org.farepool.study.internal.paper.Published.Pooling;
import org.farepool.study.internal.report.MarketColumns;
import org.farepool.study.internal.results.Result;
import org.farepool.study.internal.stats.Comparison;
import org.farepool.study.internal.stats.Family;
import org.farepool.study.internal.stats.Overall;
import tech.tablesaw.api.Table;

/**
 * The city results that the paper publishes, alone and beside a study's. They come from private
 * data and have no intervals, so only their pattern can be compared.
 */
public final class PaperTables {
  private PaperTables() {}

  private record Beside(Comparison ours, Earnings paper) {}

  /** Table 3: {@code city, vehicles, capacity, policy, revenue_per_vehicle, service_rate}. */
  public static Table table3() {
    return new TableBuilder<>("The paper's Table 3", Published.earnings())
        .text("city", Earnings::city)
        .count("vehicles", Earnings::vehicles)
        .count("capacity", Earnings::capacity)
        .text("policy", Earnings::policy)
        .number(Result.REVENUE, Earnings::revenue)
        .number(Result.SERVICE_RATE, Earnings::serviceRate)
        .table();
  }

  /** Table 4: {@code capacity, policy, pooling_size, pooling_km}. */
  public static Table table4() {
    return new TableBuilder<>("The paper's Table 4", Published.pooling())
        .count("capacity", Pooling::capacity)
        .text("policy", Pooling::policy)
        .number("pooling_size", Pooling::size)
        .number("pooling_km", Pooling::km)
        .table();
  }

  /** Table 3 beside the markets and policies that a study shares with it, as text to read. */
  public static Table besideTable3(StudyResults results) {
    List<Beside> rows = beside(results);
    var columns =
        MarketColumns.start("Table 3, with 95% intervals", rows, row -> row.ours().market());
    MarketColumns.addRules(columns, row -> row.ours().market());
    return columns
        .text("policy", row -> row.ours().label())
        .text("revenue", row -> row.ours().level(Result.REVENUE).text("%.1f"))
        .text("abandoned %", row -> row.ours().level(Result.ABANDONED_SHARE).percent().text("%.1f"))
        .text("paper revenue", row -> exact(row.paper().revenue()).text("%.1f"))
        .text("gain %", row -> gain(row, row.ours().gainPercent(Result.REVENUE)))
        .text("paper gain %", row -> gain(row, exact(row.paper().revenueGainPercent())))
        .text("served %", row -> row.ours().level(Result.SERVICE_RATE).percent().text("%.1f"))
        .text("paper served %", row -> exact(100 * row.paper().serviceRate()).text("%.1f"))
        .table();
  }

  /**
   * The gains of RINS and RGDS as numbers: {@code city, vehicles, capacity, policy,
   * paper_gain_pct}, and the study's {@code revenue_gain_pct} with its interval.
   */
  public static Table gains(StudyResults results) {
    List<Beside> rows =
        beside(results).stream()
            .filter(row -> !row.ours().label().equals(Family.FIXED.label()))
            .toList();
    return MarketColumns.start("Gains in revenue", rows, row -> row.ours().market())
        .text("policy", row -> row.ours().label())
        .number("paper_gain_pct", row -> row.paper().revenueGainPercent())
        .interval("revenue_gain_pct", row -> row.ours().gainPercent(Result.REVENUE))
        .table();
  }

  /** The paper's gain in revenue for rins or rgds, as a mean over the markets of Table 3. */
  public static double meanGainPercent(String policy) {
    return Published.earnings().stream()
        .filter(row -> row.policy().equals(policy))
        .mapToDouble(Earnings::revenueGainPercent)
        .average()
        .orElseThrow(
            () ->
                new InputException(
                    "Table 3 has no policy \"%s\". Give rins or rgds.".formatted(policy)));
  }

  /** Table 4 beside a study's means over its cities and fleets, as text to read. */
  public static Table besideTable4(StudyResults results) {
    record Row(Overall ours, Pooling paper) {}
    List<Comparison> comparisons = results.againstBestFixed();
    var rows = new ArrayList<Row>();
    for (Pooling paper : Published.pooling()) {
      Predicate<Comparison> like =
          ours ->
              ours.label().equals(paper.policy()) && ours.market().capacity() == paper.capacity();
      Overall.of(comparisons.stream().filter(like).toList())
          .forEach(ours -> rows.add(new Row(ours, paper)));
    }
    var columns =
        new TableBuilder<>(
                MarketColumns.titled(
                    "Table 4, with 95% intervals", comparisons, Comparison::market),
                rows)
            .count("capacity", row -> row.paper().capacity());
    MarketColumns.addRules(columns, row -> row.ours().first().market());
    return columns
        .text("policy", row -> row.paper().policy())
        .text("pooling size", row -> row.ours().level("pooling_size").text("%.2f"))
        .text("paper size", row -> exact(row.paper().size()).text("%.2f"))
        .text("pooling km", row -> row.ours().level("pooling_km").text("%.2f"))
        .text("paper km", row -> exact(row.paper().km()).text("%.2f"))
        .table();
  }

  private static List<Beside> beside(StudyResults results) {
    List<Earnings> published = Published.earnings();
    var rows = new ArrayList<Beside>();
    for (Comparison ours : results.againstBestFixed()) {
      published.stream()
          .filter(paper -> paper.isLike(ours.market()) && paper.policy().equals(ours.label()))
          .forEach(paper -> rows.add(new Beside(ours, paper)));
    }
    return rows;
  }

  private static String gain(Beside row, MeanInterval percent) {
    return row.ours().label().equals(Family.FIXED.label()) ? "" : percent.text("%+.1f");
  }

  private static MeanInterval exact(double value) {
    return new MeanInterval(value, Double.NaN);
  }
}
