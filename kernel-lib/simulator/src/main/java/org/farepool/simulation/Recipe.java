package org.farepool.simulation;

import java.util.function.Supplier;
import org.farepool.simulation.internal.lookahead.Lookahead;
import org.jspecify.annotations.Nullable;

/** A policy's name and prices, with the matching and the repositioning that it brings, if any. */
record Recipe(
    String name,
    Policy prices,
    @Nullable Supplier<? extends Matching> matching,
    @Nullable Supplier<? extends Repositioning> repositioning)
    implements Policy {
  static Recipe of(Policy policy) {
    if (policy instanceof TrainedPolicy trained) {
      return trained.recipe();
    }
    return policy instanceof Recipe recipe ? recipe : new Recipe(policy.name(), policy, null, null);
  }

  static Recipe lookahead(String name, Lookahead maker) {
    return new Recipe(
        name, market -> market.strategy().instance(maker).discounts(market), maker, null);
  }

  @Override
  public double[] discounts(Market market) {
    return market.strategy().discounts(this, market);
  }

  @Override
  public String toString() {
    return name;
  }
}
