package org.farepool.simulation;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.LongStream;

/** Counts a run's work: how often each cap bit, and how long each decision took. */
final class Tally {
  long vehicleSearches;
  long vehiclesCapped;
  long optionsCapped;
  long tripsCapped;
  long ordersCapped;
  long assignmentsCapped;
  long pricingsSampled;
  long pricingsCapped;

  private final LongStream.Builder decisionNanos = LongStream.builder();

  void decided(long nanos) {
    decisionNanos.add(nanos);
  }

  /** The figures, under their names in the summary. Ends the counting. */
  Map<String, Double> figures() {
    long[] nanos = decisionNanos.build().sorted().toArray();
    Map<String, Double> figures = new LinkedHashMap<>();
    figures.put("steps", (double) nanos.length);
    figures.put("vehicleSearches", (double) vehicleSearches);
    figures.put("cappedVehiclesTried", (double) vehiclesCapped);
    figures.put("cappedVehiclesKept", (double) optionsCapped);
    figures.put("cappedTripsTried", (double) tripsCapped);
    figures.put("cappedStopOrders", (double) ordersCapped);
    figures.put("cappedAssignments", (double) assignmentsCapped);
    figures.put("cappedPricings", (double) pricingsCapped);
    figures.put("sampledPricings", (double) pricingsSampled);
    figures.put("decisionMedianMs", quantileMs(nanos, 0.5));
    figures.put("decisionP99Ms", quantileMs(nanos, 0.99));
    figures.put("decisionWorstMs", quantileMs(nanos, 1));
    return figures;
  }

  private static double quantileMs(long[] sortedNanos, double share) {
    int rank = (int) Math.ceil(share * sortedNanos.length);
    return rank == 0 ? 0 : Math.rint(sortedNanos[rank - 1] / 1e3) / 1e3;
  }
}
