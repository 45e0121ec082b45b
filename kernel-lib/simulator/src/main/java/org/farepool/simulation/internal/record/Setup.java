package org.farepool.simulation.internal.record;

import java.util.Arrays;
import java.util.List;
import org.farepool.Progress;
import org.farepool.city.City;
import org.farepool.city.Request;
import org.farepool.city.Roads;
import org.farepool.internal.Draws;
import org.farepool.simulation.Rule;
import org.farepool.simulation.Rules;
import org.farepool.simulation.SpeedProfile;
import org.farepool.simulation.internal.fleet.Fleet;
import org.farepool.simulation.internal.fleet.Promises;
import org.farepool.simulation.internal.fleet.Terms;
import org.farepool.simulation.internal.fleet.Till;
import org.farepool.simulation.internal.fleet.Travel;
import org.farepool.simulation.internal.matching.Scope;
import org.farepool.step.Effort;
import org.farepool.step.Step;

/** What a run was asked to do, apart from its city and the user's code. */
public final class Setup {
  public final int vehicles;
  public final int capacity;
  public final long seed;
  public final Rules rules;
  public final SpeedProfile profile;
  public final Travel.Pace pace;
  public final Promises promises;

  public Setup(int vehicles, int capacity, long seed, Rules rules, SpeedProfile profile) {
    this.vehicles = vehicles;
    this.capacity = capacity;
    this.seed = seed;
    this.rules = rules;
    this.profile = profile;
    pace =
        new Travel.Pace(
            has(Rule.TRAVEL_TIMES, RuleWords.Times.NETWORK),
            number(Rule.SPEED_MPS),
            profile.factors(),
            number(Rule.BOARDING_SECONDS));
    promises =
        new Promises(
            capacity,
            has(Rule.SEATS, RuleWords.Seats.BOOKED),
            number(Rule.PATIENCE_SECONDS),
            number(Rule.PICKUP_PROMISE_SECONDS),
            number(Rule.DETOUR_RATIO),
            number(Rule.MAX_WAIT_SECONDS),
            number(Rule.MAX_DELAY_SECONDS));
  }

  /** A rider's first uniform number: the rider pools when it is below their chance. */
  public double draw(String requestId) {
    return Draws.uniform(Draws.mix(seed, 0), Draws.key(requestId));
  }

  /** The second, by which a rider who does not pool books a solo ride or leaves. */
  public double soloDraw(String requestId) {
    return Draws.uniform(Draws.mix(seed, 3), Draws.key(requestId));
  }

  /** The seed of a rider's class and tastes. */
  public long tasteSeed(String requestId) {
    return Draws.mix(Draws.mix(seed, 4), Draws.key(requestId));
  }

  /** The seed of what a policy may draw, which tells nothing of the riders' draws. */
  public long policySeed() {
    return Draws.mix(seed, 2);
  }

  public double number(Rule rule) {
    return rules.number(rule);
  }

  /** Whether a rule is set to a word. */
  public boolean has(Rule rule, Enum<?> word) {
    return rules.text(rule).equals(RuleWords.text(word));
  }

  /** The time to drive from one node to another, before the speed profile. */
  public double usualSeconds(Roads roads, int from, int to) {
    return pace.isTimed()
        ? roads.fastestSeconds(from, to)
        : roads.distanceM(from, to) / pace.speedMps();
  }

  /** The vehicles where they start, with a clock that starts at a time. */
  public Fleet newFleet(City city, double startSeconds, Progress progress) {
    List<Request> requests = city.requests();
    boolean isAtNodes = requests.isEmpty() || has(Rule.FLEET_START, RuleWords.FleetStart.NODES);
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
            new Till(
                number(Rule.BASE_FARE), number(Rule.FARE_PER_KM), number(Rule.UNSHARED_DISCOUNT))));
  }

  public Scope scope() {
    return new Scope(
        number(Rule.MATCHING_RADIUS_M),
        has(Rule.STOP_ORDER, RuleWords.StopOrder.SHORTEST),
        count(Rule.TRIP_RIDERS),
        count(Rule.MAX_VEHICLES_TRIED),
        count(Rule.MAX_VEHICLES_KEPT),
        count(Rule.MAX_TRIPS_TRIED),
        count(Rule.MAX_ORDER_STEPS));
  }

  /** A pricing step with no request yet. */
  public Step emptyStep() {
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
