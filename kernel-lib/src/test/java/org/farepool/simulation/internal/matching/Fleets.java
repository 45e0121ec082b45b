package org.farepool.simulation.internal.matching;

import java.util.List;
import org.farepool.Progress;
import org.farepool.city.City;
import org.farepool.city.Request;
import org.farepool.city.Roads;
import org.farepool.simulation.Rules;
import org.farepool.simulation.SpeedProfile;
import org.farepool.simulation.internal.Setup;
import org.farepool.simulation.internal.fleet.Fleet;
import org.farepool.simulation.internal.fleet.Rider;
import org.farepool.simulation.internal.fleet.Travel;

/** Fleets for tests of the matching's parts. */
final class Fleets {
  private Fleets() {}

  static Setup setup(int vehicles, int capacity, long seed, Rules rules) {
    return new Setup(vehicles, capacity, seed, rules, SpeedProfile.flat());
  }

  /** Vehicles that stand at random nodes at the time 0. */
  static Fleet at(Roads roads, Setup setup) {
    return new Fleet(
        City.of("town", roads, List.of()), setup, new Travel(roads, setup, 0, Progress.silent()));
  }

  static Rider rider(Fleet fleet, Setup setup, int from, int to, int seats) {
    return new Rider(new Request(from + "-" + to, 0, from, to, seats), fleet.travel, setup.rules());
  }
}
