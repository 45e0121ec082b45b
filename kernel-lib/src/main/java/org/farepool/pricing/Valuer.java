package org.farepool.pricing;

import java.util.function.Supplier;
import org.farepool.step.Evaluation;
import org.farepool.step.Step;

/** Values discounts for a search, and notes in its result what that took. */
final class Valuer {
  /** The expected utility at one point, and the way to its gradient. */
  record Value(double utility, Supplier<double[]> gradient) {}

  private final Step step;
  private final Recourse recourse;
  private final Pricing.Builder result;

  Valuer(Step step, Recourse recourse, Pricing.Builder result) {
    this.step = step;
    this.recourse = recourse;
    this.result = result;
  }

  Value at(double[] discounts) {
    result.work("evaluations", 1);
    if (recourse == Recourse.INTEGER) {
      Evaluation evaluation = step.evaluate(discounts);
      note(evaluation);
      return new Value(
          evaluation.expectedUtility(),
          () -> {
            double[] gradient = evaluation.gradient();
            note(evaluation);
            return gradient;
          });
    }
    RelaxedAssignment relaxed =
        recourse == Recourse.RAP_AS
            ? RelaxedAssignment.allScenarios(step, discounts)
            : RelaxedAssignment.reduced(step, discounts);
    result.work("scenariosSolved", relaxed.scenariosSolved());
    return new Value(relaxed.expectedUtility(), relaxed::gradient);
  }

  private void note(Evaluation evaluation) {
    result.sampled(evaluation.sampled()).capped(evaluation.capped());
  }
}
