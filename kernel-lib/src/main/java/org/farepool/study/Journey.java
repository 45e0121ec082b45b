package org.farepool.study;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.farepool.simulation.Ride;

/**
 * A served rider's time on board.
 *
 * @param poolingSize how many others were on board with them for some time
 * @param poolingM how far they rode with anyone else on board
 */
record Journey(Ride ride, Ride.Service service, double riddenM, int poolingSize, double poolingM) {
  /**
   * The journeys of a log, by vehicle and pickup time. A vehicle with riders never stands, so time
   * on board gives distance.
   */
  static List<Journey> of(List<Ride> log, double speedMps) {
    Map<Integer, List<Ride>> byVehicle = new TreeMap<>();
    for (Ride ride : log) {
      ride.service()
          .ifPresent(s -> byVehicle.computeIfAbsent(s.vehicle(), v -> new ArrayList<>()).add(ride));
    }
    var journeys = new ArrayList<Journey>();
    for (List<Ride> rides : byVehicle.values()) {
      rides.sort(Comparator.comparingDouble(ride -> ride.service().orElseThrow().pickupSeconds()));
      rides.forEach(ride -> journeys.add(among(rides, ride, speedMps)));
    }
    return List.copyOf(journeys);
  }

  private static Journey among(List<Ride> byPickup, Ride ride, double speedMps) {
    Ride.Service own = ride.service().orElseThrow();
    int others = 0;
    double sharedSeconds = 0;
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
        sharedSeconds += Math.max(0, until - Math.max(from, countedUntil));
        countedUntil = Math.max(countedUntil, until);
      }
    }
    double riddenM = (own.dropoffSeconds() - own.pickupSeconds()) * speedMps;
    return new Journey(ride, own, riddenM, others, sharedSeconds * speedMps);
  }

  double waitSeconds() {
    return service.pickupSeconds() - ride.requestSeconds();
  }

  /** At least 1: the log's rounded times can make a direct ride look millimetres short. */
  double detourRatio() {
    return ride.directM() > 0 ? Math.max(1, riddenM / ride.directM()) : 1;
  }
}
