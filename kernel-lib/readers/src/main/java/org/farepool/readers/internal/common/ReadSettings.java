package org.farepool.readers.internal.common;

import java.nio.charset.Charset;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.farepool.InputException;
import org.farepool.city.Coordinates;
import org.farepool.internal.Numbers;
import org.farepool.internal.TextFiles;
import org.jspecify.annotations.Nullable;

/** The reading options, checked and turned from text into values. */
public final class ReadSettings {

  private final Map<String, String> given;
  public final @Nullable ZoneId zone;
  public final @Nullable Window window;
  public final @Nullable LocalDate date;
  public final @Nullable Integer day;
  public final boolean fold;
  public final boolean allDays;
  public final double sample;
  public final long sampleSeed;
  public final @Nullable String dateOrder;
  public final @Nullable NumericTime timeUnit;
  public final double spreadSeconds;
  public final long drawSeed;
  public final Map<String, List<String>> filter;
  public final boolean parties;
  public final boolean gcj02;
  public final double snapM;
  public final boolean dropDuplicates;
  public final @Nullable Charset encoding;
  public final @Nullable Character decimalMark;
  public final boolean twoWay;
  public final @Nullable Boolean lettersAreDirections;
  public final @Nullable Coordinates coordinates;
  public final boolean coordinatesInFeet;

  /** Checks options that are keyed by their {@link ReadOption#key own names}. */
  public ReadSettings(Map<String, String> given) {
    this.given = given;
    zone = value("time-zone", ReadSettings::zone, "a zone such as Asia/Shanghai or +08:00");
    window = value("window", Window::parse, "two different clock times such as 16:00-20:00");
    date = value("date", LocalDate::parse, "a date such as 2015-01-31");
    day = value("day", ReadSettings::day, "a whole number from 1");
    fold = flag("fold");
    allDays = flag("all-days");
    Double share = value("sample", ReadSettings::share, "a share above 0 and up to 1, such as 0.2");
    sample = share == null ? 1 : share;
    Long seed = value("sample-seed", Long::valueOf, "a whole number");
    sampleSeed = seed == null ? 1 : seed;
    dateOrder = choice("date-order", Map.of("dmy", "dmy", "mdy", "mdy"));
    timeUnit = value("time-unit", NumericTime::named, oneOf(List.of(NumericTime.values())));
    spreadSeconds =
        Objects.requireNonNullElse(
            value("spread-seconds", ReadSettings::span, "seconds from 0 to 86400"), 0.0);
    drawSeed = Objects.requireNonNullElse(value("draw-seed", Long::valueOf, "a whole number"), 1L);
    filter =
        Objects.requireNonNullElse(
            value("filter", ReadSettings::filter, "a column and its values, such as mode=drt,taxi"),
            Map.of());
    parties = flag("parties");
    gcj02 = flag("gcj02");
    Double snap = value("snap-m", ReadSettings::metres, "a distance in metres, 0 or more");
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
                Coordinates.METRES,
                "feet",
                Coordinates.METRES));
    coordinatesInFeet = text("coordinates").equalsIgnoreCase("feet");
    lettersAreDirections = choice("oneway-letters", Map.of("true-false", false, "to-from", true));
    for (Unit.Kind kind : Unit.Kind.values()) {
      var unused = unit(kind);
    }
    if (fold && allDays) {
      throw new InputException("The options fold and all-days contradict each other. Keep one.");
    }
  }

  /** These options, with one set anew. */
  public ReadSettings with(ReadOption option, String value) {
    var changed = new TreeMap<>(given);
    changed.put(option.key(), value);
    return new ReadSettings(changed);
  }

  /** The options as they were given. */
  public Map<String, String> asMap() {
    return given;
  }

  /** The unit that the user gives for lengths, speeds or travel times; null if none. */
  public @Nullable Unit unit(Unit.Kind kind) {
    return value(kind.option, kind::named, oneOf(kind.units()));
  }

  /** An option as it was given; empty if it was not. */
  public String text(String name) {
    return given.getOrDefault(name, "");
  }

  /** The options that can change what is read, in a fixed order. */
  public Map<String, String> thatShapeTheCity() {
    var shaping = new TreeMap<>(given);
    shaping.keySet().removeAll(List.of("cache", "base-url", "edges", "zones"));
    if (day != null) {
      shaping.put("day", day.toString());
      shaping.remove("day", "1");
    }
    return shaping;
  }

  /** These options, with others where these say nothing. */
  public ReadSettings over(Map<String, String> defaults) {
    var merged = new TreeMap<>(defaults);
    if (allDays) {
      merged.remove("fold");
    }
    merged.putAll(given);
    return new ReadSettings(merged);
  }

  private boolean flag(String name) {
    return Boolean.TRUE.equals(choice(name, Map.of("true", true, "false", false)));
  }

  private <T> @Nullable T choice(String name, Map<String, T> choices) {
    String wanted = oneOf(new TreeSet<>(choices.keySet()).stream().toList());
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

  private static String oneOf(List<?> choices) {
    return choices.stream().map(Object::toString).collect(Collectors.joining(", ", "one of ", ""));
  }

  /** The values wanted by column. After a comma comes another value or another column. */
  private static @Nullable Map<String, List<String>> filter(String text) {
    var filter = new LinkedHashMap<String, List<String>>();
    List<String> values = null;
    for (String part : text.split(",", -1)) {
      String[] pair = part.split("=", 2);
      if (pair.length == 2) {
        values = filter.computeIfAbsent(pair[0].strip(), unused -> new ArrayList<>());
      }
      if (values == null) {
        return null;
      }
      values.add(pair[pair.length - 1].strip());
    }
    return filter;
  }

  private static @Nullable Double span(String text) {
    double seconds = Numbers.parse(text);
    return seconds >= 0 && seconds <= TimeOfDay.DAY ? seconds : null;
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
