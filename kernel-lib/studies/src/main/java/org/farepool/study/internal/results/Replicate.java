package org.farepool.study.internal.results;

/**
 * What paired runs share: the requests of a day, and the riders' answers of a seed.
 *
 * @param day counted from 1, or {@link #NO_DAY}
 */
public record Replicate(int day, long seed) {
  /** The day in a study that sets none. */
  public static final int NO_DAY = 0;

  @Override
  public String toString() {
    return (day == NO_DAY ? "" : "day " + day + ", ") + "seed " + seed;
  }
}
