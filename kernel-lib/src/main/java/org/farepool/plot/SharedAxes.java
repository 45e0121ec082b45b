package org.farepool.plot;

import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYSeries;
import org.knowm.xchart.style.XYStyler;

/** Gives the frames of a slider one range on each axis, wherever a frame has set no limit. */
final class SharedAxes {
  private SharedAxes() {}

  static void apply(List<?> frames) {
    List<List<?>> panels =
        frames.stream()
            .<List<?>>map(frame -> frame instanceof Panels grid ? grid.charts() : List.of(frame))
            .toList();
    int count = panels.stream().mapToInt(List::size).min().orElse(0);
    for (int i = 0; i < count; i++) {
      int place = i;
      share(
          panels.stream()
              .map(frame -> frame.get(place))
              .filter(XYChart.class::isInstance)
              .map(XYChart.class::cast)
              .toList());
    }
  }

  private static void share(List<XYChart> charts) {
    double left = ends(charts, XYSeries::getXMin).min().orElse(0);
    double right = ends(charts, XYSeries::getXMax).max().orElse(0);
    double bottom = ends(charts, XYSeries::getYMin).min().orElse(0);
    double top = ends(charts, XYSeries::getYMax).max().orElse(0);
    for (XYChart chart : charts) {
      XYStyler style = chart.getStyler();
      if (left < right) {
        style.setXAxisMin(Objects.requireNonNullElse(style.getXAxisMin(), left));
        style.setXAxisMax(Objects.requireNonNullElse(style.getXAxisMax(), right));
      }
      if (bottom < top) {
        style.setYAxisMin(Objects.requireNonNullElse(style.getYAxisMin(), bottom));
        style.setYAxisMax(Objects.requireNonNullElse(style.getYAxisMax(), top));
      }
    }
  }

  static DoubleStream ends(List<XYChart> charts, ToDoubleFunction<XYSeries> end) {
    return charts.stream()
        .flatMap(chart -> chart.getSeriesCollection().stream())
        .filter(series -> series.getYAxisGroup() == 0 && series.getYMin() <= series.getYMax())
        .mapToDouble(end)
        .filter(Double::isFinite);
  }
}
