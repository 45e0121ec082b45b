package org.farepool.city;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.farepool.InputException;
import org.farepool.city.internal.CacheFolder;
import org.farepool.city.internal.Edges;
import org.farepool.city.internal.TravelTimes;
import org.jgrapht.alg.connectivity.KosarajuStrongConnectivityInspector;
import org.jspecify.annotations.Nullable;

/** Collects nodes, then the edges between them, and cuts them down to {@link Roads}. */
public final class RoadsBuilder {
  private static final double MAX_EDGE_M = 1e6;
  private static final double MAX_EDGE_SECONDS = 1e6;

  private final Coordinates coordinates;
  private final List<String> ids = new ArrayList<>();
  private final Map<String, Integer> nodeById = new HashMap<>();
  private final BitSet stopOnly = new BitSet();
  private double[] xs = new double[16];
  private double[] ys = new double[16];
  private int[] tails = new int[16];
  private int[] heads = new int[16];
  private int[] lengthsMm = new int[16];
  private double[] travelSeconds = new double[16];
  private int edgeCount;
  private Path cache = CacheFolder.standard();

  RoadsBuilder(Coordinates coordinates) {
    this.coordinates = coordinates;
  }

  /** Adds a node at a longitude and latitude, or an easting and northing. */
  public RoadsBuilder node(String id, double x, double y) {
    if (!Double.isFinite(x) || !Double.isFinite(y)) {
      throw new InputException(
          "Node %s lies at (%s, %s). Give two finite numbers.".formatted(id, x, y));
    }
    if (coordinates == Coordinates.DEGREES && (Math.abs(x) > 360 || Math.abs(y) > 90)) {
      throw new InputException(
          "Node %s has longitude %s and latitude %s, which is not on Earth. Are the two swapped?"
              .formatted(id, x, y));
    }
    int node = ids.size();
    if (node == Edges.MAX_NODES) {
      throw new InputException(
          "The network has over %s nodes. Cut it to the city.".formatted(Edges.MAX_NODES));
    }
    if (nodeById.putIfAbsent(id, node) != null) {
      throw new InputException("Node %s is given twice. Give each node its own id.".formatted(id));
    }
    if (node == xs.length) {
      xs = Arrays.copyOf(xs, 2 * node);
      ys = Arrays.copyOf(ys, 2 * node);
    }
    ids.add(id);
    xs[node] = x;
    ys[node] = y;
    return this;
  }

  /**
   * Lets routes start and end at a node that was added, and pass through it only if they have no
   * other way, as to a street behind it.
   */
  public RoadsBuilder stopOnly(String id) {
    if (!hasNode(id)) {
      throw new InputException("Node %s is not among the nodes. Add it first.".formatted(id));
    }
    stopOnly.set(known(id));
    return this;
  }

  /** Whether a node with this id has been added. */
  public boolean hasNode(String id) {
    return nodeById.containsKey(id);
  }

  /** Adds a one-way edge as long as the straight line between its nodes. */
  public RoadsBuilder edge(String from, String to) {
    int tail = known(from);
    int head = known(to);
    return edge(from, to, coordinates.distanceM(xs[tail], ys[tail], xs[head], ys[head]));
  }

  /** Adds a one-way edge. Its length may be 0. */
  public RoadsBuilder edge(String from, String to, double lengthM) {
    if (!(lengthM >= 0 && lengthM <= MAX_EDGE_M)) {
      throw new InputException(
          "The edge from %s to %s is %s m long. Give a length from 0 to 1,000,000 m."
              .formatted(from, to, lengthM));
    }
    if (edgeCount == tails.length) {
      tails = Arrays.copyOf(tails, 2 * edgeCount);
      heads = Arrays.copyOf(heads, 2 * edgeCount);
      lengthsMm = Arrays.copyOf(lengthsMm, 2 * edgeCount);
      travelSeconds = Arrays.copyOf(travelSeconds, 2 * edgeCount);
    }
    tails[edgeCount] = known(from);
    heads[edgeCount] = known(to);
    travelSeconds[edgeCount] = Double.NaN;
    lengthsMm[edgeCount++] = (int) Math.round(lengthM * 1000);
    return this;
  }

  /**
   * Adds a one-way edge with its own travel time. Once any edge has one, the others are driven at
   * the mean speed of those that do.
   */
  public RoadsBuilder edge(String from, String to, double lengthM, double seconds) {
    if (!(seconds >= 0 && seconds <= MAX_EDGE_SECONDS)) {
      throw new InputException(
          "The edge from %s to %s takes %s s. Give a time from 0 to 1,000,000 s."
              .formatted(from, to, seconds));
    }
    edge(from, to, lengthM);
    travelSeconds[edgeCount - 1] = seconds;
    return this;
  }

  /** Sets the folder under which a large network keeps its index between processes. */
  public RoadsBuilder cache(Path folder) {
    cache = folder;
    return this;
  }

  /** Keeps the largest strongly connected part; of equally large ones, the first in the input. */
  public Roads build() {
    if (ids.isEmpty()) {
      throw new InputException("The network has no nodes. Add nodes and the edges between them.");
    }
    var all = new Edges(ids.size(), edgeCount, tails, heads, lengthsMm);
    return new Roads(new Part(this, all, largestPart(all)), coordinates, ids.size(), edgeCount);
  }

  private static int[] largestPart(Edges edges) {
    return new KosarajuStrongConnectivityInspector<>(new EdgesGraph(edges))
        .stronglyConnectedSets().stream()
            .max(
                Comparator.<Set<Integer>>comparingInt(Set::size)
                    .thenComparingInt(nodes -> -Collections.min(nodes)))
            .orElse(Set.of())
            .stream()
            .mapToInt(Integer::intValue)
            .sorted()
            .toArray();
  }

  /** Marks the stop-only nodes, and finds the streets that hang together without them. */
  private Edges withStops(Edges edges, int[] kept) {
    int[] stops = IntStream.range(0, kept.length).filter(i -> stopOnly.get(kept[i])).toArray();
    if (stops.length == 0) {
      return edges;
    }
    int[] through = IntStream.range(0, kept.length).filter(i -> !stopOnly.get(kept[i])).toArray();
    var core = new BitSet();
    Arrays.stream(largestPart(edges.part(through, edges.between(through))))
        .forEach(node -> core.set(through[node]));
    return edges.withStops(stops, core);
  }

  private int known(String id) {
    Integer node = nodeById.get(id);
    if (node == null) {
      throw new InputException(
          "An edge names node %s, which is not among the nodes. Add the node or remove the edge."
              .formatted(id));
    }
    return node;
  }

  /** The kept nodes, numbered afresh, and the edges among them. */
  static final class Part {
    final List<String> ids = new ArrayList<>();
    final Map<String, Integer> nodeById = new HashMap<>();
    final double[] xs;
    final double[] ys;
    final Edges edges;
    final @Nullable TravelTimes times;
    final Path indexFolder;

    private Part(RoadsBuilder whole, Edges all, int[] kept) {
      xs = new double[kept.length];
      ys = new double[kept.length];
      for (int node = 0; node < kept.length; node++) {
        ids.add(whole.ids.get(kept[node]));
        nodeById.put(ids.get(node), node);
        xs[node] = whole.xs[kept[node]];
        ys[node] = whole.ys[kept[node]];
      }
      int[] keptEdges = all.between(kept);
      edges = whole.withStops(all.part(kept, keptEdges), kept);
      times =
          TravelTimes.of(
              edges, Arrays.stream(keptEdges).mapToDouble(e -> whole.travelSeconds[e]).toArray());
      indexFolder = whole.cache.resolve("indexes");
    }
  }
}
