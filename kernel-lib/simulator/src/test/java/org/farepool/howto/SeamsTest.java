package org.farepool.howto;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Supplier;
import org.farepool.InputException;
import org.farepool.choice.AcceptanceCurve;
import org.farepool.city.City;
import org.farepool.city.Request;
import org.farepool.pricing.Pricing;
import org.farepool.pricing.PricingMethod;
import org.farepool.simulation.Episode;
import org.farepool.simulation.Leg;
import org.farepool.simulation.Logit;
import org.farepool.simulation.Market;
import org.farepool.simulation.Matching;
import org.farepool.simulation.Offer;
import org.farepool.simulation.Outcome;
import org.farepool.simulation.Plan;
import org.farepool.simulation.Policy;
import org.farepool.simulation.Repositioning;
import org.farepool.simulation.Ride;
import org.farepool.simulation.RiderChoice;
import org.farepool.simulation.Rules;
import org.farepool.simulation.Run;
import org.farepool.simulation.Simulation;
import org.farepool.simulation.StepResult;
import org.farepool.simulation.Stop;
import org.farepool.simulation.Towns;
import org.farepool.simulation.Vehicle;
import org.junit.jupiter.api.Test;

/**
 * The examples of {@code docs/extending.md}, from outside the package and by the public API alone.
 */
class SeamsTest {
  private static final City CITY = Towns.random(1, 400, 2400);
  private static final Simulation SIMULATION =
      Simulation.of(CITY).vehicles(8).policy(Policy.fixed(0.4));

  private static Run audited(Simulation simulation) {
    Run run = simulation.run();
    assertThat(run.audit().violations()).isEmpty();
    return run;
  }

  private static Policy wrap(Policy inner) {
    return market -> inner.discounts(market).clone();
  }

  private static int mostOnBoard(Run run) {
    return run.legs().stream().mapToInt(Leg::ridersOnBoard).max().orElse(0);
  }

  @Test
  void aUsersMatchingDecides() {
    Matching taxi =
        (plan, market) -> {
          boolean shares = !plan.vehicle().isIdle() || plan.riders().size() > 1;
          return shares ? Double.POSITIVE_INFINITY : plan.pickupKm();
        };
    Policy alone = Policy.fixed(0.4).withMatching(() -> taxi);
    assertThat(mostOnBoard(audited(SIMULATION.policy(alone)))).isEqualTo(1);
    assertThat(mostOnBoard(audited(SIMULATION))).isGreaterThan(1);
    assertThat(
            SIMULATION
                .policy(Policy.fixed(0.4).withMatching(() -> (plan, market) -> plan.pickupKm()))
                .run()
                .log())
        .isEqualTo(SIMULATION.run().log());
  }

  @Test
  void aUsersRepositioningDecidesAndKeepsStateWithinOneRun() {
    Supplier<Repositioning> homing =
        () -> {
          var homes = new HashMap<Integer, Integer>();
          return Repositioning.perVehicle(
              (vehicle, market) -> homes.computeIfAbsent(vehicle.number(), n -> vehicle.node()));
        };
    Simulation simulation =
        SIMULATION.vehicles(30).policy(Policy.fixed(0.4).withRepositioning(homing));
    Run run = audited(simulation);
    var ends = new HashMap<Integer, Set<String>>();
    for (int i = 1; i < run.legs().size(); i++) {
      Leg leg = run.legs().get(i - 1);
      Leg next = run.legs().get(i);
      if (leg.repositioning()
          && leg.vehicle() == next.vehicle()
          && next.startSeconds() > leg.endSeconds()) {
        ends.computeIfAbsent(leg.vehicle(), vehicle -> new HashSet<>()).add(leg.toNode());
      }
    }
    assertThat(ends.values()).isNotEmpty().allMatch(nodes -> nodes.size() == 1);
    simulation.seed(2).run();
    assertThat(simulation.run().log()).isEqualTo(run.log());
  }

  @Test
  void aUsersRidersDecide() {
    RiderChoice hurried =
        (request, offer) -> offer.waitSeconds() > 180 ? 0 : Math.min(1, 2 * offer.discount());
    Run run = audited(SIMULATION.riders(() -> hurried));
    assertThat(run.abandonedShare()).isLessThan(SIMULATION.run().abandonedShare());
    assertThat(
            audited(SIMULATION.riders(() -> (request, offer) -> request.origin() < 20 ? 1 : 0))
                .log())
        .allMatch(
            ride ->
                (CITY.roads().node(ride.originNode()).orElseThrow() < 20)
                    == (ride.outcome() != Outcome.DECLINED));
  }

  @Test
  void anOfferQuotesThePriceTheWaitAndTheDetour() {
    List<Offer> offers = new ArrayList<>();
    Towns.placed(
            Towns.street(800, 800, 4000),
            Rules.defaults().with("detour-ratio", 1.5),
            new int[] {0},
            new Request("first", 0, 3, 2),
            new Request("near", 50, 1, 2),
            new Request("far", 51, 3, 2))
        .riders(() -> (request, offer) -> offers.add(offer) ? 0 : 1)
        .run();
    assertThat(offers.subList(1, 3))
        .containsExactly(new Offer(7.4, 0.5, 100, 100, 50), new Offer(17, 0.5, 600, 500, 250));
  }

  @Test
  void theLogitIsAMeanOverItsClasses() {
    // Saving 10 for half an hour gives v = 0 at 20 an hour, and v = 1 where time is free.
    var logit = new Logit(0, 10, List.of(new Logit.RiderClass(3, 20), new Logit.RiderClass(1, 0)));
    assertThat(logit.chance(null, new Offer(20, 0.5, 1200, 1500, 600)))
        .isCloseTo(0.75 * 0.5 + 0.25 / (1 + Math.exp(-1)), within(1e-12));
    for (double discount : new double[] {0.2, 0.3, 0.4, 0.5}) {
      assertThat(RiderChoice.logit().chance(null, new Offer(20, discount, 120, 625, 250)))
          .isCloseTo(AcceptanceCurve.paper().probability(discount), within(0.03));
    }
    assertThat(SIMULATION.rules(Rules.defaults().with("riders", "logit")).run().log())
        .isEqualTo(SIMULATION.riders(RiderChoice::logit).run().log())
        .isNotEqualTo(SIMULATION.run().log());
  }

  @Test
  void steppingByHandGivesTheLogOfRun() {
    Rules rules = Rules.defaults().with("repositioning", "flow").with("abandonment-cost", 3);
    for (String name : List.of("fixed:0.4", "rgds", "lookahead")) {
      for (String end : List.of("empty-queue", "last-request")) {
        Policy policy = Policy.named(name);
        Simulation simulation = SIMULATION.vehicles(4).rules(rules.with("end", end)).policy(policy);
        Episode episode = simulation.start();
        double earned = 0;
        while (episode.hasNext()) {
          Market market = episode.market();
          assertThat(market.recentRequests(1e9))
              .allMatch(r -> r.timeSeconds() <= market.timeSeconds());
          earned += episode.step(policy.discounts(market)).netRevenue();
        }
        Run run = episode.finish();
        assertThat(run.log()).isEqualTo(simulation.run().log());
        assertThat(run.policyName()).isEqualTo("by hand");
        assertThat(run.abandonedShare()).isPositive();
        assertThat(earned / 4).isCloseTo(run.netRevenuePerVehicle(), within(1e-9));
      }
    }
  }

  @Test
  void vehiclesShowTheirPlaceRouteAndRidersAndStayAsTheyWere() {
    Request first = new Request("a", 0, 0, 3);
    Request second = new Request("b", 10, 2, 3);
    Episode episode =
        Towns.placed(
                Towns.street(800, 800, 800),
                Towns.EVERYONE_ACCEPTS,
                new int[] {0},
                first,
                second,
                new Request("c", 50, 1, 0))
            .start();
    assertThatThrownBy(() -> episode.step(0.5, 0.5)).hasMessageContaining("2 discounts for 1 new");
    assertThat(episode.step(0.5))
        .isEqualTo(new StepResult(0, List.of(first), List.of(first), List.of(), 6.1, 6.1));
    episode.step(0.5);
    Market market = episode.market();
    Vehicle vehicle = market.fleet().get(0);
    episode.finish();
    List<Stop> route =
        List.of(
            new Stop(second, true, 200, 610),
            new Stop(first, false, 300, 420),
            new Stop(second, false, 300, 340));
    assertThat(vehicle).isEqualTo(new Vehicle(0, 1, 100, 4, route, OptionalInt.empty()));
    assertThat(vehicle.riders()).containsExactly(first, second);
    assertThat(vehicle.onBoard()).containsExactly(first);
    assertThatThrownBy(market::step).hasMessageContaining("moved past");
    assertThatThrownBy(episode::market).hasMessageContaining("no step left");
  }

  @Test
  void aWrapperKeepsTheMatchingOfThePolicyThatItAsks() {
    for (Policy inner :
        List.of(
            Policy.lookahead(),
            Policy.named("lookahead:0.4"),
            Policy.rgds().withMatching(Matching::route).withRepositioning(Repositioning::demand))) {
      List<Ride> log = SIMULATION.policy(inner).run().log();
      Policy curious = market -> market.step() != null ? inner.discounts(market) : null;
      for (Policy wrapper : List.of(wrap(inner), curious, Policy.perRun(() -> inner))) {
        assertThat(SIMULATION.policy(wrapper).run().log()).isEqualTo(log);
      }
    }
    Policy ahead = Policy.named("lookahead:0.4");
    Policy wrapper = wrap(ahead);
    assertThat(SIMULATION.policy(wrapper.withMatching(Matching::pickup)).run().log())
        .isEqualTo(SIMULATION.run().log());
    Policy late =
        market -> (market.timeSeconds() < 31_000 ? Policy.fixed(0.4) : ahead).discounts(market);
    assertThat(SIMULATION.policy(late).run().warnings())
        .anyMatch(w -> w.contains("took over only"));
    Policy byRoute = Policy.fixed(0.4).withMatching(Matching::route);
    Policy torn = market -> (market.timeSeconds() < 31_000 ? byRoute : ahead).discounts(market);
    assertThatThrownBy(SIMULATION.policy(torn)::run).hasMessageContaining("withMatching");
  }

  @Test
  void whateverTheSeamsReturnThePromisesHold() {
    Policy wild =
        Policy.perRequest((request, market) -> market.random(request.origin(), 0))
            .withMatching(
                () ->
                    (plan, market) ->
                        1e6 * (market.random(plan.endNode(), plan.route().size()) - 0.9))
            .withRepositioning(
                () ->
                    Repositioning.perVehicle(
                        (v, market) ->
                            (int) (market.random(v.number(), 1) * market.roads().nodeCount())));
    assertThat(audited(SIMULATION.policy(wild).riders(() -> (request, offer) -> 1)).serviceRate())
        .isPositive();
  }

  @Test
  void nonsenseFromASeamStopsTheRunInPlainWords() {
    Policy fixed = Policy.fixed(0.4);
    List<Plan> kept = new ArrayList<>();
    Map.<Simulation, String>of(
            SIMULATION.policy(fixed.withMatching(() -> (plan, market) -> Double.NaN)),
                "the cost NaN",
            SIMULATION.policy(
                    fixed.withMatching(() -> (plan, market) -> market.step().options().size())),
                "open only to a policy",
            SIMULATION.policy(
                    fixed.withMatching(
                        () -> (plan, market) -> kept.add(plan) ? kept.get(0).addedKm() : 0)),
                "moved past this plan",
            SIMULATION.policy(fixed.withMatching(() -> null)), "gave null",
            SIMULATION.policy(fixed.withRepositioning(() -> (idle, market) -> null)),
                "one for each",
            SIMULATION.policy(
                    fixed.withRepositioning(
                        () -> Repositioning.perVehicle((vehicle, market) -> 1000))),
                "to node 1000",
            SIMULATION.riders(() -> (request, offer) -> 1.5), "the chance 1.5")
        .forEach(
            (simulation, complaint) ->
                assertThatThrownBy(simulation::run)
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining(complaint));
  }

  @Test
  void onlyABuiltInMethodsUnservableOffersAreTheRules() {
    Simulation scarce =
        SIMULATION.vehicles(2).rules(Rules.defaults().with("unservable-offer", 0.123));
    Run run = audited(scarce.policy(Policy.rgds()));
    assertThat(run.log()).allMatch(ride -> ride.unservableOffer() == (ride.discount() == 0.123));
    assertThat(run.figures().get("unservableOffers"))
        .isGreaterThan(100)
        .isEqualTo((double) run.log().stream().filter(Ride::unservableOffer).count());
    PricingMethod own =
        step ->
            Pricing.of("own", step, step.newRequests().stream().mapToDouble(r -> 0.37).toArray());
    assertThat(scarce.policy(Policy.of(own)).run().log())
        .allMatch(ride -> ride.discount() == 0.37 && !ride.unservableOffer());
  }

  @Test
  void aHistoryOfTheVeryDayIsWarnedOf() {
    City part = City.of("part", CITY.roads(), CITY.requests().subList(100, 200));
    assertThat(SIMULATION.city(part).policy(Policy.lookahead(CITY)).run().warnings())
        .anyMatch(w -> w.contains("knows the future"));
    assertThat(
            SIMULATION
                .city(part)
                .policy(Policy.lookahead(Towns.random(2, 400, 2400)))
                .run()
                .warnings())
        .isEmpty();
  }
}
