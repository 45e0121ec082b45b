package org.farepool.simulation.internal.matching;

import java.util.List;
import org.farepool.simulation.internal.fleet.MovingVehicle;
import org.farepool.simulation.internal.fleet.Rider;

/**
 * Riders whom one vehicle can take on together, and what the matching is charged for that.
 *
 * @param distanceMm how far by road the riders are from the vehicle, added up
 * @param waitTicks how long it is until the first of them is picked up
 */
record Candidate(
    MovingVehicle vehicle, List<Rider> riders, double cost, long distanceMm, long waitTicks) {
  boolean isSolo() {
    return riders.get(0).isSolo;
  }

  boolean isAllowed() {
    return cost < Double.POSITIVE_INFINITY;
  }

  /** The riders' prices, and a bonus for each of them, less the cost. */
  double utility(double bonus) {
    double utility = -cost;
    for (Rider rider : riders) {
      utility += rider.price() + bonus;
    }
    return utility;
  }
}
