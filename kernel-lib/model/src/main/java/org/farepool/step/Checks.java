package org.farepool.step;

import org.farepool.InputException;
import org.farepool.choice.DiscountRange;
import org.farepool.choice.ResponseTable;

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

  static ResponseTable covering(String id, ResponseTable table, DiscountRange range) {
    if (!table.covers(range)) {
      double[] points = table.discounts();
      throw new InputException(
          "The response of request \"%s\" runs from the discount %s to %s, but the step's discountRange runs from %s to %s. Extend the response, or narrow the range."
              .formatted(id, points[0], points[points.length - 1], range.low(), range.high()));
    }
    return table;
  }

  static void between(String name, long value, long low, long high) {
    if (value < low || value > high) {
      throw new InputException(
          "%s is %s. Give a whole number from %s to %s.".formatted(name, value, low, high));
    }
  }
}
