package org.farepool.city.internal;

import java.util.Arrays;
import java.util.List;

/** The nodes of a path, each with the weight and the length of the way there. */
public final class Path {
  private final int[] nodes;
  private final long[] offsets;
  private final long[] offsetsMm;

  private int size = 1;

  Path(int start, List<Integer> route, Arcs arcs, Edges edges) {
    int most = 1;
    for (int arc : route) {
      most += arcs.edgeCount(arc);
    }
    nodes = new int[most];
    offsets = new long[most];
    offsetsMm = new long[most];
    nodes[0] = start;
    for (int arc : route) {
      unpack(arc, arcs, edges);
    }
  }

  /** The path along the first few of some edges. */
  Path(int start, int[] route, int count, Edges edges) {
    size = count + 1;
    nodes = new int[size];
    offsets = new long[size];
    offsetsMm = new long[size];
    nodes[0] = start;
    for (int i = 0; i < count; i++) {
      nodes[i + 1] = edges.head(route[i]);
      offsets[i + 1] = offsets[i] + edges.weight(route[i]);
      offsetsMm[i + 1] = offsetsMm[i] + edges.lengthMm(route[i]);
    }
  }

  private void unpack(int arc, Arcs arcs, Edges edges) {
    if (arcs.firstHalf(arc) != Arcs.NONE) {
      unpack(arcs.firstHalf(arc), arcs, edges);
      unpack(arcs.secondHalf(arc), arcs, edges);
      return;
    }
    int node = edges.original(arcs.head(arc));
    long offset = offsets[size - 1] + edges.driven(arcs.weight(arc));
    // Only edges of no weight can lead back to a node of a best path. Such a loop is cut out.
    for (int i = size - 1; i >= 0 && offsets[i] == offset; i--) {
      if (nodes[i] == node) {
        size = i + 1;
        return;
      }
    }
    nodes[size] = node;
    offsets[size] = offset;
    offsetsMm[size] = offsetsMm[size - 1] + arcs.lengthMm(arc);
    size++;
  }

  public int[] nodes() {
    return Arrays.copyOf(nodes, size);
  }

  public int size() {
    return size;
  }

  public int node(int i) {
    return nodes[i];
  }

  public long offsetMm(int i) {
    return offsetsMm[i];
  }

  public long offset(int i) {
    return offsets[i];
  }
}
