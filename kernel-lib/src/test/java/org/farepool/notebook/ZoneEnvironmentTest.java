package org.farepool.notebook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.farepool.city.City;
import org.farepool.city.Coordinates;
import org.farepool.city.Request;
import org.farepool.city.Roads;
import org.farepool.simulation.Policy;
import org.farepool.simulation.Rules;
import org.farepool.simulation.Run;
import org.farepool.simulation.Simulation;
import org.farepool.simulation.Towns;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class ZoneEnvironmentTest {
  private static final double[] DISCOUNTS = {0.2, 0.5, 0.35, 0.9};

  private final Simulation town = Simulation.of(Towns.random(1, 300, 1800)).vehicles(6);

  @Test
  void rewardsAddUpToTheProfitOfThePolicyWithTheSameDiscounts() {
    Rules costly =
        Rules.defaults()
            .with("cost-per-km", 0.4)
            .with("cost-per-vehicle", 7)
            .with("abandonment-cost", 3)
            .with("solo-share", 0.3)
            .with("unshared-discount", 0.05);
    for (double intervalSeconds : new double[] {1, 45, 300, 86_400}) {
      var environment = new ZoneEnvironment(town.rules(costly), 2, intervalSeconds);
      int[] zones = environment.zoneOfNodes();
      Policy same = Policy.perRequest((request, market) -> DISCOUNTS[zones[request.origin()]]);
      Run expected = town.rules(costly).policy(same).seed(5).run();

      environment.reset(5);
      double profit = 0;
      while (!environment.isDone()) {
        assertThat(Arrays.stream(environment.observation()))
            .hasSize(17)
            .allMatch(value -> value >= 0 && value <= 1);
        profit += environment.step(DISCOUNTS);
      }

      assertThat(environment.run().log()).isEqualTo(expected.log());
      assertThat(profit).isNotZero().isCloseTo(6 * expected.profitPerVehicle(), within(1e-6));
    }
  }

  @Test
  void observesAndDecidesAsWorkedOutByHand() {
    var roads = Roads.builder(Coordinates.METRES);
    roads.node("sw", 0, 0).node("nw", 0, 4000).node("se", 4000, 0).node("ne", 4000, 4000);
    for (String corner : List.of("nw", "se")) {
      roads.edge("sw", corner).edge(corner, "sw").edge("ne", corner).edge(corner, "ne");
    }
    // The first request takes a vehicle. The second is out of every vehicle's reach, and waits.
    Simulation square =
        Towns.placed(
            roads.build(),
            Towns.EVERYONE_ACCEPTS,
            new int[] {0, 0},
            new Request("a", 43_210, 0, 1),
            new Request("b", 43_220, 2, 0),
            new Request("c", 43_260, 2, 3));
    var environment = new ZoneEnvironment(square, 2, 60);
    assertThat(environment.zoneOfNodes()).containsExactly(0, 1, 2, 3);
    environment.reset(square.seed());

    assertThat(environment.step(DISCOUNTS)).isCloseTo(0.8 * (5 + 3 * 4), within(1e-9));

    double one = 1 / 1.5;
    double two = 2 / 2.5;
    assertThat(environment.observation())
        .containsExactly(
            one, 0, 0, 0, 0, one, 0, 0, 0, 0, one, 0, one, 0, two, 0, 43_260 / 86_400.0);
  }

  @Test
  void decidesOnceInEachIntervalOfTheClock() {
    var environment = new ZoneEnvironment(town, 2, 300);
    environment.reset(1);
    List<Long> seconds = new ArrayList<>();
    while (!environment.isDone()) {
      seconds.add(Math.round(86_400 * environment.observation()[16]));
      environment.step(DISCOUNTS);
    }
    assertThat(seconds.subList(1, 5)).containsExactly(30_300L, 30_600L, 30_900L, 31_200L);
    assertThat(environment.observation()).containsOnly(0);
  }

  @Tag("slow")
  @Test
  void eachSeedPicksOneOfTheDays() {
    var environment =
        new ZoneEnvironment(Simulation.of(City.named("chengdu-like")), 3, 300, 101, 102);
    Set<Integer> picked = new HashSet<>();
    for (int seed = 1; seed <= 5; seed++) {
      environment.reset(seed);
      double[] drawn = environment.observation();
      List<Integer> matches = new ArrayList<>();
      for (int day : new int[] {101, 102}) {
        environment.reset(seed, day);
        if (Arrays.equals(drawn, environment.observation())) {
          matches.add(day);
        }
      }
      assertThat(matches).hasSize(1);
      picked.addAll(matches);
    }
    assertThat(picked).hasSize(2);
  }

  @Test
  void refusesMisuseAndGoesOnAfterABadAction() {
    assertThatThrownBy(() -> new ZoneEnvironment(town, 0, 60)).hasMessageContaining("across is 0");
    assertThatThrownBy(() -> new ZoneEnvironment(town, 11, 60)).hasMessageContaining("from 1 to");
    assertThatThrownBy(() -> new ZoneEnvironment(town, 2, Double.NaN))
        .hasMessageContaining("NaN seconds");
    Simulation empty = town.city(City.of("empty", town.city().roads(), List.of()));
    assertThatThrownBy(() -> new ZoneEnvironment(empty, 2, 60).reset(1))
        .hasMessageContaining("no requests");
    var environment = new ZoneEnvironment(town, 2, 86_400);
    assertThatThrownBy(() -> environment.step(DISCOUNTS)).hasMessageContaining("Call reset first");
    environment.reset(1);
    assertThatThrownBy(environment::run).hasMessageContaining("not over");
    assertThatThrownBy(() -> environment.step(0.3)).hasMessageContaining("each of the 4 zones");
    assertThatThrownBy(() -> environment.step(0.3, 0.3, Double.NaN, 0.3))
        .hasMessageContaining("zone 2 is NaN");

    assertThat(environment.step(DISCOUNTS)).isPositive();

    assertThatThrownBy(() -> environment.step(DISCOUNTS)).hasMessageContaining("is over");
  }
}
