package org.farepool.simulation;

import java.util.Optional;
import org.farepool.city.Request;
import org.farepool.city.Roads;

/** A request as a run changes it. Moments are on the run's {@link Clock}. */
final class Rider {
  static final long NEVER = -1;

  final Request request;
  final int origin;
  final int destination;
  final long directMm;
  final long longestRideMm;
  final double fare;

  double discount;
  boolean accepted;
  boolean hadVehicleInReach;
  boolean hadFeasibleTrip;
  int vehicle;
  long assignedMm = NEVER;
  long pickupMm = NEVER;
  long dropoffMm = NEVER;

  Rider(Request request, long directMm, Rules rules) {
    this.request = request;
    this.origin = request.origin();
    this.destination = request.destination();
    this.directMm = directMm;
    this.longestRideMm = (long) (directMm * rules.number(Rule.DETOUR_RATIO));
    this.fare = rules.fare(directMm / 1000.0);
  }

  double price() {
    return (1 - discount) * fare;
  }

  boolean isAssigned() {
    return assignedMm != NEVER;
  }

  /** The row of the log, once the run is over. */
  Ride toRide(Roads roads, Clock clock) {
    var service =
        new Ride.Service(
            vehicle, clock.seconds(assignedMm), clock.seconds(pickupMm), clock.seconds(dropoffMm));
    return new Ride(
        request.id(),
        Math.round(request.timeSeconds() * 1000) / 1000.0,
        roads.nodeId(origin),
        roads.nodeId(destination),
        (double) Math.round(roads.eastM(origin)),
        (double) Math.round(roads.northM(origin)),
        directMm / 1000.0,
        fare,
        discount,
        outcome(),
        isAssigned() ? Optional.of(service) : Optional.empty());
  }

  private Outcome outcome() {
    if (!accepted) {
      return Outcome.DECLINED;
    }
    if (isAssigned()) {
      return Outcome.SERVED;
    }
    if (hadFeasibleTrip) {
      return Outcome.NOT_CHOSEN;
    }
    return hadVehicleInReach ? Outcome.NO_FEASIBLE_ROUTE : Outcome.NO_VEHICLE_IN_REACH;
  }
}
