package org.farepool.pricing;

import java.util.Arrays;
import org.farepool.pricing.internal.Arguments;
import org.farepool.pricing.internal.relaxation.McCormickPasses;
import org.farepool.pricing.internal.relaxation.McCormickProgram;
import org.farepool.pricing.internal.relaxation.ShareCurve;
import org.farepool.pricing.internal.relaxation.Solution;
import org.farepool.step.Step;
import org.farepool.step.internal.Inside;
import org.farepool.step.internal.assignment.Part;

/**
 * RP-CO, the paper's convex relaxation (section 4.1), from which RGDS and RINS start.
 *
 * <p>Assignments and acceptances become fractions, and each product of an assignment and a discount
 * gives way to its McCormick envelope. The constraint that a request is served no more often than
 * it accepts is quadratic and is met by tangent cuts. The optimal discounts are not unique, so each
 * request gets the lowest one that supports its served share. A convex acceptance curve would make
 * the program non-convex; its chord stands in for it, which keeps the program a relaxation.
 *
 * <p>The cost is one small linear program for each part of the step that has a new request. In a
 * step of more than 32 new requests, a part of more than 200 options is solved to within a proven
 * 0.2% instead, in time near linear in its options; the result is then {@linkplain
 * Pricing#approximate() approximate}.
 *
 * @param maxWork roughly the most multiplications for one part; reaching it shows in {@link
 *     Pricing#capped()}, and the relaxed objective is then above the optimum
 */
public record RpCo(long maxWork) implements PricingMethod {
  private static final int MAX_EXACT_REQUESTS = 32;
  private static final int MAX_EXACT_OPTIONS = 200;

  /** Refuses a limit below 1. */
  public RpCo {
    Arguments.requireAtLeast("work limit", maxWork, 1);
  }

  /** With at most 2 billion multiplications a part. */
  public RpCo() {
    this(2_000_000_000L);
  }

  @Override
  public Pricing price(Step step) {
    Arguments.requirePapersRiders("rp-co", step);
    var result = new Pricing.Builder("rp-co", step);
    double[] discounts = lowestDiscounts(step);
    double objective = solve(step, true, discounts, result);
    return result.relaxedObjective(objective).build(discounts);
  }

  /** The discounts alone, for which the parts without a new request need no solving. */
  double[] discounts(Step step, Pricing.Builder result) {
    double[] discounts = lowestDiscounts(step);
    solve(step, false, discounts, result);
    return discounts;
  }

  static double[] lowestDiscounts(Step step) {
    var discounts = new double[step.newRequests().size()];
    Arrays.fill(discounts, step.discountRange().low());
    return discounts;
  }

  private double solve(Step step, boolean allParts, double[] discounts, Pricing.Builder result) {
    var curve = new ShareCurve(step.acceptance(), step.discountRange());
    double objective = 0;
    for (Part part : Inside.of(step).parts()) {
      if (allParts || part.step().newCount() > 0) {
        boolean large =
            discounts.length > MAX_EXACT_REQUESTS && part.step().optionCount() > MAX_EXACT_OPTIONS;
        Solution solution =
            large
                ? McCormickPasses.solve(part, curve, step.discountRange(), maxWork)
                : McCormickProgram.solve(part, curve, step.discountRange(), maxWork);
        result.capped(!solution.converged()).approximate(large);
        result.work(large ? "passes" : "pivots", solution.iterations());
        solution.writeDiscounts(discounts);
        objective += solution.objective();
      }
    }
    return objective;
  }
}
