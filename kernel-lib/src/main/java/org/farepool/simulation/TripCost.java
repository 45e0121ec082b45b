package org.farepool.simulation;

/** What the pricing and the matching charge for giving a vehicle a new route. */
@FunctionalInterface
interface TripCost {
  /** The riders of the planned route who are not yet assigned are the trip. */
  double of(Vehicle vehicle, Route planned, long nowMm);

  /** The paper's cost: the distance driven until each new rider's pickup, at a price per km. */
  static TripCost pickup(double perKm) {
    return (vehicle, planned, nowMm) -> {
      long totalMm = 0;
      for (int stop = 0; stop < planned.size; stop++) {
        if (planned.isPickup[stop] && !planned.riders[stop].isAssigned()) {
          totalMm += planned.momentsMm[stop] - nowMm;
        }
      }
      return perKm * totalMm / 1e6;
    };
  }
}
