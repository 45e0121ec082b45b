package org.farepool.city.internal.read;

import static org.farepool.internal.TextFiles.quote;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.farepool.city.Coordinates;

/** Reads GraphML as OSMnx and NetworkX write it, projected or not. */
final class GraphMl {
  private static final List<String> WANTED = List.of("x", "y", "lon", "lat", "length", "crs");
  private static final Map<String, String> SYNONYMS =
      Map.of("longitude", "lon", "lng", "lon", "latitude", "lat", "length_m", "length");

  private record Edge(String from, String to, double lengthM, boolean bothWays) {}

  private final Xml xml;
  private final RawNetwork network;
  private final Reading reading;
  private final Map<String, String> nameOfKey = new HashMap<>();
  private final List<Edge> beforeTheirNodes = new ArrayList<>();
  private boolean undirected;
  private boolean byLonLat;

  GraphMl(Xml xml, RawNetwork network, Reading reading) {
    this.xml = xml;
    this.network = network;
    this.reading = reading;
  }

  void read() {
    String crs = "";
    while (xml.nextChildOf(1)) {
      switch (xml.name()) {
        case "key" -> readKey();
        case "graph" -> undirected = xml.optional("edgedefault").equals("undirected");
        case "data" -> crs = "crs".equals(nameOfKey.get(xml.optional("key"))) ? xml.content() : crs;
        case "node" -> readNode();
        case "edge" -> readEdge();
        default -> {}
      }
    }
    beforeTheirNodes.forEach(this::add);
    if (byLonLat || crs.matches("(?is)(.*proj=(longlat|latlong).*|\\W*(init\\W+)?epsg:4326\\W*)")) {
      network.declare(Coordinates.DEGREES);
    } else if (crs.matches("(?is).*(proj=utm|units=m\\b|epsg:32[67]\\d\\d).*")) {
      network.declare(Coordinates.METRES);
    }
    if (undirected) {
      reading.findings().note("The graph is undirected, so every edge runs both ways.");
    }
  }

  private void readKey() {
    String name = xml.optional("attr.name").toLowerCase(Locale.ROOT);
    name = SYNONYMS.getOrDefault(name, name);
    if (WANTED.contains(name)) {
      nameOfKey.put(xml.required("id"), name);
    }
  }

  private void readNode() {
    String id = xml.required("id");
    Map<String, String> data = data();
    boolean hasXy = data.containsKey("x") && data.containsKey("y");
    boolean hasLonLat = data.containsKey("lon") && data.containsKey("lat");
    byLonLat |= hasLonLat && (!hasXy || reading.settings().coordinates == Coordinates.DEGREES);
    String x = data.get(byLonLat ? "lon" : "x");
    String y = data.get(byLonLat ? "lat" : "y");
    if (x == null || y == null) {
      throw xml.error("node %s has no coordinates. Give each node x and y.".formatted(quote(id)));
    }
    network.node(id, xml.number("x", x), xml.number("y", y), xml::error);
  }

  private void readEdge() {
    String from = xml.required("source");
    String to = xml.required("target");
    String directed = xml.optional("directed");
    String length = data().getOrDefault("length", "");
    var edge =
        new Edge(
            from,
            to,
            length.isEmpty() ? Double.NaN : xml.number("length", length),
            directed.isEmpty() ? undirected : directed.equals("false"));
    if (network.has(from) && network.has(to)) {
      add(edge);
    } else if (beforeTheirNodes.size() < RawNetwork.MAX_EDGES) {
      beforeTheirNodes.add(edge);
    } else {
      throw xml.error(RawNetwork.tooMany(RawNetwork.MAX_EDGES, "edges"));
    }
  }

  private void add(Edge edge) {
    network.edge(edge.from, edge.to, edge.lengthM, edge.bothWays, xml::error);
  }

  private Map<String, String> data() {
    var data = new HashMap<String, String>();
    for (int own = xml.depth(); xml.nextChildOf(own); ) {
      String name = xml.name().equals("data") ? nameOfKey.get(xml.optional("key")) : null;
      if (name != null) {
        data.put(name, xml.content());
      }
    }
    return data;
  }
}
