package org.farepool.readers.internal.request;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.farepool.city.Roads;
import org.farepool.city.internal.Place;
import org.farepool.city.internal.Reason;
import org.farepool.internal.table.InputTable;
import org.farepool.readers.internal.common.ColumnRoles;
import org.farepool.readers.internal.zone.Shape;
import org.jspecify.annotations.Nullable;

/** Finds the two nodes of a row: from coordinates, from node ids, or by a draw within zones. */
final class TripEnds {
  static final List<String> BY_PLACE =
      List.of("origin_lon", "origin_lat", "destination_lon", "destination_lat");
  static final List<String> BY_NODE = List.of("origin", "destination");
  static final List<String> BY_ZONE = List.of("origin_zone", "destination_zone");

  private final Roads roads;
  private final Snapper snapper;
  private final @Nullable TripZones zones;
  private final int[] columns;
  private final int[] nodes = new int[2];

  TripEnds(ColumnRoles roles, Roads roads, Snapper snapper, @Nullable TripZones zones) {
    this.roads = roads;
    this.snapper = snapper;
    this.zones = zones;

    columns =
        Stream.of(BY_PLACE, BY_NODE, BY_ZONE)
            .flatMap(List::stream)
            .mapToInt(roles::place)
            .filter(column -> column >= 0)
            .toArray();
  }

  /**
   * Reads the current row, drawing from a seed. Says why its ends cannot be used; null if they can.
   */
  @Nullable Reason read(InputTable table, long seed) {
    Reason fault =
        zones != null
            ? byZone(table, zones, seed)
            : columns.length == 2 ? byNode(table) : byPlace(table);
    if (fault != null) {
      return fault;
    }
    if (origin() == Snapper.TOO_FAR || destination() == Snapper.TOO_FAR) {
      return Reason.FAR;
    }
    return origin() == destination() ? Reason.SAME_NODE : null;
  }

  /** The two ends of the current row, as they are written. */
  String written(InputTable table) {
    return IntStream.of(columns).mapToObj(table::text).collect(Collectors.joining("\n"));
  }

  /** Whether the current row's ends are ids that will surely give a request. It counts nothing. */
  boolean areSound(InputTable table) {
    String from = table.text(columns[0]);
    String to = table.text(columns[1]);
    TripZones known = zones;
    Predicate<String> onRoads = known == null ? id -> roads.node(id).isPresent() : known::hasNodes;
    return columns.length == 2 && !from.equals(to) && onRoads.test(from) && onRoads.test(to);
  }

  int origin() {
    return nodes[0];
  }

  int destination() {
    return nodes[1];
  }

  private @Nullable Reason byPlace(InputTable table) {
    for (int end = 0; end < 2; end++) {
      double x = table.numberOrNaN(columns[2 * end]);
      double y = table.numberOrNaN(columns[2 * end + 1]);
      if (Double.isNaN(x) || Double.isNaN(y)) {
        return Reason.COORDINATES;
      }
      nodes[end] = snapper.snapWritten(x, y);
      if (nodes[end] == Snapper.TOO_FAR && snapper.isPlaceholder(x, y)) {
        return Reason.ZERO;
      }
    }
    return null;
  }

  /** In place of a node's id, a cell may hold a point. */
  private @Nullable Reason byNode(InputTable table) {
    for (int end = 0; end < 2; end++) {
      String cell = table.text(columns[end]);
      nodes[end] = snapper.named(cell);
      if (nodes[end] == Snapper.UNKNOWN) {
        Place point = Shape.point(cell);
        if (point == null) {
          return Reason.NODE;
        }
        nodes[end] = snapper.snapWritten(point.x(), point.y());
      }
    }
    return null;
  }

  /** A trip within one zone ends at another node than it starts at, if the zone has one. */
  private @Nullable Reason byZone(InputTable table, TripZones known, long seed) {
    TripZones.Zone from = known.zone(table.text(columns[0]));
    TripZones.Zone to = known.zone(table.text(columns[1]));
    if (from == null || to == null) {
      return Reason.ZONE;
    }
    if (from.nodes.length == 0 || to.nodes.length == 0) {
      return Reason.FAR;
    }
    nodes[0] = TripZones.draw(from.nodes, -1, seed, 0);
    nodes[1] = TripZones.draw(to.nodes, origin(), seed, 1);
    if (origin() != destination()) {
      from.trips++;
      to.trips += from.equals(to) ? 0 : 1;
    }
    return null;
  }
}
