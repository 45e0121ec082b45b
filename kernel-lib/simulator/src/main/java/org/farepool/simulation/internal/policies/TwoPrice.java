package org.farepool.simulation.internal.policies;

import java.util.ArrayList;
import java.util.List;
import org.farepool.InputException;
import org.farepool.city.Request;
import org.farepool.internal.Numbers;
import org.farepool.simulation.Market;
import org.farepool.simulation.Menu;
import org.farepool.simulation.MenuPolicy;

/**
 * One discount if a vehicle can serve a request now, and another if not. NaN is no offer at all.
 *
 * @param isPooledOnly whether the menu leaves out the solo ride
 */
public record TwoPrice(double servable, double otherwise, boolean isPooledOnly)
    implements MenuPolicy {
  public TwoPrice {
    if (servable < 0 || servable > 1 || otherwise < 0 || otherwise > 1) {
      throw refusal(text(servable) + "," + text(otherwise), isPooledOnly);
    }
  }

  public static TwoPrice parse(String pair, boolean isPooledOnly) {
    String[] parts = pair.split(",", -1);
    double[] discounts = new double[parts.length];
    for (int i = 0; i < parts.length; i++) {
      discounts[i] = Numbers.parse(parts[i].strip());
      if (parts.length != 2
          || (Double.isNaN(discounts[i]) && !parts[i].strip().equalsIgnoreCase("none"))) {
        throw refusal(pair, isPooledOnly);
      }
    }
    return new TwoPrice(discounts[0], discounts[1], isPooledOnly);
  }

  @Override
  public List<Menu> menus(Market market) {
    List<Menu> menus = new ArrayList<>();
    for (Request request : market.newRequests()) {
      double discount = Double.isFinite(market.cheapestCost(request)) ? servable : otherwise;
      Menu menu = isPooledOnly ? Menu.pooled(discount) : market.menu(discount);
      menus.add(Double.isNaN(discount) ? Menu.none() : menu);
    }
    return menus;
  }

  @Override
  public String name() {
    return family(isPooledOnly) + ":" + text(servable) + "," + text(otherwise);
  }

  @Override
  public String toString() {
    return name();
  }

  private static String text(double discount) {
    return Double.isNaN(discount) ? "none" : Numbers.shortest(discount);
  }

  private static String family(boolean isPooledOnly) {
    return isPooledOnly ? "pooled-only" : "two-price";
  }

  private static InputException refusal(String pair, boolean isPooledOnly) {
    return new InputException(
        "The policy %1$s has the discounts \"%2$s\". Give two, each a fraction from 0 to 1 or none, as in %1$s:0.3,0.2."
            .formatted(family(isPooledOnly), pair));
  }
}
