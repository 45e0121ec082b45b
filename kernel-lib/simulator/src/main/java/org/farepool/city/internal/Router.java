package org.farepool.city.internal;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One thread's view of a {@link DistanceIndex}, which remembers its recent answers. */
public final class Router {
  private static final int SLOT_BITS = 15;
  private static final long LENGTH_KEY = 1L << 62;
  private static final long MAX_REMEMBERED_ENTRIES = 16_000_000;
  private static final long MAX_REMEMBERED_LENGTHS = 4_000_000;

  private final DistanceIndex index;
  private final Edges edges;
  private final Landmarks landmarks;
  private final @Nullable DistanceTable table;

  /** Pairs of a key and its distance or length; a new pair replaces the one in its slot. */
  private final long[] slots = new long[2 << SLOT_BITS];

  private final Map<Integer, long[]> assembled = new LinkedHashMap<>(16, 0.75f, true);
  private long assembledEntries;

  /**
   * Beside each label that was asked about, the lengths of the ways to its hubs, or 0 until known.
   */
  private long[][] hubLengthsMm = {};

  private long hubLengthEntries;
  private final Focus first;
  private final Focus second;

  public Router(DistanceIndex index) {
    this(index, 0);
  }

  /** A view for a run of so many requests. Their number changes the speed, never an answer. */
  public Router(DistanceIndex index, long requests) {
    this.index = index;
    landmarks = index.landmarks();
    table = index.tableFor(requests);
    edges = index.edges();
    Arrays.fill(slots, -1);
    first = new Focus();
    second = new Focus();
  }

  public Landmarks landmarks() {
    return landmarks;
  }

  /** Whether a {@link #lowerBound} is one look in a table, and as a rule the distance itself. */
  public boolean hasTable() {
    return table != null;
  }

  /** Never more than the length of any route from one node to another, whatever its stops. */
  public long lowerBound(int from, int to) {
    return table != null ? table.get(from, to) : landmarks.lowerBound(from, to);
  }

  /** Prepares for many distances to and from two nodes. It changes the speed, never an answer. */
  public void focus(int node, int other) {
    first.node = node;
    second.node = other;
  }

  public long distance(int from, int to) {
    int listed = table != null ? table.get(from, to) : DistanceTable.FAR;
    return listed < DistanceTable.FAR ? listed : edges.driven(distanceByLabels(from, to));
  }

  private long distanceByLabels(int from, int to) {
    if (to == first.node || to == second.node) {
      return (to == first.node ? first : second).in.distance(edges.arrival(to), from);
    }
    if (from == first.node || from == second.node) {
      return (from == first.node ? first : second).out.distance(from, edges.arrival(to));
    }
    long key = (long) from << 32 | to;
    int slot = slot(key);
    if (slots[slot] != key) {
      slots[slot] = key;
      slots[slot + 1] = Labels.distance(label(from, true), label(edges.arrival(to), false));
    }
    return slots[slot + 1];
  }

  public Path path(int from, int to) {
    Path only = table != null ? table.onlyPath(from, to, edges) : null;
    return only != null ? only : index.path(from, to, this::label);
  }

  /** The length of {@link #path}, whatever the weights are. */
  public long lengthMm(int from, int to) {
    long key = LENGTH_KEY | (long) from << 32 | to;
    int slot = slot(key);
    if (slots[slot] != key) {
      slots[slot + 1] = measure(from, to);
      slots[slot] = key;
    }
    return slots[slot + 1];
  }

  private static int slot(long key) {
    return 2 * (int) ((key * 0x9E3779B97F4A7C15L) >>> (64 - SLOT_BITS));
  }

  private long measure(int from, int destination) {
    if (index.hasInstantEdges) { // The path may have had a loop cut out.
      Path path = path(from, destination);
      return path.offsetMm(path.size() - 1);
    }
    int to = edges.arrival(destination);
    long[] out = label(from, true);
    long[] in = label(to, false);
    int hub = Labels.hub(Labels.meet(out, in));
    return lengthMm(from, out, hub, true) + lengthMm(to, in, hub, false);
  }

  private long lengthMm(int node, long[] label, int hub, boolean forward) {
    if (hubLengthsMm.length == 0) {
      hubLengthsMm = new long[2 * edges.countWithArrivals()][];
    }
    int slot = 2 * node + (forward ? 0 : 1);
    if (hubLengthsMm[slot] == null) {
      if (hubLengthEntries > MAX_REMEMBERED_LENGTHS) {
        Arrays.fill(hubLengthsMm, null);
        hubLengthEntries = 0;
      }
      hubLengthsMm[slot] = new long[label.length];
      hubLengthEntries += label.length;
    }
    int at = Labels.place(label, hub);
    if (hubLengthsMm[slot][at] == 0) {
      hubLengthsMm[slot][at] = index.lengthMm(node, hub, forward, this::label);
    }
    return hubLengthsMm[slot][at];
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

  private final class Focus {
    final SpreadLabel out = new SpreadLabel(true);
    final SpreadLabel in = new SpreadLabel(false);
    int node = -1;
  }

  /** One node's label laid out by hub, so that meeting it takes one pass over the other label. */
  private final class SpreadLabel {
    private final boolean forward;
    private final long[] byHub = new long[edges.countWithArrivals()];
    private long[] label = {};
    private int node = -1;

    SpreadLabel(boolean forward) {
      this.forward = forward;
      Arrays.fill(byHub, Labels.FAR);
    }

    long distance(int own, int other) {
      if (own != node) {
        spread(own);
      }
      long best = Labels.FAR;
      for (long entry : label(other, !forward)) {
        best = Math.min(best, byHub[Labels.hub(entry)] + Labels.distance(entry));
      }
      return best;
    }

    private void spread(int own) {
      for (long entry : label) {
        byHub[Labels.hub(entry)] = Labels.FAR;
      }
      node = own;
      label = label(own, forward);
      for (long entry : label) {
        byHub[Labels.hub(entry)] = Labels.distance(entry);
      }
    }
  }
}
