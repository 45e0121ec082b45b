package org.farepool.plot;

import org.farepool.simulation.TrainedPolicy;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.style.markers.SeriesMarkers;

/** Charts of a training. */
public final class TrainingPlots {
  private TrainingPlots() {}

  /** The net revenue at each check, on the training days, against the runs made by then. */
  public static XYChart learningCurve(TrainedPolicy policy) {
    XYChart chart =
        Style.xy(
            policy.toString(), "Simulated days", "Net revenue per vehicle on training days ($)");
    double[] runs = policy.curve().stream().mapToDouble(TrainedPolicy.Check::runs).toArray();
    double[] revenue =
        policy.curve().stream().mapToDouble(TrainedPolicy.Check::netRevenuePerVehicle).toArray();
    Style.line(chart, "centre of the search", runs, revenue, Colors.policy("trained"))
        .setMarker(SeriesMarkers.CIRCLE);
    chart.getStyler().setLegendVisible(false);
    return chart;
  }
}
