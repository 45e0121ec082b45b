package org.farepool.city.internal;

import java.util.List;

/** The nodes of a path, each with the weight and the length of the way there. */
public final class Path {
  private final int[] nodes;
  private final long[] offsets;
  private final long[] offsetsMm;

  Path(int start, List<Integer> route, Arcs arcs) {
    int size = 1;
    for (int arc : route) {
      size += arcs.edgeCount(arc);
    }
    nodes = new int[size];
    offsets = new long[size];
    offsetsMm = new long[size];
    nodes[0] = start;
    int last = 0;
    for (int arc : route) {
      last = unpack(arc, arcs, last);
    }
  }

  private int unpack(int arc, Arcs arcs, int last) {
    if (arcs.firstHalf(arc) != Arcs.NONE) {
      return unpack(arcs.secondHalf(arc), arcs, unpack(arcs.firstHalf(arc), arcs, last));
    }
    nodes[last + 1] = arcs.head(arc);
    offsets[last + 1] = offsets[last] + arcs.weight(arc);
    offsetsMm[last + 1] = offsetsMm[last] + arcs.lengthMm(arc);
    return last + 1;
  }

  public int[] nodes() {
    return nodes.clone();
  }

  public int size() {
    return nodes.length;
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
