package org.farepool.simulation.internal.places;

import java.util.Arrays;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.jgrapht.Graph;
import org.jgrapht.alg.flow.mincost.CapacityScalingMinimumCostFlow;
import org.jgrapht.alg.flow.mincost.MinimumCostFlowProblem.MinimumCostFlowProblemImpl;
import org.jgrapht.graph.DirectedWeightedMultigraph;

/** The transportation problem, as a min-cost flow in JGraphT. */
public final class Transport {
  private Transport() {}

  /** How much goes from each supply to each demand: as much as can in all, at the least cost. */
  public static int[][] cheapest(
      int[] supplies, int[] demands, ToDoubleBiFunction<Integer, Integer> cost) {
    int[][] amounts = new int[supplies.length][demands.length];
    if (supplies.length == 0 || demands.length == 0) {
      return amounts;
    }
    // The supplies are the first vertices and the demands the next. The last takes up the
    // difference.
    int slack = supplies.length + demands.length;
    int excess = Arrays.stream(supplies).sum() - Arrays.stream(demands).sum();
    int[] balance = Arrays.copyOf(supplies, slack + 1);
    for (int j = 0; j < demands.length; j++) {
      balance[supplies.length + j] = -demands[j];
    }
    balance[slack] = -excess;
    Graph<Integer, Integer> graph = new DirectedWeightedMultigraph<>(null, null);
    IntStream.rangeClosed(0, slack).forEach(graph::addVertex);
    for (int i = 0; i < supplies.length; i++) {
      for (int j = 0; j < demands.length; j++) {
        link(graph, i, supplies.length + j, Math.rint(cost.applyAsDouble(i, j)));
      }
    }
    for (int vertex = 0; vertex < slack; vertex++) {
      if (excess > 0 && vertex < supplies.length) {
        link(graph, vertex, slack, 0);
      } else if (excess < 0 && vertex >= supplies.length) {
        link(graph, slack, vertex, 0);
      }
    }
    int most = Arrays.stream(balance).map(Math::abs).sum();
    var problem = new MinimumCostFlowProblemImpl<>(graph, vertex -> balance[vertex], edge -> most);
    var flow = new CapacityScalingMinimumCostFlow<Integer, Integer>(1).getMinimumCostFlow(problem);
    for (int i = 0; i < supplies.length; i++) {
      for (int j = 0; j < demands.length; j++) {
        amounts[i][j] = (int) flow.getFlow(i * demands.length + j);
      }
    }
    return amounts;
  }

  private static void link(Graph<Integer, Integer> graph, int from, int to, double cost) {
    int edge = graph.edgeSet().size();
    graph.addEdge(from, to, edge);
    graph.setEdgeWeight(edge, cost);
  }
}
