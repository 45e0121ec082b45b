package org.farepool.readers.internal.zone;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.farepool.InputException;
import org.farepool.internal.Interrupts;
import org.farepool.internal.Json;
import org.farepool.internal.table.InputTable;
import org.farepool.readers.internal.common.Reading;

/** The features of GeoJSON or a shapefile as a table: their properties, then their shape as WKT. */
final class FeatureTable implements InputTable {
  static final String GEOMETRY = "geometry";

  private final Path file;
  private final String format;
  private final String projection;
  private final List<Map<String, String>> features;
  private final List<String> header;
  private int row = -1;

  FeatureTable(Path file, String format, String projection, List<Map<String, String>> features) {
    this.file = file;
    this.format = format;
    this.projection = projection;
    this.features = features;
    header =
        Stream.concat(
                features.stream().flatMap(feature -> feature.keySet().stream()),
                Stream.of(GEOMETRY))
            .distinct()
            .toList();
  }

  /** Reads GeoJSON. A feature's own id becomes the column {@code feature_id}. */
  static FeatureTable ofGeoJson(Path file) {
    Json root = Json.read(file);
    if (root.find("arcs").isPresent()
        || root.find("geometryType").isPresent()
        || root.find("spatialReference").isPresent()) {
      throw notRead(file, root.find("arcs").isPresent() ? "TopoJSON" : "Esri JSON");
    }
    var features = new ArrayList<Map<String, String>>();
    for (Json feature :
        root.find(GEOMETRY).isPresent() ? List.of(root) : root.get("features").list()) {
      Interrupts.check();
      if (feature.find("attributes").isPresent() && feature.find("properties").isEmpty()) {
        throw notRead(file, "Esri JSON");
      }
      var cells = new LinkedHashMap<String, String>();
      feature
          .find("properties")
          .filter(Json::isObject)
          .ifPresent(
              properties ->
                  properties.fields().forEach((name, value) -> cells.put(name, cell(value))));
      feature.find("id").ifPresent(id -> cells.putIfAbsent("feature_id", cell(id)));
      cells.put(
          GEOMETRY,
          feature.find(GEOMETRY).filter(Json::isObject).map(FeatureTable::wkt).orElse(""));
      features.add(cells);
    }
    String projection =
        root.find("crs")
            .flatMap(crs -> crs.find("properties"))
            .flatMap(
                about ->
                    about
                        .find("name")
                        .map(Json::text)
                        .or(() -> about.find("code").map(code -> "EPSG:" + code.text())))
            .orElse("");
    return new FeatureTable(file, "GeoJSON", projection, features);
  }

  /** Refuses a form of geometry by name, with the line that converts it. */
  static InputException notRead(Path file, String form) {
    String name = Reading.name(file);
    return new InputException(
        "%s is %s, which is not read. Convert it to GeoJSON with: ogr2ogr %szones.geojson %s"
            .formatted(file, form, form.equals("TopoJSON") ? "" : "-t_srs EPSG:4326 ", name));
  }

  private static String cell(Json value) {
    return value.isNull() || value.isList() || value.isObject() ? "" : value.text().strip();
  }

  private static String wkt(Json shape) {
    String type = shape.get("type").text();
    return switch (type) {
      case "GeometryCollection" -> joined(type, shape.get("geometries"), FeatureTable::wkt);
      case "MultiPolygon" ->
          joined(
              "GeometryCollection",
              shape.get("coordinates"),
              rings -> "Polygon" + positions(rings));
      case "Point" -> type + "(" + positions(shape.get("coordinates")) + ")";
      default -> type + positions(shape.get("coordinates"));
    };
  }

  private static String positions(Json json) {
    List<Json> items = json.list();
    if (items.isEmpty() || items.get(0).isList()) {
      return joined("", json, FeatureTable::positions);
    }
    if (items.size() < 2) {
      throw json.error("a position needs two numbers. Export the zones again.");
    }
    return items.get(0).number() + " " + items.get(1).number();
  }

  private static String joined(String tag, Json list, Function<Json, String> part) {
    return list.list().isEmpty()
        ? tag + " EMPTY"
        : list.list().stream().map(part).collect(Collectors.joining(",", tag + "(", ")"));
  }

  /** The same features, before the first. */
  FeatureTable rewound() {
    row = -1;
    return this;
  }

  @Override
  public List<String> header() {
    return header;
  }

  @Override
  public boolean nextOfAnyWidth() {
    return ++row < features.size();
  }

  @Override
  public String where() {
    return "feature " + (row + 1);
  }

  @Override
  public String text(int column) {
    return column < 0 ? "" : features.get(row).getOrDefault(header.get(column), "");
  }

  @Override
  public String projection(int column) {
    return projection;
  }

  @Override
  public List<String> remarks() {
    return List.of("read as %s.".formatted(format));
  }

  @Override
  public InputException error(String problem) {
    return new InputException(
        "%s%s: %s"
            .formatted(file, row < 0 || row >= features.size() ? "" : ", " + where(), problem));
  }

  @Override
  public void close() {}
}
