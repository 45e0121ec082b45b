package org.farepool.pricing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.farepool.InputException;
import org.farepool.step.RandomSteps;
import org.farepool.step.Step;
import org.junit.jupiter.api.Test;

class SearchesTest {
  private static double[] point(Iteration iteration) {
    return iteration.discounts().stream().mapToDouble(Double::doubleValue).toArray();
  }

  @Test
  void rgdsFollowsAlgorithmOne() {
    for (int seed = 0; seed < 40; seed++) {
      Step step = Cases.small(seed);
      Pricing pricing = new Rgds().price(step);
      List<Iteration> trace = pricing.trace();
      assertThat(trace).hasSizeBetween(2, 6);
      double[] kept = new RpCo().price(step).discounts();
      assertThat(point(trace.get(0))).containsExactly(kept);
      for (int s = 1; s < trace.size(); s++) {
        var before = step.evaluate(kept);
        double[] next = point(trace.get(s));
        for (int r = 0; r < next.length; r++) {
          assertThat(next[r])
              .isEqualTo(step.discountRange().clip(kept[r] + 0.007 * before.gradient()[r]));
        }
        boolean enough = step.evaluate(next).expectedUtility() > 1.002 * before.expectedUtility();
        assertThat(trace.get(s).accepted()).isEqualTo(enough);
        assertThat(s == trace.size() - 1).isEqualTo(!enough || s == 5);
        kept = enough ? next : kept;
      }
      assertThat(pricing.discounts()).containsExactly(kept);
    }
  }

  @Test
  void rgdsTakesTheSameStepsOnAllScenariosAndOnFewer() {
    for (int seed = 0; seed < 4; seed++) {
      Step step = RandomSteps.single(1, 6, 2, seed);
      Pricing all = new Rgds().withRecourse(Recourse.RAP_AS).price(step);
      Pricing reduced = new Rgds().withRecourse(Recourse.RAP_RS).price(step);
      for (Pricing other : List.of(reduced, new Rgds().price(step))) {
        assertThat(other.trace()).hasSameSizeAs(all.trace());
        for (int s = 0; s < all.trace().size(); s++) {
          assertThat(point(other.trace().get(s)))
              .containsExactly(point(all.trace().get(s)), within(1e-9));
        }
      }
      assertThat(all.work()).containsEntry("scenariosSolved", 64L * all.trace().size());
      assertThat(reduced.work().get("scenariosSolved")).isLessThan(32L * all.trace().size());
    }
  }

  @Test
  void rinsTriesUpThenDownAndKeepsOnlyGains() {
    // At this cost RP-CO starts within 0.01 of the best discount, so neither move pays.
    Step step = Step.builder().newRequest("r", 50).option("v", List.of("r"), 4).build();
    List<Iteration> trace = new Rins().price(step).trace();
    double start = point(trace.get(0))[0];
    assertThat(trace)
        .extracting(i -> point(i)[0])
        .containsExactly(start, start + 0.07, start - 0.07);
    assertThat(trace).extracting(Iteration::accepted).containsExactly(true, false, false);
  }

  @Test
  void rinsMovesOneDiscountAtATimeFromTheHighestDown() {
    int moved = 0;
    for (int seed = 0; seed < 40; seed++) {
      Step step = Cases.small(seed);
      Pricing pricing = new Rins().price(step);
      assertThat(pricing.trace()).hasSizeLessThanOrEqualTo(11);
      Iteration kept = pricing.trace().get(0);
      double[] start = point(kept);
      double previous = 1;
      for (Iteration trial : pricing.trace().subList(1, pricing.trace().size())) {
        double[] from = point(kept);
        double[] to = point(trial);
        int[] changed = IntStream.range(0, to.length).filter(r -> to[r] != from[r]).toArray();
        assertThat(changed.length).isLessThanOrEqualTo(1);
        for (int r : changed) {
          assertThat(to[r]).isBetween(0.2, 0.5).isCloseTo(from[r], within(0.0701));
          assertThat(start[r]).isLessThan(previous + 1e-5);
          previous = start[r];
        }
        assertThat(trial.utility()).isCloseTo(step.evaluate(to).expectedUtility(), within(1e-9));
        assertThat(trial.accepted()).isEqualTo(trial.utility() > kept.utility());
        moved += trial.accepted() ? 1 : 0;
        kept = trial.accepted() ? trial : kept;
      }
      assertThat(pricing.discounts()).containsExactly(point(kept));
    }
    assertThat(moved).isPositive();
  }

  @Test
  void everyMethodPricesEmptyAndHopelessSteps() {
    Step hopeless =
        Step.builder().newRequest("a", 5).newRequest("b", 5).option("v", List.of("a"), 50).build();
    for (String name : PricingMethod.names()) {
      assertThat(PricingMethod.named(name).price(Step.builder().build()).discounts()).isEmpty();
      Pricing pricing = PricingMethod.named(name).price(hopeless);
      assertThat(pricing.method()).isEqualTo(name);
      assertThat(pricing.discounts()).as(name).containsExactly(0.2, 0.2);
      assertThat(pricing.expectedUtility()).isZero();
    }
  }

  @Test
  void resultsRepeatOnAnyThread() {
    for (PricingMethod method : List.of(new Rgds(), new Rins())) {
      Step step = RandomSteps.pooled(5, 20, 8, 3, 1);
      assertThat(
              IntStream.range(0, 3)
                  .parallel()
                  .mapToObj(i -> Arrays.toString(method.price(step).discounts()))
                  .distinct())
          .hasSize(1);
    }
  }

  @Test
  void stopsWhenInterrupted() {
    Step step = Cases.small(0);
    Thread.currentThread().interrupt();
    try {
      assertThatThrownBy(() -> new RpCo().price(step)).isInstanceOf(CancellationException.class);
    } finally {
      Thread.interrupted();
    }
  }

  @Test
  void refusesBadSettings() {
    assertThatThrownBy(() -> new Rgds().withLearningRate(Double.NaN))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("learning rate");
    assertThatThrownBy(() -> new Rins().withMaxSteps(-1)).hasMessageContaining("-1");
    assertThatThrownBy(() -> PricingMethod.named("gurobi")).hasMessageContaining("rgds");
    assertThatThrownBy(() -> Pricing.of("mine", Cases.small(0)))
        .hasMessageContaining("number of discounts is 0");
  }
}
