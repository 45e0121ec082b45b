package org.farepool.simulation;

/** What the pricing and the matching charge for giving a vehicle a new route. */
interface TripCost {
  /** The riders of the planned route who are not yet assigned are the trip. */
  double of(Vehicle vehicle, Route planned, long nowMm);

  /** No trip costs less with a vehicle that is this far from the rider. */
  default double least(long distanceMm) {
    return Double.NEGATIVE_INFINITY;
  }
}
