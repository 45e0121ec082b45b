package org.farepool.readers.internal.network;

import static org.farepool.internal.TextFiles.quote;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.farepool.city.Coordinates;
import org.farepool.city.internal.Place;
import org.farepool.internal.Numbers;
import org.farepool.readers.internal.common.ColumnRoles;
import org.farepool.readers.internal.common.Reading;
import org.farepool.readers.internal.common.Unit;

/** Reads GraphML as OSMnx and NetworkX write it, projected or not. */
final class GraphMl {
  private static final List<String> WANTED =
      List.of(
          "x",
          "y",
          "lon",
          "lat",
          "length",
          "crs",
          "travel_time",
          "speed_kph",
          "maxspeed",
          "highway");
  private static final Map<String, String> SYNONYMS =
      Map.of(
          "longitude",
          "lon",
          "lng",
          "lon",
          "latitude",
          "lat",
          "length_m",
          "length",
          "travel_time_s",
          "travel_time");

  private static final int MAX_FITTED_NODES = 100_000;

  private record Edge(String from, String to, Measures measures, boolean bothWays) {}

  private final Xml xml;
  private final RawNetwork network;
  private final Reading reading;
  private final Map<String, String> nameOfKey = new HashMap<>();
  private final Set<String> unused = new TreeSet<>();
  private final List<Edge> beforeTheirNodes = new ArrayList<>();
  private final Map<Place, Place> degreesByPlace = new LinkedHashMap<>();
  private final Map<String, Place> lackingDegrees = new LinkedHashMap<>();
  private final Unit timeUnit;
  private final Unit speedUnit;
  private boolean undirected;
  private boolean byLonLat;

  GraphMl(Xml xml, RawNetwork network, Reading reading) {
    this.xml = xml;
    this.network = network;
    this.reading = reading;
    timeUnit = Objects.requireNonNullElse(reading.settings().unit(Unit.Kind.TIME), Unit.SECONDS);
    speedUnit = Objects.requireNonNullElse(reading.settings().unit(Unit.Kind.SPEED), Unit.KPH);
  }

  void read(String fileName) {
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
    placeNodesLackingDegrees();
    beforeTheirNodes.forEach(this::add);
    describeSpeeds();
    ColumnRoles.noteUnused(fileName, "properties", unused, reading.findings());
    for (String name : unused) {
      if (!nameOfKey.containsValue("length") && name.matches("(?i).*(len|dist(?!rict)|weight).*")) {
        reading.warn(
            "%s is not used, but looks like the edges' length. If it is, rename it to length."
                .formatted(quote(name)));
      }
    }
    if (byLonLat || crs.matches("(?is)(.*proj=(longlat|latlong).*|\\W*(init\\W+)?epsg:4326\\W*)")) {
      network.declare(Coordinates.DEGREES);
    } else if (crs.matches("(?is).*(proj=utm|units=m\\b|epsg:32[67]\\d\\d).*")) {
      network.declare(Coordinates.METRES);
    }
    if (!degreesByPlace.isEmpty()) {
      reading.findings().sawBothCoordinates();
    }
    if (undirected) {
      reading.note("The graph is undirected, so every edge runs both ways.");
    }
  }

  private void readKey() {
    String name = xml.optional("attr.name").toLowerCase(Locale.ROOT);
    name = SYNONYMS.getOrDefault(name, name);
    if (WANTED.contains(name)) {
      nameOfKey.put(xml.required("id"), name);
    } else if (!name.isEmpty()) {
      unused.add(xml.optional("attr.name"));
    }
  }

  private void readNode() {
    String id = xml.required("id");
    Map<String, String> data = data();
    boolean hasXy = data.containsKey("x") && data.containsKey("y");
    boolean hasLonLat = data.containsKey("lon") && data.containsKey("lat");
    boolean wantsDegrees = reading.settings().coordinates == Coordinates.DEGREES;
    if (hasXy && hasLonLat && degreesByPlace.size() < MAX_FITTED_NODES) {
      var degrees =
          new Place(
              Numbers.parse(data.getOrDefault("lon", "")),
              Numbers.parse(data.getOrDefault("lat", "")));
      if (!Double.isNaN(degrees.x() + degrees.y())) {
        degreesByPlace.put(place(id, data, "x", "y"), degrees);
      }
    }
    if (hasXy && !hasLonLat && wantsDegrees && nameOfKey.containsValue("lon")) {
      lackingDegrees.put(id, place(id, data, "x", "y"));
      return;
    }
    byLonLat |= hasLonLat && (!hasXy || wantsDegrees);
    Place place = byLonLat ? place(id, data, "lon", "lat") : place(id, data, "x", "y");
    network.node(id, place.x(), place.y(), xml::error);
  }

  private Place place(String id, Map<String, String> data, String xName, String yName) {
    String x = data.get(xName);
    String y = data.get(yName);
    if (x == null || y == null) {
      throw xml.error("node %s has no coordinates. Give each node x and y.".formatted(quote(id)));
    }
    return new Place(xml.number(xName, x), xml.number(yName, y));
  }

  private void placeNodesLackingDegrees() {
    if (lackingDegrees.isEmpty() || !byLonLat) {
      lackingDegrees.forEach((id, place) -> network.node(id, place.x(), place.y(), xml::error));
      return;
    }
    Unprojection fit = Unprojection.fit(degreesByPlace);
    if (fit == null) {
      throw xml.error(
          "%s nodes have no longitude and latitude, and too few have to place them. Save the graph after osmnx.project_graph(G, to_latlong=True)."
              .formatted(lackingDegrees.size()));
    }
    lackingDegrees.forEach(
        (id, place) ->
            network.node(id, fit.degrees(place).x(), fit.degrees(place).y(), xml::error));
    double errorM =
        degreesByPlace.entrySet().stream()
            .mapToDouble(e -> fit.errorM(e.getKey(), e.getValue()))
            .max()
            .orElse(0);
    reading.note(
        "%s nodes have no longitude and latitude, and were placed by a plane fitted to the others, which it misses by up to %s m."
            .formatted(lackingDegrees.size(), Numbers.fixed(errorM, 1)));
  }

  private void describeSpeeds() {
    var sources = new ArrayList<String>();
    if (nameOfKey.containsValue("speed_kph")) {
      network.speeds.expect(speedUnit);
      sources.add("speed_kph (" + speedUnit + ")");
    }
    if (nameOfKey.containsValue("travel_time")) {
      network.speeds.expect(timeUnit);
      sources.add(0, "travel_time (" + timeUnit + ")");
    }
    Stream.of("maxspeed", "highway").filter(nameOfKey::containsValue).forEach(sources::add);
    if (!sources.isEmpty()) {
      reading.note(
          "An edge's travel time is from the first that it has of %s."
              .formatted(String.join(", ", sources)));
    }
  }

  private void readEdge() {
    String from = xml.required("source");
    String to = xml.required("target");
    String directed = xml.optional("directed");
    Map<String, String> data = data();
    String highway = data.getOrDefault("highway", "");
    if (!network.access.allows("", highway)) {
      return;
    }
    String length = data.getOrDefault("length", "");
    double speedMps = Measures.optional(data.getOrDefault("speed_kph", "")) * speedUnit.inSi;
    var measures =
        new Measures(
            length.isEmpty() ? Double.NaN : xml.number("length", length),
            Measures.optional(data.getOrDefault("travel_time", "")) * timeUnit.inSi,
            Double.isNaN(speedMps)
                ? RoadTags.limitMps(data.getOrDefault("maxspeed", ""))
                : speedMps,
            RoadTags.defaultMps(highway));
    var edge =
        new Edge(from, to, measures, directed.isEmpty() ? undirected : directed.equals("false"));
    if (network.has(from) && network.has(to)) {
      add(edge);
    } else if (beforeTheirNodes.size() < RawNetwork.MAX_EDGES) {
      beforeTheirNodes.add(edge);
    } else {
      throw xml.error(RawNetwork.tooMany(RawNetwork.MAX_EDGES, "edges"));
    }
  }

  private void add(Edge edge) {
    network.edge(edge.from, edge.to, edge.measures, edge.bothWays, xml::error);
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
