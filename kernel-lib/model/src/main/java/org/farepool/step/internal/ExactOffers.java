package org.farepool.step.internal;

import java.util.Arrays;

/** Offers judged over all scenarios, from the component's table. */
final class ExactOffers implements Offers {
  final double[] prices;
  final double[] chances;
  private final Component component;
  private final SubsetTable table;

  ExactOffers(Component component, double[] discounts) {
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

  @Override
  public boolean capped() {
    return table.capped();
  }

  @Override
  public boolean approximate() {
    return false;
  }
}
