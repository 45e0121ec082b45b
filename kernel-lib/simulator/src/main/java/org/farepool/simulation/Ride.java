package org.farepool.simulation;

import java.util.Optional;
import org.farepool.simulation.internal.fleet.Till;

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
 * @param discount the discount offered on a pooled ride, as a fraction; NaN if none was offered
 * @param outcome what became of it
 * @param service who served it and when, if it was served
 * @param seats how many people travel together
 * @param unservableOffer whether the discount was set by {@link Rule#UNSERVABLE_OFFER}, and not by
 *     the pricing method
 * @param sale what was booked and paid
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
    boolean unservableOffer,
    Sale sale) {
  /**
   * A row of a market with pooled rides alone, in which a served rider pays the discounted fare.
   */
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
      Optional<Service> service,
      int seats,
      boolean unservableOffer) {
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
        seats,
        unservableOffer,
        Sale.pooled(fare, discount, outcome));
  }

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

  /** What the rider booked; empty if nothing. */
  public Optional<Product> product() {
    return sale.product();
  }

  /** What the rider paid, which is 0 unless served. */
  public double paid() {
    return sale.paid();
  }

  /** The same as {@link #paid()}. */
  public double revenue() {
    return paid();
  }

  /**
   * The commercial side of a row.
   *
   * @param soloOffered whether the menu had a solo ride
   * @param product what the rider booked; empty if nothing
   * @param paid what the rider paid, which is 0 unless served
   * @param surplus what a served rider gained in money, by {@link RiderChoice#surplus}; 0 for any
   *     other, and NaN if it is not known
   * @param quoted the times that were quoted, if the riders are a {@link Logit} or a {@link
   *     MixedLogit}
   */
  public record Sale(
      boolean soloOffered,
      Optional<Product> product,
      double paid,
      double surplus,
      Optional<Quoted> quoted) {
    /** A sale whose quoted times are not kept. */
    public Sale(boolean soloOffered, Optional<Product> product, double paid, double surplus) {
      this(soloOffered, product, paid, surplus, Optional.empty());
    }

    static Sale pooled(double fare, double discount, Outcome outcome) {
      boolean isServed = outcome == Outcome.SERVED;
      return new Sale(
          false,
          outcome.isAccepted() ? Optional.of(Product.POOLED) : Optional.empty(),
          isServed ? Till.price(fare, discount) : 0,
          isServed ? Double.NaN : 0);
    }
  }

  /**
   * The times of a rider's {@link Offer}s. Those of a ride that was not quoted are NaN.
   *
   * @param waitSeconds for the pooled ride
   * @param detourSeconds of the pooled ride
   * @param soloWaitSeconds for the solo ride
   * @param directSeconds of either
   */
  public record Quoted(
      double waitSeconds, double detourSeconds, double soloWaitSeconds, double directSeconds) {}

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
