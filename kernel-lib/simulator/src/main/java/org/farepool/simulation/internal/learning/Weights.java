package org.farepool.simulation.internal.learning;

import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import org.farepool.simulation.internal.policies.Charges;

/** A value for every {@link Weight}. */
public record Weights(Map<Weight, Double> values) implements Learning {
  public static final double MOST = 1000;

  public Weights {
    values = Collections.unmodifiableMap(new EnumMap<>(values));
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

  @Override
  public List<Setting> settings() {
    return Arrays.stream(Weight.values())
        .map(weight -> new Setting(weight.key(), weight.start, get(weight), weight.meaning))
        .toList();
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
