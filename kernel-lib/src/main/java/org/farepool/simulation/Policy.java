package org.farepool.simulation;

import java.util.Arrays;
import java.util.Locale;
import java.util.function.ToDoubleBiFunction;
import org.farepool.InputException;
import org.farepool.city.City;
import org.farepool.city.Request;
import org.farepool.internal.Numbers;
import org.farepool.pricing.PricingMethod;

/**
 * Chooses the discounts of each step of a simulation. A lambda will do:
 *
 * <pre>{@code
 * Policy surge = Policy.perRequest((request, market) -> market.idleVehicles() < 10 ? 0.25 : 0.45);
 * }</pre>
 *
 * <p>A study calls one policy from several threads, so it should keep no state of its own.
 */
@FunctionalInterface
public interface Policy {
  /** A discount from 0 to 1 for each of the market's new requests, in their order. */
  double[] discounts(Market market);

  /** The name in results. */
  default String name() {
    return "custom";
  }

  /** This policy under another name. */
  default Policy withName(String name) {
    return NamedPolicy.of(this).renamed(name);
  }

  /**
   * This policy's prices with the matching of {@link #lookahead()}. The options of {@link
   * Market#step()} then carry the lookahead's charges as their cost.
   */
  default Policy withLookaheadMatching() {
    return NamedPolicy.of(this).lookingAhead(name() + "+lookahead", null);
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

  /** A discount worked out for each request by itself. */
  static Policy perRequest(ToDoubleBiFunction<Request, Market> discount) {
    return market ->
        market.newRequests().stream()
            .mapToDouble(request -> discount.applyAsDouble(request, market))
            .toArray();
  }

  /** Prices each step with a method, as if it were the last. */
  static Policy of(PricingMethod method) {
    return market -> market.discountsBy(method);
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
    return NamedPolicy.of(Market::lookaheadDiscounts).lookingAhead("lookahead", null);
  }

  /** {@link #lookahead()}, knowing from the start where another day's requests began. */
  static Policy lookahead(City history) {
    return NamedPolicy.of(lookahead()).lookingAhead("lookahead+history", history);
  }

  /**
   * The policy that a flag or a study file names: {@code fixed:0.3}, {@code rins}, {@code rgds},
   * {@code ascent}, {@code lookahead}, or {@code lookahead:0.3} for a fixed discount with lookahead
   * matching.
   */
  static Policy named(String name) {
    String[] parts = name.strip().toLowerCase(Locale.ROOT).split("\\s*:\\s*", 2);
    double discount = parts.length == 2 ? Numbers.parse(parts[1]) : Double.NaN;
    return switch (Double.isNaN(discount) ? String.join(":", parts) : parts[0] + ":θ") {
      case "rins" -> rins();
      case "rgds" -> rgds();
      case "ascent" -> ascent();
      case "lookahead" -> lookahead();
      case "fixed:θ" -> fixed(discount);
      case "lookahead:θ" ->
          fixed(discount)
              .withLookaheadMatching()
              .withName("lookahead:" + Numbers.shortest(discount));
      default ->
          throw new InputException(
              "There is no policy \"%s\". Give fixed:0.3 (any fraction), rins, rgds, ascent, lookahead or lookahead:0.3."
                  .formatted(name));
    };
  }
}
