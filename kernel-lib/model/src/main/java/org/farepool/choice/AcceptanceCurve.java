package org.farepool.choice;

import org.farepool.InputException;

/**
 * The probability that a rider accepts a discount θ: {@code G(θ) = aθ² + bθ + c}, clamped to [0,
 * 1].
 *
 * @param a the quadratic coefficient
 * @param b the linear coefficient
 * @param c the constant
 */
public record AcceptanceCurve(double a, double b, double c) {
  /** Refuses coefficients that are not finite. */
  public AcceptanceCurve {
    if (!Double.isFinite(a) || !Double.isFinite(b) || !Double.isFinite(c)) {
      throw new InputException(
          "The acceptance curve has a = %s, b = %s, c = %s. Give three finite numbers."
              .formatted(a, b, c));
    }
  }

  /** The paper's fit to its survey, for a promised detour of at most 40%. */
  public static AcceptanceCurve paper() {
    return new AcceptanceCurve(-0.5017, 0.99, -0.0544);
  }

  /** G(θ), the probability of accepting. */
  public double probability(double discount) {
    return Math.max(0, Math.min(1, unclamped(discount)));
  }

  /** G′(θ), which is 0 where the curve is clamped. */
  public double slope(double discount) {
    double value = unclamped(discount);
    return value < 0 || value > 1 ? 0 : 2 * a * discount + b;
  }

  /**
   * The discount that maximises {@code G(θ)·((1 − θ) − cost)} for one rider, found exactly. Of
   * equally good discounts it is the lowest.
   *
   * @param costShare what serving the rider costs, as a share of the fare; 0 maximises revenue
   */
  public double bestDiscount(DiscountRange range, double costShare) {
    double margin = 1 - costShare;
    double best = range.low();
    // The maximum is at an end, where the cubic is stationary, or where the clamp begins.
    double[][] candidates = {
      {range.high()},
      roots(-3 * a, 2 * (a * margin - b), b * margin - c),
      roots(a, b, c),
      roots(a, b, c - 1)
    };
    for (double[] group : candidates) {
      for (double candidate : group) {
        double discount = range.clip(candidate);
        double gain =
            probability(discount) * (margin - discount) - probability(best) * (margin - best);
        if (gain > 0 || (gain == 0 && discount < best)) {
          best = discount;
        }
      }
    }
    return best;
  }

  private double unclamped(double discount) {
    return (a * discount + b) * discount + c;
  }

  private static double[] roots(double a, double b, double c) {
    if (a == 0) {
      return b == 0 ? new double[0] : new double[] {-c / b};
    }
    double discriminant = b * b - 4 * a * c;
    if (discriminant < 0) {
      return new double[0];
    }
    double q = -(b + Math.copySign(Math.sqrt(discriminant), b)) / 2;
    return q == 0 ? new double[] {0} : new double[] {q / a, c / q};
  }
}
