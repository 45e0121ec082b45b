package org.farepool.simulation;

import java.util.List;
import org.farepool.city.internal.Landmarks;
import org.farepool.city.internal.Router;

/** Orders a vehicle's stops, and tells whether that order keeps every promise. */
final class Planner {
  private static final int DELIVERED = -1;

  /** The route of the last call that succeeded. */
  final Route route;

  private final Router router;
  private final Landmarks landmarks;
  private final Tally tally;
  private final long pickupPromiseMm;
  private final boolean seeksShortest;
  private final long maxOrderSteps;

  // A seat for each rider: the rider's next stop, and by when it must be made.
  private final Rider[] riders;
  private final int[] nextNode;
  private final long[] deadlineMm;
  private final boolean[] isAboard;
  private final long[] boundMm;
  private int seats;

  private final Route trial;
  private long shortestEndMm;
  private long orderStepsLeft;

  Planner(int capacity, Rules rules, Router router, Clock clock, Tally tally) {
    this.router = router;
    this.landmarks = router.landmarks();
    this.tally = tally;
    pickupPromiseMm = clock.spanMm(rules.number(Rule.PICKUP_PROMISE_SECONDS));
    seeksShortest = rules.is(Rule.STOP_ORDER, "shortest");
    maxOrderSteps = rules.count(Rule.MAX_ORDER_STEPS);
    route = new Route(capacity);
    trial = new Route(capacity);
    riders = new Rider[capacity];
    nextNode = new int[capacity];
    deadlineMm = new long[capacity];
    isAboard = new boolean[capacity];
    boundMm = new long[capacity];
  }

  /** Plans for the vehicle's riders and the added ones, as if those were assigned now. */
  boolean plan(Vehicle vehicle, List<Rider> added, long nowMm) {
    seat(vehicle, added, nowMm);
    boolean feasible = goToNearest(vehicle.node, vehicle.momentMm);
    if (!seeksShortest || seats == 1) {
      return feasible;
    }
    shortestEndMm = feasible ? route.endMm() : Long.MAX_VALUE;
    orderStepsLeft = maxOrderSteps;
    int stops = seat(vehicle, added, nowMm);
    tryOrders(vehicle.node, vehicle.momentMm, 0, stops);
    if (orderStepsLeft < 0) {
      tally.ordersCapped++;
    }
    return shortestEndMm != Long.MAX_VALUE;
  }

  /** Fills the seats and returns the number of stops to make. */
  private int seat(Vehicle vehicle, List<Rider> added, long nowMm) {
    int booked = vehicle.riders.size();
    seats = booked + added.size();
    for (int seat = 0; seat < seats; seat++) {
      Rider rider = seat < booked ? vehicle.riders.get(seat) : added.get(seat - booked);
      riders[seat] = rider;
      if (rider.pickupMm != Rider.NEVER) {
        board(seat, rider.pickupMm);
      } else {
        awaitPickup(seat, (seat < booked ? rider.assignedMm : nowMm) + pickupPromiseMm);
      }
    }
    return vehicle.route.size + 2 * added.size();
  }

  private void awaitPickup(int seat, long byMm) {
    isAboard[seat] = false;
    nextNode[seat] = riders[seat].origin;
    deadlineMm[seat] = byMm;
  }

  private void board(int seat, long momentMm) {
    isAboard[seat] = true;
    nextNode[seat] = riders[seat].destination;
    deadlineMm[seat] = momentMm + riders[seat].longestRideMm;
  }

  private void makeStop(int seat, long momentMm, Route into, int stop) {
    into.set(stop, riders[seat], !isAboard[seat], momentMm);
    if (isAboard[seat]) {
      nextNode[seat] = DELIVERED;
    } else {
      board(seat, momentMm);
    }
  }

  /** The paper's rule. Of equally near stops a drop-off goes first, then the earlier rider's. */
  private boolean goToNearest(int node, long momentMm) {
    for (int stop = 0; ; stop++) {
      int nearest = -1;
      for (int seat = 0; seat < seats; seat++) {
        if (nextNode[seat] != DELIVERED) {
          boundMm[seat] = landmarks.lowerBound(node, nextNode[seat]);
          if (momentMm + boundMm[seat] > deadlineMm[seat]) {
            return false;
          }
          nearest = nearest < 0 || boundMm[seat] < boundMm[nearest] ? seat : nearest;
        }
      }
      if (nearest < 0) {
        return true;
      }
      long nearestMm = router.distance(node, nextNode[nearest]);
      for (int seat = 0; seat < seats; seat++) {
        if (seat != nearest && nextNode[seat] != DELIVERED && boundMm[seat] <= nearestMm) {
          long mm = router.distance(node, nextNode[seat]);
          if (mm < nearestMm || (mm == nearestMm && winsTie(seat, nearest))) {
            nearest = seat;
            nearestMm = mm;
          }
        }
      }
      momentMm += nearestMm;
      if (momentMm > deadlineMm[nearest]) {
        return false;
      }
      node = nextNode[nearest];
      makeStop(nearest, momentMm, route, stop);
    }
  }

  private boolean winsTie(int seat, int other) {
    return isAboard[seat] == isAboard[other] ? seat < other : isAboard[seat];
  }

  /** Depth-first search over stop orders, for one that ends before {@link #shortestEndMm}. */
  private void tryOrders(int node, long momentMm, int stop, int stops) {
    if (stop == stops) {
      shortestEndMm = momentMm;
      route.copy(trial, 0);
      return;
    }
    if (--orderStepsLeft < 0) {
      return;
    }
    for (int seat = 0; seat < seats; seat++) {
      if (nextNode[seat] != DELIVERED) {
        long arrivalMm = momentMm + router.distance(node, nextNode[seat]);
        long deliveryMm = arrivalMm + (isAboard[seat] ? 0 : riders[seat].directMm);
        if (arrivalMm > deadlineMm[seat] || deliveryMm >= shortestEndMm) {
          return;
        }
      }
    }
    for (int seat = 0; seat < seats; seat++) {
      int next = nextNode[seat];
      if (next != DELIVERED) {
        boolean wasAboard = isAboard[seat];
        long byMm = deadlineMm[seat];
        long arrivalMm = momentMm + router.distance(node, next);
        if (arrivalMm < shortestEndMm) {
          makeStop(seat, arrivalMm, trial, stop);
          tryOrders(next, arrivalMm, stop + 1, stops);
          nextNode[seat] = next;
          isAboard[seat] = wasAboard;
          deadlineMm[seat] = byMm;
        }
      }
    }
  }
}
