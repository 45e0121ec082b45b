package org.farepool.city.internal.read;

import static org.farepool.internal.TextFiles.quote;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.farepool.InputException;
import org.farepool.city.Coordinates;
import org.farepool.city.ReadReport.Place;
import org.farepool.city.Request;
import org.farepool.city.Roads;
import org.farepool.internal.TextTable;
import org.jspecify.annotations.Nullable;

/** Streams a table of requests onto the roads. Every row is either kept or counted. */
final class RequestTable {
  private static final List<String> BY_PLACE =
      List.of("origin_lon", "origin_lat", "destination_lon", "destination_lat");
  private static final List<String> BY_NODE = List.of("origin", "destination");

  private final Path file;

  private final Roads roads;
  private final Reading reading;
  private final Findings findings;
  private final Columns columns;
  private final Selection selection;
  private final Snapper snapper;

  RequestTable(Path file, Roads roads, Reading reading) {
    this.file = file;

    this.roads = roads;
    this.reading = reading;
    findings = reading.findings();
    columns = new Columns("columns", ColumnNames.requests(), reading.settings());
    selection = new Selection(file.toString(), reading.settings(), findings);
    snapper = new Snapper(file.toString(), roads, reading.settings(), findings);
  }

  List<Request> read() {
    Times times;
    try (TextTable table = reading.quietly().table(file, columns.header(RequestTable::isEnough))) {
      Map<String, Integer> places = places(table);
      times =
          new Times(
              reading.settings(),
              findings,
              places.getOrDefault("time", -1),
              places.getOrDefault("date", -1));
      times.survey(table);
    }
    long rows;
    var columnsInUse = new ArrayList<String>();
    try (TextTable table = reading.table(file, columns.header(RequestTable::isEnough))) {
      Map<String, Integer> places = places(table);
      places.forEach((role, place) -> columnsInUse.add(role + "=" + table.columnName(place)));
      rows = readRows(table, places, times);
      Columns.describe(Reading.name(file), table, places, findings);
      if (!places.containsKey("id")) {
        findings.note("The requests have no ids, and are numbered by row.");
      }
    }
    snapper.review(!selection.isEmpty());
    if (selection.isEmpty() && rows > findings.count(Reason.SAME_NODE)) {
      throw nothingKept(rows, columnsInUse);
    }
    if (rows == 0) {
      findings.warn(Reading.name(file) + " has a header and no requests. Is it truncated?");
    }
    if (reading.settings().gcj02) {
      findings.note("The requests' coordinates were converted from GCJ-02 to WGS84.");
    }
    List<Request> requests = selection.finish();
    long unwanted =
        findings.count(Reason.WINDOW) + findings.count(Reason.DATE) + findings.count(Reason.SAMPLE);
    long faulty = rows - unwanted - requests.size();
    if (10 * faulty > rows - unwanted) {
      findings.warn(
          "%s of %s requests could not be used. Look at the reasons and the map."
              .formatted(faulty, rows - unwanted));
    }
    findings.input("requests", file);
    return requests;
  }

  private long readRows(TextTable table, Map<String, Integer> places, Times times) {
    int idColumn = places.getOrDefault("id", -1);
    List<String> roles = places.containsKey("origin") ? BY_NODE : BY_PLACE;
    int[] ends = roles.stream().mapToInt(role -> places.getOrDefault(role, -1)).toArray();
    int lastColumn = places.values().stream().mapToInt(Integer::intValue).max().orElseThrow();
    Supplier<String> example = () -> "line " + table.line() + ": " + quote(table.rowText());
    long rows = 0;
    while (table.nextOfAnyWidth()) {
      rows++;
      Reason reason = Reason.WIDTH;
      if (!table.isTooWide() && table.width() > lastColumn) {
        String id = idColumn < 0 ? Long.toString(rows) : table.text(idColumn);
        reason = readRow(table, id.isEmpty() ? "row-" + rows : id, times.read(table), ends);
      }
      if (reason != null) {
        findings.drop(reason, example);
      }
    }
    return rows;
  }

  private @Nullable Reason readRow(TextTable table, String id, @Nullable Moment time, int[] ends) {
    if (time == null) {
      return Reason.TIME;
    }
    Reason unwanted = selection.rejects(id, time);
    if (unwanted != null) {
      return unwanted;
    }
    int[] nodes = new int[2];
    Reason fault = ends.length == 2 ? byNode(table, ends, nodes) : byPlace(table, ends, nodes);
    if (fault != null) {
      return fault;
    }
    if (nodes[0] == Snapper.TOO_FAR || nodes[1] == Snapper.TOO_FAR) {
      return Reason.FAR;
    }
    if (nodes[0] == nodes[1]) {
      return Reason.SAME_NODE;
    }
    selection.add(id, time, nodes[0], nodes[1]);
    return null;
  }

  private @Nullable Reason byPlace(TextTable table, int[] ends, int[] nodes) {
    for (int end = 0; end < 2; end++) {
      double x = table.numberOrNaN(ends[2 * end]);
      double y = table.numberOrNaN(ends[2 * end + 1]);
      if (Double.isNaN(x) || Double.isNaN(y)) {
        return Reason.COORDINATES;
      }
      nodes[end] = snapper.snapWritten(x, y);
      if (nodes[end] == Snapper.TOO_FAR && (x == 0 || y == 0)) {
        return Reason.ZERO;
      }
    }
    return null;
  }

  /** A node that was cut off from the roads stands for its place, which may still be near them. */
  private @Nullable Reason byNode(TextTable table, int[] ends, int[] nodes) {
    for (int end = 0; end < 2; end++) {
      String id = table.text(ends[end]);
      if (roads.node(id).isEmpty() && !findings.cutNodes.containsKey(id)) {
        id = RawNetwork.otherSpelling(id);
      }
      OptionalInt kept = roads.node(id);
      Place cutOff = findings.cutNodes.get(id);
      if (kept.isPresent()) {
        nodes[end] = kept.getAsInt();
      } else if (cutOff != null) {
        nodes[end] = snapper.snap(cutOff);
      } else {
        return Reason.NODE;
      }
    }
    return null;
  }

  /** The columns in use. Where a file has both, coordinates come before node ids. */
  private Map<String, Integer> places(TextTable table) {
    Map<String, Integer> places = columns.find(table);
    if (!isEnough(places)) {
      throw lacking(table, places);
    }
    boolean hasPlaces = places.keySet().containsAll(BY_PLACE);
    boolean onlyNodesFit =
        hasPlaces
            && roads.coordinates() == Coordinates.METRES
            && !columns.isMapped("origin_lon")
            && !TextTable.key(table.columnName(places.getOrDefault("origin_lon", -1)))
                .contains("x");
    boolean byNode =
        places.keySet().containsAll(BY_NODE)
            && (!hasPlaces || columns.isMapped("origin") || onlyNodesFit);
    (byNode ? BY_PLACE : BY_NODE).forEach(places::remove);
    return places;
  }

  private static boolean isEnough(Map<String, Integer> places) {
    return places.containsKey("time")
        && (places.keySet().containsAll(BY_PLACE) || places.keySet().containsAll(BY_NODE));
  }

  private InputException lacking(TextTable table, Map<String, Integer> places) {
    List<String> keys = table.header().stream().map(TextTable::key).toList();
    if (table.header().get(0).matches("(?s)[<{\\[].*")) {
      return new InputException(file + " is XML or JSON. Give the requests as a CSV table.");
    }
    boolean anyDegrees = keys.stream().anyMatch(key -> key.matches(".*(lat|latitude)"));
    for (int column = 0; column < keys.size() && !anyDegrees; column++) {
      if (keys.get(column).matches(".*(locationid|(?<!time)zone|zoneid|taz|communityarea|tract)")) {
        return table.error(
            "the trips have zone ids (%s) and no coordinates. Add a longitude and latitude for each end, such as a point in its zone. NYC TLC files have coordinates up to June 2016."
                .formatted(table.header().get(column)));
      }
    }
    List<String> missing =
        places.keySet().containsAll(BY_NODE)
            ? List.of("time")
            : Stream.concat(Stream.of("time"), BY_PLACE.stream())
                .filter(role -> !places.containsKey(role))
                .toList();
    boolean didi = keys.size() >= 7 && table.header().get(2).matches("\\d{10}");
    return columns.lacking(
        table,
        String.join(", ", missing),
        didi
            ? "id,time,-,origin_lon,origin_lat,destination_lon,destination_lat for a DiDi order file"
            : missing.stream().map(role -> role + "=COLUMN").collect(Collectors.joining(",")));
  }

  private InputException nothingKept(long rows, List<String> columnsInUse) {

    var reasons = new StringBuilder();
    findings
        .examples()
        .forEach(
            (reason, examples) ->
                reasons.append(
                    "%s: %s, as in %s. "
                        .formatted(reason, findings.dropped().get(reason), examples.get(0))));
    String remedy;
    if (findings.count(Reason.NODE) > 0) {
      remedy =
          "The network's ids look like %s. Are these zone ids, or another network's?"
              .formatted(quote(roads.nodeId(0)));
    } else if (findings.count(Reason.WINDOW) + findings.count(Reason.DATE) > 0) {
      remedy = selection.timesSeen() + "Check --window, --date and --time-zone.";
    } else {
      remedy = "Check the rows, and these columns (--columns): " + columnsInUse + ".";
    }
    return new InputException(
        "None of the %s requests in %s can be used; %s%s".formatted(rows, file, reasons, remedy));
  }
}
