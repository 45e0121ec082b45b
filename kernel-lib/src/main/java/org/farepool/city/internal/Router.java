package org.farepool.city.internal;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;

/** One thread's view of a {@link DistanceIndex}, which remembers its recent answers. */
public final class Router {
  private static final int SLOT_BITS = 15;
  private static final long MAX_REMEMBERED_ENTRIES = 16_000_000;

  private final DistanceIndex index;

  /** Pairs of a key and its distance; a new pair replaces the one in its slot. */
  private final long[] slots = new long[2 << SLOT_BITS];

  private final Map<Integer, long[]> assembled = new LinkedHashMap<>(16, 0.75f, true);
  private long assembledEntries;

  public Router(DistanceIndex index) {
    this.index = index;
    Arrays.fill(slots, -1);
  }

  public Landmarks landmarks() {
    return index.landmarks();
  }

  public long distanceMm(int from, int to) {
    long key = (long) from << 32 | to;
    int slot = 2 * (int) (key * 0x9E3779B97F4A7C15L >>> (64 - SLOT_BITS));
    if (slots[slot] != key) {
      slots[slot] = key;
      slots[slot + 1] = Labels.distanceMm(label(from, true), label(to, false));
    }
    return slots[slot + 1];
  }

  public Path path(int from, int to) {
    return index.path(from, to, this::label);
  }

  private long[] label(int node, boolean forward) {
    if (index.isStored(node)) {
      return index.label(node, forward);
    }
    int key = forward ? node : ~node;
    long[] label = assembled.get(key);
    if (label == null) {
      label = index.label(node, forward);
      assembled.put(key, label);
      assembledEntries += label.length;
      var oldestFirst = assembled.values().iterator();
      while (assembledEntries > MAX_REMEMBERED_ENTRIES) {
        assembledEntries -= oldestFirst.next().length;
        oldestFirst.remove();
      }
    }
    return label;
  }
}
