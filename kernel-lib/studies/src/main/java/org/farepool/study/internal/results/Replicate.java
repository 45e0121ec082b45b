package org.farepool.study.internal.results;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.commons.math3.stat.StatUtils;

/**
 * What paired runs share: the requests of a day, and the riders' answers of a seed.
 *
 * @param day counted from 1, or {@link #NO_DAY}
 */
public record Replicate(int day, long seed) {
  /** The day in a study that sets none. */
  public static final int NO_DAY = 0;

  /**
   * The independent observations of a figure. The seeds of a day share its requests, so they are
   * not independent. With several days, each day's mean is one observation; with one day, each seed
   * is.
   */
  public static List<Double> independent(Map<Replicate, Double> values) {
    Map<Integer, List<Double>> days = new TreeMap<>();
    values.forEach((run, v) -> days.computeIfAbsent(run.day, d -> new ArrayList<>()).add(v));
    return days.size() > 1
        ? days.values().stream().map(Replicate::mean).toList()
        : List.copyOf(values.values());
  }

  /** The mean of some values; NaN for none. */
  public static double mean(List<Double> values) {
    return StatUtils.mean(values.stream().mapToDouble(v -> v).toArray());
  }

  @Override
  public String toString() {
    return (day == NO_DAY ? "" : "day " + day + ", ") + "seed " + seed;
  }
}
