package org.farepool.pricing;

import java.util.List;

/**
 * One point that a method valued on its way.
 *
 * @param discounts the discounts tried, in the order of the step's new requests
 * @param utility their expected utility as the method saw it
 * @param accepted whether the method moved there; the start counts as accepted
 */
public record Iteration(List<Double> discounts, double utility, boolean accepted) {
  /** Copies the discounts. */
  public Iteration {
    discounts = List.copyOf(discounts);
  }
}
