package org.farepool.simulation;

import java.util.List;
import org.farepool.city.Request;
import org.farepool.internal.Numbers;

/**
 * What one step of an {@link Episode} did. Over a whole run, these add up to its figures.
 *
 * @param timeSeconds the moment of the step
 * @param accepted the new requests that accepted their offer
 * @param assigned the requests, new or waiting, that were given a vehicle; all will be delivered
 * @param abandoned the requests that had accepted, and left with no vehicle
 * @param revenue the prices of the assigned requests
 * @param netRevenue that, less {@code abandonment-cost} for each abandoned request
 */
public record StepResult(
    double timeSeconds,
    List<Request> accepted,
    List<Request> assigned,
    List<Request> abandoned,
    double revenue,
    double netRevenue) {
  /** Copies the lists. */
  public StepResult {
    accepted = List.copyOf(accepted);
    assigned = List.copyOf(assigned);
    abandoned = List.copyOf(abandoned);
  }

  @Override
  public String toString() {
    return "Step at %s s: %s accepted, %s assigned, %s abandoned, net revenue %s"
        .formatted(
            Numbers.shortest(timeSeconds),
            accepted.size(),
            assigned.size(),
            abandoned.size(),
            Numbers.fixed(netRevenue, 2));
  }
}
