package org.farepool.readers.internal.network;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import org.farepool.InputException;
import org.farepool.city.Coordinates;
import org.farepool.city.internal.Findings;
import org.jspecify.annotations.Nullable;

/**
 * Turns OpenStreetMap's ways into roads. The file is read twice, for the ways and then for their
 * nodes, so that memory follows the roads and not the buildings. Of a way or node that is given
 * more than once, the highest version counts, and of equal ones the last.
 */
final class OsmRoads {
  /** What a car may do in each direction; null where it may not go. */
  private static final class Way {
    final int version;
    final long[] nodes;
    final @Nullable Measures forward;
    final @Nullable Measures backward;

    Way(int version, long[] nodes, OsmTags tags) {
      this.version = version;
      forward = tags.isStreet() && tags.allows(true) ? tags.measures(true) : null;
      backward = tags.isStreet() && tags.allows(false) ? tags.measures(false) : null;
      this.nodes = isOpen() ? nodes : new long[0];
    }

    boolean isOpen() {
      return forward != null || backward != null;
    }
  }

  private final Function<String, InputException> error;
  private final Map<Long, Way> ways = new LinkedHashMap<>();
  private final BitSet barriers = new BitSet();

  /** For each barrier, the name that it has toward each of its neighbours. */
  private final Map<Integer, Map<Integer, String>> sides = new HashMap<>();

  private long references;
  private int closed;
  private int repeated;
  private int conflicting;
  private long[] ids = {};
  private int[] versions = {};
  private double[] lons = {};
  private double[] lats = {};

  OsmRoads(String source) {
    error = problem -> new InputException(source + ": " + problem);
  }

  /** Takes any way; a deleted one has no nodes and no tags. */
  void way(long id, int version, long[] nodes, OsmTags tags) {
    Way earlier = ways.get(id);
    if (earlier == null && !tags.isStreet() && nodes.length > 0) {
      return;
    }
    var way = new Way(version, nodes, tags);
    if (earlier == null) {
      closed += tags.isStreet() && !way.isOpen() ? 1 : 0;
    } else {
      repeated++;
      boolean differs = way.isOpen() && !Arrays.equals(way.nodes, earlier.nodes);
      conflicting += version == earlier.version && differs ? 1 : 0;
    }
    if (earlier == null || version >= earlier.version) {
      ways.put(id, way);
      references += Math.max(1, way.nodes.length) - (earlier == null ? 0 : earlier.nodes.length);
    }
    if (references > RawNetwork.MAX_EDGES) {
      throw error.apply(RawNetwork.tooMany(RawNetwork.MAX_EDGES, "edges"));
    }
  }

  /** Ends the pass over the ways. */
  void expectNodes() {
    ways.values().removeIf(way -> !way.isOpen());
    long[] all =
        ways.values().stream().flatMapToLong(way -> Arrays.stream(way.nodes)).sorted().toArray();
    int count = 0;
    for (long id : all) {
      if (count == 0 || all[count - 1] != id) {
        all[count++] = id;
      }
    }
    if (count > RawNetwork.MAX_NODES) {
      throw error.apply(RawNetwork.tooMany(RawNetwork.MAX_NODES, "nodes"));
    }
    ids = Arrays.copyOf(all, count);
    versions = new int[count];
    lons = new double[count];
    lats = new double[count];
    Arrays.fill(lons, Double.NaN);
  }

  /** Takes any node; a deleted one lies at NaN. */
  void node(long id, int version, double lon, double lat, boolean barrier) {
    int index = Arrays.binarySearch(ids, id);
    if (index >= 0 && version >= versions[index]) {
      versions[index] = version;
      lons[index] = lon;
      lats[index] = lat;
      barriers.set(index, barrier);
    }
  }

  /** Takes a node's place as a way repeats it, which says nothing of its tags. */
  void placeOnWay(long id, double lon, double lat) {
    int index = Arrays.binarySearch(ids, id);
    if (index >= 0 && Double.isNaN(lons[index]) && versions[index] == 0) {
      lons[index] = lon;
      lats[index] = lat;
    }
  }

  /** A way that leaves the extract is broken there, never bridged. */
  void addTo(RawNetwork network, Findings findings) {
    if (ids.length > 0 && Arrays.stream(lons).allMatch(Double::isNaN)) {
      throw error.apply(
          "the file has %s streets, but their nodes are missing. Export it with them: in Overpass, end the query with (._;>;); out; or with out geom;"
              .formatted(ways.size()));
    }
    network.declare(Coordinates.DEGREES);
    String[] names = new String[ids.length];
    for (int i = 0; i < ids.length; i++) {
      if (!Double.isNaN(lons[i])) {
        names[i] = Long.toString(ids[i]);
        network.node(names[i], lons[i], lats[i], error);
      }
    }
    int clipped = 0;
    for (Way way : ways.values()) {
      int from = -1;
      boolean whole = true;
      for (long node : way.nodes) {
        int to = Arrays.binarySearch(ids, node);
        whole &= names[to] != null;
        if (from >= 0 && from != to && names[from] != null && names[to] != null) {
          String tail = side(from, to, names[from], network);
          String head = side(to, from, names[to], network);
          if (way.forward != null) {
            network.edge(tail, head, way.forward, false, error);
          }
          if (way.backward != null) {
            network.edge(head, tail, way.backward, false, error);
          }
        }
        from = to;
      }
      clipped += whole ? 0 : 1;
    }
    findings.note(
        "Took %s ways from motorway to living street, %s of them clipped at the extract's edge, and left out %s closed to cars. %s barriers stop cars. Speeds are from maxspeed, in km/h unless it says otherwise."
            .formatted(ways.size(), clipped, closed, sides.size()));
    if (repeated > 0) {
      findings.note(
          "%s ways repeat the id of another. The latest of each counts.".formatted(repeated));
    }
    if (conflicting > 0) {
      findings.warn(
          "%s ways have the id and version of another, and other nodes. Only the last was kept; give each way its own id."
              .formatted(conflicting));
    }
  }

  /** A barrier becomes one node for each side, so that a car can reach it and not pass. */
  private String side(int node, int neighbour, String name, RawNetwork network) {
    if (!barriers.get(node)) {
      return name;
    }
    Map<Integer, String> named = sides.computeIfAbsent(node, unused -> new HashMap<>());
    String fresh = named.isEmpty() ? name : name + "#" + (named.size() + 1);
    String side = named.computeIfAbsent(neighbour, unused -> fresh);
    network.node(side, lons[node], lats[node], error);
    return side;
  }
}
