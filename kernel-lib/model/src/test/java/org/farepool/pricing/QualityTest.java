package org.farepool.pricing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.farepool.step.RandomSteps;
import org.farepool.step.Step;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** How near the methods come to the optimum on 20 random steps of each of the paper's sizes. */
class QualityTest {
  private static final int STEPS = 20;

  @Test
  void rgdsIsWithinFourTenthsOfAPercentOnAverageAndAheadOfRins() {
    double rgdsGap = 0;
    double rinsGap = 0;
    int count = STEPS * Cases.PAPER_SIZES.length;
    for (int[] size : Cases.PAPER_SIZES) {
      for (int seed = 0; seed < STEPS; seed++) {
        Step step = RandomSteps.single(size[0], size[1], size[2], seed);
        double best = new Ascent().withStarts(8).price(step).expectedUtility();
        rgdsGap += (1 - new Rgds().price(step).expectedUtility() / best) / count;
        rinsGap += (1 - new Rins().price(step).expectedUtility() / best) / count;
      }
    }
    assertThat(rgdsGap).isBetween(0.0, 0.004).isLessThan(rinsGap);
  }

  @Tag("slow")
  @Test
  void ascentIsWithinTwoHundredthsOfAPercentOfTheBoundThatNoMethodExceeds() {
    for (int[] size : Arrays.copyOf(Cases.PAPER_SIZES, 7)) {
      for (int seed = 0; seed < STEPS; seed++) {
        Step step = RandomSteps.single(size[0], size[1], size[2], seed);
        Pricing sp = new CertifiedSp().withGap(0.00015).price(step);
        assertThat(new Ascent().price(step).expectedUtility())
            .as("size %s, seed %s", Arrays.toString(size), seed)
            .isGreaterThan((1 - 0.0002) * sp.upperBound().orElseThrow());
        for (String name : new String[] {"rp", "rp-co", "rins", "rgds"}) {
          assertThat(PricingMethod.named(name).price(step).expectedUtility())
              .isLessThanOrEqualTo(sp.upperBound().orElseThrow());
        }
      }
    }
  }

  @Test
  void withAmpleSupplyAndFreePickupsRpAndSpAgree() {
    for (int seed = 0; seed < 10; seed++) {
      Step drawn = RandomSteps.single(1, 3, 4, seed);
      var builder = Step.builder();
      drawn.newRequests().forEach(builder::add);
      drawn.waitingRequests().forEach(builder::add);
      drawn.options().forEach(option -> builder.option(option.vehicle(), option.requests(), 0));
      Step step = builder.build();
      assertThat(new Rp().price(step).discounts())
          .containsExactly(new CertifiedSp().price(step).discounts(), within(1e-4));
    }
  }
}
