package org.farepool.simulation;

/** The paper's cost: the distance driven until each new rider's pickup, at a price per km. */
record PickupCost(double perKm) implements TripCost {
  @Override
  public double of(Vehicle vehicle, Route planned, long nowMm) {
    long totalMm = 0;
    for (int stop = 0; stop < planned.size; stop++) {
      if (planned.isPickup[stop] && !planned.riders[stop].isAssigned()) {
        totalMm += planned.momentsMm[stop] - nowMm;
      }
    }
    return least(totalMm);
  }

  @Override
  public double least(long distanceMm) {
    return perKm * distanceMm / 1e6;
  }
}
