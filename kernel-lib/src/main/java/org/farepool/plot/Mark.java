package org.farepool.plot;

import static java.util.Objects.requireNonNullElse;
import static org.farepool.plot.SharedAxes.ends;

import java.util.List;
import org.farepool.InputException;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYSeries;
import org.knowm.xchart.internal.chartpart.Annotation;
import org.knowm.xchart.internal.chartpart.IChart;
import org.knowm.xchart.style.XYStyler;

/**
 * A line or a label at some values. XChart draws one that lies beyond the axes in their middle or
 * not at all, so our charts widen their axes to hold their marks.
 *
 * @param x NaN for a horizontal line
 * @param y NaN for a vertical line
 * @param text empty for a line
 */
record Mark(double x, double y, String text) {
  static List<Mark> of(IChart chart) {
    return chart instanceof RoundTicksChart ours
        ? ours.marks
        : chart instanceof LayeredChart map ? map.marks : List.of();
  }

  /** A chart that is not ours gets a series that draws nothing, for XChart to widen the axes. */
  void addTo(XYChart chart, Annotation drawn) {
    chart.addAnnotation(drawn);
    if (chart instanceof RoundTicksChart || chart instanceof LayeredChart) {
      of(chart).add(this);
    } else if (chart.getSeries(toString()) == null) {
      RoundTicksChart.addUnseen(chart, toString(), x, x, y, y);
    }
  }

  /** Paints with the limits of the axes moved out to the marks, and then puts them back. */
  static void paintHolding(XYChart chart, Runnable painter) {
    XYStyler style = chart.getStyler();
    Double left = style.getXAxisMin();
    Double right = style.getXAxisMax();
    Double bottom = style.getYAxisMin();
    Double top = style.getYAxisMax();
    List<XYChart> one = List.of(chart);
    try {
      for (Mark mark : of(chart)) {
        if ((style.isXAxisLogarithmic() && mark.x <= 0)
            || (style.isYAxisLogarithmic() && mark.y <= 0)) {
          throw new InputException(
              "A logarithmic axis has no place for a line or a label at 0 or below. Leave it out.");
        }
        if (mark.x
            < requireNonNullElse(
                style.getXAxisMin(), ends(one, XYSeries::getXMin).min().orElse(mark.x))) {
          style.setXAxisMin(mark.x);
        }
        if (mark.x
            > requireNonNullElse(
                style.getXAxisMax(), ends(one, XYSeries::getXMax).max().orElse(mark.x))) {
          style.setXAxisMax(mark.x);
        }
        if (mark.y
            < requireNonNullElse(
                style.getYAxisMin(), ends(one, XYSeries::getYMin).min().orElse(mark.y))) {
          style.setYAxisMin(mark.y);
        }
        if (mark.y
            > requireNonNullElse(
                style.getYAxisMax(), ends(one, XYSeries::getYMax).max().orElse(mark.y))) {
          style.setYAxisMax(mark.y);
        }
      }
      painter.run();
    } finally {
      style.setXAxisMin(left).setXAxisMax(right).setYAxisMin(bottom).setYAxisMax(top);
    }
  }
}
