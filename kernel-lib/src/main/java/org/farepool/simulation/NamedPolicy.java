package org.farepool.simulation;

import org.farepool.InputException;
import org.farepool.city.City;
import org.jspecify.annotations.Nullable;

/** A policy's prices, with its name and its kind of matching. */
record NamedPolicy(String name, Policy prices, boolean looksAhead, @Nullable City history)
    implements Policy {
  static NamedPolicy of(Policy policy) {
    return policy instanceof NamedPolicy named
        ? named
        : new NamedPolicy(policy.name(), policy, false, null);
  }

  NamedPolicy renamed(String other) {
    if (other.isBlank()) {
      throw new InputException("A policy's name is empty. Give it a word to go by in results.");
    }
    return new NamedPolicy(other, prices, looksAhead, history);
  }

  NamedPolicy lookingAhead(String other, @Nullable City otherHistory) {
    return new NamedPolicy(other, prices, true, otherHistory != null ? otherHistory : history);
  }

  @Override
  public double[] discounts(Market market) {
    return prices.discounts(market);
  }

  @Override
  public String toString() {
    return name;
  }
}
