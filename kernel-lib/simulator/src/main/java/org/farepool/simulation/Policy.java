package org.farepool.simulation;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.function.ToDoubleBiFunction;
import org.farepool.InputException;
import org.farepool.city.City;
import org.farepool.city.Request;
import org.farepool.internal.Numbers;
import org.farepool.pricing.PricingMethod;
import org.farepool.simulation.internal.policies.LookaheadMaker;
import org.farepool.simulation.internal.policies.TwoPrice;

/**
 * Chooses the discounts of each step of a simulation. A lambda will do:
 *
 * <pre>{@code
 * Policy surge = Policy.perRequest((request, market) -> market.idleVehicles() < 10 ? 0.25 : 0.45);
 * }</pre>
 *
 * <p>A policy may bring its own {@link Matching} and {@link Repositioning}, in place of the rules'.
 * One that asks another for its discounts takes those over too, unless it asks that one's {@link
 * #pricesOnly()}. To withhold offers, write a {@link MenuPolicy}.
 *
 * <p>A study calls one policy from several threads. Make one that keeps state with {@link #perRun}.
 */
@FunctionalInterface
public interface Policy {
  /** A discount from 0 to 1 for each of the market's new requests, in their order. */
  double[] discounts(Market market);

  /**
   * The offers that are made: a pooled ride at each of the {@link #discounts}, and a solo ride
   * where those are on sale.
   */
  default List<Menu> menus(Market market) {
    return market.menusOf(discounts(market));
  }

  /** The name in results. */
  default String name() {
    return "custom";
  }

  /** This policy under another name. */
  default Policy withName(String name) {
    if (name.isBlank()) {
      throw new InputException("A policy's name is empty. Give it a word to go by in results.");
    }
    ComposedPolicy own = ComposedPolicy.of(this);
    return new ComposedPolicy(
        name, own.prices(), own.parts().matching(), own.parts().repositioning());
  }

  /** This policy with a matching of its own, which is made afresh for each run. */
  default Policy withMatching(Supplier<? extends Matching> matching) {
    ComposedPolicy own = ComposedPolicy.of(this);
    return new ComposedPolicy(
        name() + "+matching", own.prices(), matching, own.parts().repositioning());
  }

  /** This policy with a matching that keeps no state, and so can serve every run. */
  default Policy withMatching(Matching matching) {
    return withMatching(() -> matching);
  }

  /** This policy with a repositioning that keeps no state, and so can serve every run. */
  default Policy withRepositioning(Repositioning repositioning) {
    return withRepositioning(() -> repositioning);
  }

  /**
   * This policy's offers alone. Asking it leaves the run's matching and repositioning as they are.
   */
  default Policy pricesOnly() {
    return ComposedPolicy.relay(market -> this, false).withName(name() + " prices");
  }

  /** This policy with a repositioning of its own, which is made afresh for each run. */
  default Policy withRepositioning(Supplier<? extends Repositioning> repositioning) {
    ComposedPolicy own = ComposedPolicy.of(this);
    return new ComposedPolicy(
        name() + "+repositioning", own.prices(), own.parts().matching(), repositioning);
  }

  /**
   * This policy's prices with the matching of {@link #lookahead()}. The options of {@link
   * Market#step()} then carry the lookahead's charges as their cost.
   */
  default Policy withLookaheadMatching() {
    boolean hasIt = ComposedPolicy.of(this).parts().matching() instanceof LookaheadMaker;
    return (hasIt ? this : withMatching(new LookaheadMaker(null))).withName(name() + "+lookahead");
  }

  /** The same discount for everyone, which may lie outside the rules' range. */
  static Policy fixed(double discount) {
    if (!(discount >= 0 && discount <= 1)) {
      throw new InputException(
          "The fixed discount is %s. Give a fraction from 0 to 1, such as 0.3."
              .formatted(discount));
    }
    Policy policy =
        market -> {
          double[] discounts = new double[market.newRequests().size()];
          Arrays.fill(discounts, discount);
          return discounts;
        };
    return policy.withName("fixed:" + Numbers.shortest(discount));
  }

  /**
   * The first discount if a vehicle can serve the request now, and else the second. In place of
   * either, NaN withholds the whole menu.
   */
  static Policy twoPrice(double servable, double otherwise) {
    return new TwoPrice(servable, otherwise, false);
  }

  /** {@link #twoPrice} with no solo ride on its menu. */
  static Policy pooledOnly(double servable, double otherwise) {
    return new TwoPrice(servable, otherwise, true);
  }

  /** A solo ride for everyone, and no pooling. */
  static Policy soloOnly() {
    return MenuPolicy.perRequest((request, market) -> Menu.solo()).withName("solo-only");
  }

  /** A discount worked out for each request by itself. */
  static Policy perRequest(ToDoubleBiFunction<Request, Market> discount) {
    return market ->
        market.newRequests().stream()
            .mapToDouble(request -> discount.applyAsDouble(request, market))
            .toArray();
  }

  /** A policy that is made afresh for each run, and so may keep state. */
  static Policy perRun(Supplier<? extends Policy> maker) {
    return ComposedPolicy.relay(market -> ActiveParts.in(market).instance(maker), true);
  }

  /**
   * Prices each step with a method, as if it were the last. The built-in methods have no view on a
   * request that no vehicle can serve, so it gets {@link Rule#UNSERVABLE_OFFER}. The discounts of a
   * method of your own are all offered as they are.
   */
  static Policy of(PricingMethod method) {
    return new ComposedPolicy.ByMethod(method);
  }

  /** The paper's gradient search at each step. */
  static Policy rgds() {
    return of(PricingMethod.rgds()).withName("rgds");
  }

  /** The paper's neighbourhood search at each step. */
  static Policy rins() {
    return of(PricingMethod.rins()).withName("rins");
  }

  /** Exact coordinate ascent at each step. */
  static Policy ascent() {
    return of(PricingMethod.ascent()).withName("ascent");
  }

  /**
   * Charges each trip for what it does to its vehicle's future, in the prices and in the matching:
   * the time committed, the seats taken, and the place where it ends. It learns the load and the
   * places from the requests made so far.
   */
  static Policy lookahead() {
    return ComposedPolicy.lookahead("lookahead", new LookaheadMaker(null));
  }

  /**
   * {@link #lookahead()}, knowing from the start where another day's requests began. A run on that
   * very day warns of it.
   */
  static Policy lookahead(City history) {
    return ComposedPolicy.lookahead("lookahead+history", new LookaheadMaker(history));
  }

  /**
   * The policy that a flag or a study file names: {@code fixed:0.3}, {@code rins}, {@code rgds},
   * {@code ascent}, {@code lookahead}, {@code lookahead:0.3} for a fixed discount with lookahead
   * matching, {@code two-price:0.3,0.2} where either may be {@code none}, {@code
   * pooled-only:0.2,none} likewise, {@code solo-only}, {@code trained} for {@link
   * TrainedPolicy#bundled()}, or {@code trained:FILE}.
   */
  static Policy named(String name) {
    String[] parts = name.strip().split("\\s*:\\s*", 2);
    parts[0] = parts[0].toLowerCase(Locale.ROOT);
    if (parts[0].equals("trained") && parts.length == 2 && !parts[1].isEmpty()) {
      return TrainedPolicy.read(Path.of(parts[1]));
    }
    if (parts[0].equals("two-price") || parts[0].equals("pooled-only")) {
      return TwoPrice.parse(parts.length == 2 ? parts[1] : "", parts[0].equals("pooled-only"));
    }
    double discount = parts.length == 2 ? Numbers.parse(parts[1]) : Double.NaN;
    return switch (Double.isNaN(discount) ? String.join(":", parts) : parts[0] + ":θ") {
      case "solo-only" -> soloOnly();
      case "rins" -> rins();
      case "rgds" -> rgds();
      case "ascent" -> ascent();
      case "lookahead" -> lookahead();
      case "trained" -> TrainedPolicy.bundled();
      case "fixed:θ" -> fixed(discount);
      case "lookahead:θ" ->
          fixed(discount)
              .withLookaheadMatching()
              .withName("lookahead:" + Numbers.shortest(discount));
      default ->
          throw new InputException(
              "There is no policy \"%s\". Give fixed:0.3 (any fraction), two-price:0.3,0.2, pooled-only:0.2,none, solo-only, rins, rgds, ascent, lookahead, lookahead:0.3, trained or trained:FILE."
                  .formatted(name));
    };
  }
}
