package org.farepool.simulation.internal.fleet;

import java.util.Arrays;
import java.util.List;
import org.farepool.city.Request;
import org.jspecify.annotations.Nullable;

/** A request for one product, as a run changes it. Moments are on the run's {@link Clock}. */
public final class Rider {
  public static final long NEVER = -1;

  public final Request request;
  public final int origin;
  public final int destination;
  public final boolean isSolo;

  /** The seats that it keeps from others, which for a solo ride are all. */
  public final int seats;

  public final long directMm;
  public final long directTicks;
  public final double fare;
  public final Deadlines deadlines;

  /** The trip of this rider alone. */
  public final List<Rider> alone = List.of(this);

  /** The discount on a pooled ride; NaN if none was offered. */
  public double discount;

  public boolean isSoloOffered;
  public boolean isUnservableOffer;
  public boolean accepted;
  public boolean hadVehicleInReach;
  public boolean hadFeasibleTrip;
  public boolean hadPayingTrip;

  /** The limit on the next stop: the pickup once assigned, and the drop-off once on board. */
  public long deadline;

  // What happened, for the log.
  public int vehicle;
  public long assigned = NEVER;
  public long pickup = NEVER;
  public long dropoff = NEVER;
  public boolean hasShared;
  public double paid;

  private final Terms terms;
  private @Nullable Rider solo;

  /** A rider who would pool. */
  public Rider(Request request, Terms terms) {
    this(request, terms, false);
  }

  private Rider(Request request, Terms terms, boolean isSolo) {
    this.request = request;
    this.terms = terms;
    this.isSolo = isSolo;
    origin = request.origin();
    destination = request.destination();
    seats = Math.max(request.seats(), isSolo ? terms.promises().capacity() : 1);
    directMm = terms.travel().byLength.distance(origin, destination);
    directTicks = terms.travel().byTime.distance(origin, destination);
    fare = terms.till().fare(directMm / 1000.0);
    deadlines =
        new Deadlines(terms.promises(), terms.travel(), request.timeSeconds(), directTicks, isSolo);
  }

  /** The same request as a solo ride. */
  public Rider solo() {
    if (solo == null) {
      solo = isSolo ? this : new Rider(request, terms, true);
    }
    return solo;
  }

  public static List<Request> requests(List<Rider> riders) {
    var requests = new Request[riders.size()];
    Arrays.setAll(requests, i -> riders.get(i).request);
    return List.of(requests);
  }

  /** What the rider is expected to pay, which is what every decision counts. */
  public double price() {
    return terms.till().expectedPrice(fare, bookedDiscount(), terms.promises().leavesRoom(seats));
  }

  /** What the rider was quoted, which is the least that they will pay. */
  public double quotedPrice() {
    return Till.price(fare, bookedDiscount());
  }

  /**
   * Called at the assignment and at the drop-off, and pays at the first at which the amount is
   * known.
   */
  void payIfDue() {
    if (terms.till().dependsOnSharing(bookedDiscount()) == (dropoff != NEVER)) {
      paid =
          terms
              .till()
              .settle(fare, bookedDiscount(), terms.promises().leavesRoom(seats), hasShared);
    }
  }

  /** How long a direct drive from the pickup would have taken. */
  public double directSeconds() {
    long departure = terms.travel().departure(pickup);
    return terms.travel().clock.secondsBetween(departure, departure + directTicks);
  }

  /** How much longer the ride took. */
  public double detourSeconds() {
    return terms
        .travel()
        .clock
        .secondsBetween(terms.travel().departure(pickup) + directTicks, dropoff);
  }

  private double bookedDiscount() {
    return isSolo ? 0 : discount;
  }

  public boolean isAssigned() {
    return assigned != NEVER;
  }

  public boolean hasBoarded() {
    return pickup != NEVER;
  }
}
