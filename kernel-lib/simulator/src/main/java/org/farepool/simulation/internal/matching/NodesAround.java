package org.farepool.simulation.internal.matching;

import java.util.Arrays;
import org.farepool.city.internal.Router;
import org.farepool.simulation.internal.fleet.Travel;

/** Lists the nodes within a radius by road of a node, the nearest first, and keeps the lists. */
final class NodesAround {
  private static final int NODE_BITS = 23;

  private final Router router;
  private final Router times;
  private final long radiusMm;
  private final long[][] lists;
  private final long[] scratch;
  private final long[] timelyTicks;
  private final int[] timelyCounts;
  private long entriesLeft = Math.min(8_000_000, Runtime.getRuntime().maxMemory() / 128);

  NodesAround(Travel travel, long radiusMm) {
    int nodes = travel.roads.nodeCount();
    router = travel.byLength;
    times = travel.byTime;
    this.radiusMm = radiusMm;
    lists = new long[nodes][];
    scratch = new long[nodes];
    timelyTicks = new long[nodes];
    Arrays.fill(timelyTicks, Long.MIN_VALUE);
    timelyCounts = new int[nodes];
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

  /** A place in a node's list from which on every drive to it takes more than some ticks. */
  int timelyCount(int node, long ticks) {
    if (ticks > timelyTicks[node]) {
      long[] list = of(node);
      int count = list.length;
      while (count > 0 && times.distance(node(list[count - 1]), node) > ticks) {
        count--;
      }
      timelyTicks[node] = ticks;
      timelyCounts[node] = count;
    }
    return timelyCounts[node];
  }

  static int node(long entry) {
    return (int) entry & ((1 << NODE_BITS) - 1);
  }

  static long distanceMm(long entry) {
    return entry >>> NODE_BITS;
  }
}
