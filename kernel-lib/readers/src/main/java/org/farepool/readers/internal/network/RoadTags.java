package org.farepool.readers.internal.network;

import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.farepool.readers.internal.common.Unit;

/** What OpenStreetMap's classes and speed limits mean, wherever a file has kept them. */
final class RoadTags {
  private static final Map<String, Integer> KPH_BY_CLASS =
      Map.ofEntries(
          Map.entry("motorway", 100),
          Map.entry("motorway_link", 60),
          Map.entry("trunk", 80),
          Map.entry("trunk_link", 50),
          Map.entry("primary", 60),
          Map.entry("primary_link", 40),
          Map.entry("secondary", 50),
          Map.entry("secondary_link", 40),
          Map.entry("tertiary", 40),
          Map.entry("tertiary_link", 30),
          Map.entry("unclassified", 30),
          Map.entry("residential", 30),
          Map.entry("living_street", 10));
  private static final Map<String, Integer> KPH_BY_WORD =
      Map.of(
          "none", 130,
          "motorway", 120,
          "trunk", 100,
          "rural", 90,
          "nsl_dual", 113,
          "nsl_single", 97,
          "urban", 50,
          "bicycle_road", 30,
          "living_street", 10,
          "walk", 6);
  private static final Set<String> PATHS =
      Set.of("footway", "cycleway", "path", "steps", "pedestrian", "bridleway", "corridor");
  private static final Pattern LIMIT =
      Pattern.compile("(?:[a-z-]+:)*(?:zone:?)?(\\d+(?:\\.\\d+)?) ?(km/?h|kph|kmph|mph|knots)?");
  private static final Pattern SEPARATOR = Pattern.compile("[;,|\\[\\]'\"]");

  private RoadTags() {}

  /** Whether a class is one from motorway to living street. */
  static boolean isStreet(String highway) {
    return KPH_BY_CLASS.containsKey(highway);
  }

  /** Whether a class, or each of a list of them, is a way for walking or riding. */
  static boolean isPath(String highway) {
    return !highway.isEmpty() && values(highway).allMatch(PATHS::contains);
  }

  /** The usual speed of a class, or the mean over a list of them; NaN for one that is not known. */
  static double defaultMps(String highway) {
    if (highway.isEmpty()) {
      return Double.NaN;
    }
    return values(highway)
            .filter(RoadTags::isStreet)
            .mapToDouble(name -> KPH_BY_CLASS.getOrDefault(name, 0))
            .average()
            .orElse(Double.NaN)
        * Unit.KPH.inSi;
  }

  /** A {@code maxspeed}, or the mean of a list of them, as {@link Measures} holds it. */
  static double limitMps(String maxspeed) {
    if (maxspeed.isEmpty()) {
      return Double.NaN;
    }
    double[] limits =
        values(maxspeed)
            .filter(value -> !value.matches("signals|variable|unknown|implicit|nan?|null"))
            .mapToDouble(RoadTags::oneLimitMps)
            .toArray();
    return limits.length == 0
        ? Double.NaN
        : Arrays.stream(limits).filter(mps -> mps > 0).average().orElse(Measures.UNREADABLE);
  }

  /** The items of a list as OpenStreetMap, GMNS or Python writes it, in lower case. */
  static Stream<String> values(String list) {
    return list.isEmpty()
        ? Stream.empty()
        : SEPARATOR
            .splitAsStream(list.toLowerCase(Locale.ROOT))
            .map(String::strip)
            .filter(value -> !value.isEmpty());
  }

  private static double oneLimitMps(String value) {
    Matcher limit = LIMIT.matcher(value);
    if (!limit.matches()) {
      return KPH_BY_WORD.getOrDefault(value.substring(value.lastIndexOf(':') + 1), 0)
          * Unit.KPH.inSi;
    }
    boolean miles = "mph".equals(limit.group(2)) || value.matches("(gb|uk|us):.*");
    double unit = miles ? Unit.MPH.inSi : Unit.KPH.inSi;
    return Double.parseDouble(limit.group(1)) * (value.endsWith("knots") ? 1.852 * unit : unit);
  }
}
