package org.farepool.plot;

import java.awt.Color;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.farepool.choice.AcceptanceCurve;
import org.farepool.choice.DiscountRange;
import org.farepool.internal.Numbers;
import org.farepool.plot.internal.Ranges;
import org.farepool.plot.internal.Stopwatch;
import org.farepool.pricing.Iteration;
import org.farepool.pricing.MethodComparison;
import org.farepool.pricing.Pricing;
import org.farepool.pricing.PricingMethod;
import org.farepool.pricing.Rgds;
import org.farepool.pricing.Rins;
import org.farepool.step.Step;
import org.knowm.xchart.CategoryChart;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.style.Styler.LegendPosition;
import org.knowm.xchart.style.markers.SeriesMarkers;

/** Charts of the relaxations, of how the searches converge, and of how the methods compare. */
public final class SolverPlots {
  private static final String DISCOUNT = "Discount θ (%)";
  private static final String SHARE = "Served share x (%)";
  private static final String REVENUE = "Revenue (% of fare)";
  private static final int POINTS = 151;
  private static final int LONG_SEARCH = 20;
  private static final int TIMED_ROUNDS = 60;
  private static final List<Color> RP_CO_COLORS =
      List.of(Colors.SKY, Colors.GREEN, Colors.ORANGE, Colors.INK, Colors.GREY);
  private static final List<Color> RINS_COLORS =
      List.of(Colors.GREEN, Colors.PURPLE, Colors.ORANGE, Colors.INK, Colors.GREY);

  private SolverPlots() {}

  /** RP's objective for one rider, x·(1 − θ), under the constraint x ≤ G(θ). */
  public static XYChart relaxedObjective(AcceptanceCurve curve, DiscountRange range) {
    double[] discounts = across(range);
    double[] accepting = percents(discounts, curve::probability);
    double top = 1.25 * Math.max(1, Arrays.stream(accepting).max().orElseThrow());
    double[] shares = IntStream.range(0, POINTS).mapToDouble(i -> top * i / (POINTS - 1)).toArray();
    var revenue = new double[POINTS][];
    Arrays.setAll(revenue, i -> Arrays.stream(shares).map(x -> x * (1 - discounts[i])).toArray());
    double[] axis = percents(discounts, x -> x);
    XYChart chart =
        Style.heatMap(
            "RP for one rider",
            DISCOUNT,
            SHARE,
            axis,
            shares,
            revenue,
            ColorScale.covering(REVENUE, revenue));
    Style.line(chart, "x = G(θ); feasible below", axis, accepting, Colors.INK);
    double best = curve.bestDiscount(range, 0);
    Style.point(chart, "optimum", 100 * best, 100 * curve.probability(best), Colors.VERMILION);
    return chart;
  }

  /** The product x·θ at one served share x, inside the McCormick envelope that replaces it. */
  public static XYChart envelope(DiscountRange range, double share) {
    String title = "The McCormick envelope at x = " + Numbers.shortest(share);
    XYChart chart = Style.xy(title, DISCOUNT, "Discount paid, w (% of fare)");
    double[] discounts = across(range);
    double[] axis = percents(discounts, x -> x);
    double[] lowest = percents(discounts, x -> leastProduct(range, share, x));
    double[] highest =
        percents(discounts, x -> Math.min(range.high() * share, x + range.low() * (share - 1)));
    Style.band(chart, "envelope", axis, lowest, highest, Colors.policy("rp-co"));
    Style.line(chart, "true x·θ", axis, percents(discounts, x -> share * x), Colors.policy("rp"));
    Style.line(chart, "what RP-CO pays", axis, lowest, Colors.policy("rp-co"));
    return chart;
  }

  /**
   * One rider's revenue against their served share: as it is, and as RP-CO sees it when the share
   * is spread evenly over each given number of vehicles.
   */
  public static XYChart revenueByShare(
      AcceptanceCurve curve, DiscountRange range, int... vehicles) {
    XYChart chart = Style.xy("Revenue at the lowest supporting discount", SHARE, REVENUE);
    double[] discounts = across(range);
    double[] shares = percents(discounts, curve::probability);
    double[] revenue = percents(discounts, x -> curve.probability(x) * (1 - x));
    Style.line(chart, "RP (true)", shares, revenue, Colors.policy("rp"));
    for (int i = 0; i < vehicles.length; i++) {
      int count = vehicles[i];
      DoubleUnaryOperator seen =
          x -> curve.probability(x) - count * leastProduct(range, curve.probability(x) / count, x);
      String name = "RP-CO, " + count + (count == 1 ? " vehicle" : " vehicles");
      Style.line(chart, name, shares, percents(discounts, seen), variant(RP_CO_COLORS, i));
    }
    return chart;
  }

  /** RGDS under each learning rate, for up to 20 moves or until a move gains nothing. */
  public static XYChart learningRates(Step step, double... rates) {
    XYChart chart = convergence(step);
    for (int i = 0; i < rates.length; i++) {
      Pricing pricing = patientRgds().withLearningRate(rates[i]).price(step);
      trace(chart, "γ = " + Numbers.shortest(rates[i]), pricing, Colors.series(i));
    }
    return chart;
  }

  /** The same for a list. */
  public static XYChart learningRates(Step step, List<? extends Number> rates) {
    return learningRates(step, Ranges.array(rates));
  }

  /** RGDS against RINS under each step size, for up to 20 moves. */
  public static XYChart rgdsAgainstRins(Step step, double... stepSizes) {
    XYChart chart = convergence(step);
    for (int i = 0; i < stepSizes.length; i++) {
      Pricing pricing = new Rins().withStepSize(stepSizes[i]).withMaxSteps(LONG_SEARCH).price(step);
      String name = "RINS " + Numbers.shortest(stepSizes[i]);
      trace(chart, name, pricing, variant(RINS_COLORS, i));
    }
    trace(chart, "RGDS", patientRgds().price(step), Colors.policy("rgds"));
    return chart;
  }

  /** The same for a list. */
  public static XYChart rgdsAgainstRins(Step step, List<? extends Number> stepSizes) {
    return rgdsAgainstRins(step, Ranges.array(stepSizes));
  }

  /**
   * What RINS and RGDS reach with up to 20 moves, against the time that they take, RP-CO included.
   * Each time is the least of 60 measured, so the chart differs a little between calls.
   */
  public static XYChart convergenceInTime(Step step) {
    XYChart chart = convergence(step);
    chart.setXAxisTitle("Measured time (ms)");
    List<PricingMethod> budgets = new ArrayList<>();
    for (IntFunction<PricingMethod> search :
        List.<IntFunction<PricingMethod>>of(
            new Rins()::withMaxSteps, patientRgds()::withMaxSteps)) {
      int points = search.apply(LONG_SEARCH).price(step).trace().size();
      IntStream.range(0, points).mapToObj(search).forEach(budgets::add);
    }
    double[] times =
        Stopwatch.leastMs(
            TIMED_ROUNDS,
            budgets.stream()
                .<Runnable>map(method -> () -> method.price(step.toBuilder().build()))
                .toList());
    List<Pricing> results = budgets.stream().map(method -> method.price(step)).toList();
    for (String method : List.of("rins", "rgds")) {
      int[] own =
          IntStream.range(0, times.length)
              .filter(i -> results.get(i).method().equals(method))
              .toArray();
      Style.points(
          chart,
          method.toUpperCase(Locale.ROOT),
          Arrays.stream(own).mapToDouble(i -> times[i]).toArray(),
          Arrays.stream(own).mapToDouble(i -> results.get(i).expectedUtility()).toArray(),
          Colors.policy(method));
    }
    chart.getStyler().setXAxisMin(0.0).setLegendPosition(LegendPosition.InsideSE);
    return chart;
  }

  /** The expected utility that each search held after each move that it tried. */
  public static XYChart traces(Pricing... pricings) {
    XYChart chart = Style.xy("Convergence", "Moves tried", "Expected utility ($)");
    for (int i = 0; i < pricings.length; i++) {
      String method = pricings[i].method();
      boolean repeated = Arrays.stream(pricings, 0, i).anyMatch(p -> p.method().equals(method));
      String name = repeated ? method + " (" + (i + 1) + ")" : method;
      trace(chart, name, pricings[i], repeated ? Colors.series(i) : Colors.policy(method));
    }
    return chart;
  }

  /** The same for a list. */
  public static XYChart traces(List<Pricing> pricings) {
    return traces(pricings.toArray(Pricing[]::new));
  }

  /** Each method's mean gap at each size, with its 95% interval. */
  public static CategoryChart gaps(MethodComparison comparison) {
    CategoryChart chart =
        Style.categories(
            "Gap to the optimum, with 95% intervals",
            "Waiting requests, new requests, vehicles", "Gap (%)");
    chart.getStyler().setXAxisTickMarkSpacingHint(30);
    List<String> sizes = comparison.sizes();
    for (String method : List.of("rp-co", "rp", "rins", "rgds", "ascent")) {
      Style.bars(
          chart,
          method,
          sizes,
          sizes.stream().mapToDouble(size -> comparison.gapPercent(method, size)).toArray(),
          sizes.stream().mapToDouble(size -> comparison.marginPercent(method, size)).toArray(),
          Colors.policy(method));
    }
    return chart;
  }

  private static Rgds patientRgds() {
    return new Rgds().withMaxSteps(LONG_SEARCH).withMinImprovement(0);
  }

  private static XYChart convergence(Step step) {
    String title =
        "%s requests, %s vehicles"
            .formatted(
                step.newRequests().size() + step.waitingRequests().size(),
                step.options().stream().map(option -> option.vehicle()).distinct().count());
    return Style.xy(title, "Moves tried", "Expected utility ($)");
  }

  private static void trace(XYChart chart, String name, Pricing pricing, Color color) {
    var held = new ArrayList<Double>();
    for (Iteration iteration : pricing.trace()) {
      held.add(
          iteration.accepted() || held.isEmpty() ? iteration.utility() : held.get(held.size() - 1));
    }
    if (held.isEmpty()) {
      held.add(pricing.expectedUtility());
    }
    List<Integer> moves = IntStream.range(0, held.size()).boxed().toList();
    Style.line(chart, name, moves, held, color).setMarker(SeriesMarkers.CIRCLE);
    chart.getStyler().setMarkerSize(5).setLegendPosition(LegendPosition.InsideSE);
  }

  private static Color variant(List<Color> colors, int index) {
    return colors.get(index % colors.size());
  }

  private static double leastProduct(DiscountRange range, double share, double discount) {
    return Math.max(range.low() * share, discount + range.high() * (share - 1));
  }

  private static double[] across(DiscountRange range) {
    return IntStream.range(0, POINTS)
        .mapToDouble(i -> range.low() + (range.high() - range.low()) * i / (POINTS - 1))
        .toArray();
  }

  private static double[] percents(double[] discounts, DoubleUnaryOperator function) {
    return Arrays.stream(discounts).map(x -> 100 * function.applyAsDouble(x)).toArray();
  }
}
