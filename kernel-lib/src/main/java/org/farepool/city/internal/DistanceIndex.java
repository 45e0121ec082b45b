package org.farepool.city.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.TreeMap;
import org.farepool.Progress;
import org.farepool.city.internal.Hierarchy.Neighbours;
import org.farepool.internal.Interrupts;

/**
 * Exact distances and paths from hub labels (Abraham et al., 2012) over a contraction hierarchy.
 *
 * <p>Labels are stored from the top of the hierarchy down until a memory budget is spent, which
 * covers every node of an ordinary city. A lower node's label is put together when asked for, so
 * the budget changes the speed and never an answer or a path.
 */
public final class DistanceIndex {
  /**
   * From this size on, indexing takes long enough to cut corners in ranking and to show progress.
   */
  static final int LARGE_NETWORK_NODES = 60_000;

  private static final long MAX_LABEL_BYTES = 400L << 20;

  private final Edges edges;
  private final Hierarchy hierarchy;
  private final Landmarks landmarks;
  private final long[][] storedOut;
  private final long[][] storedIn;

  DistanceIndex(Edges edges, long labelBytes, Progress progress) {
    this.edges = edges;
    landmarks = new Landmarks(edges);
    hierarchy = new Hierarchy(edges, progress);
    int nodes = edges.nodeCount();
    storedOut = new long[nodes][];
    storedIn = new long[nodes][];
    long[] scratch = new long[nodes];
    Arrays.fill(scratch, Labels.MAX_MM);
    for (int rank = 0; rank < nodes && labelBytes > 0; rank++) {
      Interrupts.check();
      int node = hierarchy.nodeOfRank[rank];
      storedOut[node] = withoutDetours(assemble(node, true), storedIn, scratch);
      storedIn[node] = withoutDetours(assemble(node, false), storedOut, scratch);
      labelBytes -= 8L * (storedOut[node].length + storedIn[node].length);
      if (nodes >= LARGE_NETWORK_NODES && labelBytes > 0) {
        progress.update("Labelling the roads", rank, nodes);
      }
    }
    if (nodes >= LARGE_NETWORK_NODES) {
      progress.update("Labelling the roads", nodes, nodes);
    }
  }

  /** Indexes a strongly connected network, spending at most a quarter of the heap on labels. */
  public static DistanceIndex build(Edges edges, Progress progress) {
    long labelBytes = Math.min(MAX_LABEL_BYTES, Runtime.getRuntime().maxMemory() / 4);
    return new DistanceIndex(edges, labelBytes, progress);
  }

  /** Quick lower bounds on this network's distances. */
  public Landmarks landmarks() {
    return landmarks;
  }

  public long distanceMm(int from, int to) {
    return Labels.distanceMm(label(from, true), label(to, false));
  }

  /** A shortest path. It goes over the highest node that any shortest path has. */
  public Path path(int from, int to) {
    return path(from, to, this::label);
  }

  Path path(int from, int to, LabelSource labels) {
    int hub = Labels.hub(Labels.meet(labels.label(from, true), labels.label(to, false)));
    List<Integer> arcs = climb(from, hub, true, labels);
    List<Integer> descent = climb(to, hub, false, labels);
    Collections.reverse(descent);
    arcs.addAll(descent);
    return new Path(from, arcs, hierarchy.arcs);
  }

  boolean isStored(int node) {
    return storedOut[node] != null;
  }

  /** The hubs that a node reaches (forward) or is reached from, with their distances. */
  long[] label(int node, boolean forward) {
    long[] stored = (forward ? storedOut : storedIn)[node];
    return stored != null ? stored : assemble(node, forward);
  }

  /** Climbs from a node until every way ends at a stored label, and merges those labels. */
  private long[] assemble(int start, boolean forward) {
    long[][] stored = forward ? storedOut : storedIn;
    long[] label = {};
    // Arcs only lead up, so taking the lowest node first meets each at its final distance.
    var reachedMm = new TreeMap<Integer, Long>();
    reachedMm.put(hierarchy.rank[start], 0L);
    while (!reachedMm.isEmpty()) {
      var lowest = reachedMm.pollLastEntry();
      int node = hierarchy.nodeOfRank[lowest.getKey()];
      long mm = lowest.getValue();
      if (stored[node] == null) {
        label = Labels.union(label, new long[] {Labels.entry(lowest.getKey(), 0)}, mm);
        Neighbours up = (forward ? hierarchy.out : hierarchy.in)[node];
        for (int i = 0; i < up.size; i++) {
          reachedMm.merge(hierarchy.rank[up.node(i)], mm + up.lengthMm(i), Math::min);
        }
      } else if (mm < Labels.distanceMm(label, lowest.getKey())) {
        label = Labels.union(label, stored[node], mm);
      }
    }
    return label;
  }

  /** Drops each hub that is as near through a higher one, since that one serves in its place. */
  private long[] withoutDetours(long[] label, long[][] opposite, long[] keptMm) {
    int size = 0;
    for (int i = 0; i < label.length; i++) {
      int hub = Labels.hub(label[i]);
      long mm = Labels.distanceMm(label[i]);
      boolean isOwn = i == label.length - 1;
      if (isOwn || !isCovered(opposite[hierarchy.nodeOfRank[hub]], mm, keptMm)) {
        keptMm[hub] = mm;
        label[size++] = label[i];
      }
    }
    for (int i = 0; i < size; i++) {
      keptMm[Labels.hub(label[i])] = Labels.MAX_MM;
    }
    return Arrays.copyOf(label, size);
  }

  private static boolean isCovered(long[] hubLabel, long mm, long[] keptMm) {
    for (int i = hubLabel.length - 2; i >= 0; i--) {
      if (keptMm[Labels.hub(hubLabel[i])] + Labels.distanceMm(hubLabel[i]) <= mm) {
        return true;
      }
    }
    return false;
  }

  /** The arcs between a node and one of its hubs, starting at the node. */
  private List<Integer> climb(int start, int hub, boolean forward, LabelSource labels) {
    List<Integer> arcs = new ArrayList<>();
    long leftMm = Labels.distanceMm(labels.label(start, forward), hub);
    for (int node = start; hierarchy.rank[node] != hub; ) {
      Neighbours up = (forward ? hierarchy.out : hierarchy.in)[node];
      int i = 0;
      // One arc leads on toward the hub, so the last needs no test.
      while (i < up.size - 1
          && (up.lengthMm(i) > leftMm
              || hierarchy.rank[up.node(i)] < hub
              || Labels.distanceMm(labels.label(up.node(i), forward), hub)
                  != leftMm - up.lengthMm(i))) {
        i++;
      }
      arcs.add(up.arc(i));
      leftMm -= up.lengthMm(i);
      node = up.node(i);
    }
    return arcs;
  }

  /** The network that this index answers for. */
  public Edges edges() {
    return edges;
  }

  interface LabelSource {
    long[] label(int node, boolean forward);
  }
}
