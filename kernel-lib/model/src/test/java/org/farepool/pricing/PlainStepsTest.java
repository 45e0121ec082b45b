package org.farepool.pricing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import org.farepool.choice.AcceptanceCurve;
import org.farepool.plain.Decision;
import org.farepool.plain.GradientSearch;
import org.farepool.plain.Relaxation;
import org.farepool.step.BruteForce;
import org.farepool.step.Evaluation;
import org.farepool.step.Step;
import org.junit.jupiter.api.Test;

/** Holds the engine's pricing of a step to the plain library's. */
class PlainStepsTest {
  @Test
  void theUtilityAndItsGradientAgreeUnderAnyCurve() {
    var random = new Random(1);
    for (int seed = 0; seed < 150; seed++) {
      Step drawn = seed % 3 == 0 ? Cases.small(seed) : BruteForce.awkward(random, 5, 3, false);
      Step step = seed % 2 == 0 ? drawn : Cases.withAnyCurve(drawn, seed);
      double[] discounts = random.doubles(step.newRequests().size()).toArray();
      Decision plain = BruteForce.plain(step);
      Evaluation engine = step.evaluate(discounts);
      assertThat(engine.expectedUtility())
          .as("seed %s", seed)
          .isCloseTo(plain.expectedUtility(discounts), within(1e-9));
      assertThat(engine.gradient())
          .as("seed %s", seed)
          .containsExactly(plain.gradient(discounts), within(1e-8));
    }
  }

  /** Steps with ties have many optima, so only the value can be compared. */
  @Test
  void theRelaxationHasTheSameOptimum() {
    for (int seed = 0; seed < 40; seed++) {
      Step step = seed % 3 == 0 ? Cases.awkward(seed) : step(seed);
      assertThat(new RpCo().price(step).relaxedObjective().orElseThrow())
          .as("seed %s", seed)
          .isCloseTo(Relaxation.upperBound(BruteForce.plain(step)), within(1e-3));
    }
  }

  @Test
  void fromTheSameStartRgdsMakesTheSameMovesAndStopsAtTheSameOne() {
    int moves = 0;
    for (int seed = 0; seed < 100; seed++) {
      Step step = step(seed);
      Decision decision = BruteForce.plain(step);
      boolean isPapers = seed % 4 < 2;
      var search = isPapers ? GradientSearch.PAPER : new GradientSearch(0.002, 1e-4, 8);
      Rgds rgds =
          isPapers
              ? new Rgds()
              : new Rgds().withLearningRate(0.002).withMinImprovement(1e-4).withMaxSteps(8);
      List<Iteration> trace = rgds.price(step).trace();
      List<double[]> path = search.climb(decision, discounts(trace.get(0)));
      assertThat(trace.stream().filter(Iteration::accepted))
          .as("seed %s", seed)
          .hasSameSizeAs(path);
      for (int i = 1; i < trace.size(); i++) {
        double[] next = i < path.size() ? path.get(i) : search.move(decision, path.get(i - 1));
        assertThat(discounts(trace.get(i))).as("seed %s", seed).containsExactly(next, within(1e-9));
        assertThat(trace.get(i).utility()).isCloseTo(decision.expectedUtility(next), within(1e-8));
      }
      moves += path.size() - 1;
    }
    assertThat(moves).isGreaterThan(100);
  }

  /**
   * Both meet the curve to a millionth. Near a flat optimum that leaves the discounts open by about
   * the root of it, which is a few thousandths.
   */
  @Test
  void fromTheirOwnStartsTheyEndClose() {
    for (int seed = 0; seed < 40; seed++) {
      Step step = step(seed);
      Decision decision = BruteForce.plain(step);
      assertThat(new RpCo().price(step).discounts())
          .as("seed %s", seed)
          .containsExactly(Relaxation.discounts(decision), within(0.005));
      assertThat(new Rgds().price(step).discounts())
          .as("seed %s", seed)
          .containsExactly(GradientSearch.PAPER.discounts(decision), within(0.005));
    }
  }

  /** A step without ties. Every fifth has riders who are keener than the paper's. */
  private static Step step(int seed) {
    Step step = Cases.small(seed);
    return seed % 5 == 0
        ? step.toBuilder().acceptance(new AcceptanceCurve(-1, 2, 0.1)).build()
        : step;
  }

  private static double[] discounts(Iteration iteration) {
    return iteration.discounts().stream().mapToDouble(Double::doubleValue).toArray();
  }
}
