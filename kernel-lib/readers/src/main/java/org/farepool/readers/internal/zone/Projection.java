package org.farepool.readers.internal.zone;

import static org.farepool.internal.TextFiles.quote;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.farepool.InputException;
import org.farepool.city.internal.Findings;
import org.farepool.city.internal.Place;
import org.farepool.internal.Names;
import org.farepool.internal.Numbers;
import org.farepool.readers.internal.common.Reading;
import org.locationtech.proj4j.CRSFactory;
import org.locationtech.proj4j.CoordinateReferenceSystem;
import org.locationtech.proj4j.CoordinateTransform;
import org.locationtech.proj4j.CoordinateTransformFactory;
import org.locationtech.proj4j.Proj4jException;
import org.locationtech.proj4j.ProjCoordinate;

/** Turns a stated projection's coordinates into longitude and latitude, with Proj4J. */
final class Projection {
  private static final Pattern CODE =
      Pattern.compile("(?is).*(EPSG|ESRI)\\W+(?:[\\d.]{1,5}[:/])?(\\d{4,6})\"?(?:]])?");
  private static final Pattern PARAMETER = Pattern.compile("PARAMETER\\[\"(\\w+)\",\\s*([^],]+)");

  /** Proj4J reads no WKT, so the names in a .prj are put into its own. */
  private static final Map<String, String> METHODS =
      Map.of(
          "transversemercator|gausskruger", "tmerc",
          "lambertconformalconic([12]sp)?", "lcc",
          "albers(conicequalarea)?", "aea",
          "lambertazimuthalequalarea", "laea",
          "(double|oblique)stereographic", "sterea");

  private static final Map<String, String> PARAMETERS =
      Map.of(
          "falseeasting",
          "x_0",
          "falsenorthing",
          "y_0",
          "centralmeridian",
          "lon_0",
          "longitudeofcenter",
          "lon_0",
          "latitudeoforigin",
          "lat_0",
          "latitudeofcenter",
          "lat_0",
          "standardparallel1",
          "lat_1",
          "standardparallel2",
          "lat_2",
          "scalefactor",
          "k_0");

  private Projection() {}

  /** The conversion for a code such as {@code EPSG:2263}, or for the text of a .prj. */
  static UnaryOperator<Place> toDegrees(String stated, Path file, Findings findings) {
    if (stated.isEmpty()
        || stated.matches("(?is).*(CRS:?84|EPSG\\W+4326)|GEOGCS\\[\"[^\"]*(WGS.?(19)?84).*")) {
      return place -> place;
    }
    String name = quote(stated.replaceFirst("(?s)^[^\"]*\"([^\"]*)\".*", "$1"));
    var factory = new CRSFactory();
    Matcher code =
        CODE.matcher(stated.contains("Mercator_Auxiliary_Sphere") ? "EPSG:3857" : stated);
    try {
      CoordinateReferenceSystem from =
          code.matches()
              ? factory.createFromName(code.group(1) + ":" + code.group(2))
              : factory.createFromParameters(name, parameters(stated, file, findings));
      CoordinateTransform transform =
          new CoordinateTransformFactory()
              .createTransform(
                  from, factory.createFromParameters("WGS84", "+proj=longlat +datum=WGS84"));
      findings.note(
          "%s: converted from %s to longitude and latitude.".formatted(Reading.name(file), name));
      return place -> {
        try {
          ProjCoordinate degrees =
              transform.transform(new ProjCoordinate(place.x(), place.y()), new ProjCoordinate());
          return new Place(degrees.x, degrees.y);
        } catch (Proj4jException | IllegalStateException e) {
          throw new InputException(
              "%s has the place (%s, %s), which does not lie in its projection %s. Export the zones again."
                  .formatted(file, place.x(), place.y(), name),
              e);
        }
      };
    } catch (Proj4jException | IllegalArgumentException | IllegalStateException e) {
      throw FeatureTable.notRead(file, "in the projection " + name);
    }
  }

  private static String parameters(String wkt, Path file, Findings findings) {
    boolean projected = wkt.contains("PROJCS");
    String method = Names.key(last(wkt, "PROJECTION\\[\"(\\w+)"));
    var parameters = new TreeMap<String, String>();
    parameters.put(
        "proj",
        projected
            ? METHODS.entrySet().stream()
                .filter(entry -> method.matches(entry.getKey()))
                .map(Map.Entry::getValue)
                .findAny()
                .orElse("unknown")
            : "longlat");
    double unitM = projected ? Double.parseDouble(last(wkt, "UNIT\\[\"[^\"]*\",([^],]+)")) : 1;
    parameters.put("to_meter", Numbers.shortest(unitM));
    for (Matcher given = PARAMETER.matcher(wkt); given.find(); ) {
      String key = PARAMETERS.getOrDefault(Names.key(given.group(1)), "unknown");
      parameters.put(
          key,
          Numbers.shortest(
              Double.parseDouble(given.group(2)) * (key.matches("[xy]_0") ? unitM : 1)));
    }
    if (method.startsWith("lambertconformal")) {
      parameters.putIfAbsent("lat_1", parameters.getOrDefault("lat_0", "0"));
      parameters.putIfAbsent("lat_2", parameters.getOrDefault("lat_1", "0"));
    }
    if (Double.parseDouble(last(wkt, "PRIMEM\\[\"[^\"]*\",([^],]+)")) != 0
        || wkt.matches("(?is).*UNIT\\[\"gr.*")) {
      throw new IllegalArgumentException("Its angles are not degrees from Greenwich.");
    }
    return parameters.entrySet().stream()
        .map(entry -> "+" + entry.getKey() + "=" + entry.getValue())
        .collect(Collectors.joining(" ", "", " " + datum(wkt, file, findings)));
  }

  /** A .prj seldom says how its datum lies to WGS84, so that is looked up by the datum's name. */
  private static String datum(String wkt, Path file, Findings findings) {
    String[] axes =
        last(wkt, "SPHEROID\\[\"[^\"]*\",([^],]+,[^],]+)").replace(" ", "").split(",", -1);
    double majorM = Double.parseDouble(axes[0]);
    double inverseFlattening = Double.parseDouble(axes[axes.length - 1]);
    double minorM = inverseFlattening == 0 ? majorM : majorM - majorM / inverseFlattening;
    String ellipsoid = "+a=%s +b=%s".formatted(majorM, minorM);
    String shift = last(wkt, "TOWGS84\\[([^]]+)").replace(" ", "");
    String name =
        last(wkt, "GEOGCS\\[\"(?:GCS_)?([^\"]+)").replace("Deutsches_Hauptdreiecksnetz", "DHDN");
    try (InputStream in = CRSFactory.class.getResourceAsStream("/proj4/nad/epsg")) {
      String all = new String(Objects.requireNonNull(in).readAllBytes(), StandardCharsets.UTF_8);
      Matcher known =
          Pattern.compile("# (.*)\\R<\\d+> \\+proj=longlat (.*(?:towgs84|datum)=.*)<>")
              .matcher(all);
      while (shift.isEmpty() && known.find()) {
        if (Names.key(known.group(1)).equals(Names.key(name))) {
          return known.group(2);
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    if (shift.isEmpty() && majorM != 6_378_137) {
      findings.warn(
          "%s: the datum %s is not known, so the zones may lie a few hundred metres off. For exact places, convert them with: ogr2ogr -t_srs EPSG:4326 zones.geojson %1$s"
              .formatted(Reading.name(file), quote(name)));
    }
    return shift.isEmpty() ? ellipsoid : ellipsoid + " +towgs84=" + shift;
  }

  /** The group of a pattern's last match; empty if it has none. */
  private static String last(String text, String pattern) {
    return Pattern.compile(pattern)
        .matcher(text)
        .results()
        .map(match -> match.group(1))
        .reduce("", (earlier, later) -> later);
  }
}
