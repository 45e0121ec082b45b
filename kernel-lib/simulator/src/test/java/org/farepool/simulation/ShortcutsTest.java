package org.farepool.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.farepool.Progress;
import org.farepool.city.City;
import org.farepool.city.Coordinates;
import org.farepool.city.Request;
import org.farepool.city.Roads;
import org.farepool.city.internal.Router;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Roads that have served many requests get a table, and with it other ways to find vehicles. */
class ShortcutsTest {
  private static final int SIDE = 12;

  @Tag("slow")
  @Test
  void aRunIsTheSameWithAndWithoutATableOfDistances() {
    var random = new Random(1);
    for (int trial = 0; trial < 40; trial++) {
      City city = town(random);
      Rules rules =
          Rules.defaults()
              .with(Rule.MATCHING_RADIUS_M, 500 + random.nextInt(2000))
              .with(Rule.MAX_VEHICLES_TRIED, 1 + random.nextInt(8))
              .with(Rule.MAX_VEHICLES_KEPT, 1 + random.nextInt(4))
              .with(Rule.PICKUP_PROMISE_SECONDS, 30 + random.nextInt(300))
              .with(Rule.TRAVEL_TIMES, random.nextBoolean() ? "network" : "one-speed")
              .with(Rule.SOLO_SHARE, random.nextInt(2) * 0.3)
              .with(Rule.STOP_ORDER, random.nextInt(4) == 0 ? "shortest" : "nearest");
      Simulation simulation =
          Simulation.of(city)
              .rules(rules)
              .vehicles(15 + random.nextInt(100))
              .policy(List.of("lookahead", "fixed:0.6", "two-price:0.5,0.2").get(trial % 3));
      Run plain = simulation.run();
      var index = city.roads().index(Progress.silent());
      assertThat(new Router(index).hasTable()).isFalse();
      assertThat(new Router(index, 10_000).hasTable()).isTrue();
      assertThat(new Router(city.roads().timeIndex(Progress.silent()), 10_000).hasTable()).isTrue();
      Run tabled = simulation.run();
      assertThat(tabled.log()).isEqualTo(plain.log());
      assertThat(tabled.legs()).isEqualTo(plain.legs());
      assertThat(repeatable(tabled)).isEqualTo(repeatable(plain));
    }
  }

  private static Map<String, Double> repeatable(Run run) {
    Map<String, Double> figures = new HashMap<>(run.figures());
    figures.keySet().removeIf(name -> name.startsWith("decision"));
    return figures;
  }

  /** A grid whose blocks have a few lengths, so that some paths tie and others do not. */
  private static City town(Random random) {
    var builder = Roads.builder(Coordinates.METRES);
    for (int node = 0; node < SIDE * SIDE; node++) {
      builder.node("n" + node, 200 * (node % SIDE), 200 * Math.floorDiv(node, SIDE));
      for (int other : new int[] {node % SIDE == 0 ? -1 : node - 1, node - SIDE}) {
        if (other >= 0) {
          builder.edge(
              "n" + node, "n" + other, 200 + 25 * random.nextInt(8), 10 + random.nextInt(40));
          builder.edge(
              "n" + other, "n" + node, 200 + 25 * random.nextInt(8), 10 + random.nextInt(40));
        }
      }
    }
    List<Request> requests = new ArrayList<>();
    for (int i = 0; i < 400; i++) {
      requests.add(
          new Request("r" + i, 3 * i, random.nextInt(SIDE * SIDE), random.nextInt(SIDE * SIDE)));
    }
    return City.of("town", builder.build(), requests);
  }
}
