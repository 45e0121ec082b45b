package org.farepool.readers.internal.zone;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.farepool.internal.Names;

/**
 * How a system's longitude and latitude lie to WGS84. A .prj seldom says, so it is looked up by
 * name: first in {@code datums.txt}, then in Proj4J's list, whose shifts are often rough.
 *
 * @param shift three or seven numbers as in {@code +towgs84}; empty for none
 * @param exact whether that is known to be right to about 10 m
 */
record Datum(String name, String shift, boolean exact) {
  private static final String ZERO = "[-0.,]*";

  /** The datum of a listed system, whose name starts with the datum's. */
  static Datum of(CodeList.Entry system) {
    String name = system.name().replaceFirst(" / .*", "");
    return checked(name).orElseGet(() -> listed(name, system.parameters()));
  }

  /** The datum of a .prj, which has several names and may state its shift. */
  static Datum of(List<String> names, String shift) {
    if (!shift.isEmpty()) {
      return new Datum(names.get(0), shift, true);
    }
    List<String> keys = names.stream().map(Datum::key).toList();
    return names.stream()
        .flatMap(name -> checked(name).stream())
        .findFirst()
        .or(
            () ->
                CodeList.entries("EPSG", "+proj=longlat")
                    .filter(system -> keys.contains(key(system.name())))
                    .map(system -> listed(system.name(), system.parameters()))
                    .findFirst())
        .orElse(new Datum(names.get(0), "", false));
  }

  private static Optional<Datum> checked(String name) {
    String key = Names.key(name);
    return CodeList.resource("datums.txt")
        .lines()
        .filter(line -> !line.isBlank() && !line.startsWith("#"))
        .map(line -> line.split("\\s+", -1))
        .filter(row -> key.matches(row[2]))
        .map(row -> new Datum(name, row[1].matches(ZERO) ? "" : row[1], row[0].equals("exact")))
        .findFirst();
  }

  /** A modern datum is listed with no shift, on an ellipsoid like that of WGS84. */
  private static Datum listed(String name, Map<String, String> parameters) {
    String shift = parameters.getOrDefault("towgs84", "");
    boolean modern =
        parameters.getOrDefault("datum", "").matches("WGS84|NAD83")
            || (!shift.isEmpty()
                && shift.matches("(-?[01](\\.\\d+)?,?){3}(-?0(\\.0\\d*)?,?)*")
                && parameters.getOrDefault("ellps", "").matches("WGS84|GRS80"));
    return new Datum(name, modern ? "" : shift, modern);
  }

  /** Esri writes years in full, and EPSG often does not. */
  private static String key(String name) {
    return Names.key(name).replaceFirst("(19|20)(?=\\d\\d)", "");
  }
}
