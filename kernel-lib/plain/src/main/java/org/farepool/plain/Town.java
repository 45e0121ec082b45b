package org.farepool.plain;

import java.util.Random;
import org.jgrapht.Graph;
import org.jgrapht.GraphTests;
import org.jgrapht.Graphs;
import org.jgrapht.alg.shortestpath.FloydWarshallShortestPaths;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.SimpleDirectedWeightedGraph;

/** The roads of Section 6.1, on which vehicles take shortest paths. A junction is called a node. */
public final class Town {
  private final Graph<Integer, DefaultWeightedEdge> roads;
  private final FloydWarshallShortestPaths<Integer, DefaultWeightedEdge> paths;

  /** A town on these roads. Each has its length in metres, above 0, as its weight. */
  public Town(Graph<Integer, DefaultWeightedEdge> roads) {
    boolean haveLengths = roads.edgeSet().stream().allMatch(road -> roads.getEdgeWeight(road) > 0);
    if (roads.vertexSet().size() < 2 || !haveLengths || !GraphTests.isStronglyConnected(roads)) {
      throw new IllegalArgumentException(
          "Give two or more nodes that all reach each other, by roads longer than 0 m.");
    }
    this.roads = roads;
    this.paths = new FloydWarshallShortestPaths<>(roads);
  }

  /**
   * A synthetic town: a square grid whose nodes are numbered row by row. Each road has a random
   * length of 400 to 600 m in each direction, so two paths are hardly ever equally long.
   */
  public static Town grid(int side, long seed) {
    var random = new Random(seed);
    var roads =
        new SimpleDirectedWeightedGraph<Integer, DefaultWeightedEdge>(DefaultWeightedEdge.class);
    for (int from = 0; from < side * side; from++) {
      for (int to = 0; to < side * side; to++) {
        int blocks = Math.abs(from / side - to / side) + Math.abs(from % side - to % side);
        if (blocks == 1) {
          int millimetres = 400_000 + random.nextInt(200_000);
          Graphs.addEdgeWithVertices(roads, from, to, millimetres / 1000.0);
        }
      }
    }
    return new Town(roads);
  }

  /** The graph of the roads, which must not be changed. */
  public Graph<Integer, DefaultWeightedEdge> roads() {
    return roads;
  }

  /** The length of the shortest path, which is the l of equations (2) and (3). */
  public double metres(int from, int to) {
    return paths.getPathWeight(from, to);
  }

  /** The next node on that path. */
  int nextNode(int from, int to) {
    return paths.getFirstHop(from, to);
  }
}
