package org.farepool.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.farepool.city.City;
import org.farepool.internal.Numbers;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class BundledCitiesTest {
  /** Any change to a cost, a charge or a cap moves these. Repin them only for a reason. */
  @Test
  @Tag("slow")
  void resultsOnTheBundledCitiesArePinned() {
    Map<String, String> results = new TreeMap<>();
    for (String name : List.of("chengdu-like", "shanghai-like")) {
      Simulation simulation = Simulation.of(City.named(name));
      for (String policy : List.of("fixed:0.35", "rgds", "lookahead")) {
        Run run = simulation.policy(Policy.named(policy)).run();
        results.put(
            name + " " + policy,
            Numbers.fixed(run.revenuePerVehicle(), 2)
                + " "
                + Numbers.fixed(run.abandonedShare(), 3));
      }
    }
    assertThat(results)
        .isEqualTo(
            Map.of(
                "chengdu-like fixed:0.35",
                "359.81 0.333",
                "chengdu-like lookahead",
                "384.20 0.232",
                "chengdu-like rgds",
                "335.99 0.183",
                "shanghai-like fixed:0.35",
                "339.03 0.360",
                "shanghai-like lookahead",
                "363.61 0.264",
                "shanghai-like rgds",
                "328.52 0.202"));
  }
}
