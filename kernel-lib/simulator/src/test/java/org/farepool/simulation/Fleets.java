package org.farepool.simulation;

import java.util.List;
import org.farepool.Progress;
import org.farepool.city.City;
import org.farepool.city.Request;
import org.farepool.city.Roads;
import org.farepool.simulation.internal.fleet.Fleet;
import org.farepool.simulation.internal.fleet.Rider;
import org.farepool.simulation.internal.matching.Scope;
import org.farepool.simulation.internal.record.Setup;

/** A run's parts, for tests of the matching's inside. */
public final class Fleets {
  private final Setup setup;

  public Fleets(int vehicles, int capacity, long seed, Rules rules, SpeedProfile profile) {
    setup = new Setup(vehicles, capacity, seed, rules, profile);
  }

  public static Fleets setup(int vehicles, int capacity, long seed, Rules rules) {
    return new Fleets(vehicles, capacity, seed, rules, SpeedProfile.flat());
  }

  /** Vehicles that stand at random nodes at the time 0. */
  public static Fleet at(Roads roads, Fleets parts) {
    return parts.setup.newFleet(City.of("town", roads, List.of()), 0, Progress.silent());
  }

  public static Rider rider(Fleet fleet, int from, int to, int seats) {
    return new Rider(new Request(from + "-" + to, 0, from, to, seats), fleet.terms);
  }

  public Scope scope() {
    return setup.scope();
  }
}
