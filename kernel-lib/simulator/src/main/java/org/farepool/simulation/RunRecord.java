package org.farepool.simulation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * All that a run leaves behind.
 *
 * @param meanDetourSeconds over the served riders; it needs the roads, so it is kept, and NaN for a
 *     run that was saved without it
 * @param work the counters of {@link Tally}; a run saved by an earlier release may lack some
 */
record RunRecord(
    Origin origin,
    Setup setup,
    List<Ride> log,
    List<Leg> legs,
    double meanDetourSeconds,
    Map<String, Double> work,
    List<String> warnings) {
  RunRecord {
    log = List.copyOf(log);
    legs = List.copyOf(legs);
    warnings = List.copyOf(warnings);
  }

  /** The ids of the requests that had another on board for some time. */
  Set<String> sharers() {
    List<Ride> served = new ArrayList<>(log);
    served.removeIf(
        ride -> ride.service().filter(s -> s.pickupSeconds() < s.dropoffSeconds()).isEmpty());
    served.sort(Comparator.comparingDouble(ride -> ride.service().orElseThrow().pickupSeconds()));
    Set<String> sharers = new HashSet<>();
    Map<Integer, Ride> lastToLeave = new HashMap<>();
    for (Ride ride : served) {
      Ride.Service own = ride.service().orElseThrow();
      Ride other = lastToLeave.get(own.vehicle());
      double leaves =
          other == null ? Double.NEGATIVE_INFINITY : other.service().orElseThrow().dropoffSeconds();
      if (other != null && own.pickupSeconds() < leaves) {
        sharers.add(ride.id());
        sharers.add(other.id());
      }
      if (own.dropoffSeconds() > leaves) {
        lastToLeave.put(own.vehicle(), ride);
      }
    }
    return sharers;
  }
}
