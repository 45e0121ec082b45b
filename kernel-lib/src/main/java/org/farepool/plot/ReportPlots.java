package org.farepool.plot;

import java.awt.Color;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.farepool.city.City;
import org.farepool.city.ReadReport;
import org.farepool.city.ReadReport.Place;
import org.farepool.city.Roads;
import org.knowm.xchart.style.Styler.LegendLayout;

/** Draws what reading a city kept and what it left out. */
public final class ReportPlots {
  private ReportPlots() {}

  /**
   * A map of the roads and ends of requests that were kept, the roads that were cut off, and the
   * ends that lie too far from the roads. So that a stray point cannot shrink the city to a dot, it
   * reaches no further beyond the roads than their own width; the legend counts what lies outside.
   */
  public static LayeredChart map(City city) {
    Roads roads = city.roads();
    ReadReport report = city.report();
    double farthestM =
        IntStream.range(0, roads.nodeCount())
            .mapToDouble(
                node -> Math.max(Math.abs(roads.eastM(node)), Math.abs(roads.northM(node))))
            .max()
            .orElse(0);
    double reachKm = 3 * farthestM / 1000;
    LayeredChart chart = Style.map(Streets.label(city) + ": kept and left out");
    Style.legendBelow(chart.getStyler());
    chart.getStyler().setLegendLayout(LegendLayout.Vertical);
    chart.segments("roads kept", keptRoads(roads), Colors.translucent(Colors.GREY, 0.6), 0.8);

    List<double[]> cut =
        report.cutRoads().stream()
            .map(road -> line(roads, road.from(), road.to()))
            .filter(line -> isWithin(line, reachKm))
            .toList();
    if (!report.cutRoads().isEmpty()) {
      String name = "roads cut off" + caveat(cut.size(), report.cutRoads().size());
      chart.segments("", cut, Colors.ORANGE, 2);
      Style.line(chart, name, new double[] {0}, new double[] {0}, Colors.ORANGE);
    }

    List<double[]> ends =
        city.requests().stream()
            .flatMapToInt(request -> IntStream.of(request.origin(), request.destination()))
            .distinct()
            .mapToObj(node -> Streets.segment(roads, node, node))
            .toList();
    if (!ends.isEmpty()) {
      dots(chart, "nodes with an end of a kept request", ends, Colors.BLUE);
    }
    List<double[]> far =
        report.farEnds().stream()
            .map(end -> line(roads, end, end))
            .filter(point -> isWithin(point, reachKm))
            .toList();
    String name = "ends too far from the roads" + caveat(far.size(), report.farEnds().size());
    if (!report.farEnds().isEmpty()) {
      dots(chart, name, far, Colors.VERMILION);
    }
    return chart;
  }

  private static List<double[]> keptRoads(Roads roads) {
    var graph = roads.graph();
    return IntStream.range(0, roads.edgeCount())
        .mapToObj(
            edge -> Streets.segment(roads, graph.getEdgeSource(edge), graph.getEdgeTarget(edge)))
        .toList();
  }

  private static void dots(LayeredChart chart, String name, List<double[]> points, Color color) {
    Style.point(chart, name, 0, Double.NaN, color);
    chart.segments("", points, color, points.size() > 500 ? 2.5 : 6);
  }

  private static String caveat(int drawn, int listed) {
    String first = listed == ReadReport.MAX_LISTED ? " (the first " + listed + ")" : "";
    return first + (drawn < listed ? ", " + (listed - drawn) + " of them beyond the map" : "");
  }

  private static double[] line(Roads roads, Place from, Place to) {
    return new double[] {
      roads.eastOfCentreM(from.x()) / 1000, roads.northOfCentreM(from.y()) / 1000,
      roads.eastOfCentreM(to.x()) / 1000, roads.northOfCentreM(to.y()) / 1000
    };
  }

  private static boolean isWithin(double[] line, double reachKm) {
    return Arrays.stream(line).allMatch(km -> Math.abs(km) <= reachKm);
  }
}
