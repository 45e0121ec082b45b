package org.farepool.simulation;

import java.util.Optional;

/**
 * A row of the trip log: one kept request and what became of it. Times are to the millisecond.
 *
 * @param id the request's id
 * @param requestSeconds when it was made, in seconds since the first midnight
 * @param originNode the input's id of the node where it starts
 * @param destinationNode the input's id of the node where it ends
 * @param originEastM how far east of the network's centre it starts
 * @param originNorthM how far north of the network's centre it starts
 * @param directM the shortest road distance
 * @param fare the fare before the discount
 * @param discount the discount offered, as a fraction
 * @param outcome what became of it
 * @param service who served it and when, if it was served
 * @param seats how many people travel together
 * @param unservableOffer whether the discount was set by {@link Rule#UNSERVABLE_OFFER}, and not by
 *     the pricing method
 */
public record Ride(
    String id,
    double requestSeconds,
    String originNode,
    String destinationNode,
    double originEastM,
    double originNorthM,
    double directM,
    double fare,
    double discount,
    Outcome outcome,
    Optional<Service> service,
    int seats,
    boolean unservableOffer) {
  /** A row for one seat, whose discount the policy chose. */
  public Ride(
      String id,
      double requestSeconds,
      String originNode,
      String destinationNode,
      double originEastM,
      double originNorthM,
      double directM,
      double fare,
      double discount,
      Outcome outcome,
      Optional<Service> service) {
    this(
        id,
        requestSeconds,
        originNode,
        destinationNode,
        originEastM,
        originNorthM,
        directM,
        fare,
        discount,
        outcome,
        service,
        1,
        false);
  }

  /** What the rider paid: the discounted fare if served, and otherwise 0. */
  public double revenue() {
    return outcome == Outcome.SERVED ? (1 - discount) * fare : 0;
  }

  /**
   * How a request was served.
   *
   * @param vehicle the vehicle's number, from 0
   * @param assignedSeconds when the vehicle was assigned
   * @param pickupSeconds when the vehicle stopped for the rider; any boarding time follows
   * @param dropoffSeconds when the rider arrived
   */
  public record Service(
      int vehicle, double assignedSeconds, double pickupSeconds, double dropoffSeconds) {}
}
