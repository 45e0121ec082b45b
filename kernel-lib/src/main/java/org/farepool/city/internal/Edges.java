package org.farepool.city.internal;

import java.util.Arrays;
import org.farepool.internal.IndexQueue;

/** Directed edges in arrays, listed at the node they leave and at the node they enter. */
public final class Edges {
  /** A hub's number must fit in the 23 bits that a label entry has for it. */
  public static final int MAX_NODES = 8_000_000;

  private final int nodeCount;
  private final int[] tails;
  private final int[] heads;
  private final int[] lengthsMm;
  private final int[] firstOut;
  private final int[] firstIn;
  private final int[] outgoing;
  private final int[] incoming;

  /** Copies the first {@code count} edges. */
  public Edges(int nodeCount, int count, int[] tails, int[] heads, int[] lengthsMm) {
    this.nodeCount = nodeCount;
    this.tails = Arrays.copyOf(tails, count);
    this.heads = Arrays.copyOf(heads, count);
    this.lengthsMm = Arrays.copyOf(lengthsMm, count);
    firstOut = new int[nodeCount + 1];
    firstIn = new int[nodeCount + 1];
    outgoing = group(this.tails, firstOut);
    incoming = group(this.heads, firstIn);
  }

  /** The edges among the given nodes, which are numbered by their place in the array. */
  public Edges among(int[] nodes) {
    int[] renumbered = new int[nodeCount];
    Arrays.fill(renumbered, -1);
    for (int i = 0; i < nodes.length; i++) {
      renumbered[nodes[i]] = i;
    }
    int[] keptTails = new int[count()];
    int[] keptHeads = new int[count()];
    int[] keptLengthsMm = new int[count()];
    int kept = 0;
    for (int edge = 0; edge < count(); edge++) {
      if (renumbered[tails[edge]] >= 0 && renumbered[heads[edge]] >= 0) {
        keptTails[kept] = renumbered[tails[edge]];
        keptHeads[kept] = renumbered[heads[edge]];
        keptLengthsMm[kept++] = lengthsMm[edge];
      }
    }
    return new Edges(nodes.length, kept, keptTails, keptHeads, keptLengthsMm);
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
  long[] distancesMm(int source, boolean forward) {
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
        if (distance + lengthsMm[edge] < distances[next]) {
          distances[next] = distance + lengthsMm[edge];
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
