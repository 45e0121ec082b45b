package org.farepool.plot;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.farepool.InputException;
import org.farepool.study.StudyResults;
import org.knowm.xchart.CategoryChart;
import org.knowm.xchart.XYChart;
import tech.tablesaw.api.Row;
import tech.tablesaw.api.Table;

/** Charts of a study's comparison, with its 95% intervals. */
public final class StudyPlots {
  private static final String FIXED = "fixed:";

  private StudyPlots() {}

  /**
   * Each policy's revenue over the best fixed discount, market by market. Narrow a large study with
   * {@link StudyResults#where}.
   */
  public static CategoryChart gains(StudyResults results) {
    Markets markets = new Markets(results.comparison());
    List<String> policies = policies(results);
    CategoryChart chart =
        Style.categories(markets.title("Revenue gain"), markets.key, "Over best fixed (%)");
    List<String> names =
        markets.rows.keySet().stream().map(name -> name.isEmpty() ? " " : name).toList();
    double lowest = -1;
    double highest = 1;
    for (String policy : policies.isEmpty() ? List.of("best fixed") : policies) {
      double[] gains = markets.column(policy, "revenue_gain_pct");
      double[] halves = markets.column(policy, "revenue_gain_pct_high");
      for (int i = 0; i < gains.length; i++) {
        halves[i] = orZero(halves[i] - gains[i]);
        gains[i] = orZero(gains[i]);
        lowest = Math.min(lowest, gains[i] - halves[i]);
        highest = Math.max(highest, gains[i] + halves[i]);
      }
      Style.bars(chart, policy, names, gains, halves, Colors.policy(policy));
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

  /** One market's service rate against the fixed discount, and a level for each other policy. */
  public static XYChart serviceByDiscount(StudyResults market) {
    return byDiscount(market, "service_rate", "Service rate (%)", 100);
  }

  private static XYChart byDiscount(
      StudyResults results, String figure, String axis, double scale) {
    Markets markets = new Markets(results.comparison());
    if (markets.rows.size() > 1) {
      throw new InputException(
          "The results have %s markets, told apart by %s. Choose one with where(column, value)."
              .formatted(markets.rows.size(), markets.key));
    }
    List<Row> rows = markets.rows.values().iterator().next();
    XYChart chart = Style.xy(markets.title(""), "Fixed discount (%)", axis);
    Function<Row, Double> percent =
        row -> 100 * Double.parseDouble(row.getString("policy").substring(FIXED.length()));
    List<Row> fixed =
        rows.stream()
            .filter(row -> row.getString("policy").startsWith(FIXED))
            .sorted(Comparator.comparing(percent))
            .toList();
    double[] x = fixed.stream().mapToDouble(percent::apply).toArray();
    if (x.length == 0) {
      throw new InputException("No run with a fixed discount finished. See failures().");
    }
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
    List<String> policies = policies(results);
    for (Row row : rows) {
      String policy = row.getString("policy");
      if (policies.contains(policy) && !policy.startsWith(FIXED)) {
        List<Row> level = List.of(row, row);
        Style.band(
                chart,
                policy + " interval",
                ends,
                values(level, figure + "_low", scale),
                values(level, figure + "_high", scale),
                Colors.policy(policy))
            .setShowInLegend(false);
        Style.line(chart, policy, ends, values(level, figure, scale), Colors.policy(policy));
      }
    }
    Style.legendBelow(chart.getStyler());
    return chart;
  }

  private static List<String> policies(StudyResults results) {
    List<String> columns = results.gains().columnNames();
    return columns.subList(columns.indexOf("baseline") + 1, columns.size());
  }

  private static double[] values(List<Row> rows, String column, double scale) {
    return rows.stream().mapToDouble(row -> scale * row.getDouble(column)).toArray();
  }

  /** With one seed there is no interval, and so no bar. */
  private static double[] halfWidths(List<Row> rows, String column, double scale) {
    return rows.stream()
        .mapToDouble(row -> scale * (row.getDouble(column + "_high") - row.getDouble(column)))
        .map(StudyPlots::orZero)
        .toArray();
  }

  private static double orZero(double value) {
    return Double.isNaN(value) ? 0 : value;
  }

  /** A comparison's rows by market, each named by the columns in which the markets differ. */
  private static final class Markets {
    private final Map<String, List<Row>> rows = new LinkedHashMap<>();
    private final List<String> shared = new ArrayList<>();
    private final String key;

    Markets(Table comparison) {
      if (comparison.isEmpty()) {
        throw new InputException("The study has no finished run to plot. See failures().");
      }
      List<String> columns =
          new ArrayList<>(
              comparison.columnNames().subList(0, comparison.columnIndex("stands_for")));
      columns.remove("policy");
      List<String> varying =
          columns.stream().filter(name -> comparison.column(name).countUnique() > 1).toList();
      boolean synthetic = comparison.booleanColumn("synthetic").countTrue() > 0;
      for (String name : columns) {
        if (!varying.contains(name)) {
          shared.add(phrase(name, comparison.getString(0, name), synthetic));
        } else if (name.equals("city") && synthetic) {
          shared.add(
              comparison.booleanColumn("synthetic").countFalse() > 0
                  ? "some cities synthetic"
                  : "synthetic cities");
        }
      }
      key = String.join(" / ", varying);
      for (int i = 0; i < comparison.rowCount(); i++) {
        int row = i;
        String name =
            String.join(" / ", varying.stream().map(c -> comparison.getString(row, c)).toList());
        rows.computeIfAbsent(name, unused -> new ArrayList<>()).add(comparison.row(row));
      }
    }

    /** A policy's value in each market, or NaN where it has none. */
    double[] column(String policy, String column) {
      return rows.values().stream()
          .mapToDouble(
              market ->
                  market.stream()
                      .filter(row -> row.getString("policy").equals(policy))
                      .mapToDouble(row -> row.getDouble(column))
                      .findFirst()
                      .orElse(Double.NaN))
          .toArray();
    }

    String title(String topic) {
      return (topic.isEmpty() || shared.isEmpty() ? topic : topic + ": ")
          + String.join(", ", shared);
    }

    private static String phrase(String column, String value, boolean synthetic) {
      return switch (column) {
        case "city" -> Streets.label(value, synthetic);
        case "vehicles" -> "N = " + value;
        case "capacity" -> "C = " + value;
        case "repositioning" -> value;
        default -> column + " " + value;
      };
    }
  }
}
