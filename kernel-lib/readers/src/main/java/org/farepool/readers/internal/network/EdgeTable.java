package org.farepool.readers.internal.network;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.farepool.InputException;
import org.farepool.internal.Names;
import org.farepool.internal.table.InputTable;
import org.farepool.readers.internal.common.ColumnNames;
import org.farepool.readers.internal.common.ColumnRoles;
import org.farepool.readers.internal.common.ColumnValues;
import org.farepool.readers.internal.common.Reading;
import org.farepool.readers.internal.common.Unit;
import org.jspecify.annotations.Nullable;

/** Reads a table of edges: a city folder's, GMNS, TNTP, FleetPy's, or a data frame's. */
final class EdgeTable {
  private static final List<String> NODES = List.of("from", "to");
  private static final List<String> ENDS = List.of("from_lon", "from_lat", "to_lon", "to_lat");

  private final Path file;
  private final RawNetwork network;
  private final Reading reading;
  private final ColumnRoles columns;
  private final Map<String, String> unitOfRole = new HashMap<>();
  private double secondsPerTime = 1;
  private @Nullable Unit speedUnit;

  EdgeTable(Path file, RawNetwork network, Reading reading) {
    this.file = file;
    this.network = network;
    this.reading = reading;
    columns = new ColumnRoles("edge-columns", ColumnNames.edges(), reading.settings());
  }

  /** Reads the edges; if {@code alone}, each must carry the coordinates of its ends. */
  void read(boolean alone, StatedUnits stated) {
    OneWayCodes oneWay;
    try (InputTable table = open(reading.quietly())) {
      findPlaces(table, alone);
      oneWay = new OneWayCodes(table, columns.place("oneway"), columns.isMapped("oneway"), reading);
    }
    try (InputTable table = open(reading)) {
      findPlaces(table, alone);
      if (!oneWay.holdsCodes()) {
        columns.places.remove("oneway");
      }
      settleUnits(table, table instanceof TntpTable tntp ? tntp.units() : stated);
      List<String> doubts = columns.doubts();
      Function<String, InputException> error =
          problem -> table.error((problem + " " + String.join(" ", doubts)).strip());
      while (table.next()) {
        columns.values.see(table);
        readRow(table, oneWay, error);
      }
      if (columns.place("travel_time") >= 0 || columns.place("speed") >= 0) {
        List.of("travel_time", "speed").forEach(columns::doWithout);
      }
      if (columns.place("uses") >= 0) {
        columns.doWithout("road_class");
      }
      if (reading.settings().twoWay) {
        columns.doWithout("oneway");
      }
      columns.describe(Reading.name(file), table, unitOfRole, reading.findings());
      if (columns.place("length") < 0
          && table.header().size() > columns.places.size()
          && table.isRecognised()) {
        reading.note(
            "The edges have no column of lengths by a usual name; --edge-columns length=NAME names one.");
      }
      if (table instanceof TntpTable tntp) {
        tntp.review(network, reading.findings());
      }
    }
    reading.input("edges", file);
  }

  private InputTable open(Reading how) {
    return TntpTable.holdsLinks(file)
        ? TntpTable.ofLinks(file, how)
        : how.table(file, columns.header(found -> found.keySet().containsAll(NODES)));
  }

  private void findPlaces(InputTable table, boolean alone) {
    columns.assign(table);
    boolean hasNodes = columns.has(NODES);
    if (alone && !(hasNodes && columns.has(ENDS))) {
      throw new InputException(
          file
              + " is not a network that farepool knows. Give OSMnx GraphML, OpenStreetMap XML or PBF, MATSim XML, TNTP, or a folder with nodes.csv and edges.csv, or GMNS's node.csv and link.csv. For a table of nodes, add --edges FILE; for edges that carry their coordinates, --edge-columns with from, to, from_lon, from_lat, to_lon and to_lat.");
    }
    if (!hasNodes) {
      throw columns.lacking(table, "an edge's two nodes", "from=1,to=2,length=3");
    }
    if (!alone) {
      ENDS.forEach(columns.places::remove);
    }
    List<String> keys = table.keys();
    int uxsimSpeed = keys.contains("kappa") ? keys.indexOf("u") : -1;
    if (uxsimSpeed >= 0
        && !columns.places.containsValue(uxsimSpeed)
        && !columns.isSettled("speed")) {
      columns.places.putIfAbsent("speed", uxsimSpeed);
    }
    var needed = new HashMap<>(columns.places);
    needed.keySet().removeAll(List.of("travel_time", "speed", "road_class"));
    columns.refuseRepeats(table, needed);
  }

  private void settleUnits(InputTable table, StatedUnits stated) {
    boolean gmns = Names.key(table.columnName(columns.place("from"))).equals("fromnodeid");
    Unit length = unit(table, "length", Unit.Kind.LENGTH, stated.length());
    if (length != null) {
      network.lengthsIn(length, LengthScale.Claim.STATED);
      unitOfRole.put("length", length.toString());
    } else {
      network.lengthsIn(Unit.METRES, gmns ? LengthScale.Claim.OPEN : stated.claim());
    }
    speedUnit = unit(table, "speed", Unit.Kind.SPEED, stated.speed());
    if (columns.place("speed") >= 0) {
      String key = Names.key(table.columnName(columns.place("speed")));
      if (speedUnit == null && !gmns && (key.equals("freespeed") || key.equals("u"))) {
        speedUnit = Unit.MPS; // As MATSim and UXsim write it.
      } else if (speedUnit == null && !key.equals("maxspeed")) {
        guessSpeedUnit(table, length);
      }
    }
    if (columns.place("speed") >= 0) {
      Unit unit = Objects.requireNonNullElse(speedUnit, Unit.KPH);
      unitOfRole.put("speed", unit.toString());
      network.speeds.expect(unit);
    }
    if (columns.place("travel_time") >= 0) {
      Unit unit =
          Objects.requireNonNullElse(
              unit(table, "travel_time", Unit.Kind.TIME, stated.time()), Unit.SECONDS);
      secondsPerTime = unit.inSi;
      unitOfRole.put("travel_time", unit.toString());
      network.speeds.expect(unit);
    }
  }

  /** A speed in a unit that nothing states is not worth a guess where there are times. */
  private void guessSpeedUnit(InputTable table, @Nullable Unit length) {
    if (columns.place("travel_time") >= 0) {
      columns.places.remove("speed");
      return;
    }
    Unit guess = length == Unit.FEET || length == Unit.MILES ? Unit.MPH : Unit.KPH;
    speedUnit = guess;
    reading.warn(
        "Nothing states the unit of %s, and it is taken as %s. Settle it with %s."
            .formatted(table.columnName(columns.place("speed")), guess, Unit.Kind.SPEED.flags()));
  }

  /** The option comes first, then the role as the user spells it, the column's name, the file. */
  private @Nullable Unit unit(
      InputTable table, String role, Unit.Kind kind, @Nullable Unit stated) {
    return Stream.of(
            reading.settings().unit(kind),
            kind.ending(columns.spelling(role)),
            columns.place(role) < 0 ? null : kind.ending(table.columnName(columns.place(role))),
            stated)
        .filter(Objects::nonNull)
        .findFirst()
        .orElse(null);
  }

  private void readRow(
      InputTable table, OneWayCodes oneWay, Function<String, InputException> error) {
    String from = table.text(columns.place("from"));
    String to = table.text(columns.place("to"));
    if (columns.place("from_lon") >= 0) {
      network.node(from, number(table, "from_lon"), number(table, "from_lat"), error);
      network.node(to, number(table, "to_lon"), number(table, "to_lat"), error);
    }
    int length = columns.place("length");
    if (table.width() <= length) {
      throw table.error("the row ends before its length. Is the file truncated?");
    }
    String roadClass = cell(table, "road_class");
    if (!network.access.allows(cell(table, "uses"), roadClass)) {
      return;
    }
    var measures =
        new Measures(
            cell(table, "length").isEmpty() ? Double.NaN : table.number(length),
            optional(table, "travel_time") * secondsPerTime,
            speedMps(table),
            RoadTags.defaultMps(roadClass));
    if (!roadClass.toLowerCase(Locale.ROOT).contains("connector")) {
      network.onStreet(from, to);
    }
    switch (oneWay.read(table)) {
      case FORWARD -> network.edge(from, to, measures, false, error);
      case BACKWARD -> network.edge(to, from, measures, false, error);
      case BOTH -> network.edge(from, to, measures, true, error);
    }
  }

  /** A speed that is no plain number may carry its own unit, as OpenStreetMap's limits do. */
  private double speedMps(InputTable table) {
    double number = optional(table, "speed");
    return number == Measures.UNREADABLE
        ? RoadTags.limitMps(table.text(columns.place("speed")))
        : number * Objects.requireNonNullElse(speedUnit, Unit.KPH).inSi;
  }

  private double optional(InputTable table, String role) {
    int column = columns.place(role);
    String text = table.text(column);
    try {
      return text.isEmpty() ? Double.NaN : Measures.optional(text, table.numberOrNaN(column));
    } catch (InputException ambiguous) {
      return 2 * Measures.UNREADABLE; // Not to be read as a list of limits either.
    }
  }

  private double number(InputTable table, String role) {
    return table.number(columns.place(role));
  }

  private String cell(InputTable table, String role) {
    return ColumnValues.present(table.text(columns.place(role)));
  }
}
