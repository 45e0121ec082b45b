package org.farepool.simulation.internal.fleet;

import java.util.Collections;
import java.util.List;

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

  private final double spread;

  // The hour that was last looked up.
  private long hourStart = Long.MAX_VALUE;
  private long hourEnd;
  private double hourFactor;

  public Clock(double startSeconds, double ticksPerMs, List<Double> hourly) {
    this.startSeconds = startSeconds;
    for (int hour = 0; hour < HOURS; hour++) {
      factors[hour] = hourly.get(hour);
      drivenHours[hour + 1] = drivenHours[hour] + factors[hour];
    }
    spread = Collections.max(hourly) / Collections.min(hourly);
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

  /** Whether the clock keeps one pace from a moment to a later one. */
  public boolean isEvenBetween(long from, long to) {
    if (isSteady) {
      return true;
    }
    lookUp(from);
    return to < hourEnd;
  }

  /** The fastest pace of the day over the slowest. */
  public double spread() {
    return spread;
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
