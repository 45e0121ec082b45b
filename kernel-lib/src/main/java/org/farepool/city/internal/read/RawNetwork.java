package org.farepool.city.internal.read;

import static org.farepool.internal.TextFiles.quote;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.farepool.InputException;
import org.farepool.city.Coordinates;
import org.farepool.city.ReadReport.Place;
import org.farepool.city.Roads;
import org.farepool.city.RoadsBuilder;
import org.farepool.internal.Interrupts;
import org.farepool.internal.Numbers;
import org.jspecify.annotations.Nullable;

/** A network as its file gives it, before its units are known and it is cut to {@link Roads}. */
final class RawNetwork {
  static final int MAX_NODES = 3_000_000;
  static final int MAX_EDGES = 8_000_000;

  private static final int SAMPLED_EDGES = 500;

  /** As degrees, a typical edge this long shows that the numbers are something else. */
  private static final double LONGEST_TYPICAL_EDGE_M = 20_000;

  private record Node(String id, int index, double x, double y) {
    Place place() {
      return new Place(x, y);
    }
  }

  /** Its length is NaN where the file gives none. */
  private record Edge(Node from, Node to, double lengthM) {
    double straightM(Coordinates coordinates) {
      return coordinates.distanceM(from.x, from.y, to.x, to.y);
    }
  }

  private final String source;
  private final Reading reading;
  private final Map<String, Node> nodeById = new HashMap<>();
  private final List<Node> nodes = new ArrayList<>();
  private final List<Edge> edges = new ArrayList<>();
  private final List<Edge> twoWay = new ArrayList<>();
  private @Nullable Coordinates declared;

  RawNetwork(String source, Reading reading) {
    this.source = source;
    this.reading = reading;
  }

  void declare(Coordinates coordinates) {
    declared = coordinates;
  }

  /** Adds a node; it may be repeated in the same place. {@code error} says where a problem is. */
  void node(String id, double x, double y, Function<String, InputException> error) {
    var node = new Node(id, nodes.size(), x, y);
    Node earlier = nodeById.putIfAbsent(id, node);
    if (id.isEmpty()) {
      throw error.apply("a node has no id. Give it one.");
    } else if (earlier == null) {
      nodes.add(node);
    } else if (earlier.x != x || earlier.y != y) {
      throw error.apply(
          "node %s is given twice, in different places. Give each node its own id, with all its digits."
              .formatted(quote(id)));
    }
    if (nodes.size() > MAX_NODES) {
      throw error.apply(tooMany(MAX_NODES, "nodes"));
    }
  }

  /** Adds an edge. A two-way one gains its reverse, unless the file lists that too. */
  void edge(
      String from,
      String to,
      double lengthM,
      boolean bothWays,
      Function<String, InputException> error) {
    if (lengthM < 0 || lengthM > 1e6) {
      throw error.apply("an edge is %s m long. Give 0 to 1,000,000 m.".formatted(lengthM));
    }
    var edge = new Edge(known(from, error), known(to, error), lengthM);
    edges.add(edge);
    if (bothWays || reading.settings().twoWay) {
      twoWay.add(edge);
    }
    if (edges.size() + twoWay.size() > MAX_EDGES) {
      throw error.apply(tooMany(MAX_EDGES, "edges"));
    }
  }

  static String tooMany(int limit, String things) {
    return "the network has over %s %s, the limit. Cut it to the city.".formatted(limit, things);
  }

  /** The id in its other spelling, as a data frame may write 17 as 17.0. */
  static String otherSpelling(String id) {
    return id.endsWith(".0") ? id.substring(0, id.length() - 2) : id + ".0";
  }

  boolean has(String id) {
    return nodeById.containsKey(id);
  }

  Roads build() {
    if (edges.isEmpty()) {
      throw new InputException(
          source + " holds no roads for cars. Is it the right file, and whole?");
    }
    addReverseEdges();
    Coordinates coordinates = coordinates();
    Roads roads;
    try {
      RoadsBuilder builder = Roads.builder(coordinates);
      nodes.forEach(node -> builder.node(node.id, node.x, node.y));
      for (Edge edge : edges) {
        double lengthM = Double.isNaN(edge.lengthM) ? edge.straightM(coordinates) : edge.lengthM;
        builder.edge(edge.from.id, edge.to.id, lengthM);
      }
      Interrupts.check();
      roads = builder.build();
    } catch (InputException e) {
      throw new InputException(source + ": " + e.getMessage(), e);
    }
    reviewLengths(coordinates);
    reviewCut(roads);
    return roads;
  }

  private Node known(String id, Function<String, InputException> error) {
    Node node = nodeById.get(id);
    node = node != null ? node : nodeById.get(otherSpelling(id));
    if (node == null) {
      throw error.apply(
          "an edge names node %s, which is not among the nodes. Add the node or remove the edge."
              .formatted(quote(id)));
    }
    return node;
  }

  private void addReverseEdges() {
    if (!twoWay.isEmpty()) {
      var listed = new HashSet<Long>();
      edges.forEach(edge -> listed.add(pair(edge.from, edge.to)));
      for (Edge edge : twoWay) {
        if (!listed.contains(pair(edge.to, edge.from))) {
          edges.add(new Edge(edge.to, edge.from, edge.lengthM));
        }
      }
    }
  }

  private static long pair(Node from, Node to) {
    return (long) from.index * MAX_NODES + to.index;
  }

  private Coordinates coordinates() {
    Coordinates given = reading.settings().coordinates;
    Coordinates coordinates = given != null ? given : declared;
    if (coordinates == null) {
      boolean degrees =
          nodes.stream().allMatch(node -> Math.abs(node.x) <= 360 && Math.abs(node.y) <= 360)
              && median(edge -> edge.straightM(Coordinates.DEGREES)) < LONGEST_TYPICAL_EDGE_M;
      coordinates = degrees ? Coordinates.DEGREES : Coordinates.METRES;
      reading
          .findings()
          .note(
              "The network's coordinates are taken as %s, by their size. Give --coordinates if that is wrong."
                  .formatted(degrees ? "degrees" : "metres"));
    }
    for (Node node : nodes) {
      if (coordinates == Coordinates.DEGREES && (Math.abs(node.x) > 360 || Math.abs(node.y) > 90)) {
        boolean swapped = Math.abs(node.x) <= 90 && Math.abs(node.y) <= 180;
        throw new InputException(
            "%s: node %s has longitude %s and latitude %s, which is not on Earth. %s"
                .formatted(
                    source,
                    quote(node.id),
                    Numbers.shortest(node.x),
                    Numbers.shortest(node.y),
                    swapped
                        ? "Longitude and latitude seem swapped: exchange them."
                        : "If these are metres, give --coordinates metres."));
      }
    }
    return coordinates;
  }

  /** Compares the lengths with the straight lines, which shows up other units and swapped axes. */
  private void reviewLengths(Coordinates coordinates) {
    long computed = edges.stream().filter(edge -> Double.isNaN(edge.lengthM)).count();
    if (computed > 0) {
      reading
          .findings()
          .note("%s edges have their length computed as a straight line.".formatted(computed));
    }
    double ratio = median(edge -> edge.lengthM / edge.straightM(coordinates));
    if (ratio > 0.0004 && ratio < 0.003) {
      throw new InputException(
          source
              + ": the lengths are about a thousandth of the straight lines, like kilometres or miles. Give metres, or name a column of kilometres with --edge-columns length_km=NAME.");
    }
    if (ratio < 0.9 || ratio > 2) {
      reading
          .findings()
          .warn(
              "A typical edge is %s times as long as the straight line. Check that lengths are metres, and the units and order of the coordinates."
                  .formatted(Numbers.fixed(ratio, 2)));
    }
  }

  private void reviewCut(Roads roads) {
    String advice = "If each street is listed once for both directions, give --two-way.";
    if (roads.nodeCount() < 2) {
      throw new InputException(
          "%s: the network is not connected, as no two nodes can reach each other. %s"
              .formatted(source, advice));
    }
    if (2 * roads.nodeCount() < nodes.size()) {
      reading
          .findings()
          .warn(
              "Only %s of %s nodes can all reach each other. %s"
                  .formatted(roads.nodeCount(), nodes.size(), advice));
    }
    for (int i = 0; roads.nodeCount() < nodes.size() && i < nodes.size(); i++) {
      if (roads.node(nodes.get(i).id).isEmpty()) {
        reading.findings().cutNodes.put(nodes.get(i).id, nodes.get(i).place());
      }
    }
    for (int i = 0; roads.edgeCount() < edges.size() && i < edges.size(); i++) {
      Edge edge = edges.get(i);
      if (roads.node(edge.from.id).isEmpty() || roads.node(edge.to.id).isEmpty()) {
        reading.findings().cutRoad(edge.from.place(), edge.to.place());
      }
    }
  }

  /** The median of a measure's finite values over evenly spaced edges; NaN if it has none. */
  private double median(ToDoubleFunction<Edge> measure) {
    int stride = Math.max(1, edges.size() / SAMPLED_EDGES);
    double[] values =
        IntStream.range(0, edges.size() / stride)
            .mapToDouble(i -> measure.applyAsDouble(edges.get(i * stride)))
            .filter(Double::isFinite)
            .sorted()
            .toArray();
    return values.length == 0 ? Double.NaN : values[values.length / 2];
  }
}
