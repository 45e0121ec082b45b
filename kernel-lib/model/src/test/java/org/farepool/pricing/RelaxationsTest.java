package org.farepool.pricing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Random;
import org.farepool.InputException;
import org.farepool.Shared;
import org.farepool.choice.AcceptanceCurve;
import org.farepool.choice.DiscountRange;
import org.farepool.internal.Json;
import org.farepool.step.RandomSteps;
import org.farepool.step.Step;
import org.junit.jupiter.api.Test;

class RelaxationsTest {
  private static double objective(PricingMethod method, Step step) {
    Pricing pricing = method.price(step);
    assertThat(pricing.capped()).isFalse();
    return pricing.relaxedObjective().orElseThrow();
  }

  @Test
  void optimaMatchAnIndependentImplementation() {
    var expected = Json.read(Shared.path("steps-expected.json")).fields();
    assertThat(expected).isNotEmpty();
    expected.forEach(
        (name, values) -> {
          Step step = Step.read(Shared.path("steps/" + name));
          assertThat(objective(new RpCo(), step))
              .as(name)
              .isCloseTo(values.get("rpCoOptimum").number(), withinPercentage(0.05));
          assertThat(new Rp().price(step).upperBound().orElseThrow())
              .as(name)
              .isCloseTo(values.get("rpOptimum").number(), withinPercentage(0.05));
        });
  }

  @Test
  void rpCoEqualsTheFullModelInOjAlgo() {
    for (int seed = 0; seed < 150; seed++) {
      Step step = seed % 3 == 0 ? Cases.awkward(seed) : Cases.small(seed);
      step = seed < 60 ? step : Cases.withAnyCurve(step, seed);
      assertThat(objective(new RpCo(), step))
          .as("seed %s", seed)
          .isCloseTo(objective(new PlainRpCo(), step), within(2e-3));
    }
  }

  @Test
  void rpCoGivesTheLowestDiscountThatSupportsTheShare() {
    var step =
        Step.builder()
            .newRequest("served", 50)
            .newRequest("too far", 5)
            .newRequest("alone", 50)
            .option("v1", List.of("served"), 0)
            .option("v2", List.of("too far"), 9)
            .build();
    double[] discounts = new RpCo().price(step).discounts();
    // A lone option is served up to where McCormick's second bound begins to bite.
    assertThat(0.3 * step.acceptance().probability(discounts[0]))
        .isCloseTo(0.5 - discounts[0], within(1e-5));
    assertThat(discounts).endsWith(0.2, 0.2);
  }

  @Test
  void noDiscountsExceedTheBoundOfRpWhateverTheCurve() {
    var random = new Random(1);
    int refused = 0;
    for (int seed = 0; seed < 1500; seed++) {
      Step step = seed % 3 == 0 ? Cases.awkward(seed) : Cases.small(seed);
      step = seed < 200 ? step : Cases.withAnyCurve(step, seed);
      double loosest = objective(new RpCo(), step);
      Pricing rp;
      try {
        rp = new Rp().price(step);
      } catch (InputException refusal) {
        assertThat(step.acceptance().a()).isPositive();
        refused++;
        continue;
      }
      double bound = rp.upperBound().orElseThrow();
      assertThat(rp.capped()).as("seed %s", seed).isFalse();
      assertThat(bound)
          .as("seed %s", seed)
          .isCloseTo(rp.relaxedObjective().orElseThrow(), within(1e-4))
          .isLessThan(loosest + 1e-4)
          .isGreaterThan(rp.expectedUtility() - 1e-9)
          .isGreaterThan(new Rgds().price(step).expectedUtility() - 1e-9)
          .isGreaterThan(
              step.evaluate(Cases.randomDiscounts(step, random)).expectedUtility() - 1e-9);
    }
    assertThat(refused).isBetween(1, 300);
  }

  @Test
  void withAmpleSupplyRpChoosesWhatIsBestForEachRiderAlone() {
    var builder = Step.builder();
    for (int r = 0; r < 4; r++) {
      builder.newRequest("r" + r, 20 + 17 * r);
      for (int vehicle = 0; vehicle < 4; vehicle++) {
        builder.option("v" + vehicle, List.of("r" + r), 0);
      }
    }
    Step step = builder.build();
    Pricing rp = new Rp().price(step);
    for (double discount : rp.discounts()) {
      assertThat(discount)
          .isCloseTo(step.acceptance().bestDiscount(step.discountRange(), 0), within(1e-4));
    }
    assertThat(rp.expectedUtility()).isCloseTo(rp.upperBound().orElseThrow(), within(1e-6));
  }

  @Test
  void rpRefusesACurveThatDipsBeforeItRises() {
    Step step =
        Cases.small(0).toBuilder()
            .acceptance(new AcceptanceCurve(4, -2, 0.4))
            .discountRange(new DiscountRange(0.1, 0.7))
            .build();
    assertThatThrownBy(() -> new Rp().price(step)).hasMessageContainingAll("concave", "ascent");
  }

  @Test
  void aWorkLimitShowsAndLeavesTheBoundTrue() {
    Step step = RandomSteps.pooled(10, 20, 8, 4, 1);
    double optimum = objective(new Rp(), step);
    for (int limit = 1; limit < 20_000; limit *= 3) {
      Pricing cut = new Rp(limit).price(step);
      assertThat(cut.capped()).isTrue();
      assertThat(cut.upperBound().orElseThrow()).isGreaterThan(optimum);
      Pricing start = new RpCo(limit).price(step);
      assertThat(start.capped()).isTrue();
      for (double discount : start.discounts()) {
        assertThat(discount).isBetween(0.2, 0.5);
      }
    }
  }

  @Test
  void rpClosesItsGapOnLargeSteps() {
    for (int seed = 0; seed < 5; seed++) {
      Step step = RandomSteps.pooled(60, 40, 40, 4, seed);
      assertThat(new Rp().price(step).upperBound().orElseThrow())
          .isCloseTo(objective(new Rp(), step), withinPercentage(1e-4))
          .isLessThan(objective(new RpCo(), step));
    }
  }
}
