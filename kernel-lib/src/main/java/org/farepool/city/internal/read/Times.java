package org.farepool.city.internal.read;

import static org.farepool.internal.TextFiles.quote;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.farepool.InputException;
import org.farepool.internal.TextTable;
import org.jspecify.annotations.Nullable;

/** Reads the time of each row of one table, after a look ahead that settles how it is written. */
final class Times {
  private static final int SURVEY_ROWS = 200;
  private static final int REMEMBERED_DATES = 1000;
  private static final double FIRST_UNIX_SECOND = 1e8;
  private static final double LONGEST_UNDATED_SECONDS = 40.0 * Clock.DAY;
  private static final long SPREADSHEET_EPOCH_DAY = -25_569;
  private static final Pattern OFFSET =
      Pattern.compile(
          "(?i) ?(?:z|(?:utc|gmt)|(?:utc|gmt)?([+-]\\d{1,2}(?::?\\d\\d)?))(?:\\[[\\w/+-]+])?$");
  private static final Pattern COMPACT = Pattern.compile("(19|20)\\d{10}(\\d\\d)?");

  private final Settings settings;
  private final Findings findings;
  private final int timeColumn;
  private final int dateColumn;
  private @Nullable String order;
  private @Nullable String openDate;
  private @Nullable ZoneOffset offsetSeen;
  private boolean yearLast;
  private boolean dated;

  /** Dates already read, each with the mark that follows it, so that most rows need no pattern. */
  private final Map<String, Long> dayByDate = new HashMap<>();

  Times(Settings settings, Findings findings, int timeColumn, int dateColumn) {
    this.settings = settings;
    this.findings = findings;
    this.timeColumn = timeColumn;
    this.dateColumn = dateColumn;
    order = settings.dateOrder;
  }

  /** Reads the first rows, and on until one shows whether days or months come first. */
  void survey(TextTable table) {
    var numbers = new DoubleSummaryStatistics();
    int fractions = 0;
    int datedLead = 0;
    boolean anyClock = false;
    for (long row = 0; (row < SURVEY_ROWS || needsOrder()) && table.nextOfAnyWidth(); row++) {
      Moment moment = parse(table);
      if (moment != null) {
        datedLead += moment.dated() ? 1 : -1;
        anyClock |= moment.seconds() > 0 || table.text(timeColumn).contains(":");
        double number = table.numberOrNaN(timeColumn);
        if (!Double.isNaN(number)) {
          numbers.accept(number);
          fractions += number != Math.rint(number) ? 1 : 0;
        }
      }
    }
    dated = datedLead > 0;
    dayByDate.clear(); // They were read before their order was known.
    String column = table.columnName(timeColumn);
    if (isOrderOpen()) {
      throw ambiguous(table);
    }
    if (dated && !anyClock) {
      throw table.error(
          "%s holds dates with no time of day. Name the time with --columns time=NAME."
              .formatted(column));
    }
    boolean spreadsheetDays =
        numbers.getMin() > 30_000
            && numbers.getMax() < 55_000
            && numbers.getMax() - numbers.getMin() < 32;
    if (settings.secondsPerUnit == null
        && 2L * fractions > numbers.getCount()
        && (numbers.getMax() <= 24 || spreadsheetDays)) {
      throw table.error(
          "%s runs only from %s to %s, like hours or a spreadsheet's days. Give --time-unit days, hours, minutes or seconds."
              .formatted(column, numbers.getMin(), numbers.getMax()));
    }
    if (dated && openDate != null && settings.dateOrder == null && order != null) {
      findings.note("Dates are read in the order %s, as some fit no other.".formatted(order));
    }
    if (offsetSeen != null) {
      findings.note(
          "Times are on the clock of their offset, %s. Give --time-zone for another."
              .formatted(offsetSeen.getTotalSeconds() == 0 ? "UTC" : offsetSeen));
    }
  }

  /** The row's time; null if it is unreadable, or has a date where most have none or vice versa. */
  @Nullable Moment read(TextTable table) {
    Moment moment = parse(table);
    if (isOrderOpen()) {
      throw ambiguous(table);
    }
    return moment != null && moment.dated() == dated ? moment : null;
  }

  private InputException ambiguous(TextTable table) {
    return table.error(
        "day and month cannot be told apart in %s or any date before it. Give --date-order dmy or mdy."
            .formatted(quote(Objects.requireNonNull(openDate))));
  }

  private boolean isOrderOpen() {
    return openDate != null && needsOrder();
  }

  private boolean needsOrder() {
    return yearLast && order == null && !(settings.fold && settings.date == null);
  }

  private @Nullable Moment parse(TextTable table) {
    String text = table.text(timeColumn);
    int clockAt = text.length() - "HH:MM:SS".length();
    Long knownDay = clockAt > 0 ? dayByDate.get(text.substring(0, clockAt)) : null;
    if (knownDay != null && !Double.isNaN(Clock.plain(text, clockAt))) {
      return Moment.of(true, knownDay, Clock.plain(text, clockAt));
    }
    if (text.isEmpty() || text.length() > 80) {
      return null;
    }
    double seconds = Clock.parse(text);
    if (!Double.isNaN(seconds)) {
      return onDateOfRow(table, seconds);
    }
    if (text.indexOf(':') < 0 && !COMPACT.matcher(text).matches()) {
      double number = table.numberOrNaN(timeColumn);
      if (!Double.isNaN(number)) {
        return fromNumber(table, number);
      }
    }
    return fromText(table, text);
  }

  private @Nullable Moment onDateOfRow(TextTable table, double seconds) {
    if (dateColumn < 0) {
      return Moment.of(false, 0, seconds);
    }
    Dates.Found date = Dates.find(table.text(dateColumn));
    LocalDate day = date == null ? null : resolve(table, date, table.text(dateColumn));
    return day == null ? null : Moment.of(true, day.toEpochDay(), seconds);
  }

  private @Nullable Moment fromNumber(TextTable table, double number) {
    double unit = settings.secondsPerUnit == null ? 1 : settings.secondsPerUnit;
    double seconds = number * unit;
    if (seconds >= 0 && seconds <= LONGEST_UNDATED_SECONDS) {
      return onDateOfRow(table, seconds);
    }
    if (seconds < FIRST_UNIX_SECOND || seconds > 1e19) {
      return null;
    }
    if (unit == Clock.DAY) {
      return number < 1e5 ? Moment.of(true, SPREADSHEET_EPOCH_DAY, seconds) : null;
    }
    String text = table.text(timeColumn);
    if (text.matches("\\d[.,]\\d{1,5}E\\+\\d\\d")) {
      throw table.error(
          "the time %s was rounded by a spreadsheet. Export the column with all its digits."
              .formatted(text));
    }
    if (settings.zone == null) {
      throw table.error(
          "%s is a Unix time, which needs the city's time zone. Give --time-zone, such as Asia/Shanghai or America/New_York."
              .formatted(text));
    }
    while (seconds >= 1000 * FIRST_UNIX_SECOND) { // Milli-, micro- or nanoseconds.
      seconds /= 1000;
    }
    return inZone(seconds, settings.zone);
  }

  private @Nullable Moment fromText(TextTable table, String text) {
    Dates.Found date = Dates.find(text);
    String clock = text.substring(date == null ? 0 : date.length());
    clock = date == null ? clock : clock.replaceFirst("^[Tt,_\\h]+", "");
    Matcher offset = OFFSET.matcher(clock);
    boolean hasOffset = offset.find();
    clock = hasOffset ? clock.substring(0, offset.start()) : clock;
    if (date != null && clock.matches("\\d{4}(\\d\\d)?")) {
      clock = clock.replaceAll("(\\d\\d)(?=\\d)", "$1:");
    }
    double seconds = date != null && clock.isEmpty() ? 0 : Clock.parse(clock);
    LocalDate day = date == null ? null : resolve(table, date, text);
    if (Double.isNaN(seconds) || (date != null && day == null)) {
      return null;
    }
    Moment written;
    if (date == null || day == null) {
      written = onDateOfRow(table, seconds);
    } else {
      if (dayByDate.size() < REMEMBERED_DATES
          && text.length() == date.length() + " HH:MM:SS".length()
          && !Character.isDigit(text.charAt(date.length()))) {
        dayByDate.put(text.substring(0, date.length() + 1), day.toEpochDay());
      }
      written = Moment.of(true, day.toEpochDay(), seconds);
    }
    return hasOffset && written != null ? shift(table, written, offset.group(1)) : written;
  }

  private @Nullable Moment shift(TextTable table, Moment written, @Nullable String offsetText) {
    ZoneOffset offset;
    try {
      offset = offsetText == null ? ZoneOffset.UTC : ZoneOffset.of(offsetText);
    } catch (DateTimeException e) {
      return null;
    }
    if (settings.zone != null) {
      if (!written.dated()) {
        throw table.error("a time with an offset needs a date to be moved to another time zone.");
      }
      double unix = written.day() * Clock.DAY + written.seconds() - offset.getTotalSeconds();
      return inZone(unix, settings.zone);
    }
    if (offsetSeen != null && !offsetSeen.equals(offset)) {
      throw table.error(
          "the offset is %s, where earlier rows have %s. Give the city's --time-zone."
              .formatted(offset, offsetSeen));
    }
    offsetSeen = offset;
    return written;
  }

  private @Nullable LocalDate resolve(TextTable table, Dates.Found date, String text) {
    yearLast |= date.hasOrder();
    if (date.isAmbiguous()) {
      openDate = text;
    } else if (date.dayFirst() == null || date.monthFirst() == null) {
      String shown = date.dayFirst() == null ? "mdy" : "dmy";
      if (order != null && !order.equals(shown)) {
        throw table.error(
            "day and month in %s are not in the order %s of %s. Write all dates as 2015-01-31."
                .formatted(
                    quote(text),
                    order,
                    settings.dateOrder == null ? "earlier rows" : "--date-order"));
      }
      order = shown;
    } else {
      return date.dayFirst();
    }
    return "dmy".equals(order) ? date.dayFirst() : date.monthFirst();
  }

  private static Moment inZone(double unixSeconds, ZoneId zone) {
    var offset = zone.getRules().getOffset(Instant.ofEpochSecond((long) unixSeconds));
    return Moment.of(true, 0, unixSeconds + offset.getTotalSeconds());
  }
}
