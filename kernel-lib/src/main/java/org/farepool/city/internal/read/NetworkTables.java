package org.farepool.city.internal.read;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.farepool.InputException;
import org.farepool.city.Coordinates;
import org.farepool.internal.TextFiles;
import org.farepool.internal.TextTable;

/** Reads tables of nodes and edges: a city folder's, FleetPy's, or a data frame's. */
final class NetworkTables {
  private static final List<String> ENDS = List.of("from_lon", "from_lat", "to_lon", "to_lat");

  private NetworkTables() {}

  static void readNodes(Path file, RawNetwork network, Reading reading) {
    var columns = new Columns("node-columns", ColumnNames.nodes(), reading.settings());
    try (TextTable table = reading.table(file, columns.header(NetworkTables::hasNodes))) {
      Map<String, Integer> places = columns.find(table);
      if (!hasNodes(places)) {
        throw columns.lacking(table, "a node's id and coordinates", "id=1,lon=2,lat=3");
      }
      boolean wantsXy =
          reading.settings().coordinates == Coordinates.METRES || columns.isMapped("x");
      boolean degrees = has(places, "lon", "lat") && !(wantsXy && has(places, "x", "y"));
      if (degrees) {
        network.declare(Coordinates.DEGREES);
      }
      (degrees ? List.of("x", "y") : List.of("lon", "lat")).forEach(places::remove);
      int id = places.getOrDefault("id", -1);
      int x = places.getOrDefault(degrees ? "lon" : "x", -1);
      int y = places.getOrDefault(degrees ? "lat" : "y", -1);
      int stopOnly = places.getOrDefault("stop_only", -1);
      int stops = 0;
      Function<String, InputException> error = table::error;
      while (table.next()) {
        network.node(table.text(id), table.number(x), table.number(y), error);
        stops += table.text(stopOnly).equalsIgnoreCase("true") ? 1 : 0;
      }
      Columns.describe(Reading.name(file), table, places, reading.findings());
      if (stops > 0) {
        reading
            .findings()
            .note(
                "%s nodes are marked stop-only, but routes may pass through them."
                    .formatted(stops));
      }
    }
    reading.findings().input("nodes", file);
  }

  /** Reads edges; if {@code alone}, each must carry the coordinates of its ends. */
  static void readEdges(Path file, boolean alone, RawNetwork network, Reading reading) {
    var columns = new Columns("edge-columns", ColumnNames.edges(), reading.settings());
    try (TextTable table =
        reading.table(file, columns.header(places -> has(places, "from", "to")))) {
      Map<String, Integer> places = columns.find(table);
      if (alone && !(has(places, "from", "to") && places.keySet().containsAll(ENDS))) {
        throw new InputException(
            file
                + " is not a network that farepool knows. Give OSMnx GraphML, OpenStreetMap XML or PBF, MATSim XML, or a folder with nodes.csv and edges.csv. For a table of nodes, add --edges FILE; for edges that carry their coordinates, --edge-columns with from, to, from_lon, from_lat, to_lon and to_lat.");
      }
      if (!has(places, "from", "to")) {
        throw columns.lacking(table, "an edge's two nodes", "from=1,to=2,length_m=3");
      }
      if (!alone) {
        ENDS.forEach(places::remove);
      }
      boolean km =
          has(places, "length_km") && (columns.isMapped("length_km") || !has(places, "length_m"));
      places.remove(km ? "length_m" : "length_km");
      readEdgeRows(table, places, network, reading.findings());
      Columns.describe(Reading.name(file), table, places, reading.findings());
    }
    reading.findings().input("edges", file);
  }

  private static void readEdgeRows(
      TextTable table, Map<String, Integer> places, RawNetwork network, Findings findings) {
    int from = places.getOrDefault("from", -1);
    int to = places.getOrDefault("to", -1);
    int length = places.getOrDefault("length_m", places.getOrDefault("length_km", -1));
    double unitM = has(places, "length_km") ? 1000 : 1;
    int oneWay = places.getOrDefault("oneway", -1);
    int[] ends = ENDS.stream().mapToInt(role -> places.getOrDefault(role, -1)).toArray();
    Function<String, InputException> error = table::error;
    while (table.next()) {
      if (ends[0] >= 0) {
        network.node(table.text(from), table.number(ends[0]), table.number(ends[1]), error);
        network.node(table.text(to), table.number(ends[2]), table.number(ends[3]), error);
      }
      if (table.width() <= length) {
        throw table.error("the row ends before its length. Is the file truncated?");
      }
      double lengthM = table.text(length).isEmpty() ? Double.NaN : unitM * table.number(length);
      network.edge(table.text(from), table.text(to), lengthM, isTwoWay(table, oneWay), error);
    }
    if (oneWay >= 0) {
      findings.note("Edges that are not marked one-way run in both directions.");
    }
    if (length < 0 && table.header().size() > places.size() && table.isRecognised()) {
      findings.note(
          "The edges have no column of lengths by a usual name; --edge-columns length_m=NAME names one.");
    }
  }

  private static boolean isTwoWay(TextTable table, int oneWay) {
    return switch (table.text(oneWay).toLowerCase(Locale.ROOT)) {
      case "true", "yes", "1", "t", "y" -> false;
      case "false", "no", "0", "f", "n" -> true;
      case "" -> oneWay >= 0;
      default ->
          throw table.error(
              "%s is %s. Give true or false."
                  .formatted(table.columnName(oneWay), TextFiles.quote(table.text(oneWay))));
    };
  }

  private static boolean hasNodes(Map<String, Integer> places) {
    return has(places, "id", "lon", "lat") || has(places, "id", "x", "y");
  }

  private static boolean has(Map<String, Integer> places, String... roles) {
    return places.keySet().containsAll(List.of(roles));
  }
}
