package org.farepool.simulation.internal.matching;

import java.util.List;
import org.farepool.simulation.internal.fleet.Fleet;
import org.farepool.simulation.internal.fleet.MovingVehicle;
import org.farepool.simulation.internal.fleet.Rider;
import org.farepool.simulation.internal.fleet.Route;
import org.jspecify.annotations.Nullable;

/** Plans a trip for a vehicle, and asks the matching what that costs. */
final class Appraiser {
  private final Planner planner;
  private final Fleet fleet;
  private final TripCost cost;

  Appraiser(Fleet fleet, Planner planner, TripCost cost) {
    this.fleet = fleet;
    this.planner = planner;
    this.cost = cost;
  }

  /** The trip, or null if no route keeps the promises. Its cost is infinite if it is forbidden. */
  @Nullable Candidate appraise(MovingVehicle vehicle, List<Rider> riders, long distanceMm) {
    if (!planner.plan(vehicle, riders)) {
      return null;
    }
    Route route = planner.route;
    int first = 0;
    while (!route.isNewPickup(first)) {
      first++;
    }
    long waitTicks = route.arrival(first) - fleet.now();
    return new Candidate(vehicle, riders, cost.of(vehicle, route), distanceMm, waitTicks);
  }

  /** No trip costs less whose riders are this far from the vehicle in all. */
  double least(long distanceMm) {
    double perKm = cost.leastPerKm();
    return Double.isNaN(perKm) ? Double.NEGATIVE_INFINITY : perKm * (distanceMm / 1e6);
  }

  /** Whether a parked vehicle's trips stay as they are from step to step. */
  boolean isSteady() {
    return cost.isSteady();
  }
}
