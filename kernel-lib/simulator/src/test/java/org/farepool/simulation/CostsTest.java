package org.farepool.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import java.util.stream.Collectors;
import org.farepool.choice.AcceptanceCurve;
import org.farepool.city.Request;
import org.farepool.city.Roads;
import org.junit.jupiter.api.Test;

/**
 * What the matchings charge, on cases worked out by hand, and what that earns on the bundled
 * cities.
 */
class CostsTest {
  /** Each gap is 0.8 km and takes 100 s. */
  private static final Roads STREET = Towns.street(800, 800, 800, 800, 800, 800);

  private static final Rules RULES = Towns.EVERYONE_ACCEPTS.with(Rule.PICKUP_COST_PER_KM, 2);

  /** The cost of each trip, after some steps. */
  private static Map<String, Double> costs(Simulation simulation, int steps) {
    Episode episode = simulation.start();
    for (int step = 0; step < steps; step++) {
      episode.step(simulation.policy());
    }
    return episode.market().step().options().stream()
        .collect(
            Collectors.toMap(
                option ->
                    option.vehicle()
                        + ":"
                        + option.requests().stream().sorted().collect(Collectors.joining()),
                option -> Math.rint(option.pickupCost() * 1e6) / 1e6));
  }

  @Test
  void pickupChargesEachRidersWayAndRouteTheAddedDriving() {
    Simulation two =
        Towns.placed(
            STREET, RULES, new int[] {0}, new Request("a", 0, 1, 5), new Request("b", 0, 3, 6));
    assertThat(costs(two, 0)).isEqualTo(Map.of("0:a", 1.6, "0:b", 4.8, "0:ab", 6.4));
    assertThat(costs(two.rules(two.rules().with(Rule.MATCHING, "route")), 0))
        .isEqualTo(Map.of("0:a", 8.0, "0:b", 9.6, "0:ab", 9.6));
  }

  @Test
  void aMovingVehicleIsChargedFromWhereItIs() {
    // After 30 s it is 240 m along, so the pickup is 1.36 km off, and the route grows by one gap.
    Simulation later =
        Towns.placed(
            STREET, RULES, new int[] {0}, new Request("a", 0, 0, 5), new Request("b", 30, 2, 6));
    assertThat(costs(later, 1)).isEqualTo(Map.of("0:b", 2.72));
    assertThat(costs(later.rules(later.rules().with(Rule.MATCHING, "route")), 1))
        .isEqualTo(Map.of("0:b", 1.6));
  }

  @Test
  void theAssignmentWeighsPricesCostsAndAbandonment() {
    // The price is 3.7 and the pickup costs 4.8.
    Simulation far = Towns.placed(STREET, RULES, new int[] {0}, new Request("a", 0, 3, 4));
    Run left = far.rules(far.rules().with(Rule.ABANDONMENT_COST, 1)).run();
    assertThat(left.log().get(0).outcome()).isEqualTo(Outcome.NOT_CHOSEN);
    assertThat(left.abandonedShare()).isEqualTo(1);
    assertThat(left.netRevenuePerVehicle()).isEqualTo(-1);
    Run kept = far.rules(far.rules().with(Rule.ABANDONMENT_COST, 1.2)).run();
    assertThat(kept.abandonedShare()).isZero();
    assertThat(kept.netRevenuePerVehicle()).isEqualTo(3.7);

    // One long ride pays 9.7, and two short ones the other way 7.4 together.
    Simulation rivals =
        Towns.placed(
            Towns.street(800, 4800),
            RULES.with(Rule.PATIENCE_SECONDS, 0).with(Rule.DETOUR_RATIO, 1),
            new int[] {1},
            new Request("long", 0, 1, 2),
            new Request("s1", 0, 1, 0),
            new Request("s2", 0, 1, 0));
    assertThat(
            rivals.rules(rivals.rules().with(Rule.ABANDONMENT_COST, 2.2)).run().revenuePerVehicle())
        .isEqualTo(9.7);
    assertThat(
            rivals.rules(rivals.rules().with(Rule.ABANDONMENT_COST, 2.4)).run().revenuePerVehicle())
        .isEqualTo(7.4);
  }

  @Test
  void aRiderWhoLosesMoneyAloneIsStillPooledWhenTheCompanyPays() {
    Rules byRoute = RULES.with(Rule.MATCHING, "route").with(Rule.PATIENCE_SECONDS, 0);
    Request one = new Request("a", 0, 1, 6);
    assertThat(Towns.placed(STREET, byRoute, new int[] {0}, one).run().serviceRate()).isZero();
    assertThat(
            Towns.placed(STREET, byRoute, new int[] {0}, one, new Request("b", 0, 1, 6))
                .run()
                .serviceRate())
        .isEqualTo(1);
  }

  @Test
  void theLookaheadChargesTimeSeatsPlaceAndHaste() {
    // Both riders go 4 km for a fare of 17, from where the one vehicle is to beyond its cone. The
    // load
    // is at its top of 2. The place scores (2 + f) / (1 + 0.6) at the start and f / 0.6 at the end.
    Simulation simulation =
        Towns.placed(
                Towns.street(4000),
                RULES,
                new int[] {0},
                new Request("a", 0, 0, 1),
                new Request("b", 0, 0, 1))
            .policy(Policy.lookahead());
    double floor = 0.5 + 0.007 * 2;
    double place = (1.1 + 0.5 * 2) * Math.log((2 + floor) / 1.6 / (floor / 0.6));
    double alone = 17.0 / 4 * (2 * 0.25 * 4 + place + 0.5);
    double pooled = 17.0 / 4 * (2 * (0.25 + 0.125 / 3) * 4 + place + 2 * 0.5);
    Map<String, Double> costs = costs(simulation, 0);
    assertThat(costs.get("0:a")).isCloseTo(alone, within(1e-6));
    assertThat(costs.get("0:ab")).isCloseTo(pooled, within(1e-6));

    Rules rules = simulation.rules().with(AcceptanceCurve.paper()).with(Rule.DISCOUNT_LOW, 0);
    double later = 17.0 / 4 * (0.6 * 2 * (0.25 + 0.125 / 2) * 4 + 0.3 * place);
    assertThat(simulation.rules(rules).run().log().get(0).discount())
        .isCloseTo(
            AcceptanceCurve.paper().bestDiscount(rules.discountRange(), later / 17), within(1e-6));
  }

  @Test
  void withAnAmpleFleetTheLookaheadChargesAShareOfThePickup() {
    Rules rules = RULES.with(AcceptanceCurve.paper()).with(Rule.STEP_SECONDS, 3600);
    Simulation simulation = Towns.placed(STREET, rules, new int[] {0}, new Request("a", 0, 2, 3));
    assertThat(costs(simulation.policy(Policy.lookahead()), 0)).isEqualTo(Map.of("0:a", 1.76));
  }
}
