package org.farepool.study.internal.stats;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.stat.StatUtils;
import org.farepool.internal.MeanInterval;
import org.farepool.study.internal.results.Replicate;

/** A figure on each of some days and seeds, with the arithmetic that keeps those paired. */
public record Observations(Map<Replicate, Double> values) {
  /** The figure of each day and seed, in their order. */
  public static Observations of(Collection<Replicate> on, ToDoubleFunction<Replicate> figure) {
    Map<Replicate, Double> values = new LinkedHashMap<>();
    on.forEach(one -> values.put(one, figure.applyAsDouble(one)));
    return new Observations(values);
  }

  /** The mean over some items, on each day and seed that the first has. */
  public static <T> Observations across(List<T> items, Function<T, Observations> figure) {
    List<Observations> all = items.stream().map(figure).toList();
    return of(
        all.get(0).values.keySet(),
        one -> all.stream().mapToDouble(item -> item.at(one)).sum() / all.size());
  }

  /** The value on one day and seed, or NaN. */
  public double at(Replicate one) {
    return values.getOrDefault(one, Double.NaN);
  }

  /** The differences from another figure on the same days and seeds. */
  public Observations minus(Observations other) {
    return of(values.keySet(), one -> at(one) - other.at(one));
  }

  /**
   * Values whose mean is the gain in percent of the baseline's mean, and whose spread is that
   * gain's by the delta method. The baseline's mean is an estimate too, so each value is the gain g
   * plus the residual (d − g·b) / mean(b), for the difference d and the baseline b. Means and
   * differences of such values have right intervals as well.
   */
  public Observations gainPercentOver(Observations baseline) {
    Observations differences = minus(baseline);
    double base = baseline.mean();
    double gain = differences.mean() / base;
    return of(
        values.keySet(),
        one -> 100 * (gain + (differences.at(one) - gain * baseline.at(one)) / base));
  }

  /** The mean, in which every day weighs the same. */
  public double mean() {
    return StatUtils.mean(independent());
  }

  /** The mean in which every run weighs the same. */
  public double meanOfRuns() {
    return StatUtils.mean(array(values.values()));
  }

  /** The {@link #mean} with its interval. */
  public MeanInterval interval() {
    return MeanInterval.of(independent());
  }

  /**
   * The independent observations. The seeds of a day share its requests, so they are not
   * independent. With several days, each day's mean is one observation; with one day, each seed is.
   */
  private double[] independent() {
    Map<Integer, List<Double>> days = new TreeMap<>();
    values.forEach((run, v) -> days.computeIfAbsent(run.day(), d -> new ArrayList<>()).add(v));
    return days.size() > 1
        ? days.values().stream().map(Observations::array).mapToDouble(StatUtils::mean).toArray()
        : array(values.values());
  }

  private static double[] array(Collection<Double> values) {
    return values.stream().mapToDouble(v -> v).toArray();
  }
}
