package org.farepool.simulation.internal.matching;

import java.util.List;
import java.util.Set;
import org.farepool.city.internal.Router;
import org.farepool.simulation.internal.fleet.Fleet;
import org.farepool.simulation.internal.fleet.MovingVehicle;
import org.farepool.simulation.internal.fleet.Rider;
import org.farepool.simulation.internal.fleet.Route;

/** Orders a vehicle's stops, and tells whether that order keeps every promise. */
final class Planner {
  private static final int DELIVERED = -1;
  private static final long UNDER_WAY = Long.MIN_VALUE;

  /** The route of the last call that succeeded. */
  final Route route = new Route();

  private final Fleet fleet;

  private final Router times;
  private final Set<Cap> reached;
  private final boolean seeksShortest;
  private final long maxOrderSteps;

  // A place for each rider: the rider's next stop, and by when it must be made.
  private Rider[] riders = {};
  private int[] nextNode = {};
  private long[] deadline = {};
  private boolean[] isAboard = {};
  private long[] bound = {};
  private int count;
  private int freeSeats;

  private final Route trial = new Route();
  private long shortestEnd;
  private long orderStepsLeft;

  Planner(Fleet fleet, Scope scope, Set<Cap> reached) {
    this.fleet = fleet;
    this.reached = reached;

    times = fleet.travel.byTime;
    seeksShortest = scope.seeksShortestOrder();
    maxOrderSteps = scope.orderSteps();
  }

  /** Plans for the vehicle's riders and the added ones, as if those were assigned now. */
  boolean plan(MovingVehicle vehicle, List<Rider> added) {
    if (!load(vehicle, added)) {
      return false;
    }
    boolean feasible = goToNearest(vehicle.node, vehicle.moment);
    if (!seeksShortest || count == 1) {
      return feasible;
    }
    shortestEnd = feasible ? route.end() : Long.MAX_VALUE;
    orderStepsLeft = maxOrderSteps;
    var unused = load(vehicle, added);
    tryOrders(vehicle.node, UNDER_WAY, vehicle.moment, 0, vehicle.route.size() + 2 * added.size());
    if (orderStepsLeft < 0) {
      reached.add(Cap.STOP_ORDERS);
    }
    return shortestEnd != Long.MAX_VALUE;
  }

  /** Gives each rider a place, and tells whether the vehicle has seats for the added ones. */
  private boolean load(MovingVehicle vehicle, List<Rider> added) {
    int booked = vehicle.riders.size();
    count = booked + added.size();
    if (count > riders.length) {
      riders = new Rider[2 * count];
      nextNode = new int[2 * count];
      deadline = new long[2 * count];
      isAboard = new boolean[2 * count];
      bound = new long[2 * count];
    }
    freeSeats = fleet.promises.capacity();
    long openSeats = vehicle.openSeats();

    for (int i = 0; i < count; i++) {
      Rider rider = i < booked ? vehicle.riders.get(i) : added.get(i - booked);
      riders[i] = rider;
      isAboard[i] = rider.hasBoarded();
      nextNode[i] = isAboard[i] ? rider.destination : rider.origin;
      deadline[i] = i < booked ? rider.deadline : rider.deadlines.pickupBy(fleet.now());
      freeSeats -= isAboard[i] ? rider.seats : 0;
      openSeats -= i < booked ? 0 : rider.seats;
    }
    return openSeats >= 0;
  }

  private boolean isAllowed(int i) {
    return nextNode[i] != DELIVERED && (isAboard[i] || riders[i].seats <= freeSeats);
  }

  /** When a stop is reached after some ticks of driving. One at the same node is shared. */
  private long arrival(int i, int node, long arrived, long departure, long ticks) {
    return nextNode[i] == node && arrived != UNDER_WAY ? arrived : departure + ticks;
  }

  /** Makes a rider's next stop, and gives the departure from it. */
  private long makeStop(int i, long arrival, Route into, int stop) {
    long departure = fleet.travel.departure(arrival);
    Rider rider = riders[i];
    into.set(stop, rider, !isAboard[i], arrival, departure, deadline[i]);
    if (isAboard[i]) {
      nextNode[i] = DELIVERED;
      freeSeats += rider.seats;
    } else {
      isAboard[i] = true;
      nextNode[i] = rider.destination;
      deadline[i] = rider.deadlines.dropoffBy(departure);
      freeSeats -= rider.seats;
    }
    return departure;
  }

  /** The paper's rule. Of equally near stops a drop-off goes first, then the earlier rider's. */
  private boolean goToNearest(int node, long departure) {
    long arrived = UNDER_WAY;
    for (int stop = 0; ; stop++) {
      int nearest = -1;
      for (int i = 0; i < count; i++) {
        if (nextNode[i] != DELIVERED) {
          bound[i] = times.lowerBound(node, nextNode[i]);
          if (arrival(i, node, arrived, departure, bound[i]) > deadline[i]) {
            return false;
          }
          nearest = isAllowed(i) && (nearest < 0 || bound[i] < bound[nearest]) ? i : nearest;
        }
      }
      if (nearest < 0) {
        return true;
      }
      long nearestTicks = times.distance(node, nextNode[nearest]);
      for (int i = 0; i < count; i++) {
        if (i != nearest && isAllowed(i) && bound[i] <= nearestTicks) {
          long ticks = times.distance(node, nextNode[i]);
          if (ticks < nearestTicks || (ticks == nearestTicks && winsTie(i, nearest))) {
            nearest = i;
            nearestTicks = ticks;
          }
        }
      }
      arrived = arrival(nearest, node, arrived, departure, nearestTicks);
      if (arrived > deadline[nearest]) {
        return false;
      }
      node = nextNode[nearest];
      departure = makeStop(nearest, arrived, route, stop);
    }
  }

  private boolean winsTie(int i, int other) {
    return isAboard[i] == isAboard[other] ? i < other : isAboard[i];
  }

  /** Depth-first search over stop orders, for one that ends before {@link #shortestEnd}. */
  private void tryOrders(int node, long arrived, long departure, int stop, int stops) {
    if (stop == stops) {
      if (departure < shortestEnd) {
        shortestEnd = departure;
        route.copy(trial, 0);
      }
      return;
    }
    if (--orderStepsLeft < 0) {
      return;
    }
    for (int i = 0; i < count; i++) {
      if (nextNode[i] != DELIVERED) {
        long arrival = arrival(i, node, arrived, departure, times.distance(node, nextNode[i]));
        long delivery = arrival + (isAboard[i] ? 0 : riders[i].directTicks);
        if (arrival > deadline[i] || delivery >= shortestEnd) {
          return;
        }
      }
    }
    for (int i = 0; i < count; i++) {
      if (isAllowed(i)) {
        int next = nextNode[i];
        long arrival = arrival(i, node, arrived, departure, times.distance(node, next));
        if (arrival < shortestEnd) {
          boolean wasAboard = isAboard[i];
          long wasDeadline = deadline[i];
          int wereFree = freeSeats;
          tryOrders(next, arrival, makeStop(i, arrival, trial, stop), stop + 1, stops);
          nextNode[i] = next;
          isAboard[i] = wasAboard;
          deadline[i] = wasDeadline;
          freeSeats = wereFree;
        }
      }
    }
  }
}
