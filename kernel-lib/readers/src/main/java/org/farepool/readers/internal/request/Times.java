package org.farepool.readers.internal.request;

import static org.farepool.internal.TextFiles.quote;

import java.time.LocalDate;
import java.time.temporal.Temporal;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.farepool.InputException;
import org.farepool.city.internal.Findings;
import org.farepool.internal.table.InputTable;
import org.farepool.readers.internal.common.ColumnRoles;
import org.farepool.readers.internal.common.NumericTime;
import org.farepool.readers.internal.common.ReadSettings;
import org.farepool.readers.internal.common.Reading;
import org.farepool.readers.internal.common.TimeOfDay;
import org.jspecify.annotations.Nullable;

/** Reads the time of each row of one table, after a look ahead that settles how it is written. */
final class Times {
  private static final int SURVEY_ROWS = 200;
  private static final int REMEMBERED_DATES = 1000;
  private static final double FIRST_UNIX_SECOND = 1e8;
  private static final double LONGEST_UNDATED_SECONDS = 40.0 * TimeOfDay.DAY;
  private static final long SPREADSHEET_EPOCH_DAY = -25_569;

  /** The days that pandas, spreadsheets and databases give to a time that has no date. */
  private static final Set<Long> STAND_IN_DAYS = Set.of(-25_569L, -25_568L, -25_567L, 0L);

  private static final Pattern OFFSET =
      Pattern.compile(
          "(?i) ?(?:z|(?:utc|gmt)|(?:utc|gmt)?([+-]\\d{1,2}(?::?\\d\\d)?))(?:\\[[\\w/+-]+])?$");
  private static final Pattern NO_TIME =
      Pattern.compile("(?i)|-1(\\.0)?|na[nt]?|null|none|undefined");
  private static final Pattern IN_SECONDS =
      Pattern.compile("(?i).*[^a-z](s|secs?|seconds)\\W*|rq_time");
  private static final Pattern COMPACT = Pattern.compile("(19|20)\\d{10}(\\d\\d)?");

  private final ReadSettings settings;
  private final Findings findings;
  private final WallClock wallClock;
  private final int timeColumn;
  private final int dateColumn;
  private final ColumnRoles roles;
  private String dateText = "";
  private Dates.@Nullable Found dateFound;
  private long redated;
  private long disagreeing;
  private @Nullable String order;
  private @Nullable String openDate;
  private boolean yearLast;
  private boolean dated;
  private boolean unix;
  private boolean likeMilliseconds;
  private final NumberedTimes numbered = new NumberedTimes();

  /** The cell last parsed, if it was a number and no Unix time; else NaN. */
  private double plainNumber;

  /** Dates already read, each with the mark that follows it, so that most rows need no pattern. */
  private final Map<String, Long> dayByDate = new HashMap<>();

  Times(ColumnRoles roles, Reading reading) {
    this.roles = roles;
    settings = reading.settings();
    findings = reading.findings();
    wallClock = new WallClock(settings.zone);
    timeColumn = roles.place("time");
    dateColumn = roles.place("date");
    order = settings.dateOrder;
  }

  /** Reads the first rows, and on until one shows whether days or months come first. */
  void survey(InputTable table) {
    var numbers = new DoubleSummaryStatistics();
    int fractions = 0;
    int datedLead = 0;
    boolean anyClock = false;
    for (long row = 0; (row < SURVEY_ROWS || needsOrder()) && table.nextOfAnyWidth(); row++) {
      Moment moment = onAgreedDate(table, parse(table, timeColumn));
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
    redated = 0;
    disagreeing = 0;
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
    if (settings.timeUnit == null
        && 2L * fractions > numbers.getCount()
        && (numbers.getMax() <= 24 || spreadsheetDays)) {
      throw table.error(
          "%s runs only from %s to %s, like hours or a spreadsheet's days. Give --time-unit %s, or --time-unit seconds if that is what they are."
              .formatted(
                  column,
                  numbers.getMin(),
                  numbers.getMax(),
                  spreadsheetDays || numbers.getMax() <= 1 ? "days" : "hours"));
    }
    if (dated && openDate != null && settings.dateOrder == null && order != null) {
      findings.note("Dates are read in the order %s, as some fit no other.".formatted(order));
    }
  }

  /** The row's time; null if it is unreadable, or has a date where most have none or vice versa. */
  @Nullable Moment read(InputTable table) {
    Moment moment = onAgreedDate(table, parse(table, timeColumn));
    if (isOrderOpen()) {
      throw ambiguous(table);
    }
    if (moment == null || moment.dated() != dated) {
      return null;
    }
    if (!Double.isNaN(plainNumber)) {
      numbered.see(plainNumber, table.text(timeColumn));
    }
    return moment;
  }

  /**
   * A time, or the later one in a column that may be absent or empty; null if that is unreadable.
   */
  @Nullable Moment notBefore(InputTable table, Moment time, int column) {
    if (column < 0 || NO_TIME.matcher(table.text(column)).matches()) {
      return time;
    }
    Moment earliest = parse(table, column);
    if (earliest != null && dated && STAND_IN_DAYS.contains(earliest.day()) && redated > 0) {
      earliest = Moment.of(false, 0, earliest.seconds());
    }
    if (earliest == null || (earliest.dated() && !dated)) {
      return null;
    }
    if (dated && !earliest.dated()) { // A time of day, on the day that puts it nearest.
      long days = Math.round((time.seconds() - earliest.seconds()) / TimeOfDay.DAY - 0.25);
      earliest = Moment.of(true, time.day() + days, earliest.seconds());
    }
    boolean later =
        (earliest.day() - time.day()) * TimeOfDay.DAY + earliest.seconds() > time.seconds();
    return later ? earliest : time;
  }

  /** Whether the times have dates. */
  boolean isDated() {
    return dated;
  }

  /** Says where the dates in the times were not those of the column of dates. */
  void reviewDates(InputTable table) {
    if (redated > 0) {
      findings.note(
          "%s times are put on the day that %s gives, in place of their own."
              .formatted(redated, table.columnName(dateColumn)));
    }
    if (disagreeing > 0) {
      findings.warn(
          "In %s rows %s and %s disagree on the date, and the first was taken. Settle it with %s for the second, or %s."
              .formatted(
                  disagreeing,
                  table.columnName(timeColumn),
                  table.columnName(dateColumn),
                  roles.flag("date", dateColumn),
                  roles.flag("date", -1)));
    }
  }

  /**
   * Holds a time's own date against the row's. That one counts if the user has named it, or if the
   * time's is a stand-in.
   */
  private @Nullable Moment onAgreedDate(InputTable table, @Nullable Moment time) {
    if (time == null || dateColumn < 0 || !time.dated()) {
      return time;
    }
    if (!table.text(dateColumn).equals(dateText)) {
      dateText = table.text(dateColumn);
      dateFound = Dates.find(dateText);
    }
    if (dateFound == null
        || agrees(time, dateFound.dayFirst())
        || agrees(time, dateFound.monthFirst())) {
      return time;
    }
    if (roles.isMapped("date") || STAND_IN_DAYS.contains(time.day())) {
      redated++;
      return onDateOfRow(table, time.seconds());
    }
    disagreeing++;
    return time;
  }

  /** The small hours may count to the day before, and a change of zone may move a time by a day. */
  private boolean agrees(Moment time, @Nullable LocalDate date) {
    long gap = date == null ? Long.MAX_VALUE : time.day() - date.toEpochDay();
    return gap == 0
        || (gap == 1 && time.seconds() < 6 * 3600)
        || ((gap == 1 || gap == -1) && settings.zone != null);
  }

  /** How the times read so far are written. */
  String unit() {
    if (numbered.isUsed()) {
      return Objects.requireNonNullElse(settings.timeUnit, NumericTime.SECONDS).toString();
    }
    String clock = dated ? "date and time" : "time of day";
    return unix ? "Unix time, on the clock of " + settings.zone : clock;
  }

  /** Says on which clock the times are, and warns of numbers that may not be seconds. */
  void review(InputTable table) {
    wallClock.review(findings);
    String column = table.columnName(timeColumn);
    if (settings.timeUnit == null && !IN_SECONDS.matcher(column).matches()) {
      numbered.review(column, findings);
    }
  }

  /** What may make unreadable times readable, as a sentence; empty if nothing is known. */
  String advice() {
    return likeMilliseconds
        ? "If the times are milliseconds of the day, give --time-unit milliseconds. "
        : "";
  }

  private InputException ambiguous(InputTable table) {
    return table.error(
        "day and month cannot be told apart in %s or any date before it. Give --date-order dmy or --date-order mdy."
            .formatted(quote(Objects.requireNonNull(openDate))));
  }

  private boolean isOrderOpen() {
    return openDate != null && needsOrder();
  }

  private boolean needsOrder() {
    return yearLast && order == null && !(settings.fold && settings.date == null);
  }

  private @Nullable Moment parse(InputTable table, int column) {
    plainNumber = Double.NaN;
    Temporal stored = table.timestamp(column);
    if (stored != null) {
      return wallClock.fromStored(stored);
    }
    String text = table.text(column);
    int clockAt = text.length() - "HH:MM:SS".length();
    Long knownDay = clockAt > 0 ? dayByDate.get(text.substring(0, clockAt)) : null;
    if (knownDay != null && !Double.isNaN(TimeOfDay.plain(text, clockAt))) {
      return Moment.of(true, knownDay, TimeOfDay.plain(text, clockAt));
    }
    if (text.isEmpty() || text.length() > 80) {
      return null;
    }
    double seconds = TimeOfDay.parse(text);
    if (!Double.isNaN(seconds)) {
      return onDateOfRow(table, seconds);
    }
    if (text.indexOf(':') < 0 && !COMPACT.matcher(text).matches()) {
      double number = table.numberOrNaN(column);
      if (!Double.isNaN(number)) {
        return fromNumber(table, number, text);
      }
    }
    return fromText(table, text);
  }

  private @Nullable Moment onDateOfRow(InputTable table, double seconds) {
    if (dateColumn < 0) {
      return Moment.of(false, 0, seconds);
    }
    Dates.Found date = Dates.find(table.text(dateColumn));
    LocalDate day = date == null ? null : resolve(table, date, table.text(dateColumn));
    return day == null ? null : Moment.of(true, day.toEpochDay(), seconds);
  }

  private @Nullable Moment fromNumber(InputTable table, double number, String text) {
    NumericTime unit = Objects.requireNonNullElse(settings.timeUnit, NumericTime.SECONDS);
    double seconds = unit.seconds(number);
    if (seconds >= 0 && seconds <= LONGEST_UNDATED_SECONDS) {
      plainNumber = number;
      return onDateOfRow(table, seconds);
    }
    if (!(seconds >= FIRST_UNIX_SECOND && seconds <= 1e19)) {
      likeMilliseconds |= settings.timeUnit == null && seconds > 0 && seconds < FIRST_UNIX_SECOND;
      return null;
    }
    if (unit == NumericTime.DAYS) {
      plainNumber = number;
      return number < 1e5 ? Moment.of(true, SPREADSHEET_EPOCH_DAY, seconds) : null;
    }
    if (text.indexOf('E') > 0 && text.matches("\\d[.,]\\d{1,5}E\\+\\d\\d")) {
      throw table.error(
          "the time %s was rounded by a spreadsheet. Export the column with all its digits."
              .formatted(text));
    }
    if (settings.zone == null) {
      throw table.error(
          "%s is a Unix time, which needs the city's time zone. Give it as in --time-zone Asia/Shanghai or --time-zone America/New_York."
              .formatted(text));
    }
    while (seconds >= 1000 * FIRST_UNIX_SECOND) { // Milli-, micro- or nanoseconds.
      seconds /= 1000;
    }
    unix = true;
    return WallClock.inZone(seconds, settings.zone);
  }

  private @Nullable Moment fromText(InputTable table, String text) {
    Dates.Found date = Dates.find(text);
    String clock = text.substring(date == null ? 0 : date.length());
    clock = date == null ? clock : clock.replaceFirst("^[Tt,_\\h]+", "");
    Matcher offset = OFFSET.matcher(clock);
    boolean hasOffset = offset.find();
    clock = hasOffset ? clock.substring(0, offset.start()) : clock;
    if (date != null && clock.matches("\\d{4}(\\d\\d)?")) {
      clock = clock.replaceAll("(\\d\\d)(?=\\d)", "$1:");
    }
    double seconds = date != null && clock.isEmpty() ? 0 : TimeOfDay.parse(clock);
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
    return hasOffset && written != null
        ? wallClock.shift(table, written, offset.group(1))
        : written;
  }

  private @Nullable LocalDate resolve(InputTable table, Dates.Found date, String text) {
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
}
