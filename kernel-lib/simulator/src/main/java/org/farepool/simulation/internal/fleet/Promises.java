package org.farepool.simulation.internal.fleet;

import org.farepool.simulation.Rule;
import org.farepool.simulation.internal.Setup;

/** The rules that a route must keep, in ticks. */
public final class Promises {
  public final int capacity;

  /** Whether a seat is held from assignment, and not only while its rider is on board. */
  public final boolean booksSeats;

  private final Clock clock;
  private final double pickupSeconds;
  private final double detourRatio;
  private final double boardingSeconds;

  public Promises(Setup setup, Clock clock) {
    this.clock = clock;
    capacity = setup.capacity();
    booksSeats = setup.is(Rule.SEATS, "booked");
    pickupSeconds = setup.number(Rule.PICKUP_PROMISE_SECONDS);
    detourRatio = setup.number(Rule.DETOUR_RATIO);
    boardingSeconds = setup.number(Rule.BOARDING_SECONDS);
  }

  /** The latest pickup of a rider who is assigned at a moment. */
  public long pickupDeadline(long assigned) {
    return clock.after(assigned, pickupSeconds);
  }

  /** The latest drop-off of a rider whose vehicle leaves their pickup at a moment. */
  public long dropoffDeadline(Rider rider, long departure) {
    return clock.stretched(departure, rider.directTicks, detourRatio);
  }

  /** No ride may take more ticks than this, of a rider who is picked up between two moments. */
  public long longestRide(Rider rider, long from, long until) {
    return clock.longestStretch(from, departure(until), rider.directTicks, detourRatio);
  }

  /** When a vehicle leaves a stop. */
  public long departure(long arrival) {
    return boardingSeconds == 0 ? arrival : clock.after(arrival, boardingSeconds);
  }
}
