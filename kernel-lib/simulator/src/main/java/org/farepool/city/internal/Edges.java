package org.farepool.city.internal;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.farepool.internal.IndexQueue;

/**
 * Directed edges in arrays, listed at the node they leave and at the node they enter. Paths
 * minimise the edges' weights, which are their lengths unless {@link #weighted} says otherwise.
 */
public final class Edges {
  /** A hub's number must fit in the 23 bits that a label entry has for it. */
  public static final int MAX_NODES = 8_000_000;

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

  /** Copies the first {@code count} edges. */
  public Edges(int nodeCount, int count, int[] tails, int[] heads, int[] lengthsMm) {
    this(nodeCount, count, tails, heads, lengthsMm, new int[0]);
  }

  private Edges(
      int nodeCount, int count, int[] tails, int[] heads, int[] lengthsMm, int[] stopOnly) {
    this.stopOnly = stopOnly;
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

  private Edges(Edges same, int[] weights) {
    nodeCount = same.nodeCount;
    tails = same.tails;
    heads = same.heads;
    lengthsMm = same.lengthsMm;
    firstOut = same.firstOut;
    firstIn = same.firstIn;
    outgoing = same.outgoing;
    incoming = same.incoming;
    stopOnly = same.stopOnly;
    this.weights = weights;
  }

  /** The same edges with other weights. */
  Edges weighted(int[] others) {
    return new Edges(this, others);
  }

  /** The edges that join two of the given nodes, which are in ascending order. */
  public int[] between(int[] nodes) {
    var isGiven = new BitSet(nodeCount);
    Arrays.stream(nodes).forEach(isGiven::set);
    return IntStream.range(0, count())
        .filter(edge -> isGiven.get(tails[edge]) && isGiven.get(heads[edge]))
        .toArray();
  }

  /**
   * Some edges among some nodes, both numbered by their place in the arrays. The stop-only nodes
   * are marked by their numbers in the whole.
   */
  public Edges part(int[] nodes, int[] edges, BitSet stops) {
    int[] renumbered = new int[nodeCount];
    for (int i = 0; i < nodes.length; i++) {
      renumbered[nodes[i]] = i;
    }
    return new Edges(
        nodes.length,
        edges.length,
        Arrays.stream(edges).map(edge -> renumbered[tails[edge]]).toArray(),
        Arrays.stream(edges).map(edge -> renumbered[heads[edge]]).toArray(),
        Arrays.stream(edges).map(edge -> lengthsMm[edge]).toArray(),
        IntStream.range(0, nodes.length).filter(i -> stops.get(nodes[i])).toArray());
  }

  /** Whether paths may only start and end at a node. */
  public boolean isStopOnly(int node) {
    return arrival(node) != node;
  }

  /**
   * The edges on which paths are sought. Each stop-only node hands its incoming edges to a twin
   * that no edge leaves, so no path can pass through it. An edge of no length leads from the node
   * to its twin.
   */
  Edges withArrivals() {
    if (stopOnly.length == 0) {
      return this;
    }
    int count = count() + stopOnly.length;
    int[] from = IntStream.concat(Arrays.stream(tails), Arrays.stream(stopOnly)).toArray();
    int[] to =
        IntStream.concat(Arrays.stream(heads), Arrays.stream(stopOnly))
            .map(this::arrival)
            .toArray();
    return new Edges(countWithArrivals(), count, from, to, Arrays.copyOf(lengthsMm, count))
        .weighted(Arrays.copyOf(weights, count));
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

  int weight(int edge) {
    return weights[edge];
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
        if (distance + weights[edge] < distances[next]) {
          distances[next] = distance + weights[edge];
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
