package org.farepool.simulation.internal.learning;

import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.farepool.internal.Draws;

/**
 * All that training learns. Money is in mean fares, and time in mean direct trips.
 *
 * @param vehicle what a vehicle is worth
 * @param rider what will become of a rider who has booked: see {@link #SERVED} and the outputs
 *     after it
 * @param answer the chance that a rider pools, and the chance that one who does not rides solo
 */
public record Knowledge(Network vehicle, Network rider, Network answer, Map<Dial, Double> dials)
    implements Learning {
  public static final int VEHICLE_INPUTS = 43;
  public static final int RIDER_INPUTS = 33;
  public static final int ANSWER_INPUTS = 9;

  /** The chance of being served. */
  public static final int SERVED = 0;

  /** If served: the chance of losing some discount for never sharing. */
  public static final int UNSHARED = 1;

  /** If served: the value that the vehicle loses. */
  public static final int LOSS = 2;

  /** If served: the distance added to the route, in mean trips. */
  public static final int DRIVE = 3;

  public Knowledge {
    dials = Collections.unmodifiableMap(new EnumMap<>(dials));
  }

  /** No knowledge at all. */
  public static Knowledge blank(long seed) {
    return new Knowledge(
        Network.blank(Draws.mix(seed, 0), 0, VEHICLE_INPUTS, 64, 32, 1),
        Network.blank(Draws.mix(seed, 1), 2, RIDER_INPUTS, 48, 32, 4),
        Network.blank(Draws.mix(seed, 2), 2, ANSWER_INPUTS, 32, 2),
        dials(dial -> dial.start));
  }

  public static Map<Dial, Double> dials(Function<Dial, Double> value) {
    return Arrays.stream(Dial.values()).collect(Collectors.toMap(dial -> dial, value));
  }

  public double get(Dial dial) {
    return Objects.requireNonNull(dials.get(dial));
  }

  @Override
  public List<Setting> settings() {
    return Arrays.stream(Dial.values())
        .map(dial -> new Setting(dial.key(), dial.start, get(dial), dial.meaning))
        .toList();
  }

  public Knowledge with(Function<Dial, Double> value) {
    return new Knowledge(vehicle, rider, answer, dials(value));
  }
}
