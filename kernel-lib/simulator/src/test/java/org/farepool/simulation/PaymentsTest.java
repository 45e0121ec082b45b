package org.farepool.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.farepool.choice.AcceptanceCurve;
import org.farepool.city.Request;
import org.junit.jupiter.api.Test;

/** Decisions and figures where riders who never share pay more than they were quoted. */
class PaymentsTest {
  private static final Rules NO_DISCOUNT_ALONE = Rules.defaults().with(Rule.UNSHARED_DISCOUNT, 0);
  private static final Simulation TAXIS =
      Simulation.of(Towns.random(5, 80, 1800)).vehicles(30).capacity(1).rules(NO_DISCOUNT_ALONE);

  @Test
  void theAssignmentCountsWhatARiderWillPay() {
    // The ride costs 7.2 to drive. It is quoted at 4.9, and pays 9.8.
    Rules rules = Towns.EVERYONE_ACCEPTS.with(Rule.COST_PER_KM, 3).with(Rule.UNSHARED_DISCOUNT, 0);
    Simulation lone =
        Towns.placed(Towns.street(800, 800, 800), rules, new int[] {0}, new Request("a", 0, 1, 3));
    for (int seats : new int[] {1, 4}) {
      assertThat(lone.capacity(seats).run().log()).extracting(Ride::paid).containsExactly(9.8);
    }
  }

  @Test
  void theExpectedPriceFollowsTheRidesSoFar() {
    Request late = new Request("late", 2000, 0, 2);
    Request party = new Request("party", 2000, 0, 2, 4);
    Episode episode =
        Towns.placed(
                Towns.street(800, 800),
                Towns.EVERYONE_ACCEPTS.with(Rule.UNSHARED_DISCOUNT, 0.1),
                new int[] {0},
                new Request("a", 0, 0, 2),
                new Request("b", 0, 0, 2),
                new Request("alone", 500, 2, 0),
                late,
                party)
            .start();
    while (episode.market().timeSeconds() < 2000) {
      episode.step(Policy.fixed(0.5));
    }
    Market market = episode.market();

    // Two of three had company, and one more who had none is assumed.
    assertThat(market.expectedPrice(late, 0.5)).isCloseTo(9.8 * 0.7, within(1e-9));
    assertThat(market.expectedPrice(late, 0.05)).isCloseTo(9.8 * 0.95, within(1e-9));
    assertThat(market.expectedPrice(party, 0.5)).isCloseTo(9.8 * 0.9, within(1e-9));
    assertThat(market.bookedPrice(new Request("a", 0, 0, 2))).isEqualTo(4.9);
  }

  @Test
  void noDiscountInTheRangeEarnsMoreThanTheBest() {
    for (double sure : new double[] {0, 0.25, 0.45, 1}) {
      Rules rules =
          Rules.defaults().with(Rule.UNSHARED_DISCOUNT, sure).with(Rule.DISCOUNT_LOW, 0.1);
      Episode episode = TAXIS.vehicles(3).capacity(4).rules(rules).start();
      while (episode.hasNext()) {
        Market market = episode.market();
        for (Request request : market.newRequests()) {
          double cost = market.fare(request) * market.random(0, 0);
          DoubleUnaryOperator earned =
              at -> rules.acceptance().probability(at) * (market.expectedPrice(request, at) - cost);
          double onGrid =
              IntStream.rangeClosed(20, 100)
                  .mapToDouble(i -> i / 200.0)
                  .map(earned)
                  .max()
                  .orElseThrow();
          double best = market.bestDiscount(request, cost);
          assertThat(best).isBetween(0.1, 0.5);
          assertThat(earned.applyAsDouble(best)).isGreaterThan(onGrid - 1e-6);
        }
        episode.step(Policy.fixed(0.7));
      }
    }
  }

  @Test
  void aDiscountThatIsNeverPaidIsFree() {
    assertThat(TAXIS.policy("lookahead").run().figures()).containsEntry("meanDiscount", 0.5);
    for (Policy policy :
        List.of(Policy.lookahead(), RandomMarket.FORMULA, TrainedPolicy.bundled())) {
      Run run = TAXIS.policy(policy).run();
      Run paid = TAXIS.rules(Rules.defaults()).policy(policy).run();
      assertThat(run.figures().get("meanDiscount"))
          .as(policy.name())
          .isGreaterThan(paid.figures().get("meanDiscount") + 0.01);
      assertThat(run.warnings()).noneMatch(warning -> warning.contains("ignore"));
    }
  }

  @Test
  void pricesThatIgnoreARuleInForceSaySo() {
    Map.of(
            "rgds unshared-discount", 0.0,
            "ascent abandonment-cost", 2.0,
            "lookahead abandonment-cost", 2.0,
            "lookahead solo-share", 0.3)
        .forEach(
            (names, value) -> {
              List<String> words = List.of(names.split(" "));
              Run run =
                  TAXIS
                      .rules(Rules.defaults().with(words.get(1), value))
                      .policy(words.get(0))
                      .run();
              assertThat(run.warnings())
                  .filteredOn(w -> w.contains("ignore"))
                  .singleElement()
                  .asString()
                  .contains(words.get(1));
            });
    Rules idle = Rules.defaults().with(Rule.UNSHARED_DISCOUNT, 0.5).with(Rule.ABANDONMENT_COST, 0);
    assertThat(TAXIS.rules(idle).run().warnings()).noneMatch(warning -> warning.contains("ignore"));
  }

  @Test
  void aRiderWhoLostTheDiscountHadAPrivateRide() {
    for (double sure : new double[] {0, 0.1}) {
      Run run =
          TAXIS
              .rules(Rules.defaults().with(Rule.UNSHARED_DISCOUNT, sure))
              .policy("fixed:0.5")
              .run();
      assertThat(run.audit().violations()).isEmpty();
      assertThat(run.log())
          .filteredOn(ride -> ride.service().isPresent())
          .hasSizeGreaterThan(10)
          .allMatch(ride -> Math.abs(ride.sale().surplus() - sure * ride.fare()) < 1e-6);
    }
  }

  @Test
  void theCeilingIsLeftOutWhereItDoesNotHold() {
    Simulation fixed = TAXIS.policy("fixed:0.3");
    Rules idle = Rules.defaults().with(Rule.UNSHARED_DISCOUNT, 0.5);
    for (Simulation other :
        List.of(
            fixed,
            fixed.rules(idle).policy("fixed:0.6"),
            fixed.rules(Rules.defaults().with(Rule.RIDERS, "classes")),
            fixed.rules(idle).riders(RiderChoice.survey(new AcceptanceCurve(0, 0, 1))))) {
      Run run = other.run();
      assertThat(run.revenueCeiling()).isNaN();
      assertThat(run.toJson()).doesNotContain("revenueCeiling");
    }
    assertThat(fixed.rules(idle).run().figures().get("revenueCeiling")).isPositive();
  }
}
