package org.farepool.plain;

/**
 * The acceptance curve G(θ) = aθ² + bθ + c, which is the chance that a rider accepts the discount
 * θ. A discount is a fraction of the fare, so 0.3 means 30% off.
 */
public record Curve(double a, double b, double c) {
  /** Equation (1), for riders who are promised a detour of at most 40%. */
  public static final Curve PAPER = new Curve(-0.5017, 0.99, -0.0544);

  static {
    // Without this, ojAlgo prints a notice about hardware when it is first used.
    System.setProperty("shut.up.ojAlgo", "true");
  }

  /** G(θ) of equation (1), kept between 0 and 1. */
  public double chance(double discount) {
    return Math.max(0, Math.min(1, quadratic(discount)));
  }

  /** G′(θ) of equation (34). It is 0 where the chance is held at 0 or at 1. */
  public double slope(double discount) {
    boolean isHeld = quadratic(discount) < 0 || quadratic(discount) > 1;
    return isHeld ? 0 : 2 * a * discount + b;
  }

  /** Equation (1) solved for θ, on the side where the curve rises. */
  double discountFor(double chance) {
    return 2 * (chance - c) / (b + Math.sqrt(b * b + 4 * a * (chance - c)));
  }

  private double quadratic(double discount) {
    return a * discount * discount + b * discount + c;
  }
}
