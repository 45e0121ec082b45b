package org.farepool.simulation.internal.learning;

import java.util.List;
import org.farepool.simulation.Market;
import org.farepool.simulation.Matching;
import org.farepool.simulation.Plan;
import org.farepool.simulation.Policy;
import org.farepool.simulation.Repositioning;
import org.farepool.simulation.Vehicle;
import org.farepool.simulation.internal.lookahead.Outlook;

/** The prices, the matching and the repositioning of some weights in one run, over one outlook. */
public final class Agent implements Matching, Repositioning {
  private final Outlook outlook;
  private final Pricer pricer;
  private final Mover mover;

  public Agent(Weights weights) {
    outlook = new Outlook(weights.charges(), null);
    pricer = new Pricer(weights, outlook);
    mover = new Mover(weights, outlook);
  }

  /** A policy of some weights, put together as a user would. */
  static Policy policy(Weights weights) {
    return Policy.perRun(
        () -> {
          var agent = new Agent(weights);
          Policy prices = agent::discounts;
          return prices.withMatching(() -> agent).withRepositioning(() -> agent);
        });
  }

  public double[] discounts(Market market) {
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
