package org.farepool.city.internal.read.request;

import static org.farepool.city.internal.read.request.TripEnds.BY_NODE;
import static org.farepool.city.internal.read.request.TripEnds.BY_PLACE;
import static org.farepool.city.internal.read.request.TripEnds.BY_ZONE;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.farepool.InputException;
import org.farepool.city.Coordinates;
import org.farepool.city.internal.read.common.ColumnNames;
import org.farepool.city.internal.read.common.ColumnRoles;
import org.farepool.city.internal.read.common.Reading;
import org.farepool.internal.InputTable;
import org.farepool.internal.TextTable;

/** Chooses the columns of a table of requests, and names those left unused that may matter. */
final class RequestColumns {
  private static final int SAMPLE_ROWS = 50;
  private static final List<String> VAGUE_TIMES = List.of("time", "times", "timestamp", "时间");
  private static final Pattern CLOCK = Pattern.compile(".*\\d:\\d\\d.*");
  private static final Pattern LIKE_A_COUNT =
      Pattern.compile("n|cnt|num|number|demand|flows?|volume|weight|freq(uency)?|quantity|rides");
  private static final Pattern LIKE_A_ZONE =
      Pattern.compile(".*(locationid|(?<!time)zone|zoneid|taz|communityarea|tract)");

  private final Path file;
  private final Coordinates coordinates;
  private final Reading reading;
  private final ColumnRoles roles;
  private final boolean hasZones;
  private final Map<String, Integer> places;
  private final List<String> warnings = new ArrayList<>();

  /** Looks at the first rows. */
  RequestColumns(Path file, Coordinates coordinates, Reading reading) {
    this.file = file;
    this.coordinates = coordinates;
    this.reading = reading;
    roles = new ColumnRoles("columns", ColumnNames.requests(), reading.settings());
    hasZones = !reading.settings().text("zones").isEmpty();
    try (InputTable table = open(reading.quietly())) {
      places = roles.find(table);
      if (!isEnough(places)) {
        throw lacking(table);
      }
      List<String> ends = chooseEnds(table);
      Stream.of(BY_PLACE, BY_NODE, BY_ZONE)
          .filter(other -> !other.equals(ends))
          .flatMap(List::stream)
          .forEach(places::remove);
      roles.refuseRepeats(table, places);
      if (reading.settings().parties && place("passengers") < 0) {
        throw roles.lacking(table, "the passengers that parties need", "passengers=COLUMN");
      }
      noticeCounts(table);
      doubtVagueTime(table);
    }
  }

  /** Opens the table before its first row. */
  InputTable open(Reading how) {
    InputTable table = how.table(file, roles.header(this::isEnough));
    try {
      roles.find(table);
    } catch (RuntimeException e) {
      table.close();
      throw e;
    }
    return table;
  }

  Map<String, Integer> places() {
    return places;
  }

  /** A role's column; -1 if it has none. */
  int place(String role) {
    return places.getOrDefault(role, -1);
  }

  boolean isByZone() {
    return hasZones && place("origin_lon") < 0;
  }

  /** The flag that takes a role from its column. */
  String flagToIgnore(String role, InputTable table) {
    return roles.flag(role, table.header(), -1);
  }

  void describe(InputTable table, String timeUnit) {
    var units = new HashMap<>(Map.of("time", timeUnit));
    String projected = reading.findings().coordinateScale() == 1 ? "metres" : "feet";
    BY_PLACE.forEach(
        role -> units.put(role, coordinates == Coordinates.DEGREES ? "degrees" : projected));
    BY_NODE.forEach(role -> units.put(role, isByZone() ? "zone ids" : "node ids"));
    roles.describe(Reading.name(file), table, places, units, reading.findings());
    warnings.forEach(reading.findings()::warn);
    if (place("id") < 0) {
      reading.findings().note("The requests have no ids, and are numbered by row.");
    }
  }

  /** The columns in use and any doubt about them, for a refusal. */
  String summary(InputTable table) {
    return places.entrySet().stream()
            .map(place -> place.getKey() + "=" + table.columnName(place.getValue()))
            .collect(Collectors.joining(", ", "The columns are ", ". "))
        + String.join(" ", roles.doubts(table.header(), places));
  }

  private boolean isEnough(Map<String, Integer> found) {
    Set<String> has = found.keySet();
    return has.contains("time")
        && (has.containsAll(BY_PLACE) || has.containsAll(BY_NODE) || has.containsAll(BY_ZONE));
  }

  private boolean has(List<String> ends) {
    return places.keySet().containsAll(ends);
  }

  /** Zones come first if they are given, then coordinates, then node ids. */
  private List<String> chooseEnds(InputTable table) {
    if (hasZones) {
      if (has(BY_ZONE) && !(has(BY_NODE) && roles.isMapped("origin"))) {
        return BY_ZONE;
      }
      if (has(BY_NODE)) {
        return BY_NODE;
      }
      warnings.add("The requests have coordinates and no zone ids, so the zones are not used.");
    }
    if (!has(BY_PLACE) && !has(BY_NODE)) {
      throw needsZones(table, place("origin_zone"));
    }
    boolean onlyNodesFit =
        has(BY_PLACE)
            && coordinates == Coordinates.METRES
            && !roles.isMapped("origin_lon")
            && !key(table, place("origin_lon")).contains("x");
    return has(BY_NODE) && (!has(BY_PLACE) || roles.isMapped("origin") || onlyNodesFit)
        ? BY_NODE
        : BY_PLACE;
  }

  private void noticeCounts(InputTable table) {
    for (int column = 0;
        place("count") < 0 && !roles.isSettled("count") && column < table.header().size();
        column++) {
      if (!places.containsValue(column) && LIKE_A_COUNT.matcher(key(table, column)).matches()) {
        warnings.add(
            "%s is not used, and each row is one request. If it counts trips, give %s; if not, %s."
                .formatted(
                    table.columnName(column),
                    roles.flag("count", table.header(), column),
                    flagToIgnore("count", table)));
      }
    }
  }

  /**
   * A column called just "time" is often a duration. It gives way to another usual name whose times
   * are plainly those of a clock, and any other such column is named.
   */
  private void doubtVagueTime(InputTable table) {
    int time = place("time");
    if (roles.isMapped("time") || !VAGUE_TIMES.contains(key(table, time))) {
      return;
    }
    int[] clocks = new int[table.header().size()];
    int rows = 0;
    for (; rows < SAMPLE_ROWS && table.nextOfAnyWidth(); rows++) {
      if (isDated(table, time)) {
        return;
      }
      for (int column = 0; column < clocks.length; column++) {
        boolean clock =
            !CLOCK.matcher(table.text(time)).matches()
                && CLOCK.matcher(table.text(column)).matches();
        clocks[column] += clock || isDated(table, column) ? 1 : 0;
      }
    }
    List<Integer> rivals = roles.rivals("time", table.header(), places);
    for (int rival : rivals) {
      if (2 * clocks[rival] > rows) {
        places.put("time", rival);
        return;
      }
    }
    for (int column = 0; column < clocks.length; column++) {
      if (2 * clocks[column] > rows && !places.containsValue(column)) {
        warnings.add(
            "%s is taken as the time of the request, though it may be a duration and %s holds times. Settle it with %s or %s."
                .formatted(
                    table.columnName(time),
                    table.columnName(column),
                    roles.flag("time", table.header(), column),
                    roles.flag("time", table.header(), time)));
        return;
      }
    }
  }

  /** Whether a cell is a date with a time of day, or a Unix time in a column named as a time. */
  private static boolean isDated(InputTable table, int column) {
    String text = table.text(column);
    return text.length() < 80
        && ((Dates.find(text) != null && CLOCK.matcher(text).matches())
            || (text.matches("1\\d{9}(\\d{3})*(\\.\\d+)?") && key(table, column).contains("time")));
  }

  private InputException lacking(InputTable table) {
    List<String> header = table.header();
    if (header.get(0).matches("(?s)[<{\\[].*")) {
      return new InputException(file + " is XML or JSON. Give the requests as a CSV table.");
    }
    boolean anyDegrees =
        header.stream().map(TextTable::key).anyMatch(key -> key.matches(".*(lat|latitude)"));
    for (int column = 0;
        column < header.size() && !anyDegrees && !hasZones && !has(BY_NODE);
        column++) {
      if (LIKE_A_ZONE.matcher(key(table, column)).matches()) {
        return needsZones(table, column);
      }
    }
    List<String> ends = has(BY_NODE) ? BY_NODE : hasZones ? BY_ZONE : BY_PLACE;
    List<String> missing =
        Stream.concat(Stream.of("time"), ends.stream())
            .filter(role -> !places.containsKey(role))
            .toList();
    boolean didi = header.size() >= 7 && header.get(2).matches("\\d{10}");
    return roles.lacking(
        table,
        String.join(", ", missing),
        didi
            ? "id,time,-,origin_lon,origin_lat,destination_lon,destination_lat for a DiDi order file"
            : missing.stream().map(role -> role + "=COLUMN").collect(Collectors.joining(",")));
  }

  private static InputException needsZones(InputTable table, int column) {
    return table.error(
        "the trips have zone ids (%s) and no coordinates. Give --zones FILE, with the zones as GeoJSON polygons or a table of points."
            .formatted(table.header().get(column)));
  }

  private static String key(InputTable table, int column) {
    return TextTable.key(table.header().get(column));
  }
}
