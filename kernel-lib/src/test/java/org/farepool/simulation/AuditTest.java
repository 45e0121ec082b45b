package org.farepool.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.farepool.city.City;
import org.junit.jupiter.api.Test;

/** The audit must be able to fail: an honest log is held to promises that it was not run under. */
class AuditTest {
  private static final City CITY = Towns.random(1, 300, 1200);
  private static final Rules RULES = Towns.EVERYONE_ACCEPTS;
  private static final Run RUN =
      Simulation.of(CITY).vehicles(8).rules(RULES).policy(Policy.fixed(0.3)).run();

  private static void assertCaught(Setup setup, List<Leg> legs, String complaint) {
    assertThat(Auditor.audit(CITY, setup, RUN.log(), legs).violations())
        .anyMatch(violation -> violation.contains(complaint));
  }

  private static void assertCaught(Rule rule, double value, String complaint) {
    assertCaught(new Setup(8, 4, 1, RULES.with(rule, value)), RUN.legs(), complaint);
  }

  @Test
  void catchesEachBrokenPromise() {
    assertThat(RUN.audit().violations()).isEmpty();
    assertCaught(Rule.DETOUR_RATIO, 1.2, "rode longer");
    assertCaught(Rule.PICKUP_PROMISE_SECONDS, 200, "picked up outside");
    assertCaught(Rule.PATIENCE_SECONDS, 400, "patience");
    assertCaught(Rule.MATCHING_RADIUS_M, 1000, "matching radius");
    assertCaught(Rule.SPEED_MPS, 8.01, "wrong speed");
    assertCaught(Rule.STEP_SECONDS, 20, "between steps");
    assertCaught(Rule.BASE_FARE, 5.01, "wrong fare");
    assertCaught(Rule.ACCEPTANCE_C, 0.9, "against its draw");
    assertCaught(new Setup(8, 3, 1, RULES), RUN.legs(), "capacity");
    assertCaught(new Setup(7, 4, 1, RULES), RUN.legs(), "not in the fleet");
  }

  @Test
  void catchesAVehicleThatJumps() {
    List<Leg> legs = new ArrayList<>(RUN.legs());
    legs.subList(2, 8).clear();
    assertCaught(RUN.setup, legs, "does not follow on");
    assertCaught(RUN.setup, legs, "where its vehicle was not");
  }
}
