package org.farepool.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.farepool.city.internal.Router;
import org.farepool.internal.Interrupts;

/**
 * Lists the feasible trips of a step: single riders first, then larger trips all of whose smaller
 * parts are feasible (Alonso-Mora et al., 2017).
 */
final class TripFinder {
  private final NearbyVehicles nearby;
  private final Router router;
  private final Planner planner;
  private final TripCost cost;
  private final Tally tally;
  private final int capacity;
  private final int maxRiders;
  private final int maxVehicles;
  private final int maxKept;
  private final int maxTried;
  private final Map<Rider, List<Trip>> singles = new HashMap<>();
  private long nowMm = Rider.NEVER;

  TripFinder(
      List<Vehicle> fleet,
      Router router,
      Planner planner,
      TripCost cost,
      int capacity,
      Rules rules,
      Tally tally) {
    this.router = router;
    nearby = new NearbyVehicles(fleet, capacity, rules, router);
    this.planner = planner;
    this.cost = cost;
    this.tally = tally;
    this.capacity = capacity;
    maxRiders = rules.count(Rule.TRIP_RIDERS);
    maxVehicles = rules.count(Rule.MAX_VEHICLES_TRIED);
    maxKept = rules.count(Rule.MAX_VEHICLES_KEPT);
    maxTried = rules.count(Rule.MAX_TRIPS_TRIED);
  }

  /** Every trip among the riders, within the caps. */
  List<Trip> among(List<Rider> riders, long momentMm) {
    if (momentMm != nowMm) {
      nowMm = momentMm;
      singles.clear();
      nearby.update(nowMm);
    }
    List<Trip> trips = new ArrayList<>();
    Map<Vehicle, List<Trip>> byVehicle = new LinkedHashMap<>();
    for (Rider rider : riders) {
      for (Trip single : singles.computeIfAbsent(rider, this::alone)) {
        trips.add(single);
        if (riders.size() > 1 && seats(single.vehicle()) > 1) {
          byVehicle.computeIfAbsent(single.vehicle(), vehicle -> new ArrayList<>()).add(single);
        }
      }
    }
    for (List<Trip> ofVehicle : byVehicle.values()) {
      if (ofVehicle.size() > 1) {
        Interrupts.check();
        pool(ofVehicle, trips);
      }
    }
    return trips;
  }

  private int seats(Vehicle vehicle) {
    return Math.min(maxRiders, capacity - vehicle.riders.size());
  }

  /** The cheapest trips of one rider, cheapest first. */
  private List<Trip> alone(Rider rider) {
    List<Rider> riders = List.of(rider);
    List<Trip> trips = new ArrayList<>();
    tally.vehicleSearches++;
    router.focus(rider.origin, rider.destination);
    nearby.search(rider.origin);
    boolean dropped = false;
    int tried = 0;
    for (Vehicle vehicle = nearby.next(); vehicle != null; vehicle = nearby.next()) {
      rider.hadVehicleInReach = true;
      if (trips.size() == maxKept
          && trips.get(maxKept - 1).cost() <= cost.least(nearby.distanceMm())) {
        dropped = true;
        break;
      }
      if (tried++ == maxVehicles) {
        tally.vehiclesCapped++;
        break;
      }
      if (tryTrip(vehicle, riders, trips)) {
        rider.hadFeasibleTrip = true;
        for (int i = trips.size() - 1;
            i > 0 && trips.get(i).cost() < trips.get(i - 1).cost();
            i--) {
          Collections.swap(trips, i, i - 1);
        }
        if (trips.size() > maxKept) {
          trips.remove(maxKept);
          dropped = true;
        }
      }
    }
    tally.optionsCapped += dropped ? 1 : 0;
    return trips;
  }

  private boolean tryTrip(Vehicle vehicle, List<Rider> riders, List<Trip> trips) {
    boolean feasible = planner.plan(vehicle, riders, nowMm);
    if (feasible) {
      trips.add(new Trip(vehicle, riders, cost.of(vehicle, planner.route, nowMm)));
    }
    return feasible;
  }

  /**
   * Grows one vehicle's trips size by size. A trip is a bit set over the single trips, the most
   * valuable first, and sets are tried in ascending order, so a cap cuts the least valuable.
   */
  private void pool(List<Trip> alone, List<Trip> trips) {
    Vehicle vehicle = alone.get(0).vehicle();
    alone.sort(Comparator.comparingDouble(trip -> -trip.utility()));
    int width = Math.min(alone.size(), Long.SIZE - 1);
    boolean capped = width < alone.size();
    long[] smaller = new long[width];
    Arrays.setAll(smaller, i -> 1L << i);
    for (int size = 2; size <= seats(vehicle) && smaller.length >= size; size++) {
      long[] grown = new long[(int) Math.min(maxTried, (long) smaller.length * width)];
      int feasible = 0;
      int tried = 0;
      for (int last = size - 1; last < width && tried <= maxTried; last++) {
        for (int i = 0; i < smaller.length && smaller[i] < 1L << last; i++) {
          long set = smaller[i] | 1L << last;
          if (hasAllParts(set, smaller)
              && ++tried <= maxTried
              && tryTrip(vehicle, ridersIn(set, alone), trips)) {
            grown[feasible++] = set;
          }
        }
      }
      capped |= tried > maxTried;
      smaller = Arrays.copyOf(grown, feasible);
    }
    if (capped) {
      tally.tripsCapped++;
    }
  }

  private static boolean hasAllParts(long set, long[] smaller) {
    for (long rest = set; rest != 0; rest &= rest - 1) {
      if (Arrays.binarySearch(smaller, set & ~Long.lowestOneBit(rest)) < 0) {
        return false;
      }
    }
    return true;
  }

  private static List<Rider> ridersIn(long set, List<Trip> alone) {
    List<Rider> riders = new ArrayList<>(Long.bitCount(set));
    for (long rest = set; rest != 0; rest &= rest - 1) {
      riders.add(alone.get(Long.numberOfTrailingZeros(rest)).riders().get(0));
    }
    return riders;
  }
}
