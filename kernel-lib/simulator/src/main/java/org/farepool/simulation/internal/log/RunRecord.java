package org.farepool.simulation.internal.log;

import java.util.List;
import java.util.Map;
import org.farepool.simulation.Leg;
import org.farepool.simulation.Ride;
import org.farepool.simulation.internal.Setup;

/**
 * All that a run leaves behind.
 *
 * @param work the counters of {@link Tally}; a run saved by an earlier release may lack some
 */
public record RunRecord(
    Origin origin,
    Setup setup,
    List<Ride> log,
    List<Leg> legs,
    Map<String, Double> work,
    List<String> warnings) {
  public RunRecord {
    log = List.copyOf(log);
    legs = List.copyOf(legs);
    warnings = List.copyOf(warnings);
  }
}
