package org.farepool.readers.internal.request;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.farepool.InputException;
import org.farepool.internal.table.InputTable;
import org.farepool.readers.internal.common.ColumnRoles;
import org.farepool.readers.internal.common.Reading;
import org.farepool.readers.internal.common.TimeOfDay;
import org.farepool.readers.internal.common.Window;
import org.jspecify.annotations.Nullable;

/**
 * The hours that each row of an origin-destination table is drawn over: those that the table
 * states, or else the window. Notices columns that divide the table in other ways.
 */
final class Periods {
  /** Fits the name of a part of the day, alone or beside another word. */
  static final Pattern NAME =
      Pattern.compile(
          "(?i)(.*[\\W_])?(am|pm|md|nt|ev|ea|ip|op|(off|inter)?.?peak|morning|midday|evening|night|(h|hr|hour).?\\d\\d?)([\\W_].*)?|\\d\\d?(h|:.*|-.*)?");

  private static final Pattern COLUMN =
      Pattern.compile(".*(period|hour|interval|slice|date|year|month|week|peak).*|tod|day.*");
  private static final Pattern HOUR_COLUMN =
      Pattern.compile("(dep|departure|start|pickup|request|trip)?(hour|hr)(ofday)?|hod|stunde");
  private static final Pattern HOUR = Pattern.compile("([01]?\\d|2[0-4])(\\.0|(:00){1,2})?");
  private static final int MOST_PAIRS = 2000;

  private final Reading reading;
  private final ColumnRoles columns;
  private final List<Integer> unused;
  private final int hoursColumn;
  private final Window whole;
  private final boolean stated;
  private final Map<String, List<String>> firstOfPair = new HashMap<>();
  private final Map<Integer, Set<String>> valuesOfNamed = new TreeMap<>();
  private final Map<Integer, Set<String>> valuesOfOthers = new TreeMap<>();
  private boolean hasHour24;

  /** With no hours a matrix can be looked at, as many days can, and needs a choice to be run. */
  Periods(Path file, InputTable table, ColumnRoles columns, RowFilter filter, Reading reading) {
    this.reading = reading;
    this.columns = columns;
    unused = columns.unused().filter(column -> !filter.covers(column)).boxed().toList();
    hoursColumn =
        unused.stream().filter(column -> holdsHours(columns, column)).findFirst().orElse(-1);
    for (int column : unused) {
      boolean ofNames =
          columns.values.of(column).stream()
              .anyMatch(
                  value -> !Character.isDigit(value.charAt(0)) && NAME.matcher(value).matches());
      if (column != hoursColumn && (ofNames || COLUMN.matcher(columns.key(column)).matches())) {
        valuesOfNamed.put(column, new LinkedHashSet<>());
      }
    }
    Window own = table instanceof OdMatrix matrix && matrix.nextOfAnyWidth() ? matrix.hours : null;
    Window window = own != null ? own : reading.settings().window;
    stated = own != null;
    whole = window != null ? window : new Window(0, TimeOfDay.DAY);
    if (window == null && hoursColumn < 0) {
      String advice =
          "%s is an origin-destination table, which has no times. Give the hours that its trips are made in, as in --window 07:00-08:00.";
      if (!reading.settings().allDays) {
        throw new InputException(advice.formatted(file));
      }
      reading.warn(advice.formatted(Reading.name(file)) + " They are drawn over the whole day.");
    }
  }

  /** Whether a column holds the hours of the day, or spans such as 07:00-09:00. */
  static boolean holdsHours(ColumnRoles columns, int column) {
    List<String> values = columns.values.of(column);
    boolean named = HOUR_COLUMN.matcher(columns.key(column)).matches();
    return !values.isEmpty()
        && values.stream().allMatch(v -> (named || v.matches(".*:.*-.*")) && parse(v) != null);
  }

  /** The hours of the current row; null if they are unreadable. */
  @Nullable Window of(InputTable table) {
    return hoursColumn < 0 ? whole : parse(table.text(hoursColumn));
  }

  /**
   * Takes in a row that counts. A column divides the table if it tells two rows of a pair apart.
   */
  void see(InputTable table, String pair) {
    hasHour24 |= hoursColumn >= 0 && table.text(hoursColumn).matches("24(\\.0)?");
    valuesOfNamed.forEach((column, values) -> remember(values, table.text(column)));
    String key = pair + "\n" + table.text(hoursColumn);
    List<String> first = firstOfPair.get(key);
    if (first == null && firstOfPair.size() < MOST_PAIRS) {
      firstOfPair.put(key, unused.stream().map(table::text).toList());
    }
    for (int i = 0; first != null && i < unused.size(); i++) {
      int column = unused.get(i);
      if (!first.get(i).equals(table.text(column))) {
        Set<String> values = valuesOfOthers.computeIfAbsent(column, c -> new LinkedHashSet<>());
        remember(values, first.get(i));
        remember(values, table.text(column));
      }
    }
  }

  /** Warns of the columns whose parts were added up. */
  void review(InputTable table) {
    valuesOfNamed.values().removeIf(values -> values.size() < 2);
    valuesOfNamed.forEach((column, values) -> warn(table, column, "periods", values));
    valuesOfOthers.entrySet().stream()
        .filter(other -> valuesOfNamed.isEmpty() && other.getKey() != columns.place("mode"))
        .filter(other -> !columns.key(other.getKey()).matches("|.*id|index|unnamed\\d*"))
        .min(Comparator.comparing(other -> columns.values.of(other.getKey()).size()))
        .ifPresent(other -> warn(table, other.getKey(), "parts", other.getValue()));
    if (hasHour24) {
      reading.warn(
          "%s has an hour 24, so 7 may mean the hour that ends at 07:00. It is taken to start then. If that is wrong, number the hours from 0."
              .formatted(table.columnName(hoursColumn)));
    }
  }

  /** What the times are drawn over, as the end of a sentence. */
  String describe(InputTable table) {
    return hoursColumn >= 0
        ? "over the hours that %s gives".formatted(table.columnName(hoursColumn))
        : "from " + whole + (stated ? ", as the file says" : "");
  }

  private void warn(InputTable table, int column, String parts, Set<String> values) {
    String flag = RowFilter.flag(reading.settings(), columns.key(column), values.iterator().next());
    reading.warn(
        "%s divides the table into %s, such as %s, and all are added up. To keep one, give a filter such as %s."
            .formatted(
                table.columnName(column), parts, String.join(", ", new TreeSet<>(values)), flag));
  }

  private static void remember(Set<String> values, String value) {
    if (values.size() < 5) {
      values.add(value);
    }
  }

  private static @Nullable Window parse(String text) {
    var hour = HOUR.matcher(text);
    double start = hour.matches() ? 3600 * (Integer.parseInt(hour.group(1)) % 24) : -1;
    return start < 0 ? Window.parse(text) : new Window(start, start + 3600);
  }
}
