package org.farepool.plot;

import java.awt.Color;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.farepool.InputException;
import org.farepool.plot.internal.Ranges;
import org.farepool.pricing.Pricing;
import org.farepool.step.Evaluation;
import org.farepool.step.Step;
import org.knowm.xchart.XYChart;

/** Charts of a step's expected utility and gradient. */
public final class StepPlots {
  private static final String UTILITY = "Expected utility ($)";
  private static final int SURFACE_CELLS = 61;
  private static final int CURVE_POINTS = 281;
  private static final double CURVE_END = 0.7;

  private StepPlots() {}

  /** The expected utility over both discounts of a step with two new requests, with solutions. */
  public static XYChart utilitySurface(Step step, Pricing... solutions) {
    double low = step.discountRange().low();
    double width = step.discountRange().high() - low;
    if (step.newRequests().size() != 2 || width == 0) {
      throw new InputException(
          "A surface needs two new requests and a range of discounts. Use utilityAlong for "
              + step);
    }
    double[] axis = values(SURFACE_CELLS, i -> Math.min(1, low + width * i / (SURFACE_CELLS - 1)));
    double[][] utility = new double[SURFACE_CELLS][];
    Arrays.setAll(
        utility,
        i -> values(SURFACE_CELLS, j -> step.evaluate(axis[i], axis[j]).expectedUtility()));
    XYChart chart =
        Style.heatMap(
            "Expected utility over both discounts",
            discountAxis(step, 0),
            discountAxis(step, 1),
            percent(axis),
            percent(axis),
            utility,
            ColorScale.covering(UTILITY, utility));
    for (Pricing solution : solutions) {
      double[] at = solution.discounts();
      Color color = Colors.policy(solution.method());
      Style.point(chart, solution.method(), 100 * at[0], 100 * at[1], color);
    }
    return chart;
  }

  /** The same for a list. */
  public static XYChart utilitySurface(Step step, List<Pricing> solutions) {
    return utilitySurface(step, solutions.toArray(Pricing[]::new));
  }

  /**
   * The expected utility as one request's discount moves, with the tangent that the gradient gives.
   */
  public static XYChart utilityAlong(Step step, int request, double... discounts) {
    Evaluation here = step.evaluate(discounts);
    if (request < 0 || request >= discounts.length) {
      throw new InputException(
          "There is no new request number %s. Count from 0 to %s."
              .formatted(request, discounts.length - 1));
    }
    double at = discounts[request];
    double[] axis = values(CURVE_POINTS, i -> Math.max(CURVE_END, at) * i / (CURVE_POINTS - 1));
    double[] utility = values(CURVE_POINTS, i -> utilityAt(step, discounts, request, axis[i]));
    double slope = here.gradient()[request];
    double[] ends = {Math.max(0, at - 0.07), at + 0.07};
    double[] tangent = values(2, i -> here.expectedUtility() + slope * (ends[i] - at));
    XYChart chart = Style.xy("One discount moves", discountAxis(step, request), UTILITY);
    Style.line(chart, "expected utility", percent(axis), utility, Colors.BLUE);
    Style.dashed(chart, "tangent from the gradient", percent(ends), tangent, Colors.VERMILION);
    Style.point(chart, "given discount", 100 * at, here.expectedUtility(), Colors.INK);
    Style.legendBelow(chart.getStyler());
    return chart;
  }

  /** The same for a list. */
  public static XYChart utilityAlong(Step step, int request, List<? extends Number> discounts) {
    return utilityAlong(step, request, Ranges.array(discounts));
  }

  /** How far finite differences are from the gradient, against their step size, on log axes. */
  public static XYChart gradientError(Step step, double... discounts) {
    double[] gradient = step.evaluate(discounts).gradient();
    double[] sizes = values(41, i -> Math.pow(10, -12 + i / 4.0));
    XYChart chart =
        Style.xy("Finite differences against the gradient", "Step size h", "Largest error ($)");
    for (boolean central : new boolean[] {false, true}) {
      Style.line(
          chart,
          central ? "central difference" : "forward difference",
          sizes,
          values(sizes.length, i -> largestError(step, discounts, gradient, sizes[i], central)),
          central ? Colors.BLUE : Colors.ORANGE);
    }
    chart.getStyler().setXAxisLogarithmic(true).setYAxisLogarithmic(true);
    chart.getStyler().setXAxisDecimalPattern("0E0").setYAxisDecimalPattern("0E0");
    Style.legendBelow(chart.getStyler());
    return chart;
  }

  /** The same for a list. */
  public static XYChart gradientError(Step step, List<? extends Number> discounts) {
    return gradientError(step, Ranges.array(discounts));
  }

  /** Sampled estimates with their 95% intervals beside the exact value, for a step that has one. */
  public static XYChart samplingError(Step step, double... discounts) {
    Evaluation exact = step.evaluate(discounts);
    if (exact.sampled()) {
      throw new InputException("This step is too large for an exact value. Give a smaller one.");
    }
    double[] samples = values(9, i -> 16 << i);
    Evaluation[] estimates =
        Arrays.stream(samples)
            .mapToObj(count -> step.effort().withTableRequests(0).withSamples((int) count))
            .map(effort -> step.withEffort(effort).evaluate(discounts))
            .toArray(Evaluation[]::new);
    XYChart chart = Style.xy("Sampling closes in on the exact value", "Scenarios drawn", UTILITY);
    Style.intervals(
        chart,
        "estimate with 95% interval",
        samples,
        values(samples.length, i -> estimates[i].expectedUtility()),
        values(samples.length, i -> 1.96 * estimates[i].standardError()),
        Colors.BLUE);
    Style.dashed(
        chart, "exact", samples, values(samples.length, i -> exact.expectedUtility()), Colors.INK);
    chart.getStyler().setXAxisLogarithmic(true);
    Style.legendBelow(chart.getStyler());
    return chart;
  }

  /** The same for a list. */
  public static XYChart samplingError(Step step, List<? extends Number> discounts) {
    return samplingError(step, Ranges.array(discounts));
  }

  private static double largestError(
      Step step, double[] discounts, double[] gradient, double size, boolean central) {
    // A logarithmic axis has no place for an error of exactly 0.
    double largest = 1e-16;
    for (int r = 0; r < discounts.length; r++) {
      double to = Math.min(1, discounts[r] + size);
      double from = Math.max(0, central || to == discounts[r] ? discounts[r] - size : discounts[r]);
      double rise = utilityAt(step, discounts, r, to) - utilityAt(step, discounts, r, from);
      largest = Math.max(largest, Math.abs(rise / (to - from) - gradient[r]));
    }
    return largest;
  }

  private static double utilityAt(Step step, double[] discounts, int request, double discount) {
    double[] moved = discounts.clone();
    moved[request] = Math.min(1, discount);
    return step.evaluate(moved).expectedUtility();
  }

  private static String discountAxis(Step step, int request) {
    return "Discount for " + step.newRequests().get(request).id() + " (%)";
  }

  private static double[] percent(double... fractions) {
    return values(fractions.length, i -> 100 * fractions[i]);
  }

  private static double[] values(int count, IntToDoubleFunction value) {
    return IntStream.range(0, count).mapToDouble(value).toArray();
  }
}
