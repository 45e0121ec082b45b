package org.farepool.simulation.internal.fleet;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.farepool.city.Request;
import org.farepool.city.Roads;
import org.farepool.simulation.Outcome;
import org.farepool.simulation.Ride;
import org.farepool.simulation.Rules;

/** A request as a run changes it. Moments are on the run's {@link Clock}. */
public final class Rider {
  public static final long NEVER = -1;

  public final Request request;
  public final int origin;
  public final int destination;
  public final int seats;
  public final long directMm;
  public final long directTicks;
  public final double fare;

  /** The trip of this rider alone. */
  public final List<Rider> alone = List.of(this);

  public double discount;
  public boolean isUnservableOffer;
  public boolean accepted;
  public boolean hadVehicleInReach;
  public boolean hadFeasibleTrip;

  /** What was promised: the latest pickup once assigned, and the latest drop-off once on board. */
  public long deadline;

  int vehicle;
  long assigned = NEVER;
  long pickup = NEVER;
  long dropoff = NEVER;

  public Rider(Request request, Travel travel, Rules rules) {
    this.request = request;
    origin = request.origin();
    destination = request.destination();
    seats = request.seats();
    directMm = travel.byLength.distance(origin, destination);
    directTicks = travel.byTime.distance(origin, destination);
    fare = rules.fare(directMm / 1000.0);
  }

  public static List<Request> requests(List<Rider> riders) {
    var requests = new Request[riders.size()];
    Arrays.setAll(requests, i -> riders.get(i).request);
    return List.of(requests);
  }

  public double price() {
    return (1 - discount) * fare;
  }

  public boolean isAssigned() {
    return assigned != NEVER;
  }

  public boolean hasBoarded() {
    return pickup != NEVER;
  }

  /** The row of the log, once the run is over. */
  public Ride toRide(Travel travel) {
    Roads roads = travel.roads;
    Clock clock = travel.clock;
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
        isAssigned()
            ? Optional.of(
                new Ride.Service(
                    vehicle,
                    clock.seconds(assigned),
                    clock.seconds(pickup),
                    clock.seconds(dropoff)))
            : Optional.empty(),
        seats,
        isUnservableOffer);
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
