package org.farepool.plot;

import static org.farepool.plot.StudyPlots.halfWidths;
import static org.farepool.plot.StudyPlots.values;

import java.awt.BasicStroke;
import java.awt.Color;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.farepool.internal.Numbers;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYSeries;
import org.knowm.xchart.style.Styler.LegendPosition;
import org.knowm.xchart.style.markers.SeriesMarkers;
import tech.tablesaw.api.Row;

/** Draws {@link StudyPlots#frontier} on a chart, with a column of money on its y axis. */
record FrontierPlot(XYChart chart, String money) {
  static final String ABANDONED = "Abandoned, of those who accepted (%)";

  private static final String SHARE = "abandoned_share";

  /** Takes the fixed discounts in order, all rows, and the colour of each policy to show. */
  void draw(List<Row> fixed, List<Row> rows, Map<String, Color> policies) {
    double[] x = values(fixed, SHARE, 100);
    double[] y = values(fixed, money, 1);
    crosses("fixed", fixed, Colors.translucent(Colors.GREY, 0.6));
    Style.line(chart, "fixed discounts", x, y, Colors.GREY).setMarker(SeriesMarkers.CIRCLE);
    List<Row> others = new ArrayList<>();
    for (Row row : rows) {
      String policy = row.getString("policy");
      Color color = policies.get(policy);
      if (color != null) {
        others.add(row);
        crosses(policy, List.of(row), color);
        Style.point(chart, policy, 100 * row.getDouble(SHARE), row.getDouble(money), color)
            .setMarker(SeriesMarkers.DIAMOND);
      }
    }
    List<Row> shown = Stream.concat(fixed.stream(), others.stream()).toList();
    double width = spread(shown, SHARE, 100);
    double height = spread(shown, money, 1);
    if (height == 0) {
      chart.getStyler().setYAxisMin(y[0]).setYAxisMax(y[0] + 1); // XChart cannot scale nothing.
    }
    label(fixed, others, width == 0 ? 1 : width, height == 0 ? 1 : height);
    chart.getStyler().setLegendPosition(LegendPosition.InsideS); // under the arch of the line
  }

  /**
   * Writes each discount under its point, clear of the line and of the other policies' places,
   * unless the last label is in the way.
   */
  private void label(List<Row> fixed, List<Row> others, double width, double height) {
    double[] x = values(fixed, SHARE, 100);
    double[] y = values(fixed, money, 1);
    int last = -1;
    for (int i = 0; i < x.length; i++) {
      if (last < 0
          || Math.abs(x[i] - x[last]) > 0.04 * width
          || Math.abs(y[i] - y[last]) > 0.06 * height) {
        double percent = Math.rint(10 * StudyPlots.discountPercent(fixed.get(i))) / 10;
        double beside = x[i] + (i > 0 && y[i] < y[i - 1] ? -0.026 : 0.026) * width;
        double level = y[i];
        boolean mistakable =
            others.stream()
                .anyMatch(
                    row ->
                        Math.abs(100 * row.getDouble(SHARE) - beside) < 0.015 * width
                            && Math.abs(row.getDouble(money) - level) < 0.15 * height);
        Style.label(
            chart,
            Numbers.shortest(percent) + "%",
            mistakable ? x[i] + (x[i] - beside) / 3 : beside,
            Math.max(y[i] - 0.036 * height, Arrays.stream(y).min().orElse(0)));
        last = i;
      }
    }
  }

  /** Both intervals of each row, as one series with gaps. */
  private void crosses(String name, List<Row> rows, Color color) {
    double[] x = values(rows, SHARE, 100);
    double[] y = values(rows, money, 1);
    double[] across = halfWidths(rows, SHARE, 100);
    double[] up = halfWidths(rows, money, 1);
    var xs = DoubleStream.builder();
    var ys = DoubleStream.builder();
    for (int i = 0; i < x.length; i++) {
      xs.add(Math.max(0, x[i] - across[i])).add(Math.min(100, x[i] + across[i])).add(x[i]);
      ys.add(y[i]).add(y[i]).add(Double.NaN);
      xs.add(x[i]).add(x[i]).add(x[i]);
      ys.add(y[i] - up[i]).add(y[i] + up[i]).add(Double.NaN);
    }
    String hidden = "(intervals of " + name + ")";
    XYSeries series = Style.line(chart, hidden, xs.build().toArray(), ys.build().toArray(), color);
    series.setLineStyle(new BasicStroke(1.2f));
    series.setShowInLegend(false);
  }

  private static double spread(List<Row> rows, String figure, double scale) {
    var range =
        Stream.of(figure, figure + "_low", figure + "_high")
            .flatMapToDouble(column -> Arrays.stream(values(rows, column, scale)))
            .filter(Double::isFinite)
            .summaryStatistics();
    return range.getMax() - range.getMin();
  }
}
