package org.farepool.readers.internal.common;

import java.util.Locale;

/** What a request's time means when it is a plain number. */
public enum NumericTime {
  MILLISECONDS,
  SECONDS,
  MINUTES,
  HOURS,
  DAYS,
  HHMM,
  HHMMSS;

  static NumericTime named(String name) {
    return valueOf(name.toUpperCase(Locale.ROOT));
  }

  /** The number as seconds; NaN if its digits are no time of day. */
  public double seconds(double number) {
    return switch (this) {
      case MILLISECONDS -> number * 1e-3;
      case SECONDS -> number;
      case MINUTES -> number * 60;
      case HOURS -> number * 3600;
      case DAYS -> number * TimeOfDay.DAY;
      case HHMM -> number == Math.rint(number) ? HHMMSS.seconds(100 * number) : Double.NaN;
      case HHMMSS -> {
        double hours = Math.floor(number / 10_000);
        double minutes = Math.floor(number / 100) % 100;
        boolean valid = number >= 0 && hours < 48 && minutes < 60 && number % 100 < 60;
        yield valid ? 3600 * hours + 60 * minutes + number % 100 : Double.NaN;
      }
    };
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
