package org.farepool.step;

/**
 * A request that is about to be offered a discount θ, and pays {@code (1 − θ)·fare} if served.
 *
 * @param id a name that no other request of the step has
 * @param fare the fare before the discount, in dollars
 */
public record NewRequest(String id, double fare) {
  /** Refuses an empty id, and a fare that is negative or not a number. */
  public NewRequest {
    Checks.request(id, "fare", fare);
  }
}
