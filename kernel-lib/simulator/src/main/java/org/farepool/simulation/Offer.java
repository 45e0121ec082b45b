package org.farepool.simulation;

import org.farepool.simulation.internal.fleet.Till;

/**
 * What a rider is told before they answer.
 *
 * @param fare the fare before the discount
 * @param discount the discount, as a fraction of the fare
 * @param waitSeconds the quoted wait: until the first vehicle that can serve the rider now could
 *     pick them up, or ten minutes if there is none. It is an estimate, as the matching comes later
 * @param directSeconds how long the ride would take with no detour
 * @param detourSeconds the most by which the ride is promised to exceed that; in a {@link Quote},
 *     or with no detour ratio, the detour to expect
 */
public record Offer(
    double fare, double discount, double waitSeconds, double directSeconds, double detourSeconds) {
  /** What the rider would pay. */
  public double price() {
    return price(fare, discount);
  }

  Offer at(double otherDiscount) {
    return new Offer(fare, otherDiscount, waitSeconds, directSeconds, detourSeconds);
  }

  /** What a rider would pay for a fare at a discount. */
  public static double price(double fare, double discount) {
    return Till.price(fare, discount);
  }
}
