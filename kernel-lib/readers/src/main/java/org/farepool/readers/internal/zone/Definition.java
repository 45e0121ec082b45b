package org.farepool.readers.internal.zone;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.farepool.internal.Names;

/**
 * A coordinate system in Proj4J's terms, from a code or from a .prj, which Proj4J cannot read.
 *
 * @param scale multiplies a place as it is written: -1 for axes to the west and south, or the
 *     degrees in a unit of angle
 */
record Definition(Map<String, String> parameters, Datum datum, double scale) {
  private static final Pattern CODE =
      Pattern.compile("(?is).*(EPSG|ESRI)\\W+(?:[\\d.]{1,5}[:/])?(\\d{4,6})\"?(?:]])?");
  private static final Pattern PARAMETER = Pattern.compile("PARAMETER\\[\"(\\w+)\",\\s*([^],]+)");
  private static final Map<String, String> METHODS =
      Map.of(
          "transversemercator(southorientated)?|gausskruger", "tmerc",
          "lambertconformalconic([12]sp)?", "lcc",
          "albers(conicequalarea)?", "aea",
          "lambertazimuthalequalarea", "laea",
          "(double|oblique)stereographic", "sterea",
          "mercator([12]sp)?", "merc",
          "(hotineobliquemercator|rectifiedskeworthomorphic)(azimuth)?(center|naturalorigin)?",
              "omerc",
          "krovak", "krovak",
          "cassini(soldner)?", "cass");
  private static final Map<String, String> PARAMETERS =
      Map.of(
          "falseeasting", "x_0",
          "falsenorthing", "y_0",
          "centralmeridian|longitudeof(center|origin)", "lon_0",
          "latitudeof(origin|center)", "lat_0",
          "(pseudo)?standardparallel1", "lat_1",
          "standardparallel2", "lat_2",
          "scalefactor", "k_0",
          "azimuth", "alpha",
          "rectifiedgridangle|xyplanerotation", "gamma",
          "[xy]scale", "turn");

  /** Throws an {@link IllegalArgumentException} if the system is not known. */
  static Definition of(String stated) {
    if (stated.matches("(?s).*(Mercator_Auxiliary_Sphere|Pseudo.Mercator|EPSG\\W+900913).*")) {
      return ofCode("EPSG", "3857");
    }
    Matcher code = CODE.matcher(stated);
    boolean defined =
        stated.startsWith("GEOGCS")
            || !termFor(METHODS, last(stated, "PROJECTION\\[\"(\\w+)")).isEmpty();
    // A .prj may go on with a system of heights.
    return code.matches() && !defined
        ? ofCode(code.group(1), code.group(2))
        : ofPrj(stated.replaceFirst("(?s),\\s*VERT_?CS\\[.*", ""));
  }

  private static Definition ofCode(String authority, String code) {
    CodeList.Entry entry = CodeList.find(authority, code);
    var parameters = new TreeMap<>(entry.parameters());
    boolean turned = parameters.remove("axis") != null;
    String proj = parameters.getOrDefault("proj", "");
    // Proj4J's lists have these with other axes, units or origins than PROJ's.
    if (entry.name().matches(".*(Krovak|Malaya .ch.|Grid .Ferro.)")
        || parameters.containsValue("link")
        || (authority.equalsIgnoreCase("ESRI") && proj.matches("stere|cass"))) {
      throw new IllegalArgumentException("Its listed definition is not sound.");
    }
    boolean inGrads = proj.equals("longlat") && entry.name().endsWith("(Paris)");
    double scale = turned ? -1 : inGrads ? 0.9 : 1;
    return new Definition(parameters, Datum.of(entry), scale);
  }

  private static Definition ofPrj(String wkt) {
    String method = Names.key(last(wkt, "PROJECTION\\[\"(\\w+)"));
    String proj = wkt.contains("PROJCS") ? termFor(METHODS, method) : "longlat";
    String unit = "UNIT\\[\"[^\"]*\",([^],]+)";
    double unitM = Double.parseDouble(last(wkt, unit));
    double unitDegrees = Math.toDegrees(Double.parseDouble(last(wkt, "(?s)PRIMEM.*?" + unit)));
    var numbers = new TreeMap<String, Double>();
    for (Matcher given = PARAMETER.matcher(wkt); given.find(); ) {
      String key = termFor(PARAMETERS, given.group(1));
      double scale = key.matches("[xy]_0") ? unitM : key.matches("k_0|turn") ? 1 : unitDegrees;
      numbers.merge(key, scale * Double.parseDouble(given.group(2)), (a, b) -> a * b);
    }
    // Of Krovak's forms, only the one that points east and north is read.
    boolean turned = numbers.getOrDefault("turn", wkt.contains("EAST]") ? -1.0 : 1.0) > 0;
    if (numbers.containsKey("")
        || numbers.getOrDefault("k_0", 1.0) <= 0
        || (proj.equals("krovak") && turned)) {
      throw new IllegalArgumentException("It has a parameter that is not understood.");
    }
    numbers.remove("turn");
    var parameters = new TreeMap<>(Map.of("proj", proj));
    if (proj.equals("lcc")) {
      numbers.putIfAbsent("lat_1", numbers.getOrDefault("lat_0", 0.0));
      numbers.putIfAbsent("lat_2", numbers.getOrDefault("lat_1", 0.0));
    } else if (proj.equals("merc") && numbers.containsKey("lat_1")) {
      numbers.put("lat_ts", numbers.getOrDefault("lat_1", 0.0));
    } else if (proj.equals("omerc")) {
      numbers.put("lonc", numbers.getOrDefault("lon_0", 0.0));
      numbers.putIfAbsent("gamma", numbers.getOrDefault("alpha", 0.0));
      if (!method.endsWith("center")) {
        parameters.put("no_uoff", "");
      } else if (Math.abs(numbers.getOrDefault("alpha", 0.0) - 90) < 1e-6) {
        parameters.put("proj", "somerc");
      }
    }
    String[] axes = last(wkt, "SPHEROID\\[\"[^\"]*\",([^],]+,[^],]+)").split(",", -1);
    double majorM = Double.parseDouble(axes[0]);
    double inverseFlattening = Double.parseDouble(axes[axes.length - 1]);
    numbers.put("a", majorM);
    numbers.put("b", inverseFlattening == 0 ? majorM : majorM - majorM / inverseFlattening);
    numbers.put("to_meter", proj.equals("longlat") ? 1 : unitM);
    String meridian = last(wkt, "PRIMEM\\[\"([^\"]*\",[^],]+)");
    // Tools give the meridian of Paris in degrees or in grads.
    numbers.put(
        "pm",
        meridian.startsWith("Paris")
            ? 2.33722917
            : Double.parseDouble(meridian.replaceFirst(".*,", "")));
    numbers.forEach((key, value) -> parameters.put(key, BigDecimal.valueOf(value).toPlainString()));
    List<String> names =
        Stream.of("GEOGCS", "DATUM")
            .map(tag -> last(wkt, tag + "\\[\"(?:GCS_|D_)?([^\"]+)"))
            .toList();
    return new Definition(
        parameters,
        Datum.of(names, last(wkt, "TOWGS84\\[([^]]+)").replaceAll("\\s", "")),
        proj.equals("longlat") ? unitDegrees : method.endsWith("southorientated") ? -1 : 1);
  }

  /** Proj4J's word for a name in a .prj; empty if there is none. */
  private static String termFor(Map<String, String> terms, String name) {
    return terms.entrySet().stream()
        .filter(entry -> Names.key(name).matches(entry.getKey()))
        .map(Map.Entry::getValue)
        .findAny()
        .orElse("");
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
