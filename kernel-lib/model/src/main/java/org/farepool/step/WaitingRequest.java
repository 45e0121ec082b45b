package org.farepool.step;

/**
 * A request that accepted an earlier offer and has no vehicle yet.
 *
 * @param id a name that no other request of the step has
 * @param price what the rider pays if served, in dollars
 * @param solo whether the rider booked a solo ride, and so can be served only by a solo option
 */
public record WaitingRequest(String id, double price, boolean solo) {
  /** Refuses an empty id, and a price that is negative or not a number. */
  public WaitingRequest {
    Checks.request(id, "price", price);
  }

  /** A waiting rider who pools. */
  public WaitingRequest(String id, double price) {
    this(id, price, false);
  }
}
