package org.farepool.simulation.internal.matching;

/**
 * A limit on a step's work, with the figure that counts the steps in which it may have mattered.
 */
public enum Cap {
  VEHICLES_TRIED("cappedVehiclesTried", "max-vehicles-tried"),
  VEHICLES_KEPT("cappedVehiclesKept", "max-vehicles-kept"),
  TRIPS_TRIED("cappedTripsTried", "max-trips-tried"),
  STOP_ORDERS("cappedStopOrders", "max-order-steps"),
  ASSIGNMENTS("cappedAssignments", "max-search-work"),
  PRICINGS("cappedPricings", "max-search-work");

  public final String figure;

  /** The rules that loosen it. */
  public final String rules;

  Cap(String figure, String rules) {
    this.figure = figure;
    this.rules = rules;
  }
}
