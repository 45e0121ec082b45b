package org.farepool.readers.internal.request;

import static org.farepool.internal.TextFiles.quote;

import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.farepool.InputException;
import org.farepool.city.Roads;
import org.farepool.city.internal.Findings;
import org.farepool.city.internal.Place;
import org.farepool.internal.Draws;
import org.farepool.internal.Interrupts;
import org.farepool.internal.Numbers;
import org.farepool.readers.internal.common.Ids;
import org.farepool.readers.internal.common.Reading;
import org.farepool.readers.internal.zone.ZoneShapes;
import org.farepool.readers.internal.zone.ZoneShapes.Part;
import org.jspecify.annotations.Nullable;

/** The nodes of each zone, among which the ends of its trips are drawn. */
final class TripZones {
  /** A zone's area is sampled on a grid of this many points a side. */
  private static final int GRID = 24;

  /** A zone is questioned if less than this share of it lies within walking distance of a node. */
  private static final double LEAST_COVER = 0.2;

  private static final double WALK_M = 500;

  /** A zone, with the polygon that stands for it, and the number of kept trips that use it. */
  static final class Zone {
    final String id;
    final int[] nodes;
    final @Nullable Path2D outline;
    long trips;

    Zone(String id, int[] nodes, @Nullable Path2D outline) {
      this.id = id;
      this.nodes = nodes;
      this.outline = outline;
    }
  }

  private final Roads roads;
  private final Snapper snapper;
  private final Map<String, Zone> byId = new LinkedHashMap<>();
  private final Map<String, Zone> byNumber = new HashMap<>();

  /**
   * A polygon has the nodes inside it, and a point its nearest. A zone whose polygons hold no node
   * has the one nearest to the centre of the largest.
   */
  TripZones(Path file, Roads roads, Snapper snapper, Set<String> wanted, Reading reading) {
    this.roads = roads;
    this.snapper = snapper;
    List<Part> parts = ZoneShapes.read(file, roads.coordinates(), wanted, reading);
    var byZone = new LinkedHashMap<String, List<Part>>();
    parts.forEach(
        part -> byZone.computeIfAbsent(part.zone(), unused -> new ArrayList<>()).add(part));
    int byNearest = 0;
    for (var entry : byZone.entrySet()) {
      Interrupts.check();
      Part largest = Collections.max(entry.getValue(), Comparator.comparingDouble(Part::size));
      int[] nodes = distinct(entry.getValue().stream().flatMapToInt(this::inside));
      if (nodes.length == 0) {
        nodes =
            distinct(
                entry.getValue().stream()
                    .filter(part -> part.size() == 0 || part.equals(largest))
                    .map(Part::centre)
                    .filter(Objects::nonNull)
                    .mapToInt(snapper::nearest));
        byNearest += nodes.length > 0 ? 1 : 0;
      }
      var zone = new Zone(entry.getKey(), nodes, largest.outline());
      byId.put(zone.id, zone);
      byNumber.putIfAbsent(Ids.asNumber(zone.id), zone);
    }
    long onRoads = byId.values().stream().filter(zone -> zone.nodes.length > 0).count();
    if (onRoads == 0) {
      Place first = parts.get(0).centre();
      throw new InputException(
          first == null
              ? "No node of %s is on the roads: the first is %s, and the network's ids look like %s. Give the zones of this network."
                  .formatted(file, quote(parts.get(0).node()), quote(roads.nodeId(0)))
              : "No zone of %s lies on the roads: the first is at (%s, %s), and the roads lie around (%s, %s). Give the zones in the network's coordinates, longitude first."
                  .formatted(
                      file,
                      Numbers.fixed(first.x(), 3),
                      Numbers.fixed(first.y(), 3),
                      Numbers.fixed(roads.x(0), 3),
                      Numbers.fixed(roads.y(0), 3)));
    }
    reading.note(
        "The places of the requests are drawn, not observed: each end is a draw among its zone's nodes, with seed %s. %s of %s zones have nodes, %s of them only those nearest to their points or centres."
            .formatted(reading.settings().drawSeed, onRoads, byId.size(), byNearest));
  }

  /** The zone of an id, or null. 7, 07 and 7.0 find each other. */
  @Nullable Zone zone(String id) {
    Zone zone = byId.get(id);
    return zone != null ? zone : byNumber.get(Ids.asNumber(id));
  }

  boolean hasNodes(String id) {
    Zone zone = zone(id);
    return zone != null && zone.nodes.length > 0;
  }

  String anId() {
    return byId.keySet().iterator().next();
  }

  /** Warns of zones with trips that lie mostly away from the roads. */
  void review(Findings findings) {
    List<String> touched =
        byId.values().stream()
            .filter(
                zone -> zone.trips > 0 && zone.outline != null && cover(zone.outline) < LEAST_COVER)
            .sorted(Comparator.comparingLong(zone -> -zone.trips))
            .map(zone -> "%s (%s trips)".formatted(quote(zone.id), zone.trips))
            .toList();
    if (!touched.isEmpty()) {
      findings.warn(
          "The roads cover almost none of %s zones, so their trips crowd onto a few nodes: zone %s%s. Take a network that covers them, or remove them from the zones."
              .formatted(
                  touched.size(),
                  String.join(", ", touched.subList(0, Math.min(8, touched.size()))),
                  touched.size() > 8 ? " and others" : ""));
    }
  }

  /** The share of a polygon that is near a node. */
  private double cover(Path2D outline) {
    Interrupts.check();
    Rectangle2D box = outline.getBounds2D();
    int inside = 0;
    int near = 0;
    for (int column = 0; column < GRID; column++) {
      for (int row = 0; row < GRID; row++) {
        double x = box.getX() + (column + 0.5) / GRID * box.getWidth();
        double y = box.getY() + (row + 0.5) / GRID * box.getHeight();
        if (outline.contains(x, y)) {
          int node = roads.nearestNode(x, y);
          inside++;
          near += snapper.distanceM(new Place(x, y), node) <= WALK_M ? 1 : 0;
        }
      }
    }
    return inside == 0 ? 1 : (double) near / inside;
  }

  /** Draws a node evenly, other than one to avoid if there is a choice. */
  static int draw(int[] nodes, int avoided, long seed, int end) {
    int skipped = nodes.length > 1 ? Arrays.binarySearch(nodes, avoided) : -1;
    int index = Draws.index(seed, end, nodes.length - (skipped < 0 ? 0 : 1));
    return nodes[skipped >= 0 && index >= skipped ? index + 1 : index];
  }

  /** A row with both a node and a place may be another network's, so there the place decides. */
  private IntStream inside(Part part) {
    Path2D outline = part.outline();
    Place at = part.centre();
    if (outline == null) {
      int node = snapper.named(part.node());
      if (at == null || part.node().isEmpty()) {
        return IntStream.of(node);
      }
      return IntStream.of(
          node >= 0 && snapper.distanceM(at, node) < 1 ? node : snapper.nearest(at));
    }
    Rectangle2D box = outline.getBounds2D();
    return IntStream.range(0, roads.nodeCount())
        .filter(
            node ->
                box.contains(roads.x(node), roads.y(node))
                    && outline.contains(roads.x(node), roads.y(node)));
  }

  private static int[] distinct(IntStream nodes) {
    return nodes.filter(node -> node >= 0).distinct().sorted().toArray();
  }
}
