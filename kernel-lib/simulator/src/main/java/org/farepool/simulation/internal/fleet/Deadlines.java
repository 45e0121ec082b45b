package org.farepool.simulation.internal.fleet;

/** One rider's time limits, in the ticks of a {@link Clock}. No other class works them out. */
public final class Deadlines {
  /** A moment that no run reaches, and to which a few others can be added. */
  public static final long NONE = Long.MAX_VALUE / 8;

  private final Travel travel;
  private final long directTicks;
  private final double pickupSeconds;
  private final double detourRatio;
  private final long latestPickup;
  private final long latestDropoff;

  Deadlines(
      Promises promises, Travel travel, double requestSeconds, long directTicks, boolean isSolo) {
    this.travel = travel;
    this.directTicks = directTicks;
    pickupSeconds = promises.pickupSeconds();
    detourRatio = isSolo ? 1 : promises.detourRatio();
    long asked = promises.countFromRequest() ? travel.clock.moment(requestSeconds) : 0;
    latestDropoff = after(asked + directTicks, promises.maxDelaySeconds());
    latestPickup = Math.min(after(asked, promises.maxWaitSeconds()), latestDropoff - directTicks);
  }

  /** The latest pickup, if the rider is assigned at a moment. */
  public long pickupBy(long assigned) {
    return Math.min(latestPickup, travel.clock.after(assigned, pickupSeconds));
  }

  /** The latest drop-off, if the vehicle leaves the pickup at a moment. */
  public long dropoffBy(long departure) {
    Clock clock = travel.clock;
    long end = departure + stretchedTicks();
    if (end < NONE && !clock.isEvenBetween(departure, end)) {
      long direct = departure + directTicks;
      end =
          Math.max(
              direct,
              clock.after(departure, detourRatio * clock.secondsBetween(departure, direct)));
    }
    return Math.min(end, latestDropoff);
  }

  /** No ride may take more ticks than this, if the pickup is between two moments. */
  public long longestRide(long from, long until) {
    long ticks = stretchedTicks();
    if (ticks < NONE && !travel.clock.isEvenBetween(from, travel.departure(until) + ticks)) {
      ticks = (long) ((double) (ticks + 2) * travel.clock.spread()) + 2;
    }
    return Math.min(ticks, latestDropoff - from);
  }

  /** The most that the detour ratio adds to a ride that starts now; infinite with no ratio. */
  public double detourSeconds(long now) {
    return Double.isFinite(detourRatio)
        ? (detourRatio - 1) * travel.clock.secondsBetween(now, now + directTicks)
        : detourRatio;
  }

  /** The most that the limit on the delay adds to such a ride; infinite with no limit. */
  public double delaySeconds(long now) {
    return latestDropoff == NONE
        ? Double.POSITIVE_INFINITY
        : Math.max(0, travel.clock.secondsBetween(now + directTicks, latestDropoff));
  }

  private long stretchedTicks() {
    return Double.isFinite(detourRatio) ? (long) ((double) directTicks * detourRatio) : NONE;
  }

  private long after(long moment, double seconds) {
    return Double.isFinite(seconds) ? travel.clock.after(moment, seconds) : NONE;
  }
}
