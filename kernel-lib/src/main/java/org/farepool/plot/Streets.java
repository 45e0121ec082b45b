package org.farepool.plot;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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

  private Streets(Roads roads, List<Street> some) {
    this.roads = roads;

    twoWay.addAll(some);
  }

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

  int count() {
    return twoWay.size() + oneWay.size();
  }

  /** The two nodes of each street in turn. */
  int[] ends() {
    return Stream.concat(twoWay.stream(), oneWay.stream())
        .flatMapToInt(street -> IntStream.of(street.from(), street.to()))
        .toArray();
  }

  /** The share of the streets that most requests' shortest paths use. */
  List<double[]> busiest(List<Request> requests, double share) {
    return mostUsed(requests, Math.round(share * count())).all();
  }

  /** At most so many streets, taken as two-way. */
  Streets mostUsed(List<Request> requests, long most) {
    Map<Street, Integer> uses = new HashMap<>();
    for (Request request : requests) {
      Interrupts.check();
      int[] path = roads.path(request.origin(), request.destination());
      for (int i = 1; i < path.length; i++) {
        uses.merge(Street.between(path[i - 1], path[i]), 1, Integer::sum);
      }
    }
    Comparator<Street> inOrder = Comparator.comparingInt(Street::from).thenComparingInt(Street::to);
    return new Streets(
        roads,
        uses.keySet().stream()
            .sorted(
                Comparator.<Street>comparingInt(s -> -uses.getOrDefault(s, 0))
                    .thenComparing(inOrder))
            .limit(most)
            .sorted(inOrder)
            .toList());
  }

  /** The straight line between two nodes. */
  static double[] segment(Roads roads, int from, int to) {
    return new double[] {
      roads.eastM(from) / 1000, roads.northM(from) / 1000,
      roads.eastM(to) / 1000, roads.northM(to) / 1000
    };
  }

  private List<double[]> segments(List<Street> streets) {
    return streets.stream().map(street -> segment(roads, street.from(), street.to())).toList();
  }
}
