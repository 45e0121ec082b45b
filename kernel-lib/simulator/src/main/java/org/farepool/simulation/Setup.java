package org.farepool.simulation;

import java.util.Arrays;
import java.util.List;
import org.farepool.Progress;
import org.farepool.city.City;
import org.farepool.city.Request;
import org.farepool.city.Roads;
import org.farepool.internal.Draws;
import org.farepool.simulation.internal.fleet.Fleet;
import org.farepool.simulation.internal.fleet.Promises;
import org.farepool.simulation.internal.fleet.Terms;
import org.farepool.simulation.internal.fleet.Travel;
import org.farepool.simulation.internal.matching.Scope;
import org.farepool.step.Effort;
import org.farepool.step.Step;

/** What a run was asked to do, apart from its city and the user's code. */
final class Setup {
  final int vehicles;
  final int capacity;
  final long seed;
  final Rules rules;
  final SpeedProfile profile;
  final Travel.Pace pace;
  final Promises promises;

  Setup(int vehicles, int capacity, long seed, Rules rules, SpeedProfile profile) {
    this.vehicles = vehicles;
    this.capacity = capacity;
    this.seed = seed;
    this.rules = rules;
    this.profile = profile;
    pace =
        new Travel.Pace(
            rules.has(Words.Times.NETWORK),
            number(Rule.SPEED_MPS),
            profile.factors(),
            number(Rule.BOARDING_SECONDS));
    promises =
        new Promises(
            capacity,
            rules.has(Words.Seats.BOOKED),
            number(Rule.PATIENCE_SECONDS),
            number(Rule.PICKUP_PROMISE_SECONDS),
            number(Rule.DETOUR_RATIO),
            number(Rule.MAX_WAIT_SECONDS),
            number(Rule.MAX_DELAY_SECONDS));
  }

  /** A rider's first uniform number: the rider pools when it is below their chance. */
  double draw(String requestId) {
    return Draws.uniform(Draws.mix(seed, 0), Draws.key(requestId));
  }

  /** The second, by which a rider who does not pool books a solo ride or leaves. */
  double soloDraw(String requestId) {
    return Draws.uniform(Draws.mix(seed, 3), Draws.key(requestId));
  }

  /** The seed of a rider's class and tastes. */
  long tasteSeed(String requestId) {
    return Draws.mix(Draws.mix(seed, 4), Draws.key(requestId));
  }

  /** The seed of what a policy may draw, which tells nothing of the riders' draws. */
  long policySeed() {
    return Draws.mix(seed, 2);
  }

  double number(Rule rule) {
    return rules.number(rule);
  }

  /** The time to drive from one node to another, before the speed profile. */
  double usualSeconds(Roads roads, int from, int to) {
    return pace.isTimed()
        ? roads.fastestSeconds(from, to)
        : roads.distanceM(from, to) / pace.speedMps();
  }

  /** The vehicles where they start, with a clock that starts at a time. */
  Fleet newFleet(City city, double startSeconds, Progress progress) {
    List<Request> requests = city.requests();
    boolean isAtNodes = requests.isEmpty() || rules.has(Words.FleetStart.NODES);
    long fleetSeed = Draws.mix(seed, 1);
    int[] nodes = new int[vehicles];
    Arrays.setAll(
        nodes,
        i ->
            isAtNodes
                ? Draws.index(fleetSeed, i, city.roads().nodeCount())
                : requests.get(Draws.index(fleetSeed, i, requests.size())).origin());
    return new Fleet(
        nodes,
        new Terms(
            new Travel(city.roads(), pace, startSeconds, requests.size(), progress),
            promises,
            rules.newTill()));
  }

  Scope scope() {
    return new Scope(
        number(Rule.MATCHING_RADIUS_M),
        rules.has(Words.StopOrder.SHORTEST),
        count(Rule.TRIP_RIDERS),
        count(Rule.MAX_VEHICLES_TRIED),
        count(Rule.MAX_VEHICLES_KEPT),
        count(Rule.MAX_TRIPS_TRIED),
        count(Rule.MAX_ORDER_STEPS));
  }

  /** A pricing step with no request yet. */
  Step emptyStep() {
    return Step.builder()
        .discountRange(rules.discountRange())
        .acceptance(rules.acceptance())
        .soloShare(number(Rule.SOLO_SHARE))
        .effort(
            new Effort(
                count(Rule.MAX_TABLE_REQUESTS),
                count(Rule.MAX_SAMPLES),
                count(Rule.MAX_NEIGHBOURHOOD),
                count(Rule.MAX_SEARCH_WORK)))
        .build();
  }

  private int count(Rule rule) {
    return (int) number(rule);
  }
}
