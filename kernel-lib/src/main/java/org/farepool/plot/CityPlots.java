package org.farepool.plot;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.farepool.city.City;
import org.farepool.city.Request;
import org.farepool.plot.Squares.Square;
import org.farepool.plot.internal.Ranges;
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
    Squares squares = Squares.on(city.roads());
    double perKm2 = 1 / (squares.sideKm() * squares.sideKm());
    Map<Square, Double> density = new HashMap<>();
    IntStream.range(0, city.roads().nodeCount())
        .forEach(node -> density.put(squares.at(node), 0.0));
    city.requests()
        .forEach(request -> density.merge(squares.at(request.origin()), perKm2, Double::sum));
    var scale =
        ColorScale.covering("Requests per km²", Ranges.array(density.values()), new double[1]);
    return squares.map("Origins in " + Streets.label(city), density, scale);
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
