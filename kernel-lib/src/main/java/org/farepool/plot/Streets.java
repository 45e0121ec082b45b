package org.farepool.plot;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.farepool.city.City;
import org.farepool.city.Request;
import org.farepool.city.Roads;
import org.farepool.internal.Interrupts;

/** A city's streets as the segments of a map, in km; a two-way street is there once. */
final class Streets {
  private record Street(int from, int to) {
    static Street between(int one, int other) {
      return new Street(Math.min(one, other), Math.max(one, other));
    }
  }

  private final Roads roads;
  private final List<Street> twoWay = new ArrayList<>();
  private final List<Street> oneWay = new ArrayList<>();

  Streets(Roads roads) {
    this.roads = roads;
    var graph = roads.graph();
    for (int edge = 0; edge < roads.edgeCount(); edge++) {
      var street = new Street(graph.getEdgeSource(edge), graph.getEdgeTarget(edge));
      if (!graph.containsEdge(street.to(), street.from())) {
        oneWay.add(street);
      } else if (street.from() < street.to()) {
        twoWay.add(street);
      }
    }
  }

  /** A name as every plot shows it. */
  static String label(String city, boolean synthetic) {
    return synthetic ? city + " (synthetic)" : city;
  }

  static String label(City city) {
    return label(city.name(), city.isSynthetic());
  }

  List<double[]> twoWay() {
    return segments(twoWay);
  }

  List<double[]> oneWay() {
    return segments(oneWay);
  }

  List<double[]> all() {
    var all = new ArrayList<>(twoWay());
    all.addAll(oneWay());
    return all;
  }

  /** The share of the streets that most requests' shortest paths use. */
  List<double[]> busiest(List<Request> requests, double share) {
    Map<Street, Integer> uses = new HashMap<>();
    for (Request request : requests) {
      Interrupts.check();
      int[] path = roads.path(request.origin(), request.destination());
      for (int i = 1; i < path.length; i++) {
        uses.merge(Street.between(path[i - 1], path[i]), 1, Integer::sum);
      }
    }
    Comparator<Street> inOrder = Comparator.comparingInt(Street::from).thenComparingInt(Street::to);
    return segments(
        uses.keySet().stream()
            .sorted(
                Comparator.<Street>comparingInt(s -> -uses.getOrDefault(s, 0))
                    .thenComparing(inOrder))
            .limit(Math.round(share * (twoWay.size() + oneWay.size())))
            .sorted(inOrder)
            .toList());
  }

  private List<double[]> segments(List<Street> streets) {
    return streets.stream()
        .map(
            street ->
                new double[] {
                  roads.eastM(street.from()) / 1000,
                  roads.northM(street.from()) / 1000,
                  roads.eastM(street.to()) / 1000,
                  roads.northM(street.to()) / 1000
                })
        .toList();
  }
}
