package org.farepool.plain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * One decision step, which is the two-stage stochastic program of Section 3.3.
 *
 * <p>First the platform offers each new rider a discount. The riders accept or decline. Then the
 * platform assigns vehicles to those who accepted, and to those who still wait from earlier steps.
 * Riders are numbered from 0. The new ones come first, and the waiting ones follow.
 *
 * @param fares each new rider's fare before the discount
 * @param waitingPrices what each waiting rider has agreed to pay
 * @param options every trip that a vehicle could take
 */
public record Decision(
    Curve curve, List<Double> fares, List<Double> waitingPrices, List<Option> options) {
  /** θ^L of the range (7). The paper gives no value, so we take its lowest fixed discount. */
  public static final double LOWEST_DISCOUNT = 0.2;

  /** θ^U of the range (7), which is the paper's highest fixed discount. */
  public static final double HIGHEST_DISCOUNT = 0.5;

  /** Vehicle k taking trip f, which is a group of riders. The paper's x_kf chooses among these. */
  public record Option(int vehicle, List<Integer> trip, double pickupCost) {}

  /** Options that share no vehicle and no rider, with the riders served and the total utility. */
  public record Assignment(List<Option> options, Set<Integer> served, double utility) {
    private Assignment plus(Option option, double gain) {
      List<Option> more = Stream.concat(options.stream(), Stream.of(option)).toList();
      Set<Integer> riders = new HashSet<>(served);
      riders.addAll(option.trip());
      return new Assignment(more, riders, utility + gain);
    }
  }

  /** One way in which the new riders may answer, ξ, with P(ξ) and the best assignment for it. */
  public record Scenario(Set<Integer> accepted, double probability, Assignment best) {}

  /** Copies the lists, and refuses a trip with a rider who is not there. */
  public Decision {
    fares = List.copyOf(fares);
    waitingPrices = List.copyOf(waitingPrices);
    options = List.copyOf(options);
    int riders = fares.size() + waitingPrices.size();
    for (Option option : options) {
      long known = option.trip().stream().distinct().filter(r -> r >= 0 && r < riders).count();
      if (known == 0 || known < option.trip().size()) {
        throw new IllegalArgumentException(
            "%s needs different riders, numbered from 0 to %s.".formatted(option, riders - 1));
      }
    }
  }

  /** Whether a rider is in the paper's R_n, and so has yet to answer. */
  public boolean isNew(int rider) {
    return rider < fares.size();
  }

  /** Equation (2): what a rider pays if served. There is one discount for each new rider. */
  public double price(int rider, double... discounts) {
    return isNew(rider)
        ? (1 - discounts[rider]) * fares.get(rider)
        : waitingPrices.get(rider - fares.size());
  }

  /** Equation (3): what an option's riders pay, less the cost of picking them up. */
  public double utility(Option option, double... discounts) {
    double paid = option.trip().stream().mapToDouble(rider -> price(rider, discounts)).sum();
    return paid - option.pickupCost();
  }

  /**
   * Equations (8) to (12): the best assignment when these new riders accept. Its utility is Q.
   *
   * <p>We take the vehicles one by one, and try each option on top of each assignment so far. When
   * two assignments serve the same riders, only the better one is worth keeping.
   *
   * <p>The paper solves a linear program here, by its Theorem 3. That theorem fails for pooled
   * trips, where the program may take half of an option.
   */
  public Assignment bestAssignment(Set<Integer> accepted, double... discounts) {
    Map<Set<Integer>, Assignment> byServed = new LinkedHashMap<>();
    byServed.put(Set.of(), new Assignment(List.of(), Set.of(), 0));
    for (List<Option> ofVehicle : optionsByVehicle()) {
      List<Assignment> withoutVehicle = List.copyOf(byServed.values()); // (9)
      for (Option option : ofVehicle) {
        if (option.trip().stream().anyMatch(rider -> isNew(rider) && !accepted.contains(rider))) {
          continue; // (10)
        }
        for (Assignment earlier : withoutVehicle) {
          if (Collections.disjoint(earlier.served(), option.trip())) { // (10) and (11)
            Assignment longer = earlier.plus(option, utility(option, discounts));
            byServed.merge(longer.served(), longer, (a, b) -> b.utility() > a.utility() ? b : a);
          }
        }
        refuseAbove(20_000, byServed.size(), "sets of riders that could be served");
      }
    }
    return Collections.max(byServed.values(), Comparator.comparingDouble(Assignment::utility));
  }

  /** The options of each vehicle k that has any. */
  List<List<Option>> optionsByVehicle() {
    Stream<Integer> vehicles = options.stream().map(Option::vehicle).distinct();
    return vehicles.map(k -> options.stream().filter(o -> o.vehicle() == k).toList()).toList();
  }

  /** Equation (5): all 2ⁿ scenarios of n new riders, each with its probability. */
  public List<Scenario> scenarios(double... discounts) {
    requireDiscounts(discounts);
    refuseAbove(12, fares.size(), "new riders");
    List<Scenario> scenarios = new ArrayList<>();
    for (Set<Integer> accepted : subsets(fares.size())) {
      double probability = 1;
      for (int rider = 0; rider < fares.size(); rider++) {
        probability *= chanceOfAnswer(rider, accepted, discounts);
      }
      scenarios.add(new Scenario(accepted, probability, bestAssignment(accepted, discounts)));
    }
    return scenarios;
  }

  /** The paper's Ξ. Each further rider doubles the list, by declining or by accepting. */
  private static List<Set<Integer>> subsets(int riders) {
    List<Set<Integer>> subsets = new ArrayList<>(List.of(Set.of()));
    for (int rider = 0; rider < riders; rider++) {
      for (Set<Integer> others : List.copyOf(subsets)) {
        Set<Integer> accepted = new HashSet<>(others);
        accepted.add(rider);
        subsets.add(accepted);
      }
    }
    return subsets;
  }

  /** Equation (4): the chance that one rider answers as a scenario says. */
  private double chanceOfAnswer(int rider, Set<Integer> accepted, double[] discounts) {
    double chance = curve.chance(discounts[rider]);
    return accepted.contains(rider) ? chance : 1 - chance;
  }

  /** Equation (6): the expected utility U = Σ P(ξ) Q(θ, ξ), which the platform maximises. */
  public double expectedUtility(double... discounts) {
    return scenarios(discounts).stream()
        .mapToDouble(scenario -> scenario.probability() * scenario.best().utility())
        .sum();
  }

  /**
   * Equation (38): the slope of U for each discount, by the product rule. A discount changes how
   * likely each scenario is. It also lowers the price wherever its rider is served.
   */
  public double[] gradient(double... discounts) {
    double[] gradient = new double[fares.size()];
    for (Scenario scenario : scenarios(discounts)) {
      Assignment best = scenario.best();
      for (int rider = 0; rider < gradient.length; rider++) {
        double slopeOfP = slopeOfProbability(rider, scenario.accepted(), discounts);
        double slopeOfQ = best.served().contains(rider) ? -fares.get(rider) : 0; // (36)
        gradient[rider] += slopeOfP * best.utility() + scenario.probability() * slopeOfQ;
      }
    }
    return gradient;
  }

  /**
   * Equation (34): the slope of P(ξ) for one discount. The paper divides P(ξ) by the rider's own
   * factor. That factor can be 0, so we multiply the other riders' factors instead.
   */
  private double slopeOfProbability(int rider, Set<Integer> accepted, double[] discounts) {
    double slope = (accepted.contains(rider) ? 1 : -1) * curve.slope(discounts[rider]);
    for (int other = 0; other < fares.size(); other++) {
      if (other != rider) {
        slope *= chanceOfAnswer(other, accepted, discounts);
      }
    }
    return slope;
  }

  /** The CLIP of Algorithm 1: the nearest discount in the range (7). */
  public static double clip(double discount) {
    return Math.max(LOWEST_DISCOUNT, Math.min(HIGHEST_DISCOUNT, discount));
  }

  /** Refuses anything but a first-stage decision θ of equation (6). */
  void requireDiscounts(double[] discounts) {
    boolean areFractions = Arrays.stream(discounts).allMatch(d -> d >= 0 && d <= 1);
    if (discounts.length != fares.size() || !areFractions) {
      throw new IllegalArgumentException(
          "The discounts are %s. Give a fraction from 0 to 1 for each of the %s new riders."
              .formatted(Arrays.toString(discounts), fares.size()));
    }
  }

  /** The problem is NP-hard (Theorem 1). We refuse a large step, and never cut one short. */
  static void refuseAbove(int limit, int count, String what) {
    if (count > limit) {
      throw new IllegalArgumentException(
          "This step has over %s %s, too many for brute force. ".formatted(limit, what)
              + "Use the engine: org.farepool.step.Step or org.farepool.simulation.Simulation.");
    }
  }
}
