package org.farepool.pricing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.farepool.Shared;
import org.farepool.choice.AcceptanceCurve;
import org.farepool.choice.DiscountRange;
import org.farepool.internal.Json;
import org.farepool.step.BruteForce;
import org.farepool.step.Effort;
import org.farepool.step.RandomSteps;
import org.farepool.step.Step;
import org.farepool.step.internal.Inside;
import org.farepool.step.internal.expectation.Component;
import org.farepool.step.internal.expectation.DiscountEvaluator;
import org.farepool.step.internal.expectation.ServiceCosts;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class AscentTest {
  @Test
  void reachesTheBestKnown() {
    var expected = Json.read(Shared.path("steps-expected.json")).fields();
    assertThat(expected).isNotEmpty();
    expected.forEach(
        (name, values) ->
            assertThat(
                    new Ascent().price(Step.read(Shared.path("steps/" + name))).expectedUtility())
                .as(name)
                .isGreaterThan(values.get("bestKnown").number() * (1 - 2e-4)));
  }

  @Test
  void noDiscountOnAGridBeatsOneCoordinatesBest() {
    var random = new Random(1);
    for (int trial = 0; trial < 500; trial++) {
      var curve =
          trial % 2 == 0
              ? AcceptanceCurve.paper()
              : new AcceptanceCurve(
                  3 * random.nextGaussian(), 3 * random.nextDouble(), random.nextGaussian() / 3);
      var range = new DiscountRange(0, 1);
      Step step =
          BruteForce.awkward(random, 8, 2, trial % 5 == 0).toBuilder()
              .acceptance(curve)
              .discountRange(range)
              .build();
      for (Component component : Inside.of(step).components()) {
        DiscountEvaluator offers =
            DiscountEvaluator.of(
                component, component.select(BruteForce.discounts(step, random)), 0);
        for (int r = 0; r < component.newCount(); r++) {
          ServiceCosts costs = offers.costs(r);
          double onGrid = 0;
          for (int i = 0; i <= 200; i++) {
            onGrid = Math.max(onGrid, costs.value(curve, i / 200.0));
          }
          assertThat(costs.value(curve, costs.bestDiscount(curve, range)))
              .as("trial %s", trial)
              .isGreaterThan(onGrid - 1e-9);
        }
      }
    }
  }

  @Test
  void aSampleUpdatedInPlaceEqualsOneSolvedAfresh() {
    var random = new Random(2);
    int checked = 0;
    for (int trial = 0; trial < 300; trial++) {
      Step step =
          BruteForce.awkward(random, 10, 5, trial % 3 == 0)
              .withEffort(new Effort(0, 8, 99, 99_999));
      for (Component component : Inside.of(step).components()) {
        double[] discounts = component.select(BruteForce.discounts(step, random));
        DiscountEvaluator offers = DiscountEvaluator.of(component, discounts, 8);
        for (int r = 0; r < discounts.length && component.sampled(); r++, checked++) {
          discounts[r] = 0.2 + 0.3 * random.nextDouble();
          offers.costs(r);
          offers.change(r, discounts[r]);
          assertThat(offers.utility())
              .isCloseTo(DiscountEvaluator.of(component, discounts, 8).utility(), within(1e-8));
        }
      }
    }
    assertThat(checked).isGreaterThan(500);
  }

  @Tag("slow")
  @Test
  void theLightEffortLosesLittleAndSaysThatItSampled() {
    double exact = 0;
    double light = 0;
    int sampled = 0;
    for (int seed = 0; seed < 20; seed++) {
      Step step = RandomSteps.pooled(2, 15, 7, 4, seed);
      Pricing rough = new Ascent().price(step.withEffort(Effort.light()));
      sampled += rough.sampled() ? 1 : 0;
      light += step.evaluate(rough.discounts()).expectedUtility();
      exact += new Ascent().price(step).expectedUtility();
    }
    assertThat(sampled).isGreaterThan(15);
    assertThat(light / exact).isBetween(0.995, 1.0);
  }

  @Test
  void aLargePooledStepBeatsEveryFixedDiscount() {
    Step step = RandomSteps.pooled(0, 100, 50, 4, 1);
    Pricing pricing = new Ascent().price(step);
    assertThat(pricing.sampled()).isTrue();
    for (double fixed : new double[] {0.3, 0.4, 0.45}) {
      double[] discounts = new double[100];
      Arrays.fill(discounts, fixed);
      assertThat(pricing.expectedUtility())
          .isGreaterThan(step.evaluate(discounts).expectedUtility());
    }
  }

  @Test
  void aRequestThatNobodyCanServeGetsTheLowestDiscount() {
    Step step =
        Step.builder()
            .newRequest("far", 30)
            .newRequest("near", 30)
            .newRequest("costly", 30)
            .option("u", List.of("near"), 0)
            .option("v", List.of("costly"), 50)
            .build();
    double alone = step.acceptance().bestDiscount(step.discountRange(), 0);
    assertThat(new Ascent().price(step).discounts()).containsExactly(0.2, alone, 0.2);
    assertThat(new Ascent().price(Step.builder().build()).expectedUtility()).isZero();
  }
}
