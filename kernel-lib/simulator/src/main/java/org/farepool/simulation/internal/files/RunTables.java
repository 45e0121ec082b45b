package org.farepool.simulation.internal.files;

import static java.util.Map.entry;

import java.util.List;
import java.util.Map;
import org.farepool.simulation.Ride;
import org.farepool.simulation.internal.learning.Learning;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.IntColumn;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;
import tech.tablesaw.columns.Column;

/**
 * Runs and trained policies as Tablesaw tables. Kept apart so that a run without tables never loads
 * Tablesaw.
 */
public final class RunTables {
  private static final Map<String, String> MEANINGS =
      Map.ofEntries(
          entry("profitPerVehicle", "revenue less all costs, per vehicle"),
          entry("meanWaitSeconds", "from request to pickup, over served riders"),
          entry("meanDetourSeconds", "time on board beyond a direct drive, over served riders"),
          entry("sharedShare", "of served riders, those who had another on board"),
          entry("vehicleKm", "driven, with or without riders"),
          entry("carriedKm", "direct distance of the served requests"),
          entry("co2Kg", "emitted by all the driving"),
          entry("riderSurplus", "what served riders gained in money, in all"),
          entry("servedSolo", "served on a solo ride"),
          entry("notOffered", "got no offer"),
          entry("requests", "kept requests"),
          entry("served", "picked up and delivered"),
          entry("declined", "turned the offer down"),
          entry("abandoned", "accepted, waited and left"),
          entry("revenuePerVehicle", "what served riders paid, per vehicle"),
          entry("abandonedShare", "abandoned over all who accepted"),
          entry("netRevenuePerVehicle", "revenue less the cost of abandoned riders, per vehicle"),
          entry("revenueCeiling", "most that a policy within the discount range can expect"),
          entry("serviceRate", "served over all requests"),
          entry("meanDiscount", "over all pooled offers"),
          entry("unservableOffers", "offers set by the rule for unservable requests"),
          entry("steps", "decisions made"),
          entry("vehicleSearches", "times that vehicles were sought for a request"),
          entry("capsReached", "steps that a cap may have changed"),
          entry("cappedVehiclesTried", "steps in which farther vehicles may have mattered"),
          entry("cappedVehiclesKept", "steps in which dearer vehicles may have mattered"),
          entry("cappedTripsTried", "steps in which pooled trips were left untried"),
          entry("cappedRidersPooled", "steps in which over 63 riders wanted one vehicle"),
          entry("cappedStopOrders", "steps in which a search for a stop order was cut short"),
          entry("cappedAssignments", "steps whose assignment is not proven best"),
          entry("cappedPricings", "steps whose pricing met a cap"),
          entry("sampledPricings", "steps priced on sampled scenarios"),
          entry("approximatePricings", "steps so large that their pricing took a shortcut"),
          entry("decisionMedianMs", "measured time of the median step"),
          entry("decisionP99Ms", "measured time of the 99th percentile step"),
          entry("decisionWorstMs", "measured time of the slowest step"));

  private RunTables() {}

  public static Table summary(String title, Map<String, Double> figures) {
    return Table.create(
        title,
        StringColumn.create("figure", figures.keySet()),
        DoubleColumn.create("value", figures.values()),
        StringColumn.create(
            "meaning", figures.keySet().stream().map(name -> MEANINGS.getOrDefault(name, ""))));
  }

  public static Table settings(String title, List<Learning.Setting> all) {
    return Table.create(
        title,
        StringColumn.create("weight", all.stream().map(Learning.Setting::key)),
        DoubleColumn.create("start", all.stream().mapToDouble(Learning.Setting::start)),
        DoubleColumn.create("learned", all.stream().mapToDouble(Learning.Setting::learned)),
        StringColumn.create("meaning", all.stream().map(Learning.Setting::meaning)));
  }

  public static Table trips(String title, List<Ride> log) {
    Table table = Table.create(title);
    for (TripColumn source : TripColumn.of(log)) {
      Column<?> column = emptyColumn(source);
      for (Ride ride : log) {
        Object cell = source.cell.apply(ride);
        column =
            cell == null || cell.equals(Double.NaN)
                ? column.appendMissing()
                : column.appendObj(cell);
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
