package org.farepool.simulation.internal.learning;

import java.util.Collections;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;

/** A value for every {@link Weight}. */
public record Weights(Map<Weight, Double> values) {
  public static final double MOST = 1000;

  public Weights {
    values = Collections.unmodifiableMap(new EnumMap<>(values));
  }

  /** Where training begins. */
  public static Weights start() {
    return of(weight -> weight.start);
  }

  public static Weights of(ToDoubleFunction<Weight> value) {
    Map<Weight, Double> values = new EnumMap<>(Weight.class);
    for (Weight weight : Weight.values()) {
      values.put(weight, value.applyAsDouble(weight));
    }
    return new Weights(values);
  }

  public double get(Weight weight) {
    return Objects.requireNonNull(values.get(weight));
  }

  /** These weights, each moved by some of its steps, and rounded to be read. */
  @SuppressWarnings("EnumOrdinal") // No ordinal is stored.
  public Weights moved(double[] steps) {
    return of(
        weight -> {
          double value = get(weight) + weight.step * steps[weight.ordinal()];
          return Math.rint(1e4 * Math.max(weight.least(), Math.min(MOST, value))) / 1e4 + 0.0;
        });
  }

  public Charges charges() {
    return new Charges(
        get(Weight.MATCHING_ROUTE),
        0,
        get(Weight.MATCHING_SEAT),
        get(Weight.MATCHING_PLACE),
        get(Weight.MATCHING_PLACE_PER_LOAD),
        get(Weight.MATCHING_HASTE),
        get(Weight.MATCHING_PICKUP),
        get(Weight.MATCHING_CALM),
        true);
  }
}
