package org.farepool.simulation;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.farepool.InputException;
import org.farepool.city.City;
import org.farepool.simulation.internal.Learned;
import org.farepool.simulation.internal.Setup;
import org.farepool.simulation.internal.fleet.Fleet;
import org.farepool.simulation.internal.fleet.MovingVehicle;
import org.farepool.simulation.internal.fleet.Route;
import org.farepool.simulation.internal.matching.TripCost;
import org.jspecify.annotations.Nullable;

/**
 * The matching and the repositioning in force in one run. They are the rules', until a policy that
 * brings its own is asked for discounts, be it the run's policy or one that this delegates to.
 */
final class Strategy implements TripCost {
  private static final double MAX_COST = 1e12;

  private final Fleet fleet;
  private final Map<Supplier<?>, Object> made = new LinkedHashMap<>();
  private final Slot<Matching> matching;
  private final Slot<Repositioning> repositioning;
  private final List<String> remarks = new ArrayList<>();
  private @Nullable Market market;
  private long steps;
  private double leastPerKm = Double.NaN;
  private boolean isCosting;

  Strategy(Fleet fleet, Setup setup, Recipe policy) {
    this.fleet = fleet;
    matching =
        new Slot<>(
            "matching", setup.is(Rule.MATCHING, "route") ? Matching.route() : Matching.pickup());
    repositioning =
        new Slot<>(
            "repositioning",
            switch (setup.rules().text(Rule.REPOSITIONING)) {
              case "cruise" -> Repositioning.cruise();
              case "demand" -> Repositioning.demand();
              case "flow" -> Repositioning.flow();
              default -> Repositioning.stay();
            });
    matching.adopt(policy.matching());
    repositioning.adopt(policy.repositioning());
  }

  /** Tells the matching of a new step. */
  void begin(Market next) {
    market = next;
    steps++;
    observe(next);
  }

  /** A policy's discounts, once its parts are in force. They outrank those of any that it asks. */
  double[] discounts(Recipe policy, Market asked) {
    if (!asked.isOffering()) {
      return policy.prices().discounts(asked);
    }
    Matching before = matching.inForce;
    matching.adopt(policy.matching());
    repositioning.adopt(policy.repositioning());
    if (!matching.inForce.equals(before)) {
      asked.forgetCosts();
      observe(asked);
    }
    matching.askers += policy.matching() != null ? 1 : 0;
    repositioning.askers += policy.repositioning() != null ? 1 : 0;
    try {
      return policy.prices().discounts(asked);
    } finally {
      matching.askers -= policy.matching() != null ? 1 : 0;
      repositioning.askers -= policy.repositioning() != null ? 1 : 0;
    }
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

  Repositioning repositioning() {
    return repositioning.inForce;
  }

  /** Whether a matching is being asked for a cost, and so must not ask for costs itself. */
  boolean isCosting() {
    return isCosting;
  }

  /** The checksums of what the parts learned from. */
  Map<String, String> checksums() {
    Map<String, String> checksums = new TreeMap<>();
    learned().forEach(part -> checksums.putAll(part.checksums()));
    return checksums;
  }

  List<String> warnings(City city) {
    return Stream.concat(remarks.stream(), learned().flatMap(part -> part.warnings(city).stream()))
        .distinct()
        .toList();
  }

  @Override
  public double of(MovingVehicle vehicle, Route planned) {
    var plan = new Plan(fleet, vehicle, planned);
    double cost;
    isCosting = true;
    try {
      cost = matching.inForce.cost(plan, Objects.requireNonNull(market));
    } finally {
      isCosting = false;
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
  public double leastPerKm() {
    return leastPerKm;
  }

  @Override
  public boolean isSteady() {
    return matching.inForce instanceof DistanceCost;
  }

  private void observe(Market next) {
    isCosting = true;
    try {
      matching.inForce.observe(next);
      double promised = matching.inForce.leastCostPerPickupKm(next);
      leastPerKm = promised >= 0 && promised <= MAX_COST ? promised : Double.NaN;
    } finally {
      isCosting = false;
    }
  }

  private Stream<Learned> learned() {
    return made.keySet().stream().filter(Learned.class::isInstance).map(Learned.class::cast);
  }

  /** The part of one kind that is in force. */
  private final class Slot<T> {
    private final String kind;
    private T inForce;
    private @Nullable Supplier<? extends T> adopted;

    /** How many policies with such a part of their own are in the middle of being asked. */
    private int askers;

    Slot(String kind, T ofRules) {
      this.kind = kind;
      inForce = ofRules;
    }

    void adopt(@Nullable Supplier<? extends T> maker) {
      if (maker == null || askers > 0 || maker.equals(adopted)) {
        return;
      }
      if (adopted != null) {
        throw new InputException(
            "The policy asks policies that bring different kinds of %s, and a run has one. Make them once, outside the policy, and choose with %s on the outer one."
                .formatted(kind, kind.equals("matching") ? "withMatching" : "withRepositioning"));
      }
      if (steps > 1) {
        remarks.add(
            "The %s of a policy that yours asks took over only at step %s, when it was first asked. To have it throughout, give it to the outer policy."
                .formatted(kind, steps));
      }
      adopted = maker;
      inForce = instance(maker);
    }
  }
}
