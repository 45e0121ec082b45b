package org.farepool.plot;

import java.awt.Color;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.farepool.InputException;
import org.farepool.study.StudyResults;
import org.knowm.xchart.CategoryChart;
import org.knowm.xchart.XYChart;
import tech.tablesaw.api.Row;
import tech.tablesaw.api.Table;

/** Charts of a study's comparison, with its 95% intervals. */
public final class StudyPlots {
  private static final String FIXED = "fixed:";
  private static final String PROFIT = "profit_per_vehicle";
  private static final String BEST_FIXED = "best fixed";

  private StudyPlots() {}

  /**
   * Each policy's profit over the baseline, market by market. It is in percent, or in money if a
   * baseline's profit is too small for a percentage. Narrow a large study with {@link
   * StudyResults#where}.
   */
  public static CategoryChart gains(StudyResults results) {
    Table comparison = results.comparison();
    MarketRows markets = new MarketRows(comparison);
    List<String> policies = policies(results);
    String baseline = results.baseline().replace("the best fixed discount", "best fixed");
    boolean inPercent = comparison.column("profit_gain_pct").countMissing() == 0;
    String gain = inPercent ? "profit_gain_pct" : "profit_difference";
    CategoryChart chart =
        Style.categories(
            markets.title(measure(results) + " gain"),
            markets.key(),
            "Over %s (%s)".formatted(baseline, inPercent ? "%" : "$ per vehicle"));
    List<String> names = markets.names().stream().map(name -> name.isEmpty() ? " " : name).toList();
    Map<String, Color> colors = colors(policies);
    double lowest = -1;
    double highest = 1;
    for (String policy : policies.isEmpty() ? List.of(BEST_FIXED) : policies) {
      double[] gains = markets.column(policy, gain);
      double[] halves = markets.column(policy, gain + "_high");
      for (int i = 0; i < gains.length; i++) {
        halves[i] = orZero(halves[i] - gains[i]);
        gains[i] = orZero(gains[i]);
        lowest = Math.min(lowest, gains[i] - halves[i]);
        highest = Math.max(highest, gains[i] + halves[i]);
      }
      Style.bars(chart, policy, names, gains, halves, colors.getOrDefault(policy, Colors.GREY));
    }
    chart.getStyler().setYAxisMin(Math.floor(lowest)).setYAxisMax(Math.ceil(highest));
    chart.getStyler().setXAxisLabelRotation(String.join("", names).length() > 80 ? 45 : 0);
    Style.legendBelow(chart.getStyler());
    return chart;
  }

  /** One market's revenue against the fixed discount, and a level for each other policy. */
  public static XYChart revenueByDiscount(StudyResults market) {
    return byDiscount(market, "revenue_per_vehicle", "Revenue per vehicle ($)", 1);
  }

  /** One market's profit against the fixed discount, and a level for each other policy. */
  public static XYChart profitByDiscount(StudyResults market) {
    return byDiscount(market, PROFIT, measure(market) + " per vehicle ($)", 1);
  }

  /** One market's service rate against the fixed discount, and a level for each other policy. */
  public static XYChart serviceByDiscount(StudyResults market) {
    return byDiscount(market, "service_rate", "Service rate (%)", 100);
  }

  /** One market's abandoned share against the fixed discount, and a level for each other policy. */
  public static XYChart abandonedByDiscount(StudyResults market) {
    return byDiscount(market, "abandoned_share", FrontierPlot.ABANDONED, 100);
  }

  /**
   * One market's revenue against its abandoned share, with intervals on both: the fixed discounts
   * as a line, and each other policy as a point. Higher and further left is better.
   */
  public static XYChart frontier(StudyResults market) {
    return frontier(market, "revenue_per_vehicle", "Revenue");
  }

  /** The same with profit in place of revenue. */
  public static XYChart profitFrontier(StudyResults market) {
    return frontier(market, PROFIT, measure(market));
  }

  private static String measure(StudyResults results) {
    return Character.toUpperCase(results.measure().charAt(0)) + results.measure().substring(1);
  }

  private static XYChart frontier(StudyResults market, String figure, String name) {
    MarketRows markets = new MarketRows(market.comparison());
    List<Row> rows = markets.ofOneMarket();

    XYChart chart = Style.xy(markets.title(""), FrontierPlot.ABANDONED, name + " per vehicle ($)");
    new FrontierPlot(chart, figure).draw(fixed(rows), rows, colors(others(market)));
    return chart;
  }

  static double discountPercent(Row fixed) {
    return 100 * Double.parseDouble(fixed.getString("policy").substring(FIXED.length()));
  }

  private static XYChart byDiscount(
      StudyResults results, String figure, String axis, double scale) {
    MarketRows markets = new MarketRows(results.comparison());
    List<Row> rows = markets.ofOneMarket();
    XYChart chart = Style.xy(markets.title(""), "Fixed discount (%)", axis);
    List<Row> fixed = fixed(rows);
    double[] x = fixed.stream().mapToDouble(StudyPlots::discountPercent).toArray();
    Style.intervals(
        chart,
        "fixed",
        x,
        values(fixed, figure, scale),
        halfWidths(fixed, figure, scale),
        Colors.GREY);
    if (rows.stream().allMatch(row -> row.getDouble(figure) == 0)) {
      chart
          .getStyler()
          .setYAxisMin(0.0)
          .setYAxisMax(1.0); // XChart cannot scale a range of nothing.
    }
    double[] ends = {x[0], x[x.length - 1]};
    List<String> others = others(results);
    Map<String, Color> colors = colors(results.policies());
    for (Row row : rows) {
      String policy = row.getString("policy");
      if (others.contains(policy)) {
        Color color = colors.getOrDefault(policy, Colors.GREY);
        List<Row> level = List.of(row, row);
        Style.band(
                chart,
                policy + " interval",
                ends,
                values(level, figure + "_low", scale),
                values(level, figure + "_high", scale),
                color)
            .setShowInLegend(false);
        Style.line(chart, policy, ends, values(level, figure, scale), color);
      }
    }
    Style.legendBelow(chart.getStyler());
    return chart;
  }

  /** The rows of the fixed discounts, ascending. */
  private static List<Row> fixed(List<Row> market) {
    List<Row> fixed =
        market.stream()
            .filter(row -> row.getString("policy").startsWith(FIXED))
            .sorted(Comparator.comparingDouble(StudyPlots::discountPercent))
            .toList();
    if (fixed.isEmpty()) {
      throw new InputException("No run with a fixed discount finished. See failures().");
    }
    return fixed;
  }

  /** The policies that are no fixed discount. */
  private static List<String> others(StudyResults results) {
    return results.policies().stream()
        .filter(policy -> !policy.startsWith(FIXED) && !policy.equals(BEST_FIXED))
        .toList();
  }

  private static List<String> policies(StudyResults results) {
    List<String> columns = results.gains().columnNames();
    return results.policies().stream().filter(columns::contains).toList();
  }

  /** Each policy's own colour, or a free one where an earlier policy has it. */
  private static Map<String, Color> colors(List<String> policies) {
    List<Color> own = policies.stream().map(Colors::policy).toList();
    Map<String, Color> colors = new LinkedHashMap<>();
    for (String policy : policies) {
      Color color = Colors.policy(policy);
      Stream<Color> free =
          IntStream.range(0, 7)
              .mapToObj(Colors::series)
              .filter(other -> !own.contains(other) && !colors.containsValue(other));
      colors.put(policy, colors.containsValue(color) ? free.findFirst().orElse(color) : color);
    }
    return colors;
  }

  static double[] values(List<Row> rows, String column, double scale) {
    return rows.stream().mapToDouble(row -> scale * row.getDouble(column)).toArray();
  }

  /** With one seed there is no interval, and so no bar. */
  static double[] halfWidths(List<Row> rows, String column, double scale) {
    return rows.stream()
        .mapToDouble(row -> scale * (row.getDouble(column + "_high") - row.getDouble(column)))
        .map(StudyPlots::orZero)
        .toArray();
  }

  private static double orZero(double value) {
    return Double.isNaN(value) ? 0 : value;
  }
}
