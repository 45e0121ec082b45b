package org.farepool.pricing.internal.relaxation;

/** A relaxed program for one part of a step, once it has been solved. */
public interface Solution {
  /** Whether it reached its tolerance within the work allowed. */
  boolean converged();

  /** The optimal objective, or a value above it. */
  double objective();

  /** How many pivots or passes it took. */
  long iterations();

  /** Writes, for each new request, the lowest discount that supports its served share. */
  void writeDiscounts(double[] stepDiscounts);
}
