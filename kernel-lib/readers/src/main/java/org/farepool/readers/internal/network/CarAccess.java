package org.farepool.readers.internal.network;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.farepool.city.internal.Findings;
import org.farepool.readers.internal.common.ReadSettings;

/** Decides by an edge's permitted uses, or else by its class, whether cars may drive on it. */
final class CarAccess {
  private static final Pattern CARS =
      Pattern.compile(
          "all|autos?|automobiles?|cars?|drive|motor|(motor_?)?vehicles?|motorcar|sov|hov.*|taxi"
              + "|true|yes|1(\\.0)?");
  private static final Pattern OTHERS =
      Pattern.compile(
          "walk.*|foot|ped.*|bike|bicycle|cycle|bus|pt|transit|rail.*|light_rail|train|tram|subway"
              + "|metro|ferry|truck|freight|artificial|stopfacilitylink|none|false|no|0(\\.0)?");

  private final Set<String> wanted;
  private final Set<String> unknown = new TreeSet<>();
  private int closed;

  CarAccess(ReadSettings settings) {
    wanted = RoadTags.values(settings.text("uses")).collect(Collectors.toSet());
  }

  /** Counts those that are closed. An edge that names no uses is open unless it is a path. */
  boolean allows(String uses, String roadClass) {
    if (uses.isEmpty() && roadClass.isEmpty()) {
      return true;
    }
    List<String> listed =
        RoadTags.values(uses).flatMap(use -> Stream.of(use.split(" +", -1))).toList();
    boolean open =
        wanted.contains("all")
            || (listed.isEmpty()
                ? !RoadTags.isPath(roadClass)
                : listed.stream().anyMatch(this::isWanted));
    if (!open) {
      closed++;
      listed.stream().filter(use -> !OTHERS.matcher(use).matches()).forEach(this::remember);
    }
    return open;
  }

  void review(Findings findings) {
    if (closed > 0) {
      findings.note("%s links are not for cars, and were left out.".formatted(closed));
    }
    if (wanted.isEmpty() && !unknown.isEmpty()) {
      findings.warn(advice().strip());
    }
  }

  /** What to try if too little is open; empty if nothing was left out. */
  String advice() {
    if (closed == 0) {
      return "";
    }
    return wanted.isEmpty() && !unknown.isEmpty()
        ? " Links for %s were left out, as these uses are not known to be cars. If they are, give --uses car,%s."
            .formatted(String.join(", ", unknown), String.join(",", unknown))
        : " %s links are for other uses; --uses all keeps them.".formatted(closed);
  }

  private boolean isWanted(String use) {
    boolean cars = wanted.isEmpty() || wanted.contains("car");
    return use.equals("all") || wanted.contains(use) || (cars && CARS.matcher(use).matches());
  }

  private void remember(String use) {
    if (unknown.size() < 10 && use.matches("[\\p{L}\\d_+-]{1,30}")) {
      unknown.add(use);
    }
  }
}
