package org.farepool.simulation;

import java.util.List;

/** Riders whom one vehicle can take on together, and what the matching is charged for that. */
record Trip(Vehicle vehicle, List<Rider> riders, double cost) {
  double utility() {
    double utility = -cost;
    for (Rider rider : riders) {
      utility += rider.price();
    }
    return utility;
  }
}
