package org.farepool.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

/** A run that loses many riders names the reason, and following its advice wins them back. */
class LossesTest {
  private static final Rules AMPLE = Towns.EVERYONE_ACCEPTS.with(Rule.MATCHING_RADIUS_M, 4000);
  private static final Simulation TOWN =
      Simulation.of(Towns.random(8, 60, 3600)).vehicles(20).rules(AMPLE).policy("fixed:0.3");

  private static List<String> losses(Simulation simulation) {
    return simulation.run().warnings().stream()
        .filter(warning -> warning.contains("were lost"))
        .toList();
  }

  private static void assertAdvises(String advice, Rules rules) {
    assertThat(losses(TOWN.rules(rules))).singleElement().asString().contains(advice);
  }

  @Test
  void aRunThatServesNearlyAllSaysNothing() {
    assertThat(losses(TOWN)).isEmpty();
  }

  @Test
  void aPickupCostThatVetoesCheapRides() {
    Rules free = AMPLE.with(Rule.BASE_FARE, 0).with(Rule.FARE_PER_KM, 0);
    Rules cheap = free.with(Rule.BASE_FARE, 0.5);

    assertAdvises("Lower pickup-cost-per-km", cheap);
    assertThat(losses(TOWN.rules(cheap.with(Rule.PICKUP_COST_PER_KM, 0)))).isEmpty();
    assertAdvises("Raise abandonment-cost", free);
    assertThat(losses(TOWN.rules(free.with(Rule.ABANDONMENT_COST, 5)))).isEmpty();
    assertAdvises("trip. Raise the fares", AMPLE.with(Rule.COST_PER_KM, 9));
  }

  @Test
  void theLimitThatKeepsIdleVehiclesAway() {
    for (Rule limit :
        List.of(
            Rule.MATCHING_RADIUS_M,
            Rule.MAX_WAIT_SECONDS,
            Rule.MAX_DELAY_SECONDS,
            Rule.PICKUP_PROMISE_SECONDS)) {
      assertAdvises("too far away. Raise " + limit.key(), AMPLE.with(limit, 30));
    }
  }

  @Test
  void aFleetThatIsTooSmall() {
    assertThat(losses(TOWN.vehicles(1).capacity(1)))
        .singleElement()
        .asString()
        .contains("Add vehicles, or raise patience-seconds");
  }

  @Test
  void aRunThatEndsWhileRidersWait() {
    Simulation rush = TOWN.city(Towns.random(8, 60, 30)).capacity(1);

    assertThat(losses(rush.rules(AMPLE.with(Rule.END, "last-request"))))
        .singleElement()
        .asString()
        .contains("empty-queue");
  }
}
