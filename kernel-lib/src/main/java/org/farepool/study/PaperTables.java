package org.farepool.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import org.farepool.internal.TextFiles;
import org.farepool.internal.TextTable;
import org.farepool.study.internal.report.MarketColumns;
import org.farepool.study.internal.report.TableBuilder;
import org.farepool.study.internal.results.MarketKey;
import org.farepool.study.internal.results.Result;
import org.farepool.study.internal.stats.Comparison;
import org.farepool.study.internal.stats.Family;
import org.farepool.study.internal.stats.Interval;
import org.farepool.study.internal.stats.Overall;
import tech.tablesaw.api.Table;

/**
 * The city results that the paper publishes, alone and beside a study's. They come from private
 * data and have no intervals, so only their pattern can be compared.
 */
public final class PaperTables {
  private PaperTables() {}

  /** A row of Table 3. */
  private record Published(
      String city, int vehicles, int capacity, String policy, double revenue, double serviceRate) {
    /** A study's city stands for the paper's if its name begins so, as chengdu-like does. */
    boolean isLike(MarketKey market) {
      return market.city().toLowerCase(Locale.ROOT).startsWith(city.toLowerCase(Locale.ROOT))
          && market.vehicles() == vehicles
          && market.capacity() == capacity;
    }
  }

  /** A row of Table 4. */
  private record Pooling(int capacity, String policy, double size, double km) {}

  private record Beside(Comparison ours, Published paper, Published paperBaseline) {}

  /** Table 3: {@code city, vehicles, capacity, policy, revenue_per_vehicle, service_rate}. */
  public static Table table3() {
    return new TableBuilder<>("The paper's Table 3", published())
        .text("city", Published::city)
        .count("vehicles", Published::vehicles)
        .count("capacity", Published::capacity)
        .text("policy", Published::policy)
        .number(Result.REVENUE, Published::revenue)
        .number(Result.SERVICE_RATE, Published::serviceRate)
        .table();
  }

  /** Table 4: {@code capacity, policy, pooling_size, pooling_km}. */
  public static Table table4() {
    return new TableBuilder<>("The paper's Table 4", pooling())
        .count("capacity", Pooling::capacity)
        .text("policy", Pooling::policy)
        .number("pooling_size", Pooling::size)
        .number("pooling_km", Pooling::km)
        .table();
  }

  /** Table 3 beside the markets and policies that a study shares with it, as text to read. */
  public static Table besideTable3(StudyResults results) {
    List<Published> published = published();
    var rows = new ArrayList<Beside>();
    for (Comparison ours : results.againstBestFixed()) {
      find(published, ours.market(), ours.label())
          .ifPresent(
              paper -> {
                var baseline = find(published, ours.market(), Family.FIXED.label()).orElseThrow();
                rows.add(new Beside(ours, paper, baseline));
              });
    }
    var columns =
        MarketColumns.start("Table 3, with 95% intervals", rows, row -> row.ours().market());
    MarketColumns.addRules(columns, row -> row.ours().market());
    return columns
        .text("policy", row -> row.ours().label())
        .text("revenue", row -> row.ours().level(Result.REVENUE).text("%.1f"))
        .text("abandoned %", row -> row.ours().level(Result.ABANDONED_SHARE).percent().text("%.1f"))
        .text("paper revenue", row -> exact(row.paper().revenue()).text("%.1f"))
        .text("gain %", row -> gain(row, row.ours().gainPercent(Result.REVENUE)))
        .text(
            "paper gain %",
            row ->
                gain(row, exact(100 * row.paper().revenue() / row.paperBaseline().revenue() - 100)))
        .text("served %", row -> row.ours().level(Result.SERVICE_RATE).percent().text("%.1f"))
        .text("paper served %", row -> exact(100 * row.paper().serviceRate()).text("%.1f"))
        .table();
  }

  /** Table 4 beside a study's means over its cities and fleets, as text to read. */
  public static Table besideTable4(StudyResults results) {
    record Row(Overall ours, Pooling paper) {}
    List<Comparison> comparisons = results.againstBestFixed();
    var rows = new ArrayList<Row>();
    for (Pooling paper : pooling()) {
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

  private static String gain(Beside row, Interval percent) {
    return row.ours().label().equals(Family.FIXED.label()) ? "" : percent.text("%+.1f");
  }

  private static Interval exact(double value) {
    return new Interval(value, Double.NaN);
  }

  private static Optional<Published> find(List<Published> rows, MarketKey market, String policy) {
    return rows.stream()
        .filter(row -> row.isLike(market) && row.policy().equals(policy))
        .findFirst();
  }

  private static List<Published> published() {
    var rows = new ArrayList<Published>();
    try (TextTable table = open("paper/table3.csv")) {
      while (table.next()) {
        rows.add(
            new Published(
                table.text(0),
                (int) table.number(1),
                (int) table.number(2),
                table.text(3),
                table.number(4),
                table.number(5)));
      }
    }
    return rows;
  }

  private static List<Pooling> pooling() {
    var rows = new ArrayList<Pooling>();
    try (TextTable table = open("paper/table4.csv")) {
      while (table.next()) {
        rows.add(
            new Pooling((int) table.number(0), table.text(1), table.number(2), table.number(3)));
      }
    }
    return rows;
  }

  private static TextTable open(String name) {
    return TextTable.parse(TextFiles.bundled(name), name, "capacity", "policy");
  }
}
