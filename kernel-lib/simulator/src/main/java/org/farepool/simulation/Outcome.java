package org.farepool.simulation;

/** What became of a request. */
public enum Outcome {
  /** Picked up and delivered. */
  SERVED,
  /** Turned down all that was offered. */
  DECLINED,
  /** Abandoned: no vehicle with enough free seats ever came within the matching radius. */
  NO_VEHICLE_IN_REACH,
  /** Abandoned: vehicles came within reach, but each would have broken a promise. */
  NO_FEASIBLE_ROUTE,
  /** Abandoned: a vehicle could have served it, but the matching preferred another use of it. */
  NOT_CHOSEN,
  /** Abandoned: the party needs more seats than a vehicle has. */
  PARTY_TOO_LARGE,
  /** The policy offered nothing. */
  NOT_OFFERED;

  /** Whether the rider booked a ride, and was then served or abandoned. */
  public boolean isAccepted() {
    return this == SERVED || isAbandoned();
  }

  /** Whether the rider booked a ride and was not served. */
  public boolean isAbandoned() {
    return switch (this) {
      case NO_VEHICLE_IN_REACH, NO_FEASIBLE_ROUTE, NOT_CHOSEN, PARTY_TOO_LARGE -> true;
      case SERVED, DECLINED, NOT_OFFERED -> false;
    };
  }
}
