package org.farepool.pricing.internal.proof;

import org.farepool.InputException;
import org.farepool.choice.AcceptanceCurve;
import org.farepool.choice.DiscountRange;
import org.farepool.pricing.internal.relaxation.ShareCurve;

/**
 * The curve of points {@code (q, z) = (G(θ), G(θ)·(1 − θ))}, over the discounts worth offering:
 * those on which G rises. Any other buys no more acceptance than a lower one does.
 */
public record RevenueArc(AcceptanceCurve curve, ShareCurve shares) {
  /**
   * An offer, real or not.
   *
   * @param chance the probability of accepting, q
   * @param priceShare the share of the fare that is paid, z / q
   */
  record Corner(double chance, double priceShare) {}

  /** Refuses a curve whose revenue z is not concave in q, as triangles would not contain it. */
  public static RevenueArc of(AcceptanceCurve curve, DiscountRange range) {
    var shares = new ShareCurve(curve, range);
    if (!shares.hasConcaveRevenue()) {
      throw new InputException(
          "sp cannot prove a bound for the acceptance curve a = %s, b = %s, c = %s: its revenue is not concave in the share who accept near the discount %s. Raise the lowest discount, or use ascent."
              .formatted(curve.a(), curve.b(), curve.c(), range.low()));
    }
    return new RevenueArc(curve, shares);
  }

  /**
   * The triangle around the arc between two discounts: its start, its tangents' meeting, its end.
   */
  Corner[] triangle(double from, double to) {
    var start = new Corner(curve.probability(from), 1 - from);
    var end = new Corner(curve.probability(to), 1 - to);
    double startRise = shares.slope(from) * start.priceShare() - start.chance();
    double endRise = shares.slope(to) * end.priceShare() - end.chance();
    double turn = startRise * shares.slope(to) - endRise * shares.slope(from);
    double startRevenue = start.chance() * start.priceShare();
    double along =
        ((end.chance() * end.priceShare() - startRevenue) * shares.slope(to)
                - (end.chance() - start.chance()) * endRise)
            / turn;
    double chance = start.chance() + along * shares.slope(from);
    if (turn > 1e-7 && chance > start.chance() && chance <= end.chance() + 1e-12) {
      var apex = new Corner(Math.min(1, chance), (startRevenue + along * startRise) / chance);
      return new Corner[] {start, apex, end};
    }
    // The tangents are too nearly parallel. The best chance at the best price beats the whole arc.
    return new Corner[] {start, new Corner(end.chance(), start.priceShare()), end};
  }
}
