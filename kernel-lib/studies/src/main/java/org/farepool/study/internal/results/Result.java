package org.farepool.study.internal.results;

import static org.farepool.internal.TableBuilder.rounded;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.farepool.simulation.Run;
import org.farepool.study.internal.log.Journey;
import org.farepool.study.internal.log.Overview;

/**
 * How one run of a study ended.
 *
 * @param figures by column name; a missing value is left out
 * @param folder where its log is, relative to the study's folder, or empty
 * @param error why it failed, or empty if it did not
 */
public record Result(
    Trial trial, Map<String, Double> figures, List<String> warnings, String folder, String error) {
  public static final String REVENUE = "revenue_per_vehicle";
  public static final String NET_REVENUE = "net_revenue_per_vehicle";
  public static final String PROFIT = "profit_per_vehicle";
  public static final String ABANDONED_SHARE = "abandoned_share";
  public static final String SERVICE_RATE = "service_rate";
  public static final String SURPLUS = "rider_surplus";
  public static final String CEILING = "ceiling_per_vehicle";

  /** The figures that follow the revenue and the service rate, in the order of their columns. */
  public static final List<String> DETAILS =
      List.of(
          CEILING,
          "requests",
          "served",
          "declined",
          "abandoned",
          "sampled_steps",
          "caps_reached",
          "mean_discount",
          "mean_wait_s",
          "mean_detour_ratio",
          "pooling_size",
          "pooling_km",
          "vehicle_km",
          "empty_km",
          "occupancy",
          ABANDONED_SHARE,
          NET_REVENUE,
          "unservable_offers",
          "mean_own_discount",
          PROFIT,
          SURPLUS,
          "carried_km",
          "co2_kg",
          "served_solo",
          "not_offered");

  public static final List<String> FIGURES =
      Stream.concat(Stream.of(REVENUE, SERVICE_RATE), DETAILS.stream()).toList();

  /** The figures that are whole numbers, each with its name among a run's figures. */
  private static final Map<String, String> COUNTS =
      Map.ofEntries(
          Map.entry("requests", "requests"),
          Map.entry("served", "served"),
          Map.entry("declined", "declined"),
          Map.entry("abandoned", "abandoned"),
          Map.entry("sampled_steps", "sampledPricings"),
          Map.entry("caps_reached", "capsReached"),
          Map.entry("unservable_offers", "unservableOffers"),
          Map.entry("served_solo", "servedSolo"),
          Map.entry("not_offered", "notOffered"));

  /** The result of a finished run. */
  public static Result of(Trial trial, Run run, String folder) {
    return new Result(trial, figuresOf(run), run.warnings(), folder, "");
  }

  /** A new map of the {@link #FIGURES} that a run has. */
  public static Map<String, Double> figuresOf(Run run) {
    Map<String, Double> all =
        new LinkedHashMap<>(Overview.of(run, Journey.of(run.log(), run.legs())));
    all.put(REVENUE, run.revenuePerVehicle());
    all.put(SERVICE_RATE, run.serviceRate());
    all.put(NET_REVENUE, run.netRevenuePerVehicle());
    all.put(PROFIT, run.profitPerVehicle());
    all.put(SURPLUS, run.accounts().riderSurplus());
    all.put("carried_km", run.accounts().carriedKm());
    all.put("co2_kg", run.accounts().co2Kg());
    Map<String, Double> counted = run.figures();
    all.put(CEILING, counted.getOrDefault("revenueCeiling", Double.NaN));
    COUNTS.forEach((column, name) -> all.put(column, counted.getOrDefault(name, Double.NaN)));
    Map<String, Double> figures = new LinkedHashMap<>();
    FIGURES.forEach(name -> figures.put(name, rounded(all.getOrDefault(name, Double.NaN))));
    figures.values().removeIf(value -> value.isNaN());
    return figures;
  }

  /** The result of a run that threw or failed its audit. */
  public static Result failure(Trial trial, String error) {
    return new Result(trial, Map.of(), List.of(), "", error);
  }

  /** Whether a figure is a whole number. */
  public static boolean isCount(String figure) {
    return COUNTS.containsKey(figure);
  }

  /**
   * Adds what follows from the columns of an older format. Format 1 had no costs at all, and format
   * 2 only that of abandoning a rider.
   */
  public Result withDerivedFigures() {
    Map<String, Double> all = new LinkedHashMap<>(figures);
    double accepted = figure("served") + figure("abandoned");
    all.putIfAbsent(ABANDONED_SHARE, rounded(figure("abandoned") / Math.max(1, accepted)));
    all.putIfAbsent(NET_REVENUE, figure(REVENUE));
    all.putIfAbsent(PROFIT, all.getOrDefault(NET_REVENUE, Double.NaN));
    all.values().removeIf(value -> value.isNaN());
    return new Result(trial, all, warnings, folder, error);
  }

  /** Whether the run has an error in place of figures. */
  public boolean failed() {
    return !error.isEmpty();
  }

  /** A figure by its column's name, or NaN. */
  public double figure(String name) {
    return figures.getOrDefault(name, Double.NaN);
  }
}
