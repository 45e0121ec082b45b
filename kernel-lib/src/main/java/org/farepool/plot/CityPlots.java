package org.farepool.plot;

import java.awt.Color;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.farepool.city.City;
import org.farepool.city.Request;
import org.farepool.city.Roads;
import org.knowm.xchart.XYChart;

/** Maps and charts of a city's roads and requests. */
public final class CityPlots {
  private static final double BUSY_SHARE = 0.1;
  private static final int PERIOD_MINUTES = 15;

  private CityPlots() {}

  /** The streets, with the tenth of them that the requests' shortest paths use most in bold. */
  public static LayeredChart roads(City city) {
    var streets = new Streets(city.roads());
    return Style.map("Roads of " + Streets.label(city))
        .segments("two-way", streets.twoWay(), Colors.GREY, 0.5)
        .segments("one-way", streets.oneWay(), Colors.SKY, 0.7)
        .segments("busiest tenth", streets.busiest(city.requests(), BUSY_SHARE), Colors.INK, 1.3);
  }

  /** Where requests start, in squares of 1 km, or of less in a town. */
  public static LayeredChart demand(City city) {
    Roads roads = city.roads();
    double sideKm = squareKm(roads);
    IntFunction<List<Integer>> square =
        node ->
            List.of(
                Squares.square(roads.eastM(node) / 1000, sideKm),
                Squares.square(roads.northM(node) / 1000, sideKm));
    Map<List<Integer>, Integer> counts = new HashMap<>();
    IntStream.range(0, roads.nodeCount()).forEach(node -> counts.put(square.apply(node), 0));
    city.requests()
        .forEach(request -> counts.merge(square.apply(request.origin()), 1, Integer::sum));
    double[] east =
        counts.keySet().stream().mapToDouble(at -> (at.get(0) + 0.5) * sideKm).toArray();
    double[] north =
        counts.keySet().stream().mapToDouble(at -> (at.get(1) + 0.5) * sideKm).toArray();
    double[] density = counts.values().stream().mapToDouble(n -> n / (sideKm * sideKm)).toArray();
    LayeredChart map = Style.map("Origins in " + Streets.label(city));
    Squares.draw(
        map,
        east,
        north,
        density,
        sideKm,
        ColorScale.covering("Requests per km²", density, new double[1]));
    return map.segments("", new Streets(roads).all(), Colors.translucent(Color.WHITE, 0.3), 0.4);
  }

  /** Requests per minute in each quarter of an hour, a line for each city. */
  public static XYChart arrivals(City... cities) {
    XYChart chart = Style.xy("Arrival of requests", "Time of day", "Requests per minute");
    Steps.showClock(chart);
    for (int i = 0; i < cities.length; i++) {
      List<Request> requests = cities[i].requests();
      if (!requests.isEmpty()) {
        int first = period(requests.get(0));
        double[] rates = new double[period(requests.get(requests.size() - 1)) - first + 1];
        requests.forEach(request -> rates[period(request) - first] += 1.0 / PERIOD_MINUTES);
        double[] hours =
            IntStream.rangeClosed(first, first + rates.length)
                .mapToDouble(period -> period * PERIOD_MINUTES / 60.0)
                .toArray();
        double[] ends = Arrays.copyOfRange(hours, 1, hours.length);
        Steps.add(
            chart, unused(chart, Streets.label(cities[i])), hours, ends, rates, Colors.series(i));
      }
    }
    chart.getStyler().setYAxisMin(0.0);
    Style.legendBelow(chart.getStyler());
    return chart;
  }

  /** The same for a list. */
  public static XYChart arrivals(List<City> cities) {
    return arrivals(cities.toArray(City[]::new));
  }

  /** A side that gives from 14 to 28 squares along the city, in a power of two of a km. */
  static double squareKm(Roads roads) {
    double reachM =
        IntStream.range(0, roads.nodeCount())
            .mapToDouble(node -> Math.max(roads.eastM(node), roads.northM(node)))
            .max()
            .orElse(0);
    return Math.scalb(1.0, Math.getExponent(Math.max(0.02, 2 * reachM / 1000 / 14)));
  }

  /** The name, with a number after it if the chart already has a series of that name. */
  private static String unused(XYChart chart, String name) {
    String free = name;
    for (int n = 2; chart.getSeries(free) != null; n++) {
      free = name + " (" + n + ")";
    }
    return free;
  }

  private static int period(Request request) {
    return (int) Math.floor(request.timeSeconds() / 60 / PERIOD_MINUTES);
  }
}
