package org.farepool.city.internal;

import java.io.IOException;
import java.util.Arrays;
import org.farepool.Progress;
import org.farepool.internal.Draws;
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

  final Arcs arcs;

  /** Each node's place in the order of importance, 0 being the top. */
  final int[] rank;

  final int[] nodeOfRank;

  /** The arcs from each node to higher ones, and to each node from higher ones. */
  final Neighbours[] out;

  final Neighbours[] in;

  Hierarchy(Edges edges, Progress progress) {
    int nodes = edges.nodeCount();
    arcs = new Arcs();
    rank = new int[nodes];
    nodeOfRank = new int[nodes];
    out = new Neighbours[nodes];
    in = new Neighbours[nodes];
    Arrays.setAll(out, node -> new Neighbours());
    Arrays.setAll(in, node -> new Neighbours());
    for (int edge = 0; edge < edges.count(); edge++) {
      if (edges.tail(edge) != edges.head(edge)) {
        link(
            edges.tail(edge),
            edges.head(edge),
            edges.weight(edge),
            edges.lengthMm(edge),
            Arcs.NONE,
            Arcs.NONE);
      }
    }
    new Contraction(nodes).run(progress);
  }

  Hierarchy(IndexFile.Source source) throws IOException {
    arcs = new Arcs(source);
    rank = source.ints();
    nodeOfRank = new int[rank.length];
    out = new Neighbours[rank.length];
    in = new Neighbours[rank.length];
    for (int node = 0; node < rank.length; node++) {
      nodeOfRank[rank[node]] = node;
      out[node] = new Neighbours(source.longs());
      in[node] = new Neighbours(source.longs());
    }
  }

  void writeTo(IndexFile.Sink sink) throws IOException {
    arcs.writeTo(sink);
    sink.ints(rank);
    for (int node = 0; node < rank.length; node++) {
      sink.longs(out[node].entries, 2 * out[node].size);
      sink.longs(in[node].entries, 2 * in[node].size);
    }
  }

  private void link(int from, int to, long weight, long lengthMm, int firstHalf, int secondHalf) {
    int existing = out[from].indexOf(to);
    if (existing >= 0) {
      if (out[from].weight(existing) <= weight) {
        return;
      }
      out[from].remove(to);
      in[to].remove(from);
    }
    int arc = arcs.add(from, to, weight, lengthMm, firstHalf, secondHalf);
    out[from].add(to, arc, weight);
    in[to].add(from, arc, weight);
  }

  /** One node's arcs in one direction, with their far ends and weights side by side in memory. */
  static final class Neighbours {
    private long[] entries;
    int size;

    Neighbours() {
      entries = new long[4];
    }

    Neighbours(long[] entries) {
      this.entries = entries;
      size = entries.length / 2;
    }

    int node(int i) {
      return (int) (entries[2 * i] >>> 32);
    }

    int arc(int i) {
      return (int) entries[2 * i];
    }

    long weight(int i) {
      return entries[2 * i + 1];
    }

    private int indexOf(int node) {
      int i = size - 1;
      while (i >= 0 && node(i) != node) {
        i--;
      }
      return i;
    }

    private void add(int node, int arc, long weight) {
      if (2 * size == entries.length) {
        entries = Arrays.copyOf(entries, 4 * size);
      }
      entries[2 * size] = (long) node << 32 | arc;
      entries[2 * size++ + 1] = weight;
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
    private final long[] distance;
    private final int[] reachedIn;
    private final long[] through;
    private final IndexQueue frontier = new IndexQueue();
    private int search;
    private int[] halves = new int[64];
    private int halfCount;

    Contraction(int nodes) {
      level = new int[nodes];
      distance = new long[nodes];
      reachedIn = new int[nodes];
      through = new long[nodes];
      Arrays.fill(through, -1);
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
      long limit = 0;
      int open = 0;
      for (int i = 0; i < targets.size; i++) {
        if (targets.node(i) != source) {
          long span = in[node].weight(entering) + targets.weight(i);
          through[targets.node(i)] = span;
          limit = Math.max(limit, span);
          open++;
        }
      }
      searchAround(node, source, limit, open, maxSettled);
      for (int i = 0; i < targets.size; i++) {
        if (through[targets.node(i)] >= 0) {
          through[targets.node(i)] = -1;
          if (halfCount == halves.length) {
            halves = Arrays.copyOf(halves, 2 * halfCount);
          }
          halves[halfCount++] = in[node].arc(entering);
          halves[halfCount++] = targets.arc(i);
        }
      }
    }

    /** Clears {@code through} of each target that is as near without the avoided node. */
    private void searchAround(int avoided, int source, long limit, int open, int maxSettled) {
      reachedIn[source] = ++search;
      distance[source] = 0;
      frontier.clear();
      frontier.add(0, source);
      for (int settled = 0; open > 0 && settled < maxSettled && !frontier.isEmpty(); ) {
        long span = frontier.smallestKey();
        int node = frontier.remove();
        if (span > distance[node]) {
          continue;
        }
        settled++;
        Neighbours next = out[node];
        for (int i = 0; i < next.size; i++) {
          int to = next.node(i);
          long onward = span + next.weight(i);
          if (onward <= limit
              && to != avoided
              && (reachedIn[to] != search || onward < distance[to])) {
            reachedIn[to] = search;
            distance[to] = onward;
            frontier.add(onward, to);
            if (onward <= through[to]) {
              through[to] = -1;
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
        long span = arcs.weight(first) + arcs.weight(second);
        long lengthMm = arcs.lengthMm(first) + arcs.lengthMm(second);
        link(arcs.tail(first), arcs.head(second), span, lengthMm, first, second);
      }
    }

    private void detach(int node, int neighbour, Neighbours[] side) {
      side[neighbour].remove(node);
      level[neighbour] = Math.max(level[neighbour], level[node] + 1);
    }
  }
}
