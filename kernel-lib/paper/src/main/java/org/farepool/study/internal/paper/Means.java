package org.farepool.study.internal.paper;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Arithmetic on figures that have one value a day, so that days stay paired. */
public final class Means {
  private Means() {}

  /** Each day's mean over some items. */
  public static <T> double[] across(List<T> items, Function<T, double[]> byDay) {
    List<double[]> all = items.stream().map(byDay).toList();
    return IntStream.range(0, all.get(0).length)
        .mapToDouble(day -> all.stream().mapToDouble(one -> one[day]).sum() / all.size())
        .toArray();
  }

  /** Each day's difference, times a scale. */
  public static double[] difference(double[] first, double[] second, double scale) {
    return IntStream.range(0, first.length)
        .mapToDouble(day -> scale * (first[day] - second[day]))
        .toArray();
  }
}
