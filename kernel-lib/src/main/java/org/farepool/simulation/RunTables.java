package org.farepool.simulation;

import static java.util.Map.entry;

import java.util.Map;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.IntColumn;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;
import tech.tablesaw.columns.Column;

/** A run as Tablesaw tables. Kept apart so that a run without tables never loads Tablesaw. */
final class RunTables {
  private static final Map<String, String> MEANINGS =
      Map.ofEntries(
          entry("requests", "kept requests"),
          entry("served", "picked up and delivered"),
          entry("declined", "turned the offer down"),
          entry("abandoned", "accepted, waited and left"),
          entry("revenuePerVehicle", "discounted fares of served riders, per vehicle"),
          entry("revenueCeiling", "most that a policy can expect, per vehicle"),
          entry("serviceRate", "served over all requests"),
          entry("meanDiscount", "over all offers"),
          entry("steps", "decisions made"),
          entry("vehicleSearches", "times that vehicles were sought for a request"),
          entry("cappedVehiclesTried", "searches cut to the nearest vehicles"),
          entry("cappedVehiclesKept", "searches cut to the cheapest options"),
          entry("cappedTripsTried", "times that a vehicle's pooled trips were cut"),
          entry("cappedStopOrders", "searches for a stop order cut short"),
          entry("cappedAssignments", "steps whose assignment is not proven best"),
          entry("cappedPricings", "steps whose pricing met a cap"),
          entry("sampledPricings", "steps priced on sampled scenarios"),
          entry("decisionMedianMs", "measured time of the median step"),
          entry("decisionP99Ms", "measured time of the 99th percentile step"),
          entry("decisionWorstMs", "measured time of the slowest step"));

  private RunTables() {}

  static Table summary(Run run) {
    Map<String, Double> figures = run.figures();
    return Table.create(
        run.title(),
        StringColumn.create("figure", figures.keySet()),
        DoubleColumn.create("value", figures.values()),
        StringColumn.create(
            "meaning", figures.keySet().stream().map(name -> MEANINGS.getOrDefault(name, ""))));
  }

  static Table trips(Run run) {
    Table table = Table.create(run.title());
    for (TripColumn source : TripColumn.values()) {
      Column<?> column = emptyColumn(source);
      for (Ride ride : run.log()) {
        Object cell = source.cell.apply(ride);
        column = cell == null ? column.appendMissing() : column.appendObj(cell);
      }
      table.addColumns(column);
    }
    return table;
  }

  private static Column<?> emptyColumn(TripColumn source) {
    if (source.type == Double.class) {
      return DoubleColumn.create(source.header());
    }
    return source.type == Integer.class
        ? IntColumn.create(source.header())
        : StringColumn.create(source.header());
  }
}
