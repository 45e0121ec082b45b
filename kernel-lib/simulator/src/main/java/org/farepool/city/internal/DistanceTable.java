package org.farepool.city.internal;

import java.util.Arrays;
import java.util.Objects;
import org.farepool.internal.Interrupts;
import org.jspecify.annotations.Nullable;

/**
 * The distances between all nodes of a small network. Those to one node lie side by side, and come
 * from one sweep down the hierarchy (Delling et al., 2011).
 */
final class DistanceTable {
  /** Stands for this distance and for any longer one. Two of them can be added. */
  static final int FAR = Integer.MAX_VALUE / 2;

  private static final long MAX_BYTES = 256L << 20;

  private final int nodes;
  private final int[] distances;

  /** Takes the hubs from which each node is reached. */
  DistanceTable(Hierarchy hierarchy, long[][] labelsIn) {
    nodes = labelsIn.length;
    distances = new int[nodes * nodes];
    int[] climbs = climbs(hierarchy);
    int[] row = new int[nodes];
    for (int to = 0; to < nodes; to++) {
      Interrupts.check();
      Arrays.fill(row, FAR);
      for (long entry : labelsIn[to]) {
        row[hierarchy.nodeOfRank[Labels.hub(entry)]] = (int) Math.min(FAR, Labels.distance(entry));
      }
      sweep(row, climbs);
      System.arraycopy(row, 0, distances, to * nodes, nodes);
    }
  }

  /** Whether a table is within its limit, and within an eighth of the heap. */
  static boolean fits(int nodes) {
    return 4L * nodes * nodes <= Math.min(MAX_BYTES, Runtime.getRuntime().maxMemory() / 8);
  }

  /** The distance, or {@link #FAR} if that is less. */
  int get(int from, int to) {
    return distances[Objects.checkIndex(to, nodes) * nodes + Objects.checkIndex(from, nodes)];
  }

  /** The shortest path if there is only one, and otherwise null. */
  @Nullable Path onlyPath(int from, int to, Edges edges) {
    int[] route = new int[64];
    int count = 0;
    for (int node = from; node != to; node = edges.head(route[count++])) {
      route = count < route.length ? route : Arrays.copyOf(route, 2 * count);
      int left = get(node, to);
      int ways = 0;
      for (int i = 0; i < edges.degree(node, true); i++) {
        int edge = edges.edgeAt(node, i, true);
        if (get(edges.head(edge), to) == left - edges.weight(edge)) {
          route[count] = edge;
          ways++;
        }
      }
      if (ways != 1 || left == FAR) {
        return null;
      }
    }
    return new Path(from, route, count, edges);
  }

  /** The tail, head and weight of each arc that leads up, those of the highest tails first. */
  private static int[] climbs(Hierarchy hierarchy) {
    int[] climbs = new int[3 * Arrays.stream(hierarchy.out).mapToInt(up -> up.size).sum()];
    int at = 0;
    for (int node : hierarchy.nodeOfRank) {
      Hierarchy.Neighbours up = hierarchy.out[node];
      for (int i = 0; i < up.size; i++) {
        climbs[at++] = node;
        climbs[at++] = up.node(i);
        climbs[at++] = (int) Math.min(FAR, up.weight(i));
      }
    }
    return climbs;
  }

  private static void sweep(int[] row, int[] climbs) {
    for (int at = 0; at < climbs.length; at += 3) {
      row[climbs[at]] = Math.min(row[climbs[at]], row[climbs[at + 1]] + climbs[at + 2]);
    }
  }
}
