package org.farepool.plot.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collection;
import java.util.List;
import java.util.stream.IntStream;
import org.farepool.InputException;

/** Lists of numbers for an axis. */
public final class Ranges {
  private static final int MAX_STEPS = 1_000_000;

  private Ranges() {}

  /** Counts in decimals, so that the third step of 0.1 is 0.3. */
  public static List<Double> inSteps(double from, double to, double step) {
    double steps = (to - from) / step;
    if (!(step > 0 && Double.isFinite(step) && steps >= 0 && steps <= MAX_STEPS)) {
      throw new InputException(
          "Steps of %s do not lead from %s to %s. Give the lower end first, and a positive step that takes at most a million."
              .formatted(step, from, to));
    }
    return IntStream.rangeClosed(0, (int) (steps + 1e-9))
        .mapToObj(i -> BigDecimal.valueOf(step).multiply(BigDecimal.valueOf(i)))
        .map(way -> BigDecimal.valueOf(from).add(way, MathContext.DECIMAL128).doubleValue())
        .toList();
  }

  /** The numbers as doubles. */
  public static double[] array(Collection<? extends Number> numbers) {
    return numbers.stream().mapToDouble(Number::doubleValue).toArray();
  }
}
