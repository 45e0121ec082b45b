package org.farepool.notebook;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.farepool.InputException;
import org.farepool.Progress;
import org.farepool.internal.Interrupts;
import org.farepool.internal.TableBuilder;
import org.farepool.plot.Colors;
import org.farepool.plot.Style;
import org.farepool.plot.internal.Ranges;
import org.knowm.xchart.XYChart;
import tech.tablesaw.api.Table;

/**
 * Something measured at each value of a parameter, on the same seeds. It shows as lines with 95%
 * intervals over the seeds. Immutable.
 *
 * <pre>{@code
 * sweep("Vehicles", List.of(50, 100, 200), "Service rate", 5,
 *     (n, seed) -> Simulation.of(city).vehicles((int) n).seed(seed).run().serviceRate())
 * }</pre>
 */
public final class Sweep {
  /** One observation. */
  @FunctionalInterface
  public interface Measure {
    /** The figure at a value of the parameter, with a seed from 1 up. */
    double at(double value, int seed);
  }

  /** A unit in brackets, which the axes show and the title leaves out. */
  private static final String UNIT = " \\([^()]*\\)";

  private final String xTitle;
  private final double[] values;
  private final String yTitle;
  private final int seeds;

  /** For each line, the observations by value and then by seed. */
  private final Map<String, double[][]> lines;

  private Sweep(
      String xTitle, double[] values, String yTitle, int seeds, Map<String, double[][]> lines) {
    this.xTitle = xTitle;
    this.values = values;
    this.yTitle = yTitle;
    this.seeds = seeds;
    this.lines = lines;
  }

  static Sweep of(String xTitle, List<? extends Number> values, String yTitle, int seeds) {
    if (values.isEmpty() || seeds < 2) {
      throw new InputException(
          "The sweep has %s values and %s seeds. Give a value, and at least 2 seeds for an interval."
              .formatted(values.size(), seeds));
    }
    double[] ascending = Arrays.stream(Ranges.array(values)).sorted().distinct().toArray();
    return new Sweep(xTitle, ascending, yTitle, seeds, Map.of());
  }

  /** A copy with one more line, which is measured at once on the calling thread. */
  public Sweep line(String name, Measure measure) {
    if (lines.containsKey(name)) {
      throw new InputException("The sweep has a line \"%s\". Give another name.".formatted(name));
    }
    Progress progress = Progress.standard();
    double[][] observed = new double[values.length][seeds];
    for (int i = 0; i < values.length; i++) {
      for (int seed = 1; seed <= seeds; seed++) {
        Interrupts.check();
        observed[i][seed - 1] = measure.at(values[i], seed);
        progress.update(name, (long) i * seeds + seed, (long) values.length * seeds);
      }
    }
    Map<String, double[][]> more = new LinkedHashMap<>(lines);
    more.put(name, observed);
    return new Sweep(xTitle, values, yTitle, seeds, more);
  }

  /** The other lines less this one, seed by seed. These intervals are the ones that compare. */
  public Sweep minus(String baseline) {
    double[][] base = observed(baseline);
    Map<String, double[][]> differences = new LinkedHashMap<>();
    lines.forEach(
        (name, own) -> {
          double[][] less = new double[values.length][seeds];
          for (int i = 0; i < values.length; i++) {
            for (int s = 0; s < seeds; s++) {
              less[i][s] = own[i][s] - base[i][s];
            }
          }
          differences.put(name, less);
        });
    differences.remove(baseline);
    return new Sweep(xTitle, values, yTitle + " less " + baseline, seeds, differences);
  }

  /** The estimate of a line at one of the values. */
  public Estimate at(String line, double value) {
    int index = Arrays.binarySearch(values, value);
    if (index < 0) {
      throw new InputException(
          "The sweep has no value %s. Choose from %s.".formatted(value, Arrays.toString(values)));
    }
    return Estimate.of(observed(line)[index]);
  }

  /** The estimate of the first line at one of the values. */
  public Estimate at(double value) {
    return at(lines.keySet().stream().findFirst().orElse(yTitle), value);
  }

  /**
   * A new chart. Lines that are all named after different policies take those policies' colours.
   */
  public XYChart chart() {
    String topic = (yTitle + " by " + xTitle.toLowerCase(Locale.ROOT)).replaceAll(UNIT, "");
    XYChart chart =
        Style.xy("%s (%s seeds, 95%% intervals)".formatted(topic, seeds), xTitle, yTitle);
    boolean byPolicy =
        lines.size() > 1
            && lines.keySet().stream().map(Colors::policy).distinct().count() == lines.size();
    for (String name : lines.keySet()) {
      var color =
          byPolicy ? Colors.policy(name) : Colors.series(chart.getSeriesCollection().size());
      Style.intervals(
          chart, name, values, each(name, Estimate::mean), each(name, Estimate::halfWidth), color);
    }
    chart.getStyler().setLegendVisible(!lines.keySet().equals(Set.of(yTitle)));
    return chart;
  }

  /** A new table: {@code line, value, mean, mean_low, mean_high}. */
  public Table table() {
    record Point(String line, double value, Estimate estimate) {}
    var points = new ArrayList<Point>();
    for (String line : lines.keySet()) {
      Arrays.stream(values).forEach(value -> points.add(new Point(line, value, at(line, value))));
    }
    return new TableBuilder<>(
            "%s by %s, 95%% intervals over %s seeds".formatted(yTitle, xTitle, seeds), points)
        .text("line", Point::line)
        .number("value", Point::value)
        .number("mean", point -> point.estimate().mean())
        .number("mean_low", point -> point.estimate().low())
        .number("mean_high", point -> point.estimate().high())
        .table();
  }

  @Override
  public String toString() {
    return table().printAll();
  }

  private double[] each(String line, ToDoubleFunction<Estimate> part) {
    return Arrays.stream(observed(line)).map(Estimate::of).mapToDouble(part).toArray();
  }

  private double[][] observed(String line) {
    double[][] observed = lines.get(line);
    if (observed == null) {
      throw new InputException(
          "The sweep has no line \"%s\". Choose from %s.".formatted(line, lines.keySet()));
    }
    return observed;
  }
}
