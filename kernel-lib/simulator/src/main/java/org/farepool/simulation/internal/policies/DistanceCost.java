package org.farepool.simulation.internal.policies;

import org.farepool.simulation.Market;
import org.farepool.simulation.Matching;
import org.farepool.simulation.Plan;
import org.farepool.simulation.Rule;
import org.farepool.simulation.Rules;
import org.farepool.simulation.internal.record.RuleWords;

/** The two matchings that charge for distance alone, whatever the time. */
public record DistanceCost(RuleWords.Cost kind) implements Matching {
  @Override
  public double cost(Plan plan, Market market) {
    return plan.drivingCost()
        + steeringPerKm(market)
            * (kind == RuleWords.Cost.PICKUP ? plan.pickupKm() : plan.addedKm());
  }

  @Override
  public double leastCostPerPickupKm(Market market) {
    boolean isFree = market.rules().number(Rule.COST_PER_KM) == 0;
    return kind == RuleWords.Cost.PICKUP && isFree ? steeringPerKm(market) : Double.NaN;
  }

  /** The part of δ that the real cost of driving does not cover already. */
  static double steeringPerKm(Market market) {
    Rules rules = market.rules();
    return Math.max(0, rules.number(Rule.PICKUP_COST_PER_KM) - rules.number(Rule.COST_PER_KM));
  }
}
