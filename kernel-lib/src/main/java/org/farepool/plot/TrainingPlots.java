package org.farepool.plot;

import java.awt.Color;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.farepool.InputException;
import org.farepool.city.Request;
import org.farepool.city.Roads;
import org.farepool.simulation.Episode;
import org.farepool.simulation.Market;
import org.farepool.simulation.Simulation;
import org.farepool.simulation.Stop;
import org.farepool.simulation.TrainedPolicy;
import org.farepool.simulation.Vehicle;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.style.markers.SeriesMarkers;

/** Charts of a training, and of the values that it learned. */
public final class TrainingPlots {
  private static final int MOST_RIDES_AVERAGED = 200;

  private TrainingPlots() {}

  /** The profit at each check, on training days, against the runs made by then. */
  public static XYChart learningCurve(TrainedPolicy policy) {
    XYChart chart =
        Style.xy(
            policy.toString(), "Runs simulated so far", "Profit per vehicle on training days ($)");
    double[] runs = policy.curve().stream().mapToDouble(TrainedPolicy.Check::runs).toArray();
    double[] profit =
        policy.curve().stream().mapToDouble(TrainedPolicy.Check::profitPerVehicle).toArray();
    Style.line(chart, "profit", runs, profit, Colors.policy("trained"))
        .setMarker(SeriesMarkers.CIRCLE);
    chart.getStyler().setLegendVisible(false);
    return chart;
  }

  /**
   * What an idle vehicle is worth in each square of the city, once the policy has run a simulation
   * up to some hour of the day.
   */
  public static LayeredChart valueMap(TrainedPolicy policy, Simulation simulation, double hour) {
    Market market = at(hour, simulation.policy(policy));
    Roads roads = market.roads();
    double sideKm = CityPlots.squareKm(roads);
    Map<List<Integer>, Integer> nodeBySquare = new LinkedHashMap<>();
    for (int node = 0; node < roads.nodeCount(); node++) {
      nodeBySquare.putIfAbsent(
          List.of(
              Squares.square(roads.eastM(node) / 1000, sideKm),
              Squares.square(roads.northM(node) / 1000, sideKm)),
          node);
    }
    Collection<Integer> nodes = nodeBySquare.values();
    double[] values =
        nodes.stream()
            .mapToDouble(node -> policy.value(vehicle(node, List.of(), market), market))
            .toArray();
    LayeredChart map = Style.map(title("An idle vehicle", simulation, hour));
    Squares.draw(
        map,
        nodes.stream().mapToDouble(node -> roads.eastM(node) / 1000).toArray(),
        nodes.stream().mapToDouble(node -> roads.northM(node) / 1000).toArray(),
        values,
        sideKm,
        ColorScale.covering("Learned value ($)", values));
    return map.segments("", new Streets(roads).all(), Colors.translucent(Color.WHITE, 0.3), 0.4);
  }

  /**
   * What a busy vehicle is worth at that hour, by its riders and the time that they can spare for a
   * detour. Each point is a mean over recent requests, with all the riders on that request's ride.
   */
  public static XYChart valueByLoad(TrainedPolicy policy, Simulation simulation, double hour) {
    Market market = at(hour, simulation.policy(policy));
    List<Request> recent = market.recentRequests(Double.POSITIVE_INFINITY);
    List<Request> rides =
        recent.subList(Math.max(0, recent.size() - MOST_RIDES_AVERAGED), recent.size());
    double meanMinutes =
        rides.stream()
                .mapToDouble(ride -> market.travelSeconds(ride.origin(), ride.destination()))
                .average()
                .orElseThrow()
            / 60;
    double[] minutes =
        IntStream.rangeClosed(0, (int) Math.ceil(0.4 * meanMinutes)).asDoubleStream().toArray();
    XYChart chart =
        Style.xy(
            title("A busy vehicle", simulation, hour),
            "Time that its riders can spare (minutes)",
            "Learned value ($)");
    for (int count = 1; count <= Math.min(4, market.capacity()); count++) {
      int riders = count;
      double[] values =
          Arrays.stream(minutes)
              .map(
                  spare ->
                      rides.stream()
                          .mapToDouble(
                              ride ->
                                  policy.value(carrying(ride, riders, 60 * spare, market), market))
                          .average()
                          .orElseThrow())
              .toArray();
      Style.line(chart, riders + " on board", minutes, values, Colors.series(riders - 1));
    }
    return chart;
  }

  private static Market at(double hour, Simulation simulation) {
    Episode episode = simulation.start();
    while (episode.hasNext() && episode.market().timeSeconds() < 3600 * hour) {
      var unused = episode.step(simulation.policy());
    }
    if (!episode.hasNext()) {
      throw new InputException(
          "The run is over before the hour %s. Give an hour of the day at which it has requests."
              .formatted(hour));
    }
    return episode.market();
  }

  private static Vehicle carrying(Request ride, int riders, double spareSeconds, Market market) {
    double arrival = market.timeSeconds() + market.travelSeconds(ride.origin(), ride.destination());
    var rider = new Request("", market.timeSeconds(), ride.origin(), ride.destination());
    return vehicle(
        ride.origin(),
        Collections.nCopies(riders, new Stop(rider, false, arrival, arrival + spareSeconds)),
        market);
  }

  private static Vehicle vehicle(int node, List<Stop> route, Market market) {
    return new Vehicle(
        -1, node, market.timeSeconds(), market.capacity(), route, OptionalInt.empty());
  }

  private static String title(String what, Simulation simulation, double hour) {
    long minute = Math.round(60 * hour);
    return String.format(
        Locale.ROOT,
        "%s at %d:%02d in %s",
        what,
        minute / 60,
        minute % 60,
        Streets.label(simulation.city()));
  }
}
