package org.farepool.step;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.farepool.Shared;
import org.farepool.choice.AcceptanceCurve;
import org.farepool.choice.DiscountRange;
import org.farepool.internal.Json;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class EvaluationTest {
  @Test
  void matchesTheIndependentImplementation() {
    assertMatchesExpected("steps-expected.json", "steps/", 1e-7);
  }

  static void assertMatchesExpected(String file, String folder, double tolerance) {
    var expected = Json.read(Shared.path(file)).fields();
    assertThat(expected).isNotEmpty();
    expected.forEach(
        (name, values) -> {
          Step step = Step.read(Shared.path(folder + name));
          Evaluation evaluation = step.evaluate(numbers(values.get("at")));
          assertThat(evaluation.sampled()).isFalse();
          assertThat(evaluation.expectedUtility())
              .as(name)
              .isCloseTo(values.get("expectedUtility").number(), within(tolerance));
          assertThat(evaluation.gradient())
              .as(name)
              .containsExactly(numbers(values.get("gradient")), within(1e-3));
        });
  }

  @Tag("slow")
  @Test
  void everyExactRouteMatchesBruteForce() {
    var random = new Random(2);
    for (int trial = 0; trial < 1000; trial++) {
      assertExactRoutesMatchBruteForce(
          BruteForce.awkward(random, 5, 5, trial % 3 == 0), trial, random);
    }
  }

  static void assertExactRoutesMatchBruteForce(Step step, int trial, Random random) {
    double[] discounts =
        trial % 4 == 0
            ? random.doubles(step.newRequests().size()).toArray()
            : BruteForce.discounts(step, random);
    double expected = BruteForce.expectedUtility(step, discounts);
    Step searched = step.withEffort(step.effort().withTableRequests(0));
    double listed =
        step.scenarios(discounts).stream()
            .mapToDouble(scenario -> scenario.probability() * scenario.assignment().utility())
            .sum();
    assertThat(step.evaluate(discounts).expectedUtility()).isCloseTo(expected, within(1e-8));
    assertThat(searched.evaluate(discounts).expectedUtility()).isCloseTo(expected, within(1e-8));
    assertThat(listed).isCloseTo(expected, within(1e-8));
  }

  @Test
  void bothGradientsMatchFiniteDifferences() {
    var random = new Random(3);
    for (int trial = 0; trial < 300; trial++) {
      Step step =
          trial % 2 == 0
              ? RandomSteps.single(1, 5, 2, trial)
              : BruteForce.awkward(random, 6, 3, false);
      double[] discounts = random.doubles(step.newRequests().size(), 0.01, 0.9).toArray();
      assertGradientsAreSlopesUpwards(step, discounts);
    }
  }

  @Test
  void atTiesBothGradientsLookTowardsAHigherDiscount() {
    var random = new Random(4);
    for (int trial = 0; trial < 200; trial++) {
      Step step = BruteForce.awkward(random, 5, 2, true);
      double[] discounts = new double[step.newRequests().size()];
      Arrays.fill(discounts, 0.5);
      assertGradientsAreSlopesUpwards(step, discounts);
    }
  }

  @Test
  void gradientsStayFiniteWhereAnAnswerIsImpossible() {
    Step step = RandomSteps.pooled(1, 4, 2, 3, 1);
    assertGradientsAreSlopesUpwards(step, new double[] {0, 0.03, 0.3, 0.4});
    Step steep = step.toBuilder().acceptance(new AcceptanceCurve(0, 2, 0)).build();
    assertGradientsAreSlopesUpwards(steep, new double[] {0, 0.8, 0.3, 0.4});
    Evaluation sampled = steep.withEffort(new Effort(0, 4, 9, 999)).evaluate(0, 0.8, 0.3, 0.4);
    assertThat(sampled.sampled()).isTrue();
    assertThat(Arrays.stream(sampled.scoreFunctionGradient())).allMatch(Double::isFinite);
    assertThat(Arrays.stream(sampled.gradient())).allMatch(Double::isFinite);
  }

  @Tag("slow")
  @Test
  void samplesCoverTheExactValuesAsOftenAsTheirErrorsSay() {
    var random = new Random(5);
    int trials = 400;
    int withinOne = 0;
    int withinTwo = 0;
    int slopesWithinTwo = 0;
    for (int trial = 0; trial < trials; trial++) {
      Step drawn =
          trial % 2 == 0
              ? RandomSteps.single(1, 10, 3, trial)
              : RandomSteps.pooled(1, 12, 4, 2, trial);
      Step step = renamed(drawn, "t" + trial);
      double[] discounts = BruteForce.discounts(step, random);
      Evaluation exact = step.evaluate(discounts);
      Evaluation sampled =
          step.withEffort(step.effort().withTableRequests(0).withSamples(60)).evaluate(discounts);
      double miss = Math.abs(sampled.expectedUtility() - exact.expectedUtility());
      withinOne += miss < sampled.standardError() ? 1 : 0;
      withinTwo += miss < 2 * sampled.standardError() ? 1 : 0;
      double slopeMiss = Math.abs(sampled.gradient()[0] - exact.gradient()[0]);
      slopesWithinTwo += slopeMiss <= 2 * sampled.gradientStandardError()[0] + 1e-9 ? 1 : 0;
      assertThat(sampled.capped()).isFalse();
    }
    assertThat(withinOne / (double) trials).isBetween(0.60, 0.76);
    assertThat(withinTwo / (double) trials).isBetween(0.90, 0.985);
    assertThat(slopesWithinTwo / (double) trials).isBetween(0.88, 0.99);
  }

  @Test
  void theSampledScoreFunctionGradientNearsTheExactOne() {
    Step step = RandomSteps.single(0, 16, 2, 1);
    double[] discounts = BruteForce.discounts(step, new Random(6));
    Evaluation sampled = step.withEffort(new Effort(0, 60_000, 99, 99_999)).evaluate(discounts);
    assertThat(sampled.sampled()).isTrue();
    assertThat(sampled.scoreFunctionGradient())
        .containsExactly(step.evaluate(discounts).gradient(), within(3.0));
  }

  @Test
  void earlierCallsChangeNoValue() {
    Step step = RandomSteps.pooled(5, 40, 20, 4, 1).withEffort(Effort.light().withNeighbourhood(4));
    var random = new Random(7);
    step.evaluate(BruteForce.discounts(step, random)).gradient();
    double[] discounts = BruteForce.discounts(step, random);
    Evaluation again = step.evaluate(discounts);
    Evaluation fresh = step.toBuilder().build().evaluate(discounts);
    assertThat(again.expectedUtility()).isEqualTo(fresh.expectedUtility());
    assertThat(again.gradient()).isEqualTo(fresh.gradient());
    assertThat(again.toString()).contains("sampled", "cut short");
  }

  @Test
  void componentsAddUp() {
    Step step =
        Step.builder()
            .discountRange(new DiscountRange(0.1, 0.6))
            .newRequest("a", 20)
            .newRequest("alone", 30)
            .newRequest("b", 25)
            .newRequest("c", 15)
            .waitingRequest("w", 9)
            .option("u", List.of("w", "c"), 1)
            .option("v", List.of("a"), 1)
            .option("v", List.of("b"), 2)
            .build();
    List<Step> parts = step.components();
    assertThat(parts.stream().map(part -> part.newRequests().size())).containsExactly(2, 1, 1);
    assertThat(parts).allMatch(part -> part.discountRange().equals(step.discountRange()));
    assertThat(
            parts.get(0).evaluate(0.3, 0.5).expectedUtility()
                + parts.get(1).evaluate(0.4).expectedUtility()
                + parts.get(2).evaluate(0.2).expectedUtility())
        .isCloseTo(step.evaluate(0.3, 0.4, 0.5, 0.2).expectedUtility(), within(1e-12));
    assertThat(parts.get(0).scenarioTable(0.3, 0.5).stringColumn("assignment").asList())
        .containsExactly("nobody served", "v takes a", "v takes b", "v takes a");
  }

  private static void assertGradientsAreSlopesUpwards(Step step, double[] discounts) {
    Evaluation evaluation = step.evaluate(discounts);
    double[] slopes = new double[discounts.length];
    for (int r = 0; r < slopes.length; r++) {
      double[] moved = discounts.clone();
      moved[r] += 1e-7;
      slopes[r] = (step.evaluate(moved).expectedUtility() - evaluation.expectedUtility()) / 1e-7;
    }
    assertThat(evaluation.gradient()).containsExactly(slopes, within(1e-4));
    assertThat(evaluation.scoreFunctionGradient()).containsExactly(slopes, within(1e-4));
  }

  /** Draws follow the ids, so other ids give an independent sample. */
  private static Step renamed(Step step, String prefix) {
    var builder = Step.builder();
    step.newRequests().forEach(r -> builder.newRequest(prefix + r.id(), r.fare()));
    step.waitingRequests().forEach(r -> builder.waitingRequest(prefix + r.id(), r.price()));
    for (Option option : step.options()) {
      List<String> riders = option.requests().stream().map(id -> prefix + id).toList();
      builder.option(option.vehicle(), riders, option.pickupCost());
    }
    return builder.build();
  }

  private static double[] numbers(Json list) {
    return list.list().stream().mapToDouble(Json::number).toArray();
  }
}
