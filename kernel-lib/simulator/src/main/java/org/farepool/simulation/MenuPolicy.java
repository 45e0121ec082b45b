package org.farepool.simulation;

import java.util.List;
import java.util.function.BiFunction;
import org.farepool.city.Request;

/**
 * A policy that may withhold the pooled ride, the solo ride or both. A lambda will do:
 *
 * <pre>{@code
 * Policy careful = MenuPolicy.perRequest(
 *     (request, market) -> market.idleVehicles() > 10 ? Menu.both(0.2) : Menu.pooled(0.3));
 * }</pre>
 */
@FunctionalInterface
public interface MenuPolicy extends Policy {
  /** A menu for each of the market's new requests, in their order. */
  @Override
  List<Menu> menus(Market market);

  /** The discounts of the {@link #menus}, with 0 where no pooled ride is offered. */
  @Override
  @SuppressWarnings("FunctionalInterfaceMethodChanged") // The two lambdas return different types.
  default double[] discounts(Market market) {
    return menus(market).stream().mapToDouble(menu -> menu.discount().orElse(0)).toArray();
  }

  /** A menu worked out for each request by itself. */
  static MenuPolicy perRequest(BiFunction<Request, Market, Menu> menu) {
    return market ->
        market.newRequests().stream().map(request -> menu.apply(request, market)).toList();
  }
}
