package org.farepool.readers.internal.request;

import org.farepool.readers.internal.common.TimeOfDay;

/**
 * A time on the city's wall clock.
 *
 * @param day days since 1970 if dated, else since the file's first midnight
 * @param seconds since that day's midnight, less than a day
 */
record Moment(boolean dated, long day, double seconds) {
  /** Carries whole days over, and rounds to the millisecond so that all spellings of it agree. */
  static Moment of(boolean dated, long day, double seconds) {
    long millis = Math.round(seconds * 1000);
    long dayMillis = 1000L * TimeOfDay.DAY;
    return new Moment(
        dated, day + Math.floorDiv(millis, dayMillis), Math.floorMod(millis, dayMillis) / 1000.0);
  }
}
