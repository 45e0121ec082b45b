package org.farepool.plot;

import java.awt.Color;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.farepool.InputException;
import org.farepool.internal.Numbers;
import org.farepool.study.PaperFit;
import org.farepool.study.PaperTables;
import org.farepool.study.SpecificationCurve;
import org.farepool.study.StudyResults;
import org.knowm.xchart.CategoryChart;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYSeries.XYSeriesRenderStyle;
import org.knowm.xchart.internal.chartpart.IChart;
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
            "City, vehicles × seats",
            "Ours minus the paper's (%); grey is within 5%");
    List<String> markets = errors.stringColumn("market").asList().stream().distinct().toList();
    double[] ends = {-0.5, markets.size() - 0.5};
    Style.band(chart, "within 5%", ends, new double[] {-5, -5}, new double[] {5, 5}, Colors.GREY)
        .setShowInLegend(false);
    List<String> figures = errors.stringColumn("figure").asList().stream().distinct().toList();
    for (String figure : figures) {
      int index = figures.indexOf(figure);
      dots(
          chart,
          figure.replace("_km", " distance").replace("_per_vehicle", "").replace('_', ' '),
          rowsWith(errors, "figure", figure),
          row -> markets.indexOf(row.getString("market")) + (index % 2 == 0 ? -0.15 : 0.15),
          "error_pct",
          Colors.series(index));
    }
    double foot = Math.min(-5, errors.doubleColumn("error_pct_low").min());
    double line = (Math.max(5, errors.doubleColumn("error_pct_high").max()) - foot) / 15;
    for (String market : markets) {
      String[] words = market.replaceAll("-like| with", "").split(" ", 2);
      Style.label(chart, words[0], markets.indexOf(market), foot - line);
      Style.label(chart, words[1], markets.indexOf(market), foot - 2 * line);
    }
    chart.getStyler().setYAxisMin(foot - 2 * line).setXAxisTicksVisible(false);
    chart.getStyler().setPlotGridLinesVisible(false);
    Style.horizontalRule(chart, 0);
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
      List<Row> rows = rowsWith(gains, "policy", policy);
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

  /** RGDS's gain under each specification, in order, coloured by its unservable offer. */
  public static IChart specifications(SpecificationCurve curve) {
    Table table = curve.table();
    XYChart chart =
        Style.xy(
            "RGDS over the best fixed discount: mean of eight synthetic markets",
            "Specifications, from the least gain to the most",
            "Revenue gain (%)");
    double paper = PaperTables.meanGainPercent("rgds");
    double[] ends = {0, table.rowCount() + 1};
    Style.dashed(chart, "the paper", ends, new double[] {paper, paper}, Colors.INK)
        .setShowInLegend(false);
    Style.label(chart, "the paper: +" + Numbers.fixed(paper, 1) + "%", 0.12 * ends[1], paper - 0.5);
    Style.line(chart, "no gain", ends, new double[2], Colors.PALE).setShowInLegend(false);
    List<Double> offers = table.doubleColumn(OFFER).asList().stream().distinct().sorted().toList();
    for (double offer : offers) {
      dots(
          chart,
          "unservable offer " + Math.round(100 * offer) + "%",
          rowsWith(table, OFFER, offer),
          row -> row.getRowNumber() + 1,
          GAIN,
          Colors.series(offers.indexOf(offer)));
    }
    chart.getStyler().setYAxisMin(Math.floor(Math.min(0, least(table)))).setMarkerSize(6);
    chart.getStyler().setYAxisMax(Math.max(paper, table.doubleColumn(GAIN + "_high").max()) + 0.8);
    Style.legendBelow(chart.getStyler());
    return chart;
  }

  /** The intervals of a column in some rows. */
  private static void dots(
      XYChart chart,
      String name,
      List<Row> rows,
      ToDoubleFunction<Row> x,
      String column,
      Color color) {
    Style.intervals(
            chart,
            name,
            rows.stream().mapToDouble(x).toArray(),
            StudyPlots.values(rows, column, 1),
            StudyPlots.halfWidths(rows, column, 1),
            color)
        .setXYSeriesRenderStyle(XYSeriesRenderStyle.Scatter);
  }

  private static List<Row> rowsWith(Table table, String column, Object value) {
    return IntStream.range(0, table.rowCount())
        .mapToObj(table::row)
        .filter(row -> value.equals(row.getObject(column)))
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
