package org.farepool.simulation;

import org.farepool.Progress;
import org.farepool.city.City;
import org.farepool.simulation.internal.Setup;
import org.farepool.simulation.internal.fleet.Demand;
import org.farepool.simulation.internal.fleet.Fleet;
import org.farepool.simulation.internal.fleet.Travel;
import org.farepool.simulation.internal.log.Tally;
import org.farepool.simulation.internal.matching.Dispatcher;

/** The moving parts of one run, which an {@link Episode} drives and a {@link Market} shows. */
record World(
    Setup setup,
    Fleet fleet,
    Demand demand,
    Dispatcher dispatcher,
    Strategy strategy,
    Tally tally) {
  static World of(City city, Setup setup, Recipe policy, Progress progress) {
    var demand = new Demand(city.requests(), setup);
    double startSeconds =
        demand.hasMore()
            ? setup.number(Rule.STEP_SECONDS) * (double) demand.stepOfNextRequest()
            : 0;
    var fleet = new Fleet(city, setup, new Travel(city.roads(), setup, startSeconds, progress));
    var strategy = new Strategy(fleet, setup, policy);
    return new World(
        setup, fleet, demand, new Dispatcher(fleet, setup, strategy), strategy, new Tally());
  }
}
