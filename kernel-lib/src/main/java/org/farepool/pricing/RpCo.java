package org.farepool.pricing;

import java.util.Arrays;
import org.farepool.step.Step;

/**
 * RP-CO, the paper's convex relaxation (section 4.1), from which RGDS and RINS start.
 *
 * <p>Assignments and acceptances become fractions, and each product of an assignment and a discount
 * gives way to its McCormick envelope. The constraint that a request is served no more often than
 * it accepts is quadratic and is met by tangent cuts. The optimal discounts are not unique, so each
 * request gets the lowest one that supports its served share. A convex acceptance curve would make
 * the program non-convex; its chord stands in for it, which keeps the program a relaxation.
 *
 * <p>The cost is one small linear program for each part of the step that has a new request.
 *
 * @param maxWork roughly the most multiplications for one part; reaching it shows in {@link
 *     Pricing#capped()}, and the relaxed objective is then above the optimum
 */
public record RpCo(long maxWork) implements PricingMethod {
  /** Refuses a limit below 1. */
  public RpCo {
    Settings.requireAtLeast("work limit", maxWork, 1);
  }

  /** With at most 2 billion multiplications a part. */
  public RpCo() {
    this(2_000_000_000L);
  }

  @Override
  public Pricing price(Step step) {
    var result = Pricing.builder("rp-co", step);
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
    for (Packing packing : Packing.of(step)) {
      if (allParts || packing.newRequests.length > 0) {
        var program = McCormickProgram.of(packing, curve, step.discountRange());
        result.capped(!program.solve(McCormickProgram.TOLERANCE, maxWork));
        result.work("pivots", program.solution().pivots());
        program.writeDiscounts(discounts);
        objective += program.solution().objective();
      }
    }
    return objective;
  }
}
