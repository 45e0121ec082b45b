package org.farepool.readers.internal.request;

import static org.farepool.readers.internal.request.TripEnds.BY_NODE;
import static org.farepool.readers.internal.request.TripEnds.BY_PLACE;
import static org.farepool.readers.internal.request.TripEnds.BY_ZONE;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.farepool.InputException;
import org.farepool.city.Coordinates;
import org.farepool.internal.Numbers;
import org.farepool.internal.table.InputTable;
import org.farepool.readers.internal.common.ColumnNames;
import org.farepool.readers.internal.common.ColumnRoles;
import org.farepool.readers.internal.common.ColumnValues;
import org.farepool.readers.internal.common.Reading;
import org.farepool.readers.internal.zone.Shape;
import org.jspecify.annotations.Nullable;

/** Chooses the columns of a table of requests, and names those left unused that may matter. */
final class RequestColumns {
  private static final int SAMPLE_ROWS = 50;
  private static final int VALUE_ROWS = 1000;
  private static final int ID_ROWS = 200_000;
  private static final List<String> VAGUE_TIMES = List.of("time", "times", "timestamp", "时间");
  private static final Pattern CLOCK = Pattern.compile(".*\\d:\\d\\d.*");
  private static final Pattern LIKE_A_RATE =
      Pattern.compile(
          "q|lambda|(flow|demand|arrival|trip)?rate|(veh|trip|flow|req).*per(s|sec|second|min|minute|h|hr|hour)|veh[sh]|vph");
  private static final Pattern NUMBER = Pattern.compile("[\\d.,]+([eE][-+]?\\d+)?");
  private static final Pattern LIKE_A_TRACK = Pattern.compile("(?s)\\[\\s*[\\[(\\]].*");
  private static final Pattern LIKE_A_ZONE =
      Pattern.compile(".*(locationid|(?<!time)zone|zoneid|taz|communityarea|tract)");

  private final Path file;
  private final Coordinates coordinates;
  private final Reading reading;
  final ColumnRoles roles;
  private @Nullable GridLayout grid;
  private boolean hasZones;
  private final List<String> warnings = new ArrayList<>();

  /** Looks at the first rows. */
  RequestColumns(Path file, Coordinates coordinates, Reading reading) {
    this.file = file;
    this.coordinates = coordinates;
    this.reading = reading;
    roles = new ColumnRoles("columns", ColumnNames.requests(), reading.settings());
    hasZones = !reading.settings().text("zones").isEmpty();
    try (InputTable table = open(reading.quietly())) {
      roles.assign(table);
      grid =
          isEnough(roles.places) || table instanceof OdMatrix
              ? null
              : GridLayout.of(table, Reading.start(file));
    }
    try (InputTable table = open(reading.quietly())) {
      roles.assign(table);
      for (int row = 0; row < VALUE_ROWS && table.nextOfAnyWidth(); row++) {
        roles.values.see(table);
      }
    }
    try (InputTable table = open(reading.quietly())) {
      if (!isEnough(roles.places)) {
        throw lacking(table);
      }
      Integer volume = roles.places.remove("volume");
      if (volume != null && (isMatrix() || roles.isMapped("volume") || isFlow(volume))) {
        roles.places.putIfAbsent("count", volume);
      }
      hasZones |=
          reading.findings().zonedNodes() != null && !roles.has(BY_PLACE) && !roles.has(BY_NODE);
      List<String> ends = chooseEnds(table);
      Stream.of(BY_PLACE, BY_NODE, BY_ZONE)
          .filter(other -> !other.equals(ends))
          .flatMap(List::stream)
          .forEach(roles.places::remove);
      roles.refuseRepeats(table, roles.places);
      if (reading.settings().parties && roles.place("passengers") < 0) {
        throw roles.lacking(table, "the passengers that parties need", "passengers=COLUMN");
      }
      rate(table).ifPresent(warnings::add);
      if (isMatrix()) {
        doubtMatrix(table);
      } else {
        doubtVagueTime(table);
      }
    }
  }

  /** Opens the table before its first row. */
  InputTable open(Reading how) {
    boolean byZone = hasZones || reading.findings().zonedNodes() != null;
    InputTable table = TextMatrix.open(file, byZone, how);
    table = table == null ? how.table(file, roles.header(this::isEnough)) : table;
    table = grid == null ? table : new GridMatrix(table, grid, byZone);
    try {
      roles.find(table);
    } catch (RuntimeException e) {
      table.close();
      throw e;
    }
    return table;
  }

  boolean isByZone() {
    return hasZones && roles.place("origin_lon") < 0;
  }

  /** Whether the table counts trips and has no times. */
  boolean isMatrix() {
    return roles.place("time") < 0;
  }

  /** The ids in the first rows of all columns that may hold the trips' zones. */
  Set<String> zoneIds() {
    var ids = new HashSet<String>();
    try (InputTable table = open(reading.quietly())) {
      var ends = new ArrayList<Integer>();
      for (String role : roles.has(BY_ZONE) ? BY_ZONE : BY_NODE) {
        ends.add(roles.place(role));
        ends.addAll(roles.has(BY_ZONE) ? roles.rivals(role) : List.of());
      }
      for (int row = 0; row < ID_ROWS && table.nextOfAnyWidth(); row++) {
        ends.forEach(column -> ids.add(table.text(column)));
      }
    }
    ids.removeIf(id -> ColumnValues.present(id).isEmpty());
    return ids;
  }

  /** Of several kinds of zone that the trips name, takes the kind that the zones' file has. */
  void fitZones(Predicate<String> isZone) {
    for (String role : BY_ZONE) {
      for (int rival : roles.rivals(role)) {
        if (roles.place(role) >= 0
            && roles.values.of(roles.place(role)).stream().noneMatch(isZone)
            && roles.values.of(rival).stream().anyMatch(isZone)) {
          roles.settle(role);
          roles.places.put(role, rival);
        }
      }
    }
  }

  void describe(InputTable table, Times times) {
    if (times.isDated() || reading.settings().fold || isMatrix()) {
      roles.doWithout("date");
    }
    var units = new HashMap<>(Map.of("time", times.unit()));
    String projected = reading.findings().coordinateScale() == 1 ? "metres" : "feet";
    BY_PLACE.forEach(
        role -> units.put(role, coordinates == Coordinates.DEGREES ? "degrees" : projected));
    BY_NODE.forEach(role -> units.put(role, isByZone() ? "zone ids" : "node ids"));
    roles.describe(Reading.name(file), table, units, reading.findings());
    warnings.forEach(reading::warn);
    if (roles.place("id") < 0 && !isMatrix()) {
      reading.note("The requests have no ids, and are numbered by row.");
    }
  }

  /** The columns in use and any doubt about them, for a refusal. */
  String summary(InputTable table) {
    return roles.places.entrySet().stream()
            .map(place -> place.getKey() + "=" + table.columnName(place.getValue()))
            .collect(Collectors.joining(", ", "The columns are ", ". "))
        + String.join(" ", roles.doubts());
  }

  private boolean isEnough(Map<String, Integer> found) {
    Set<String> has = found.keySet();
    return (has.contains("time") || has.contains("count") || has.contains("volume"))
        && (has.containsAll(BY_PLACE) || has.containsAll(BY_NODE) || has.containsAll(BY_ZONE));
  }

  /** Zones come first if they are given, then coordinates, then node ids. */
  private List<String> chooseEnds(InputTable table) {
    if (hasZones) {
      if (roles.has(BY_ZONE) && !(roles.has(BY_NODE) && roles.isMapped("origin"))) {
        return BY_ZONE;
      }
      if (roles.has(BY_NODE)) {
        return BY_NODE;
      }
      warnings.add("The requests have coordinates and no zone ids, so the zones are not used.");
    }
    if (!roles.has(BY_PLACE) && !roles.has(BY_NODE)) {
      throw needsZones(table, roles.place("origin_zone"));
    }
    boolean onlyNodesFit =
        roles.has(BY_PLACE)
            && coordinates == Coordinates.METRES
            && !roles.isMapped("origin_lon")
            && !roles.key(roles.place("origin_lon")).contains("x");
    return roles.has(BY_NODE) && (!roles.has(BY_PLACE) || roles.isMapped("origin") || onlyNodesFit)
        ? BY_NODE
        : BY_PLACE;
  }

  /** Beside a time, a volume or a demand could be a load or a party, but for its fractions. */
  private boolean isFlow(int column) {
    return !roles.isSettled("count")
        && roles.key(column).matches("volume|demand|.*flows?|totaltrips")
        && roles.values.of(column).stream()
            .anyMatch(value -> value.matches("\\d*[.,]\\d*[1-9]\\d*"));
  }

  /** What to say of a column that gives trips for each unit of time, if no other counts them. */
  private Optional<String> rate(InputTable table) {
    return (roles.place("count") < 0 ? roles.unused() : IntStream.of(roles.place("count")))
        .filter(column -> LIKE_A_RATE.matcher(roles.key(column)).matches())
        .filter(
            column ->
                roles.values.all(column, NUMBER)
                    && !(roles.place("count") < 0 && roles.isSettled("count")))
        .mapToObj(
            column ->
                "%s looks like a rate, such as trips a second, and rates are not read. Multiply it by the length of its period, and name that column trips."
                    .formatted(table.columnName(column)))
        .findFirst();
  }

  /** What to say of unused columns that count the trips of periods, or add up to the count. */
  private Optional<String> periodColumns(InputTable table) {
    int[] numeric = roles.unused().filter(column -> roles.values.all(column, NUMBER)).toArray();
    int[] parts =
        IntStream.of(numeric)
            .filter(column -> Periods.NAME.matcher(table.header().get(column)).matches())
            .toArray();
    boolean addUp = parts.length == 0 && numeric.length > 1 && roles.place("count") >= 0;
    for (int row = 0; addUp && row < SAMPLE_ROWS && table.nextOfAnyWidth(); row++) {
      double sum = IntStream.of(numeric).mapToDouble(c -> Numbers.parse(table.text(c))).sum();
      addUp = Math.abs(sum - Numbers.parse(table.text(roles.place("count")))) <= 0.01 * sum;
    }
    parts = addUp ? numeric : parts;
    return parts.length == 0 || roles.isMapped("count")
        ? Optional.empty()
        : Optional.of(
            "%s seem to count the trips of periods or other parts. To draw one over the window, give a flag such as %s."
                .formatted(
                    IntStream.of(parts)
                        .mapToObj(table::columnName)
                        .collect(Collectors.joining(", ")),
                    roles.flag("count", parts[0])));
  }

  private void doubtMatrix(InputTable table) {
    List.of("id", "date", "earliest").forEach(roles.places::remove);
    roles.doWithout("earliest");
    boolean mayBeZones =
        grid != null
            || (roles.has(BY_NODE)
                && reading.findings().zonedNodes() != null
                && !roles.isMapped("origin")
                && !roles.key(roles.place("origin")).contains("node"));
    if (mayBeZones && !hasZones) {
      warnings.add(
          "The origins and destinations are taken as the ids of nodes. If they are zones, give --zones FILE.");
    }
    if (roles.unused().anyMatch(column -> Periods.holdsHours(roles, column))) {
      roles.doWithout("time");
    }
    for (int column : roles.unused().toArray()) {
      if ("time".equals(roles.likelyRole(column))) {
        throw table.error(roles.question("time", table, column));
      }
    }
    String whole =
        "All trips of %s are drawn, though ".formatted(table.columnName(roles.place("count")));
    periodColumns(table).ifPresent(advice -> warnings.add(whole + advice));
  }

  /**
   * A column called just "time" is often a duration. It gives way to another usual name whose times
   * are plainly those of a clock, and any other such column is named.
   */
  private void doubtVagueTime(InputTable table) {
    int time = roles.place("time");
    if (roles.isMapped("time") || !VAGUE_TIMES.contains(roles.key(time))) {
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
    for (int rival : roles.rivals("time")) {
      if (2 * clocks[rival] > rows) {
        roles.places.put("time", rival);
        return;
      }
    }
    for (int column = 0; column < clocks.length; column++) {
      if (2 * clocks[column] > rows && !roles.places.containsValue(column)) {
        warnings.add(
            "%s is taken as the time of the request, though it may be a duration and %s holds times. Settle it with %s or %s."
                .formatted(
                    table.columnName(time),
                    table.columnName(column),
                    roles.flag("time", column),
                    roles.flag("time", time)));
        return;
      }
    }
  }

  /** Whether a cell is a date with a time of day, or a Unix time in a column named as a time. */
  private boolean isDated(InputTable table, int column) {
    String text = table.text(column);
    return text.length() < 80
        && ((Dates.find(text) != null && CLOCK.matcher(text).matches())
            || (text.matches("1\\d{9}(\\d{3})*(\\.\\d+)?") && roles.key(column).contains("time")));
  }

  private InputException lacking(InputTable table) {
    List<String> header = table.header();
    if (header.get(0).matches("(?s)[<{\\[].*")) {
      return new InputException(file + " is XML or JSON. Give the requests as a CSV table.");
    }
    List<Integer> shapes =
        IntStream.range(0, header.size())
            .filter(
                column ->
                    roles.values.all(column, Shape.CELL) || roles.values.all(column, LIKE_A_TRACK))
            .boxed()
            .toList();
    boolean hasEnds = roles.has(BY_PLACE) || roles.has(BY_NODE) || roles.has(BY_ZONE);
    if (!shapes.isEmpty() && !hasEnds) {
      return inOneCell(table, shapes);
    }
    Optional<String> uncounted = rate(table).or(() -> periodColumns(table));
    if (uncounted.isPresent() && hasEnds) {
      return table.error("found no column for time or count. " + uncounted.get());
    }
    boolean anyDegrees = table.keys().stream().anyMatch(key -> key.matches(".*(lat|latitude)"));
    boolean mayNeedZones = !anyDegrees && !hasZones && !roles.has(BY_NODE) && !roles.has(BY_ZONE);
    for (int column = 0; mayNeedZones && column < header.size(); column++) {
      if (LIKE_A_ZONE.matcher(roles.key(column)).matches()) {
        return needsZones(table, column);
      }
    }
    List<String> ends =
        roles.has(BY_NODE) ? BY_NODE : hasZones || roles.has(BY_ZONE) ? BY_ZONE : BY_PLACE;
    List<String> missing =
        Stream.concat(Stream.of("time"), ends.stream())
            .filter(role -> !roles.places.containsKey(role))
            .toList();
    boolean didi = header.size() >= 7 && header.get(2).matches("\\d{10}");
    return roles.lacking(
        table,
        String.join(", ", missing),
        didi
            ? "id,time,-,origin_lon,origin_lat,destination_lon,destination_lat for a DiDi order file"
            : missing.stream().map(role -> role + "=COLUMN").collect(Collectors.joining(","))
                + (missing.contains("time")
                    ? ". An origin-destination table needs count in place of time, or the zones' ids as its first row and column"
                    : ""));
  }

  private InputException inOneCell(InputTable table, List<Integer> shapes) {
    String name = table.header().get(shapes.get(0));
    String cell = roles.values.of(shapes.get(0)).get(0);
    if (shapes.size() > 1 && Shape.point(cell) != null) {
      String other = table.header().get(shapes.get(1));
      return table.error(
          "%s and %s hold points as geometry. If they are the ends of the trips, give %s,destination=%s."
              .formatted(
                  name, other, roles.flag("origin", shapes.get(0)), ColumnRoles.shellSafe(other)));
    }
    String points =
        cell.startsWith("[")
            ? "json.loads(cell)"
            : "shapely.get_coordinates(shapely.from_%s(cell))"
                .formatted(cell.startsWith("0") ? "wkb" : "wkt");
    return table.error(
        "%s holds each trip's geometry, a polyline, in one cell. Give its ends as columns, in pandas with: d[['o_lon', 'o_lat', 'd_lon', 'd_lat']] = [[*p[0], *p[-1]] if len(p := %s) else [None] * 4 for cell in d['%1$s']]"
            .formatted(name, points));
  }

  private static InputException needsZones(InputTable table, int column) {
    return table.error(
        "the trips have zone ids (%s) and no coordinates. Give --zones FILE, with the zones as GeoJSON, a shapefile or a table."
            .formatted(table.header().get(column)));
  }
}
