package org.farepool.simulation;

import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.farepool.choice.ResponseTable;
import org.farepool.pricing.Ascent;
import org.farepool.pricing.CertifiedSp;
import org.farepool.pricing.PlainRpCo;
import org.farepool.pricing.PricingMethod;
import org.farepool.pricing.Rgds;
import org.farepool.pricing.Rins;
import org.farepool.pricing.Rp;
import org.farepool.pricing.RpCo;
import org.farepool.simulation.internal.policies.LookaheadMaker;
import org.farepool.step.Step;
import org.jspecify.annotations.Nullable;

/** A policy's prices, with its name and any matching and repositioning that it brings. */
record ComposedPolicy(Policy prices, ActiveParts.Parts parts) implements Policy {

  ComposedPolicy(
      String name,
      Policy prices,
      @Nullable Supplier<? extends Matching> matching,
      @Nullable Supplier<? extends Repositioning> repositioning) {
    this(prices, new ActiveParts.Parts(name, matching, repositioning));
  }

  /** Prices that a method finds for each step. */
  record ByMethod(PricingMethod method) implements Policy {
    @Override
    public double[] discounts(Market market) {
      return market.discountsBy(method, isBuiltIn());
    }

    /**
     * Has a built-in method price one rider of a market, so that it refuses now if it ever will.
     */
    void check(Step empty, boolean believesCurve) {
      if (isBuiltIn()) {
        Step.Builder step = empty.toBuilder().newRequest("r", 1).option("v", List.of("r"), 0);
        if (!believesCurve) {
          step.response("r", ResponseTable.of(new double[] {0, 1}, new double[2], new double[2]));
        }
        var unused =
            method.price((empty.soloShare() > 0 ? step.soloOption("v", "r", 0) : step).build());
      }
    }

    private boolean isBuiltIn() {
      return Stream.of(
              Ascent.class,
              CertifiedSp.class,
              PlainRpCo.class,
              Rgds.class,
              Rins.class,
              Rp.class,
              RpCo.class)
          .anyMatch(type -> type.isInstance(method));
    }
  }

  static ComposedPolicy of(Policy policy) {
    if (policy instanceof TrainedPolicy trained) {
      return trained.composed();
    }
    return policy instanceof ComposedPolicy composed
        ? composed
        : new ComposedPolicy(policy.name(), policy, null, null);
  }

  static ComposedPolicy lookahead(String name, LookaheadMaker maker) {
    return new ComposedPolicy(
        name, market -> ActiveParts.in(market).instance(maker).discounts(market), maker, null);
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
        return takesOver ? asking.get() : ActiveParts.in(market).without(asking);
      }
    };
  }

  @Override
  public String name() {
    return parts.owner();
  }

  @Override
  public double[] discounts(Market market) {
    return ActiveParts.in(market).with(parts, market, () -> prices.discounts(market));
  }

  @Override
  public List<Menu> menus(Market market) {
    return ActiveParts.in(market).with(parts, market, () -> prices.menus(market));
  }

  @Override
  public String toString() {
    return name();
  }
}
