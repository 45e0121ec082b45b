package org.farepool.pricing.internal.search;

import org.farepool.step.Step;
import org.farepool.step.internal.expectation.Component;
import org.farepool.step.internal.expectation.DiscountEvaluator;
import org.farepool.step.internal.expectation.ServiceCosts;

/** Coordinate ascent on one component from one start. */
public final class Climb {
  /** A sweep that adds less than this share of the utility is the last. */
  private static final double SETTLED = 1e-6;

  private static final int MAX_SAMPLES = 32;

  private final Step step;
  private final DiscountEvaluator offers;
  private final double[] discounts;
  private double utility;
  private boolean settled;

  /** Starts from the given discounts of the component's new requests. */
  public Climb(Step step, Component component, double[] start) {
    this.step = step;
    discounts = start.clone();
    offers = DiscountEvaluator.of(component, start, Math.min(MAX_SAMPLES, step.effort().samples()));
    utility = offers.utility();
    settled = start.length == 0;
  }

  /** Gives each request in turn its best discount against the others'. */
  public void sweep() {
    sweepFrom(0);
  }

  /** A sweep that begins with the given request, and goes round. */
  public void sweepFrom(int first) {
    double gained = 0;
    for (int turn = 0; turn < discounts.length; turn++) {
      int r = (first + turn) % discounts.length;
      ServiceCosts costs = offers.costs(r);
      double best = costs.bestDiscount(step.discountRange());
      gained += costs.value(best) - costs.value(discounts[r]);
      discounts[r] = best;
      offers.change(r, best);
    }
    utility += gained;
    settled = discounts.length == 1 || gained <= SETTLED * utility;
  }

  /** Whether another sweep would gain next to nothing. */
  public boolean settled() {
    return settled;
  }

  /** The expected utility, over the scenarios taken. */
  public double utility() {
    return utility;
  }

  /** The present discounts. */
  public double[] discounts() {
    return discounts.clone();
  }

  /** See {@link DiscountEvaluator#approximate}. */
  public boolean approximate() {
    return offers.approximate();
  }

  /** See {@link DiscountEvaluator#capped}. */
  public boolean capped() {
    return offers.capped();
  }
}
