package org.farepool.simulation;

import java.util.Set;
import org.farepool.simulation.internal.fleet.Demand;
import org.farepool.simulation.internal.fleet.Fleet;
import org.farepool.simulation.internal.matching.Dispatcher;
import org.farepool.simulation.internal.matching.Tally;
import org.farepool.simulation.internal.matching.TripCost;
import org.farepool.simulation.internal.record.Setup;

/**
 * The moving parts of one run, which an {@link Episode} drives and a {@link Market} shows.
 *
 * @param cost what the dispatcher asks about each trip
 * @param sellsSolo whether any rider may choose a solo ride
 * @param ignored the rules in force that the prices have ignored so far
 */
record World(
    Setup setup,
    Fleet fleet,
    Demand demand,
    Dispatcher dispatcher,
    TripCost cost,
    Tally tally,
    Belief belief,
    boolean sellsSolo,
    Set<Rule> ignored) {
  Questions questions() {
    return new Questions(fleet, dispatcher, setup.number(Rule.SOLO_SHARE));
  }
}
