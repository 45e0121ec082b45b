package org.farepool.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.farepool.choice.AcceptanceCurve;
import org.farepool.city.City;
import org.farepool.city.Coordinates;
import org.farepool.city.Request;
import org.farepool.city.Roads;

/** Small synthetic towns for tests. */
final class Towns {
  static final Rules EVERYONE_ACCEPTS = Rules.defaults().with(new AcceptanceCurve(0, 0, 1));

  private Towns() {}

  /** A two-way street with the given gaps between its nodes. */
  static Roads street(double... gapsM) {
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
  static Roads grid(Random random, int side) {
    var builder = Roads.builder(Coordinates.METRES);
    for (int i = 0; i < side * side; i++) {
      int row = i / side;
      builder.node("n" + i, 500.0 * (i % side), 500.0 * row);
    }
    for (int i = 0; i < side * side; i++) {
      for (int next : new int[] {i % side == side - 1 ? -1 : i + 1, i + side}) {
        if (next >= 0 && next < side * side) {
          double lengthM = random.nextInt(12) == 0 ? 0 : random.nextBoolean() ? 500 : 633.3;
          builder.edge("n" + i, "n" + next, lengthM);
          if (random.nextInt(6) > 0) {
            builder.edge("n" + next, "n" + i, lengthM);
          }
        }
      }
    }
    return builder.build();
  }

  static City random(long seed, int requestCount, double seconds) {
    var random = new Random(seed);
    Roads roads = grid(random, 10);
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
