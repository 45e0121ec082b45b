package org.farepool.simulation;

import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A policy's prices, with its name and any matching and repositioning that it brings. */
record Recipe(Policy prices, Takeover.Parts parts) implements Policy {

  Recipe(
      String name,
      Policy prices,
      @Nullable Supplier<? extends Matching> matching,
      @Nullable Supplier<? extends Repositioning> repositioning) {
    this(prices, new Takeover.Parts(name, matching, repositioning));
  }

  static Recipe of(Policy policy) {
    if (policy instanceof TrainedPolicy trained) {
      return trained.recipe();
    }
    return policy instanceof Recipe recipe ? recipe : new Recipe(policy.name(), policy, null, null);
  }

  static Recipe lookahead(String name, Lookahead maker) {
    return new Recipe(
        name, market -> Takeover.in(market).instance(maker).discounts(market), maker, null);
  }

  /** A policy that passes each question on to the one that a function gives. */
  static Policy relay(Function<Market, Policy> target, boolean takesOver) {
    return new Policy() {
      @Override
      public double[] discounts(Market market) {
        return ask(market, () -> target.apply(market).discounts(market));
      }

      @Override
      public List<Menu> menus(Market market) {
        return ask(market, () -> target.apply(market).menus(market));
      }

      private <T> T ask(Market market, Supplier<T> asking) {
        return takesOver ? asking.get() : Takeover.in(market).without(asking);
      }
    };
  }

  @Override
  public String name() {
    return parts.owner();
  }

  @Override
  public double[] discounts(Market market) {
    return Takeover.in(market).with(parts, market, () -> prices.discounts(market));
  }

  @Override
  public List<Menu> menus(Market market) {
    return Takeover.in(market).with(parts, market, () -> prices.menus(market));
  }

  @Override
  public String toString() {
    return name();
  }
}
