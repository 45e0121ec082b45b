package org.farepool.readers.internal.common;

import org.farepool.city.internal.Findings;
import org.jspecify.annotations.Nullable;

/** Hours of the day, from the start up to but not including the end, which may be past midnight. */
public record Window(double startSeconds, double endSeconds) {
  /** The hours in a text such as {@code 16:00-20:00}; null if it holds none. */
  public static @Nullable Window parse(String text) {
    String[] ends = text.split("(?i)\\s*(-|\u2013|\\bto\\b|\\.\\.|,)\\s*", -1);
    if (ends.length != 2) {
      return null;
    }
    double start = seconds(ends[0]);
    double end = seconds(ends[1]);
    end += end < start ? TimeOfDay.DAY : 0;
    boolean valid = start < TimeOfDay.DAY && end > start && end <= start + TimeOfDay.DAY;
    return valid ? new Window(start, end) : null;
  }

  private static double seconds(String text) {
    return TimeOfDay.parse(text.matches("\\d{1,2}") ? text + ":00" : text);
  }

  @Override
  public String toString() {
    return Findings.clock(startSeconds) + " to " + Findings.clock(endSeconds);
  }
}
