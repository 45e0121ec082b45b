package org.farepool.city;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.farepool.Progress;
import org.farepool.city.internal.Router;
import org.farepool.simulation.Outcome;
import org.farepool.simulation.Policy;
import org.farepool.simulation.Rules;
import org.farepool.simulation.Simulation;
import org.jgrapht.Graph;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Random networks with stop-only nodes, and with edges that take no time or have no length. */
class SmallWorldsTest {
  private static final double PASSING = 1e6;

  private static Roads world(Random random, boolean withStops) {
    int nodes = 4 + random.nextInt(12);
    RoadsBuilder builder = Roads.builder(Coordinates.METRES);
    for (int node = 0; node < nodes; node++) {
      builder.node("n" + node, random.nextInt(1000), random.nextInt(1000));
      if (withStops && node > 0 && random.nextInt(4) == 0) {
        builder.stopOnly("n" + node);
      }
    }
    for (int edge = 0; edge < 4 * nodes; edge++) {
      builder.edge(
          "n" + random.nextInt(nodes),
          "n" + random.nextInt(nodes),
          150 * random.nextInt(8),
          30 * random.nextInt(3));
    }
    return builder.build();
  }

  /** Floyd and Warshall's times, plus {@link #PASSING} for each stop-only node that is passed. */
  private static double[][] fastest(Roads roads) {
    double[][] seconds = new double[roads.nodeCount()][roads.nodeCount()];
    for (int node = 0; node < seconds.length; node++) {
      Arrays.fill(seconds[node], Double.POSITIVE_INFINITY);
      seconds[node][node] = 0;
    }
    Graph<Integer, Integer> graph = roads.graph();
    for (int edge : graph.edgeSet()) {
      double[] row = seconds[graph.getEdgeSource(edge)];
      int to = graph.getEdgeTarget(edge);
      row[to] = Math.min(row[to], roads.travelSeconds(edge));
    }
    for (int via = 0; via < seconds.length; via++) {
      double toll = roads.isStopOnly(via) ? PASSING : 0;
      for (int from = 0; from < seconds.length; from++) {
        for (int to = 0; to < seconds.length; to++) {
          seconds[from][to] =
              Math.min(seconds[from][to], seconds[from][via] + toll + seconds[via][to]);
        }
      }
    }
    return seconds;
  }

  @Tag("slow")
  @Test
  void fastestPathsAreFastestHaveNoLoopAndPassNoStopOnlyNodeThatTheyCanAvoid() {
    for (int seed = 0; seed < 400; seed++) {
      Roads roads = world(new Random(seed), seed % 2 == 0);
      if (!roads.hasTravelTimes()) {
        continue;
      }
      double[][] seconds = fastest(roads);
      var router = new Router(roads.timeIndex(Progress.silent()));
      for (int from = 0; from < seconds.length; from++) {
        router.focus(from % 3, 1);
        for (int to = 0; to < seconds.length; to++) {
          int[] path = roads.fastestPath(from, to);
          assertThat(path)
              .as("seed %s", seed)
              .startsWith(from)
              .endsWith(to)
              .doesNotHaveDuplicates();
          assertThat(roads.fastestSeconds(from, to))
              .isCloseTo(seconds[from][to] % PASSING, within(0.1));
          assertThat(router.distance(from, to))
              .isEqualTo(router.path(from, to).offset(path.length - 1));
          for (int i = 1; i < path.length; i++) {
            assertThat(roads.graph().containsEdge(path[i - 1], path[i])).isTrue();
          }
          assertThat(IntStream.range(1, path.length - 1).filter(i -> roads.isStopOnly(path[i])))
              .hasSize((int) (seconds[from][to] / PASSING));
        }
      }
    }
  }

  @Tag("slow")
  @Test
  void everyRunPassesItsAudit() {
    long served = 0;
    for (int seed = 0; seed < 400; seed++) {
      var random = new Random(seed);
      Roads roads = world(random, seed % 2 == 0);
      var requests = new ArrayList<Request>();
      for (int id = 0; id < 25; id++) {
        requests.add(
            new Request(
                "r" + id,
                random.nextInt(600),
                random.nextInt(roads.nodeCount()),
                random.nextInt(roads.nodeCount())));
      }
      City city = City.of("world", roads, requests);
      if (city.requests().isEmpty()) {
        continue;
      }
      Rules rules =
          Rules.defaults()
              .with("acceptance-c", 1)
              .with("travel-times", seed % 3 == 0 ? "one-speed" : "network")
              .with("matching", seed % 5 < 2 ? "route" : "pickup");
      rules = seed % 7 < 2 ? rules.with("max-delay-seconds", 400) : rules;
      var run =
          Simulation.of(city)
              .vehicles(1 + random.nextInt(4))
              .capacity(2 + random.nextInt(3))
              .rules(rules)
              .policy(Policy.fixed(0.3))
              .seed(seed)
              .run();
      assertThat(run.audit(city).violations()).as("seed %s", seed).isEmpty();
      served += run.log().stream().filter(ride -> ride.outcome() == Outcome.SERVED).count();
    }
    assertThat(served).isGreaterThan(1000);
  }
}
