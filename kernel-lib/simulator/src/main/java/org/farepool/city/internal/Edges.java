package org.farepool.city.internal;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.farepool.InputException;

/**
 * Directed edges in arrays, listed at the node they leave and at the node they enter. Paths
 * minimise the edges' weights, which are their lengths unless {@link #weighted} says otherwise.
 */
public final class Edges {
  /** A hub's number must fit in the 23 bits that a label entry has for it. */
  public static final int MAX_NODES = 8_000_000;

  /** What passing a stop-only node adds to a path's weight: more than any way around, 8,590 km. */
  private static final long PASSING = 1L << 33;

  private static final int MAX_PASSED = 16;

  private final int nodeCount;
  private final int[] tails;
  private final int[] heads;
  private final int[] lengthsMm;
  private final int[] weights;
  private final int[] firstOut;
  private final int[] firstIn;
  private final int[] outgoing;
  private final int[] incoming;
  private final int[] stopOnly;

  /** The nodes that all reach each other without passing a stop-only one. */
  private final BitSet core;

  /** Copies the first {@code count} edges. */
  public Edges(int nodeCount, int count, int[] tails, int[] heads, int[] lengthsMm) {
    stopOnly = new int[0];
    core = new BitSet();
    this.nodeCount = nodeCount;
    this.tails = Arrays.copyOf(tails, count);
    this.heads = Arrays.copyOf(heads, count);
    this.lengthsMm = Arrays.copyOf(lengthsMm, count);
    this.weights = this.lengthsMm;
    firstOut = new int[nodeCount + 1];
    firstIn = new int[nodeCount + 1];
    outgoing = group(this.tails, firstOut);
    incoming = group(this.heads, firstIn);
  }

  private Edges(Edges same, int[] weights, int[] stopOnly, BitSet core) {
    nodeCount = same.nodeCount;
    tails = same.tails;
    heads = same.heads;
    lengthsMm = same.lengthsMm;
    firstOut = same.firstOut;
    firstIn = same.firstIn;
    outgoing = same.outgoing;
    incoming = same.incoming;
    this.stopOnly = stopOnly;
    this.core = core;
    this.weights = weights;
  }

  /** The same edges with other weights. */
  Edges weighted(int[] others) {
    return new Edges(this, others, stopOnly, core);
  }

  /** The same edges with stop-only nodes, which are in ascending order. */
  public Edges withStops(int[] stops, BitSet connectedWithoutThem) {
    return new Edges(this, weights, stops, connectedWithoutThem);
  }

  /** The edges that join two of the given nodes, which are in ascending order. */
  public int[] between(int[] nodes) {
    var isGiven = new BitSet(nodeCount);
    Arrays.stream(nodes).forEach(isGiven::set);
    return IntStream.range(0, count())
        .filter(edge -> isGiven.get(tails[edge]) && isGiven.get(heads[edge]))
        .toArray();
  }

  /** Some edges among some nodes, both numbered by their place in the arrays. */
  public Edges part(int[] nodes, int[] edges) {
    int[] renumbered = new int[nodeCount];
    for (int i = 0; i < nodes.length; i++) {
      renumbered[nodes[i]] = i;
    }
    return new Edges(
        nodes.length,
        edges.length,
        Arrays.stream(edges).map(edge -> renumbered[tails[edge]]).toArray(),
        Arrays.stream(edges).map(edge -> renumbered[heads[edge]]).toArray(),
        Arrays.stream(edges).map(edge -> lengthsMm[edge]).toArray());
  }

  /** Whether paths may only start and end at a node. */
  public boolean isStopOnly(int node) {
    return arrival(node) != node;
  }

  /**
   * The edges on which paths are sought. Each stop-only node hands its incoming edges to a twin, so
   * a path cannot go on from there. An edge of no length leads from the node to its twin. Where a
   * stop has a neighbour outside the core, an edge back is the last resort, and weighs {@link
   * #PASSING}.
   */
  Edges withArrivals() {
    if (stopOnly.length == 0) {
      return this;
    }
    int[] passable = Arrays.stream(stopOnly).filter(this::leadsOutOfCore).toArray();
    int[] from = joined(tails, stopOnly, Arrays.stream(passable).map(this::arrival).toArray());
    int[] to =
        joined(Arrays.stream(joined(heads, stopOnly)).map(this::arrival).toArray(), passable);
    int[] routedWeights = Arrays.copyOf(weights, from.length);
    Arrays.fill(routedWeights, from.length - passable.length, from.length, -1);
    Edges routed =
        new Edges(countWithArrivals(), from.length, from, to, Arrays.copyOf(lengthsMm, from.length))
            .weighted(routedWeights);
    if (Stream.of(true, false)
        .flatMapToLong(forward -> Arrays.stream(routed.distances(0, forward)))
        .anyMatch(d -> d != Long.MAX_VALUE && d > MAX_PASSED * PASSING)) {
      throw new InputException(
          "Some routes would have to pass over %s stop-only nodes. Mark only centroids and stops, not the nodes of streets."
              .formatted(MAX_PASSED));
    }
    return routed;
  }

  private boolean leadsOutOfCore(int stop) {
    return !IntStream.range(0, degree(stop, true))
            .allMatch(i -> core.get(heads[edgeAt(stop, i, true)]))
        || !IntStream.range(0, degree(stop, false))
            .allMatch(i -> core.get(tails[edgeAt(stop, i, false)]));
  }

  private static int[] joined(int[]... arrays) {
    return Arrays.stream(arrays).flatMapToInt(Arrays::stream).toArray();
  }

  /** A weight {@link #withArrivals}, less what it has for passing stop-only nodes. */
  long driven(long weight) {
    return stopOnly.length == 0 ? weight : weight % PASSING;
  }

  /** The number of nodes {@link #withArrivals}. */
  int countWithArrivals() {
    return nodeCount + stopOnly.length;
  }

  /** Where paths to a node end {@link #withArrivals}: at its twin if it has one. */
  int arrival(int node) {
    int twin = stopOnly.length == 0 ? -1 : Arrays.binarySearch(stopOnly, node);
    return twin < 0 ? node : nodeCount + twin;
  }

  /** The inverse of {@link #arrival}. */
  int original(int arrival) {
    return arrival < nodeCount ? arrival : stopOnly[arrival - nodeCount];
  }

  public int nodeCount() {
    return nodeCount;
  }

  public int count() {
    return tails.length;
  }

  public int tail(int edge) {
    return tails[edge];
  }

  public int head(int edge) {
    return heads[edge];
  }

  public int lengthMm(int edge) {
    return lengthsMm[edge];
  }

  long weight(int edge) {
    return weights[edge] < 0 ? PASSING : weights[edge];
  }

  /** The number of edges that leave a node (forward) or enter it. */
  public int degree(int node, boolean forward) {
    int[] first = forward ? firstOut : firstIn;
    return first[node + 1] - first[node];
  }

  /** The i-th edge that leaves a node (forward) or enters it. */
  public int edgeAt(int node, int i, boolean forward) {
    return forward ? outgoing[firstOut[node] + i] : incoming[firstIn[node] + i];
  }

  /** Dijkstra's distances from a node to all others (forward), or from all others to it. */
  long[] distances(int source, boolean forward) {
    long[] distances = new long[nodeCount];
    Arrays.fill(distances, Long.MAX_VALUE);
    distances[source] = 0;
    var queue = new IndexQueue();
    queue.add(0, source);
    while (!queue.isEmpty()) {
      long distance = queue.smallestKey();
      int node = queue.remove();
      for (int i = 0; distance == distances[node] && i < degree(node, forward); i++) {
        int edge = edgeAt(node, i, forward);
        int next = forward ? heads[edge] : tails[edge];
        if (distance + weight(edge) < distances[next]) {
          distances[next] = distance + weight(edge);
          queue.add(distances[next], next);
        }
      }
    }
    return distances;
  }

  private static int[] group(int[] ends, int[] first) {
    for (int node : ends) {
      first[node + 1]++;
    }
    for (int node = 1; node < first.length; node++) {
      first[node] += first[node - 1];
    }
    int[] next = first.clone();
    int[] grouped = new int[ends.length];
    for (int edge = 0; edge < ends.length; edge++) {
      grouped[next[ends[edge]]++] = edge;
    }
    return grouped;
  }
}
