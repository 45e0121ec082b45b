package org.farepool.city.internal.read;

import java.nio.charset.Charset;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.farepool.InputException;
import org.farepool.city.Coordinates;
import org.farepool.internal.Numbers;
import org.farepool.internal.TextFiles;
import org.farepool.internal.TextTable;
import org.jspecify.annotations.Nullable;

/** The reading options, checked and turned from text into values. */
public final class Settings {
  private static final List<String> NAMES =
      List.of(
          "time-zone",
          "window",
          "date",
          "day",
          "fold",
          "all-days",
          "sample",
          "sample-seed",
          "date-order",
          "time-unit",
          "columns",
          "gcj02",
          "snap-m",
          "drop-duplicates",
          "encoding",
          "decimal-mark",
          "edges",
          "node-columns",
          "edge-columns",
          "two-way",
          "coordinates",
          "cache",
          "base-url");

  private final Map<String, String> given;
  final @Nullable ZoneId zone;
  final @Nullable Window window;
  final @Nullable LocalDate date;
  final @Nullable Integer day;
  final boolean fold;
  final boolean allDays;
  final double sample;
  final long sampleSeed;
  final @Nullable String dateOrder;
  final @Nullable Double secondsPerUnit;
  final boolean gcj02;
  final double snapM;
  final boolean dropDuplicates;
  final @Nullable Charset encoding;
  final @Nullable Character decimalMark;
  final boolean twoWay;
  final @Nullable Coordinates coordinates;

  /** Checks options that are keyed by their {@link #name names}. */
  public Settings(Map<String, String> given) {
    this.given = given;
    zone = value("time-zone", Settings::zone, "a zone such as Asia/Shanghai or +08:00");
    window = value("window", Window::parse, "two different clock times such as 16:00-20:00");
    date = value("date", LocalDate::parse, "a date such as 2015-01-31");
    day = value("day", Settings::day, "a whole number from 1");
    fold = flag("fold");
    allDays = flag("all-days");
    Double share = value("sample", Settings::share, "a share above 0 and up to 1, such as 0.2");
    sample = share == null ? 1 : share;
    Long seed = value("sample-seed", Long::valueOf, "a whole number");
    sampleSeed = seed == null ? 1 : seed;
    dateOrder = choice("date-order", Map.of("dmy", "dmy", "mdy", "mdy"));
    secondsPerUnit =
        choice(
            "time-unit",
            Map.of(
                "milliseconds",
                1e-3,
                "seconds",
                1.0,
                "minutes",
                60.0,
                "hours",
                3600.0,
                "days",
                86_400.0));
    gcj02 = flag("gcj02");
    Double snap = value("snap-m", Settings::metres, "a distance in metres, 0 or more");
    snapM = snap == null ? 500 : snap;
    encoding =
        value("encoding", Charset::forName, "an encoding such as UTF-8, GBK or windows-1250");
    dropDuplicates = flag("drop-duplicates");
    decimalMark = choice("decimal-mark", Map.of("point", '.', "comma", ','));
    twoWay = flag("two-way");
    coordinates =
        choice(
            "coordinates",
            Map.of(
                "degrees",
                Coordinates.DEGREES,
                "metres",
                Coordinates.METRES,
                "meters",
                Coordinates.METRES));
    if (fold && allDays) {
      throw new InputException("The options fold and all-days contradict each other. Keep one.");
    }
  }

  /** An option's own name, from any spelling such as {@code timeZone} or {@code --time-zone}. */
  public static String name(String spelling) {
    for (String name : NAMES) {
      if (TextTable.key(name).equals(TextTable.key(spelling))) {
        return name;
      }
    }
    throw new InputException(
        "There is no reading option %s. Use: %s."
            .formatted(TextFiles.quote(spelling), String.join(", ", NAMES)));
  }

  String text(String name) {
    return given.getOrDefault(name, "");
  }

  /** The options that can change what is read, in a fixed order. */
  Map<String, String> thatShapeTheCity() {
    var shaping = new TreeMap<>(given);
    shaping.keySet().removeAll(List.of("cache", "base-url", "edges"));
    if (day != null) {
      shaping.put("day", day.toString());
      shaping.remove("day", "1");
    }
    return shaping;
  }

  /** These options, with others where these say nothing. */
  Settings over(Map<String, String> defaults) {
    var merged = new TreeMap<>(defaults);
    if (allDays) {
      merged.remove("fold");
    }
    merged.putAll(given);
    return new Settings(merged);
  }

  private boolean flag(String name) {
    return Boolean.TRUE.equals(choice(name, Map.of("true", true, "false", false)));
  }

  private <T> @Nullable T choice(String name, Map<String, T> choices) {
    String wanted = "one of " + String.join(", ", new TreeMap<>(choices).keySet());
    return value(name, text -> choices.get(text.toLowerCase(Locale.ROOT)), wanted);
  }

  private <T> @Nullable T value(String name, Function<String, @Nullable T> parser, String wanted) {
    String text = given.get(name);
    if (text == null) {
      return null;
    }
    T value;
    try {
      value = parser.apply(text);
    } catch (DateTimeException | IllegalArgumentException e) {
      value = null;
    }
    if (value == null) {
      throw new InputException(
          "The option %s is %s. Give %s.".formatted(name, TextFiles.quote(text), wanted));
    }
    return value;
  }

  private static ZoneId zone(String text) {
    return ZoneId.of(
        ZoneId.getAvailableZoneIds().stream()
            .filter(text::equalsIgnoreCase)
            .findAny()
            .orElse(text.toUpperCase(Locale.ROOT).replaceFirst("([+-])(\\d):", "$10$2:")));
  }

  private static @Nullable Integer day(String text) {
    int day = Integer.parseInt(text);
    return day >= 1 ? day : null;
  }

  private static @Nullable Double share(String text) {
    double share =
        text.endsWith("%")
            ? Numbers.parse(text.replace("%", "").strip()) / 100
            : Numbers.parse(text);
    return share > 0 && share <= 1 ? share : null;
  }

  private static @Nullable Double metres(String text) {
    double metres = Numbers.parse(text);
    return metres >= 0 ? metres : null;
  }
}
