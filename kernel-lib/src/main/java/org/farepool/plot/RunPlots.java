package org.farepool.plot;

import java.awt.Color;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.farepool.InputException;
import org.farepool.city.City;
import org.farepool.plot.Squares.Square;
import org.farepool.simulation.Run;
import org.farepool.study.Analysis;
import org.knowm.xchart.CategoryChart;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYSeries;
import org.knowm.xchart.style.lines.SeriesLines;
import tech.tablesaw.api.Table;

/**
 * Pictures of single runs, drawn from their {@link Analysis}. They describe one seed; a {@link
 * StudyPlots study's plots} compare policies with intervals.
 */
public final class RunPlots {
  private static final int PERIOD_MINUTES = 15;
  private static final int FEWEST_IN_A_GROUP = 30;
  private static final int FEWEST_IN_A_SQUARE = 5;
  private static final int LARGEST_POOLING_SIZE = 5;

  /**
   * A run as one of several in a chart.
   *
   * @param repeats how many earlier runs have its colour
   */
  private record Shown(Run run, String name, Color color, int repeats) {}

  private RunPlots() {}

  /**
   * The mean discount that each run's policy chose in each quarter of an hour. Offers that the rule
   * {@code unservable-offer} set are left out of that line. They have a dashed one. The legend says
   * what share of the offers each policy chose.
   */
  public static XYChart discountsOverTime(Run... runs) {
    XYChart chart = overTime(title("Discounts", runs), "Mean discount (%)");
    for (Shown one : shown(runs)) {
      OfferCounts offers = new OfferCounts(one.run());
      Table periods = Analysis.of(one.run()).discountByTime(PERIOD_MINUTES);
      String share = offers.anyByRule() ? " (%s of offers)".formatted(offers.ownShare()) : "";
      String name = one.name() + offers.caveat() + share;
      line(chart, one, name, periods, "h", offers.ownPercent(periods));
      if (offers.anyByRule()) {
        double level = offers.byRuleDiscountPercent();
        String rule = "the rest: " + Math.round(level) + "% off";
        double[] ends = {periods.doubleColumn("from_h").min(), periods.doubleColumn("to_h").max()};
        if (chart.getSeries(rule) == null) {
          Style.dashed(chart, rule, ends, new double[] {level, level}, Colors.INK);
        }
      }
    }
    return chart;
  }

  /** The same for a list. */
  public static XYChart discountsOverTime(List<Run> runs) {
    return discountsOverTime(runs.toArray(Run[]::new));
  }

  /** The share of offers that the rule {@code unservable-offer} set in each quarter of an hour. */
  public static XYChart unservableOverTime(Run... runs) {
    XYChart chart = overTime(title("Offers set by rule", runs), "Share of offers (%)");
    for (Shown one : shown(runs)) {
      Table periods = Analysis.of(one.run()).discountByTime(PERIOD_MINUTES);
      double[] shares = new OfferCounts(one.run()).byRulePercent(periods);
      line(chart, one, one.name(), periods, "h", shares);
    }
    chart.getStyler().setYAxisMin(0.0).setYAxisMax(100.0);
    return chart;
  }

  /** The same for a list. */
  public static XYChart unservableOverTime(List<Run> runs) {
    return unservableOverTime(runs.toArray(Run[]::new));
  }

  /**
   * The share of requests served in each 2 km of trip distance, a line for each run. In a run with
   * groups of 30 requests or more, smaller groups are left out.
   */
  public static XYChart serviceByDistance(Run... runs) {
    XYChart chart =
        Style.xy(title("Service by distance", runs), "Trip distance (km)", "Service rate (%)");
    for (Shown one : shown(runs)) {
      Table groups = large(Analysis.of(one.run()).serviceByDistance(2), FEWEST_IN_A_GROUP);
      double[] rates = groups.doubleColumn("service_rate").multiply(100).asDoubleArray();
      line(chart, one, one.name(), groups, "km", rates);
    }
    chart.getStyler().setYAxisMin(0.0);
    return chart;
  }

  /** The same for a list. */
  public static XYChart serviceByDistance(List<Run> runs) {
    return serviceByDistance(runs.toArray(Run[]::new));
  }

  /**
   * The mean discount that the policy chose, by origin, on a scale that spans what the squares
   * hold. Offers that the rule {@code unservable-offer} set are left out, and the key gives their
   * share. Squares with under 5 requests stay empty, unless all have so few.
   */
  public static LayeredChart discountMap(City city, Run run) {
    OfferCounts offers = new OfferCounts(run);
    Table squares = squares(city, run);
    double[] discounts = offers.ownPercent(squares);
    double middle = Arrays.stream(discounts).filter(Double::isFinite).average().orElse(1);
    double[] ends = {middle - 1, middle + 1}; // A fixed discount needs a scale too.
    String key =
        offers.anyByRule()
            ? "Own discount (%%); %s of offers are by rule".formatted(offers.byRuleShare())
            : "Mean discount (%)" + offers.caveat();
    return map(city, run, squares, discounts, ColorScale.covering(key, discounts, ends));
  }

  /** The share of offers that the rule {@code unservable-offer} set, on the same squares. */
  public static LayeredChart unservableMap(City city, Run run) {
    Table squares = squares(city, run);
    double[] shares = new OfferCounts(run).byRulePercent(squares);
    return map(city, run, squares, shares, ColorScale.of("Offers set by rule (%)", 0, 100));
  }

  /** The legend is below and the axis has one width, so that two such charts line up in a grid. */
  private static XYChart overTime(String title, String yTitle) {
    XYChart chart = Style.xy(title, "Time of day", yTitle);
    Steps.showClock(chart);
    Style.legendBelow(chart.getStyler());
    chart.getStyler().setYAxisLeftWidthHint(70);
    return chart;
  }

  private static Table squares(City city, Run run) {
    double sideKm = Squares.on(city.roads()).sideKm();
    return large(Analysis.of(run).discountByPlace(sideKm), FEWEST_IN_A_SQUARE);
  }

  private static LayeredChart map(
      City city, Run run, Table places, double[] values, ColorScale scale) {
    Squares squares = Squares.on(city.roads());
    Map<Square, Double> bySquare = new HashMap<>();
    for (var row : places) {
      Square square = squares.at(row.getDouble("east_km"), row.getDouble("north_km"));
      bySquare.put(square, values[row.getRowNumber()]);
    }
    String title = "%s, %s vehicles: %s".formatted(run.policyName(), run.vehicles(), city(run));
    return squares.map(title, bySquare, scale);
  }

  /** How many others each served rider shared the vehicle with, a bar for each run. */
  public static CategoryChart pooling(Run... runs) {
    CategoryChart chart =
        Style.categories(title("Pooling", runs), "Other riders met on board", "Served riders (%)");
    List<String> sizes =
        IntStream.rangeClosed(0, LARGEST_POOLING_SIZE)
            .mapToObj(size -> size + (size == LARGEST_POOLING_SIZE ? "+" : ""))
            .toList();
    for (Shown one : shown(runs)) {
      double[] shares = new double[sizes.size()];
      for (var row : Analysis.of(one.run()).pooling()) {
        shares[Math.min(row.getInt("pooling_size"), LARGEST_POOLING_SIZE)] +=
            100 * row.getDouble("share");
      }
      Color color = Colors.translucent(one.color(), 1.0 / (1 + one.repeats()));
      Style.bars(chart, one.name(), sizes, shares, color);
    }
    if (Arrays.stream(runs).allMatch(run -> run.serviceRate() == 0)) {
      chart.getStyler().setYAxisMin(0.0).setYAxisMax(100.0); // XChart cannot scale bars of nothing.
    }
    Style.legendBelow(chart.getStyler());
    return chart;
  }

  /** The same for a list. */
  public static CategoryChart pooling(List<Run> runs) {
    return pooling(runs.toArray(Run[]::new));
  }

  /**
   * The vehicles by riders on board as a GIF, for the twelve minutes from the run's middle request.
   * A {@link Replay} shows the whole run.
   */
  public static Animation fleet(City city, Run run) {
    return fleet(city, run, Tracks.middleSeconds(run), 30, 24);
  }

  /** The same from a time in seconds since the first midnight, with any pace and length. */
  public static Animation fleet(
      City city, Run run, double fromSeconds, double stepSeconds, int frames) {
    var film =
        new FleetFrames(
            new Tracks(city, run), new Streets(city.roads()).busiest(city.requests(), 0.25));
    return Animation.of(
        IntStream.range(0, frames).mapToObj(i -> film.at(fromSeconds + i * stepSeconds)).toList(),
        Duration.ofMillis(200));
  }

  private static void line(
      XYChart chart, Shown one, String name, Table groups, String unit, double[] levels) {
    if (groups.isEmpty()) {
      return;
    }
    double[] from = groups.doubleColumn("from_" + unit).asDoubleArray();
    double[] to = groups.doubleColumn("to_" + unit).asDoubleArray();
    XYSeries line = Steps.add(chart, name, from, to, levels, one.color());
    var dashes = List.of(SeriesLines.DASH_DASH, SeriesLines.DASH_DOT, SeriesLines.DOT_DOT);
    if (one.repeats() > 0) {
      line.setLineStyle(dashes.get((one.repeats() - 1) % dashes.size())).setLineWidth(2);
    }
  }

  /** Names each run by its policy, and by whatever else tells the runs apart. */
  private static List<Shown> shown(Run[] runs) {
    List<Function<Run, String>> differences =
        Stream.<Function<Run, String>>of(
                Run::cityName,
                run -> run.vehicles() + " vehicles",
                run -> run.capacity() + " seats",
                run -> "seed " + run.seed())
            .filter(trait -> Arrays.stream(runs).map(trait).distinct().count() > 1)
            .toList();
    List<Shown> shown = new ArrayList<>();
    for (Run run : runs) {
      var name = new StringBuilder(run.policyName());
      differences.forEach(trait -> name.append(", ").append(trait.apply(run)));
      if (shown.stream().anyMatch(earlier -> earlier.name().contentEquals(name))) {
        name.append(", run ").append(shown.size() + 1);
      }
      Color color = Colors.policy(run.policyName());
      long repeats = shown.stream().filter(earlier -> earlier.color().equals(color)).count();
      shown.add(new Shown(run, name.toString(), color, (int) repeats));
    }
    return shown;
  }

  private static String title(String topic, Run[] runs) {
    if (runs.length == 0) {
      throw new InputException("There is nothing to plot. Give at least one run.");
    }
    return topic
        + " in "
        + String.join(", ", Arrays.stream(runs).map(RunPlots::city).distinct().toList());
  }

  private static String city(Run run) {
    return Streets.label(run.cityName(), run.isSynthetic());
  }

  private static Table large(Table groups, int fewest) {
    Table large = groups.where(groups.intColumn("requests").isGreaterThanOrEqualTo(fewest));
    return large.isEmpty() ? groups : large;
  }
}
