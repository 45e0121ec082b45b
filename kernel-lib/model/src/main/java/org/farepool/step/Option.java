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
 */
public record Option(String vehicle, List<String> requests, double pickupCost) {
  /** Refuses a nameless vehicle, an empty trip, and a cost that is not a number. */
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
    if (!(Math.abs(pickupCost) <= Checks.MAX_AMOUNT)) {
      throw new InputException(
          "The option of vehicle \"%s\" for %s has the pickup cost %s. Give a number between -1e12 and 1e12."
              .formatted(vehicle, requests, pickupCost));
    }
  }
}
