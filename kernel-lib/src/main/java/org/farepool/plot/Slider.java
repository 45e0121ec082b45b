package org.farepool.plot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.farepool.InputException;
import org.farepool.Progress;
import org.farepool.internal.Interrupts;
import org.farepool.plot.internal.Ranges;
import org.knowm.xchart.internal.chartpart.IChart;

/**
 * Charts drawn in advance, with a slider or menus to choose which one shows.
 *
 * <p>A notebook shows it as Vega-Lite, which JupyterLab runs offline, without a kernel and in an
 * untrusted notebook. Vega-Lite only switches between XChart's pictures. A reader without it, such
 * as GitHub, gets the {@link #still}.
 */
public final class Slider {
  private static final int MAX_CHARTS = 120;

  private final List<Control> controls;
  private final List<IChart> charts;

  private Slider(List<Control> controls, List<IChart> charts) {
    this.controls = controls;
    this.charts = charts;
  }

  /**
   * A slider over numbers, which starts in the middle. The charts get the same axes, unless they
   * set their own limits, so that it is the data that moves.
   */
  public static Slider over(
      String label, double from, double to, double step, DoubleFunction<? extends IChart> chart) {
    List<Double> values = Ranges.inSteps(from, to, step);
    Slider slider =
        drawn(List.of(Control.range(label, values, step)), i -> chart.apply(values.get(i)));
    SharedAxes.apply(slider.charts);
    return slider;
  }

  /** A menu of choices, which starts on the first. */
  public static <T> Slider among(
      String label, List<T> choices, Function<? super T, ? extends IChart> chart) {
    return drawn(List.of(Control.menu(label, choices)), i -> chart.apply(choices.get(i)));
  }

  /** Two menus, with a chart for each pair of choices. */
  public static <A, B> Slider among(
      String label,
      List<A> choices,
      String otherLabel,
      List<B> otherChoices,
      BiFunction<? super A, ? super B, ? extends IChart> chart) {
    int others = otherChoices.size();
    return drawn(
        List.of(Control.menu(label, choices), Control.menu(otherLabel, otherChoices)),
        i -> chart.apply(choices.get(i / others), otherChoices.get(i % others)));
  }

  /** A copy that starts on these values, one for each control. They also choose the still. */
  public Slider startingAt(Object... values) {
    if (values.length != controls.size()) {
      throw new InputException(
          "%s is not one value for each control. Give %s."
              .formatted(Arrays.toString(values), controls.size()));
    }
    return new Slider(
        IntStream.range(0, values.length).mapToObj(i -> controls.get(i).at(values[i])).toList(),
        charts);
  }

  /** The chart that shows first. */
  public IChart still() {
    int index = 0;
    for (Control control : controls) {
      index = index * control.names().size() + control.start();
    }
    return charts.get(index);
  }

  /** The Vega-Lite 5 specification as maps and lists, with every picture inside it. */
  public Map<String, Object> vegaLite() {
    List<Object> pictures = new ArrayList<>();
    Progress progress = Progress.standard();
    Fonts.warnOfMissingLetters(charts);
    for (IChart chart : charts) {
      Interrupts.check();
      String png = Base64.getEncoder().encodeToString(Raster.png(chart));
      pictures.add(Map.of("index", pictures.size(), "url", "data:image/png;base64," + png));
      progress.update("Painting", pictures.size(), charts.size());
    }
    List<Object> parameters = new ArrayList<>();
    String shown = "0";
    for (Control control : controls) {
      String name = "choice" + parameters.size();
      parameters.add(control.parameter(name));
      shown = "(%s) * %s + %s".formatted(shown, control.names().size(), control.index(name));
    }
    int width = charts.stream().mapToInt(IChart::getWidth).max().orElseThrow();
    int height = charts.stream().mapToInt(IChart::getHeight).max().orElseThrow();
    Map<String, Object> spec = new TreeMap<>();
    spec.put("$schema", "https://vega.github.io/schema/vega-lite/v5.json");
    spec.put("description", toString());
    spec.put("usermeta", Map.of("embedOptions", Map.of("actions", false, "renderer", "svg")));
    spec.put("config", Map.of("view", Map.of("strokeWidth", 0)));
    spec.put("width", width);
    spec.put("height", height);
    spec.put("params", parameters);
    spec.put("data", Map.of("values", pictures));
    spec.put("transform", List.of(Map.of("filter", "datum.index == " + shown)));
    spec.put("mark", Map.of("type", "image", "width", width, "height", height, "aria", false));
    spec.put(
        "encoding",
        Map.of(
            "url", Map.of("field", "url", "type", "nominal"),
            "x", Map.of("value", width / 2.0),
            "y", Map.of("value", height / 2.0)));
    return spec;
  }

  @Override
  public String toString() {
    return "Slider over %s: %s"
        .formatted(
            controls.stream().map(Control::label).collect(Collectors.joining(" and ")),
            still().getTitle());
  }

  private static Slider drawn(List<Control> controls, IntFunction<? extends IChart> chart) {
    long count = controls.stream().mapToLong(c -> c.names().size()).reduce(1, (a, b) -> a * b);
    if (count < 1 || count > MAX_CHARTS) {
      throw new InputException(
          "The slider would hold %s pictures, all saved in the notebook. Give from 1 to %s values."
              .formatted(count, MAX_CHARTS));
    }
    List<IChart> charts = new ArrayList<>();
    Progress progress = Progress.standard();
    for (int i = 0; i < count; i++) {
      Interrupts.check();
      IChart next = chart.apply(i);
      if (charts.stream().anyMatch(earlier -> earlier == next)) {
        throw new InputException(
            "The slider was given one chart twice. Make a new chart for each value.");
      }
      charts.add(next);
      progress.update(controls.get(0).label(), i + 1, count);
    }
    return new Slider(controls, List.copyOf(charts));
  }
}
