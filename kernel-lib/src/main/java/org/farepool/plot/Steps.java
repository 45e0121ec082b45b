package org.farepool.plot;

import java.awt.Color;
import java.util.Locale;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYSeries;

/** A staircase, for figures that each hold over a range. */
final class Steps {
  private Steps() {}

  /** Labels an x axis of hours since the first midnight as a clock, which runs on past 24:00. */
  static void showClock(XYChart chart) {
    chart.getStyler().setXAxisTickLabelsFormattingFunction(hours -> clock(Math.round(60 * hours)));
  }

  static String clock(long minutes) {
    return String.format(
        Locale.ROOT, "%02d:%02d", Math.floorDiv(minutes, 60), Math.floorMod(minutes, 60));
  }

  static XYSeries add(
      XYChart chart, String name, double[] from, double[] to, double[] levels, Color color) {
    double[] x = new double[2 * levels.length];
    double[] y = new double[x.length];
    for (int i = 0; i < x.length; i++) {
      x[i] = i % 2 == 0 ? from[i / 2] : to[i / 2];
      y[i] = levels[i / 2];
    }
    return Style.line(chart, name, x, y, color);
  }
}
