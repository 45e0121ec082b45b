package org.farepool.study.internal.stats;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toList;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.apache.commons.math3.stat.StatUtils;
import org.farepool.internal.MeanInterval;
import org.farepool.study.internal.results.Replicate;

/**
 * A mean over days and seeds with half the width of its 95% interval, which is NaN for one
 * observation.
 *
 * <p>The seeds of a day share its requests, so they are not independent. With several days, each
 * day's mean is therefore one observation; with one day, each seed is.
 */
public record Interval(double mean, double halfWidth) {
  static Interval of(Map<Replicate, Double> values) {
    return of(observations(values));
  }

  /** The interval of independent observations. */
  public static Interval of(double... observations) {
    MeanInterval interval = MeanInterval.of(observations);
    return new Interval(interval.mean(), interval.halfWidth());
  }

  /** The mean alone; NaN for none. */
  static double meanOf(Map<Replicate, Double> values) {
    return StatUtils.mean(observations(values));
  }

  static double meanOf(Collection<Double> values) {
    return StatUtils.mean(array(values));
  }

  /** The same in percent, if this is a fraction. */
  public Interval percent() {
    return new Interval(100 * mean, 100 * halfWidth);
  }

  /** The lower end. */
  public double low() {
    return mean - halfWidth;
  }

  /** The upper end. */
  public double high() {
    return mean + halfWidth;
  }

  /** For reading, with numbers formatted by a pattern such as {@code %+.1f}. */
  public String text(String pattern) {
    if (Double.isNaN(mean)) {
      return "";
    }
    String text = String.format(Locale.ROOT, pattern, mean);
    return Double.isNaN(halfWidth)
        ? text
        : text + " ± " + String.format(Locale.ROOT, pattern.replace("+", ""), halfWidth);
  }

  private static double[] observations(Map<Replicate, Double> values) {
    Map<Integer, List<Double>> days =
        values.entrySet().stream()
            .collect(
                groupingBy(
                    value -> value.getKey().day(),
                    TreeMap::new,
                    mapping(Map.Entry::getValue, toList())));
    return days.size() > 1
        ? days.values().stream().mapToDouble(Interval::meanOf).toArray()
        : array(values.values());
  }

  private static double[] array(Collection<Double> values) {
    return values.stream().mapToDouble(Double::doubleValue).toArray();
  }
}
