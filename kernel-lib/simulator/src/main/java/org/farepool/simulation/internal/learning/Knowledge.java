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
public record Knowledge(
    Network vehicle, Network rider, Network answer, Map<Correction, Double> corrections)
    implements Learning {

  /** The chance of being served. */
  public static final int SERVED = 0;

  // The output 1 is not used. It keeps its place, so that saved networks keep their shape.

  /** If served: the value that the vehicle loses. */
  public static final int LOSS = 2;

  /** If served: the distance added to the route, in mean trips. */
  public static final int DRIVE = 3;

  public Knowledge {
    corrections = Collections.unmodifiableMap(new EnumMap<>(corrections));
  }

  /** No knowledge at all. */
  public static Knowledge blank(long seed) {
    return new Knowledge(
        Network.blank(Draws.mix(seed, 0), 0, Inputs.OF_VEHICLE, 64, 32, 1),
        Network.blank(Draws.mix(seed, 1), 2, Inputs.OF_RIDER, 48, 32, 4),
        Network.blank(Draws.mix(seed, 2), 2, Inputs.OF_ANSWER, 32, 2),
        corrections(correction -> correction.start));
  }

  public static Map<Correction, Double> corrections(Function<Correction, Double> value) {
    return Arrays.stream(Correction.values())
        .collect(Collectors.toMap(correction -> correction, value));
  }

  public double get(Correction correction) {
    return Objects.requireNonNull(corrections.get(correction));
  }

  @Override
  public List<Setting> settings() {
    return Arrays.stream(Correction.values())
        .map(
            correction ->
                new Setting(
                    correction.key(), correction.start, get(correction), correction.meaning))
        .toList();
  }

  public Knowledge with(Function<Correction, Double> value) {
    return new Knowledge(vehicle, rider, answer, corrections(value));
  }
}
