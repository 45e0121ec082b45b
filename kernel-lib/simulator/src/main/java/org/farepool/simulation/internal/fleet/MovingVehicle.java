package org.farepool.simulation.internal.fleet;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.farepool.city.internal.Path;
import org.farepool.simulation.Leg;
import org.farepool.simulation.Stop;
import org.farepool.simulation.Vehicle;
import org.jspecify.annotations.Nullable;

/** A vehicle that drives its route along fastest paths and logs every leg. */
public final class MovingVehicle {
  private static final int NOWHERE = -1;

  public final int number;
  public final String id;
  public final Route route = new Route();

  /** The riders assigned or on board. */
  public final List<Rider> riders = new ArrayList<>();

  public final List<Leg> legs = new ArrayList<>();

  /** The first node where the vehicle can change its plan: the end of the edge it is on. */
  public int node;

  /** When it can leave {@link #node}; never before the present step. */
  public long moment;

  private final Travel travel;
  private final Promises promises;
  private long restingSince;
  private int bookedSeats;
  private int onBoard;
  private int emptyTarget = NOWHERE;
  private @Nullable Path path;
  private int pathIndex;
  private long legStart;

  // The edge that leads to the node.
  private long edgeEnd;
  private long edgeTicks;
  private long edgeMm;

  public MovingVehicle(int number, int node, Travel travel, Promises promises) {
    this.number = number;
    this.id = Integer.toString(number);
    this.node = node;
    this.travel = travel;
    this.promises = promises;
  }

  /** Whether it has no stop to make and nowhere to go. */
  public boolean isResting() {
    return route.size() == 0 && emptyTarget == NOWHERE;
  }

  /** When it last came to a stand with nothing to do. */
  public long restingSince() {
    return restingSince;
  }

  /** The seats that a new trip may take. */
  public int openSeats() {
    return promises.booksSeats ? promises.capacity - bookedSeats : promises.capacity;
  }

  /** Where it will have delivered its last rider, or where it is if it has none. */
  public int lastNode() {
    return route.size() == 0 ? node : route.node(route.size() - 1);
  }

  /** How far it still is from {@link #node}. */
  public long edgeLeftMm(long now) {
    return now >= edgeEnd || edgeTicks == 0 ? 0 : (edgeEnd - now) * edgeMm / edgeTicks;
  }

  /** The length of the way to a stop, from the one before or from {@link #node}. */
  public long legMm(Route stops, int stop) {
    int from = stop == 0 ? node : stops.node(stop - 1);
    long ticks = stops.arrival(stop) - (stop == 0 ? moment : stops.departure(stop - 1));
    return from == stops.node(stop) ? 0 : travel.drivenMm(from, stops.node(stop), ticks);
  }

  /** Drives on until a moment, making each stop that is due by then. */
  public void advance(long now) {
    while (!isResting()) {
      Path leg = path != null ? path : startLeg();
      if (legStart + leg.offset(leg.size() - 1) > now) {
        while (legStart + leg.offset(pathIndex) < now) {
          pathIndex++;
        }
        moveTo(leg);
        return;
      }
      pathIndex = leg.size() - 1;
      moveTo(leg);
      endLeg();
      arrive();
    }
    moment = Math.max(moment, now);
  }

  /** Takes on riders, with the route that was planned for them. */
  public void assign(List<Rider> added, Route planned, long now) {
    endLeg();
    emptyTarget = NOWHERE;
    route.copy(planned, 0);
    for (Rider rider : added) {
      rider.vehicle = number;
      rider.assigned = now;
      rider.deadline = promises.pickupDeadline(now);
      riders.add(rider);
      bookedSeats += rider.seats;
    }
  }

  /** Sends a resting vehicle to a node; it can be given riders on the way. */
  public void reposition(int target) {
    emptyTarget = target;
  }

  /** Delivers the riders, and breaks off any repositioning at the end of the edge. */
  public void finish() {
    if (route.size() > 0) {
      advance(route.end());
    }
    endLeg();
  }

  /** The vehicle as users see it, which later steps do not change. */
  public Vehicle snapshot() {
    return new Vehicle(
        number,
        node,
        travel.clock.exactSeconds(moment),
        promises.capacity,
        stops(route),
        emptyTarget == NOWHERE ? OptionalInt.empty() : OptionalInt.of(emptyTarget));
  }

  /** A route as users see it. */
  public List<Stop> stops(Route of) {
    var stops = new Stop[of.size()];
    for (int i = 0; i < stops.length; i++) {
      stops[i] =
          new Stop(
              of.rider(i).request,
              of.isPickup(i),
              travel.clock.exactSeconds(of.arrival(i)),
              travel.clock.exactSeconds(of.deadline(i)));
    }
    return List.of(stops);
  }

  private Path startLeg() {
    Path leg = travel.byTime.path(node, route.size() > 0 ? route.node(0) : emptyTarget);
    path = leg;
    pathIndex = 0;
    legStart = moment;
    return leg;
  }

  private void moveTo(Path leg) {
    node = leg.node(pathIndex);
    moment = legStart + leg.offset(pathIndex);
    if (pathIndex > 0) {
      edgeEnd = moment;
      edgeTicks = leg.offset(pathIndex) - leg.offset(pathIndex - 1);
      edgeMm = leg.offsetMm(pathIndex) - leg.offsetMm(pathIndex - 1);
    }
  }

  private void endLeg() {
    if (path != null && pathIndex > 0) {
      legs.add(
          new Leg(
              number,
              travel.roads.nodeId(path.node(0)),
              travel.roads.nodeId(node),
              travel.clock.seconds(legStart),
              travel.clock.seconds(moment),
              path.offsetMm(pathIndex) / 1000.0,
              onBoard,
              emptyTarget != NOWHERE));
    }
    path = null;
  }

  /** Makes the next stop, and those that share its boarding time. */
  private void arrive() {
    emptyTarget = NOWHERE;
    long arrival = moment;
    boolean isDue = route.size() > 0;
    while (isDue) {
      Rider rider = route.rider(0);
      moment = route.departure(0);
      if (route.isPickup(0)) {
        rider.pickup = arrival;
        rider.deadline = promises.dropoffDeadline(rider, moment);
        onBoard++;
      } else {
        rider.dropoff = arrival;
        onBoard--;
        riders.remove(rider);
        bookedSeats -= rider.seats;
      }
      route.copy(route, 1);
      isDue = route.size() > 0 && route.arrival(0) < moment;
    }
    restingSince = moment;
  }
}
