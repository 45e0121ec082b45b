package org.farepool.study.internal.log;

import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.farepool.simulation.Leg;

/** Sums in plain loops, as the rounding of a stream's sum differs between Java versions. */
public final class Sums {
  private Sums() {}

  /** The sum of a value over some items. */
  public static <T> double sum(List<T> items, ToDoubleFunction<T> value) {
    double sum = 0;
    for (T item : items) {
      sum += value.applyAsDouble(item);
    }
    return sum;
  }

  /** NaN for no items. */
  public static <T> double mean(List<T> items, ToDoubleFunction<T> value) {
    return sum(items, value) / items.size();
  }

  /** The length of the legs that count. */
  public static double km(List<Leg> legs, Predicate<Leg> counted) {
    return sum(legs, leg -> counted.test(leg) ? leg.lengthM() : 0) / 1000;
  }
}
