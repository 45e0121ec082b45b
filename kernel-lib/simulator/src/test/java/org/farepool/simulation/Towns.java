package org.farepool.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import org.farepool.choice.AcceptanceCurve;
import org.farepool.city.City;
import org.farepool.city.Coordinates;
import org.farepool.city.Request;
import org.farepool.city.Roads;
import org.farepool.internal.Draws;

/** Small synthetic towns for tests. */
public final class Towns {
  public static final Rules EVERYONE_ACCEPTS = Rules.defaults().with(new AcceptanceCurve(0, 0, 1));

  private Towns() {}

  /** A two-way street with the given gaps between its nodes. */
  public static Roads street(double... gapsM) {
    var builder = Roads.builder(Coordinates.METRES).node("n0", 0, 0);
    double x = 0;
    for (int i = 0; i < gapsM.length; i++) {
      x += gapsM[i];
      String from = "n" + i;
      String to = "n" + (i + 1);
      builder.node(to, x, 0).edge(from, to).edge(to, from);
    }
    return builder.build();
  }

  /** A grid with one-way streets, edges of length 0 and many equal distances. */
  public static Roads grid(Random random, int side) {
    return grid(random, side, null);
  }

  /** The same grid, with a speed drawn for each street if there is a supplier. */
  public static Roads grid(Random random, int side, DoubleSupplier speedMps) {
    var builder = Roads.builder(Coordinates.METRES);
    for (int i = 0; i < side * side; i++) {
      int row = i / side;
      builder.node("n" + i, 500.0 * (i % side), 500.0 * row);
    }
    for (int i = 0; i < side * side; i++) {
      for (int next : new int[] {i % side == side - 1 ? -1 : i + 1, i + side}) {
        if (next >= 0 && next < side * side) {
          double lengthM = random.nextInt(12) == 0 ? 0 : random.nextBoolean() ? 500 : 633.3;
          List<int[]> ways = List.of(new int[] {i, next}, new int[] {next, i});
          for (int[] way : ways.subList(0, random.nextInt(6) > 0 ? 2 : 1)) {
            if (speedMps == null) {
              builder.edge("n" + way[0], "n" + way[1], lengthM);
            } else {
              builder.edge("n" + way[0], "n" + way[1], lengthM, lengthM / speedMps.getAsDouble());
            }
          }
        }
      }
    }
    return builder.build();
  }

  /** A simulation of some requests whose vehicles start at the given nodes, with half off. */
  public static Simulation placed(Roads roads, Rules rules, int[] starts, Request... requests) {
    long seed = 0;
    while (!Arrays.equals(starts, startNodes(seed, starts.length, roads))) {
      seed++;
    }
    return Simulation.of(City.of("town", roads, List.of(requests)))
        .vehicles(starts.length)
        .rules(rules.with(Rule.FLEET_START, "nodes"))
        .policy(Policy.fixed(0.5))
        .seed(seed);
  }

  private static int[] startNodes(long seed, int vehicles, Roads roads) {
    long fleetSeed = Draws.mix(seed, 1);
    return IntStream.range(0, vehicles)
        .map(i -> Draws.index(fleetSeed, i, roads.nodeCount()))
        .toArray();
  }

  public static City random(long seed, int requestCount, double seconds) {
    return random(seed, requestCount, seconds, null);
  }

  public static City random(long seed, int requestCount, double seconds, DoubleSupplier speedMps) {
    var random = new Random(seed);
    Roads roads = grid(random, 10, speedMps);
    List<Request> requests = new ArrayList<>();
    for (int i = 0; i < requestCount; i++) {
      int origin = random.nextInt(roads.nodeCount());
      int destination = (origin + 1 + random.nextInt(roads.nodeCount() - 1)) % roads.nodeCount();
      requests.add(
          new Request("r" + i, 30_000 + seconds * random.nextDouble(), origin, destination));
    }
    return City.of("town", roads, requests);
  }
}
