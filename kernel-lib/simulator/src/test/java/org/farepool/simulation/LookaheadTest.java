package org.farepool.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.farepool.city.City;
import org.farepool.city.Coordinates;
import org.farepool.city.Request;
import org.farepool.city.Roads;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class LookaheadTest {
  private static final City CITY = Towns.random(7, 900, 3600);
  private static final double CUT_SECONDS = 32_000;

  /** A fleet drawn from the requests' origins would itself depend on the later requests. */
  private static final Rules RULES = Rules.defaults().with(Rule.FLEET_START, "nodes");

  private static Simulation lookahead(City city) {
    return Simulation.of(city).vehicles(8).rules(RULES).policy(Policy.lookahead());
  }

  /** The offers and assignments made up to the cut. */
  private static List<String> earlyDecisions(Run run) {
    return run.log().stream()
        .filter(ride -> ride.requestSeconds() <= CUT_SECONDS)
        .map(
            ride ->
                ride.discount()
                    + ride.service()
                        .filter(service -> service.assignedSeconds() <= CUT_SECONDS)
                        .map(service -> " " + service.vehicle() + " " + service.assignedSeconds())
                        .orElse(""))
        .toList();
  }

  @Test
  void laterRequestsDoNotChangeEarlierDecisions() {
    List<Request> early =
        CITY.requests().stream().filter(request -> request.timeSeconds() <= CUT_SECONDS).toList();
    List<Request> otherFuture = new ArrayList<>(early);
    var random = new Random(1);
    for (int i = 0; i < 1000; i++) {
      otherFuture.add(new Request("x" + i, CUT_SECONDS + 1 + 5 * i, 3, 4 + random.nextInt(40)));
    }
    for (String repositioning : List.of("stay", "demand")) {
      Rules rules = RULES.with(Rule.REPOSITIONING, repositioning);
      List<String> expected = earlyDecisions(lookahead(CITY).rules(rules).run());
      assertThat(expected).filteredOn(decision -> decision.contains(" ")).hasSizeGreaterThan(30);
      for (List<Request> requests : List.of(early, otherFuture)) {
        Run changed = lookahead(City.of("changed", CITY.roads(), requests)).rules(rules).run();
        assertThat(earlyDecisions(changed)).isEqualTo(expected);
      }
    }
  }

  @Tag("slow")
  @Test
  void anOfferDoesNotDependOnTheRidersOwnDraw() {
    List<Request> early = new ArrayList<>(CITY.requests().subList(0, 400));
    List<Ride> last = new ArrayList<>();
    for (int name = 0; name < 20; name++) {
      Request request = early.get(399);
      early.set(
          399,
          new Request("x" + name, request.timeSeconds(), request.origin(), request.destination()));
      Run run = lookahead(City.of("renamed", CITY.roads(), early)).run();
      last.add(run.log().get(399));
    }
    assertThat(last.stream().map(Ride::discount).distinct()).hasSize(1);
    assertThat(last.stream().map(ride -> ride.outcome() == Outcome.DECLINED)).contains(true, false);
  }

  @Test
  void discountsFallAsTheLoadRises() {
    double scarce = lookahead(CITY).vehicles(5).run().figures().get("meanDiscount");
    double ample = lookahead(CITY).vehicles(200).run().figures().get("meanDiscount");
    assertThat(ample).isBetween(0.43, 0.47);
    assertThat(scarce).isLessThan(ample - 0.05);
  }

  @Test
  void theCurrencyDoesNotMatter() {
    Rules inOtherMoney =
        RULES.with(Rule.BASE_FARE, 40).with(Rule.FARE_PER_KM, 24).with(Rule.PICKUP_COST_PER_KM, 8);
    assertThat(earlyDecisions(lookahead(CITY).rules(inOtherMoney).run()))
        .isEqualTo(earlyDecisions(lookahead(CITY).run()));
  }

  @Test
  void aHistoryMakesTripsTowardItsDemandCheaperFromTheStart() {
    Roads street = Towns.street(4000, 4000);
    List<Request> past = new ArrayList<>();
    for (int i = 0; i < 50; i++) {
      past.add(new Request("p" + i, i, 2, 0));
    }
    Policy informed = Policy.lookahead(City.of("past", street, past));
    City today =
        City.of("today", street, List.of(new Request("to", 0, 1, 2), new Request("away", 0, 1, 0)));
    var simulation =
        Simulation.of(today).vehicles(1).rules(Rules.defaults().with(Rule.DISCOUNT_HIGH, 1));
    List<Ride> blind = simulation.policy(Policy.lookahead()).run().log();
    List<Ride> knowing = simulation.policy(informed).run().log();
    assertThat(blind.get(0).discount()).isEqualTo(blind.get(1).discount());
    int toward = knowing.get(0).id().equals("to") ? 0 : 1;
    assertThat(knowing.get(toward).discount()).isGreaterThan(knowing.get(1 - toward).discount());

    Roads elsewhere =
        Roads.builder(Coordinates.METRES)
            .node("a", 1e6, 0)
            .node("b", 1e6, 9)
            .edge("a", "b")
            .edge("b", "a")
            .build();
    City foreign = City.of("foreign", elsewhere, List.of(new Request("f", 0, 0, 1)));
    assertThatThrownBy(Simulation.of(today).policy(Policy.lookahead(foreign))::run)
        .hasMessageContaining("same city");
  }
}
