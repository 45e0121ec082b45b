package org.farepool.city.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.farepool.Progress;
import org.farepool.city.Coordinates;
import org.farepool.city.Roads;
import org.jgrapht.alg.shortestpath.DijkstraShortestPath;
import org.junit.jupiter.api.Test;

class DistanceIndexTest {
  /** Small whole lengths give many ties, edges of length 0, loops and parallel edges. */
  private static Roads randomRoads(Random random) {
    int nodes = 2 + random.nextInt(60);
    var builder = Roads.builder(Coordinates.METRES);
    for (int i = 0; i < nodes; i++) {
      builder.node("n" + i, i, 0);
    }
    int longest = random.nextBoolean() ? 4 : 1000;
    for (int i = 0; i < 3 * nodes; i++) {
      builder.edge(
          "n" + random.nextInt(nodes), "n" + random.nextInt(nodes), random.nextInt(longest));
    }
    return builder.build();
  }

  @Test
  void distancesPathsAndBoundsAgreeWithJGraphTWhateverIsStored() {
    var random = new Random(1);
    for (int trial = 0; trial < 60; trial++) {
      Roads roads = randomRoads(random);
      DistanceIndex full = roads.index(Progress.silent());
      var partial =
          new Router(new DistanceIndex(full.edges(), random.nextInt(3000), Progress.silent()));
      for (int from = 0; from < roads.nodeCount(); from++) {
        var expected = new DijkstraShortestPath<>(roads.graph()).getPaths(from);
        for (int to = 0; to < roads.nodeCount(); to++) {
          long mm = Math.round(1000 * expected.getWeight(to));
          assertThat(full.distanceMm(from, to)).isEqualTo(mm);
          partial.focus(random.nextInt(roads.nodeCount()), random.nextInt(roads.nodeCount()));
          assertThat(partial.distanceMm(from, to)).isEqualTo(mm);
          assertThat(full.landmarks().lowerBoundMm(from, to)).isLessThanOrEqualTo(mm);
          int[] path = roads.path(from, to);
          assertThat(path).startsWith(from).endsWith(to);
          assertThat(lengthM(roads, path)).isEqualTo(expected.getWeight(to));
          assertThat(partial.path(from, to).nodes()).isEqualTo(path);
        }
      }
    }
  }

  @Test
  void aLargeNetworkAgreesWithJGraphT() {
    var random = new Random(2);
    int nodes = DistanceIndex.LARGE_NETWORK_NODES;
    var builder = Roads.builder(Coordinates.METRES);
    for (int i = 0; i < nodes; i++) {
      builder.node("n" + i, i, 0);
    }
    for (int i = 0; i < nodes; i++) {
      builder.edge("n" + i, "n" + (i + 1) % nodes, random.nextInt(100));
      if (random.nextInt(10) == 0) {
        int other = Math.floorMod(i + random.nextInt(200) - 100, nodes);
        builder.edge("n" + i, "n" + other, random.nextInt(3000));
      }
    }
    Roads roads = builder.build();
    var expected = new DijkstraShortestPath<>(roads.graph()).getPaths(777);
    for (int to = 0; to < nodes; to += 97) {
      assertThat(roads.distanceM(777, to)).isEqualTo(expected.getWeight(to));
    }
    assertThat(lengthM(roads, roads.path(777, 5))).isEqualTo(expected.getWeight(5));
  }

  private static double lengthM(Roads roads, int[] path) {
    var graph = roads.graph();
    double lengthM = 0;
    for (int i = 1; i < path.length; i++) {
      var edges = graph.getAllEdges(path[i - 1], path[i]);
      lengthM += edges.stream().mapToDouble(graph::getEdgeWeight).min().orElseThrow();
    }
    return lengthM;
  }
}
