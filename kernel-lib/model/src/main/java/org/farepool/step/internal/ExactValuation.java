package org.farepool.step.internal;

import java.util.Arrays;
import org.farepool.choice.AcceptanceCurve;

/** A valuation over all scenarios. */
final class ExactValuation extends Valuation {
  private final AcceptanceCurve curve;
  private final IndexedStep step;
  private final SubsetTable table;
  private final ExactOffers offers;
  private final double mean;

  private ExactValuation(Component component, double[] discounts) {
    super(discounts);
    curve = component.curve;
    step = component.step;
    table = component.table();
    offers = new ExactOffers(component, discounts);
    mean = offers.utility();
  }

  static Valuation of(Component component, double[] discounts) {
    return new ExactValuation(component, discounts);
  }

  @Override
  public double mean() {
    return mean;
  }

  @Override
  public double variance() {
    return 0;
  }

  @Override
  public double[] gradient() {
    double[] gradient = new double[discounts.length];
    Arrays.setAll(gradient, r -> offers.costs(r).slope(curve, discounts[r]));
    return gradient;
  }

  @Override
  public double[] gradientStandardError() {
    return new double[discounts.length];
  }

  @Override
  public double[] scoreFunctionGradient() {
    double[] utilities = table.utilities(offers.prices);
    double[] probabilities = SubsetTable.probabilities(offers.chances);
    double[] gradient = new double[discounts.length];
    for (int r = 0; r < gradient.length; r++) {
      int bit = 1 << r;
      double chance = offers.chances[r];
      double slope = curve.slope(discounts[r]);
      for (int set = 0; set < utilities.length; set++) {
        boolean accepts = (set & bit) != 0;
        double own = accepts ? chance : 1 - chance;
        // P / own is 0 / 0 for an impossible answer; its limit is the chance of the other answers.
        double others = own > 0 ? probabilities[set] / own : probabilities[set ^ bit];
        gradient[r] += others * (accepts ? slope : -slope) * utilities[set];
        if (accepts && ServiceCosts.isGain(utilities[set] - utilities[set ^ bit], step.amount(r))) {
          gradient[r] -= probabilities[set] * step.amount(r);
        }
      }
    }
    return gradient;
  }

  @Override
  public boolean capped() {
    return table.capped();
  }

  @Override
  public boolean approximate() {
    return false;
  }
}
