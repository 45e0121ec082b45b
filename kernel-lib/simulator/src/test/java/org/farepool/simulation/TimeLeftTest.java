package org.farepool.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.farepool.city.Request;
import org.farepool.city.Roads;
import org.junit.jupiter.api.Test;

/** What riders are quoted and how long they are held, under limits on their wait. */
class TimeLeftTest {
  private static final Roads STREET = Towns.street(800, 800, 800, 800, 800, 800);

  @Test
  void theLastChanceComesWhileAVehicleCanStillArrive() {
    Request request = new Request("a", 6, 1, 2);
    // A vehicle crosses the radius in 375 s, and the step is 4 s after the request.
    Map.of(
            Rules.defaults(), 596.0,
            Rules.defaults().with(Rule.MAX_WAIT_SECONDS, 1200), 596.0,
            Rules.defaults().with(Rule.MAX_WAIT_SECONDS, 600), 221.0,
            Rules.defaults()
                    .with(Rule.MAX_DELAY_SECONDS, 600)
                    .with(Rule.PICKUP_PROMISE_SECONDS, 100),
                496.0,
            Rules.defaults().with(Rule.MAX_DELAY_SECONDS, 300), 0.0)
        .forEach(
            (rules, left) ->
                assertThat(
                        Towns.placed(STREET, rules, new int[] {0}, request)
                            .start()
                            .market()
                            .secondsLeft(request))
                    .isEqualTo(left));
  }

  @Test
  void aWaitLimitThatAFixedDiscountKeepsDoesNotMakeTheTrainedPolicyLoseItsRiders() {
    Rules rules =
        Rules.defaults()
            .with(Rule.MATCHING_RADIUS_M, 10_000)
            .with(Rule.MAX_WAIT_SECONDS, 600)
            .with(Rule.BASE_FARE, 2)
            .with(Rule.FARE_PER_KM, 1)
            .with(Rule.COST_PER_KM, 0.5)
            .with(Rule.ABANDONMENT_COST, 5);
    Simulation town = Simulation.of(Towns.random(4, 300, 3600)).vehicles(15).rules(rules);
    Run trained = town.policy("trained").run();

    assertThat(town.policy("fixed:0.3").run().abandonedShare()).isLessThan(0.05);
    assertThat(trained.figures().get("served")).isGreaterThan(30);
    assertThat(trained.abandonedShare()).isLessThan(0.05);
  }

  @Test
  void patienceBeyondADeadlineChangesNothingInABusyTown() {
    Rules rules = Towns.EVERYONE_ACCEPTS.with(Rule.MAX_WAIT_SECONDS, 500);
    Simulation busy = Simulation.of(Towns.random(6, 150, 1200)).vehicles(8).rules(rules);
    for (Policy policy : List.of(Policy.lookahead(), RandomMarket.FORMULA)) {
      assertThat(busy.policy(policy).rules(rules.with(Rule.PATIENCE_SECONDS, 500)).run().log())
          .isEqualTo(
              busy.policy(policy).rules(rules.with(Rule.PATIENCE_SECONDS, 5000)).run().log());
    }
  }

  @Test
  void aRiderWhomNoVehicleCanServeIsQuotedTheSameUnderEveryLimit() {
    for (Rule limit :
        List.of(Rule.MAX_WAIT_SECONDS, Rule.MAX_DELAY_SECONDS, Rule.PICKUP_PROMISE_SECONDS)) {
      for (double seconds : new double[] {20, 5000}) {
        Offer offer = offer(Rules.defaults().with(limit, seconds), new Request("far", 0, 6, 4));
        assertThat(offer.waitSeconds()).isEqualTo(600);
        assertThat(offer.detourSeconds()).isCloseTo(80, within(1e-9));
      }
    }
  }

  @Test
  void withNoDetourRatioADistantLimitOnTheDelayIsNotQuotedAsTheDetour() {
    Rules rules = Rules.defaults().with(Rule.DETOUR_RATIO, "none");
    Request near = new Request("near", 0, 1, 3);

    assertThat(offer(rules.with(Rule.MAX_DELAY_SECONDS, 9000), near)).isEqualTo(offer(rules, near));
    assertThat(offer(rules, near).waitSeconds()).isEqualTo(100);
  }

  private static Offer offer(Rules rules, Request request) {
    List<Offer> offers = new ArrayList<>();
    Towns.placed(STREET, rules, new int[] {0}, request)
        .riders(
            (asked, offer) -> {
              offers.add(offer);
              return 0;
            })
        .run();
    return offers.get(0);
  }
}
