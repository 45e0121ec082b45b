package org.farepool.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.farepool.InputException;
import org.farepool.choice.AcceptanceCurve;
import org.farepool.choice.DiscountRange;
import org.farepool.internal.Numbers;
import org.farepool.simulation.internal.record.RuleWords;
import org.farepool.step.Effort;

/** The settings of {@link Rules}. Each has one key, which is also its flag and its name in JSON. */
public enum Rule {
  /** The a of the acceptance curve aθ² + bθ + c. */
  ACCEPTANCE_A(AcceptanceCurve.paper().a(), -1e6, 1e6, "a of the acceptance curve"),
  /** The b of the acceptance curve. */
  ACCEPTANCE_B(AcceptanceCurve.paper().b(), -1e6, 1e6, "b of the acceptance curve"),
  /** The c of the acceptance curve. */
  ACCEPTANCE_C(AcceptanceCurve.paper().c(), -1e6, 1e6, "c of the acceptance curve"),
  /** The lowest discount that an optimising policy offers. */
  DISCOUNT_LOW(DiscountRange.paper().low(), 0, 1, "lowest discount of an optimising policy"),
  /** The highest discount that an optimising policy offers. */
  DISCOUNT_HIGH(DiscountRange.paper().high(), 0, 1, "highest discount of an optimising policy"),
  /** The fixed part of the fare. */
  BASE_FARE(5.0, 0, 1e9, "fixed part of the fare"),
  /** The fare for each km of shortest road distance. */
  FARE_PER_KM(3.0, 0, 1e9, "fare for each km of shortest road distance"),
  /** The paper's δ. It steers pricing and matching, and is not taken from the revenue. */
  PICKUP_COST_PER_KM(1.0, 0, 1e9, "cost of each km driven until a rider's pickup"),
  /** The speed of every vehicle, unless {@link #TRAVEL_TIMES} are the network's. */
  SPEED_MPS(8.0, 0.1, 1000, "speed of every vehicle, in metres a second"),
  /** The time between decisions. */
  STEP_SECONDS(10.0, 0.01, 86_400, "time between decisions"),
  /** How far by road a vehicle may be from a new rider, the rest of its edge included. */
  MATCHING_RADIUS_M(3000.0, 0, 1e7, "how far by road a vehicle may be from a new rider"),
  /** The longest time from assignment to pickup, kept through every later plan. */
  PICKUP_PROMISE_SECONDS(600.0, 0, 1e6, "longest time from assignment to pickup"),
  /** The longest ride, as a multiple of the direct time. */
  DETOUR_RATIO(1.4, 1, 1000, "longest ride, as a multiple of the direct time", RuleWords.Off.NONE),
  /** How long after asking a rider waits to be assigned; everyone stays for their first step. */
  PATIENCE_SECONDS(600.0, 0, 1e6, "how long after asking a rider waits to be assigned"),
  /** Go to the nearest allowed stop again and again, or take the shortest feasible order. */
  STOP_ORDER("order of a vehicle's stops", RuleWords.StopOrder.values()),
  /** The most new riders that a vehicle takes in one step; its free seats limit that too. */
  TRIP_RIDERS(100, "most new riders for a vehicle in one step, within its free seats"),
  /** What a built-in pricing method offers a request that no vehicle can serve in its step. */
  UNSERVABLE_OFFER(
      RuleWords.InRange.LOWEST,
      0,
      1,
      "discount for a request that no vehicle can serve yet",
      RuleWords.InRange.values()),
  /** Whether vehicles start at the origins of random requests or at random nodes. */
  FLEET_START("where the vehicles are drawn to start", RuleWords.FleetStart.values()),
  /** What idle vehicles do, unless the policy brings its own {@link Repositioning}. */
  REPOSITIONING("what idle vehicles do", RuleWords.Idle.values()),
  /** How long a vehicle stands before it repositions. */
  REST_SECONDS(60.0, 0, 1e6, "how long a vehicle stands before it repositions"),
  /** How far in a straight line a cruising vehicle aims. */
  CRUISE_RADIUS_M(2000.0, 0, 1e7, "how far in a straight line a cruising vehicle aims"),
  /** How old a request may be to draw an idle vehicle. */
  RECENT_SECONDS(900.0, 0, 1e6, "how old a request may be to draw an idle vehicle"),
  /** Whether matching goes on until the queue is empty. Assigned riders are always delivered. */
  END("when matching stops", RuleWords.End.values()),
  /** A cap: how many vehicles that can serve a request are found for it, the nearest first. */
  MAX_VEHICLES_TRIED(24, "cap on the nearest vehicles found able to serve a request"),
  /** A cap: how many of those a request keeps as options. */
  MAX_VEHICLES_KEPT(8, "cap on the vehicles kept as a request's options"),
  /** A cap: the pooled trips of each size that are tried for a vehicle in one step. */
  MAX_TRIPS_TRIED(100, "cap on the pooled trips of each size tried for a vehicle"),
  /** A cap: the partial orders that one search for the shortest stop order extends. */
  MAX_ORDER_STEPS(5000, "cap on the search for one shortest stop order"),
  /** A cap: see {@link Effort#tableRequests()}. */
  MAX_TABLE_REQUESTS(
      Effort.light().tableRequests(), 0, 24, "cap on the requests valued by an exact table"),
  /** A cap: see {@link Effort#samples()}. */
  MAX_SAMPLES(
      Effort.light().samples(), 2, 100_000, "cap on the scenarios drawn for a larger component"),
  /** A cap: see {@link Effort#neighbourhood()}. */
  MAX_NEIGHBOURHOOD(
      Effort.light().neighbourhood(),
      "cap on the requests that one answer may move; a step with over twice as many new ones is priced as large"),
  /** A cap: see {@link Effort#searchWork()}. */
  MAX_SEARCH_WORK(Effort.light().searchWork(), "cap on the search for an assignment, per option"),
  /** What an option costs, unless the policy brings its own {@link Matching}. */
  MATCHING(
      "an option's cost, by the distance to its pickups or by the driving that it adds",
      RuleWords.Cost.values()),
  /** Whether a seat is held from assignment, or only while its rider is on board. */
  SEATS("when a rider holds a seat", RuleWords.Seats.values()),
  /** Whether every road is driven at {@link #SPEED_MPS}, or each edge in its own time. */
  TRAVEL_TIMES("how long an edge takes", RuleWords.Times.values()),
  /** The time at each stop. Riders who board or leave at one node in a row share a stop. */
  BOARDING_SECONDS(0.0, 0, 3600, "time at each stop"),
  /** What each rider costs who accepted and was never assigned. Every matching counts it. */
  ABANDONMENT_COST(0.0, 0, 1e9, "cost of each rider who accepted and was never assigned"),
  /**
   * Whether riders follow the acceptance curve, {@link Logit#standard()} or a {@link MixedLogit}.
   */
  RIDERS("how riders choose", RuleWords.RiderModel.values()),
  /**
   * Of the riders who do not pool, those who book a solo ride. A {@link MenuChoice} decides that
   * itself.
   */
  SOLO_SHARE(0.0, 0, 1, "of riders who do not pool, the share that books a solo ride"),
  /** The most that a pooled rider gets off who never had another on board. */
  UNSHARED_DISCOUNT(
      RuleWords.Off.NONE,
      0,
      1,
      "largest discount of a pooled rider who never shared",
      RuleWords.Off.NONE),
  /** What each km costs the platform, with or without riders. */
  COST_PER_KM(0.0, 0, 1e9, "cost of each km driven"),
  /** What each vehicle costs the platform for the whole run. */
  COST_PER_VEHICLE(0.0, 0, 1e9, "cost of each vehicle for the run"),
  /** The CO₂ of each km driven. The default is FleetPy's figure for a private car. */
  GRAMS_PER_KM(130.0, 0, 1e6, "grams of CO2 for each km driven"),
  /** The longest time from the request to the pickup. */
  MAX_WAIT_SECONDS(
      RuleWords.Off.NONE, 0, 1e6, "longest time from request to pickup", RuleWords.Off.NONE),
  /** The most by which the drop-off may follow the request's time plus the direct time. */
  MAX_DELAY_SECONDS(
      RuleWords.Off.NONE,
      0,
      1e6,
      "longest delay of the drop-off against leaving at once and driving direct",
      RuleWords.Off.NONE),
  /** Whether the platform prices by the acceptance curve, or by the model that riders follow. */
  BELIEF("the model of riders that a policy prices by", RuleWords.Belief.values());

  /** A Double, or one of the {@link #words}. */
  @SuppressWarnings("ImmutableEnumChecker")
  final Object standard;

  private final double least;
  private final double most;
  private final boolean whole;
  private final String meaning;

  @SuppressWarnings("ImmutableEnumChecker") // made by List.of
  private final List<Enum<?>> words;

  Rule(Object standard, double least, double most, String meaning, Enum<?>... words) {
    this.whole = standard instanceof Integer;
    this.standard = standard instanceof Number number ? (Object) number.doubleValue() : standard;
    this.least = least;
    this.most = most;
    this.meaning = meaning;
    this.words = List.of(words);
  }

  Rule(int standard, String meaning) {
    this(standard, 1, 1_000_000_000, meaning);
  }

  Rule(String meaning, Enum<?>... words) {
    this(words[0], Double.NaN, Double.NaN, meaning, words);
  }

  /** The rule with a key, in any letter case and with or without hyphens and underscores. */
  public static Rule named(String key) {
    for (Rule rule : values()) {
      if (bare(rule.key()).equals(bare(key))) {
        return rule;
      }
    }
    String known = Arrays.stream(values()).map(Rule::key).collect(Collectors.joining(", "));
    throw new InputException("There is no rule \"%s\". Use one of: %s.".formatted(key, known));
  }

  /** The key, such as {@code step-seconds}. */
  public String key() {
    return RuleWords.text(this);
  }

  /** What the rule sets, in a few words. */
  public String meaning() {
    return words.isEmpty()
        ? meaning
        : meaning + ": " + wordList() + (Double.isNaN(least) ? "" : " or a number");
  }

  static Rule taking(Class<?> wordType) {
    return Arrays.stream(values())
        .filter(rule -> wordType.isInstance(rule.standard))
        .findFirst()
        .orElseThrow();
  }

  /** A Double, or one of the rule's {@link RuleWords}. */
  Object parse(String text) {
    String value = text.strip().toLowerCase(Locale.ROOT);
    for (Enum<?> word : words) {
      if (RuleWords.text(word).equals(value)) {
        return word;
      }
    }
    double number = Numbers.parse(value);
    if (Double.isNaN(number)) {
      throw refusal(text);
    }
    return checked(number);
  }

  Object checked(double value) {
    if (value == Double.POSITIVE_INFINITY && words.contains(RuleWords.Off.NONE)) {
      return RuleWords.Off.NONE;
    }
    if (!(value >= least && value <= most) || (whole && value % 1 != 0)) {
      throw refusal(Numbers.shortest(value));
    }
    return value + 0.0; // -0 becomes 0
  }

  private String wordList() {
    return words.stream().map(RuleWords::text).collect(Collectors.joining(", "));
  }

  private InputException refusal(String value) {
    List<String> remedies = new ArrayList<>();
    if (!words.isEmpty()) {
      remedies.add((words.size() > 1 ? "one of " : "") + wordList());
    }
    if (!Double.isNaN(least)) {
      remedies.add(
          "a %snumber from %s to %s"
              .formatted(whole ? "whole " : "", Numbers.shortest(least), Numbers.shortest(most)));
    }
    return new InputException(
        "The rule %s is \"%s\". Give %s.".formatted(key(), value, String.join(", or ", remedies)));
  }

  private static String bare(String key) {
    return key.toLowerCase(Locale.ROOT).replaceAll("[-_ ]", "");
  }
}
