package org.farepool.simulation;

import java.util.ArrayList;
import java.util.List;
import org.farepool.city.Roads;
import org.farepool.city.internal.Path;
import org.farepool.city.internal.Router;
import org.jspecify.annotations.Nullable;

/** A vehicle that drives its route along shortest paths and logs every leg. */
final class Vehicle {
  private static final int NOWHERE = -1;

  final int number;
  final String id;
  final Route route;

  /** The riders assigned or on board. */
  final List<Rider> riders = new ArrayList<>();

  final List<Leg> legs = new ArrayList<>();

  /** The first node where the vehicle can change its plan: the end of the edge it is on. */
  int node;

  /** When it is at {@link #node}; never before the present step. */
  long momentMm;

  /** When it last came to a stand with nothing to do. */
  long restingSinceMm;

  private final Router router;
  private final Roads roads;
  private final Clock clock;
  private int onBoard;
  private int emptyTarget = NOWHERE;
  private @Nullable Path path;
  private int pathIndex;
  private long legStartMm;

  Vehicle(int number, int node, int capacity, Roads roads, Router router, Clock clock) {
    this.number = number;
    this.id = Integer.toString(number);
    this.node = node;
    this.route = new Route(capacity);
    this.roads = roads;
    this.router = router;
    this.clock = clock;
  }

  boolean isResting() {
    return route.size == 0 && emptyTarget == NOWHERE;
  }

  /** Where it will have delivered its last rider, or where it is if it has none. */
  int lastNode() {
    return route.size == 0 ? node : route.node(route.size - 1);
  }

  /** Drives on until a moment, making each stop that is due by then. */
  void advance(long nowMm) {
    while (!isResting()) {
      Path leg = path != null ? path : startLeg();
      if (legStartMm + leg.offsetMm(leg.size() - 1) > nowMm) {
        while (legStartMm + leg.offsetMm(pathIndex) < nowMm) {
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
    momentMm = Math.max(momentMm, nowMm);
  }

  /** Takes on riders, with the route that was planned for them. */
  void assign(List<Rider> added, Route planned, long nowMm) {
    endLeg();
    emptyTarget = NOWHERE;
    route.copy(planned, 0);
    for (Rider rider : added) {
      rider.vehicle = number;
      rider.assignedMm = nowMm;
      riders.add(rider);
    }
  }

  /** Sends a resting vehicle to a node; it can be given riders on the way. */
  void reposition(int target) {
    emptyTarget = target;
  }

  /** Delivers the riders, and breaks off any repositioning at the end of the edge. */
  void finish() {
    if (route.size > 0) {
      advance(route.endMm());
    }
    endLeg();
  }

  private Path startLeg() {
    Path leg = router.path(node, route.size > 0 ? route.node(0) : emptyTarget);
    path = leg;
    pathIndex = 0;
    legStartMm = momentMm;
    return leg;
  }

  private void moveTo(Path leg) {
    node = leg.node(pathIndex);
    momentMm = legStartMm + leg.offsetMm(pathIndex);
  }

  private void endLeg() {
    if (path != null && pathIndex > 0) {
      legs.add(
          new Leg(
              number,
              roads.nodeId(path.node(0)),
              roads.nodeId(node),
              clock.seconds(legStartMm),
              clock.seconds(momentMm),
              (momentMm - legStartMm) / 1000.0,
              onBoard,
              emptyTarget != NOWHERE));
    }
    path = null;
  }

  private void arrive() {
    restingSinceMm = momentMm;
    if (route.size == 0) {
      emptyTarget = NOWHERE;
      return;
    }
    Rider rider = route.riders[0];
    if (route.isPickup[0]) {
      rider.pickupMm = momentMm;
      onBoard++;
    } else {
      rider.dropoffMm = momentMm;
      onBoard--;
      riders.remove(rider);
    }
    route.copy(route, 1);
  }
}
