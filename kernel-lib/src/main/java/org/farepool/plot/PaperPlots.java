package org.farepool.plot;

import java.awt.Color;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.farepool.InputException;
import org.farepool.study.PaperFit;
import org.farepool.study.PaperTables;
import org.farepool.study.SpecificationCurve;
import org.farepool.study.StudyResults;
import org.knowm.xchart.CategoryChart;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYSeries.XYSeriesRenderStyle;
import org.knowm.xchart.internal.chartpart.IChart;
import org.knowm.xchart.style.markers.SeriesMarkers;
import tech.tablesaw.api.Row;
import tech.tablesaw.api.Table;

/** Our results on the synthetic cities beside the paper's. Bars are 95% intervals. */
public final class PaperPlots {
  private static final String GAIN = "revenue_gain_pct";
  private static final String OFFER = "unservable_offer";

  private PaperPlots() {}

  /** The error of each of the 20 fitted figures, on days that the fit never saw. */
  public static XYChart errors(PaperFit fit) {
    Table errors = fit.errors();
    XYChart chart =
        Style.xy(
            "The fitted baseline against the paper's: synthetic cities, unseen days",
            "The markets of Table 3, Chengdu first; for pooling, two seats and then four",
            "Ours less the paper's (%)");
    double[] ends = {-1, errors.rowCount()};
    Style.band(chart, "within 5%", ends, new double[] {-5, -5}, new double[] {5, 5}, Colors.GREY);
    List<String> figures = errors.stringColumn("figure").asList().stream().distinct().toList();
    for (String figure : figures) {
      String name = figure.replace("_km", " distance").replace('_', ' ');
      Color color = Colors.series(figures.indexOf(figure));
      dots(chart, name, errors, rowsWith(errors, "figure", figure), "error_pct", color);
    }
    Style.horizontalRule(chart, 0);
    chart.getStyler().setXAxisTicksVisible(false).setPlotGridVerticalLinesVisible(false);
    Style.legendBelow(chart.getStyler());
    return chart;
  }

  /** The gains in revenue of RINS and RGDS in each market of Table 3, the paper's beside ours. */
  public static CategoryChart gains(StudyResults results) {
    Table gains = PaperTables.gains(results);
    if (gains.isEmpty()) {
      throw new InputException(
          "The study shares no market and policy with the paper's Table 3. Run rins or rgds in"
              + " chengdu-like or shanghai-like, with 100 or 200 vehicles of 2 or 4 seats.");
    }
    CategoryChart chart =
        Style.categories(
            "Revenue gain: the paper's cities and our synthetic ones",
            "City, vehicles × seats",
            "Over the best fixed discount (%)");
    for (String policy : gains.stringColumn("policy").asList().stream().distinct().toList()) {
      List<Row> rows = rowsWith(gains, "policy", policy).stream().map(gains::row).toList();
      List<String> markets = rows.stream().map(PaperPlots::market).toList();
      if (markets.stream().distinct().count() < markets.size()) {
        throw new InputException(
            "The results hold a market under several rules. Choose one with where(column, value).");
      }
      Color color = Colors.policy(policy);
      double[] paper = StudyPlots.values(rows, "paper_gain_pct", 1);
      Style.bars(chart, policy + ", paper", markets, paper, Colors.translucent(color, 0.35));
      double[] ours = StudyPlots.values(rows, GAIN, 1);
      Style.bars(
          chart, policy + ", ours", markets, ours, StudyPlots.halfWidths(rows, GAIN, 1), color);
    }
    chart.getStyler().setYAxisMin(Math.floor(Math.min(0, least(gains))));
    chart.getStyler().setXAxisLabelRotation(25);
    Style.legendBelow(chart.getStyler());
    return chart;
  }

  /** RGDS's gain under each specification, in order, with the choices behind it marked below. */
  public static IChart specifications(SpecificationCurve curve) {
    Table table = curve.table();
    int count = table.rowCount();
    XYChart chart =
        Style.xy(
            "RGDS over the best fixed discount: mean of eight synthetic markets",
            "Specifications, from the least gain to the most",
            "Revenue gain (%)");
    double paper = PaperTables.meanGainPercent("rgds");
    double[] ends = {-1, count};
    Style.dashed(chart, "the paper", ends, new double[] {paper, paper}, Colors.INK);
    Style.line(chart, "no gain", ends, new double[2], Colors.PALE).setShowInLegend(false);
    List<String> offers = values(table, OFFER);
    for (String offer : offers) {
      Color color = Colors.series(offers.indexOf(offer));
      dots(chart, "unservable offer " + offer, table, rowsWith(table, OFFER, offer), GAIN, color);
    }
    double floor = Math.floor(Math.min(0, least(table)));
    double top = Math.max(paper, table.doubleColumn(GAIN + "_high").max());
    double rowHeight = (top - floor) / 20;
    double y = floor - rowHeight;
    for (String choice : List.of(OFFER, "discount_range", "rule_set")) {
      for (String value : values(table, choice)) {
        y -= rowHeight;
        mark(chart, table, choice, value, y);
      }
      y -= rowHeight / 2;
    }
    var styler = chart.getStyler();
    styler.setXAxisMin(-0.2 * count).setXAxisMax((double) count).setYAxisMin(y).setYAxisMax(top);
    styler.setYAxisTickLabelsFormattingFunction(
        gain -> gain < floor ? " " : String.format(Locale.ROOT, "%.0f", gain));
    styler.setXAxisTicksVisible(false).setPlotGridLinesVisible(false).setMarkerSize(6);
    Style.legendBelow(styler);
    return Figures.grid(1, 900, 680, List.of(chart));
  }

  /** A row of marks under the specifications that make one choice. */
  private static void mark(XYChart chart, Table table, String choice, String value, double y) {
    double[] x = rowsWith(table, choice, value).stream().mapToDouble(row -> row).toArray();
    String name = choice.replaceAll("unservable_|discount_", "").replace('_', ' ') + " " + value;
    Color color =
        choice.equals(OFFER) ? Colors.series(values(table, OFFER).indexOf(value)) : Colors.GREY;
    double[] level = IntStream.range(0, x.length).mapToDouble(i -> y).toArray();
    Style.points(chart, name, x, level, color)
        .setMarker(SeriesMarkers.SQUARE)
        .setShowInLegend(false);
    Style.label(chart, name, -0.11 * table.rowCount(), y);
  }

  /** Some rows' intervals, each at its row's number. */
  private static void dots(
      XYChart chart, String name, Table table, List<Integer> places, String column, Color color) {
    List<Row> rows = places.stream().map(table::row).toList();
    Style.intervals(
            chart,
            name,
            places.stream().mapToDouble(place -> place).toArray(),
            StudyPlots.values(rows, column, 1),
            StudyPlots.halfWidths(rows, column, 1),
            color)
        .setXYSeriesRenderStyle(XYSeriesRenderStyle.Scatter);
  }

  private static List<Integer> rowsWith(Table table, String column, String value) {
    return IntStream.range(0, table.rowCount())
        .filter(row -> table.getString(row, column).equals(value))
        .boxed()
        .toList();
  }

  private static List<String> values(Table table, String column) {
    return IntStream.range(0, table.rowCount())
        .mapToObj(row -> table.getString(row, column))
        .distinct()
        .sorted()
        .toList();
  }

  private static double least(Table gains) {
    double low = gains.doubleColumn(GAIN + "_low").min();
    return Double.isNaN(low) ? gains.doubleColumn(GAIN).min() : low;
  }

  private static String market(Row row) {
    return "%s %s×%s"
        .formatted(
            row.getString("city").replace("-like", ""),
            row.getInt("vehicles"),
            row.getInt("capacity"));
  }
}
