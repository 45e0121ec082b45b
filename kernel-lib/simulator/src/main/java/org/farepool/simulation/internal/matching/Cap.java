package org.farepool.simulation.internal.matching;

/**
 * A limit on a step's work, with the figure that counts the steps in which it may have mattered.
 */
public enum Cap {
  VEHICLES_TRIED("cappedVehiclesTried", "Raise max-vehicles-tried"),
  VEHICLES_KEPT("cappedVehiclesKept", "Raise max-vehicles-kept"),
  TRIPS_TRIED("cappedTripsTried", "Raise max-trips-tried"),
  RIDERS_POOLED(
      "cappedRidersPooled",
      "Over 63 riders wanted one vehicle; lower step-seconds or spread the requests"),
  STOP_ORDERS("cappedStopOrders", "Raise max-order-steps"),
  ASSIGNMENTS("cappedAssignments", "Raise max-search-work"),
  PRICINGS("cappedPricings", "Raise max-search-work");

  public final String figure;

  /** What loosens it. */
  public final String remedy;

  Cap(String figure, String remedy) {
    this.figure = figure;
    this.remedy = remedy;
  }
}
