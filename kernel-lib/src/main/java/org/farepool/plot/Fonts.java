package org.farepool.plot;

import static java.util.stream.Collectors.joining;

import java.awt.Font;
import java.awt.font.FontRenderContext;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.farepool.InputException;
import org.knowm.xchart.CategorySeries;
import org.knowm.xchart.internal.chartpart.AxesChart;
import org.knowm.xchart.internal.chartpart.Chart;
import org.knowm.xchart.internal.chartpart.IChart;
import org.knowm.xchart.internal.series.Series;
import org.knowm.xchart.style.AxesChartStyler;

/** The typeface of the charts. */
final class Fonts {
  private Fonts() {}

  /** DejaVu Sans where it is installed, so that figures are the same there; else Java's own. */
  static Font sans(int style, int size) {
    return new Font("DejaVu Sans", style, size);
  }

  /** Says on standard error which letters of some charts would be drawn as empty boxes. */
  static void warnOfMissingLetters(List<? extends IChart> charts) {
    require();
    String letters = charts.stream().flatMap(Fonts::missing).distinct().collect(joining());
    if (!letters.isEmpty()) {
      System.err.println(
          "Warning: The chart's font lacks the letters %s, which are drawn as empty boxes. Install a font that has them, and give it to chart.getStyler(), as with setChartTitleFont."
              .formatted(letters));
    }
  }

  private static Stream<String> missing(IChart any) {
    if (any instanceof Panels grid) {
      return grid.charts().stream().flatMap(Fonts::missing);
    }
    if (!(any instanceof Chart<?, ?> chart)) {
      return Stream.empty();
    }
    var all = new ArrayList<>(missing(chart.getStyler().getChartTitleFont(), chart.getTitle()));
    for (Series series : chart.getSeriesCollection()) {
      if (series.isShowInLegend() && chart.getStyler().isLegendVisible()) {
        all.addAll(missing(chart.getStyler().getLegendFont(), series.getLabel()));
      }
      if (series instanceof CategorySeries bars
          && chart.getStyler() instanceof AxesChartStyler style) {
        all.addAll(missing(style.getAxisTickLabelsFont(), bars.getXData().toString()));
      }
    }
    if (chart instanceof AxesChart<?, ?> axes) {
      all.addAll(
          missing(
              axes.getStyler().getAxisTitleFont(), axes.getXAxisTitle() + axes.getYAxisTitle()));
    }
    for (Mark mark : Mark.of(chart)) {
      all.addAll(missing(chart.getStyler().getAnnotationTextFont(), mark.text()));
    }
    return all.stream();
  }

  private static List<String> missing(Font font, String text) {
    return String.valueOf(text)
        .codePoints()
        .filter(c -> c > 127 && !font.canDisplay(c))
        .mapToObj(Character::toString)
        .toList();
  }

  /** Refuses in plain words where Java cannot draw text, which XChart would crash on. */
  static void require() {
    try {
      sans(Font.PLAIN, 12).getStringBounds("0", new FontRenderContext(null, true, true));
    } catch (RuntimeException | InternalError | LinkageError e) {
      throw new InputException(
          "Charts need a font, and Java finds none on this machine. Install one and restart the"
              + " kernel; on Debian or Ubuntu: sudo apt install fontconfig fonts-dejavu-core"
              + " libharfbuzz0b.",
          e);
    }
  }
}
