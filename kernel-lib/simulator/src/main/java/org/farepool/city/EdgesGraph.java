package org.farepool.city;

import java.util.AbstractSet;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import org.farepool.city.internal.Edges;
import org.jgrapht.GraphType;
import org.jgrapht.graph.AbstractGraph;
import org.jgrapht.graph.DefaultGraphType;
import org.jspecify.annotations.Nullable;

/** Shows the edge arrays to JGraphT without copying them. */
final class EdgesGraph extends AbstractGraph<Integer, Integer> {
  private final Edges edges;

  EdgesGraph(Edges edges) {
    this.edges = edges;
  }

  @Override
  public Set<Integer> vertexSet() {
    return new Numbers(edges.nodeCount(), node -> node);
  }

  @Override
  public Set<Integer> edgeSet() {
    return new Numbers(edges.count(), edge -> edge);
  }

  @Override
  public Set<Integer> outgoingEdgesOf(Integer node) {
    return new Numbers(edges.degree(node, true), i -> edges.edgeAt(node, i, true));
  }

  @Override
  public Set<Integer> incomingEdgesOf(Integer node) {
    return new Numbers(edges.degree(node, false), i -> edges.edgeAt(node, i, false));
  }

  @Override
  public Set<Integer> edgesOf(Integer node) {
    Set<Integer> touching = new LinkedHashSet<>(outgoingEdgesOf(node));
    touching.addAll(incomingEdgesOf(node));
    return touching;
  }

  @Override
  public Set<Integer> getAllEdges(Integer from, Integer to) {
    Set<Integer> between = new LinkedHashSet<>(outgoingEdgesOf(from));
    between.removeIf(edge -> edges.head(edge) != to);
    return between;
  }

  @Override
  public @Nullable Integer getEdge(Integer from, Integer to) {
    return getAllEdges(from, to).stream().findFirst().orElse(null);
  }

  @Override
  public Integer getEdgeSource(Integer edge) {
    return edges.tail(edge);
  }

  @Override
  public Integer getEdgeTarget(Integer edge) {
    return edges.head(edge);
  }

  @Override
  public double getEdgeWeight(Integer edge) {
    return edges.lengthMm(edge) / 1000.0;
  }

  @Override
  public boolean containsVertex(Integer node) {
    return node >= 0 && node < edges.nodeCount();
  }

  @Override
  public boolean containsEdge(Integer edge) {
    return edge >= 0 && edge < edges.count();
  }

  @Override
  public int degreeOf(Integer node) {
    return inDegreeOf(node) + outDegreeOf(node);
  }

  @Override
  public int inDegreeOf(Integer node) {
    return edges.degree(node, false);
  }

  @Override
  public int outDegreeOf(Integer node) {
    return edges.degree(node, true);
  }

  @Override
  public GraphType getType() {
    return DefaultGraphType.directedPseudograph().asWeighted().asUnmodifiable();
  }

  @Override
  public @Nullable Supplier<Integer> getVertexSupplier() {
    return null;
  }

  @Override
  public @Nullable Supplier<Integer> getEdgeSupplier() {
    return null;
  }

  @Override
  public Integer addEdge(Integer from, Integer to) {
    throw readOnly();
  }

  @Override
  public boolean addEdge(Integer from, Integer to, Integer edge) {
    throw readOnly();
  }

  @Override
  public Integer addVertex() {
    throw readOnly();
  }

  @Override
  public boolean addVertex(Integer node) {
    throw readOnly();
  }

  @Override
  public Integer removeEdge(Integer from, Integer to) {
    throw readOnly();
  }

  @Override
  public boolean removeEdge(Integer edge) {
    throw readOnly();
  }

  @Override
  public boolean removeVertex(Integer node) {
    throw readOnly();
  }

  @Override
  public void setEdgeWeight(Integer edge, double weight) {
    throw readOnly();
  }

  private static UnsupportedOperationException readOnly() {
    return new UnsupportedOperationException("Roads cannot be changed. Copy the graph first.");
  }

  private static final class Numbers extends AbstractSet<Integer> {
    private final int size;
    private final IntUnaryOperator element;

    Numbers(int size, IntUnaryOperator element) {
      this.size = size;
      this.element = element;
    }

    @Override
    public int size() {
      return size;
    }

    @Override
    public Iterator<Integer> iterator() {
      return new Iterator<>() {
        private int next;

        @Override
        public boolean hasNext() {
          return next < size;
        }

        @Override
        public Integer next() {
          return element.applyAsInt(next++);
        }
      };
    }
  }
}
