package org.farepool.plot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.farepool.InputException;
import org.farepool.internal.Json;
import org.junit.jupiter.api.Test;
import org.knowm.xchart.XYChart;

class SliderTest {
  @Test
  void framesShareTheirAxesAndTheStillIsTheStart() {
    Slider slider = Slider.over("slope", 0.1, 0.5, 0.1, SliderTest::line);
    assertThat(slider.still().getTitle()).isEqualTo("0.3");
    XYChart flattest = (XYChart) slider.startingAt(0.1).still();
    assertThat(flattest.getSeries("line").getYData()).containsExactly(0, 0.1);
    assertThat(flattest.getStyler().getYAxisMax()).isEqualTo(0.5);
  }

  @Test
  void twoMenusHoldAPictureForEachPairAndNamesStayOutOfExpressions() {
    Slider slider =
        Slider.among(
            "a", List.of("x'", "y"), "b", List.of(2, 4), (a, b) -> Style.xy(a + b, "", ""));
    assertThat(slider.startingAt("y", 2).still().getTitle()).isEqualTo("y2");
    Json spec = Json.parse(Json.write(slider.vegaLite()), "spec");
    assertThat(spec.get("data").get("values").list().stream().map(v -> v.get("url").text()))
        .hasSize(4)
        .doesNotHaveDuplicates();
    assertThat(spec.get("transform").list().get(0).get("filter").text()).doesNotContain("x'");
  }

  @Test
  void refusesWhatCannotSlide() {
    XYChart one = line(1);
    assertThatThrownBy(() -> Slider.over("x", 0, 1, 0.5, x -> one)).hasMessageContaining("twice");
    assertThatThrownBy(() -> Slider.over("x", 0, 1, 0.001, x -> one)).hasMessageContaining("1001");
    assertThatThrownBy(() -> Slider.over("x", 1, 0, 0.5, x -> one))
        .isInstanceOf(InputException.class);
    assertThatThrownBy(() -> Slider.over("x", 0, 1, 1, SliderTest::line).startingAt(3))
        .hasMessageContaining("Choose from 0, 1");
  }

  private static XYChart line(double slope) {
    XYChart chart = Style.xy(Double.toString(slope), "x", "y");
    Style.line(chart, "line", List.of(0, 1), List.of(0.0, slope), Colors.BLUE);
    return chart;
  }
}
