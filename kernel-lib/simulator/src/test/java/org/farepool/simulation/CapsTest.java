package org.farepool.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.farepool.choice.AcceptanceCurve;
import org.farepool.choice.DiscountRange;
import org.farepool.city.City;
import org.farepool.city.Request;
import org.farepool.city.Roads;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class CapsTest {
  private static final Roads STREET = Towns.street(800, 800, 800, 800, 800, 800);
  private static final Rules ONCE = Towns.EVERYONE_ACCEPTS.with(Rule.PATIENCE_SECONDS, 0);

  private static Rules uncapped(Rules rules) {
    return rules
        .with(Rule.MAX_VEHICLES_TRIED, 1e6)
        .with(Rule.MAX_VEHICLES_KEPT, 1e6)
        .with(Rule.MAX_TRIPS_TRIED, 1e6);
  }

  /** Riders and as many vehicles on one node. */
  private static Simulation hub(int riders) {
    List<Request> requests =
        IntStream.range(0, riders).mapToObj(i -> new Request("r" + i, 0, 0, 1 + i % 6)).toList();
    return Simulation.of(City.of("hub", STREET, requests)).vehicles(riders);
  }

  @Test
  void aCrowdAtAHubIsSpreadOverAllTheVehicles() {
    for (int kept : new int[] {1, 3, 8}) {
      Rules rules = ONCE.with(Rule.MAX_VEHICLES_KEPT, kept);
      Simulation crowd = hub(60).capacity(1).rules(rules).policy(Policy.fixed(0.3));
      assertThat(crowd.run().serviceRate()).isEqualTo(1);
      assertThat(crowd.start().market().step().options()).hasSize(60 * kept);
    }
  }

  @Test
  void vehiclesThatTheMatchingForbidsAreNeitherKeptNorQuoted() {
    Policy choosy =
        Policy.fixed(0.3)
            .withMatching(
                () ->
                    (plan, market) -> plan.vehicle().number() < 100 ? Double.POSITIVE_INFINITY : 0);
    assertThat(hub(60).vehicles(200).capacity(1).rules(ONCE).policy(choosy).run().serviceRate())
        .isEqualTo(1);
    Run quoted =
        hub(3)
            .policy(choosy)
            .riders(() -> (request, offer) -> offer.waitSeconds() < 600 ? 1 : 0)
            .run();
    assertThat(quoted.log()).allMatch(ride -> ride.outcome() == Outcome.DECLINED);
  }

  private static List<String> capWarnings(Run run) {
    return run.warnings().stream().filter(warning -> warning.startsWith("A cap")).toList();
  }

  @Test
  void aCrowdTooLargeToPoolIsNotBlamedOnARuleThatCannotHelp() {
    Run run = hub(70).vehicles(1).capacity(2).rules(uncapped(ONCE)).policy(Policy.fixed(0.3)).run();
    assertThat(capWarnings(run)).singleElement().asString().contains("Over 63 riders");
  }

  @Test
  void aCrowdAtAHubGetsTheDiscountOfARiderAlone() {
    double alone = AcceptanceCurve.paper().bestDiscount(DiscountRange.paper(), 0);
    assertThat(hub(60).policy(Policy.ascent()).run().log())
        .allSatisfy(ride -> assertThat(ride.discount()).isCloseTo(alone, within(1e-3)));
  }

  @Test
  void vehiclesThatCannotServeDoNotUseUpTheCap() {
    // Two vehicles pass the third rider the wrong way, and a farther one stands idle.
    Rules rules = ONCE.with(Rule.MAX_VEHICLES_TRIED, 1).with(Rule.TRIP_RIDERS, 1);
    Run run =
        Towns.placed(
                STREET,
                rules,
                new int[] {3, 3, 0},
                new Request("a", 0, 3, 6),
                new Request("b", 0, 3, 6),
                new Request("c", 10, 3, 2))
            .run();
    assertThat(run.log().get(2).service()).contains(new Ride.Service(2, 10, 310, 410));
  }

  @Test
  void aCapThatMayHaveMatteredIsNamed() {
    var simulation =
        Simulation.of(Towns.random(4, 200, 200)).vehicles(20).policy(Policy.fixed(0.3));
    Map<Rule, String> figures =
        Map.of(
            Rule.MAX_VEHICLES_TRIED, "cappedVehiclesTried",
            Rule.MAX_VEHICLES_KEPT, "cappedVehiclesKept",
            Rule.MAX_TRIPS_TRIED, "cappedTripsTried",
            Rule.MAX_ORDER_STEPS, "cappedStopOrders");
    Rules loose = uncapped(Towns.EVERYONE_ACCEPTS).with(Rule.STOP_ORDER, "shortest");
    assertThat(capWarnings(simulation.rules(loose).run())).isEmpty();
    figures.forEach(
        (cap, figure) -> {
          Run run = simulation.rules(loose.with(cap, 1)).run();
          assertThat(capWarnings(run)).singleElement().asString().contains("Raise " + cap.key());
          assertThat(run.figures().get(figure))
              .isPositive()
              .isEqualTo(run.figures().get("capsReached"));
          assertThat(run.audit().violations()).isEmpty();
        });
  }

  @Test
  void aCapIsCountedInTheStepsThatItMayHaveChanged() {
    Rules one =
        ONCE.with(Rule.MAX_VEHICLES_KEPT, 1)
            .with(Rule.TRIP_RIDERS, 1)
            .with(Rule.PICKUP_COST_PER_KM, 2);
    Request[] rivals = {
      new Request("a", 0, 0, 1), new Request("b", 0, 0, 1), new Request("c", 900, 3, 4)
    };
    Simulation alone = Towns.placed(STREET, one, new int[] {0, 2, 3}, rivals[0]);
    assertThat(alone.run().warnings()).isEmpty();
    Simulation byRoute =
        alone.rules(alone.rules().with(Rule.MATCHING, "route").with(Rule.MAX_VEHICLES_TRIED, 1));
    assertThat(byRoute.run().figures())
        .containsEntry("cappedVehiclesTried", 1.0)
        .containsEntry("cappedVehiclesKept", 0.0);
    Run declined =
        byRoute
            .rules(byRoute.rules().with(new AcceptanceCurve(0, 0, 0)))
            .policy(Policy.rgds())
            .run();
    assertThat(declined.figures()).containsEntry("cappedVehiclesTried", 1.0);

    // The second rider is sent to a farther vehicle, as the nearest is a rival's. The third is
    // alone.
    Simulation crowd = Towns.placed(STREET, one, new int[] {0, 2, 3}, rivals);
    assertThat(crowd.run().figures()).containsEntry("steps", 2.0).containsEntry("capsReached", 1.0);
  }

  @Tag("slow")
  @Test
  void withNoWarningAStepIsWorthAsMuchAsUncapped() {
    int silent = 0;
    int harmed = 0;
    for (int trial = 0; trial < 150; trial++) {
      Rules rules =
          ONCE.with(Rule.MAX_VEHICLES_KEPT, 1 + trial % 4)
              .with(Rule.MAX_VEHICLES_TRIED, 2 + trial % 5)
              .with(Rule.FLEET_START, "nodes");
      var simulation =
          Simulation.of(Towns.random(trial, 3 + trial % 13, 9))
              .vehicles(20)
              .policy(Policy.fixed(0.3));
      Run capped = simulation.rules(rules).run();
      double loss = utility(simulation.rules(uncapped(rules)).run()) - utility(capped);
      if (capWarnings(capped).isEmpty()) {
        assertThat(loss).as("trial %s", trial).isCloseTo(0, within(1e-3));
        silent++;
      }
      harmed += loss > 1e-3 ? 1 : 0;
    }
    assertThat(silent).isGreaterThan(40);
    assertThat(harmed).isGreaterThan(10);
  }

  /** The prices, less 1 for each km until each pickup. */
  private static double utility(Run run) {
    double waitSeconds =
        run.log().stream()
            .flatMap(ride -> ride.service().stream())
            .mapToDouble(s -> s.pickupSeconds() - s.assignedSeconds())
            .sum();
    return run.revenuePerVehicle() * run.vehicles() - 0.008 * waitSeconds;
  }

  @Test
  void aWaitingRiderIsSoughtAgainOnlyWhenSomethingNearMoves() {
    // The fare does not pay for the drive, so the parked vehicle is never sent.
    Rules dear = Towns.EVERYONE_ACCEPTS.with(Rule.PICKUP_COST_PER_KM, 100);
    Simulation parked = Towns.placed(STREET, dear, new int[] {0}, new Request("a", 0, 2, 3));
    Run run = parked.run();
    assertThat(run.log().get(0).outcome()).isEqualTo(Outcome.NOT_CHOSEN);
    assertThat(run.figures()).containsEntry("steps", 62.0).containsEntry("vehicleSearches", 1.0);
    Run drawn = parked.rules(parked.rules().with(Rule.REPOSITIONING, "demand")).run();
    assertThat(drawn.log().get(0).service().orElseThrow().pickupSeconds()).isEqualTo(260);
  }

  @Test
  void rememberedSearchesGiveTheLogOfFreshOnes() {
    // The same costs from a lambda are not known to be steady, so parked vehicles are asked anew.
    Rules rules =
        uncapped(Towns.EVERYONE_ACCEPTS)
            .with(Rule.PICKUP_COST_PER_KM, 8)
            .with(Rule.REPOSITIONING, "cruise")
            .with(Rule.REST_SECONDS, 300);
    var simulation = Simulation.of(Towns.random(5, 150, 3000)).vehicles(6).rules(rules);
    Run steady = simulation.policy(Policy.fixed(0.5)).run();
    Run fresh =
        simulation
            .policy(Policy.fixed(0.5).withMatching(() -> (plan, market) -> 8 * plan.pickupKm()))
            .run();
    assertThat(steady.log()).isEqualTo(fresh.log());
    assertThat(steady.figures().get("vehicleSearches"))
        .isLessThan(fresh.figures().get("vehicleSearches"));
  }

  @Test
  void everyCapRunsAtBothEndsOfItsRange() {
    var simulation = Simulation.of(Towns.random(1, 6, 20)).vehicles(2);
    for (Rule cap : Rule.values()) {
      if (cap.key().startsWith("max-")) {
        String refusal = catchThrowable(() -> Rules.defaults().with(cap, -1)).getMessage();
        for (String end :
            refusal.replaceAll(".* from (\\S+) to (\\S+)\\.", "$1 $2").split(" ", -1)) {
          assertThat(simulation.rules(Rules.defaults().with(cap, end)).run().audit().passed())
              .isTrue();
        }
      }
    }
  }

  @Test
  void anAbsurdNumberOfStepsIsRefusedAtOnce() {
    Rules absurd = Rules.defaults().with(Rule.STEP_SECONDS, 0.01).with(Rule.PATIENCE_SECONDS, 1e6);
    assertThatThrownBy(hub(3).rules(absurd)::check)
        .hasMessageContaining("100000000 steps")
        .hasMessageContaining("Raise step-seconds");
    City years =
        City.of("years", STREET, List.of(new Request("a", 0, 0, 1), new Request("b", 1e9, 0, 1)));
    assertThat(Simulation.of(years).run().log()).hasSize(2);
    assertThatThrownBy(
            Simulation.of(years).rules(Rules.defaults().with(Rule.REPOSITIONING, "cruise"))::run)
        .hasMessageContaining("steps");
  }
}
