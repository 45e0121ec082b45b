package org.farepool.step;

import java.util.List;
import org.farepool.InputException;

/**
 * One vehicle taking one trip. Its utility is the riders' prices less the pickup cost.
 *
 * <p>A vehicle that can take a trip need not have options for the parts of that trip.
 *
 * @param vehicle the vehicle's name
 * @param requests the ids of the trip's requests, at least one
 * @param pickupCost the cost in dollars; negative when the trip leaves the vehicle better off
 * @param solo whether this is a solo ride, which serves only a rider who chose one, at the whole
 *     fare; any other option serves only riders who pool
 */
public record Option(String vehicle, List<String> requests, double pickupCost, boolean solo) {
  /**
   * Refuses a nameless vehicle, an empty trip, a shared solo ride, and a cost that is no number.
   */
  public Option {
    requests = List.copyOf(requests);
    if (vehicle.isEmpty()) {
      throw new InputException(
          "The option for %s has an empty vehicle name. Name its vehicle.".formatted(requests));
    }
    if (requests.isEmpty()) {
      throw new InputException(
          "An option of vehicle \"%s\" has no requests. List at least one, or remove the option."
              .formatted(vehicle));
    }
    if (solo && requests.size() > 1) {
      throw new InputException(
          "A solo option of vehicle \"%s\" has the requests %s. List one, or make the option pooled."
              .formatted(vehicle, requests));
    }
    if (!(Math.abs(pickupCost) <= Checks.MAX_AMOUNT)) {
      throw new InputException(
          "The option of vehicle \"%s\" for %s has the pickup cost %s. Give a number between -1e12 and 1e12."
              .formatted(vehicle, requests, pickupCost));
    }
  }

  /** An option for riders who pool. */
  public Option(String vehicle, List<String> requests, double pickupCost) {
    this(vehicle, requests, pickupCost, false);
  }
}
