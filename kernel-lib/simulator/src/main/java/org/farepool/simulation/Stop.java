package org.farepool.simulation;

import org.farepool.city.Request;

/**
 * A stop on a vehicle's route.
 *
 * @param request whose stop it is
 * @param isPickup whether the rider boards or leaves
 * @param arrivalSeconds when the vehicle is planned to get there, in seconds since the first
 *     midnight
 * @param latestSeconds the latest arrival that keeps the promise to the rider; infinite if none
 *     limits it
 */
public record Stop(Request request, boolean isPickup, double arrivalSeconds, double latestSeconds) {
  /** Where it is. */
  public int node() {
    return isPickup ? request.origin() : request.destination();
  }
}
