package org.farepool.city.internal;

import java.io.IOException;
import java.lang.ref.SoftReference;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.farepool.Progress;
import org.farepool.city.internal.Hierarchy.Neighbours;
import org.farepool.internal.Interrupts;
import org.jspecify.annotations.Nullable;

/**
 * Exact distances and paths from hub labels (Abraham et al., 2012) over a contraction hierarchy. A
 * distance is a sum of the edges' weights, be they lengths or times. Labels are those of {@link
 * Edges#withArrivals}, so the node that a path ends at is looked up by its {@link Edges#arrival}.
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

  /** A smaller network is indexed too quickly to be worth a file. */
  private static final int SAVED_FROM_NODES = 4_000;

  private static final long MAX_LABEL_BYTES = 400L << 20;

  /** From this many requests for each node on, a table saves more time than it takes to fill. */
  private static final int TABLE_FROM_REQUESTS = 4;

  /** Whether an edge has a length and no weight, so that a loop could lengthen a path for free. */
  final boolean hasInstantEdges;

  private final Edges edges;
  private final Hierarchy hierarchy;
  private final Landmarks landmarks;
  private final long[][] storedOut;
  private final long[][] storedIn;

  private int storedCount;
  private long storedBytes;
  private long requestsWithoutTable;
  private volatile SoftReference<DistanceTable> table = new SoftReference<>(null);

  DistanceIndex(Edges edges, long labelBytes, Progress progress) {
    this(edges, new Landmarks(edges), new Hierarchy(edges.withArrivals(), progress));
    var unused = storeLabels(labelBytes, progress);
  }

  /** Reads what {@link #writeTo} wrote, and of its labels as many as the budget allows. */
  DistanceIndex(Edges edges, long labelBytes, IndexFile.Source source) throws IOException {
    this(edges, new Landmarks(source), new Hierarchy(source));
    int count = source.ints()[0];
    while (storedCount < count && storedBytes < labelBytes) {
      store(source.longs(), source.longs());
    }
  }

  private DistanceIndex(Edges edges, Landmarks landmarks, Hierarchy hierarchy) {
    this.edges = edges;
    this.landmarks = landmarks;
    this.hierarchy = hierarchy;
    storedOut = new long[edges.countWithArrivals()][];
    storedIn = new long[storedOut.length][];
    hasInstantEdges =
        IntStream.range(0, edges.count())
            .anyMatch(e -> edges.weight(e) == 0 && edges.lengthMm(e) > 0);
  }

  /**
   * Indexes a strongly connected network, spending at most a quarter of the heap on labels. A large
   * network's index is kept in a folder, and taken from there the next time.
   */
  public static DistanceIndex of(Edges edges, java.nio.file.Path folder, Progress progress) {
    long labelBytes = Math.min(MAX_LABEL_BYTES, Runtime.getRuntime().maxMemory() / 4);
    if (edges.nodeCount() < SAVED_FROM_NODES) {
      return new DistanceIndex(edges, labelBytes, progress);
    }
    var file = new IndexFile(folder, edges);
    DistanceIndex index = file.read(labelBytes);
    if (index == null) {
      index = new DistanceIndex(edges, labelBytes, progress);
    } else if (!index.storeLabels(labelBytes, progress)) {
      return index;
    }
    file.write(index);
    return index;
  }

  void writeTo(IndexFile.Sink sink) throws IOException {
    landmarks.writeTo(sink);
    hierarchy.writeTo(sink);
    sink.ints(new int[] {storedCount});
    for (int rank = 0; rank < storedCount; rank++) {
      int node = hierarchy.nodeOfRank[rank];
      sink.longs(storedOut[node], storedOut[node].length);
      sink.longs(storedIn[node], storedIn[node].length);
    }
  }

  /** Stores further labels until the budget is spent, and tells whether there were any. */
  private boolean storeLabels(long labelBytes, Progress progress) {
    int nodes = storedOut.length;
    int before = storedCount;
    long[] scratch = new long[nodes];
    Arrays.fill(scratch, Labels.FAR);
    while (storedCount < nodes && storedBytes < labelBytes) {
      Interrupts.check();
      if (nodes >= LARGE_NETWORK_NODES) {
        progress.update("Labelling the roads", storedCount, nodes);
      }
      int node = hierarchy.nodeOfRank[storedCount];
      store(
          withoutDetours(assemble(node, true), storedIn, scratch),
          withoutDetours(assemble(node, false), storedOut, scratch));
    }
    if (nodes >= LARGE_NETWORK_NODES && storedCount > before) {
      progress.update("Labelling the roads", nodes, nodes);
    }
    return storedCount > before;
  }

  private void store(long[] out, long[] in) {
    int node = hierarchy.nodeOfRank[storedCount++];
    storedOut[node] = out;
    storedIn[node] = in;
    storedBytes += 8L * (out.length + in.length);
  }

  /** Quick lower bounds on this network's distances. */
  public Landmarks landmarks() {
    return landmarks;
  }

  public long distance(int from, int to) {
    DistanceTable known = table.get();
    int listed = known != null ? known.get(from, to) : DistanceTable.FAR;
    return listed < DistanceTable.FAR
        ? listed
        : edges.driven(Labels.distance(label(from, true), label(edges.arrival(to), false)));
  }

  /**
   * Hears of a run's requests, and gives the table that all runs share once they have had enough.
   * Between runs it gives way to anything that needs its memory. Stop-only nodes rule it out, since
   * with them a distance is no lower bound on a route with stops.
   */
  synchronized @Nullable DistanceTable tableFor(long requests) {
    DistanceTable known = table.get();
    int nodes = edges.nodeCount();
    if (known == null && storedCount == nodes && storedIn.length == nodes) {
      requestsWithoutTable += requests;
      if (requestsWithoutTable >= (long) TABLE_FROM_REQUESTS * nodes && DistanceTable.fits(nodes)) {
        known = new DistanceTable(hierarchy, storedIn);
        table = new SoftReference<>(known);
        requestsWithoutTable = 0;
      }
    }
    return known;
  }

  /** A shortest path. It goes over the highest node that any shortest path has. */
  public Path path(int from, int to) {
    return path(from, to, this::label);
  }

  Path path(int from, int destination, LabelSource labels) {
    int to = edges.arrival(destination);
    int hub = Labels.hub(Labels.meet(labels.label(from, true), labels.label(to, false)));
    List<Integer> arcs = climb(from, hub, true, labels);
    List<Integer> descent = climb(to, hub, false, labels);
    Collections.reverse(descent);
    arcs.addAll(descent);
    return new Path(from, arcs, hierarchy.arcs, edges);
  }

  /** The length of the part of a {@link #path} between a node and one of its hubs. */
  long lengthMm(int node, int hub, boolean forward, LabelSource labels) {
    long lengthMm = 0;
    for (int arc : climb(node, hub, forward, labels)) {
      lengthMm += hierarchy.arcs.lengthMm(arc);
    }
    return lengthMm;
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
    var reached = new TreeMap<Integer, Long>();
    reached.put(hierarchy.rank[start], 0L);
    while (!reached.isEmpty()) {
      var lowest = reached.pollLastEntry();
      int node = hierarchy.nodeOfRank[lowest.getKey()];
      long span = lowest.getValue();
      if (stored[node] == null) {
        label = Labels.union(label, new long[] {Labels.entry(lowest.getKey(), 0)}, span);
        Neighbours up = (forward ? hierarchy.out : hierarchy.in)[node];
        for (int i = 0; i < up.size; i++) {
          reached.merge(hierarchy.rank[up.node(i)], span + up.weight(i), Math::min);
        }
      } else if (span < Labels.distance(label, lowest.getKey())) {
        label = Labels.union(label, stored[node], span);
      }
    }
    return label;
  }

  /** Drops each hub that is as near through a higher one, since that one serves in its place. */
  private long[] withoutDetours(long[] label, long[][] opposite, long[] kept) {
    int size = 0;
    for (int i = 0; i < label.length; i++) {
      int hub = Labels.hub(label[i]);
      long span = Labels.distance(label[i]);
      boolean isOwn = i == label.length - 1;
      if (isOwn || !isCovered(opposite[hierarchy.nodeOfRank[hub]], span, kept)) {
        kept[hub] = span;
        label[size++] = label[i];
      }
    }
    for (int i = 0; i < size; i++) {
      kept[Labels.hub(label[i])] = Labels.FAR;
    }
    return Arrays.copyOf(label, size);
  }

  private static boolean isCovered(long[] hubLabel, long span, long[] kept) {
    for (int i = hubLabel.length - 2; i >= 0; i--) {
      if (kept[Labels.hub(hubLabel[i])] + Labels.distance(hubLabel[i]) <= span) {
        return true;
      }
    }
    return false;
  }

  /** The arcs between a node and one of its hubs, starting at the node. */
  private List<Integer> climb(int start, int hub, boolean forward, LabelSource labels) {
    List<Integer> arcs = new ArrayList<>();
    long left = Labels.distance(labels.label(start, forward), hub);
    for (int node = start; hierarchy.rank[node] != hub; ) {
      Neighbours up = (forward ? hierarchy.out : hierarchy.in)[node];
      int i = 0;
      // One arc leads on toward the hub, so the last needs no test.
      while (i < up.size - 1
          && (up.weight(i) > left
              || hierarchy.rank[up.node(i)] < hub
              || Labels.distance(labels.label(up.node(i), forward), hub) != left - up.weight(i))) {
        i++;
      }
      arcs.add(up.arc(i));
      left -= up.weight(i);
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
