package org.farepool.pricing;

import org.farepool.InputException;
import org.farepool.choice.AcceptanceCurve;
import org.farepool.pricing.internal.Arguments;
import org.farepool.pricing.internal.relaxation.ConcaveProgram;
import org.farepool.pricing.internal.relaxation.ShareCurve;
import org.farepool.step.Step;
import org.farepool.step.internal.Inside;
import org.farepool.step.internal.assignment.Part;

/**
 * RP, the paper's relaxed program (section 4.1), solved to global optimality.
 *
 * <p>RP is not convex in assignments and discounts together. But the best discount for a served
 * share is the lowest that supports it, and revenue is then concave in the share, so cutting planes
 * find the optimum. The average assignment over the scenarios is feasible for RP, which makes the
 * optimum an upper bound on the expected utility of any discounts.
 *
 * <p>The cost is one small linear program for each part of the step. A curve whose revenue is not
 * concave in the share is refused.
 *
 * @param maxWork roughly the most multiplications for one part; reaching it shows in {@link
 *     Pricing#capped()}, and the upper bound is then looser but still holds
 */
public record Rp(long maxWork) implements PricingMethod {
  /** Refuses a limit below 1. */
  public Rp {
    Arguments.requireAtLeast("work limit", maxWork, 1);
  }

  /** With at most 20 billion multiplications a part. */
  public Rp() {
    this(20_000_000_000L);
  }

  @Override
  public Pricing price(Step step) {
    Arguments.requirePapersRiders("rp", step);
    requireConcaveRevenue(step);
    var result = new Pricing.Builder("rp", step);
    double[] discounts = RpCo.lowestDiscounts(step);
    double objective = 0;
    double bound = 0;
    for (Part part : Inside.of(step).parts()) {
      var program = ConcaveProgram.solve(part, step.acceptance(), step.discountRange(), maxWork);
      result.capped(!program.converged()).work("pivots", program.iterations());
      program.writeDiscounts(discounts);
      objective += program.objective();
      bound += program.upperBound();
    }
    return result.relaxedObjective(objective).upperBound(bound).build(discounts);
  }

  private static void requireConcaveRevenue(Step step) {
    AcceptanceCurve curve = step.acceptance();
    if (!step.newRequests().isEmpty()
        && !new ShareCurve(curve, step.discountRange()).hasConcaveRevenue()) {
      throw new InputException(
          ("rp cannot use the acceptance curve a = %s, b = %s, c = %s on discounts %s to %s: it "
                  + "bends upwards so much that revenue is not concave in the share served. Use "
                  + "ascent, which takes any curve, or raise the lowest discount.")
              .formatted(
                  curve.a(),
                  curve.b(),
                  curve.c(),
                  step.discountRange().low(),
                  step.discountRange().high()));
    }
  }
}
