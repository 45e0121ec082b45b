package org.farepool.study.internal.claims;

import static org.farepool.study.internal.claims.Claim.CONDITIONAL;
import static org.farepool.study.internal.claims.Claim.HOLDS;
import static org.farepool.study.internal.claims.Claim.REFUTED;
import static org.farepool.study.internal.claims.Claim.UNDECIDED;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.farepool.choice.DiscountRange;
import org.farepool.pricing.PricingMethod;
import org.farepool.pricing.RelaxedAssignment;
import org.farepool.step.RandomSteps;
import org.farepool.step.Step;

/** The paper's theorems and propositions. A computation can refute one, but not prove it. */
public final class TheoryClaims {
  private static final double TOLERANCE = 1e-6;

  private final double[] offers = {0.30, 0.42, 0.25, 0.47, 0.36};
  private final List<Step> singles =
      IntStream.range(0, 10).mapToObj(seed -> RandomSteps.single(1, 5, 2, seed)).toList();
  private final List<Step> pooled =
      IntStream.range(0, 10).mapToObj(seed -> RandomSteps.pooled(1, 5, 2, 3, seed)).toList();
  private final List<Step> steps = Stream.concat(singles.stream(), pooled.stream()).toList();

  /** Tests them all. */
  public List<Claim> all() {
    return List.of(
        hardness(),
        ampleSupply(),
        integrality(),
        reduction(),
        Claim.argued("Proposition 1: RP is not convex", HOLDS),
        Claim.argued("Proposition 2: RP-CO is convex", CONDITIONAL),
        feasibility(),
        Claim.argued("Proposition 4: RAP-AS is convex", HOLDS),
        gradient());
  }

  private static Claim hardness() {
    double cover = mostServed("abc", "cde", "abf");
    double none = mostServed("abc", "cde", "aef");
    return Claim.argued("Theorem 1: the problem is strongly NP-hard", HOLDS)
        .tested(
            cover == 6 && none < 6,
            "Where the triples can cover six riders exactly, %.0f are served. Where they cannot, %.0f are.",
            cover,
            none);
  }

  private static double mostServed(String... triples) {
    var step = Step.builder();
    letters("abcdef").forEach(id -> step.waitingRequest(id, 1));
    Arrays.stream(triples).forEach(triple -> step.option(triple, letters(triple), 0));
    return step.build().evaluate().expectedUtility();
  }

  private static Claim ampleSupply() {
    double ample = rpAgainstSp(4);
    return Claim.argued("Theorem 2: RP and SP agree under ample supply", HOLDS)
        .tested(
            ample < 0.1,
            "With four riders and four vehicles, their discounts differ by %.1f percentage points. With one vehicle, supply is not ample, and they differ by %.1f.",
            ample,
            rpAgainstSp(1));
  }

  private static double rpAgainstSp(int vehicles) {
    var builder = Step.builder();
    for (int r = 0; r < 4; r++) {
      builder.newRequest("r" + r, 20 + 20 * r);
      for (int k = 0; k < vehicles; k++) {
        builder.option("k" + k, List.of("r" + r), 0);
      }
    }
    double[] rp = PricingMethod.rp().price(builder.build()).discounts();
    double[] sp = PricingMethod.sp().withGap(1e-7).price(builder.build()).discounts();
    return IntStream.range(0, 4).mapToDouble(r -> 100 * Math.abs(rp[r] - sp[r])).max().orElse(0);
  }

  private Claim integrality() {
    var builder = Step.builder();
    letters("abcd").forEach(id -> builder.waitingRequest(id, 10));
    Stream.of("a", "b", "c", "d", "ab", "cd").forEach(t -> builder.option("k1", letters(t), 0));
    Stream.of("a", "b", "c", "d", "bc", "da").forEach(t -> builder.option("k2", letters(t), 0));
    Step square = builder.build();
    return Claim.computed(
        "Theorem 3: the relaxed assignment has an integer optimum",
        excess(square) > TOLERANCE ? REFUTED : UNDECIDED,
        "In the counterexample, whole trips earn $%.0f and fractions $%.0f more. Fractions added nothing in %d of %d random steps without pooling, and in %d of %d with it.",
        square.evaluate().expectedUtility(),
        excess(square),
        singles.stream().filter(step -> excess(step, offers) < TOLERANCE).count(),
        singles.size(),
        pooled.stream().filter(step -> excess(step, offers) < TOLERANCE).count(),
        pooled.size());
  }

  private static double excess(Step step, double... discounts) {
    return RelaxedAssignment.allScenarios(step, discounts).expectedUtility()
        - step.evaluate(discounts).expectedUtility();
  }

  private Claim reduction() {
    double error = 0;
    int solved = 0;
    int listed = 0;
    for (Step step : steps) {
      var reduced = RelaxedAssignment.reduced(step, offers);
      double full = RelaxedAssignment.allScenarios(step, offers).expectedUtility();
      error = Math.max(error, Math.abs(reduced.expectedUtility() - full));
      solved += reduced.scenariosSolved();
      listed += reduced.scenarios();
    }
    return Claim.argued("Theorem 4: scenario reduction loses nothing", HOLDS)
        .tested(
            error < TOLERANCE,
            "Solving %d scenarios gave the same values as solving all %d.",
            solved,
            listed);
  }

  private Claim feasibility() {
    DiscountRange range = DiscountRange.paper();
    long inRange =
        steps.stream()
            .map(step -> PricingMethod.rpCo().price(step).discounts())
            .filter(discounts -> Arrays.stream(discounts).allMatch(d -> d == range.clip(d)))
            .count();
    return Claim.argued("Proposition 3: RP-CO's discounts are feasible", HOLDS)
        .tested(
            inRange == steps.size(),
            "They lie in the allowed range in %d of %d steps.",
            inRange,
            steps.size());
  }

  private Claim gradient() {
    double h = 1e-6;
    double worst = 0;
    for (Step step : steps) {
      double[] formula = step.evaluate(offers).scoreFunctionGradient();
      for (int r = 0; r < offers.length; r++) {
        double difference = (moved(step, r, h) - moved(step, r, -h)) / (2 * h);
        worst = Math.max(worst, Math.abs(formula[r] - difference));
      }
    }
    return Claim.argued("The gradient formula", CONDITIONAL)
        .tested(
            worst < 1e-4,
            "It matches the slope measured by finite differences in %d steps.",
            steps.size());
  }

  private double moved(Step step, int request, double by) {
    double[] discounts = offers.clone();
    discounts[request] += by;
    return step.evaluate(discounts).expectedUtility();
  }

  private static List<String> letters(String text) {
    return text.chars().mapToObj(Character::toString).toList();
  }
}
