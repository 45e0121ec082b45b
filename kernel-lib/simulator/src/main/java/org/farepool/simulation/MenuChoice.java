package org.farepool.simulation;

import java.util.Optional;
import org.farepool.city.Request;
import org.farepool.internal.Draws;

/**
 * Says how a rider chooses among a pooled ride, a solo ride and leaving. A lambda will do:
 *
 * <pre>{@code
 * MenuChoice thrifty = (request, quote) -> {
 *   double pools = quote.pooled().map(Offer::discount).orElse(0.0);
 *   return new MenuChoice.Chances(pools, quote.solo().isPresent() ? (1 - pools) / 2 : 0);
 * };
 * simulation.riders(thrifty);
 * }</pre>
 */
@FunctionalInterface
public interface MenuChoice extends RiderChoice {
  /**
   * The chances of booking each product, which add up to 1 at most. With the rest the rider leaves.
   */
  record Chances(double pooled, double solo) {}

  /** A product that is not offered must have the chance 0. */
  Chances chances(Request request, Quote quote);

  /**
   * The chance of pooling if nothing else is offered, with tastes drawn from the request's id
   * alone.
   */
  @Override
  @SuppressWarnings("FunctionalInterfaceMethodChanged") // The two lambdas return different types.
  default double chance(Request request, Offer offer) {
    return chances(
            request, new Quote(Optional.of(offer), Optional.empty(), Draws.key(request.id())))
        .pooled();
  }
}
