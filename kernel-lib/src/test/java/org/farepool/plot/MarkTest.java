package org.farepool.plot;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.List;
import java.util.stream.IntStream;
import org.farepool.InputException;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.knowm.xchart.XYChart;

class MarkTest {
  /** Points at 20 and 30 give the scale, from which the line's pixels give its value. */
  @Tag("slow")
  @ParameterizedTest
  @ValueSource(strings = {"lines", "limited", "map", "plain"})
  void aLineIsDrawnAtItsValueWhereverTheDataLie(String kind) {
    for (boolean vertical : List.of(false, true)) {
      for (double value : List.of(5.0, 24.0, 45.0)) {
        XYChart chart =
            switch (kind) {
              case "map" -> Style.map("");
              case "plain" -> new XYChart(600, 400);
              default -> Style.xy("", "x", "y");
            };
        if (kind.equals("limited")) {
          chart.getStyler().setXAxisMin(18.0).setXAxisMax(32.0).setYAxisMin(18.0).setYAxisMax(32.0);
        }
        chart.getStyler().setLegendVisible(false);
        chart
            .getStyler()
            .setAnnotationLineColor(Color.RED)
            .setAnnotationLineStroke(new BasicStroke(3));
        if (vertical) {
          Style.verticalRule(chart, value);
        } else {
          Style.horizontalRule(chart, value);
        }
        Style.point(chart, "low", 20, 20, Color.GREEN);
        Style.point(chart, "high", 30, 30, Color.BLUE);
        BufferedImage image = Raster.of(chart, 1);
        double low = centre(image, Color.GREEN, vertical);
        double perUnit = (centre(image, Color.BLUE, vertical) - low) / 10;
        assertThat(20 + (centre(image, Color.RED, vertical) - low) / perUnit)
            .isCloseTo(value, within(0.4));
      }
    }
  }

  @Test
  void aLogarithmicAxisRefusesALineAtZero() {
    XYChart chart = Style.xy("", "x", "y");
    chart.getStyler().setYAxisLogarithmic(true);
    Style.point(chart, "point", 1, 1, Color.BLUE);
    Style.horizontalRule(chart, 0);
    assertThatThrownBy(() -> Figures.png(chart)).isInstanceOf(InputException.class);
  }

  /** No font has a letter for a code point that Unicode has not assigned. */
  @Test
  void lettersThatTheFontLacksAreNamedOnce() {
    List<String> none = IntStream.range(0x50000, 0x50005).mapToObj(Character::toString).toList();
    XYChart chart = Style.xy("é" + none.get(0), none.get(1), none.get(0));
    Style.point(chart, none.get(2), 1, 1, Color.BLUE);
    Style.label(chart, none.get(3), 1, 1);
    var bars = Style.categories("", "", "");
    Style.bars(bars, "bars", List.of(none.get(4)), new double[] {1}, Color.BLUE);
    var said = new ByteArrayOutputStream();
    PrintStream before = System.err;
    System.setErr(new PrintStream(said, true, UTF_8));
    try {
      Figures.pdf(Figures.grid(2, 300, 300, List.of(chart, bars)));
    } finally {
      System.setErr(before);
    }
    none.forEach(letter -> assertThat(said.toString(UTF_8)).containsOnlyOnce(letter));
    assertThat(said.toString(UTF_8)).doesNotContain("é");
  }

  private static double centre(BufferedImage image, Color color, boolean across) {
    int width = image.getWidth();
    return IntStream.range(0, width * image.getHeight())
        .filter(i -> image.getRGB(i % width, i / width) == color.getRGB())
        .map(i -> across ? i % width : i / width)
        .average()
        .orElseThrow();
  }
}
