package org.farepool.city.internal.read.request;

import static org.farepool.internal.TextFiles.quote;

import java.awt.geom.Path2D;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.farepool.InputException;
import org.farepool.city.internal.Findings;
import org.farepool.city.internal.Place;
import org.farepool.city.internal.read.common.ColumnNames;
import org.farepool.city.internal.read.common.ColumnRoles;
import org.farepool.city.internal.read.common.Reading;
import org.farepool.internal.InputFiles;
import org.farepool.internal.InputTable;
import org.farepool.internal.Interrupts;
import org.farepool.internal.Json;
import org.farepool.internal.TextFiles;
import org.farepool.internal.TextReader;
import org.farepool.internal.TextTable;
import org.jspecify.annotations.Nullable;

/** Reads where zones lie: GeoJSON polygons and points, or a table of points. */
final class ZoneShapes {
  /** One part of a zone: a polygon with its holes, or a point, whose outline is null. */
  record Part(String zone, @Nullable Path2D outline, Place centre) {}

  private final Path file;
  private final Reading reading;
  private final ColumnRoles columns;
  private final List<Part> parts = new ArrayList<>();

  private ZoneShapes(Path file, Reading reading) {
    this.file = file;
    this.reading = reading;
    columns = new ColumnRoles("zone-columns", ColumnNames.zones(), reading.settings());
  }

  static List<Part> read(Path file, Reading reading) {
    var shapes = new ZoneShapes(file, reading);
    if (isJson(file)) {
      shapes.readFeatures();
    } else {
      shapes.readPoints();
    }
    if (shapes.parts.isEmpty()) {
      throw new InputException(file + " holds no zones. Give polygons or points, each with an id.");
    }
    return shapes.parts;
  }

  private static boolean isJson(Path file) {
    if (InputFiles.isParquet(file)) {
      return false;
    }
    try (TextReader text = TextFiles.open(file)) {
      return TextFiles.take(text, 1024).stripLeading().startsWith("{");
    } catch (IOException e) {
      throw InputFiles.failure(file, e);
    }
  }

  private void readPoints() {
    try (InputTable table = reading.table(file, columns.header(ZoneShapes::isEnough))) {
      Map<String, Integer> places = columns.find(table);
      if (!isEnough(places)) {
        throw columns.lacking(table, "a zone's id and coordinates", "id=1,lon=2,lat=3");
      }
      boolean degrees =
          places.keySet().containsAll(List.of("lon", "lat")) && !columns.isMapped("x");
      (degrees ? List.of("x", "y") : List.of("lon", "lat")).forEach(places::remove);
      columns.refuseRepeats(table, places);
      while (table.next()) {
        Place place =
            place(
                table.number(places.getOrDefault(degrees ? "lon" : "x", -1)),
                table.number(places.getOrDefault(degrees ? "lat" : "y", -1)));
        String id = table.text(places.getOrDefault("id", -1));
        if (id.isEmpty()) {
          throw table.error("a zone has no id. Give it one.");
        }
        parts.add(new Part(id, null, place));
      }
      columns.describe(Reading.name(file), table, places, Map.of(), reading.findings());
    }
  }

  private static boolean isEnough(Map<String, Integer> places) {
    return places.keySet().containsAll(List.of("id", "lon", "lat"))
        || places.keySet().containsAll(List.of("id", "x", "y"));
  }

  private void readFeatures() {
    Json root = Json.read(file);
    List<Json> features =
        root.find("geometry").isPresent() ? List.of(root) : root.get("features").list();
    if (features.isEmpty()) {
      return;
    }
    @Nullable String idName = idProperty(features.get(0));
    for (Json feature : features) {
      Interrupts.check();
      Json id = idName == null ? feature.get("id") : feature.get("properties").get(idName);
      feature
          .find("geometry")
          .filter(Json::isObject)
          .ifPresent(shape -> add(id.text().strip(), shape));
    }
  }

  /** The property that holds the ids; null if they are the features' own. */
  private @Nullable String idProperty(Json first) {
    List<String> names =
        List.copyOf(
            first
                .find("properties")
                .filter(Json::isObject)
                .map(Json::fields)
                .orElse(Map.of())
                .keySet());
    Map<String, Integer> places = columns.find(names, first::error);
    places.keySet().retainAll(Set.of("id"));
    String name = places.containsKey("id") ? names.get(places.getOrDefault("id", -1)) : null;
    boolean onlyAName =
        name != null && TextTable.key(name).equals("name") && !columns.isMapped("id");
    if ((name == null || onlyAName) && first.find("id").isPresent()) {
      name = null;
    } else if (name == null) {
      throw first.error(
          "no property has a usual name for a zone's id. Name one of %s%s."
              .formatted(names, names.isEmpty() ? "" : ", as in " + columns.flag("id", names, 0)));
    }
    Findings findings = reading.findings();
    findings.note(
        "%s: read as GeoJSON, with a zone's id from %s."
            .formatted(Reading.name(file), name == null ? "its feature's own" : name));
    columns
        .doubts(names, places)
        .forEach(doubt -> findings.warn(Reading.name(file) + ": " + doubt));
    return name;
  }

  private void add(String zone, Json shape) {
    switch (shape.get("type").text()) {
      case "Polygon" -> addPolygon(zone, shape.get("coordinates"));
      case "MultiPolygon" ->
          shape.get("coordinates").list().forEach(rings -> addPolygon(zone, rings));
      case "Point" -> parts.add(new Part(zone, null, place(shape.get("coordinates"))));
      case "MultiPoint" ->
          shape
              .get("coordinates")
              .list()
              .forEach(point -> parts.add(new Part(zone, null, place(point))));
      case "GeometryCollection" -> shape.get("geometries").list().forEach(part -> add(zone, part));
      default ->
          throw shape.error(
              "zone %s is a %s. Give polygons or points."
                  .formatted(quote(zone), quote(shape.get("type").text())));
    }
  }

  private void addPolygon(String zone, Json rings) {
    var outline = new Path2D.Double(Path2D.WIND_EVEN_ODD);
    for (Json ring : rings.list()) {
      List<Place> corners = ring.list().stream().map(this::place).toList();
      if (corners.size() < 3) {
        throw ring.error(
            "zone %s has a ring of under three corners. Export it again.".formatted(quote(zone)));
      }
      outline.moveTo(corners.get(0).x(), corners.get(0).y());
      corners.forEach(corner -> outline.lineTo(corner.x(), corner.y()));
      outline.closePath();
    }
    if (!rings.list().isEmpty()) {
      var box = outline.getBounds2D();
      parts.add(new Part(zone, outline, new Place(box.getCenterX(), box.getCenterY())));
    }
  }

  private Place place(Json position) {
    List<Json> numbers = position.list();
    if (numbers.size() < 2) {
      throw position.error("a position needs two numbers. Export the zones again.");
    }
    return place(numbers.get(0).number(), numbers.get(1).number());
  }

  private Place place(double x, double y) {
    double scale = reading.findings().coordinateScale();
    return reading.settings().gcj02 ? Gcj02.toWgs84(x, y) : new Place(scale * x, scale * y);
  }
}
