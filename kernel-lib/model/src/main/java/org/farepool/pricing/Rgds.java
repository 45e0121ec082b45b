package org.farepool.pricing;

import java.util.function.Function;
import java.util.function.Supplier;
import org.farepool.pricing.internal.Arguments;
import org.farepool.pricing.internal.search.Climb;
import org.farepool.pricing.internal.search.Valuer;
import org.farepool.step.Step;
import org.farepool.step.internal.Inside;
import org.farepool.step.internal.expectation.Component;

/**
 * Relaxation-based gradient descent-guided search, the paper's Algorithm 1.
 *
 * <p>It starts from {@link RpCo} and moves all discounts along the gradient of expected utility,
 * clipped to the range. The first move that gains too little is undone and ends the search. The
 * cost is RP-CO and at most {@code maxSteps + 1} evaluations. By its own estimate the result is
 * never worse than the start, and it has no other guarantee.
 *
 * <p>RP-CO sees only the pooled rides, so its discounts are too high where riders may go solo. Each
 * such component then gets one sweep of {@link Ascent} before the first move. The gradient counts
 * the solo fare that a discount gives up.
 *
 * <p>RP-CO cannot use {@linkplain Step#responses() responses}, and a gradient cannot leave a low
 * peak. A step with responses therefore starts from a short {@link Ascent} instead.
 *
 * @param learningRate γ, the change in a discount for each unit of utility in its gradient
 * @param maxSteps S, the most moves
 * @param minImprovement ε, the share by which a move must raise expected utility
 * @param recourse how each point is valued
 * @param start the relaxation that gives the first point of a step without responses
 */
public record Rgds(
    double learningRate, int maxSteps, double minImprovement, Recourse recourse, RpCo start)
    implements PricingMethod {
  /** Refuses settings that are negative or not finite. */
  public Rgds {
    Arguments.requirePositive("learning rate", learningRate);
    Arguments.requireAtLeast("number of steps", maxSteps, 0);
    Arguments.requireAtLeast("minimum improvement", minImprovement, 0);
  }

  /** With the paper's γ = 0.007, S = 5 and ε = 0.2%, on the integer assignment. */
  public Rgds() {
    this(0.007, 5, 0.002, Recourse.INTEGER, new RpCo());
  }

  /** A copy with another γ. */
  public Rgds withLearningRate(double rate) {
    return new Rgds(rate, maxSteps, minImprovement, recourse, start);
  }

  /** A copy with another S. */
  public Rgds withMaxSteps(int steps) {
    return new Rgds(learningRate, steps, minImprovement, recourse, start);
  }

  /** A copy with another ε. */
  public Rgds withMinImprovement(double share) {
    return new Rgds(learningRate, maxSteps, share, recourse, start);
  }

  /** A copy that values points another way, such as the paper's {@link Recourse#RAP_AS}. */
  public Rgds withRecourse(Recourse other) {
    return new Rgds(learningRate, maxSteps, minImprovement, other, start);
  }

  @Override
  public Pricing price(Step step) {
    var result = new Pricing.Builder("rgds", step);
    if (recourse == Recourse.INTEGER) {
      double[] first =
          step.responses().isEmpty() ? fromRpCo(step, result) : fromAscent(step, result);
      var valuer = new Valuer(Inside.of(step));
      double[] last =
          search(step, first, at -> new Value(valuer.utility(at), valuer::gradient), result);
      return result.valuedBy(valuer).build(last);
    }
    RelaxedAssignment.requireRiders(step);
    double[] first = start.discounts(step, result);
    return result.build(search(step, first, at -> byLinearPrograms(step, at, result), result));
  }

  private static double[] fromAscent(Step step, Pricing.Builder result) {
    Pricing ascent = new Ascent().withStarts(2).withSampledSweeps(1).price(step);
    result.work("sweeps", ascent.work().getOrDefault("sweeps", 0L));
    result.capped(ascent.capped()).approximate(ascent.approximate());
    return ascent.discounts();
  }

  private double[] fromRpCo(Step step, Pricing.Builder result) {
    double[] discounts = start.discounts(step, result);
    for (Component component : Inside.of(step).components()) {
      if (component.hasSoloChoice()) {
        var climb = new Climb(step, component, component.select(discounts));
        climb.sweep();
        component.scatter(climb.discounts(), discounts);
        result.work("sweeps", 1).capped(climb.capped()).approximate(climb.approximate());
      }
    }
    return discounts;
  }

  private double[] search(
      Step step, double[] first, Function<double[], Value> valueAt, Pricing.Builder result) {
    double[] discounts = first;
    Value value = valueAt.apply(discounts);
    result.iteration(discounts, value.utility(), true);
    for (int moves = 0; moves < maxSteps && discounts.length > 0; moves++) {
      double[] gradient = value.gradient().get();
      var next = new double[discounts.length];
      for (int r = 0; r < next.length; r++) {
        next[r] = step.discountRange().clip(discounts[r] + learningRate * gradient[r]);
      }
      Value nextValue = valueAt.apply(next);
      boolean improved = nextValue.utility() > (1 + minImprovement) * value.utility();
      result.iteration(next, nextValue.utility(), improved);
      if (!improved) {
        break;
      }
      discounts = next;
      value = nextValue;
    }
    return discounts;
  }

  private Value byLinearPrograms(Step step, double[] discounts, Pricing.Builder result) {
    RelaxedAssignment relaxed =
        recourse == Recourse.RAP_AS
            ? RelaxedAssignment.allScenarios(step, discounts)
            : RelaxedAssignment.reduced(step, discounts);
    result.work("evaluations", 1).work("scenariosSolved", relaxed.scenariosSolved());
    return new Value(relaxed.expectedUtility(), relaxed::gradient);
  }

  /** The expected utility at a point, and the way to its gradient until the next is valued. */
  private record Value(double utility, Supplier<double[]> gradient) {}
}
