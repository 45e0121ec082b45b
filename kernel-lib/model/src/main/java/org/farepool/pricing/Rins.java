package org.farepool.pricing;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.farepool.pricing.internal.Arguments;
import org.farepool.pricing.internal.search.Valuer;
import org.farepool.step.Step;
import org.farepool.step.internal.Inside;

/**
 * Relaxation-induced neighbourhood search, the paper's Algorithm 2 and its baseline for RGDS.
 *
 * <p>It starts from {@link RpCo} and takes the requests in order of falling discount. Each discount
 * is moved up by a fixed step while that pays, or down if the first move up does not. Moves are
 * clipped to the range. The cost is RP-CO and at most {@code maxSteps + 1} evaluations, so on a
 * large step most discounts stay where RP-CO put them. The result is never worse than the start.
 *
 * @param stepSize γ, the change in a discount at each move
 * @param maxSteps S, the most moves tried in all
 * @param maxStepsPerRequest the most moves tried for one request
 * @param minImprovement ε; a move that gains a smaller share is kept but is the request's last
 * @param start the relaxation that gives the first point
 */
public record Rins(
    double stepSize, int maxSteps, int maxStepsPerRequest, double minImprovement, RpCo start)
    implements PricingMethod {
  /** Refuses settings that are negative or not finite. */
  public Rins {
    Arguments.requirePositive("step size", stepSize);
    Arguments.requireAtLeast("number of steps", maxSteps, 0);
    Arguments.requireAtLeast("number of steps for one request", maxStepsPerRequest, 1);
    Arguments.requireAtLeast("minimum improvement", minImprovement, 0);
  }

  /**
   * With the paper's γ = 0.07, S = 10 and ε = 0.2%, and 3 moves a request, which it leaves open.
   */
  public Rins() {
    this(0.07, 10, 3, 0.002, new RpCo());
  }

  /** A copy with another γ. */
  public Rins withStepSize(double size) {
    return new Rins(size, maxSteps, maxStepsPerRequest, minImprovement, start);
  }

  /** A copy with another S. */
  public Rins withMaxSteps(int steps) {
    return new Rins(stepSize, steps, maxStepsPerRequest, minImprovement, start);
  }

  /** A copy with another limit on the moves for one request. */
  public Rins withMaxStepsPerRequest(int steps) {
    return new Rins(stepSize, maxSteps, steps, minImprovement, start);
  }

  /** A copy with another ε. */
  public Rins withMinImprovement(double share) {
    return new Rins(stepSize, maxSteps, maxStepsPerRequest, share, start);
  }

  @Override
  public Pricing price(Step step) {
    Arguments.requirePapersRiders("rins", step);
    var result = new Pricing.Builder("rins", step);
    var valuer = new Valuer(Inside.of(step));
    double[] discounts = start.discounts(step, result);
    double utility = valuer.utility(discounts);
    result.iteration(discounts, utility, true);
    int steps = 0;
    for (int request : byFallingDiscount(discounts)) {
      double move = stepSize;
      for (int tries = 1; tries <= maxStepsPerRequest && steps < maxSteps; tries++) {
        steps++;
        double[] next = discounts.clone();
        next[request] = step.discountRange().clip(discounts[request] + move);
        double gain =
            next[request] == discounts[request] ? 0 : valuer.utilityNearby(next) - utility;
        result.iteration(next, utility + gain, gain > 0);
        if (gain > 0) {
          boolean small = gain < minImprovement * utility;
          discounts = next;
          utility += gain;
          if (small) {
            break;
          }
        } else if (tries == 1) {
          move = -move;
        } else {
          break;
        }
      }
    }
    return result.valuedBy(valuer).build(discounts);
  }

  /** Discounts that differ only by RP-CO's round-off keep the order of the requests. */
  private static List<Integer> byFallingDiscount(double[] discounts) {
    return IntStream.range(0, discounts.length)
        .boxed()
        .sorted(Comparator.comparingLong(request -> -Math.round(discounts[request] * 1e5)))
        .toList();
  }
}
