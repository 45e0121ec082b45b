package org.farepool.city.internal;

import java.util.Arrays;
import org.farepool.Progress;
import org.farepool.internal.Draws;
import org.farepool.internal.IndexQueue;
import org.farepool.internal.Interrupts;

/**
 * A contraction hierarchy (Geisberger et al., 2008). Nodes are removed one by one, the least
 * important first, and shortcuts keep the distances among the rest. Every shortest path can then be
 * travelled as a climb followed by a descent.
 */
final class Hierarchy {
  /** A search for a way around a node gives up here; that only costs a needless shortcut. */
  private static final int MAX_SETTLED = 400;

  /** On a large network a node's importance is judged from searches as short as this. */
  private static final int ROUGH_SETTLED = 20;

  /** There, needless shortcuts breed more of their kind, so the deciding search goes further. */
  private static final int THOROUGH_SETTLED = 3000;

  final Arcs arcs = new Arcs();

  /** Each node's place in the order of importance, 0 being the top. */
  final int[] rank;

  final int[] nodeOfRank;

  /** The arcs from each node to higher ones, and to each node from higher ones. */
  final Neighbours[] out;

  final Neighbours[] in;

  Hierarchy(Edges edges, Progress progress) {
    int nodes = edges.nodeCount();
    rank = new int[nodes];
    nodeOfRank = new int[nodes];
    out = new Neighbours[nodes];
    in = new Neighbours[nodes];
    Arrays.setAll(out, node -> new Neighbours());
    Arrays.setAll(in, node -> new Neighbours());
    for (int edge = 0; edge < edges.count(); edge++) {
      if (edges.tail(edge) != edges.head(edge)) {
        link(edges.tail(edge), edges.head(edge), edges.lengthMm(edge), Arcs.NONE, Arcs.NONE);
      }
    }
    new Contraction(nodes).run(progress);
  }

  private void link(int from, int to, long lengthMm, int firstHalf, int secondHalf) {
    int existing = out[from].indexOf(to);
    if (existing >= 0) {
      if (out[from].lengthMm(existing) <= lengthMm) {
        return;
      }
      out[from].remove(to);
      in[to].remove(from);
    }
    int arc = arcs.add(from, to, lengthMm, firstHalf, secondHalf);
    out[from].add(to, arc, lengthMm);
    in[to].add(from, arc, lengthMm);
  }

  /** One node's arcs in one direction, with their far ends and lengths side by side in memory. */
  static final class Neighbours {
    private long[] entries = new long[4];
    int size;

    int node(int i) {
      return (int) (entries[2 * i] >>> 32);
    }

    int arc(int i) {
      return (int) entries[2 * i];
    }

    long lengthMm(int i) {
      return entries[2 * i + 1];
    }

    private int indexOf(int node) {
      int i = size - 1;
      while (i >= 0 && node(i) != node) {
        i--;
      }
      return i;
    }

    private void add(int node, int arc, long lengthMm) {
      if (2 * size == entries.length) {
        entries = Arrays.copyOf(entries, 4 * size);
      }
      entries[2 * size] = (long) node << 32 | arc;
      entries[2 * size++ + 1] = lengthMm;
    }

    private void remove(int node) {
      int i = indexOf(node);
      System.arraycopy(entries, 2 * --size, entries, 2 * i, 2);
    }
  }

  /** The working state of building the hierarchy. */
  private final class Contraction {
    private final boolean isLarge = rank.length >= DistanceIndex.LARGE_NETWORK_NODES;
    private final int[] level;
    private final long[] distanceMm;
    private final int[] reachedIn;
    private final long[] throughMm;
    private final IndexQueue frontier = new IndexQueue();
    private int search;
    private int[] halves = new int[64];
    private int halfCount;

    Contraction(int nodes) {
      level = new int[nodes];
      distanceMm = new long[nodes];
      reachedIn = new int[nodes];
      throughMm = new long[nodes];
      Arrays.fill(throughMm, -1);
    }

    void run(Progress progress) {
      int judgingSettled = isLarge ? ROUGH_SETTLED : MAX_SETTLED;
      var queue = new IndexQueue();
      for (int node = 0; node < rank.length; node++) {
        Interrupts.check();
        findShortcuts(node, judgingSettled);
        queue.add(importance(node), node);
      }
      int left = rank.length;
      while (left > 0) {
        Interrupts.check();
        int node = queue.remove();
        findShortcuts(node, judgingSettled);
        long importance = importance(node);
        if (!queue.isEmpty() && importance > queue.smallestKey()) {
          queue.add(importance, node);
          continue;
        }
        if (isLarge) {
          findShortcuts(node, THOROUGH_SETTLED);
        }
        contract(node);
        rank[node] = --left;
        nodeOfRank[left] = node;
        if (isLarge && left % 1024 == 0) {
          progress.update("Ranking the roads", rank.length - left, rank.length);
        }
      }
    }

    /** Lists in {@code halves} the pairs of arcs that removing a node must join. */
    private void findShortcuts(int node, int maxSettled) {
      halfCount = 0;
      for (int i = 0; i < in[node].size; i++) {
        findShortcutsFrom(node, i, maxSettled);
      }
    }

    /** Scores a node by how few shortcuts were just found for it. */
    private long importance(int node) {
      double edgesAdded = 0;
      for (int i = 0; i < halfCount; i++) {
        edgesAdded += arcs.edgeCount(halves[i]);
      }
      double arcsRemoved = 1 + in[node].size + out[node].size;
      double edgesRemoved = 1 + edgesIn(in[node]) + edgesIn(out[node]);
      double depth = (isLarge ? 0.3 : 1) * level[node];
      double score = depth + 2 * halfCount / arcsRemoved + 2 * edgesAdded / edgesRemoved;
      // The jitter keeps a regular grid from being removed row by row.
      return (long) (1000 * score) + Draws.index(0, node, 64);
    }

    private long edgesIn(Neighbours neighbours) {
      long count = 0;
      for (int i = 0; i < neighbours.size; i++) {
        count += arcs.edgeCount(neighbours.arc(i));
      }
      return count;
    }

    private void findShortcutsFrom(int node, int entering, int maxSettled) {
      int source = in[node].node(entering);
      Neighbours targets = out[node];
      long limitMm = 0;
      int open = 0;
      for (int i = 0; i < targets.size; i++) {
        if (targets.node(i) != source) {
          long mm = in[node].lengthMm(entering) + targets.lengthMm(i);
          throughMm[targets.node(i)] = mm;
          limitMm = Math.max(limitMm, mm);
          open++;
        }
      }
      searchAround(node, source, limitMm, open, maxSettled);
      for (int i = 0; i < targets.size; i++) {
        if (throughMm[targets.node(i)] >= 0) {
          throughMm[targets.node(i)] = -1;
          if (halfCount == halves.length) {
            halves = Arrays.copyOf(halves, 2 * halfCount);
          }
          halves[halfCount++] = in[node].arc(entering);
          halves[halfCount++] = targets.arc(i);
        }
      }
    }

    /** Clears {@code throughMm} of each target that is as near without the avoided node. */
    private void searchAround(int avoided, int source, long limitMm, int open, int maxSettled) {
      reachedIn[source] = ++search;
      distanceMm[source] = 0;
      frontier.clear();
      frontier.add(0, source);
      for (int settled = 0; open > 0 && settled < maxSettled && !frontier.isEmpty(); ) {
        long mm = frontier.smallestKey();
        int node = frontier.remove();
        if (mm > distanceMm[node]) {
          continue;
        }
        settled++;
        Neighbours next = out[node];
        for (int i = 0; i < next.size; i++) {
          int to = next.node(i);
          long toMm = mm + next.lengthMm(i);
          if (toMm <= limitMm
              && to != avoided
              && (reachedIn[to] != search || toMm < distanceMm[to])) {
            reachedIn[to] = search;
            distanceMm[to] = toMm;
            frontier.add(toMm, to);
            if (toMm <= throughMm[to]) {
              throughMm[to] = -1;
              open--;
            }
          }
        }
      }
    }

    private void contract(int node) {
      for (int i = 0; i < out[node].size; i++) {
        detach(node, out[node].node(i), in);
      }
      for (int i = 0; i < in[node].size; i++) {
        detach(node, in[node].node(i), out);
      }
      for (int i = 0; i < halfCount; i += 2) {
        int first = halves[i];
        int second = halves[i + 1];
        long mm = arcs.lengthMm(first) + arcs.lengthMm(second);
        link(arcs.tail(first), arcs.head(second), mm, first, second);
      }
    }

    private void detach(int node, int neighbour, Neighbours[] side) {
      side[neighbour].remove(node);
      level[neighbour] = Math.max(level[neighbour], level[node] + 1);
    }
  }
}
