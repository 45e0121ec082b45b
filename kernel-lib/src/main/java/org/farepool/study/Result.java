package org.farepool.study;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.farepool.simulation.Run;
import tech.tablesaw.api.Table;

/**
 * How one run of a study ended.
 *
 * @param figures by column name; a missing value is left out
 * @param folder where its log is, relative to the study's folder, or empty
 * @param error why it failed, or empty if it did not
 */
record Result(Trial trial, Map<String, Double> figures, String folder, String error) {
  static final String REVENUE = "revenue_per_vehicle";
  static final String SERVICE_RATE = "service_rate";
  static final String CEILING = "ceiling_per_vehicle";

  /** The figures that are whole numbers. */
  static final List<String> COUNTS =
      List.of("requests", "served", "declined", "abandoned", "sampled_steps", "caps_reached");

  /** The figures of {@link Analysis#overview}. */
  static final List<String> ANALYSED =
      List.of(
          "mean_discount",
          "mean_wait_s",
          "mean_detour_ratio",
          "pooling_size",
          "pooling_km",
          "vehicle_km",
          "empty_km",
          "occupancy");

  static final List<String> FIGURES =
      Stream.of(List.of(REVENUE, SERVICE_RATE, CEILING), COUNTS, ANALYSED)
          .flatMap(List::stream)
          .toList();

  /** Few enough digits that a figure comes back from its text unchanged on any Java. */
  private static final MathContext DIGITS = new MathContext(12);

  static Result of(Trial trial, Run run, String folder) {
    Map<String, Double> figures = new LinkedHashMap<>();
    figures.put(REVENUE, run.revenuePerVehicle());
    figures.put(SERVICE_RATE, run.serviceRate());
    figures.put(CEILING, run.revenueCeiling());

    run.figures()
        .forEach(
            (name, count) -> {
              if (COUNTS.contains(name)) {
                figures.put(name, count);
              } else if (name.startsWith("capped") || name.startsWith("sampled")) {
                String column = name.startsWith("capped") ? "caps_reached" : "sampled_steps";
                figures.merge(column, count, Double::sum);
              }
            });
    COUNTS.forEach(name -> figures.putIfAbsent(name, 0.0));
    Table overview = Analysis.of(run).overview();
    ANALYSED.forEach(name -> figures.put(name, overview.doubleColumn(name).getDouble(0)));
    figures.values().removeIf(value -> !Double.isFinite(value));
    figures.replaceAll((name, value) -> rounded(value));
    return new Result(trial, figures, folder, "");
  }

  static Result failure(Trial trial, String error) {
    return new Result(trial, Map.of(), "", error);
  }

  static double rounded(double value) {
    return Double.isFinite(value) ? new BigDecimal(value).round(DIGITS).doubleValue() : Double.NaN;
  }

  boolean failed() {
    return !error.isEmpty();
  }

  double figure(String name) {
    return figures.getOrDefault(name, Double.NaN);
  }
}
