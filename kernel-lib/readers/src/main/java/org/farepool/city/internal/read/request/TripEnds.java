package org.farepool.city.internal.read.request;

import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.farepool.city.Roads;
import org.farepool.city.internal.Findings;
import org.farepool.city.internal.Place;
import org.farepool.city.internal.Reason;
import org.farepool.city.internal.read.common.Ids;
import org.farepool.internal.InputTable;
import org.jspecify.annotations.Nullable;

/** Finds the two nodes of a row: from coordinates, from node ids, or by a draw within zones. */
final class TripEnds {
  static final List<String> BY_PLACE =
      List.of("origin_lon", "origin_lat", "destination_lon", "destination_lat");
  static final List<String> BY_NODE = List.of("origin", "destination");
  static final List<String> BY_ZONE = List.of("origin_zone", "destination_zone");

  private final Roads roads;
  private final Snapper snapper;
  private final Findings findings;
  private final @Nullable TripZones zones;
  private final int[] columns;
  private final int[] nodes = new int[2];

  TripEnds(
      Map<String, Integer> places,
      Roads roads,
      Snapper snapper,
      @Nullable TripZones zones,
      Findings findings) {
    this.roads = roads;
    this.snapper = snapper;
    this.zones = zones;
    this.findings = findings;
    columns =
        Stream.of(BY_PLACE, BY_NODE, BY_ZONE)
            .flatMap(List::stream)
            .filter(places::containsKey)
            .mapToInt(role -> places.getOrDefault(role, -1))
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

  /** A node that was cut off from the roads stands for its place, which may still be near them. */
  private @Nullable Reason byNode(InputTable table) {
    for (int end = 0; end < 2; end++) {
      String id = table.text(columns[end]);
      if (roads.node(id).isEmpty() && findings.cutNode(id) == null) {
        id = Ids.otherSpelling(id);
      }
      OptionalInt kept = roads.node(id);
      Place cutOff = findings.cutNode(id);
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

  /** A trip within one zone ends at another node than it starts at, if the zone has one. */
  private @Nullable Reason byZone(InputTable table, TripZones known, long seed) {
    for (int end = 0; end < 2; end++) {
      int[] choice = known.nodes(table.text(columns[end]));
      if (choice == null) {
        return Reason.ZONE;
      }
      nodes[end] =
          choice.length == 0
              ? Snapper.TOO_FAR
              : TripZones.draw(choice, end == 0 ? -1 : origin(), seed, end);
    }
    return null;
  }
}
