package org.farepool.simulation.internal.learning;

import java.util.Locale;

/**
 * The few numbers that correct the learned values. Each starts where exact values would need it.
 */
public enum Correction {
  MATCHING_VALUE(1, 0.15, "how much a vehicle's loss of value counts in the matching"),
  MATCHING_HASTE(0, 0.04, "mean fares gained by serving a rider now and not later"),
  PRICE_VALUE(1, 0.15, "how much a vehicle's loss of value counts in a price"),
  PRICE_MARGIN(0, 0.06, "mean fares that a booking must earn beyond its cost"),
  MOVE_MARGIN(0, 0.02, "mean fares that a move must gain beyond its cost");

  public final double start;

  /** How far the search tries it to either side. */
  public final double step;

  public final String meaning;

  Correction(double start, double step, String meaning) {
    this.start = start;
    this.step = step;
    this.meaning = meaning;
  }

  /** The name in a policy's file, such as {@code matching-value}. */
  public String key() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
