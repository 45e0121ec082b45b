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
 * @param revenue what was paid for the rides settled in this step. A ride is settled when it is
 *     assigned, or at its end if {@code unshared-discount} may change its price
 * @param netRevenue that, less {@code abandonment-cost} for each abandoned request
 * @param profit that, less {@code cost-per-km} for the driving since the last step. The last step
 *     also bears the driving that is left, and {@code cost-per-vehicle}
 */
public record StepResult(
    double timeSeconds,
    List<Request> accepted,
    List<Request> assigned,
    List<Request> abandoned,
    double revenue,
    double netRevenue,
    double profit) {
  /** A step in which driving costs nothing. */
  public StepResult(
      double timeSeconds,
      List<Request> accepted,
      List<Request> assigned,
      List<Request> abandoned,
      double revenue,
      double netRevenue) {
    this(timeSeconds, accepted, assigned, abandoned, revenue, netRevenue, netRevenue);
  }

  /** Copies the lists. */
  public StepResult {
    accepted = List.copyOf(accepted);
    assigned = List.copyOf(assigned);
    abandoned = List.copyOf(abandoned);
  }

  @Override
  public String toString() {
    return "Step at %s s: %s accepted, %s assigned, %s abandoned, profit %s"
        .formatted(
            Numbers.shortest(timeSeconds),
            accepted.size(),
            assigned.size(),
            abandoned.size(),
            Numbers.fixed(profit, 2));
  }
}
