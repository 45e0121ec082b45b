package org.farepool.step.internal.expectation;

import org.farepool.step.internal.assignment.IndexedStep;

/** Offers judged over all scenarios, from the component's table. */
final class ExactEvaluator implements DiscountEvaluator {
  private final double[] prices;
  private final double[] discounts;
  private final Component component;
  private final SubsetTable table;

  ExactEvaluator(Component component, double[] discounts) {
    this.component = component;
    table = component.table();
    prices = component.step.prices(discounts);
    this.discounts = discounts.clone();
  }

  @Override
  public ServiceCosts costs(int request) {
    return table.costs(request, prices, discounts);
  }

  @Override
  public void change(int request, double discount) {
    prices[request] = component.fare(request) * (1 - discount);
    discounts[request] = discount;
  }

  @Override
  public double utility() {
    double[] utilities = table.utilities(prices);
    double[] probabilities = table.probabilities(discounts, -1);
    double sum = 0;
    for (int set = 0; set < utilities.length; set++) {
      sum += probabilities[set] * utilities[set];
    }
    return sum;
  }

  /** The gradient in the paper's form, at the current discounts. */
  double[] scoreFunctionGradient() {
    double[] utilities = table.utilities(prices);
    double[] probabilities = table.probabilities(discounts, -1);
    double[] gradient = new double[discounts.length];
    for (int r = 0; r < gradient.length; r++) {
      int unit = table.unit(r);
      double fare = component.fare(r);
      Chances chances = component.chances[r];
      double[] others = table.probabilities(discounts, r);
      for (int set = 0; set < utilities.length; set++) {
        int answer = set / unit % component.outcomes(r);
        double own = chances.of(answer, discounts[r]);
        // P / own is 0 / 0 for an impossible answer; its limit is the chance of the other answers.
        double ratio =
            own > 0
                ? probabilities[set] / own
                : others[set / unit / component.outcomes(r) * unit + set % unit];
        gradient[r] += ratio * chances.slope(answer, discounts[r]) * utilities[set];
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
