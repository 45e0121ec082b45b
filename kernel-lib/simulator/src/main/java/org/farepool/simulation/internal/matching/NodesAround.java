package org.farepool.simulation.internal.matching;

import java.util.Arrays;
import org.farepool.city.internal.Router;

/** Lists the nodes within a radius by road of a node, the nearest first, and keeps the lists. */
final class NodesAround {
  private static final int NODE_BITS = 23;

  private final Router router;
  private final long radiusMm;
  private final long[][] lists;
  private final long[] scratch;
  private long entriesLeft = Math.min(8_000_000, Runtime.getRuntime().maxMemory() / 128);

  NodesAround(Router router, int nodes, long radiusMm) {
    this.router = router;
    this.radiusMm = radiusMm;
    lists = new long[nodes][];
    scratch = new long[nodes];
  }

  /** Whether a node has a list, or there is memory for one. */
  boolean covers(int node) {
    return lists[node] != null || entriesLeft > 0;
  }

  /** An entry for each node from which this one is within the radius. */
  long[] of(int node) {
    if (lists[node] == null) {
      int count = 0;
      for (int from = 0; from < scratch.length; from++) {
        long mm = router.distance(from, node);
        scratch[count] = mm << NODE_BITS | from;
        count += mm <= radiusMm ? 1 : 0;
      }
      Arrays.sort(scratch, 0, count);
      lists[node] = Arrays.copyOf(scratch, count);
      entriesLeft -= count;
    }
    return lists[node];
  }

  static int node(long entry) {
    return (int) entry & ((1 << NODE_BITS) - 1);
  }

  static long distanceMm(long entry) {
    return entry >>> NODE_BITS;
  }
}
