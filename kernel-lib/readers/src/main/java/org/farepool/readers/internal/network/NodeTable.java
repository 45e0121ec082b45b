package org.farepool.readers.internal.network;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.farepool.InputException;
import org.farepool.city.Coordinates;
import org.farepool.internal.Names;
import org.farepool.internal.table.InputTable;
import org.farepool.readers.internal.common.ColumnNames;
import org.farepool.readers.internal.common.ColumnRoles;
import org.farepool.readers.internal.common.ColumnValues;
import org.farepool.readers.internal.common.Reading;

/** Reads a table of nodes. */
final class NodeTable {
  private NodeTable() {}

  static void read(Path file, RawNetwork network, Reading reading) {
    var columns = new ColumnRoles("node-columns", ColumnNames.nodes(), reading.settings());
    try (InputTable table =
        TntpTable.isNamed(file)
            ? TntpTable.ofNodes(file, reading)
            : reading.table(file, columns.header(NodeTable::isEnough))) {
      Map<String, Integer> places = columns.find(table);
      if (!isEnough(places)) {
        throw columns.lacking(table, "a node's id and coordinates", "id=1,lon=2,lat=3");
      }
      boolean wantsXy =
          reading.settings().coordinates == Coordinates.METRES || columns.isMapped("x");
      boolean degrees = has(places, "lon", "lat") && !(wantsXy && has(places, "x", "y"));
      if (degrees) {
        network.declare(Coordinates.DEGREES);
      }
      if (has(places, "lon", "lat", "x", "y") && !columns.isMapped("x")) {
        reading.findings().sawBothCoordinates();
      }
      (degrees ? List.of("x", "y") : List.of("lon", "lat")).forEach(places::remove);
      var needed = new HashMap<>(places);
      needed.remove("zone");
      columns.refuseRepeats(table, needed);
      int id = places.getOrDefault("id", -1);
      int x = places.getOrDefault(degrees ? "lon" : "x", -1);
      int y = places.getOrDefault(degrees ? "lat" : "y", -1);
      int stopOnly = places.getOrDefault("stop_only", -1);
      int zone = places.getOrDefault("zone", -1);
      // In a column of types, 1 is just one of the types.
      boolean typed = stopOnly >= 0 && Names.key(table.header().get(stopOnly)).contains("type");
      Pattern marked =
          Pattern.compile(typed ? "(?i).*centroid.*" : "(?i).*centroid.*|true|yes|t|y|1(\\.0)?");
      Function<String, InputException> error = table::error;
      while (table.next()) {
        network.node(table.text(id), table.number(x), table.number(y), error);
        columns.values.see(table);
        if (stopOnly >= 0 && marked.matcher(table.text(stopOnly)).matches()) {
          network.stopOnly.add(table.text(id));
        }
        if (!ColumnValues.present(table.text(zone)).isEmpty()) {
          network.zoned.add(table.text(id));
          reading.findings().sawZonedNodes(file);
        }
      }
      if (typed && network.stopOnly.isEmpty()) {
        places.remove("stop_only");
      }
      String unit = reading.settings().coordinates == Coordinates.METRES ? "projected" : "degrees";
      columns.describe(
          Reading.name(file), table, places, Map.of("lon", unit, "lat", unit), reading.findings());
    }
    reading.input("nodes", file);
  }

  private static boolean isEnough(Map<String, Integer> places) {
    return has(places, "id", "lon", "lat") || has(places, "id", "x", "y");
  }

  private static boolean has(Map<String, Integer> places, String... roles) {
    return places.keySet().containsAll(List.of(roles));
  }
}
