package org.farepool.readers.internal.zone;

import static org.farepool.internal.TextFiles.quote;

import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.farepool.InputException;
import org.farepool.city.internal.Findings;
import org.farepool.city.internal.Place;
import org.farepool.readers.internal.common.Reading;
import org.locationtech.proj4j.CRSFactory;
import org.locationtech.proj4j.CoordinateReferenceSystem;
import org.locationtech.proj4j.CoordinateTransform;
import org.locationtech.proj4j.CoordinateTransformFactory;
import org.locationtech.proj4j.Proj4jException;
import org.locationtech.proj4j.ProjCoordinate;

/** Turns a stated projection's coordinates into longitude and latitude, with Proj4J. */
final class Projection {
  /** The methods in which Proj4J was found to agree with PROJ. */
  private static final Pattern SOUND =
      Pattern.compile("longlat|t?merc|utm|lcc|aea|laea|sterea?|s?omerc|krovak|cass|nzmg|cea|eqc");

  private static final double STEP_DEGREES = 1e-5;
  private static final int MOST_STEPS = 8;

  private final double unitScale;
  private final CoordinateReferenceSystem grid;
  private final CoordinateTransform toWgs84;

  private Projection(Definition definition, String shift) {
    Map<String, String> parameters = new TreeMap<>(definition.parameters());
    boolean skewedAboutCentre =
        !parameters.containsKey("no_uoff")
            && parameters.containsKey("gamma")
            && "omerc".equals(parameters.get("proj"))
            && !parameters.get("gamma").equals(parameters.get("alpha"));
    if (!SOUND.matcher(parameters.getOrDefault("proj", "")).matches() || skewedAboutCentre) {
      throw new IllegalArgumentException("Its method is not known to be sound.");
    }
    if ("merc".equals(parameters.get("proj")) && parameters.containsKey("lat_ts")) {
      // Proj4J passes over the latitude at which Mercator's scale is true.
      double latitude = Math.toRadians(Double.parseDouble(parameters.get("lat_ts")));
      double squared = create(parameters).getDatum().getEllipsoid().getEccentricitySquared();
      double scale = Math.cos(latitude) / Math.sqrt(1 - squared * Math.pow(Math.sin(latitude), 2));
      parameters.put("k_0", Double.toString(scale));
      parameters.remove("k");
    }
    grid = create(parameters);
    var factory = new CRSFactory();
    var ellipsoid = grid.getDatum().getEllipsoid();
    String wgs84 = "+proj=longlat +datum=WGS84";
    String own =
        "+proj=longlat +a=%s +b=%s +towgs84=%s"
            .formatted(ellipsoid.getA(), ellipsoid.getB(), shift);
    toWgs84 =
        new CoordinateTransformFactory()
            .createTransform(
                factory.createFromParameters("own", shift.isEmpty() ? wgs84 : own),
                factory.createFromParameters("WGS84", wgs84));
    unitScale = definition.scale();
  }

  private static CoordinateReferenceSystem create(Map<String, String> parameters) {
    return new CRSFactory()
        .createFromParameters(
            "grid",
            parameters.entrySet().stream()
                .map(entry -> ("+" + entry).replaceFirst("=$", ""))
                .collect(Collectors.joining(" ")));
  }

  /** The conversion for a code such as {@code EPSG:2263}, or for the text of a .prj. */
  static UnaryOperator<Place> toDegrees(String stated, Path file, Findings findings) {
    if (stated.isEmpty()
        || stated.matches(
            "(?is)[^\\[]*(CRS:?84h?|EPSG\\W+(4326|4979))|GEOGC(R)?S\\[\"(GCS_)?WGS.?(19)?84\".*")) {
      return place -> place;
    }
    String name = quote(stated.replaceFirst("(?s)^[^\"]*\"([^\"]*)\".*", "$1"));
    Projection projection;
    Datum datum;
    try {
      Definition definition = Definition.of(stated);
      datum = definition.datum();
      projection = new Projection(definition, datum.shift());
    } catch (Proj4jException | IllegalArgumentException | IllegalStateException e) {
      throw FeatureTable.notRead(file, "in the projection " + name);
    }
    findings.note(
        "%s: converted from %s to longitude and latitude.".formatted(Reading.name(file), name));
    if (!datum.exact()) {
      findings.warn(
          "%s: the datum %s is not known%s, so the zones may lie %s metres off. For exact places, convert them with: ogr2ogr -t_srs EPSG:4326 zones.geojson %1$s"
              .formatted(
                  Reading.name(file),
                  quote(datum.name()),
                  datum.shift().isEmpty() ? "" : " exactly",
                  datum.shift().isEmpty() ? "a few hundred" : "tens or hundreds of"));
    }
    return place -> {
      try {
        return projection.convert(place);
      } catch (Proj4jException | IllegalStateException e) {
        throw new InputException(
            "%s has the place (%s, %s), which cannot be found in its projection %s. Convert the zones with: ogr2ogr -t_srs EPSG:4326 zones.geojson %s"
                .formatted(file, place.x(), place.y(), name, Reading.name(file)),
            e);
      }
    };
  }

  private Place convert(Place written) {
    Place place = new Place(unitScale * written.x(), unitScale * written.y());
    Place own = grid.isGeographic() ? place : unproject(place);
    var fromGreenwich = new ProjCoordinate(Math.toRadians(own.x()), 0);
    grid.getProjection().getPrimeMeridian().toGreenwich(fromGreenwich);
    double lon = Math.IEEEremainder(Math.toDegrees(fromGreenwich.x), 360);
    ProjCoordinate degrees =
        toWgs84.transform(new ProjCoordinate(lon, own.y()), new ProjCoordinate());
    return new Place(degrees.x, degrees.y);
  }

  /**
   * Some of Proj4J's inverse formulas are kilometres off. So the answer is projected again, and
   * mended by Newton's method until that gives the place.
   */
  private Place unproject(Place place) {
    ProjCoordinate guess =
        grid.getProjection()
            .inverseProject(new ProjCoordinate(place.x(), place.y()), new ProjCoordinate());
    double lon = guess.x;
    double lat = guess.y;
    for (int step = 0; step < MOST_STEPS; step++) {
      ProjCoordinate at = project(lon, lat);
      double dx = place.x() - at.x;
      double dy = place.y() - at.y;
      if (Math.hypot(dx, dy) < 0.1) {
        return new Place(lon, lat);
      }
      ProjCoordinate east = project(lon + STEP_DEGREES, lat);
      ProjCoordinate north = project(lon, lat + STEP_DEGREES);
      double area = (east.x - at.x) * (north.y - at.y) - (north.x - at.x) * (east.y - at.y);
      lon += STEP_DEGREES * (dx * (north.y - at.y) - dy * (north.x - at.x)) / area;
      lat += STEP_DEGREES * (dy * (east.x - at.x) - dx * (east.y - at.y)) / area;
    }
    throw new IllegalStateException("No longitude and latitude give the place.");
  }

  private ProjCoordinate project(double lon, double lat) {
    return grid.getProjection().project(new ProjCoordinate(lon, lat), new ProjCoordinate());
  }
}
