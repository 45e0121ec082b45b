package org.farepool.readers.internal.network;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.farepool.InputException;
import org.farepool.city.Coordinates;
import org.farepool.internal.TextFiles;
import org.farepool.internal.table.InputTable;
import org.farepool.readers.internal.common.ColumnNames;
import org.farepool.readers.internal.common.ColumnRoles;
import org.farepool.readers.internal.common.ColumnValues;
import org.farepool.readers.internal.common.Ids;
import org.farepool.readers.internal.common.Reading;

/** Reads a table of nodes. */
final class NodeTable {
  private static final List<String> LON_LAT = List.of("lon", "lat");
  private static final List<String> X_Y = List.of("x", "y");

  private NodeTable() {}

  static void read(Path file, RawNetwork network, Reading reading) {
    var columns = new ColumnRoles("node-columns", ColumnNames.nodes(), reading.settings());
    try (InputTable table =
        TntpTable.isNamed(file)
            ? TntpTable.ofNodes(file, reading)
            : reading.table(file, columns.header(NodeTable::isEnough))) {
      columns.assign(table);
      if (!isEnough(columns.places)) {
        throw columns.lacking(table, "a node's id and coordinates", "id=1,lon=2,lat=3");
      }
      boolean wantsXy =
          reading.settings().coordinates == Coordinates.METRES || columns.isMapped("x");
      boolean degrees = columns.has(LON_LAT) && !(wantsXy && columns.has(X_Y));
      if (degrees) {
        network.declare(Coordinates.DEGREES);
      }
      if (columns.has(LON_LAT) && columns.has(X_Y) && !columns.isMapped("x")) {
        reading.findings().sawBothCoordinates();
      }
      (degrees ? X_Y : LON_LAT).forEach(columns.places::remove);
      var needed = new HashMap<>(columns.places);
      needed.remove("zone");
      columns.refuseRepeats(table, needed);
      int id = columns.place("id");
      int x = columns.place(degrees ? "lon" : "x");
      int y = columns.place(degrees ? "lat" : "y");
      int stopOnly = columns.place("stop_only");
      int zone = columns.place("zone");
      // In a column of types, 1 is just one of the types.
      boolean typed = stopOnly >= 0 && columns.key(stopOnly).contains("type");
      Pattern marked =
          Pattern.compile(typed ? "(?i).*centroid.*" : "(?i).*centroid.*|true|yes|t|y|1(\\.0)?");
      Function<String, InputException> error = table::error;
      var ownZones = new ArrayList<String>();
      int unzoned = 0;
      int others = 0;
      while (table.next()) {
        String zoneId = Ids.asNumber(ColumnValues.present(table.text(zone)));
        if (List.of("", "0", "-1").contains(zoneId)) {
          unzoned++;
        } else if (zoneId.equals(Ids.asNumber(table.text(id)))) {
          ownZones.add(table.text(id));
        } else {
          others++;
        }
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
        columns.places.remove("stop_only");
      }
      // GMNS Plus marks its centroids only in this way.
      if (!ownZones.isEmpty()
          && unzoned > 1
          && others == 0
          && network.stopOnly.isEmpty()
          && !columns.isSettled("stop_only")) {
        network.stopOnly.addAll(ownZones);
        reading.note(
            "%s: %s nodes, such as %s, have their own id as their zone, and the others have none. They are taken as centroids; if they are junctions, give %s."
                .formatted(
                    Reading.name(file),
                    ownZones.size(),
                    TextFiles.quote(ownZones.get(0)),
                    columns.flag("stop_only", -1)));
      }
      String unit = reading.settings().coordinates == Coordinates.METRES ? "projected" : "degrees";
      columns.describe(
          Reading.name(file), table, Map.of("lon", unit, "lat", unit), reading.findings());
    }
    reading.input("nodes", file);
  }

  private static boolean isEnough(Map<String, Integer> found) {
    Set<String> roles = found.keySet();
    return roles.contains("id") && (roles.containsAll(LON_LAT) || roles.containsAll(X_Y));
  }
}
