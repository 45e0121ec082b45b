package org.farepool.city.internal.read;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.farepool.InputException;
import org.farepool.city.Coordinates;

/**
 * Turns OpenStreetMap's ways into roads. The file is read twice, for the ways and then for their
 * nodes, so that memory follows the roads and not the buildings.
 */
final class OsmRoads {
  /** The tags that matter. */
  static final Set<String> KEYS =
      Set.of(
          "highway",
          "area",
          "junction",
          "oneway",
          "motorcar",
          "motor_vehicle",
          "vehicle",
          "access");

  private static final Set<String> DRIVABLE =
      Set.of(
          "motorway",
          "motorway_link",
          "trunk",
          "trunk_link",
          "primary",
          "primary_link",
          "secondary",
          "secondary_link",
          "tertiary",
          "tertiary_link",
          "unclassified",
          "residential",
          "living_street");
  private static final Set<String> CLOSED =
      Set.of(
          "no", "private", "agricultural", "forestry", "emergency", "military", "delivery", "bus");

  private static final class Way {
    final long[] nodes;
    final boolean forward;
    final boolean backward;

    Way(long[] nodes, boolean forward, boolean backward) {
      this.nodes = nodes;
      this.forward = forward;
      this.backward = backward;
    }
  }

  private final Function<String, InputException> error;
  private final List<Way> ways = new ArrayList<>();
  private long references;
  private int closed;
  private long[] ids = {};
  private double[] lons = {};
  private double[] lats = {};

  OsmRoads(String source) {
    error = problem -> new InputException(source + ": " + problem);
  }

  void way(long[] nodes, Map<String, String> tags) {
    String highway = tags.getOrDefault("highway", "");
    if (!DRIVABLE.contains(highway) || "yes".equals(tags.get("area"))) {
      return;
    }
    String junction = tags.getOrDefault("junction", "");
    boolean implied =
        highway.equals("motorway") || junction.equals("roundabout") || junction.equals("circular");
    String oneWay = tags.getOrDefault("oneway", implied ? "yes" : "no");
    if (isClosed(tags) || oneWay.equals("reversible")) {
      closed++;
      return;
    }
    ways.add(
        new Way(
            nodes,
            !List.of("-1", "reverse").contains(oneWay),
            !List.of("yes", "true", "1").contains(oneWay)));
    references += nodes.length;
    if (references > RawNetwork.MAX_EDGES) {
      throw error.apply(RawNetwork.tooMany(RawNetwork.MAX_EDGES, "edges"));
    }
  }

  /** Ends the pass over the ways. */
  void expectNodes() {
    long[] all = ways.stream().flatMapToLong(way -> Arrays.stream(way.nodes)).sorted().toArray();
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
    lons = new double[count];
    lats = new double[count];
    Arrays.fill(lons, Double.NaN);
  }

  void node(long id, double lon, double lat) {
    int index = Arrays.binarySearch(ids, id);
    if (index >= 0) {
      lons[index] = lon;
      lats[index] = lat;
    }
  }

  /** A way that leaves the extract is broken there, never bridged. */
  void addTo(RawNetwork network, Findings findings) {
    network.declare(Coordinates.DEGREES);
    String[] names = new String[ids.length];
    for (int i = 0; i < ids.length; i++) {
      if (!Double.isNaN(lons[i])) {
        names[i] = Long.toString(ids[i]);
        network.node(names[i], lons[i], lats[i], error);
      }
    }
    int clipped = 0;
    for (Way way : ways) {
      String from = null;
      boolean whole = true;
      for (long node : way.nodes) {
        String to = names[Arrays.binarySearch(ids, node)];
        whole &= to != null;
        if (from != null && to != null && !from.equals(to)) {
          if (way.forward) {
            network.edge(from, to, Double.NaN, false, error);
          }
          if (way.backward) {
            network.edge(to, from, Double.NaN, false, error);
          }
        }
        from = to;
      }
      clipped += whole ? 0 : 1;
    }
    findings.note(
        "Took %s ways from motorway to living street, %s of them clipped at the extract's edge, and left out %s closed to cars."
            .formatted(ways.size(), clipped, closed));
  }

  /** The most specific access tag decides. */
  private static boolean isClosed(Map<String, String> tags) {
    for (String key : List.of("motorcar", "motor_vehicle", "vehicle", "access")) {
      String value = tags.get(key);
      if (value != null) {
        return Arrays.stream(value.split(";", -1)).map(String::strip).allMatch(CLOSED::contains);
      }
    }
    return false;
  }
}
