package org.farepool.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.farepool.city.City;
import org.farepool.city.Request;
import org.farepool.simulation.internal.policies.Charges;
import org.farepool.simulation.internal.policies.LookaheadAgent;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Which matching and repositioning run, and what the record says of it. */
class ActivePartsTest {
  private static final Simulation BUSY =
      Simulation.of(Towns.random(1, 900, 3600)).vehicles(6).policy("fixed:0.4");

  @Test
  void aRuleThatThePolicyOverridesIsWarnedOfAndTheRecordNamesWhatRan() {
    Run overridden =
        BUSY.policy("trained")
            .rules(Rules.defaults().with("matching", "route").with("repositioning", "stay"))
            .run();

    assertThat(overridden.warnings())
        .anyMatch(warning -> warning.contains("matching is set to route"))
        .anyMatch(warning -> warning.contains("repositioning is set to stay"));
    assertThat(overridden.toJson())
        .contains("\"matching\":\"trained\",\"repositioning\":\"trained\"");
    assertThat(BUSY.policy("trained").run().warnings())
        .noneMatch(warning -> warning.contains("is set to"));
    assertThat(BUSY.policy("lookahead").run())
        .extracting(Run::matchingName, Run::repositioningName)
        .containsExactly("lookahead", "stay");
  }

  @Tag("slow")
  @Test
  void askingForPricesOnlyChangesNothing() {
    Run plain = BUSY.run();
    for (Policy asked : List.of(TrainedPolicy.bundled(), Policy.lookahead())) {
      assertThat(BUSY.policy(askingInVain(asked)).run().log()).isNotEqualTo(plain.log());
      assertThat(BUSY.policy(askingInVain(asked.pricesOnly())).run().log()).isEqualTo(plain.log());
    }
  }

  @Test
  void theTrainedPricesSeeTheWaitThatRidersAreQuotedUnderAnyMatching() {
    Map<String, Double> seen = new HashMap<>();
    Map<String, Double> quoted = new HashMap<>();
    Policy looking =
        Policy.perRequest(
            (request, market) -> {
              double seconds = market.soonestPickupSeconds(request, Product.POOLED);
              assertThat(Double.isFinite(seconds))
                  .isEqualTo(Double.isFinite(market.cheapestCost(request)));
              seen.put(request.id(), seconds);
              return 0.4;
            });
    BUSY.policy(looking)
        .riders(
            (request, offer) -> {
              quoted.put(request.id(), offer.waitSeconds());
              return 0.5;
            })
        .run();

    double promise = Rules.defaults().number(Rule.PICKUP_PROMISE_SECONDS);
    assertThat(seen.values()).anyMatch(Double::isFinite).anyMatch(seconds -> seconds > promise);
    seen.forEach(
        (id, seconds) ->
            assertThat(Math.min(seconds, promise)).isCloseTo(quoted.get(id), within(0.002)));
  }

  private static Policy askingInVain(Policy asked) {
    return market -> {
      assertThat(asked.discounts(market)).hasSameSizeAs(market.newRequests());
      return BUSY.policy().discounts(market);
    };
  }

  @Test
  void aPlainLambdaIsAPartToo() {
    Policy own =
        BUSY.policy()
            .withMatching((plan, market) -> plan.addedKm())
            .withRepositioning(
                (idle, market) -> idle.stream().mapToInt(vehicle -> Repositioning.STAY).toArray());

    assertThat(BUSY.policy(own).riders((request, offer) -> 1).run().legs())
        .isEqualTo(BUSY.rules(Towns.EVERYONE_ACCEPTS.with("matching", "route")).run().legs());
  }

  @Test
  void aLongPauseWeighsNoMoreInTheLoadThanAShortOne() {
    List<Request> hour = BUSY.city().requests();
    List<Double> loads = new ArrayList<>();
    for (double pauseSeconds : new double[] {900, 29_000}) {
      List<Request> requests = new ArrayList<>(hour);
      requests.add(new Request("early", 30_000 - pauseSeconds, 0, 1));
      var outlook = new LookaheadAgent(Charges.LOOKAHEAD, null);
      Episode episode =
          BUSY.vehicles(12)
              .city(City.of("town", BUSY.city().roads(), requests))
              .rules(Rules.defaults().with(Rule.PATIENCE_SECONDS, 0))
              .policy(BUSY.policy().withMatching(outlook))
              .start();
      while (episode.market().timeSeconds() < 30_900) {
        episode.step(BUSY.policy());
      }
      loads.add(outlook.load());
    }
    assertThat(loads.get(1)).isGreaterThan(0.5).isCloseTo(loads.get(0), within(0.01));
  }
}
