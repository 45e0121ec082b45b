package org.farepool.study.internal.log;

import static java.util.stream.Collectors.groupingBy;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.farepool.simulation.Leg;
import org.farepool.simulation.Ride;

/**
 * A served rider's time on board.
 *
 * @param poolingSize how many others were on board with them for some time
 * @param poolingM how far they rode with anyone else on board
 */
public record Journey(
    Ride ride, Ride.Service service, double riddenM, int poolingSize, double poolingM) {
  /** The journeys of a log, by vehicle and pickup time, with distances from the legs driven. */
  public static List<Journey> of(List<Ride> log, List<Leg> legs) {
    Map<Integer, List<Ride>> byVehicle = new TreeMap<>();
    for (Ride ride : log) {
      ride.service()
          .ifPresent(s -> byVehicle.computeIfAbsent(s.vehicle(), v -> new ArrayList<>()).add(ride));
    }
    var journeys = new ArrayList<Journey>();
    var driven = legs.stream().collect(groupingBy(Leg::vehicle));
    for (Map.Entry<Integer, List<Ride>> vehicle : byVehicle.entrySet()) {
      var odometer = new Odometer(driven.getOrDefault(vehicle.getKey(), List.of()));
      List<Ride> rides = vehicle.getValue();
      rides.sort(Comparator.comparingDouble(ride -> ride.service().orElseThrow().pickupSeconds()));
      rides.forEach(ride -> journeys.add(among(rides, ride, odometer)));
    }
    return List.copyOf(journeys);
  }

  private static Journey among(List<Ride> byPickup, Ride ride, Odometer odometer) {
    Ride.Service own = ride.service().orElseThrow();
    int others = 0;
    double sharedM = 0;
    double countedUntil = own.pickupSeconds();
    for (Ride other : byPickup) {
      Ride.Service theirs = other.service().orElseThrow();
      if (theirs.pickupSeconds() >= own.dropoffSeconds()) {
        break;
      }
      double from = Math.max(own.pickupSeconds(), theirs.pickupSeconds());
      double until = Math.min(own.dropoffSeconds(), theirs.dropoffSeconds());
      if (until > from && !other.id().equals(ride.id())) {
        others++;
        sharedM += Math.max(0, odometer.metresBetween(Math.max(from, countedUntil), until));
        countedUntil = Math.max(countedUntil, until);
      }
    }
    double riddenM = odometer.metresBetween(own.pickupSeconds(), own.dropoffSeconds());
    return new Journey(ride, own, riddenM, others, sharedM);
  }

  /** From request to pickup. */
  public double waitSeconds() {
    return service.pickupSeconds() - ride.requestSeconds();
  }

  /** At least 1: the log's rounded times can make a direct ride look millimetres short. */
  public double detourRatio() {
    return ride.directM() > 0 ? Math.max(1, riddenM / ride.directM()) : 1;
  }
}
