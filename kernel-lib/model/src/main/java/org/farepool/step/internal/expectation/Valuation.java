package org.farepool.step.internal.expectation;

import java.util.Arrays;
import java.util.function.Supplier;

/**
 * The expected utility of one component at given discounts, and its gradient on demand. It takes
 * all scenarios where the component allows that, and otherwise independently drawn ones.
 */
public final class Valuation {
  final double[] discounts;
  private final Component component;
  private final DiscountEvaluator offers;
  private final Supplier<double[]> scoreFunction;
  private final double mean;
  private final double variance;
  private double[] gradient = {};
  private double[] gradientError = {};

  Valuation(Component component, double[] discounts) {
    this.component = component;
    this.discounts = discounts.clone();
    if (component.sampled()) {
      var sample = Sample.independent(component, discounts, component.limits.samples());
      double[] draws = sample.controlledUtilities(discounts);
      offers = sample;
      scoreFunction = () -> sample.scoreFunctionGradient(this.discounts);
      mean = Arrays.stream(draws).sum() / draws.length;
      variance = ServiceCosts.varianceOfMean(draws);
    } else {
      var exact = new ExactEvaluator(component, discounts);
      offers = exact;
      scoreFunction = exact::scoreFunctionGradient;
      mean = exact.utility();
      variance = 0;
    }
  }

  /** The expected utility. */
  public double mean() {
    return mean;
  }

  /** The squared standard error of the mean. */
  public double variance() {
    return variance;
  }

  /** The gradient in the form that divides by nothing. */
  public synchronized double[] gradient() {
    if (gradient.length == 0) {
      double[] slopes = new double[discounts.length];
      double[] errors = new double[discounts.length];
      for (int r = 0; r < slopes.length; r++) {
        ServiceCosts costs = offers.costs(r);
        slopes[r] = costs.slope(discounts[r]);
        errors[r] = component.sampled() ? costs.slopeError(discounts[r]) : 0;
      }
      gradient = slopes;
      gradientError = errors;
    }
    return gradient.clone();
  }

  /** The standard errors of the gradient. */
  public synchronized double[] gradientStandardError() {
    gradient();
    return gradientError.clone();
  }

  /** The gradient in the paper's form. */
  public synchronized double[] scoreFunctionGradient() {
    return scoreFunction.get();
  }

  /** Whether a search for an assignment ran out of work in anything computed so far. */
  public synchronized boolean capped() {
    return offers.capped();
  }

  /** Whether a gradient computed so far looked at only a neighbourhood of some request. */
  public synchronized boolean approximate() {
    return offers.approximate();
  }
}
