package org.farepool.city.internal;

import java.util.Arrays;

/**
 * Hub labels as arrays of longs. An entry packs a hub's rank above its distance, so sorting the
 * entries sorts by hub. Two labels share a hub on the shortest path between their nodes.
 */
final class Labels {
  static final int DISTANCE_BITS = 40;
  static final long FAR = (1L << DISTANCE_BITS) - 1;

  private Labels() {}

  static long entry(int hub, long distance) {
    return (long) hub << DISTANCE_BITS | distance;
  }

  static int hub(long entry) {
    return (int) (entry >>> DISTANCE_BITS);
  }

  static long distance(long entry) {
    return entry & FAR;
  }

  /** The distance between a label's node and a hub, or {@link #FAR} if it is not listed. */
  static long distance(long[] label, int hub) {
    int at = place(label, hub);
    return at < label.length && hub(label[at]) == hub ? distance(label[at]) : FAR;
  }

  /** Where a hub is in a label, or would be. */
  static int place(long[] label, int hub) {
    int found = Arrays.binarySearch(label, entry(hub, 0));
    return found >= 0 ? found : -found - 1;
  }

  /** The distance through the best common hub. Free of branches, which would be mispredicted. */
  static long distance(long[] from, long[] to) {
    long best = FAR;
    int i = 0;
    int j = 0;
    while (i < from.length && j < to.length) {
      int gap = hub(from[i]) - hub(to[j]);
      long span = distance(from[i] + to[j]) | (((gap | -gap) >> 31) & FAR);
      long excess = span - best;
      best += excess & (excess >> 63);
      i += (gap - 1) >>> 31;
      j += (-gap - 1) >>> 31;
    }
    return best;
  }

  /** The best common hub of two labels, as an entry with the distance through it. */
  static long meet(long[] from, long[] to) {
    long best = FAR;
    int bestHub = 0;
    int i = 0;
    int j = 0;
    while (i < from.length && j < to.length) {
      int fromHub = hub(from[i]);
      int toHub = hub(to[j]);
      if (fromHub < toHub) {
        i++;
      } else if (fromHub > toHub) {
        j++;
      } else {
        long span = distance(from[i++] + to[j++]);
        if (span < best) {
          best = span;
          bestHub = fromHub;
        }
      }
    }
    return entry(bestHub, best);
  }

  /** Every hub of either label, the second lengthened by an offset, at its shorter distance. */
  static long[] union(long[] label, long[] other, long offset) {
    long[] merged = new long[label.length + other.length];
    int size = 0;
    int i = 0;
    int j = 0;
    while (i < label.length || j < other.length) {
      long mine = i < label.length ? label[i] : Long.MAX_VALUE;
      long theirs = j < other.length ? other[j] + offset : Long.MAX_VALUE;
      merged[size++] = Math.min(mine, theirs);
      i += hub(mine) <= hub(theirs) ? 1 : 0;
      j += hub(theirs) <= hub(mine) ? 1 : 0;
    }
    return Arrays.copyOf(merged, size);
  }
}
