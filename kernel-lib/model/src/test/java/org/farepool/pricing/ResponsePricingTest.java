package org.farepool.pricing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.farepool.InputException;
import org.farepool.Shared;
import org.farepool.choice.ResponseTable;
import org.farepool.internal.Json;
import org.farepool.pricing.internal.search.Climb;
import org.farepool.step.Effort;
import org.farepool.step.ResponseSteps;
import org.farepool.step.ResponseSteps.Shape;
import org.farepool.step.Step;
import org.farepool.step.internal.Inside;
import org.farepool.step.internal.expectation.Component;
import org.junit.jupiter.api.Test;

class ResponsePricingTest {
  @Test
  void reachesTheBestKnown() {
    var expected = Json.read(Shared.path("steps/response/expected.json")).fields();
    assertThat(expected).isNotEmpty();
    expected.forEach(
        (name, values) ->
            assertNear(
                Step.read(Shared.path("steps/response/" + name)),
                values.get("bestKnown").number()));
  }

  @Test
  void comesNearTheBestOnAGrid() {
    var random = new Random(1);
    for (int trial = 0; trial < 90; trial++) {
      Step step =
          ResponseSteps.step(
              random, Shape.inTurn(trial), 2 + trial % 2, 1 + random.nextInt(2), trial % 5 == 0);
      assertNear(step, ResponseSteps.bestOnGrid(step, trial % 2 == 0 ? 40 : 10));
    }
  }

  @Test
  void comesNearTheBestOfManyStarts() {
    var random = new Random(2);
    for (int trial = 0; trial < 300; trial++) {
      Step step = ResponseSteps.step(random, Shape.inTurn(1 + trial % 2), 5, 1, false);
      double best = 0;
      for (Component component : Inside.of(step).components()) {
        double own = 0;
        for (int start = 0; start < 12; start++) {
          var climb =
              new Climb(step, component, component.select(ResponseSteps.discounts(step, random)));
          while (!climb.settled()) {
            climb.sweep();
          }
          own = Math.max(own, climb.utility());
        }
        best += own;
      }
      assertNear(step, best);
    }
  }

  @Test
  void noChangeToOneDiscountImprovesAscent() {
    var random = new Random(3);
    for (int trial = 0; trial < 60; trial++) {
      Step step = ResponseSteps.step(random, Shape.inTurn(trial), 4, 2, trial % 2 == 0);
      Pricing pricing = new Ascent().price(step);
      double best = 0;
      for (int point = 0; point < 4 * 101; point++) {
        double[] moved = pricing.discounts();
        moved[point % 4] = 0.005 * Math.floorDiv(point, 4);
        best = Math.max(best, step.evaluate(moved).expectedUtility());
      }
      assertThat(pricing.expectedUtility()).isGreaterThanOrEqualTo(best * (1 - 1e-5));
      assertThat(pricing.trace().get(pricing.trace().size() - 1).utility())
          .isCloseTo(pricing.expectedUtility(), within(1e-9));
    }
  }

  @Test
  void aRiderWhomOnlyASoloRideCanServeIsSteeredToIt() {
    var table =
        ResponseTable.of(
            new double[] {0.2, 0.3, 0.5}, new double[] {0.5, 0, 1}, new double[] {0.5, 1, 0});
    Step step =
        Step.builder().newRequest("a", 10).response("a", table).soloOption("v", "a", 1).build();
    assertThat(new Ascent().price(step).discounts()).containsExactly(0.3);
    assertThat(new Rgds().price(step).expectedUtility()).isEqualTo(9);
  }

  @Test
  void samplesAndRelaxedSamplesGuideNearlyAsWellAsAllScenarios() {
    var random = new Random(4);
    for (Shape shape : Shape.values()) {
      Step step = ResponseSteps.large(random, shape, 9, 4);
      double best = new Ascent().price(step).expectedUtility();
      for (int neighbourhood : new int[] {16, 2}) {
        Step sampled = step.withEffort(new Effort(0, 32, neighbourhood, 20_000));
        for (PricingMethod method : List.of(new Ascent(), new Rgds())) {
          Pricing pricing = method.price(sampled);
          assertThat(pricing.sampled()).isTrue();
          assertThat(step.evaluate(pricing.discounts()).expectedUtility())
              .isCloseTo(best, withinPercentage(2));
        }
      }
    }
  }

  @Test
  void beatsEveryFixedDiscountOnALargeStep() {
    Step step = ResponseSteps.large(new Random(5), Shape.STEEP, 50, 20).withEffort(Effort.light());
    Pricing pricing = new Rgds().price(step);
    assertThat(pricing.approximate()).isTrue();
    for (int i = 0; i <= 5; i++) {
      double[] fixed = new double[50];
      Arrays.fill(fixed, 0.1 * i);
      assertThat(pricing.expectedUtility()).isGreaterThan(step.evaluate(fixed).expectedUtility());
    }
  }

  @Test
  void theOtherMethodsRefuseEvenAStepWithoutOptions() {
    Step probe = ResponseSteps.step(new Random(6), Shape.FLAT, 1, 0, false);
    assertThat(new Ascent().price(probe).discounts()).containsExactly(0);
    assertThat(new Rgds().price(probe).discounts()).containsExactly(0);
    List<PricingMethod> others =
        List.of(
            new CertifiedSp(),
            new Rp(),
            new RpCo(),
            new PlainRpCo(),
            new Rins(),
            new Rgds().withRecourse(Recourse.RAP_AS),
            new Rgds().withRecourse(Recourse.RAP_RS));
    for (PricingMethod method : others) {
      assertThatThrownBy(() -> method.price(probe))
          .isInstanceOf(InputException.class)
          .hasMessageContainingAll("response", "ascent");
    }
    assertThatThrownBy(() -> RelaxedAssignment.reduced(probe, 0.3))
        .hasMessageContaining("response");
  }

  private static void assertNear(Step step, double best) {
    assertThat(new Ascent().price(step).expectedUtility()).isGreaterThanOrEqualTo(0.998 * best);
    assertThat(new Rgds().price(step).expectedUtility()).isGreaterThanOrEqualTo(0.99 * best);
  }
}
