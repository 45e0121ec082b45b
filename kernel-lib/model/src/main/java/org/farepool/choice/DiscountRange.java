package org.farepool.choice;

import org.farepool.InputException;

/**
 * The discounts a platform may offer, as fractions of the fare.
 *
 * @param low the lowest discount, at least 0
 * @param high the highest discount, at most 1
 */
public record DiscountRange(double low, double high) {
  /** Refuses a range that is reversed or leaves [0, 1]. */
  public DiscountRange {
    if (!(0 <= low && low <= high && high <= 1)) {
      throw new InputException(
          "The discount range is %s to %s. Give two fractions with 0 <= low <= high <= 1, such as 0.2 and 0.5."
              .formatted(low, high));
    }
  }

  /** From 0.2 to 0.5, the range of the paper's fixed baseline. */
  public static DiscountRange paper() {
    return new DiscountRange(0.2, 0.5);
  }

  /** The discount in this range that is nearest to the given one. */
  public double clip(double discount) {
    return Math.max(low, Math.min(high, discount));
  }
}
