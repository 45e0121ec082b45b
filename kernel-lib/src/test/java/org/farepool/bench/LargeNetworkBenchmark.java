package org.farepool.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.farepool.city.City;
import org.farepool.city.Coordinates;
import org.farepool.city.Request;
import org.farepool.city.Roads;
import org.farepool.city.RoadsBuilder;
import org.farepool.simulation.Policy;
import org.farepool.simulation.Run;
import org.farepool.simulation.Simulation;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Builds, indexes and simulates a synthetic grid of 500,000 nodes in 3 GB of heap. */
@State(Scope.Thread)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.SECONDS)
@Warmup(iterations = 0)
@Measurement(iterations = 1)
@Fork(value = 1, jvmArgsAppend = "-Xmx3g")
public class LargeNetworkBenchmark {
  private static final int SIDE = 708;
  private static final double GAP_M = 40;

  /** Streets meet at every third node, much as on real roads. With 1, every node is a crossing. */
  @Param("3")
  public int nodesPerBlock;

  @Benchmark
  public Run simulate() {
    var random = new Random(1);
    Roads roads = grid(random);
    List<Request> requests = new ArrayList<>();
    while (requests.size() < 12_000) {
      int origin = central(roads, random);
      int destination = central(roads, random);
      if (origin != destination) {
        requests.add(
            new Request("r" + requests.size(), 1.2 * requests.size(), origin, destination));
      }
    }
    return Simulation.of(City.of("synthetic grid", roads, requests))
        .vehicles(200)
        .policy(Policy.fixed(0.4))
        .run();
  }

  private Roads grid(Random random) {
    int side = (int) (SIDE * nodesPerBlock / Math.sqrt(2.0 * nodesPerBlock - 1));
    RoadsBuilder builder = Roads.builder(Coordinates.METRES);
    for (int row = 0; row < side; row++) {
      for (int column = 0; column < side; column++) {
        if (row % nodesPerBlock == 0 || column % nodesPerBlock == 0) {
          String id = row + "/" + column;
          builder.node(id, GAP_M * column, GAP_M * row);
          for (String before : List.of((row - 1) + "/" + column, row + "/" + (column - 1))) {
            if (builder.hasNode(before)) {
              double lengthM = GAP_M * (1 + 0.3 * random.nextDouble());
              builder.edge(id, before, lengthM).edge(before, id, lengthM);
            }
          }
        }
      }
    }
    return builder.build();
  }

  private static int central(Roads roads, Random random) {
    return roads.nearestNode(
        -roads.eastOfCentreM(0) + 3500 * random.nextGaussian(),
        -roads.northOfCentreM(0) + 3500 * random.nextGaussian());
  }
}
