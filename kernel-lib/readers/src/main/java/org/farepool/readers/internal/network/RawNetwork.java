package org.farepool.readers.internal.network;

import static org.farepool.internal.TextFiles.quote;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.farepool.InputException;
import org.farepool.city.Coordinates;
import org.farepool.city.Roads;
import org.farepool.city.RoadsBuilder;
import org.farepool.city.internal.Findings;
import org.farepool.city.internal.Place;
import org.farepool.internal.Interrupts;
import org.farepool.internal.Numbers;
import org.farepool.readers.internal.common.Ids;
import org.farepool.readers.internal.common.Reading;
import org.farepool.readers.internal.common.Unit;
import org.jgrapht.Graphs;
import org.jgrapht.alg.connectivity.KosarajuStrongConnectivityInspector;
import org.jgrapht.graph.MaskSubgraph;
import org.jspecify.annotations.Nullable;

/** A network as its file gives it, before its units are known and it is cut to {@link Roads}. */
final class RawNetwork {
  static final int MAX_NODES = 3_000_000;
  static final int MAX_EDGES = 8_000_000;

  private static final int SAMPLED_EDGES = 500;

  /** As degrees, a typical edge this long shows that the numbers are something else. */
  private static final double LONGEST_TYPICAL_EDGE_M = 20_000;

  private record Node(String id, int index, double x, double y) {
    Place place(double scale) {
      return new Place(scale * x, scale * y);
    }
  }

  private record Edge(Node from, Node to, Measures given) {
    double straightM(Coordinates coordinates) {
      return coordinates.distanceM(from.x, from.y, to.x, to.y);
    }
  }

  /** The nodes at which routes may only start and end. */
  final Set<String> stopOnly = new HashSet<>();

  /** Nodes with a zone. Those that turn out to have only connectors are centroids. */
  final Set<String> zoned = new HashSet<>();

  final Speeds speeds = new Speeds();
  final CarAccess access;

  private final String source;
  private final Reading reading;
  private final Map<String, Node> nodeById = new HashMap<>();
  private final List<Node> nodes = new ArrayList<>();
  private final List<Edge> edges = new ArrayList<>();
  private final List<Edge> twoWay = new ArrayList<>();
  private @Nullable Coordinates declared;
  private Unit lengthUnit = Unit.METRES;
  private LengthScale.Claim lengthClaim = LengthScale.Claim.USUAL;

  RawNetwork(String source, Reading reading) {
    this.source = source;
    this.reading = reading;
    access = new CarAccess(reading.settings());
  }

  void declare(Coordinates coordinates) {
    declared = coordinates;
  }

  void lengthsIn(Unit unit, LengthScale.Claim claim) {
    lengthUnit = unit;
    lengthClaim = claim;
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
      Measures given,
      boolean bothWays,
      Function<String, InputException> error) {
    if (given.length() < 0 || given.length() > 1e6) {
      throw error.apply(
          "an edge has the length %s. Give 0 to 1,000,000 m.".formatted(given.length()));
    }
    var edge = new Edge(known(from, error), known(to, error), given);
    edges.add(edge);
    if (bothWays || reading.settings().twoWay) {
      twoWay.add(edge);
    }
    if (edges.size() + twoWay.size() > MAX_EDGES) {
      throw error.apply(tooMany(MAX_EDGES, "edges"));
    }
  }

  /** Says that an edge is a street, and no connector. */
  void onStreet(String from, String to) {
    if (!zoned.isEmpty()) {
      Stream.of(from, to, Ids.otherSpelling(from), Ids.otherSpelling(to)).forEach(zoned::remove);
    }
  }

  void stopOnly(Predicate<String> isStopOnly) {
    nodeById.keySet().stream().filter(isStopOnly).forEach(stopOnly::add);
  }

  static String tooMany(int limit, String things) {
    return "the network has over %s %s, the limit. Cut it to the city.".formatted(limit, things);
  }

  boolean has(String id) {
    return nodeById.containsKey(id);
  }

  Roads build() {
    if (edges.isEmpty()) {
      throw new InputException(
          source + " holds no roads for cars. Is it the right file, and whole?" + access.advice());
    }
    addReverseEdges();
    stopOnly.addAll(zoned);
    if (stopOnly.size() == nodes.size()) {
      reading.warn("Every node is a centroid or stop-only, so routes pass through them.");
      stopOnly.clear();
    }
    Coordinates coordinates = coordinates();
    LengthScale scale =
        LengthScale.of(
            lengthUnit,
            lengthClaim,
            median(edge -> edge.given.length() / edge.straightM(coordinates)),
            coordinates == Coordinates.METRES
                && declared == null
                && reading.settings().coordinates == null,
            source,
            reading);
    Roads roads;
    try {
      roads = inMetres(coordinates, scale).build();
    } catch (InputException e) {
      throw new InputException(source + ": " + e.getMessage(), e);
    }
    Findings findings = reading.findings();
    long computed = edges.stream().filter(edge -> Double.isNaN(edge.given.length())).count();
    if (computed > 0) {
      findings.note("%s edges have their length computed as a straight line.".formatted(computed));
    }
    findings.scaleCoordinates(scale.coordinateScale());
    access.review(findings);
    speeds.review(findings);
    reviewCut(roads, scale.coordinateScale());
    return roads;
  }

  private RoadsBuilder inMetres(Coordinates coordinates, LengthScale scale) {
    RoadsBuilder builder = Roads.builder(coordinates);
    if (!reading.settings().text("cache").isEmpty()) {
      builder.cache(Path.of(reading.settings().text("cache")));
    }
    double factor = scale.coordinateScale();
    nodes.forEach(node -> builder.node(node.id, factor * node.x, factor * node.y));
    stopOnly.forEach(builder::stopOnly);
    for (Edge edge : edges) {
      double lengthM =
          Double.isNaN(edge.given.length())
              ? factor * edge.straightM(coordinates)
              : scale.metresPerLength() * edge.given.length();
      double seconds =
          speeds.seconds(
              edge.given,
              lengthM,
              () -> "from %s to %s".formatted(quote(edge.from.id), quote(edge.to.id)));
      if (Double.isNaN(seconds)) {
        builder.edge(edge.from.id, edge.to.id, lengthM);
      } else {
        builder.edge(edge.from.id, edge.to.id, lengthM, seconds);
      }
    }
    Interrupts.check();
    return builder;
  }

  private Node known(String id, Function<String, InputException> error) {
    Node node = nodeById.get(id);
    node = node != null ? node : nodeById.get(Ids.otherSpelling(id));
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
          edges.add(new Edge(edge.to, edge.from, edge.given));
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
      reading.note(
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

  private void reviewCut(Roads roads, double scale) {
    String advice =
        "If each street is listed once for both directions, give --two-way." + access.advice();
    if (roads.nodeCount() < 2) {
      throw new InputException(
          "%s: the network is not connected, as no two nodes can reach each other. %s"
              .formatted(source, advice));
    }
    var onRoads = new BitSet();
    for (Edge edge : edges) {
      onRoads.set(edge.from.index);
      onRoads.set(edge.to.index);
    }
    if (2 * roads.nodeCount() < onRoads.cardinality()) {
      reading.warn(
          "Only %s of %s nodes can all reach each other. %s"
              .formatted(roads.nodeCount(), onRoads.cardinality(), advice));
    }
    reviewStops(roads);
    for (int i = 0; roads.nodeCount() < nodes.size() && i < nodes.size(); i++) {
      if (roads.node(nodes.get(i).id).isEmpty()) {
        reading.findings().cutNode(nodes.get(i).id, nodes.get(i).place(scale));
      }
    }
    for (int i = 0; roads.edgeCount() < edges.size() && i < edges.size(); i++) {
      Edge edge = edges.get(i);
      if (roads.node(edge.from.id).isEmpty() || roads.node(edge.to.id).isEmpty()) {
        reading.findings().cutRoad(edge.from.place(scale), edge.to.place(scale));
      }
    }
  }

  /** FleetPy's own networks have a few streets behind their stops, which is no cause for alarm. */
  private void reviewStops(Roads roads) {
    long stops = IntStream.range(0, roads.nodeCount()).filter(roads::isStopOnly).count();
    if (stops == 0) {
      return;
    }
    reading.note(
        "%s nodes are centroids or stop-only: routes start and end there, and do not pass through."
            .formatted(stops));
    var streets = new MaskSubgraph<>(roads.graph(), roads::isStopOnly, edge -> false);
    int core =
        new KosarajuStrongConnectivityInspector<>(streets)
            .stronglyConnectedSets().stream().mapToInt(Set::size).max().orElse(0);
    long behind =
        IntStream.range(0, roads.nodeCount())
                .filter(
                    node ->
                        !roads.isStopOnly(node)
                            || Graphs.predecessorListOf(roads.graph(), node).stream()
                                .allMatch(roads::isStopOnly)
                            || Graphs.successorListOf(roads.graph(), node).stream()
                                .allMatch(roads::isStopOnly))
                .count()
            - core;
    if (behind > 0) {
      reading.noteOrWarn(
          50 * behind > roads.nodeCount(),
          "%s nodes can be reached or left only by way of a centroid or stop-only node, so routes to and from them do pass through one. Join them to the streets if that is wrong."
              .formatted(behind));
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
