package org.farepool.study.internal.claims;

import static org.farepool.study.internal.claims.Claim.NOT_ON_OUR_STEPS;
import static org.farepool.study.internal.claims.Claim.REFUTED;
import static org.farepool.study.internal.claims.Claim.REPRODUCED;
import static org.farepool.study.internal.claims.Claim.UNDECIDED;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.farepool.choice.DiscountRange;
import org.farepool.internal.MeanInterval;
import org.farepool.pricing.Pricing;
import org.farepool.pricing.PricingMethod;
import org.farepool.step.RandomSteps;
import org.farepool.step.Step;

/** The paper's figures for its solvers, on random steps of the seven sizes that it averages. */
public final class SolverClaims {
  /** Waiting riders, new riders and vehicles. */
  private static final int[][] SIZES = {
    {0, 1, 1}, {0, 2, 1}, {0, 3, 1}, {0, 4, 1}, {1, 5, 2}, {1, 6, 2}, {1, 7, 3}
  };

  private static final double CLAIMED_GAP_PERCENT = 1.1;
  private static final double TABLE_2_ONE_RIDER = 19.27;

  private final List<Step> steps;
  private final List<Pricing> proven;

  /** Draws some steps of each size, and proves their optima. */
  public SolverClaims(int stepsOfEachSize) {
    steps =
        Arrays.stream(SIZES)
            .flatMap(
                size ->
                    IntStream.range(0, stepsOfEachSize)
                        .mapToObj(seed -> RandomSteps.single(size[0], size[1], size[2], seed)))
            .toList();
    proven = steps.stream().map(PricingMethod.sp()::price).toList();
  }

  /** Tests them all. */
  public List<Claim> all() {
    double[] rgds = gapsPercent(PricingMethod.rgds());
    MeanInterval lead =
        MeanInterval.of(MathArrays.ebeSubtract(gapsPercent(PricingMethod.rins()), rgds));
    long over = Arrays.stream(rgds).filter(gap -> gap > CLAIMED_GAP_PERCENT).count();
    boolean allProven = proven.stream().noneMatch(Pricing::capped);
    return List.of(
        Claim.computed(
            "RGDS is within 1.1% of the optimum",
            over > 0 ? NOT_ON_OUR_STEPS : allProven ? REPRODUCED : UNDECIDED,
            "The mean gap is %s%%, and the paper's is 0.27%%. The largest is %.2f%%, and %d of %d steps exceeded 1.1%%.",
            MeanInterval.of(rgds).text("%.2f"),
            Arrays.stream(rgds).max().orElseThrow(),
            over,
            rgds.length),
        Claim.computed(
            "RGDS comes closer than RINS",
            lead.low() > 0 ? REPRODUCED : lead.high() < 0 ? NOT_ON_OUR_STEPS : UNDECIDED,
            "Its gap is smaller by %s percentage points. The paper has 0.45.",
            lead.text("%.2f")),
        Claim.unmeasured(
            "RGDS is thousands of times faster than solving SP",
            "We did not run the general solver that the paper timed."),
        oneRider());
  }

  private double[] gapsPercent(PricingMethod method) {
    return IntStream.range(0, steps.size())
        .mapToDouble(
            i -> method.price(steps.get(i)).expectedUtility() / proven.get(i).expectedUtility())
        .map(ratio -> 100 * (1 - ratio))
        .toArray();
  }

  private static Claim oneRider() {
    Step richest =
        Step.builder()
            .discountRange(new DiscountRange(0, 1))
            .newRequest("r", 100)
            .option("k", List.of("r"), 0)
            .build();
    double most = PricingMethod.sp().withGap(1e-6).price(richest).upperBound().orElseThrow();
    return Claim.computed(
        "Table 2's objectives follow from its inputs",
        most < TABLE_2_ONE_RIDER ? REFUTED : UNDECIDED,
        "One rider with the largest fare, $100, yields at most $%.2f. The table has $%.2f.",
        most,
        TABLE_2_ONE_RIDER);
  }
}
