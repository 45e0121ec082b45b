package org.farepool.plain;

import static org.farepool.plain.Decision.HIGHEST_DISCOUNT;
import static org.farepool.plain.Decision.LOWEST_DISCOUNT;

import java.util.ArrayList;
import java.util.List;
import org.farepool.plain.Decision.Option;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.Variable;

/**
 * RP-CO, the convex relaxation of Section 4.1. It gives a first guess at a step's discounts.
 *
 * <p>It has no scenarios. A vehicle may take any fraction x of an option instead. The fractions
 * that include a rider add up to the rider's served share, which may not exceed their chance G(θ).
 *
 * <p>That limit (15) is curved, so RP-CO is not quite a linear program. We put tangents in place of
 * the curve, and add more of them until the solution lies under the curve itself.
 */
public final class Relaxation {
  /** How far a served share may lie above the curve. */
  private static final double TOLERANCE = 1e-6;

  private Relaxation() {}

  /** An optimum of one linear program, with a discount and a served share for each new rider. */
  private record Solution(double objective, List<Double> discounts, List<Double> shares) {}

  /**
   * The discounts of RP-CO, equations (21) to (26). Many are optimal, so each rider gets the lowest
   * discount that supports their served share.
   */
  public static double[] discounts(Decision decision) {
    return solve(decision).shares().stream()
        .mapToDouble(share -> Decision.clip(decision.curve().discountFor(share)))
        .toArray();
  }

  /** The optimum of equation (21). No discounts in the range have a higher expected utility. */
  public static double upperBound(Decision decision) {
    return solve(decision).objective();
  }

  /** Meets the limit (15). Each round adds tangents at the discounts of the round before. */
  private static Solution solve(Decision decision) {
    Decision.refuseAbove(500, decision.options().size(), "options");
    Curve curve = decision.curve();
    if (curve.a() > 0 || curve.slope(LOWEST_DISCOUNT) <= 0 || curve.slope(HIGHEST_DISCOUNT) <= 0) {
      throw new IllegalArgumentException(
          curve + " must be concave and rise over the whole range. The engine takes any curve.");
    }
    List<List<Double>> tangentsAt = new ArrayList<>();
    decision.fares().forEach(fare -> tangentsAt.add(new ArrayList<>(List.of(HIGHEST_DISCOUNT))));
    while (true) {
      Solution solution = linearProgram(decision, tangentsAt);
      boolean isUnderCurve = true;
      for (int rider = 0; rider < tangentsAt.size(); rider++) {
        double discount = solution.discounts().get(rider);
        if (solution.shares().get(rider) > curve.chance(discount) + TOLERANCE) {
          tangentsAt.get(rider).add(discount);
          isUnderCurve = false;
        }
      }
      if (isUnderCurve) {
        return solution;
      }
    }
  }

  /** Equations (21) to (26), with each new rider's curve replaced by some of its tangents. */
  private static Solution linearProgram(Decision decision, List<List<Double>> tangentsAt) {
    var model = new ExpressionsBasedModel();
    List<Variable> discounts = new ArrayList<>();
    List<Variable> shares = new ArrayList<>();
    List<Expression> served = new ArrayList<>(); // for each rider, the sum of their x
    for (List<Double> points : tangentsAt) {
      Variable discount = model.addVariable().lower(LOWEST_DISCOUNT).upper(HIGHEST_DISCOUNT);
      Variable share = model.addVariable().lower(0);
      for (double point : points) {
        double slope = decision.curve().slope(point);
        double intercept = decision.curve().chance(point) - slope * point;
        model.addExpression().set(share, 1).set(discount, -slope).upper(intercept); // (15)
      }
      discounts.add(discount);
      shares.add(share);
      served.add(model.addExpression().set(share, -1).level(0));
    }
    decision.waitingPrices().forEach(price -> served.add(model.addExpression().upper(1))); // (16)

    // The objective (21) counts each option at its full fares, and then takes the discounts off.
    double[] noDiscounts = new double[discounts.size()];
    for (List<Option> ofVehicle : decision.optionsByVehicle()) {
      Expression taken = model.addExpression().upper(1); // (14)
      for (Option option : ofVehicle) {
        Variable x = model.addVariable().lower(0).upper(1); // (17)
        x.weight(decision.utility(option, noDiscounts));
        taken.set(x, 1);
        for (int rider : option.trip()) {
          served.get(rider).set(x, 1);
          if (decision.isNew(rider)) {
            product(model, x, discounts.get(rider)).weight(-decision.fares().get(rider));
          }
        }
      }
    }

    Optimisation.Result optimum = model.maximise();
    if (!optimum.getState().isOptimal()) {
      throw new IllegalStateException("ojAlgo left RP-CO in the state " + optimum.getState());
    }
    return new Solution(optimum.getValue(), values(discounts), values(shares));
  }

  /** Equations (22) to (25), McCormick's envelope: a variable w that stands in for x times θ. */
  private static Variable product(ExpressionsBasedModel model, Variable x, Variable discount) {
    double low = LOWEST_DISCOUNT;
    double high = HIGHEST_DISCOUNT;
    Variable w = model.addVariable().lower(0);
    model.addExpression().set(w, 1).set(x, -low).lower(0);
    model.addExpression().set(w, 1).set(x, -high).set(discount, -1).lower(-high);
    model.addExpression().set(w, 1).set(x, -low).set(discount, -1).upper(-low);
    model.addExpression().set(w, 1).set(x, -high).upper(0);
    return w;
  }

  private static List<Double> values(List<Variable> variables) {
    return variables.stream().map(variable -> variable.getValue().doubleValue()).toList();
  }
}
