package org.farepool.plain;

/** A way to choose discounts. Write one of your own to change the method. */
@FunctionalInterface
public interface Pricer {
  /** The first stage, equation (6): a discount for each new rider of a step. */
  double[] discounts(Decision decision);

  /** The benchmark of Section 6.1, which offers everyone the same discount. */
  static Pricer fixed(double discount) {
    return decision -> decision.fares().stream().mapToDouble(fare -> discount).toArray();
  }
}
