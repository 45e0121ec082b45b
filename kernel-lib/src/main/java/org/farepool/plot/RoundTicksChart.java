package org.farepool.plot;

import java.awt.Color;
import java.awt.Graphics2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYSeries;
import org.knowm.xchart.style.XYStyler;

/**
 * XChart puts its ticks on the data when that is evenly spaced. This suits a few fleet sizes, but
 * gives a sampled curve ticks such as 0.0169, so this chart hides the even spacing of long series.
 */
final class RoundTicksChart extends XYChart {
  private static final int FEW_POINTS = 12;
  private static final String FRACTION = "0.########";
  private static final String SPOILER = "(uneven points)";

  final List<Mark> marks = new ArrayList<>();

  RoundTicksChart(int width, int height) {
    super(width, height);
  }

  /** Adds a series that draws nothing, and reaches over a range without even spacing. */
  static void addUnseen(
      XYChart chart, String name, double minX, double maxX, double minY, double maxY) {
    Style.line(chart, name, unevenly(minX, maxX), unevenly(minY, maxY), new Color(0, true))
        .setShowInLegend(false);
  }

  @Override
  public void paint(Graphics2D g, int width, int height) {
    Optional<XYSeries> curve =
        seriesMap.values().stream()
            .filter(series -> series.isEnabled() && series.getXData().length > FEW_POINTS)
            .filter(series -> series.getYAxisGroup() == 0 && series.getYMin() <= series.getYMax())
            .filter(series -> series.getxAxisDataType() == XYSeries.DataType.Number)
            .findFirst();
    curve.ifPresent(
        c -> addUnseen(this, SPOILER, c.getXMin(), c.getXMax(), c.getYMin(), c.getYMax()));
    XYStyler style = getStyler();
    String xPattern = style.getXAxisDecimalPattern();
    String yPattern = style.getYAxisDecimalPattern();
    if (xPattern == null && !style.isXAxisLogarithmic() && isFractional(XYSeries::getXMax)) {
      style.setXAxisDecimalPattern(FRACTION);
    }
    if (yPattern == null && !style.isYAxisLogarithmic() && isFractional(XYSeries::getYMax)) {
      style.setYAxisDecimalPattern(FRACTION);
    }
    try {
      Mark.paintHolding(this, () -> super.paint(g, width, height));
    } finally {
      style.setXAxisDecimalPattern(xPattern).setYAxisDecimalPattern(yPattern);
      removeSeries(SPOILER);
    }
  }

  /** Whether an axis is one on which XChart would write .08 beside 0.1. */
  private boolean isFractional(ToDoubleFunction<XYSeries> top) {
    double highest =
        seriesMap.values().stream().mapToDouble(top).filter(Double::isFinite).max().orElse(0);
    return getStyler().getDecimalPattern() == null && highest > 1e-3 && highest < 1;
  }

  private static double[] unevenly(double min, double max) {
    return new double[] {min, min + (max - min) / Math.PI, max};
  }
}
