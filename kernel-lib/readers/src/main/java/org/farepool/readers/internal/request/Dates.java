package org.farepool.readers.internal.request;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.Month;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds the date at the start of a text. */
final class Dates {
  private static final String WEEKDAY = "(?i)(?:(?:mon|tue|wed|thu|fri|sat|sun)[a-z]{0,6},? )?";
  private static final String END = "(?![\\d:])";
  private static final Pattern YEAR_FIRST =
      Pattern.compile("(\\d{4})[-/.\u5e74](\\d{1,2})[-/.\u6708](\\d{1,2})\u65e5?");
  private static final Pattern COMPACT = Pattern.compile("((?:19|20)\\d\\d)(\\d\\d)(\\d\\d)");
  private static final Pattern YEAR_LAST =
      Pattern.compile("(\\d{1,2})([-/.])(\\d{1,2})\\2(\\d{4}|\\d\\d)" + END);
  private static final Pattern DAY_THEN_NAME =
      Pattern.compile(WEEKDAY + "(\\d{1,2})[- ]([a-z]{3,9})\\.?[- ](\\d{4}|\\d\\d)" + END);
  private static final Pattern NAME_THEN_DAY =
      Pattern.compile(WEEKDAY + "([a-z]{3,9})\\.? (\\d{1,2}),? (\\d{4})" + END);

  private Dates() {}

  /**
   * A date that was found.
   *
   * @param dayFirst what it means if days come first; null if it then means nothing
   * @param monthFirst what it means if months come first
   * @param hasOrder whether it is written in a way that could have either first
   * @param length how much of the text it takes
   */
  record Found(
      @Nullable LocalDate dayFirst, @Nullable LocalDate monthFirst, boolean hasOrder, int length) {
    boolean isAmbiguous() {
      return dayFirst != null && monthFirst != null && !dayFirst.equals(monthFirst);
    }
  }

  static @Nullable Found find(String text) {
    Matcher date = YEAR_FIRST.matcher(text);
    if (date.lookingAt() || date.usePattern(COMPACT).lookingAt()) {
      return certain(date, date.group(1), Integer.parseInt(date.group(2)), date.group(3));
    }
    if (date.usePattern(YEAR_LAST).lookingAt()) {
      if (date.group(2).equals(".")) { // Only the day-first order is written with points.
        return certain(date, date.group(4), Integer.parseInt(date.group(3)), date.group(1));
      }
      LocalDate dayFirst = of(date.group(4), Integer.parseInt(date.group(3)), date.group(1));
      LocalDate monthFirst = of(date.group(4), Integer.parseInt(date.group(1)), date.group(3));
      return dayFirst == null && monthFirst == null
          ? null
          : new Found(dayFirst, monthFirst, true, date.end());
    }
    if (date.usePattern(DAY_THEN_NAME).lookingAt()) {
      return certain(date, date.group(3), month(date.group(2)), date.group(1));
    }
    if (date.usePattern(NAME_THEN_DAY).lookingAt()) {
      return certain(date, date.group(3), month(date.group(1)), date.group(2));
    }
    return null;
  }

  private static @Nullable Found certain(Matcher match, String year, int month, String day) {
    LocalDate date = of(year, month, day);
    return date == null ? null : new Found(date, date, false, match.end());
  }

  private static @Nullable LocalDate of(String year, int month, String day) {
    try {
      int century = year.length() == 2 ? 2000 : 0;
      return LocalDate.of(century + Integer.parseInt(year), month, Integer.parseInt(day));
    } catch (DateTimeException e) {
      return null;
    }
  }

  private static int month(String name) {
    for (Month month : Month.values()) {
      if (month.name().startsWith(name.toUpperCase(Locale.ROOT))) {
        return month.getValue();
      }
    }
    return 0;
  }
}
