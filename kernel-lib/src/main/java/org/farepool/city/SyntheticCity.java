package org.farepool.city;

import java.util.List;
import org.farepool.InputException;
import org.farepool.internal.Draws;

/**
 * A city generated from one of the specifications in {@code data/cities}. It is the same to the
 * last bit on every machine: all functions are {@link StrictMath}'s and all chance is {@link
 * Draws}.
 *
 * @param checksum the SHA-256 of the specification
 */
record SyntheticCity(Roads roads, List<Request> requests, String checksum) {
  static final List<String> NAMES = List.of("chengdu-like", "shanghai-like");

  static SyntheticCity named(String name) {
    if (!NAMES.contains(name)) {
      throw new InputException(
          "There is no synthetic city called '%s'. Choose from %s."
              .formatted(name, String.join(", ", NAMES)));
    }
    try (var in =
        SyntheticCity.class.getResourceAsStream("/org/farepool/data/cities/" + name + ".json")) {
      byte[] json = java.util.Objects.requireNonNull(in, name).readAllBytes();
      byte[] digest = java.security.MessageDigest.getInstance("SHA-256").digest(json);
      return generate(Specification.parse(json), java.util.HexFormat.of().formatHex(digest));
    } catch (java.io.IOException | java.security.NoSuchAlgorithmException e) {
      throw new IllegalStateException("The bundled city " + name + " cannot be read.", e);
    }
  }

  private static SyntheticCity generate(Specification spec, String checksum) {
    long seed = spec.get("seed").asInt();
    CityShape shape = shape(spec.get("shape"));
    var plan = new StreetPlan(shape);
    layMainRoads(plan, shape, spec.get("mainRoads"), Draws.mix(seed, 0));
    SideStreets.fill(plan, shape, style(spec.get("sideStreets")), Draws.mix(seed, 1));

    Point centre = pair(spec.get("centre"));
    Roads roads = roads(plan, centre);
    List<Request> requests =
        demand(spec.get("demand"))
            .draw(shape, point -> nearestNode(roads, inDegrees(point, centre)), Draws.mix(seed, 2));
    return new SyntheticCity(roads, requests, checksum);
  }

  /** Ring roads, avenues, embankments, and radials that bend outward from the innermost ring. */
  private static void layMainRoads(
      StreetPlan plan, CityShape shape, Specification spec, long seed) {
    List<Double> rings = numbers(spec.get("rings"));
    plan.addMainRoad(shape.ring(1, 0));
    for (double ring : rings) {
      plan.addMainRoad(shape.ring(ring, 10 * ring));
    }
    for (Specification avenue : spec.get("avenuesKm").asList()) {
      plan.addMainRoad(course(avenue));
    }
    for (CityShape.River river : shape.rivers()) {
      plan.addMainRoad(river.bank(river.widthM() / 2 + 40));
      plan.addMainRoad(river.bank(-river.widthM() / 2 - 40));
    }
    int radials = spec.get("radials").asInt();
    for (int i = 0; i < radials; i++) {
      double angle = 2 * Math.PI * (i + 0.3 + 0.4 * Draws.uniform(seed, i)) / radials;
      double bend = 0.3 * (Draws.uniform(~seed, i) - 0.5);
      plan.addMainRoad(
          CityShape.rounded(
              List.of(
                  shape.at(0.6 * rings.get(0), angle),
                  shape.at(0.6, angle + bend),
                  shape.at(1.1, angle))));
    }
  }

  private static Roads roads(StreetPlan plan, Point centre) {
    RoadsBuilder roads = Roads.builder(Coordinates.DEGREES);
    for (int junction = 0; junction < plan.junctions().size(); junction++) {
      Point degrees = inDegrees(plan.junctions().get(junction), centre);
      roads.node(Integer.toString(junction), degrees.x(), degrees.y());
    }
    for (StreetPlan.Street street : plan.streets()) {
      String from = Integer.toString(street.from());
      String to = Integer.toString(street.to());
      roads.edge(from, to);
      if (!street.oneWay()) {
        roads.edge(to, from);
      }
    }
    return roads.build();
  }

  /** Longitude and latitude to six decimals, which is about a tenth of a metre. */
  private static Point inDegrees(Point point, Point centre) {
    double longitude = centre.x() + point.x() / Coordinates.DEGREES.metresPerUnitOfX(centre.y());
    double latitude = centre.y() + point.y() / Coordinates.DEGREES.metresPerUnitOfY();
    return new Point(Math.rint(longitude * 1e6) / 1e6, Math.rint(latitude * 1e6) / 1e6);
  }

  private static int nearestNode(Roads roads, Point degrees) {
    return roads.nearestNode(degrees.x(), degrees.y());
  }

  private static CityShape shape(Specification spec) {
    return new CityShape(
        spec.get("areaKm2").asDouble() * 1e6,
        spec.get("aspect").asDouble(),
        spec.get("squareness").asDouble(),
        spec.get("rivers").asList().stream()
            .map(
                river ->
                    new CityShape.River(
                        course(river.get("courseKm")), river.get("widthM").asDouble()))
            .toList(),
        spec.get("parksKm").asList().stream()
            .map(park -> new CityShape.Park(inMetres(park), 1000 * numbers(park).get(2)))
            .toList());
  }

  private static SideStreets.Style style(Specification spec) {
    return new SideStreets.Style(
        spec.get("districts").asInt(),
        spec.get("centreBlockM").asDouble(),
        spec.get("edgeBlockM").asDouble(),
        spec.get("gridDegrees").asDouble(),
        spec.get("oneWayWithin").asDouble(),
        spec.get("missingShare").asDouble());
  }

  private static SyntheticDemand demand(Specification spec) {
    return new SyntheticDemand(
        spec.get("requests").asInt(),
        3600 * spec.get("startHour").asDouble(),
        3600 * spec.get("endHour").asDouble(),
        numbers(spec.get("arrivalRates")),
        1000 * spec.get("tripDecayKm").asDouble(),
        spec.get("hotspots").asList().stream().map(SyntheticCity::hotspot).toList());
  }

  private static SyntheticDemand.Hotspot hotspot(Specification spec) {
    return new SyntheticDemand.Hotspot(
        inMetres(spec.get("centreKm")),
        inMetres(spec.get("spreadKm")),
        Point.polar(1, spec.get("degrees").asDouble() * Math.PI / 180),
        spec.get("origins").asDouble(),
        spec.get("destinations").asDouble());
  }

  private static List<Point> course(Specification cornersKm) {
    return CityShape.rounded(cornersKm.asList().stream().map(SyntheticCity::inMetres).toList());
  }

  private static Point inMetres(Specification kilometres) {
    return pair(kilometres).times(1000);
  }

  private static Point pair(Specification list) {
    List<Double> numbers = numbers(list);
    return new Point(numbers.get(0), numbers.get(1));
  }

  private static List<Double> numbers(Specification list) {
    return list.asList().stream().map(Specification::asDouble).toList();
  }
}
