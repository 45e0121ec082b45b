package org.farepool.pricing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.Random;
import org.farepool.InputException;
import org.farepool.choice.AcceptanceCurve;
import org.farepool.choice.DiscountRange;
import org.farepool.pricing.internal.proof.BoxSearch;
import org.farepool.pricing.internal.proof.RevenueArc;
import org.farepool.step.BruteForce;
import org.farepool.step.Effort;
import org.farepool.step.RandomSteps;
import org.farepool.step.Step;
import org.farepool.step.internal.Inside;
import org.junit.jupiter.api.Test;

class CertifiedSpTest {
  @Test
  void noDiscountsExceedTheBoundForAnyCurveThatItTakes() {
    var random = new Random(1);
    int taken = 0;
    for (int trial = 0; trial < 400; trial++) {
      Step.Builder builder =
          trial % 4 == 0
              ? RandomSteps.single(1, 4, 2, trial).toBuilder()
              : BruteForce.awkward(random, 4, 3, trial % 5 == 0).toBuilder();
      if (trial % 3 > 0) {
        builder
            .discountRange(new DiscountRange(trial % 2 * 0.1, 1))
            .acceptance(
                new AcceptanceCurve(
                    2 * random.nextGaussian(),
                    1 + random.nextGaussian(),
                    random.nextGaussian() / 3));
      }
      Step step = builder.build();
      Pricing sp;
      try {
        sp = new CertifiedSp().withGap(1e-5).price(step);
      } catch (InputException refusal) {
        assertThat(step.acceptance().a()).as(refusal.getMessage()).isPositive();
        continue;
      }
      taken++;
      double bound = sp.upperBound().orElseThrow();
      assertThat(sp.capped()).isFalse();
      assertThat(sp.expectedUtility())
          .isCloseTo(BruteForce.expectedUtility(step, sp.discounts()), within(1e-8));
      assertThat(bound).isBetween(sp.expectedUtility(), sp.expectedUtility() * (1 + 1.001e-5));
      double found = new Ascent().withStarts(20).price(step).expectedUtility();
      for (int probe = 0; probe < 100; probe++) {
        found =
            Math.max(found, step.evaluate(BruteForce.discounts(step, random)).expectedUtility());
      }
      assertThat(found).as("trial %s", trial).isLessThanOrEqualTo(bound);
    }
    assertThat(taken).isGreaterThan(300);
  }

  @Test
  void theSearchAloneFindsTheOptimumFromAPoorStart() {
    for (int seed = 0; seed < 20; seed++) {
      Step step = RandomSteps.single(0, 3, 1, seed);
      var search =
          new BoxSearch(
              step,
              Inside.of(step).components().get(0),
              RevenueArc.of(step.acceptance(), step.discountRange()),
              new double[] {0.2, 0.2, 0.2});
      double best = new Ascent().withStarts(20).price(step).expectedUtility();
      while (search.gap() > 1e-6) {
        assertThat(search.utility() + search.gap()).isGreaterThan(best - 1e-9);
        search.branch();
      }
      assertThat(search.utility()).isGreaterThan(best - 2e-6);
    }
  }

  @Test
  void atItsTimeLimitItReportsTheGapReallyProven() {
    Step step = RandomSteps.single(1, 6, 2, 1);
    Pricing rushed = new CertifiedSp().withTimeLimit(Duration.ZERO).price(step);
    Pricing proven = new CertifiedSp().price(step);
    assertThat(rushed.capped()).isTrue();
    assertThat(rushed.upperBound().orElseThrow())
        .isGreaterThan(1.001 * rushed.expectedUtility())
        .isGreaterThan(proven.upperBound().orElseThrow());
  }

  @Test
  void itsOwnLimitCountsWorkSoThatACappedResultRepeats() {
    Step step = RandomSteps.single(1, 6, 2, 1);
    CertifiedSp sp = new CertifiedSp().withMaxWork(100_000);
    Pricing rushed = sp.price(step);
    assertThat(rushed.capped()).isTrue();
    // A box of six requests counts 4^6 + 2,000, and boxes come in pairs after the first.
    assertThat(rushed.work()).containsEntry("nodes", 17L);
    assertThat(sp.price(step).upperBound()).isEqualTo(rushed.upperBound());
    assertThat(new CertifiedSp().toString()).contains("maxWork").doesNotContain("timeLimit");
  }

  @Test
  void takesEveryScenarioWhateverTheEffort() {
    Step step = RandomSteps.single(1, 5, 2, 1);
    Pricing pricing = new CertifiedSp().price(step.withEffort(new Effort(0, 2, 1, 1)));
    assertThat(pricing.standardError()).isZero();
    assertThat(pricing.discounts()).isEqualTo(new CertifiedSp().price(step).discounts());
  }

  @Test
  void refusesWhatItCannotProve() {
    assertThatThrownBy(() -> new CertifiedSp().price(RandomSteps.single(0, 13, 2, 1)))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("13", "12", "ascent");
    Step convex =
        RandomSteps.single(0, 2, 1, 1).toBuilder()
            .acceptance(new AcceptanceCurve(3, -1.2, 0.3))
            .build();
    assertThatThrownBy(() -> new CertifiedSp().price(convex))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("not concave", "ascent");
    assertThatThrownBy(() -> new CertifiedSp().withGap(Double.NaN))
        .isInstanceOf(InputException.class);
  }
}
