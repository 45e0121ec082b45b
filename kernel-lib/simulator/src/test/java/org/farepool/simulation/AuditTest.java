package org.farepool.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.farepool.city.City;
import org.farepool.city.Coordinates;
import org.farepool.city.Roads;
import org.farepool.internal.Build;
import org.farepool.simulation.internal.audit.Auditor;
import org.farepool.simulation.internal.audit.Driving;
import org.farepool.simulation.internal.record.Origin;
import org.farepool.simulation.internal.record.RunRecord;
import org.farepool.simulation.internal.record.Setup;
import org.junit.jupiter.api.Test;

/** The audit must be able to fail: an honest log is held to promises that it was not run under. */
class AuditTest {
  private static final Random SPEEDS = new Random(1);
  private static final City CITY = Towns.random(1, 300, 3600, () -> 4 + 8 * SPEEDS.nextDouble());
  private static final Rules RULES = Towns.EVERYONE_ACCEPTS;
  private static final Simulation PLAIN =
      Simulation.of(CITY).vehicles(8).rules(RULES).policy(Policy.fixed(0.3));
  private static final Run RUN = PLAIN.run();

  private static List<String> violations(City city, Simulation held, Run run, List<Leg> legs) {
    return violations(held.city(city), "survey", run.log(), legs);
  }

  private static List<String> violations(
      Simulation held, String riders, List<Ride> log, List<Leg> legs) {
    var setup =
        new Setup(held.vehicles(), held.capacity(), held.seed(), held.rules(), held.speedProfile());
    var origin =
        new Origin(
            "town",
            true,
            "any",
            "any",
            "any",
            Origin.Chooser.named(riders, held.rules()),
            "curve",
            Map.of(),
            Build.running());
    return Auditor.audit(
            held.city(), new RunRecord(origin, setup, log, legs, 0, Map.of(), List.of()))
        .violations();
  }

  private static void assertCaught(Simulation held, Run run, String complaint) {
    assertThat(violations(held.city(), held, run, run.legs()))
        .anyMatch(found -> found.contains(complaint));
  }

  private static void assertCaught(Rule rule, double value, String complaint) {
    assertCaught(PLAIN.rules(RULES.with(rule, value)), RUN, complaint);
  }

  @Test
  void catchesEachBrokenPromise() {
    assertThat(violations(CITY, PLAIN, RUN, RUN.legs())).isEmpty();
    assertCaught(Rule.DETOUR_RATIO, 1.2, "rode longer");
    assertCaught(Rule.PICKUP_PROMISE_SECONDS, 200, "picked up outside");
    assertCaught(Rule.PATIENCE_SECONDS, 400, "patience");
    assertCaught(Rule.MATCHING_RADIUS_M, 1000, "matching radius");
    assertCaught(Rule.SPEED_MPS, 8.01, "wrong speed");
    assertCaught(Rule.STEP_SECONDS, 20, "between steps");
    assertCaught(Rule.BASE_FARE, 5.01, "wrong fare");
    assertCaught(Rule.ACCEPTANCE_C, 0.9, "against its draw");
    assertCaught(Rule.BOARDING_SECONDS, 1, "boarding time");
    assertCaught(PLAIN.capacity(2), RUN, "capacity");
    assertCaught(PLAIN.vehicles(7), RUN, "not in the fleet");
  }

  @Test
  void catchesWrongTimesSeatsAndHours() {
    Rules rules = RULES.with(Rule.TRAVEL_TIMES, "network").with(Rule.SEATS, "on-board");
    double[] factors = IntStream.range(0, 24).mapToDouble(hour -> hour == 9 ? 0.5 : 1).toArray();
    Simulation timed = PLAIN.capacity(2).rules(rules).speedProfile(SpeedProfile.of(factors));
    Run run = timed.run();
    assertThat(violations(CITY, timed, run, run.legs())).isEmpty();
    assertCaught(timed.speedProfile(SpeedProfile.flat()), run, "wrong speed");
    assertCaught(
        timed.rules(rules.with(Rule.TRAVEL_TIMES, "one-speed")), run, "as long as a fastest path");
    assertCaught(timed.rules(rules.with(Rule.SEATS, "booked")), run, "capacity");
    assertCaught(timed.capacity(1), run, "capacity");
    assertCaught(timed.rules(rules.with(Rule.DETOUR_RATIO, 1.2)), run, "rode longer");
    assertCaught(timed.rules(rules.with(Rule.MATCHING_RADIUS_M, 1500)), run, "matching radius");

    List<Leg> legs = new ArrayList<>(run.legs());
    Leg leg = legs.get(3);
    legs.set(
        3,
        new Leg(
            0,
            leg.fromNode(),
            leg.toNode(),
            leg.startSeconds(),
            leg.endSeconds(),
            leg.lengthM() + 1,
            leg.ridersOnBoard(),
            false));
    assertThat(violations(CITY, timed, run, legs)).anyMatch(found -> found.contains("as long as"));
  }

  @Test
  void takesAnyOfTheFastestPathsAndIsNotTrappedByEdgesThatTakeNoTime() {
    var builder =
        Roads.builder(Coordinates.METRES)
            .node("a", 0, 0)
            .node("stub", 0, 1)
            .node("left", 1, 1)
            .node("right", 1, 0)
            .node("b", 2, 0);
    builder.edge("a", "stub", 0.001, 0).edge("stub", "a", 0.001, 0).edge("b", "a", 900, 90);
    builder
        .edge("a", "left", 400, 50)
        .edge("left", "b", 400, 50)
        .edge("a", "right", 500, 50)
        .edge("right", "b", 500, 50);
    var driving =
        new Driving(
            builder.build(),
            new Setup(1, 1, 1, RULES.with(Rule.TRAVEL_TIMES, "network"), SpeedProfile.flat()));
    assertThat(
            Stream.of(800, 1000, 900)
                .map(m -> driving.hasLength(new Leg(0, "a", "b", 0, 100, m, 0, true))))
        .containsExactly(true, true, false);
  }

  @Test
  void catchesEachBreachOfTheWiderMarket() {
    assertCaught(Rule.MAX_WAIT_SECONDS, 300, "waited longer");
    assertCaught(Rule.MAX_DELAY_SECONDS, 300, "delayed longer");
    assertCaught(Rule.UNSHARED_DISCOUNT, 0.1, "wrong price");

    Rules rules = Rules.defaults().with(Rule.SOLO_SHARE, 0.3).with(Rule.UNSHARED_DISCOUNT, 0.1);
    Simulation mixed = PLAIN.rules(rules);
    Run run = mixed.run();
    assertThat(violations(CITY, mixed, run, run.legs())).isEmpty();
    assertCaught(mixed.rules(rules.with(Rule.SOLO_SHARE, 0.2)), run, "against its draw");
    assertCaught(mixed.rules(rules.with(Rule.UNSHARED_DISCOUNT, "none")), run, "wrong price");
    assertCaught(mixed.rules(rules.with(Rule.ACCEPTANCE_B, 0.991)), run, "wrong surplus");

    Run logit = PLAIN.rules(Rules.defaults().with(Rule.RIDERS, "washington")).run();
    assertThat(violations(PLAIN, "classes", logit.log(), logit.legs()))
        .anyMatch(found -> found.contains("wrong surplus"));
  }

  @Test
  void catchesPooledRidesThatClaimToBeSolo() {
    List<Ride> relabelled =
        RUN.log().stream()
            .map(
                r ->
                    new Ride(
                        r.id(),
                        r.requestSeconds(),
                        r.originNode(),
                        r.destinationNode(),
                        0,
                        0,
                        r.directM(),
                        r.fare(),
                        r.discount(),
                        r.outcome(),
                        r.service(),
                        1,
                        false,
                        new Ride.Sale(false, Optional.of(Product.SOLO), r.paid(), 0)))
            .toList();

    assertThat(String.join(" ", violations(PLAIN, "custom", relabelled, RUN.legs())))
        .contains(
            "beside a solo rider", "rode longer", "booked what was not offered", "wrong price");
  }

  @Test
  void catchesAVehicleThatJumps() {
    List<Leg> legs = new ArrayList<>(RUN.legs());
    legs.subList(2, 8).clear();
    assertThat(violations(CITY, PLAIN, RUN, legs))
        .anyMatch(found -> found.contains("does not follow on"))
        .anyMatch(found -> found.contains("where its vehicle was not"));
  }
}
