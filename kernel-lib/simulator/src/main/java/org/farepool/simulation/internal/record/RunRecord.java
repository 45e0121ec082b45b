package org.farepool.simulation.internal.record;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.farepool.simulation.Leg;
import org.farepool.simulation.Ride;

/**
 * All that a run leaves behind.
 *
 * @param meanDetourSeconds over the served riders; it needs the roads, so it is kept, and NaN for a
 *     run that was saved without it
 * @param work the counters of {@link Tally}; a run saved by an earlier release may lack some
 */
public record RunRecord(
    Origin origin,
    Setup setup,
    List<Ride> log,
    List<Leg> legs,
    double meanDetourSeconds,
    Map<String, Double> work,
    List<String> warnings) {
  public RunRecord {
    log = List.copyOf(log);
    legs = List.copyOf(legs);
    warnings = List.copyOf(warnings);
  }

  /** The ids of the requests that had another on board for some time. */
  public Set<String> sharers() {
    Map<Integer, List<Ride>> byVehicle = new HashMap<>();
    for (Ride ride : log) {
      Ride.Service own = ride.service().orElse(null);
      if (own != null && own.pickupSeconds() < own.dropoffSeconds()) {
        byVehicle.computeIfAbsent(own.vehicle(), vehicle -> new ArrayList<>()).add(ride);
      }
    }
    Set<String> sharers = new HashSet<>();
    for (List<Ride> rides : byVehicle.values()) {
      rides.sort(Comparator.comparingDouble(ride -> ride.service().orElseThrow().pickupSeconds()));
      Ride lastToLeave = rides.get(0);
      for (Ride ride : rides.subList(1, rides.size())) {
        Ride.Service own = ride.service().orElseThrow();
        double leaves = lastToLeave.service().orElseThrow().dropoffSeconds();
        if (own.pickupSeconds() < leaves) {
          sharers.add(ride.id());
          sharers.add(lastToLeave.id());
        }
        lastToLeave = own.dropoffSeconds() > leaves ? ride : lastToLeave;
      }
    }
    return sharers;
  }
}
