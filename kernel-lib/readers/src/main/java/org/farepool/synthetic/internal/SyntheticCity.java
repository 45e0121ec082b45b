package org.farepool.synthetic.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;
import org.farepool.InputException;
import org.farepool.city.Coordinates;
import org.farepool.city.Request;
import org.farepool.city.Roads;
import org.farepool.city.RoadsBuilder;
import org.farepool.internal.Checksums;
import org.farepool.internal.Draws;
import org.farepool.internal.Json;
import org.farepool.internal.TextFiles;

/**
 * A city generated from one of the specifications in {@code data/cities}. It is the same to the
 * last bit on every machine: all functions are {@link StrictMath}'s and all chance is {@link
 * Draws}.
 *
 * @param days draws the requests of a day, counted from 1
 * @param checksum the SHA-256 of the specification
 */
public record SyntheticCity(
    String name, Roads roads, IntFunction<List<Request>> days, String checksum) {
  /** The cities that have a specification. */
  public static final List<String> NAMES = List.of("chengdu-like", "shanghai-like");

  /** Generates the roads of a city. The cache keeps their index, and is empty for the usual one. */
  public static SyntheticCity named(String name, String cache) {
    if (!NAMES.contains(name)) {
      throw new InputException(
          "There is no synthetic city called '%s'. Choose from %s."
              .formatted(name, String.join(", ", NAMES)));
    }
    String text = TextFiles.bundled("cities/" + name + ".json");
    Json spec = Json.parse(text, name + ".json");
    long seed = spec.get("seed").intValue();
    CityShape shape = shape(spec.get("shape"));
    var plan = new StreetPlan(shape);
    layMainRoads(plan, shape, spec.get("mainRoads"), Draws.mix(seed, 0));
    SideStreets.fill(plan, shape, style(spec.get("sideStreets")), Draws.mix(seed, 1));

    Point centre = pair(spec.get("centre"));
    Roads roads = roads(plan, centre, cache);
    SyntheticDemand demand = demand(spec.get("demand"));
    IntFunction<List<Request>> days =
        day ->
            demand.draw(
                shape,
                point -> nearestNode(roads, inDegrees(point, centre)),
                day == 1 ? Draws.mix(seed, 2) : Draws.mix(Draws.mix(seed, 3), day),
                day == 1 ? "" : "d" + day + "-");
    return new SyntheticCity(name, roads, days, Checksums.sha256(text));
  }

  /** Ring roads, avenues, embankments, and radials that bend outward from the innermost ring. */
  private static void layMainRoads(StreetPlan plan, CityShape shape, Json spec, long seed) {
    List<Double> rings = numbers(spec.get("rings"));
    plan.addMainRoad(shape.ring(1, 0));
    for (double ring : rings) {
      plan.addMainRoad(shape.ring(ring, 10 * ring));
    }
    for (Json avenue : spec.get("avenuesKm").list()) {
      plan.addMainRoad(course(avenue));
    }
    for (CityShape.River river : shape.rivers()) {
      plan.addMainRoad(river.bank(river.widthM() / 2 + 40));
      plan.addMainRoad(river.bank(-river.widthM() / 2 - 40));
    }
    int radials = spec.get("radials").intValue();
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

  private static Roads roads(StreetPlan plan, Point centre, String cache) {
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
    return (cache.isEmpty() ? roads : roads.cache(Path.of(cache))).build();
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

  private static CityShape shape(Json spec) {
    return new CityShape(
        spec.get("areaKm2").number() * 1e6,
        spec.get("aspect").number(),
        spec.get("squareness").number(),
        spec.get("rivers").list().stream()
            .map(
                river ->
                    new CityShape.River(
                        course(river.get("courseKm")), river.get("widthM").number()))
            .toList(),
        spec.get("parksKm").list().stream()
            .map(park -> new CityShape.Park(inMetres(park), 1000 * numbers(park).get(2)))
            .toList());
  }

  private static SideStreets.Style style(Json spec) {
    return new SideStreets.Style(
        spec.get("districts").intValue(),
        spec.get("centreBlockM").number(),
        spec.get("edgeBlockM").number(),
        spec.get("gridDegrees").number(),
        spec.get("oneWayWithin").number(),
        spec.get("missingShare").number());
  }

  private static SyntheticDemand demand(Json spec) {
    return new SyntheticDemand(
        spec.get("requests").intValue(),
        3600 * spec.get("startHour").number(),
        3600 * spec.get("endHour").number(),
        numbers(spec.get("arrivalRates")),
        1000 * spec.get("tripDecayKm").number(),
        spec.get("hotspots").list().stream().map(SyntheticCity::hotspot).toList());
  }

  private static SyntheticDemand.Hotspot hotspot(Json spec) {
    return new SyntheticDemand.Hotspot(
        inMetres(spec.get("centreKm")),
        inMetres(spec.get("spreadKm")),
        Point.polar(1, spec.get("degrees").number() * Math.PI / 180),
        spec.get("origins").number(),
        spec.get("destinations").number());
  }

  private static List<Point> course(Json cornersKm) {
    return CityShape.rounded(cornersKm.list().stream().map(SyntheticCity::inMetres).toList());
  }

  private static Point inMetres(Json kilometres) {
    return pair(kilometres).times(1000);
  }

  private static Point pair(Json list) {
    List<Double> numbers = numbers(list);
    return new Point(numbers.get(0), numbers.get(1));
  }

  private static List<Double> numbers(Json list) {
    return list.list().stream().map(Json::number).toList();
  }
}
