package org.farepool.step;

import java.util.List;
import org.farepool.InputException;

/** Refusals that several types of this package share. */
final class Checks {
  /** Far above any fare in any currency, and far below where sums overflow. */
  static final double MAX_AMOUNT = 1e12;

  private Checks() {}

  static void request(String id, String field, double amount) {
    if (id.isEmpty()) {
      throw new InputException("A request has an empty id. Give each request its own name.");
    }
    if (!(0 <= amount && amount <= MAX_AMOUNT)) {
      throw new InputException(
          "Request \"%s\" has the %s %s. Give a number from 0 to 1e12."
              .formatted(id, field, amount));
    }
  }

  static void onePerRequest(String what, int given, List<NewRequest> requests) {
    if (given != requests.size()) {
      throw new InputException(
          "The number of %s is %s, but the number of new requests is %s. Give one for each new request, in their order."
              .formatted(what, given, requests.size()));
    }
  }

  static void discounts(double[] discounts, List<NewRequest> requests) {
    onePerRequest("discounts", discounts.length, requests);
    for (int r = 0; r < discounts.length; r++) {
      if (!(0 <= discounts[r] && discounts[r] <= 1)) {
        throw new InputException(
            "The discount for request \"%s\" is %s. Give a fraction from 0 to 1, such as 0.3 for 30%%."
                .formatted(requests.get(r).id(), discounts[r]));
      }
    }
  }

  static void between(String name, long value, long low, long high) {
    if (value < low || value > high) {
      throw new InputException(
          "%s is %s. Give a whole number from %s to %s.".formatted(name, value, low, high));
    }
  }
}
