package org.farepool.step.internal.expectation;

import java.util.Arrays;
import org.farepool.step.internal.assignment.IndexedStep;

/** Offers judged over all scenarios, from the component's table. */
final class ExactEvaluator implements DiscountEvaluator {
  private final double[] prices;
  private final double[] chances;
  private final Component component;
  private final SubsetTable table;

  ExactEvaluator(Component component, double[] discounts) {
    this.component = component;
    table = component.table();
    prices = component.step.prices(discounts);
    chances = new double[discounts.length];
    Arrays.setAll(chances, r -> component.curve.probability(discounts[r]));
  }

  @Override
  public ServiceCosts costs(int request) {
    return table.costs(request, prices, chances);
  }

  @Override
  public void change(int request, double discount) {
    prices[request] = component.fare(request) * (1 - discount);
    chances[request] = component.curve.probability(discount);
  }

  @Override
  public double utility() {
    double[] utilities = table.utilities(prices);
    double[] probabilities = table.probabilities(chances, -1);
    double sum = 0;
    for (int set = 0; set < utilities.length; set++) {
      sum += probabilities[set] * utilities[set];
    }
    return sum;
  }

  /** The gradient in the paper's form, at the current discounts. */
  double[] scoreFunctionGradient(double[] discounts) {
    double[] utilities = table.utilities(prices);
    double[] probabilities = table.probabilities(chances, -1);
    double[] gradient = new double[discounts.length];
    for (int r = 0; r < gradient.length; r++) {
      int unit = table.unit(r);
      double fare = component.fare(r);
      double slope = component.curve.slope(discounts[r]);
      double[] others = table.probabilities(chances, r);
      for (int set = 0; set < utilities.length; set++) {
        int answer = set / unit % component.outcomes(r);
        double own = component.chance(r, answer, chances[r]);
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
