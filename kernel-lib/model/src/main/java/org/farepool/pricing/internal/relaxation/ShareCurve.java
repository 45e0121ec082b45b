package org.farepool.pricing.internal.relaxation;

import org.farepool.choice.AcceptanceCurve;
import org.farepool.choice.DiscountRange;

/**
 * An acceptance curve read backwards: the lowest discount in range at which a given share of riders
 * accepts. Only the stretch on which the curve rises to its top matters, whatever its shape.
 */
public final class ShareCurve {
  private static final double FLAT = 1e-12;

  private final AcceptanceCurve curve;
  private final DiscountRange range;
  private final double floor;
  private final double top;
  private final double start;
  private final double end;

  /** The curve within the range. */
  public ShareCurve(AcceptanceCurve curve, DiscountRange range) {
    this.curve = curve;
    this.range = range;
    double peak = curve.a() < 0 ? range.clip(-curve.b() / (2 * curve.a())) : range.high();
    floor = curve.probability(range.low());
    top = curve.probability(peak) > floor + FLAT ? curve.probability(peak) : floor;
    start = rises() && floor == 0 ? risingRoot(0) : range.low();
    end = !rises() ? range.low() : top < 1 ? peak : risingRoot(1);
  }

  /** Whether any discount attracts more riders than the lowest does. */
  public boolean rises() {
    return top > floor;
  }

  /** The share that accepts the lowest discount. */
  public double floor() {
    return floor;
  }

  /** The largest share that any discount in range attracts. */
  public double top() {
    return top;
  }

  /** The lowest discount, or, if nobody accepts that, the one at which riders begin to. */
  public double start() {
    return start;
  }

  /** The lowest discount that attracts the top share. */
  public double end() {
    return end;
  }

  /** The lowest discount that at least this share accepts; {@link #end()} for a larger share. */
  public double discountFor(double share) {
    if (share <= floor + FLAT) {
      return range.low();
    }
    return share >= top - FLAT ? end : risingRoot(share);
  }

  /** G′ on the rising stretch, its ends included. */
  public double slope(double discount) {
    return 2 * curve.a() * discount + curve.b();
  }

  /** The least concave function above G on the rising stretch: G itself, or its chord if convex. */
  public double envelope(double discount) {
    double within = Math.min(discount, end);
    return curve.a() > 0
        ? floor + envelopeSlope(within) * (within - start)
        : curve.probability(within);
  }

  /** The slope of the {@link #envelope}. */
  public double envelopeSlope(double discount) {
    return curve.a() > 0 && end > start ? (top - floor) / (end - start) : slope(discount);
  }

  /** How fast the slope of the {@link #envelope} falls. */
  double envelopeBend() {
    return Math.max(0, -2 * curve.a());
  }

  /** The lowest discount from the start on at which the {@link #envelope} reaches the share. */
  double envelopeDiscountFor(double share) {
    if (share <= floor || !rises()) {
      return start;
    }
    return curve.a() > 0
        ? Math.min(end, start + (share - floor) / envelopeSlope(start))
        : Math.max(start, discountFor(share));
  }

  /** The discount on the rising stretch that maximises {@code price·envelope(θ) − charge·θ}. */
  double bestOnEnvelope(double price, double charge) {
    if (price * envelopeSlope(start) <= charge) {
      return start;
    }
    return price * envelopeSlope(end) >= charge
        ? end
        : (charge / price - curve.b()) / (2 * curve.a());
  }

  /**
   * Whether the revenue {@code q·(1 − discountFor(q))} is concave in the share q. That is G′² ≥ a·G
   * on the rising stretch, where G′² − a·G is least at the start, and no dip before the rise.
   */
  public boolean hasConcaveRevenue() {
    if (!rises() || curve.a() <= 0 || floor == 0) {
      return true;
    }
    double slope = slope(start);
    return slope > 0 && slope * slope >= curve.a() * floor;
  }

  private double risingRoot(double share) {
    double a = curve.a();
    double b = curve.b();
    double rise = share - curve.c();
    double root = Math.sqrt(Math.max(0, b * b + 4 * a * rise));
    return range.clip(b > 0 ? 2 * rise / (b + root) : (root - b) / (2 * a));
  }
}
