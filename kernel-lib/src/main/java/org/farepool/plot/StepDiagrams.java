package org.farepool.plot;

import java.awt.Color;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.farepool.InputException;
import org.farepool.internal.Numbers;
import org.farepool.step.Assignment;
import org.farepool.step.Option;
import org.farepool.step.Step;
import org.farepool.step.WaitingRequest;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYSeries;
import org.knowm.xchart.style.markers.SeriesMarkers;

/** Drawings of small steps, for teaching. */
public final class StepDiagrams {
  private static final int MAX_OPTIONS = 24;
  private static final int MAX_BLOCKS = 100;

  private StepDiagrams() {}

  /**
   * Requests, trips and vehicles in three rows, joined by the options, with an assignment marked.
   */
  public static XYChart options(Step step, Assignment assignment) {
    if (step.options().isEmpty() || step.options().size() > MAX_OPTIONS) {
      throw new InputException(
          "The step has %s options. Give one with 1 to %s, so that the drawing can be read."
              .formatted(step.options().size(), MAX_OPTIONS));
    }
    List<Option> options = step.options();
    List<String> requests =
        options.stream().flatMap(o -> o.requests().stream()).distinct().toList();
    List<String> trips = options.stream().map(StepDiagrams::trip).distinct().toList();
    List<String> vehicles = options.stream().map(Option::vehicle).distinct().toList();
    List<double[]> possible = new ArrayList<>();
    List<double[]> chosen = new ArrayList<>();
    for (Option option : options) {
      List<double[]> lines = assignment.options().contains(option) ? chosen : possible;
      double x = across(trips, trip(option));
      lines.add(new double[] {x, 1, across(vehicles, option.vehicle()), 0});
      option.requests().forEach(id -> lines.add(new double[] {across(requests, id), 2, x, 1}));
    }
    LayeredChart chart = blank("Requests, trips and vehicles", 760, 440);
    chart.segments("possible", possible, Colors.translucent(Colors.GREY, 0.5), 1.2);
    chart.segments("chosen", chosen, Colors.ORANGE, 3.5);
    row(chart, "request", requests, 2, Colors.BLUE);
    row(chart, "trip", trips, 1, Colors.GREEN);
    row(chart, "vehicle", vehicles, 0, Colors.INK);
    return chart.frame(0, 4.8, -0.3, 2.3);
  }

  /**
   * The fractional assignments of one vehicle with three options, a tetrahedron, with the utility
   * at each corner when everyone accepts.
   */
  public static XYChart polytope(Step step, double... discounts) {
    List<Option> options = step.options();
    if (options.size() != 3 || options.stream().map(Option::vehicle).distinct().count() != 1) {
      throw new InputException("A polytope is drawn for one vehicle with three options: " + step);
    }
    if (options.stream().anyMatch(Option::solo)
        || step.waitingRequests().stream().anyMatch(WaitingRequest::solo)) {
      throw new InputException(
          "A polytope is drawn for pooled rides only. Remove the solo ones from " + step);
    }
    step.evaluate(discounts); // Refuses discounts that do not fit the step.
    Map<String, Double> prices = new TreeMap<>();
    step.waitingRequests().forEach(request -> prices.put(request.id(), request.price()));
    for (int r = 0; r < discounts.length; r++) {
      var request = step.newRequests().get(r);
      prices.put(request.id(), (1 - discounts[r]) * request.fare());
    }
    double[] x = {-1.3, 2.4, 0, 0};
    double[] y = {-1, -0.4, 2.2, 0};
    List<double[]> axes = new ArrayList<>();
    List<double[]> face = new ArrayList<>();
    LayeredChart chart = blank("Every corner is a whole assignment", 560, 480);
    for (int i = 0; i < 3; i++) {
      axes.add(new double[] {0, 0, x[i], y[i]});
      face.add(new double[] {x[i], y[i], x[(i + 1) % 3], y[(i + 1) % 3]});
      Option option = options.get(i);
      double paid =
          option.requests().stream().mapToDouble(id -> prices.getOrDefault(id, 0.0)).sum();
      String utility = Numbers.fixed(paid - option.pickupCost(), 2);
      Style.label(chart, trip(option) + ": $" + utility, x[i], y[i] + (i == 2 ? 0.2 : -0.22));
    }
    Style.label(chart, "nobody: $0", 0.5, 0.15);
    chart.segments("vehicle partly used", axes, Colors.GREY, 1.2);
    chart.segments("vehicle fully used", face, Colors.BLUE, 2.5);
    Style.points(chart, "corner", x, y, Colors.INK);
    return chart.frame(-2, 3.1, -1.5, 2.7);
  }

  /**
   * A whole assignment, drawn as {@link #shares(String, Step, double...)} draws a fractional one.
   */
  public static XYChart shares(String title, Step step, Assignment assignment) {
    return shares(
        title,
        step,
        step.options().stream()
            .mapToDouble(o -> assignment.options().contains(o) ? 1 : 0)
            .toArray());
  }

  /**
   * The requests in a ring, joined by each option that is used, in its vehicle's colour.
   *
   * @param shares how much of each option is used; no vehicle or request may be used more than once
   */
  public static XYChart shares(String title, Step step, double... shares) {
    return ShareRing.draw(blank(title, 400, 400), step, shares);
  }

  /**
   * Named places on a grid of streets 1 km apart, and routes through them.
   *
   * @param places kilometres east and north, from 0 to 100
   * @param routes for each vehicle, the names of its place and then of its stops
   */
  public static XYChart streetMap(
      String title, Map<String, int[]> places, List<List<String>> routes) {
    LayeredChart chart = streets(title, places, routes);
    mark(chart, "place", places, places.keySet(), Colors.INK);
    return chart;
  }

  /**
   * The same with a symbol for each kind of place: a vehicle where a route starts, these pickups,
   * and a drop-off everywhere else.
   */
  public static XYChart streetMap(
      String title, Map<String, int[]> places, List<List<String>> routes, List<String> pickups) {
    LayeredChart chart = streets(title, places, routes);
    List<String> vehicles = routes.stream().flatMap(route -> route.stream().limit(1)).toList();
    List<String> dropoffs =
        places.keySet().stream()
            .filter(at -> !vehicles.contains(at) && !pickups.contains(at))
            .toList();
    mark(chart, "vehicle", places, vehicles, Colors.INK);
    mark(chart, "pickup", places, pickups, Colors.GREEN).setMarker(SeriesMarkers.TRIANGLE_UP);
    mark(chart, "drop-off", places, dropoffs, Colors.PURPLE).setMarker(SeriesMarkers.SQUARE);
    chart.getStyler().setMarkerSize(14);
    return chart;
  }

  private static XYSeries mark(
      XYChart chart,
      String kind,
      Map<String, int[]> places,
      Collection<String> names,
      Color color) {
    List<int[]> at = names.stream().sorted().map(name -> place(places, name)).toList();
    if (at.isEmpty()) {
      return Style.point(chart, kind, 0, Double.NaN, color);
    }
    return Style.points(
        chart,
        kind,
        at.stream().map(p -> p[0]).toList(),
        at.stream().map(p -> p[1]).toList(),
        color);
  }

  private static LayeredChart streets(
      String title, Map<String, int[]> places, List<List<String>> routes) {
    int east = 1;
    int north = 1;
    for (String name : places.keySet()) {
      east = Math.max(east, place(places, name)[0]);
      north = Math.max(north, place(places, name)[1]);
    }
    List<double[]> streets = new ArrayList<>();
    for (int km = 0; km <= Math.max(east, north); km++) {
      streets.add(new double[] {Math.min(km, east), 0, Math.min(km, east), north});
      streets.add(new double[] {0, Math.min(km, north), east, Math.min(km, north)});
    }
    LayeredChart chart = Style.map(title, 640, 560).segments("", streets, Colors.PALE, 1.5);
    for (int v = 0; v < routes.size(); v++) {
      List<double[]> legs = new ArrayList<>();
      for (int i = 1; i < routes.get(v).size(); i++) {
        int[] from = place(places, routes.get(v).get(i - 1));
        int[] to = place(places, routes.get(v).get(i));
        legs.add(new double[] {from[0], from[1], from[0], to[1]});
        legs.add(new double[] {from[0], to[1], to[0], to[1]});
      }
      if (!legs.isEmpty()) {
        chart.segments("route of " + routes.get(v).get(0), legs, Colors.series(v), 4);
      }
    }
    var sorted = new TreeMap<>(places);
    sorted.forEach((name, at) -> Style.label(chart, name, at[0] + 0.3, at[1] + 0.3));
    Style.legendBelow(chart.getStyler());
    return chart.frame(-0.5, east + 0.5, -0.5, north + 0.6);
  }

  private static int[] place(Map<String, int[]> places, String name) {
    int[] at = places.get(name);
    if (at == null
        || at.length != 2
        || Math.min(at[0], at[1]) < 0
        || Math.max(at[0], at[1]) > MAX_BLOCKS) {
      throw new InputException(
          "The place \"%s\" is not on the map. Give its kilometres east and north, from 0 to %s."
              .formatted(name, MAX_BLOCKS));
    }
    return at;
  }

  private static LayeredChart blank(String title, int width, int height) {
    LayeredChart chart = Style.map(title, width, height);
    chart.setXAxisTitle("");
    chart.setYAxisTitle("");
    chart.getStyler().setAxisTicksVisible(false).setAxisTitlesVisible(false);
    chart.getStyler().setPlotBorderVisible(false);
    Style.legendBelow(chart.getStyler());
    return chart;
  }

  private static void row(XYChart chart, String kind, List<String> names, double y, Color color) {
    double[] x = names.stream().mapToDouble(name -> across(names, name)).toArray();
    Style.points(chart, kind, x, names.stream().mapToDouble(name -> y).toArray(), color);
    for (int i = 0; i < x.length; i++) {
      double aside = y == 1 ? 0.08 + 0.022 * names.get(i).length() : 0;
      Style.label(chart, names.get(i), x[i] + aside, y + 0.13 * (y - 1));
    }
  }

  private static double across(List<String> names, String name) {
    return 4.8 * (names.indexOf(name) + 0.5) / names.size();
  }

  private static String trip(Option option) {
    return String.join("+", option.requests()) + (option.solo() ? " solo" : "");
  }
}
