package org.farepool.readers.internal.network;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What the tags of an OpenStreetMap way or node allow a car to do. */
record OsmTags(Map<String, String> tags) {
  /** From the most specific, which decides, to the most general. */
  private static final List<String> VEHICLES =
      List.of("motorcar", "motor_vehicle", "vehicle", "access");

  private static final Set<String> KEYS =
      Stream.concat(
              Stream.of("highway", "area", "junction", "oneway", "barrier"),
              Stream.concat(VEHICLES.stream(), Stream.of("maxspeed"))
                  .flatMap(
                      key -> Stream.of(key, key + ":forward", key + ":backward", "oneway:" + key)))
          .collect(Collectors.toUnmodifiableSet());
  private static final Set<String> CLOSED =
      Set.of(
          "no",
          "private",
          "agricultural",
          "forestry",
          "emergency",
          "military",
          "delivery",
          "bus",
          "psv",
          "taxi",
          "hgv",
          "goods");

  /**
   * Barriers that a car passes unless a tag forbids it. Any other stops it unless a tag allows it.
   */
  private static final Set<String> PASSABLE =
      Set.of(
          "no",
          "gate",
          "lift_gate",
          "swing_gate",
          "sliding_gate",
          "bump_gate",
          "toll_booth",
          "border_control",
          "checkpoint",
          "cattle_grid",
          "entrance",
          "sally_port",
          "height_restrictor",
          "arch",
          "kerb",
          "yes");

  static boolean matters(String key) {
    return KEYS.contains(key);
  }

  boolean isStreet() {
    return RoadTags.isStreet(get("highway")) && !get("area").equals("yes");
  }

  /** Whether a car may drive along the way, or against the order of its nodes. */
  boolean allows(boolean forward) {
    boolean implied =
        get("highway").equals("motorway")
            || List.of("roundabout", "circular").contains(get("junction"));
    String oneWay =
        first(Stream.concat(VEHICLES.stream().map(key -> "oneway:" + key), Stream.of("oneway")))
            .orElse(implied ? "yes" : "no");
    List<String> against = forward ? List.of("-1", "reverse") : List.of("yes", "true", "1");
    return !against.contains(oneWay)
        && !oneWay.equals("reversible")
        && !first(VEHICLES.stream().flatMap(key -> directed(key, forward)))
            .map(OsmTags::isClosed)
            .orElse(false);
  }

  /** Whether a node stops cars. */
  boolean isBarrier() {
    return tags.containsKey("barrier")
        && first(VEHICLES.stream())
            .map(OsmTags::isClosed)
            .orElse(!PASSABLE.contains(get("barrier")));
  }

  Measures measures(boolean forward) {
    return new Measures(
        Double.NaN,
        Double.NaN,
        RoadTags.limitMps(first(directed("maxspeed", forward)).orElse("")),
        RoadTags.defaultMps(get("highway")));
  }

  private static Stream<String> directed(String key, boolean forward) {
    return Stream.of(key + (forward ? ":forward" : ":backward"), key);
  }

  private static boolean isClosed(String access) {
    return Arrays.stream(access.split(";", -1)).map(String::strip).allMatch(CLOSED::contains);
  }

  private Optional<String> first(Stream<String> keys) {
    return keys.filter(tags::containsKey).findFirst().map(this::get);
  }

  private String get(String key) {
    return tags.getOrDefault(key, "");
  }
}
