package org.farepool.simulation;

import java.util.List;
import org.farepool.simulation.internal.learning.Weights;

/** The prices, the matching and the repositioning of some weights in one run, over one outlook. */
final class Agent implements Matching, Repositioning {
  private final Outlook outlook;
  private final Pricer pricer;
  private final Mover mover;

  Agent(Weights weights) {
    outlook = new Outlook(weights.charges(), null);
    pricer = new Pricer(weights, outlook);
    mover = new Mover(weights, outlook);
  }

  double[] discounts(Market market) {
    outlook.observe(market);
    return pricer.discounts(market);
  }

  @Override
  public void observe(Market market) {
    outlook.observe(market);
  }

  @Override
  public double cost(Plan plan, Market market) {
    return outlook.cost(plan, market);
  }

  @Override
  public double leastCostPerPickupKm(Market market) {
    return outlook.leastCostPerPickupKm(market);
  }

  @Override
  public int[] targets(List<Vehicle> idle, Market market) {
    outlook.observe(market);
    return mover.targets(idle, market);
  }
}
