package org.farepool.step.internal;

/** The expected utility of one component at given discounts, and its gradient on demand. */
public abstract class Valuation {
  final double[] discounts;

  Valuation(double[] discounts) {
    this.discounts = discounts.clone();
  }

  /** The expected utility. */
  public abstract double mean();

  /** The squared standard error of the mean. */
  public abstract double variance();

  /** The gradient in the form that divides by nothing. */
  public abstract double[] gradient();

  /** The standard errors of the gradient. */
  public abstract double[] gradientStandardError();

  /** The gradient in the paper's form. */
  public abstract double[] scoreFunctionGradient();

  /** Whether a search for an assignment ran out of work in anything computed so far. */
  public abstract boolean capped();

  /** Whether a gradient computed so far looked at only a neighbourhood of some request. */
  public abstract boolean approximate();
}
