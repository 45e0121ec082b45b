package org.farepool.simulation;

import org.farepool.city.Request;
import org.farepool.simulation.internal.policies.Charges;
import org.farepool.simulation.internal.policies.DistanceCost;
import org.farepool.simulation.internal.policies.LookaheadAgent;
import org.farepool.simulation.internal.record.RuleWords;

/**
 * Says what an option is worth: its riders' prices, less the cost given here. Each step takes the
 * options of the highest total worth, and none worth less than nothing. A lambda will do:
 *
 * <pre>{@code
 * Policy brisk = Policy.fixed(0.4).withMatching(() -> (plan, market) -> plan.addedSeconds() / 100);
 * }</pre>
 *
 * <p>One is made for each run, so it may keep state. It is asked only about routes that keep every
 * promise, and the options of {@link Market#step()} carry its costs too. The built-in ones count
 * {@link Plan#drivingCost}, and so should one of yours that seeks profit.
 */
@FunctionalInterface
public interface Matching {
  /**
   * The cost in the fares' currency. It may be negative, and infinity forbids the option. A
   * policy's questions call this too, so it must not change later answers.
   */
  double cost(Plan plan, Market market);

  /** Hears of each step before its offers, for a matching that learns as the run goes. */
  default void observe(Market market) {}

  /**
   * Whether a rider who has booked takes part in this step's matching. Leaving one out for a step
   * saves the search for their vehicles.
   */
  default boolean considers(Request rider, Market market) {
    return true;
  }

  /** Hears of each option that is taken, just before its vehicle is given the new route. */
  default void taken(Plan plan, Market market) {}

  /** Hears of each rider who was considered and is still waiting, and of their vehicles' number. */
  default void passedOver(Request rider, int vehicles, Market market) {}

  /**
   * Whether costs depend on {@link Market#expectedPrice(Request)}, so that those found before the
   * offers must be found again after them.
   */
  default boolean readsPrices(Market market) {
    return false;
  }

  /**
   * A promise that no plan of this step costs less than this times its {@link Plan#pickupKm}, which
   * lets the search for vehicles end early. The default, NaN, promises nothing.
   */
  default double leastCostPerPickupKm(Market market) {
    return Double.NaN;
  }

  /** The paper's: {@code pickup-cost-per-km} for the distance driven until each new pickup. */
  static Matching pickup() {
    return new DistanceCost(RuleWords.Cost.PICKUP);
  }

  /** {@code pickup-cost-per-km} for the driving that the trip adds to the route. */
  static Matching route() {
    return new DistanceCost(RuleWords.Cost.ROUTE);
  }

  /** The charges of {@link Policy#lookahead()}: the time, the seats and where the route ends. */
  static Matching lookahead() {
    return new LookaheadAgent(Charges.LOOKAHEAD, null);
  }
}
