package org.farepool.pricing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.farepool.pricing.internal.relaxation.McCormickPasses;
import org.farepool.pricing.internal.relaxation.ShareCurve;
import org.farepool.step.Effort;
import org.farepool.step.RandomSteps;
import org.farepool.step.Step;
import org.farepool.step.internal.Inside;
import org.farepool.step.internal.assignment.Part;
import org.farepool.step.internal.expectation.Component;
import org.farepool.step.internal.expectation.RelaxedSample;
import org.junit.jupiter.api.Test;

/** The shortcuts for large steps, forced on steps small enough to have an exact answer. */
class LargeStepsTest {
  /** Samples every component of over five new requests, and relaxes it. */
  private static final Effort RELAXING = new Effort(0, 32, 1, 20_000);

  @Test
  void passesBoundRpCoWithinTheirGapWhateverTheCurve() {
    for (int seed = 0; seed < 600; seed++) {
      Step step = seed % 3 == 0 ? Cases.awkward(seed) : Cases.small(seed);
      step = seed % 10 == 1 ? RandomSteps.pooled(10, 30, 12, 4, seed) : step;
      step = seed < 100 ? step : Cases.withAnyCurve(step, seed);
      var curve = new ShareCurve(step.acceptance(), step.discountRange());
      double bound = 0;
      for (Part part : Inside.of(step).parts()) {
        var solution = McCormickPasses.solve(part, curve, step.discountRange(), 200_000_000);
        assertThat(solution.converged()).as("seed %s", seed).isTrue();
        bound += solution.objective();
      }
      PricingMethod exact = seed % 10 == 0 ? new PlainRpCo() : new RpCo();
      double optimum = exact.price(step).relaxedObjective().orElseThrow();
      assertThat(bound).as("seed %s", seed).isBetween(optimum - 2e-3, optimum / 0.998 + 2e-3);
    }
  }

  @Test
  void aRelaxedSampleNearsTheLinearProgramsOfAllScenarios() {
    var random = new Random(1);
    double utilityMiss = 0;
    double slopeMiss = 0;
    double slopeSize = 0;
    int trials = 12;
    for (int seed = 0; seed < trials; seed++) {
      Step step = RandomSteps.pooled(2, 6, 4, 2, seed).withEffort(RELAXING);
      double[] discounts = Cases.randomDiscounts(step, random);
      double utility = 0;
      double[] gradient = new double[discounts.length];
      for (Component component : Inside.of(step).components()) {
        var sample = new RelaxedSample(component, component.aloneDiscounts());
        sample.moveTo(component.select(discounts));
        utility += sample.utility();
        component.scatter(sample.gradient(), gradient);
      }
      var exact = RelaxedAssignment.reduced(step, discounts);
      utilityMiss += Math.abs(utility / exact.expectedUtility() - 1) / trials;
      for (int r = 0; r < gradient.length; r++) {
        slopeMiss += Math.abs(gradient[r] - exact.gradient()[r]);
        slopeSize += Math.abs(exact.gradient()[r]);
      }
    }
    assertThat(utilityMiss).isLessThan(0.01);
    assertThat(slopeMiss / slopeSize).isLessThan(0.15);
  }

  @Test
  void searchesOnRelaxedSamplesLoseLittleOfTheExactUtility() {
    for (String name : List.of("rgds", "rins", "ascent")) {
      PricingMethod method = PricingMethod.named(name);
      double exact = 0;
      double relaxed = 0;
      for (int seed = 0; seed < 20; seed++) {
        Step step = RandomSteps.pooled(2, 12, 3 + seed % 4, 4, seed);
        Pricing rough = method.price(step.withEffort(RELAXING));
        assertThat(rough.approximate()).isEqualTo(rough.sampled());
        assertThat(rough.capped()).isFalse();
        relaxed += step.evaluate(rough.discounts()).expectedUtility();
        Pricing plain = method.price(step);
        assertThat(plain.approximate()).isFalse();
        exact += plain.expectedUtility();
      }
      assertThat(relaxed / exact).as(name).isCloseTo(1, within(0.004));
    }
  }

  @Test
  void aLargeStepIsApproximateButNotCappedAndEachSearchGains() {
    Step step = RandomSteps.pooled(20, 200, 120, 4, 1).withEffort(Effort.light());
    Pricing start = new RpCo().price(step);
    assertThat(start.approximate()).isTrue();
    for (PricingMethod method : List.of(new Rgds(), new Rins(), new Ascent())) {
      Pricing pricing = method.price(step);
      assertThat(pricing.approximate()).isTrue();
      assertThat(pricing.capped()).isFalse();
      assertThat(pricing.expectedUtility()).isGreaterThan(start.expectedUtility());
      assertThat(method.price(step.toBuilder().build()).discounts()).isEqualTo(pricing.discounts());
    }
    assertThat(new Rgds().price(step).trace().get(0).discounts())
        .isEqualTo(Arrays.stream(start.discounts()).boxed().toList());
  }

  @Test
  void aLargeStepSaysWhenWorkRanOut() {
    Step step = RandomSteps.pooled(20, 200, 60, 4, 1).withEffort(Effort.light().withSearchWork(1));
    assertThat(new Ascent().price(step).capped()).isTrue();
    Pricing rushed = new RpCo(1).price(step);
    assertThat(rushed.capped()).isTrue();
    assertThat(rushed.relaxedObjective().orElseThrow())
        .isGreaterThan(new RpCo().price(step).relaxedObjective().orElseThrow());
  }

  @Test
  void theCurrencyChangesNoDiscountOfALargeStep() {
    Step step = RandomSteps.pooled(10, 100, 50, 4, 2).withEffort(Effort.light());
    var scaled = Step.builder().effort(step.effort());
    step.newRequests().forEach(r -> scaled.newRequest(r.id(), 16_384 * r.fare()));
    step.waitingRequests().forEach(r -> scaled.waitingRequest(r.id(), 16_384 * r.price()));
    step.options().forEach(o -> scaled.option(o.vehicle(), o.requests(), 16_384 * o.pickupCost()));
    for (PricingMethod method : List.of(new RpCo(), new Ascent())) {
      assertThat(method.price(scaled.build()).discounts())
          .containsExactly(method.price(step).discounts(), within(1e-4));
    }
  }
}
