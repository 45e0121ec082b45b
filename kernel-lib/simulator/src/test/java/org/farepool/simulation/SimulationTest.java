package org.farepool.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import org.farepool.InputException;
import org.farepool.city.City;
import org.farepool.city.Request;
import org.farepool.city.Roads;
import org.farepool.internal.Draws;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class SimulationTest {
  private static final Roads STREET = Towns.street(800, 800, 800, 800, 800, 800);

  /** One vehicle, which starts at the first request's origin. */
  private static Run oneVehicle(Roads roads, int capacity, Rules rules, Request... requests) {
    var simulation =
        Simulation.of(City.of("street", roads, List.of(requests)))
            .vehicles(1)
            .capacity(capacity)
            .rules(rules)
            .policy(Policy.fixed(0.5));
    Run run = simulation.seed(seedThatDraws(0, requests.length)).run();
    assertThat(run.audit().violations()).isEmpty();
    return run;
  }

  private static long seedThatDraws(int start, int choices) {
    long seed = 0;
    while (Draws.index(Draws.mix(seed, 1), 0, choices) != start) {
      seed++;
    }
    return seed;
  }

  private static Ride.Service service(Run run, int row) {
    return run.log().get(row).service().orElseThrow();
  }

  @Test
  void aRiderJoinsEnRouteAfterTheVehicleFinishesItsEdge() {
    Run run =
        oneVehicle(
            STREET,
            2,
            Towns.EVERYONE_ACCEPTS,
            new Request("a", 0, 0, 6),
            new Request("b", 45, 2, 4));
    assertThat(service(run, 0)).isEqualTo(new Ride.Service(0, 0, 0, 600));
    assertThat(service(run, 1)).isEqualTo(new Ride.Service(0, 50, 200, 400));
    assertThat(run.revenuePerVehicle()).isCloseTo(0.5 * (19.4 + 9.8), within(1e-9));
  }

  @Test
  void aFullVehicleLeavesTheNextRiderToWaitOrGo() {
    Request first = new Request("a", 0, 0, 6);
    Request second = new Request("b", 45, 5, 4);
    Run patient = oneVehicle(STREET, 1, Towns.EVERYONE_ACCEPTS, first, second);
    assertThat(service(patient, 1)).isEqualTo(new Ride.Service(0, 600, 700, 800));

    Rules hurried = Towns.EVERYONE_ACCEPTS.with(Rule.PATIENCE_SECONDS, 554);
    assertThat(oneVehicle(STREET, 1, hurried, first, second).log().get(1).outcome())
        .isEqualTo(Outcome.NO_VEHICLE_IN_REACH);
    Rules closing = Towns.EVERYONE_ACCEPTS.with(Rule.END, "last-request");
    assertThat(oneVehicle(STREET, 1, closing, first, second).serviceRate()).isEqualTo(0.5);
  }

  @Test
  void aBookedRidersDetourIsProtected() {
    Rules rules = Towns.EVERYONE_ACCEPTS.with(Rule.PATIENCE_SECONDS, 10);
    Run run = oneVehicle(STREET, 2, rules, new Request("a", 0, 2, 6), new Request("b", 10, 3, 1));
    assertThat(run.log().get(1).outcome()).isEqualTo(Outcome.NO_FEASIBLE_ROUTE);
  }

  @Test
  void stopsAtEqualDistanceAndEdgesOfLengthZeroAreAllMade() {
    Run run =
        oneVehicle(
            Towns.street(0, 0, 800, 0),
            6,
            Towns.EVERYONE_ACCEPTS,
            new Request("a", 0, 0, 3),
            new Request("b", 0, 1, 4),
            new Request("c", 0, 2, 3),
            new Request("d", 0, 0, 2),
            new Request("e", 0, 1, 0));
    assertThat(run.serviceRate()).isEqualTo(1);
    assertThat(run.log().stream().map(ride -> ride.service().orElseThrow().dropoffSeconds()))
        .containsExactly(100.0, 100.0, 100.0, 0.0, 0.0);
  }

  @Test
  void theStepLengthDoesNotChangeTheSpeed() {
    for (double stepSeconds : new double[] {10, 5, 2.5, 0.7}) {
      Rules rules = Towns.EVERYONE_ACCEPTS.with(Rule.STEP_SECONDS, stepSeconds);
      Run run = oneVehicle(Towns.street(13, 700, 3, 84), 1, rules, new Request("a", 0, 0, 4));
      assertThat(service(run, 0).dropoffSeconds()).isEqualTo(100);
    }
  }

  @Test
  void aCityWithoutRequestsRuns() {
    Run run = Simulation.of(City.of("empty", STREET, List.of())).run();
    assertThat(run.figures().values()).containsOnly(0.0);
    assertThat(run.trips().rowCount()).isZero();
    assertThat(run.audit().passed()).isTrue();
  }

  @Test
  void aRequestThatNoVehicleCanServeGetsTheChosenEndOfTheRange() {
    City city = City.of("street", STREET, List.of(new Request("a", 0, 0, 6)));
    Rules unreachable = Rules.defaults().with(Rule.PICKUP_PROMISE_SECONDS, 0);
    var far = Simulation.of(city).vehicles(1).seed(seedThatDraws(3, STREET.nodeCount()));
    Rules rules = unreachable.with(Rule.FLEET_START, "nodes");
    assertThat(far.rules(rules).run().log().get(0).discount()).isEqualTo(0.2);
    assertThat(
            far.rules(rules.with(Rule.UNSERVABLE_OFFER, "highest")).run().log().get(0).discount())
        .isEqualTo(0.5);
  }

  @Tag("slow")
  @Test
  void randomTownsPassTheAuditAndRepeatUnderRandomRules() {
    var random = new Random(5);
    double served = 0;
    List<String> policies = List.of("fixed:0.4", "rgds", "rins", "lookahead", "lookahead:0.5");
    for (int trial = 0; trial < 40; trial++) {
      Rules rules =
          (random.nextBoolean() ? Rules.defaults() : Towns.EVERYONE_ACCEPTS)
              .with(Rule.STEP_SECONDS, List.of(3.7, 10.0, 45.0).get(random.nextInt(3)))
              .with(Rule.SPEED_MPS, 3 + 10 * random.nextDouble())
              .with(Rule.MATCHING_RADIUS_M, 500 + random.nextInt(3000))
              .with(Rule.PICKUP_PROMISE_SECONDS, 60 + random.nextInt(600))
              .with(Rule.DETOUR_RATIO, 1 + random.nextDouble())
              .with(Rule.STOP_ORDER, random.nextBoolean() ? "nearest" : "shortest")
              .with(Rule.REPOSITIONING, List.of("stay", "cruise", "demand").get(trial % 3));
      var simulation =
          Simulation.of(Towns.random(trial, 120, 1200))
              .vehicles(1 + random.nextInt(12))
              .capacity(1 + random.nextInt(6))
              .rules(rules)
              .policy(Policy.named(policies.get(trial % policies.size())))
              .seed(trial);
      Run run = simulation.run();
      assertThat(run.audit().violations()).as("trial %s", trial).isEmpty();
      served += run.serviceRate();
      assertThat(simulation.run().log()).isEqualTo(run.log());
    }
    assertThat(served / 40).isGreaterThan(0.1);
  }

  @Test
  void oneSeedGivesEveryPolicyTheSameRiders() {
    var simulation = Simulation.of(Towns.random(1, 400, 3600)).vehicles(10);
    List<Ride> stingy = simulation.policy(Policy.fixed(0.2)).run().log();
    List<Ride> generous = simulation.policy(Policy.fixed(0.4)).run().log();
    for (int i = 0; i < stingy.size(); i++) {
      if (generous.get(i).outcome() == Outcome.DECLINED) {
        assertThat(stingy.get(i).outcome()).isEqualTo(Outcome.DECLINED);
      }
    }
    assertThat(simulation.policy(Policy.fixed(0.2)).seed(2).run().log()).isNotEqualTo(stingy);
  }

  @Test
  void lookingAtTheStepChangesNothing() {
    var simulation = Simulation.of(Towns.random(2, 300, 900)).vehicles(8);
    Policy curious =
        market -> market.step().newRequests().stream().mapToDouble(request -> 0.4).toArray();
    assertThat(simulation.policy(curious).run().log())
        .isEqualTo(simulation.policy(Policy.fixed(0.4)).run().log());
  }

  @Test
  void repositioningMovesOnlyWhenAskedAndTowardRecentRequests() {
    City city = Towns.random(3, 40, 3600);
    var simulation = Simulation.of(city).vehicles(5).policy(Policy.fixed(0));
    assertThat(simulation.run().legs()).isEmpty();
    assertThat(simulation.rules(Rules.defaults().with("repositioning", "cruise")).run().legs())
        .isNotEmpty()
        .allMatch(Leg::repositioning);
    Run run = simulation.rules(Rules.defaults().with("repositioning", "demand")).run();
    double lastSeconds = run.log().get(39).requestSeconds();
    assertThat(run.legs())
        .filteredOn(leg -> leg.endSeconds() < lastSeconds)
        .isNotEmpty()
        .allMatch(
            leg ->
                run.log().stream()
                    .filter(ride -> ride.originNode().equals(leg.toNode()))
                    .map(ride -> leg.startSeconds() - ride.requestSeconds())
                    .anyMatch(age -> age >= 0 && age <= 900));
  }

  @Test
  void stopsWhenInterrupted() {
    Policy interrupting =
        Policy.perRequest(
            (request, market) -> {
              Thread.currentThread().interrupt();
              return 0.3;
            });
    assertThatThrownBy(Simulation.of(Towns.random(1, 50, 600)).policy(interrupting)::run)
        .isInstanceOf(CancellationException.class);
  }

  @Test
  void refusesNonsenseInPlainWords() {
    var simulation = Simulation.of(Towns.random(1, 5, 60));
    assertThatThrownBy(() -> simulation.vehicles(0)).hasMessageContaining("vehicles is 0");
    assertThatThrownBy(() -> simulation.capacity(-1)).hasMessageContaining("capacity is -1");
    assertThatThrownBy(() -> Rules.defaults().with(Rule.SPEED_MPS, Double.NaN))
        .hasMessageContaining("speed-mps is \"NaN\"");
    assertThatThrownBy(() -> Rules.defaults().with("discount_high", "1.5"))
        .hasMessageContaining("from 0 to 1");
    assertThatThrownBy(() -> Rules.defaults().with("sped", 3)).hasMessageContaining("speed-mps");
    assertThatThrownBy(() -> simulation.rules(Rules.defaults().with(Rule.DISCOUNT_LOW, 0.6)))
        .isInstanceOf(InputException.class);
    assertThatThrownBy(() -> Policy.named("fixed:30")).hasMessageContaining("such as 0.3");
    assertThatThrownBy(() -> Policy.named("fixed:NaN")).hasMessageContaining("no policy");
    assertThatThrownBy(simulation.policy(Policy.perRequest((r, m) -> Double.NaN))::run)
        .hasMessageContaining("the discount NaN");
    assertThatThrownBy(simulation.policy(market -> new double[0])::run)
        .hasMessageContaining("one for each");
  }
}
