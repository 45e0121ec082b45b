package org.farepool.pricing.internal;

import org.farepool.InputException;
import org.farepool.step.Step;

/** Checks what users hand to the methods. */
public final class Arguments {
  private Arguments() {}

  /** Refuses a value that is not a finite number above 0. */
  public static void requirePositive(String name, double value) {
    if (!(value > 0 && Double.isFinite(value))) {
      throw new InputException("The %s is %s. Give a number above 0.".formatted(name, value));
    }
  }

  /** Refuses a value that is not finite or is below the least. */
  public static void requireAtLeast(String name, Number value, int least) {
    if (!(value.doubleValue() >= least && Double.isFinite(value.doubleValue()))) {
      throw new InputException("The %s is %s. Give %s or more.".formatted(name, value, least));
    }
  }

  /** Refuses anything but one fraction for each new request. */
  public static void requireDiscounts(Step step, double[] discounts) {
    if (discounts.length != step.newRequests().size()) {
      throw new InputException(
          "There are %s discounts for %s new requests. Give one for each."
              .formatted(discounts.length, step.newRequests().size()));
    }
    for (double discount : discounts) {
      if (!(discount >= 0 && discount <= 1)) {
        throw new InputException(
            "A discount is %s. Give a fraction from 0 to 1, such as 0.3.".formatted(discount));
      }
    }
  }
}
