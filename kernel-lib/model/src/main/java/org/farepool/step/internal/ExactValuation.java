package org.farepool.step.internal;

import java.util.Arrays;
import org.farepool.choice.AcceptanceCurve;

/** A valuation over all scenarios. */
final class ExactValuation extends Valuation {
  private final AcceptanceCurve curve;
  private final Component component;
  private final SubsetTable table;
  private final ExactOffers offers;
  private final double mean;

  private ExactValuation(Component component, double[] discounts) {
    super(discounts);
    curve = component.curve;
    this.component = component;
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
    double[] probabilities = table.probabilities(offers.chances, -1);
    double[] gradient = new double[discounts.length];
    for (int r = 0; r < gradient.length; r++) {
      int unit = table.unit(r);
      double fare = component.fare(r);
      double slope = curve.slope(discounts[r]);
      double[] others = table.probabilities(offers.chances, r);
      for (int set = 0; set < utilities.length; set++) {
        int answer = set / unit % component.outcomes(r);
        double own = component.chance(r, answer, offers.chances[r]);
        double change = component.chance(r, answer, 1) - component.chance(r, answer, 0);
        // P / own is 0 / 0 for an impossible answer; its limit is the chance of the other answers.
        double ratio =
            own > 0
                ? probabilities[set] / own
                : others[set / unit / component.outcomes(r) * unit + set % unit];
        gradient[r] += ratio * (change * slope) * utilities[set];
        if (answer == IndexedStep.POOLED
            && ServiceCosts.isGain(utilities[set] - utilities[set - unit], fare)) {
          gradient[r] -= probabilities[set] * fare;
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
