package org.farepool.simulation;

/** What became of a request. The last three accepted the offer, waited, and left. */
public enum Outcome {
  /** Picked up and delivered. */
  SERVED,
  /** Turned the offer down. */
  DECLINED,
  /** No vehicle with enough free seats ever came within the matching radius. */
  NO_VEHICLE_IN_REACH,
  /** Vehicles came within reach, but each would have broken a promise. */
  NO_FEASIBLE_ROUTE,
  /** A vehicle could have served it, but the matching preferred another use of that vehicle. */
  NOT_CHOSEN;

  /** Whether the rider accepted the offer and was not served. */
  public boolean isAbandoned() {
    return this != SERVED && this != DECLINED;
  }
}
