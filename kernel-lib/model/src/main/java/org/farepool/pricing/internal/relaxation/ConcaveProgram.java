package org.farepool.pricing.internal.relaxation;

import org.farepool.choice.AcceptanceCurve;
import org.farepool.choice.DiscountRange;
import org.farepool.step.internal.assignment.IndexedStep;
import org.farepool.step.internal.assignment.Part;
import org.jspecify.annotations.Nullable;

/**
 * RP for one part of a step, in its concave form.
 *
 * <p>A served share q needs the discount θ(q), which forgoes {@code q·(θ(q) − θL)} of the fare.
 * That is convex in q, so tangents bound it from below. The columns are the options, then what each
 * new request forgoes.
 */
public final class ConcaveProgram extends RelaxedProgram {
  /** The share of a fare by which what is forgone may be understated. */
  private static final double TOLERANCE = 1e-10;

  /** At the curve's peak the tangent is vertical; this far below it, it is merely steep. */
  private static final double PEAK_MARGIN = 1e-4;

  private final AcceptanceCurve acceptance;
  private final DiscountRange range;

  private ConcaveProgram(Part part, AcceptanceCurve acceptance, DiscountRange range) {
    super(part, new ShareCurve(acceptance, range), gains(part.step(), range));
    this.acceptance = acceptance;
    this.range = range;
  }

  /** Solves the part in roughly the given number of multiplications at most. */
  public static ConcaveProgram solve(
      Part part, AcceptanceCurve acceptance, DiscountRange range, long maxWork) {
    var program = new ConcaveProgram(part, acceptance, range);
    program.optimise(TOLERANCE, maxWork);
    return program;
  }

  /**
   * The Lagrangian bound at the present prices of the requests. It holds for any non-negative
   * prices, so neither round-off in the simplex nor stopping early can make it false.
   */
  public double upperBound() {
    var prices = new double[shares.length];

    for (int index = 0; index < simplex.size(); index++) {
      Constraint constraint = simplex.constraintAt(index);
      if (constraint.request() != Constraint.NO_REQUEST) {
        prices[constraint.request()] += simplex.dualAt(index) * constraint.weights()[0];
      }
    }
    double bound = 0;
    double[] gains = optionGains(step, range, optionCount);
    for (int vehicle = shares.length; vehicle < optionsOf.length; vehicle++) {
      double best = 0;
      for (int option : optionsOf[vehicle]) {
        double surplus = gains[option];
        for (int seat = 0; seat < step.size(option); seat++) {
          surplus -= prices[step.rider(option, seat)];
        }
        best = Math.max(best, surplus);
      }
      bound += best;
    }
    for (int request = 0; request < prices.length; request++) {
      bound += request < step.newCount() ? bestSale(request, prices[request]) : prices[request];
    }
    return bound;
  }

  /** The most that a new request's share can fetch at this price, less the fare forgone. */
  private double bestSale(int request, double price) {
    double fare = step.amount(request);
    if (fare == 0) {
      return price * curve.top();
    }
    double discount = acceptance.bestDiscount(range, 1 - range.low() - price / fare);
    return Math.max(
        0, acceptance.probability(discount) * (price - fare * (discount - range.low())));
  }

  @Override
  @Nullable Constraint mostViolatedCut(double threshold) {
    double worst = threshold;
    int worstRequest = -1;
    double worstSlope = 0;
    double worstLimit = 0;
    for (int request = 0; request < step.newCount(); request++) {
      if (!curve.rises() || shares[request] <= curve.floor() + TOLERANCE) {
        continue;
      }
      double discount = curve.discountFor(shares[request]);
      if (acceptance.a() < 0 && curve.slope(discount) < -2 * acceptance.a() * PEAK_MARGIN) {
        discount = Math.max(curve.start(), discount - PEAK_MARGIN);
      }
      double share = acceptance.probability(discount);
      double slope = discount - range.low() + share / curve.slope(discount);
      double limit = share * (slope - (discount - range.low()));
      double violation = slope * shares[request] - limit - simplex.value(optionCount + request);
      if (violation > worst) {
        worst = violation;
        worstRequest = request;
        worstSlope = slope;
        worstLimit = limit;
      }
    }
    return worstRequest < 0
        ? null
        : cut(worstRequest, worstSlope, optionCount + worstRequest, -1, worstLimit);
  }

  private static double[] gains(IndexedStep step, DiscountRange range) {
    double[] gains = optionGains(step, range, step.optionCount() + step.newCount());
    for (int request = 0; request < step.newCount(); request++) {
      gains[step.optionCount() + request] = -step.amount(request);
    }
    return gains;
  }
}
