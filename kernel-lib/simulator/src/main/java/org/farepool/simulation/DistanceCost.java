package org.farepool.simulation;

/** The two matchings that charge for distance alone, whatever the time. */
record DistanceCost(boolean untilPickup) implements Matching {
  @Override
  public double cost(Plan plan, Market market) {
    return perKm(market) * (untilPickup ? plan.pickupKm() : plan.addedKm());
  }

  @Override
  public double leastCostPerPickupKm(Market market) {
    return untilPickup ? perKm(market) : Double.NaN;
  }

  private static double perKm(Market market) {
    return market.rules().number(Rule.PICKUP_COST_PER_KM);
  }
}
