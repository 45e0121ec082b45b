package org.farepool.plot;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.farepool.plot.internal.Ranges;
import org.knowm.xchart.AnnotationLine;
import org.knowm.xchart.AnnotationText;
import org.knowm.xchart.CategoryChart;
import org.knowm.xchart.CategorySeries;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYSeries;
import org.knowm.xchart.XYSeries.XYSeriesRenderStyle;
import org.knowm.xchart.internal.chartpart.AxesChart;
import org.knowm.xchart.style.AxesChartStyler;
import org.knowm.xchart.style.Styler.LegendLayout;
import org.knowm.xchart.style.Styler.LegendPosition;
import org.knowm.xchart.style.lines.SeriesLines;
import org.knowm.xchart.style.markers.Marker;
import org.knowm.xchart.style.markers.SeriesMarkers;

/**
 * Starts XChart charts in farepool's style and adds the usual kinds of series to them.
 *
 * <pre>{@code
 * var chart = Style.xy("Who accepts", "Discount (%)", "Riders who accept (%)");
 * Style.band(chart, "95% interval", x, low, high, Colors.BLUE);
 * Style.line(chart, "fit", x, y, Colors.BLUE);
 * }</pre>
 *
 * <p>The series of one chart need different names.
 */
public final class Style {
  private static final int WIDTH = 760;
  private static final int HEIGHT = 420;
  private static final int MAX_DASHED_POINTS = 110;
  private static final BasicStroke LINE =
      new BasicStroke(2, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND);

  private Style() {}

  /** An empty chart of lines and points. Each axis title should give its unit. */
  public static XYChart xy(String title, String xTitle, String yTitle) {
    Fonts.require();
    return titled(new RoundTicksChart(WIDTH, HEIGHT), title, xTitle, yTitle);
  }

  /** An empty chart of bars. */
  public static CategoryChart categories(String title, String xTitle, String yTitle) {
    Fonts.require();
    CategoryChart chart = titled(new CategoryChart(WIDTH, HEIGHT), title, xTitle, yTitle);
    chart.getStyler().setAvailableSpaceFill(0.75).setPlotGridVerticalLinesVisible(false);
    chart.getStyler().setErrorBarsColorSeriesColor(false).setErrorBarsColor(Colors.INK);
    return chart;
  }

  /** An empty map in kilometres, to scale. */
  public static LayeredChart map(String title) {
    return map(title, 720, 640);
  }

  /** An empty map of the given size in pixels. */
  public static LayeredChart map(String title, int width, int height) {
    Fonts.require();
    LayeredChart chart =
        layered(new LayeredChart(width, height, true), title, "East (km)", "North (km)");
    chart.getStyler().setLegendPosition(LegendPosition.InsideNW);
    return chart;
  }

  /** A heat map of {@code values[i][j]} at {@code (x[i], y[j])}; series can be drawn over it. */
  public static LayeredChart heatMap(
      String title,
      String xTitle,
      String yTitle,
      double[] x,
      double[] y,
      double[][] values,
      ColorScale scale) {
    Fonts.require();
    LayeredChart chart = layered(new LayeredChart(640, 540, false), title, xTitle, yTitle);
    chart.getStyler().setPlotContentSize(1);
    legendBelow(chart.getStyler());
    return chart.cells(x, y, values, scale);
  }

  /** The same with axes from lists. */
  public static LayeredChart heatMap(
      String title,
      String xTitle,
      String yTitle,
      List<? extends Number> x,
      List<? extends Number> y,
      double[][] values,
      ColorScale scale) {
    return heatMap(title, xTitle, yTitle, Ranges.array(x), Ranges.array(y), values, scale);
  }

  /** Adds a line without markers. */
  public static XYSeries line(XYChart chart, String name, double[] x, double[] y, Color color) {
    XYSeries series = colored(chart.addSeries(name, x, y), color);
    series.setMarker(SeriesMarkers.NONE).setLineStyle(LINE);
    return series;
  }

  /** The same from lists. */
  public static XYSeries line(
      XYChart chart, String name, List<? extends Number> x, List<? extends Number> y, Color color) {
    return line(chart, name, Ranges.array(x), Ranges.array(y), color);
  }

  /** Adds the line of a function through its values at some points. */
  public static XYSeries line(
      XYChart chart, String name, List<? extends Number> x, DoubleUnaryOperator y, Color color) {
    double[] at = Ranges.array(x);
    return line(chart, name, at, Arrays.stream(at).map(y).toArray(), color);
  }

  /** Adds a dashed line, for a reference such as the paper's figures. */
  public static XYSeries dashed(XYChart chart, String name, double[] x, double[] y, Color color) {
    XYSeries series = line(chart, name, x, withGaps(y), color);
    series.setLineStyle(dashes(1.6f));
    return series;
  }

  /** The same from lists. */
  public static XYSeries dashed(
      XYChart chart, String name, List<? extends Number> x, List<? extends Number> y, Color color) {
    return dashed(chart, name, Ranges.array(x), Ranges.array(y), color);
  }

  /** Adds points without a line. */
  public static XYSeries points(XYChart chart, String name, double[] x, double[] y, Color color) {
    XYSeries series = colored(chart.addSeries(name, x, y), color);
    series.setMarker(SeriesMarkers.CIRCLE);
    return series.setXYSeriesRenderStyle(XYSeriesRenderStyle.Scatter);
  }

  /** The same from lists. */
  public static XYSeries points(
      XYChart chart, String name, List<? extends Number> x, List<? extends Number> y, Color color) {
    return points(chart, name, Ranges.array(x), Ranges.array(y), color);
  }

  /** Adds one point. */
  public static XYSeries point(XYChart chart, String name, double x, double y, Color color) {
    return points(chart, name, new double[] {x}, new double[] {y}, color);
  }

  /** Adds joined points, each with a bar from {@code y - halfWidth} to {@code y + halfWidth}. */
  public static XYSeries intervals(
      XYChart chart, String name, double[] x, double[] y, double[] halfWidth, Color color) {
    XYSeries series = colored(chart.addSeries(name, x, y, halfWidth), color);
    series.setMarker(SeriesMarkers.CIRCLE).setLineStyle(LINE);
    return series;
  }

  /** The same from lists. */
  public static XYSeries intervals(
      XYChart chart,
      String name,
      List<? extends Number> x,
      List<? extends Number> y,
      List<? extends Number> halfWidth,
      Color color) {
    return intervals(chart, name, Ranges.array(x), Ranges.array(y), Ranges.array(halfWidth), color);
  }

  /** Adds a pale band between two curves. Add it before the line that runs through it. */
  public static XYSeries band(
      XYChart chart, String name, double[] x, double[] low, double[] high, Color color) {
    int[] known =
        IntStream.range(0, x.length).filter(i -> Double.isFinite(high[i] - low[i])).toArray();
    int count = 2 * known.length;
    double[] aroundX = new double[Math.max(1, count)];
    double[] aroundY = new double[aroundX.length];
    aroundX[0] = x[0];
    aroundY[0] = Double.NaN;
    for (int k = 0; k < known.length; k++) {
      aroundX[k] = x[known[k]];
      aroundY[k] = low[known[k]];
      aroundX[count - 1 - k] = x[known[k]];
      aroundY[count - 1 - k] = high[known[k]];
    }
    XYSeries series = line(chart, name, aroundX, aroundY, Colors.translucent(color, 0));
    series.setLineStyle(SeriesLines.NONE).setFillColor(Colors.translucent(color, 0.2));
    return series.setXYSeriesRenderStyle(XYSeriesRenderStyle.PolygonArea);
  }

  /** The same from lists. */
  public static XYSeries band(
      XYChart chart,
      String name,
      List<? extends Number> x,
      List<? extends Number> low,
      List<? extends Number> high,
      Color color) {
    return band(chart, name, Ranges.array(x), Ranges.array(low), Ranges.array(high), color);
  }

  /** Adds a bar for each category. */
  public static CategorySeries bars(
      CategoryChart chart, String name, List<String> categories, double[] values, Color color) {
    CategorySeries series = chart.addSeries(name, categories, boxed(values));
    series.setFillColor(color);
    return series;
  }

  /** Adds a bar for each category, with an interval of the given half-width around its end. */
  public static CategorySeries bars(
      CategoryChart chart,
      String name,
      List<String> categories,
      double[] values,
      double[] halfWidth,
      Color color) {
    CategorySeries series = chart.addSeries(name, categories, boxed(values), boxed(halfWidth));
    series.setFillColor(color);
    return series;
  }

  /** Adds a bar for each category, from a list. */
  public static CategorySeries bars(
      CategoryChart chart,
      String name,
      List<String> categories,
      List<? extends Number> values,
      Color color) {
    return bars(chart, name, categories, Ranges.array(values), color);
  }

  /** Adds bars with intervals, from lists. */
  public static CategorySeries bars(
      CategoryChart chart,
      String name,
      List<String> categories,
      List<? extends Number> values,
      List<? extends Number> halfWidth,
      Color color) {
    return bars(chart, name, categories, Ranges.array(values), Ranges.array(halfWidth), color);
  }

  /** Draws a thin dashed line across the chart at this height. The axis widens to hold it. */
  public static void horizontalRule(XYChart chart, double y) {
    new Mark(Double.NaN, y, "").addTo(chart, new AnnotationLine(y, false, false));
  }

  /** Draws a thin dashed line up the chart at this position. The axis widens to hold it. */
  public static void verticalRule(XYChart chart, double x) {
    new Mark(x, Double.NaN, "").addTo(chart, new AnnotationLine(x, true, false));
  }

  /** Writes text centred on a point. */
  public static void label(XYChart chart, String text, double x, double y) {
    new Mark(x, y, text).addTo(chart, new AnnotationText(text, x, y, false));
  }

  /** Moves the legend into one row under the chart, which suits a few short names. */
  public static void legendBelow(AxesChartStyler styler) {
    styler.setLegendPosition(LegendPosition.OutsideS).setLegendLayout(LegendLayout.Horizontal);
  }

  private static LayeredChart layered(
      LayeredChart chart, String title, String xTitle, String yTitle) {
    titled(chart, title, xTitle, yTitle);
    chart.getStyler().setPlotGridLinesVisible(false).setPlotBorderVisible(true);
    return chart;
  }

  private static <C extends AxesChart<?, ?>> C titled(
      C chart, String title, String xTitle, String yTitle) {
    chart.setTitle(title);
    chart.setXAxisTitle(xTitle);
    chart.setYAxisTitle(yTitle);
    apply(chart.getStyler());
    return chart;
  }

  private static void apply(AxesChartStyler styler) {
    styler
        .setLocale(Locale.ROOT)
        .setBaseFont(Fonts.sans(Font.PLAIN, 12))
        .setChartBackgroundColor(Color.WHITE)
        .setChartFontColor(Colors.INK)
        .setChartPadding(12)
        .setChartTitleFont(Fonts.sans(Font.BOLD, 14))
        .setChartTitlePadding(8)
        .setLegendFont(Fonts.sans(Font.PLAIN, 12))
        .setLegendBorderColor(Colors.translucent(Color.WHITE, 0))
        .setLegendBackgroundColor(Colors.translucent(Color.WHITE, 0.8))
        .setLegendPadding(8)
        .setPlotBorderVisible(false)
        .setPlotBorderColor(Colors.PALE)
        .setPlotContentSize(0.95)
        .setMarkerSize(7)
        .setSeriesColors(IntStream.range(0, 8).mapToObj(Colors::series).toArray(Color[]::new))
        .setSeriesLines(new BasicStroke[] {LINE})
        .setSeriesMarkers(new Marker[] {SeriesMarkers.CIRCLE})
        .setAnnotationTextFont(Fonts.sans(Font.PLAIN, 12))
        .setAnnotationTextFontColor(Colors.INK)
        .setAnnotationLineColor(Colors.GREY)
        .setAnnotationLineStroke(dashes(1));
    styler
        .setAxisTitleFont(Fonts.sans(Font.PLAIN, 13))
        .setAxisTickLabelsFont(Fonts.sans(Font.PLAIN, 12))
        .setAxisTickLabelsColor(new Color(0x444444))
        .setAxisTickMarksColor(Colors.GREY)
        .setAxisTicksLineVisible(false)
        .setPlotTicksMarksVisible(false)
        .setPlotMargin(0)
        .setPlotGridLinesColor(new Color(0xE8EAED))
        .setPlotGridLinesStroke(new BasicStroke(1))
        .setErrorBarsColorSeriesColor(true);
    styler.setYAxisLabelAlignment(AxesChartStyler.TextAlignment.Right);
  }

  private static XYSeries colored(XYSeries series, Color color) {
    series.setMarkerColor(color).setLineColor(color).setFillColor(color);
    return series;
  }

  private static BasicStroke dashes(float width) {
    return new BasicStroke(
        width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 10, new float[] {4, 3}, 0);
  }

  /** XChart starts its dashes anew at each point, so a dense series needs gaps of its own. */
  private static double[] withGaps(double[] y) {
    if (y.length <= MAX_DASHED_POINTS) {
      return y;
    }
    int period = Math.max(4, y.length / 60);
    return IntStream.range(0, y.length)
        .mapToDouble(i -> i % period >= 0.7 * period ? Double.NaN : y[i])
        .toArray();
  }

  private static List<Double> boxed(double[] values) {
    return Arrays.stream(values).boxed().toList();
  }
}
