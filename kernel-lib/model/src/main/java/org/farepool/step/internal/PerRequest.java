package org.farepool.step.internal;

import java.util.List;
import org.farepool.InputException;

/** Checks the arrays that users give with one value for each new request of a step. */
public final class PerRequest {
  private PerRequest() {}

  /** Refuses any count but that of the new requests. */
  public static void requireOneEach(String what, int given, ModelOwner step) {
    List<String> ids = Inside.of(step).newIds;
    if (given != ids.size()) {
      throw new InputException(
          "The number of %s is %s, but the number of new requests is %s. Give one for each new request, in their order."
              .formatted(what, given, ids.size()));
    }
  }

  /** Refuses anything but one fraction for each new request. */
  public static void requireDiscounts(double[] discounts, ModelOwner step) {
    List<String> ids = Inside.of(step).newIds;
    requireOneEach("discounts", discounts.length, step);
    for (int r = 0; r < discounts.length; r++) {
      if (!(0 <= discounts[r] && discounts[r] <= 1)) {
        throw new InputException(
            "The discount for request \"%s\" is %s. Give a fraction from 0 to 1, such as 0.3 for 30%%."
                .formatted(ids.get(r), discounts[r]));
      }
    }
  }
}
