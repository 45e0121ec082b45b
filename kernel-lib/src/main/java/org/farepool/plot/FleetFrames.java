package org.farepool.plot;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.awt.Color;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.TreeMap;
import org.farepool.InputException;
import org.farepool.city.City;
import org.farepool.city.Roads;
import org.farepool.simulation.Leg;
import org.farepool.simulation.Run;

/**
 * Maps of where a run's vehicles were. The log knows a vehicle only by its legs, so one that never
 * drove is not shown.
 */
final class FleetFrames {
  private static final List<String> LOADS = List.of("idle", "empty", "1 rider", "2", "3+");
  private static final List<Color> COLORS =
      List.of(Colors.GREY, Colors.SKY, Colors.BLUE, Colors.ORANGE, Colors.VERMILION);

  private record Dot(double eastKm, double northKm, int load) {}

  private final City city;
  private final Roads roads;
  private final String policy;
  private final Collection<List<Leg>> vehicles;
  private final List<double[]> background;

  FleetFrames(City city, Run run) {
    this.city = city;
    roads = city.roads();
    policy = run.policyName();
    vehicles =
        run.legs().stream().collect(groupingBy(Leg::vehicle, TreeMap::new, toList())).values();
    background = new Streets(roads).busiest(city.requests(), 0.25);
  }

  LayeredChart at(double seconds) {
    String clock = Steps.clock((long) Math.floor(seconds / 60));
    LayeredChart map =
        Style.map("%s in %s, %s".formatted(policy, Streets.label(city), clock), 520, 520);
    map.segments("", background, Colors.PALE, 1);
    List<Dot> dots = vehicles.stream().map(legs -> dot(legs, seconds)).toList();
    for (int load = 0; load < LOADS.size(); load++) {
      int wanted = load;
      // A first dot that is nowhere keeps the legend the same in every frame.
      List<Dot> shown = new ArrayList<>(List.of(new Dot(0, Double.NaN, load)));
      shown.addAll(dots.stream().filter(dot -> dot.load() == wanted).toList());
      Style.points(
          map,
          LOADS.get(load),
          shown.stream().mapToDouble(Dot::eastKm).toArray(),
          shown.stream().mapToDouble(Dot::northKm).toArray(),
          COLORS.get(load));
    }
    return map;
  }

  private Dot dot(List<Leg> legs, double seconds) {
    for (Leg leg : legs) {
      if (seconds < leg.startSeconds()) {
        return between(node(leg.fromNode()), node(leg.fromNode()), 0, 0);
      }
      if (seconds < leg.endSeconds()) {
        return along(leg, (seconds - leg.startSeconds()) / (leg.endSeconds() - leg.startSeconds()));
      }
    }
    int last = node(legs.get(legs.size() - 1).toNode());
    return between(last, last, 0, 0);
  }

  private Dot along(Leg leg, double share) {
    int load = Math.min(1 + leg.ridersOnBoard(), LOADS.size() - 1);
    int[] path = roads.path(node(leg.fromNode()), node(leg.toNode()));
    double leftM = share * leg.lengthM();
    for (int i = 1; i < path.length; i++) {
      double edgeM = roads.distanceM(path[i - 1], path[i]);
      if (leftM < edgeM) {
        return between(path[i - 1], path[i], leftM / edgeM, load);
      }
      leftM -= edgeM;
    }
    return between(path[path.length - 1], path[path.length - 1], 0, load);
  }

  private Dot between(int from, int to, double share, int load) {
    return new Dot(
        (roads.eastM(from) + share * (roads.eastM(to) - roads.eastM(from))) / 1000,
        (roads.northM(from) + share * (roads.northM(to) - roads.northM(from))) / 1000,
        load);
  }

  private int node(String id) {
    return roads
        .node(id)
        .orElseThrow(
            () ->
                new InputException(
                    "The run passes node %s, which %s lacks. Give the city that it was run on."
                        .formatted(id, city.name())));
  }
}
