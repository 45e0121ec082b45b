package org.farepool.cli;

import java.nio.file.Path;
import org.farepool.city.City;
import org.farepool.simulation.Simulation;
import org.farepool.simulation.SpeedProfile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags of the fleet and of how fast it drives at each hour. */
final class FleetFlags {
  @Option(names = "--vehicles", paramLabel = "N", description = "Size of the fleet (default 100).")
  private int vehicles = 100;

  @Option(names = "--capacity", paramLabel = "C", description = "Seats a vehicle (default 4).")
  private int capacity = 4;

  @Option(
      names = "--speed-profile",
      paramLabel = "FILE",
      description = "A table of hour,factor; every speed is multiplied by its hour's factor.")
  private @Nullable Path speedProfile;

  /** A simulation of this fleet in a city. */
  Simulation on(City city) {
    return Simulation.of(city)
        .vehicles(vehicles)
        .capacity(capacity)
        .speedProfile(speedProfile == null ? SpeedProfile.flat() : SpeedProfile.read(speedProfile));
  }
}
