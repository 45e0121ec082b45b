package org.farepool.simulation.internal.fleet;

import java.util.ArrayList;
import java.util.List;
import org.farepool.city.internal.Path;
import org.jspecify.annotations.Nullable;

/** A vehicle that drives its route along fastest paths and logs every leg. */
public final class MovingVehicle {
  public static final int NOWHERE = -1;

  /** A fastest path, or its first part, that was driven with the same riders throughout. */
  public record Stretch(
      int from,
      int to,
      long start,
      long end,
      long lengthMm,
      int riders,
      int seats,
      boolean isRepositioning) {}

  public final int number;
  public final String id;
  public final Route route = new Route();

  /** The riders assigned or on board. */
  public final List<Rider> riders = new ArrayList<>();

  public final List<Stretch> driven = new ArrayList<>();

  /** The first node where the vehicle can change its plan: the end of the edge it is on. */
  public int node;

  /** When it can leave {@link #node}; never before the present step. */
  public long moment;

  // Totals so far.
  long drivenMm;
  double pooledDirectSeconds;
  double pooledDetourSeconds;

  private final Promises promises;
  private final Travel travel;
  private long restingSince;
  private int bookedSeats;
  private int onBoard;
  private int seatsOnBoard;
  private int emptyTarget = NOWHERE;
  private @Nullable Path path;
  private int pathIndex;
  private long legStart;

  // The edge that leads to the node.
  private long edgeEnd;
  private long edgeTicks;
  private long edgeMm;

  MovingVehicle(int number, int node, Terms terms) {
    this.number = number;
    this.id = Integer.toString(number);
    this.node = node;
    promises = terms.promises();
    travel = terms.travel();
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
    return promises.capacity() - (promises.booksSeats() ? bookedSeats : 0);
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
    if (path != null && moment > now) {
      return;
    }
    while (!isResting()) {
      Path leg = path != null ? path : startLeg();
      boolean arrives = legStart + leg.offset(leg.size() - 1) <= now;
      int index = arrives ? leg.size() - 1 : pathIndex;
      while (!arrives && legStart + leg.offset(index) < now) {
        index++;
      }
      moveTo(leg, index);
      if (!arrives) {
        return;
      }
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
      rider.deadline = rider.deadlines.pickupBy(now);
      riders.add(rider);
      bookedSeats += rider.seats;
      rider.payIfDue();
    }
  }

  /** Sends a resting vehicle to a node; it can be given riders on the way. */
  public void reposition(int target) {
    emptyTarget = target;
  }

  /** Delivers the riders, and breaks off any repositioning at the end of the edge. */
  void finish() {
    if (route.size() > 0) {
      advance(route.end());
    }
    endLeg();
  }

  /** Where it is repositioning to, or {@link #NOWHERE}. */
  public int target() {
    return emptyTarget;
  }

  private Path startLeg() {
    Path leg = travel.byTime.path(node, route.size() > 0 ? route.node(0) : emptyTarget);
    path = leg;
    pathIndex = 0;
    legStart = moment;
    return leg;
  }

  private void moveTo(Path leg, int index) {
    drivenMm += leg.offsetMm(index) - leg.offsetMm(pathIndex);
    pathIndex = index;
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
      driven.add(
          new Stretch(
              path.node(0),
              node,
              legStart,
              moment,
              path.offsetMm(pathIndex),
              onBoard,
              seatsOnBoard,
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
        rider.deadline = rider.deadlines.dropoffBy(moment);
        onBoard++;
        seatsOnBoard += rider.request.seats();
      } else {
        rider.dropoff = arrival;
        onBoard--;
        seatsOnBoard -= rider.request.seats();
        riders.remove(rider);
        bookedSeats -= rider.seats;
        noteCompany(rider);
        rider.payIfDue();
        if (!rider.isSolo) {
          pooledDirectSeconds += rider.directSeconds();
          pooledDetourSeconds += rider.detourSeconds();
        }
      }
      route.copy(route, 1);
      isDue = route.size() > 0 && route.arrival(0) < moment;
    }
    restingSince = moment;
  }

  /** Two riders have shared if the log shows both on board for some time. */
  private void noteCompany(Rider leaving) {
    for (Rider other : riders) {
      if (other.hasBoarded()
          && travel.clock.seconds(Math.max(other.pickup, leaving.pickup))
              < travel.clock.seconds(leaving.dropoff)) {
        other.hasShared = true;
        leaving.hasShared = true;
      }
    }
  }
}
