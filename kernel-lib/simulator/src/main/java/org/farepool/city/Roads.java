package org.farepool.city;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.farepool.InputException;
import org.farepool.Progress;
import org.farepool.city.internal.DistanceIndex;
import org.farepool.city.internal.Edges;
import org.farepool.city.internal.LazyIndex;
import org.farepool.city.internal.TravelTimes;
import org.jgrapht.Graph;
import org.jspecify.annotations.Nullable;

/**
 * A directed road network in which every node can reach every other. Nodes and edges are numbered
 * from 0 in the order of the input, and lengths are held to the millimetre.
 *
 * <p>Distances are exact. The first one builds an index, in about a second for a city, and each
 * takes under a microsecond from then on; a large network's is kept on disk. Safe to share between
 * threads.
 */
public final class Roads {
  private final Coordinates coordinates;
  private final List<String> ids;
  private final Map<String, Integer> nodeById;
  private final double[] xs;
  private final double[] ys;
  private final double[] eastsM;
  private final double[] northsM;
  private final Edges edges;
  private final int nodesRead;
  private final int edgesRead;
  private final double centreX;
  private final double centreY;
  private final double metresPerX;
  private final NearestNodes nearest;
  private final LazyIndex byLength;
  private final @Nullable TravelTimes times;
  private final LazyIndex byTime;

  Roads(RoadsBuilder.Part part, Coordinates coordinates, int nodesRead, int edgesRead) {
    this.coordinates = coordinates;
    this.ids = part.ids;
    this.nodeById = part.nodeById;
    this.xs = part.xs;
    this.ys = part.ys;
    this.edges = part.edges;
    times = part.times;
    byLength = new LazyIndex(edges, part.indexFolder);
    byTime = times == null ? byLength : new LazyIndex(times.edges(), part.indexFolder);
    this.nodesRead = nodesRead;
    this.edgesRead = edgesRead;
    centreX = middle(xs);
    centreY = middle(ys);
    metresPerX = coordinates.metresPerUnitOfX(centreY);
    eastsM = Arrays.stream(xs).map(this::eastOfCentreM).toArray();
    northsM = Arrays.stream(ys).map(this::northOfCentreM).toArray();
    nearest = new NearestNodes(eastsM, northsM);
  }

  /** Starts a network whose nodes have the given kind of coordinates. */
  public static RoadsBuilder builder(Coordinates coordinates) {
    return new RoadsBuilder(coordinates);
  }

  /** What {@link #x} and {@link #y} mean. */
  public Coordinates coordinates() {
    return coordinates;
  }

  /** The number of nodes kept. */
  public int nodeCount() {
    return xs.length;
  }

  /** The number of nodes before the cut to the largest strongly connected part. */
  public int nodesRead() {
    return nodesRead;
  }

  /** The number of directed edges kept. */
  public int edgeCount() {
    return edges.count();
  }

  /** The number of directed edges before the cut. */
  public int edgesRead() {
    return edgesRead;
  }

  /** The length of all directed edges kept; a two-way street counts twice. */
  public double roadKm() {
    long totalMm = 0;
    for (int edge = 0; edge < edges.count(); edge++) {
      totalMm += edges.lengthMm(edge);
    }
    return totalMm / 1e6;
  }

  /** The id that the input gave a node. */
  public String nodeId(int node) {
    return ids.get(node);
  }

  /** The node with an id of the input, if it was kept. */
  public OptionalInt node(String id) {
    Integer node = nodeById.get(id);
    return node == null ? OptionalInt.empty() : OptionalInt.of(node);
  }

  /**
   * Whether routes only start and end at a node, as at a centroid, unless they have no other way.
   */
  public boolean isStopOnly(int node) {
    return edges.isStopOnly(node);
  }

  /** A node's longitude or easting, as in the input. */
  public double x(int node) {
    return xs[node];
  }

  /** A node's latitude or northing, as in the input. */
  public double y(int node) {
    return ys[node];
  }

  /** How far east of the network's centre a node lies, for maps to scale. */
  public double eastM(int node) {
    return eastsM[node];
  }

  /** How far north of the network's centre a node lies. */
  public double northM(int node) {
    return northsM[node];
  }

  /** How far east of the network's centre any longitude or easting lies. */
  public double eastOfCentreM(double x) {
    return (x - centreX) * metresPerX;
  }

  /** How far north of the network's centre any latitude or northing lies. */
  public double northOfCentreM(double y) {
    return (y - centreY) * coordinates.metresPerUnitOfY();
  }

  /** The node nearest to a point in a straight line; of equally near ones, the first. */
  public int nearestNode(double x, double y) {
    return nearest.to(eastOfCentreM(x), northOfCentreM(y));
  }

  /** The length of the shortest path. */
  public double distanceM(int from, int to) {
    return byLength.get().distance(from, to) / 1000.0;
  }

  /** The nodes of a shortest path, both ends included. */
  public int[] path(int from, int to) {
    return byLength.get().path(from, to).nodes();
  }

  /** A read-only JGraphT view: vertices are nodes, edges are numbered, and weights are metres. */
  public Graph<Integer, Integer> graph() {
    return new EdgesGraph(edges);
  }

  /** Whether the edges have travel times of their own. */
  public boolean hasTravelTimes() {
    return times != null;
  }

  /** The time to drive an edge of {@link #graph}, as the input gave it. */
  public double travelSeconds(int edge) {
    return travelTimes().seconds(edge);
  }

  /**
   * The time of the fastest path. Each edge's time counts to about a ten-thousandth of a second.
   */
  public double fastestSeconds(int from, int to) {
    double ticksPerSecond = 1000 * travelTimes().ticksPerMs();
    return byTime.get().distance(from, to) / ticksPerSecond;
  }

  /** The nodes of a fastest path, both ends included. */
  public int[] fastestPath(int from, int to) {
    var unused = travelTimes();
    return byTime.get().path(from, to).nodes();
  }

  /** The simulator's access to the index of lengths. Not part of the API. */
  public DistanceIndex index(Progress progress) {
    return byLength.get(progress);
  }

  /** The simulator's access to the index of times. Not part of the API. */
  public DistanceIndex timeIndex(Progress progress) {
    var unused = travelTimes();
    return byTime.get(progress);
  }

  /** The simulator's access to the edges' times. Not part of the API. */
  public TravelTimes travelTimes() {
    if (times == null) {
      throw new InputException(
          "These roads have no travel times. Give the edges a column travel_time_s, or keep the rule travel-times at one-speed.");
    }
    return times;
  }

  @Override
  public String toString() {
    return "Roads[%s nodes, %s edges, %s km]"
        .formatted(nodeCount(), edgeCount(), Math.round(roadKm()));
  }

  private static double middle(double[] values) {
    var range = Arrays.stream(values).summaryStatistics();
    return (range.getMin() + range.getMax()) / 2;
  }
}
