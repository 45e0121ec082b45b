package org.farepool.pricing;

import java.util.List;
import java.util.Locale;
import org.farepool.InputException;
import org.farepool.step.Step;

/**
 * A way to choose the discounts of one step. The built-in methods are immutable, may be shared
 * between threads, and give the same result for the same step unless you set a time limit.
 */
@FunctionalInterface
public interface PricingMethod {
  /**
   * Chooses a discount for each new request. A built-in method that cannot use {@linkplain
   * Step#responses() responses} refuses every step that has one, even a step without options.
   */
  Pricing price(Step step);

  /** The paper's convex relaxation. */
  static RpCo rpCo() {
    return new RpCo();
  }

  /** The paper's relaxed program, solved globally; it gives an upper bound. */
  static Rp rp() {
    return new Rp();
  }

  /** The paper's gradient search, with the paper's settings. */
  static Rgds rgds() {
    return new Rgds();
  }

  /** The paper's neighbourhood search, with the paper's settings. */
  static Rins rins() {
    return new Rins();
  }

  /** Coordinate ascent, exact along each discount: a local optimum, at any size. */
  static Ascent ascent() {
    return new Ascent();
  }

  /** The stochastic program by branch and bound, to a proven gap of 0.1%. */
  static CertifiedSp sp() {
    return new CertifiedSp();
  }

  /** The names that {@link #named} takes. */
  static List<String> names() {
    return List.of("sp", "rp", "rp-co", "rins", "rgds", "ascent");
  }

  /** The method of this name with its default settings. */
  static PricingMethod named(String name) {
    return switch (name.strip().toLowerCase(Locale.ROOT)) {
      case "sp" -> sp();
      case "ascent" -> ascent();
      case "rp" -> rp();
      case "rp-co" -> rpCo();
      case "rins" -> rins();
      case "rgds" -> rgds();
      default ->
          throw new InputException(
              "There is no pricing method '%s'. Choose one of %s."
                  .formatted(name, String.join(", ", names())));
    };
  }
}
