package org.farepool.readers.internal.zone;

import static org.farepool.internal.TextFiles.quote;

import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.farepool.InputException;
import org.farepool.city.Coordinates;
import org.farepool.city.internal.Place;
import org.farepool.internal.Interrupts;
import org.farepool.internal.table.InputTable;
import org.farepool.readers.internal.common.ColumnNames;
import org.farepool.readers.internal.common.ColumnRoles;
import org.farepool.readers.internal.common.ColumnValues;
import org.farepool.readers.internal.common.Gcj02;
import org.farepool.readers.internal.common.Reading;
import org.jspecify.annotations.Nullable;

/** Reads where zones lie, from a table whose rows give a geometry, a point or a node. */
public final class ZoneShapes {
  /**
   * One part of a zone.
   *
   * @param outline a polygon with its holes; null for a point or a node
   * @param centre the point, or the middle of the polygon's largest ring; null for a node alone
   * @param size the area of the box around that ring
   * @param node the id of the node; empty if the row names none
   */
  public record Part(
      String zone, @Nullable Path2D outline, @Nullable Place centre, double size, String node) {}

  private static final List<List<String>> FORMS =
      List.of(List.of("lon", "lat"), List.of("x", "y"), List.of("geometry"), List.of("node"));

  private final Path file;
  private final Reading reading;
  private final Coordinates coordinates;
  private final ColumnRoles columns;
  private final @Nullable FeatureTable features;
  private final List<Part> parts = new ArrayList<>();
  private final Map<String, UnaryOperator<Place>> conversions = new HashMap<>();
  private boolean idIsShown;

  private ZoneShapes(Path file, Coordinates coordinates, Reading reading) {
    this.file = file;
    this.coordinates = coordinates;
    this.reading = reading;
    columns = new ColumnRoles("zone-columns", ColumnNames.zones(), reading.settings());
    FeatureTable shapefile = Shapefile.read(file, reading);
    String start = shapefile == null ? Reading.start(file).stripLeading() : "";
    if (start.startsWith("<")) {
      throw FeatureTable.notRead(file, start.contains("<kml") ? "KML" : "XML such as GML");
    }
    if (shapefile == null) {
      reading.input("zones", file);
    }
    features = start.startsWith("{") ? FeatureTable.ofGeoJson(file) : shapefile;
  }

  /**
   * The parts of all zones, converted to longitude and latitude if the roads are in those.
   *
   * @param wanted the ids that the requests use, which show the column that the zones' ids are in
   */
  public static List<Part> read(
      Path file, Coordinates coordinates, Set<String> wanted, Reading reading) {
    var shapes = new ZoneShapes(file, coordinates, reading);
    try (InputTable table = shapes.open()) {
      shapes.chooseColumns(table, wanted);
    }
    try (InputTable table = shapes.open()) {
      shapes.columns.find(table);
      shapes.readRows(table);
    }
    if (shapes.parts.isEmpty()) {
      throw shapes.empty();
    }
    return shapes.parts;
  }

  private InputTable open() {
    return features != null
        ? features.rewound()
        : reading.table(
            file,
            columns.header(
                found ->
                    found.containsKey("id")
                        && FORMS.stream().anyMatch(found.keySet()::containsAll)));
  }

  private void chooseColumns(InputTable table, Set<String> wanted) {
    columns.assign(table);
    if (!table.next()) {
      throw empty();
    }
    var ids = new ZoneIds(table, columns, wanted);
    do {
      ids.see();
      columns.values.see(table);
    } while (table.next());
    columns
        .unused()
        .filter(column -> !columns.isSettled("geometry") && columns.values.all(column, Shape.CELL))
        .findFirst()
        .ifPresent(column -> columns.places.putIfAbsent("geometry", column));
    if (features != null) {
      columns.places.put("geometry", table.header().indexOf(FeatureTable.GEOMETRY));
    }
    boolean hasPlaces = FORMS.stream().anyMatch(columns::has);
    idIsShown = ids.choose(hasPlaces, Reading.name(file), reading.findings());
    var order = new ArrayList<>(FORMS);
    if (coordinates == Coordinates.METRES && !columns.isMapped("lon")) {
      Collections.swap(order, 0, 1);
    }
    order.sort(
        Comparator.comparing(
            form ->
                !(features != null ? form.contains("geometry") : columns.isMapped(form.get(0)))));
    List<String> form =
        order.stream()
            .filter(columns::has)
            .findFirst()
            .orElseThrow(
                () ->
                    columns.lacking(
                        table,
                        "a zone's coordinates, its geometry as WKT, or its nodes",
                        "id=1,lon=2,lat=3"));
    columns
        .places
        .keySet()
        .removeIf(role -> !form.contains(role) && !role.equals("id") && !role.equals("node"));
    columns.refuseRepeats(table, columns.places);
  }

  private void readRows(InputTable table) {
    var passedOver = new ArrayList<String>();
    int geometry = columns.place("geometry");
    int x = Math.max(columns.place("lon"), columns.place("x"));
    int y = Math.max(columns.place("lat"), columns.place("y"));
    String projection = geometry < 0 ? "" : table.projection(geometry);
    while (table.next()) {
      Interrupts.check();
      String zone = ColumnValues.present(table.text(columns.place("id")));
      String node = table.text(columns.place("node"));
      if (zone.isEmpty()
          || (geometry >= 0 && ColumnValues.present(table.text(geometry)).isEmpty())) {
        passedOver.add(table.where());
      } else if (geometry >= 0) {
        addShapes(zone, table, projection);
      } else {
        Place at = x < 0 ? null : scaled(new Place(table.number(x), table.number(y)));
        parts.add(new Part(zone, null, at, 0, node));
      }
    }
    if (idIsShown) {
      columns.settle("id");
    }
    columns.describe(Reading.name(file), table, Map.of(), reading.findings());
    if (!passedOver.isEmpty()) {
      reading.noteOrWarn(
          geometry >= 0,
          "%s: %s rows have no zone id or no geometry, and were passed over. The first is %s."
              .formatted(Reading.name(file), passedOver.size(), passedOver.get(0)));
    }
  }

  private void addShapes(String zone, InputTable table, String projection) {
    String cell = table.text(columns.place("geometry"));
    List<Shape> shapes = Shape.parse(cell);
    if (shapes.isEmpty() && !cell.endsWith("EMPTY")) {
      throw table.error(
          "zone %s has the geometry %s, which is no whole polygon or point in WKT. Export the zones again, as GeoJSON."
              .formatted(quote(zone), quote(cell)));
    }
    String stated =
        cell.startsWith("SRID=")
            ? "EPSG:" + cell.substring("SRID=".length(), cell.indexOf(';'))
            : projection;
    UnaryOperator<Place> convert =
        conversions.computeIfAbsent(
            coordinates == Coordinates.DEGREES ? stated : "",
            name -> Projection.toDegrees(name, file, reading.findings()));
    for (Shape shape : shapes) {
      List<List<Place>> rings =
          shape.rings().stream()
              .map(ring -> ring.stream().map(convert).map(this::scaled).toList())
              .toList();
      if (shape.kind().equals("point")) {
        rings.forEach(ring -> ring.forEach(at -> parts.add(new Part(zone, null, at, 0, ""))));
      } else if (!shape.kind().equals("polygon")
          || rings.stream().anyMatch(ring -> ring.size() < 3)) {
        throw table.error(
            "zone %s is a LineString, or has a ring of under three corners. Give polygons or points."
                .formatted(quote(zone)));
      } else if (!rings.isEmpty()) {
        addPolygon(zone, rings);
      }
    }
  }

  private void addPolygon(String zone, List<List<Place>> rings) {
    var outline = new Path2D.Double(Path2D.WIND_EVEN_ODD);
    Rectangle2D largest = new Rectangle2D.Double();
    for (List<Place> corners : rings) {
      var ring = new Path2D.Double();
      ring.moveTo(corners.get(0).x(), corners.get(0).y());
      corners.forEach(corner -> ring.lineTo(corner.x(), corner.y()));
      ring.closePath();
      outline.append(ring, false);
      largest = area(ring.getBounds2D()) >= area(largest) ? ring.getBounds2D() : largest;
    }
    parts.add(
        new Part(
            zone,
            outline,
            new Place(largest.getCenterX(), largest.getCenterY()),
            area(largest),
            ""));
  }

  private Place scaled(Place place) {
    double scale = reading.findings().coordinateScale();
    return reading.settings().gcj02
        ? Gcj02.toWgs84(place.x(), place.y())
        : new Place(scale * place.x(), scale * place.y());
  }

  private InputException empty() {
    return new InputException(file + " holds no zones. Give polygons or points, each with an id.");
  }

  private static double area(Rectangle2D box) {
    return box.getWidth() * box.getHeight();
  }
}
