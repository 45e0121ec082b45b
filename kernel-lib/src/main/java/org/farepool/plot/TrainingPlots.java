package org.farepool.plot;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.farepool.InputException;
import org.farepool.city.Request;
import org.farepool.plot.Squares.Square;
import org.farepool.plot.internal.Ranges;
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
    Squares squares = Squares.on(market.roads());
    Map<Square, Double> values = new HashMap<>();
    for (int node = 0; node < market.roads().nodeCount(); node++) {
      if (!values.containsKey(squares.at(node))) {
        values.put(squares.at(node), policy.value(vehicle(node, List.of(), market), market));
      }
    }
    var scale = ColorScale.covering("Learned value ($)", Ranges.array(values.values()));
    return squares.map(title("An idle vehicle", simulation, hour), values, scale);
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
    List<Integer> minutes =
        IntStream.rangeClosed(0, (int) Math.ceil(0.4 * meanMinutes)).boxed().toList();
    XYChart chart =
        Style.xy(
            title("A busy vehicle", simulation, hour),
            "Time that its riders can spare (minutes)",
            "Learned value ($)");
    for (int count = 1; count <= Math.min(4, market.capacity()); count++) {
      int riders = count;
      DoubleUnaryOperator meanValue =
          spare ->
              rides.stream()
                  .map(ride -> carrying(ride, riders, 60 * spare, market))
                  .mapToDouble(vehicle -> policy.value(vehicle, market))
                  .average()
                  .orElseThrow();
      Style.line(chart, riders + " on board", minutes, meanValue, Colors.series(riders - 1));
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
