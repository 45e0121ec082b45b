package org.farepool.simulation.internal.fleet;

import java.util.Collections;
import org.farepool.simulation.SpeedProfile;

/**
 * A run's time in whole ticks, so that times add exactly and no promise is lost to rounding.
 *
 * <p>Every edge takes a fixed number of ticks. A speed profile makes the clock tick faster or
 * slower hour by hour, so a drive across a change of hour needs no special care. What is promised
 * in seconds is turned into ticks here, from the moment at which it starts.
 */
public final class Clock {
  private static final int HOURS = 24;
  private static final double HOUR_SECONDS = 3600;

  private final double startSeconds;
  private final double ticksPerMs;
  private final boolean isSteady;
  private final double[] factors = new double[HOURS];

  /** The hours of driving at factor 1 that the day holds before each hour, and in all. */
  private final double[] drivenHours = new double[HOURS + 1];

  private final double startDrivenHours;

  /** The largest factor over the smallest. */
  private final double spread;

  // The hour that was last looked up.
  private long hourStart = Long.MAX_VALUE;
  private long hourEnd;
  private double hourFactor;

  public Clock(double startSeconds, double ticksPerMs, SpeedProfile profile) {
    this.startSeconds = startSeconds;
    for (int hour = 0; hour < HOURS; hour++) {
      factors[hour] = profile.factorAt(hour * HOUR_SECONDS);
      drivenHours[hour + 1] = drivenHours[hour] + factors[hour];
    }
    spread = Collections.max(profile.factors()) / Collections.min(profile.factors());
    isSteady = spread == 1;
    this.ticksPerMs = isSteady ? ticksPerMs * factors[0] : ticksPerMs;
    startDrivenHours = drivenHours(startSeconds);
  }

  /** Whether a second is always as many ticks. */
  public boolean isSteady() {
    return isSteady;
  }

  /** The moment of a time in the city's seconds. */
  public long moment(double seconds) {
    return ticks(
        isSteady
            ? seconds - startSeconds
            : (drivenHours(seconds) - startDrivenHours) * HOUR_SECONDS);
  }

  /** A moment in the city's seconds, to the millisecond. */
  public double seconds(long moment) {
    return Math.round(milliseconds(moment)) / 1000.0;
  }

  /** A moment in the city's seconds, not rounded. */
  public double exactSeconds(long moment) {
    return milliseconds(moment) / 1000;
  }

  /** The seconds from one moment to another, not rounded. */
  public double secondsBetween(long from, long to) {
    if (isSteady) {
      return (double) (to - from) / ticksPerMs / 1000;
    }
    lookUp(from);
    return to >= hourStart && to < hourEnd
        ? (double) (to - from) / (ticksPerMs * hourFactor) / 1000
        : (milliseconds(to) - milliseconds(from)) / 1000;
  }

  /** The moment some seconds after another. */
  public long after(long moment, double seconds) {
    if (isSteady || seconds == 0) {
      return moment + ticks(seconds);
    }
    lookUp(moment);
    long withinHour = moment + ticks(seconds * hourFactor);
    return withinHour < hourEnd ? withinHour : moment(milliseconds(moment) / 1000 + seconds);
  }

  /** The end of a ride that takes some times as long as a drive that starts at the same moment. */
  public long stretched(long start, long driveTicks, double ratio) {
    long withinHour = start + (long) ((double) driveTicks * ratio);
    if (isSteady) {
      return withinHour;
    }
    lookUp(start);
    return withinHour < hourEnd
        ? withinHour
        : Math.max(
            start + driveTicks, after(start, ratio * secondsBetween(start, start + driveTicks)));
  }

  /** At least the ticks of any {@link #stretched} ride that starts between two moments. */
  public long longestStretch(long from, long until, long driveTicks, double ratio) {
    long withinHour = (long) ((double) driveTicks * ratio);
    if (isSteady) {
      return withinHour;
    }
    lookUp(from);
    return until + withinHour < hourEnd
        ? withinHour
        : (long) ((double) (withinHour + 2) * spread) + 2;
  }

  private long ticks(double seconds) {
    return Math.round(seconds * ticksPerMs * 1000);
  }

  private double drivenHours(double seconds) {
    double hours = seconds / HOUR_SECONDS;
    long whole = (long) Math.floor(hours);
    int hour = Math.floorMod(whole, HOURS);
    return (double) Math.floorDiv(whole, HOURS) * drivenHours[HOURS]
        + drivenHours[hour]
        + (hours - (double) whole) * factors[hour];
  }

  private double milliseconds(long moment) {
    if (isSteady) {
      return startSeconds * 1000 + (double) moment / ticksPerMs;
    }
    double driven = startDrivenHours + (double) moment / ticksPerMs / 1000 / HOUR_SECONDS;
    double days = Math.floor(driven / drivenHours[HOURS]);
    double today = driven - days * drivenHours[HOURS];
    int hour = 0;
    while (hour < HOURS - 1 && drivenHours[hour + 1] <= today) {
      hour++;
    }
    return (days * HOURS + hour + (today - drivenHours[hour]) / factors[hour])
        * HOUR_SECONDS
        * 1000;
  }

  private void lookUp(long moment) {
    if (moment >= hourStart && moment < hourEnd) {
      return;
    }
    long hour = (long) Math.floor(milliseconds(moment) / 1000 / HOUR_SECONDS);
    hour += moment >= moment((double) (hour + 1) * HOUR_SECONDS) ? 1 : 0;
    hour -= moment < moment((double) hour * HOUR_SECONDS) ? 1 : 0;
    hourStart = moment((double) hour * HOUR_SECONDS);
    hourEnd = moment((double) (hour + 1) * HOUR_SECONDS);
    hourFactor = factors[Math.floorMod(hour, HOURS)];
  }
}
