package org.farepool.simulation;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.farepool.InputException;
import org.farepool.city.City;
import org.farepool.simulation.internal.fleet.Fleet;
import org.farepool.simulation.internal.fleet.MovingVehicle;
import org.farepool.simulation.internal.fleet.Rider;
import org.farepool.simulation.internal.fleet.Route;
import org.farepool.simulation.internal.matching.TripCost;
import org.farepool.simulation.internal.policies.DistanceCost;
import org.farepool.simulation.internal.policies.Learned;
import org.farepool.simulation.internal.record.RuleWords;
import org.jspecify.annotations.Nullable;

/**
 * The matching and the repositioning in force in one run. They are the rules', until a policy that
 * brings its own is asked for offers, be it the run's policy or one that this delegates to.
 */
final class ActiveParts implements TripCost {
  private static final double MAX_COST = 1e12;

  /** The makers of the parts that a policy brings, and the name under which it does. */
  record Parts(
      String owner,
      @Nullable Supplier<? extends Matching> matching,
      @Nullable Supplier<? extends Repositioning> repositioning) {}

  final Slot<Matching> matching;
  final Slot<Repositioning> repositioning;

  private final Fleet fleet;
  private final Rules rules;
  private final Map<Supplier<?>, Object> made = new LinkedHashMap<>();
  private final List<String> remarks = new ArrayList<>();
  private @Nullable Market market;
  private long steps;
  private double leastPerKm = Double.NaN;

  ActiveParts(Fleet fleet, Rules rules, Parts first) {
    this.fleet = fleet;
    this.rules = rules;
    matching = new Slot<>(Rule.MATCHING, new DistanceCost(rules.word(RuleWords.Cost.class)));
    repositioning =
        new Slot<>(
            Rule.REPOSITIONING,
            switch (rules.word(RuleWords.Idle.class)) {
              case STAY -> Repositioning.stay();
              case CRUISE -> Repositioning.cruise();
              case DEMAND -> Repositioning.demand();
              case FLOW -> Repositioning.flow();
            });
    adopt(first);
  }

  static ActiveParts in(Market market) {
    return (ActiveParts) market.world().cost();
  }

  /** Tells the matching of a new step. */
  void begin(Market next) {
    market = next;
    steps++;
    observe(next);
  }

  /** Asks a policy once its parts are in force. They outrank those of any policy that it asks. */
  <T> T with(Parts parts, Market asked, Supplier<T> asking) {
    if (!asked.isOffering()) {
      return asking.get();
    }
    Matching before = matching.inForce;
    adopt(parts);
    if (!matching.inForce.equals(before)) {
      asked.forgetCosts();
      observe(asked);
    }
    return holding(parts.matching != null ? 1 : 0, parts.repositioning != null ? 1 : 0, asking);
  }

  /** Asks a policy and takes over nothing from it. */
  <T> T without(Supplier<T> asking) {
    return holding(1, 1, asking);
  }

  /** What a maker makes, once in this run. */
  @SuppressWarnings("unchecked") // Each value was made by its key.
  <T> T instance(Supplier<? extends T> maker) {
    Object instance = made.get(maker);
    if (instance == null) {
      instance = maker.get();
      if (instance == null) {
        throw new InputException("A policy's supplier gave null. Return a new object each time.");
      }
      made.put(maker, instance);
    }
    return (T) instance;
  }

  /** The checksums of what the parts learned from. */
  Map<String, String> checksums() {
    Map<String, String> checksums = new TreeMap<>();
    learned().forEach(part -> checksums.putAll(part.checksums()));
    return checksums;
  }

  List<String> warnings(City city, Set<Rule> ignored) {
    List<String> warnings = new ArrayList<>(remarks);
    learned().forEach(part -> warnings.addAll(part.warnings(city)));
    for (Rule rule : ignored) {
      warnings.add(
          rule == Rule.BELIEF
              ? "The policy's prices ignore the belief. A trained policy prices by the riders that it learned from, so train one on these, or use rgds or lookahead."
              : "The policy's prices ignore the rule %s, which is %s, though the profit counts it. Train a policy for this market to have prices that heed it."
                  .formatted(rule.key(), rules.text(rule)));
    }
    return warnings.stream().distinct().toList();
  }

  @Override
  public double of(MovingVehicle vehicle, Route planned) {
    var plan = new Plan(fleet, vehicle, planned, rules.number(Rule.COST_PER_KM));
    Market now = Objects.requireNonNull(market);
    double cost;
    boolean wasCosting = now.isCosting;
    now.isCosting = true;
    try {
      cost = matching.inForce.cost(plan, now);
    } finally {
      now.isCosting = wasCosting;
    }
    if (!(Math.abs(cost) <= MAX_COST || cost == Double.POSITIVE_INFINITY)) {
      throw new InputException(
          "The matching gave the cost %s for vehicle %s taking request %s. Return a number within ±1e12, or positive infinity to forbid it."
              .formatted(cost, vehicle.number, plan.riders().get(0).id()));
    }
    plan.close();
    return cost;
  }

  @Override
  public void taken(MovingVehicle vehicle, Route planned) {
    var plan = new Plan(fleet, vehicle, planned, rules.number(Rule.COST_PER_KM));
    matching.inForce.taken(plan, Objects.requireNonNull(market));
    plan.close();
  }

  @Override
  public void passedOver(Rider rider, int vehicles) {
    matching.inForce.passedOver(rider.request, vehicles, Objects.requireNonNull(market));
  }

  @Override
  public double leastPerKm() {
    return leastPerKm;
  }

  @Override
  public boolean isSteady() {
    return matching.inForce instanceof DistanceCost;
  }

  private void adopt(Parts parts) {
    matching.adopt(parts.matching, parts.owner);
    repositioning.adopt(parts.repositioning, parts.owner);
  }

  private <T> T holding(int matchingHolds, int repositioningHolds, Supplier<T> asking) {
    matching.holds += matchingHolds;
    repositioning.holds += repositioningHolds;
    try {
      return asking.get();
    } finally {
      matching.holds -= matchingHolds;
      repositioning.holds -= repositioningHolds;
    }
  }

  private void observe(Market next) {
    next.isCosting = true;
    try {
      matching.inForce.observe(next);
      double promised = matching.inForce.leastCostPerPickupKm(next);
      leastPerKm = promised >= 0 && promised <= MAX_COST ? promised : Double.NaN;
    } finally {
      next.isCosting = false;
    }
  }

  private Stream<Learned> learned() {
    return made.keySet().stream().filter(Learned.class::isInstance).map(Learned.class::cast);
  }

  /** The part of one kind that is in force. */
  final class Slot<T> {
    T inForce;

    /** The rule's word, or the name of the policy that brought the part. */
    String name;

    private final Rule rule;
    private @Nullable Supplier<? extends T> adopted;

    /** While this is above 0, a policy that is asked cannot bring its part. */
    private int holds;

    private Slot(Rule rule, T ofRules) {
      this.rule = rule;
      inForce = ofRules;
      name = rules.text(rule);
    }

    private void adopt(@Nullable Supplier<? extends T> maker, String owner) {
      if (maker == null || holds > 0 || maker.equals(adopted)) {
        return;
      }
      String kind = rule.key();
      if (adopted != null) {
        throw new InputException(
            "The policy asks policies that bring different kinds of %s, and a run has one. Make them once, outside the policy, and choose with %s on the outer one."
                .formatted(kind, rule == Rule.MATCHING ? "withMatching" : "withRepositioning"));
      }
      if (steps > 1) {
        remarks.add(
            "The %s of a policy that yours asks took over only at step %s, when it was first asked. To have it throughout, give it to the outer policy."
                .formatted(kind, steps));
      }
      if (rules.isGiven(rule)) {
        remarks.add(
            "The rule %s is set to %s, but the policy %s brings its own, and that one ran. Leave the rule out, or ask for the policy's pricesOnly()."
                .formatted(kind, name, owner));
      }
      adopted = maker;
      name = owner;
      inForce = instance(maker);
    }
  }
}
