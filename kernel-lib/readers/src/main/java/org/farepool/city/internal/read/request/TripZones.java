package org.farepool.city.internal.read.request;

import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.farepool.InputException;
import org.farepool.city.Roads;
import org.farepool.city.internal.Place;
import org.farepool.city.internal.read.common.Reading;
import org.farepool.internal.Draws;
import org.farepool.internal.Interrupts;
import org.farepool.internal.Numbers;
import org.jspecify.annotations.Nullable;

/** The nodes of each zone, among which the ends of its trips are drawn. */
final class TripZones {
  private static final int[] NO_NODES = {};

  private final Map<String, int[]> nodesByZone = new LinkedHashMap<>();
  private final Map<String, int[]> nodesByNumber = new HashMap<>();

  /**
   * A polygon has the nodes inside it, and a point its nearest. A zone whose polygons hold no node
   * has those nearest to their centres.
   */
  TripZones(Path file, Roads roads, Snapper snapper, Reading reading) {
    List<ZoneShapes.Part> parts = ZoneShapes.read(file, reading);
    var byZone = new LinkedHashMap<String, List<ZoneShapes.Part>>();
    parts.forEach(
        part -> byZone.computeIfAbsent(part.zone(), unused -> new ArrayList<>()).add(part));
    int byNearest = 0;
    for (var zone : byZone.entrySet()) {
      Interrupts.check();
      int[] nodes =
          distinct(zone.getValue().stream().flatMapToInt(part -> inside(part.outline(), roads)));
      if (nodes.length == 0) {
        nodes =
            distinct(
                zone.getValue().stream()
                    .mapToInt(part -> snapper.nearest(part.centre()))
                    .filter(node -> node != Snapper.TOO_FAR));
        byNearest += nodes.length > 0 ? 1 : 0;
      }
      nodesByZone.put(zone.getKey(), nodes.length == 0 ? NO_NODES : nodes);
      nodesByNumber.putIfAbsent(asNumber(zone.getKey()), nodes);
    }
    long onRoads = nodesByZone.values().stream().filter(nodes -> nodes.length > 0).count();
    if (onRoads == 0) {
      Place zone = parts.get(0).centre();
      throw new InputException(
          "No zone of %s lies on the roads: the first is at (%s, %s), and the roads lie around (%s, %s). Give the zones in the network's coordinates, longitude first."
              .formatted(
                  file,
                  Numbers.fixed(zone.x(), 3),
                  Numbers.fixed(zone.y(), 3),
                  Numbers.fixed(roads.x(0), 3),
                  Numbers.fixed(roads.y(0), 3)));
    }
    reading
        .findings()
        .note(
            "The places of the requests are drawn, not observed: each end is a draw among its zone's nodes, with seed %s. %s of %s zones have nodes, %s of them only those nearest to their points or centres."
                .formatted(reading.settings().drawSeed, onRoads, nodesByZone.size(), byNearest));
    reading.findings().input("zones", file);
  }

  /** A zone's nodes; null if there is no such zone. 7, 07 and 7.0 find each other. */
  int @Nullable [] nodes(String zone) {
    int[] nodes = nodesByZone.get(zone);
    return nodes != null ? nodes : nodesByNumber.get(asNumber(zone));
  }

  String anId() {
    return nodesByZone.keySet().iterator().next();
  }

  /** Draws a node evenly, other than one to avoid if there is a choice. */
  static int draw(int[] nodes, int avoided, long seed, int end) {
    int skipped = nodes.length > 1 ? Arrays.binarySearch(nodes, avoided) : -1;
    int index = Draws.index(seed, end, nodes.length - (skipped < 0 ? 0 : 1));
    return nodes[skipped >= 0 && index >= skipped ? index + 1 : index];
  }

  private static IntStream inside(@Nullable Path2D outline, Roads roads) {
    if (outline == null) {
      return IntStream.empty();
    }
    Rectangle2D box = outline.getBounds2D();
    return IntStream.range(0, roads.nodeCount())
        .filter(
            node ->
                box.contains(roads.x(node), roads.y(node))
                    && outline.contains(roads.x(node), roads.y(node)));
  }

  private static int[] distinct(IntStream nodes) {
    return nodes.distinct().sorted().toArray();
  }

  private static String asNumber(String id) {
    return id.replaceFirst("^0*(\\d+)([.,]0+)?$", "$1");
  }
}
