package org.farepool.readers.internal.common;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.farepool.internal.Numbers;

/** Times of day as text, on a 12- or a 24-hour clock. Hours may run past 24, as in timetables. */
public final class TimeOfDay {
  /** The seconds of a day. */
  public static final int DAY = 86_400;

  private static final Pattern TIME =
      Pattern.compile(
          "(?i)(?:(\\d{1,2}) days?,? )?(\u4e0a\u5348|\u4e0b\u5348)? ?(\\d{1,2})"
              + "(?::(\\d{1,2})(?::(\\d{1,2}(?:[.,]\\d{1,12})?))?)?\\h*(?:([ap])\\.? ?m\\.?)?");

  private TimeOfDay() {}

  /** Seconds since midnight, or NaN. */
  public static double parse(String text) {
    double plain = text.length() == 8 ? plain(text, 0) : Double.NaN;
    if (!Double.isNaN(plain)) {
      return plain;
    }
    Matcher time = TIME.matcher(text);
    if (!time.matches() || (time.group(4) == null && time.group(6) == null)) {
      return Double.NaN;
    }
    int hour = Integer.parseInt(time.group(3));
    int minute = time.group(4) == null ? 0 : Integer.parseInt(time.group(4));
    double second = time.group(5) == null ? 0 : Numbers.parse(time.group(5).replace(',', '.'));
    String half = time.group(6) != null ? time.group(6) : time.group(2);
    if (half != null) {
      boolean afternoon = half.equalsIgnoreCase("p") || half.equals("\u4e0b\u5348");
      if (hour > 12 && (!afternoon || hour > 23)) {
        return Double.NaN;
      }
      hour = hour % 12 + (afternoon ? 12 : 0);
    }
    int days = time.group(1) == null ? 0 : Integer.parseInt(time.group(1));
    boolean valid = hour < 48 && minute < 60 && second < 61;
    return valid ? days * DAY + hour * 3600 + minute * 60 + second : Double.NaN;
  }

  /** The seconds of an {@code HH:MM:SS} that starts at a place in the text, or NaN. */
  public static double plain(String text, int at) {
    int hour = twoDigits(text, at);
    int minute = twoDigits(text, at + 3);
    int second = twoDigits(text, at + 6);
    boolean valid = text.charAt(at + 2) == ':' && text.charAt(at + 5) == ':';
    return valid && hour < 48 && minute < 60 && second < 61
        ? hour * 3600 + minute * 60 + second
        : Double.NaN;
  }

  private static int twoDigits(String text, int at) {
    int tens = text.charAt(at) - '0';
    int ones = text.charAt(at + 1) - '0';
    return tens >= 0 && tens <= 9 && ones >= 0 && ones <= 9 ? 10 * tens + ones : 100;
  }
}
