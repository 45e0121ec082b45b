package org.farepool.simulation;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToIntBiFunction;
import org.farepool.simulation.internal.repositioning.PayingMoves;
import org.farepool.simulation.internal.repositioning.RandomTargets;
import org.farepool.simulation.internal.repositioning.Rebalancing;

/**
 * Says where idle vehicles go. A lambda will do:
 *
 * <pre>{@code
 * Policy homing = Policy.fixed(0.4).withRepositioning(() -> Repositioning.perVehicle((vehicle, market) -> depot));
 * }</pre>
 *
 * <p>One is made for each run, so it may keep state. It is asked at the end of every step, after
 * the matching. A vehicle on its way can be given riders at any step. Once {@code cost-per-km} is
 * above 0, the built-in ones make only the moves that they expect to pay.
 */
@FunctionalInterface
public interface Repositioning {
  /** In place of a node: the vehicle stands, and is asked about again at the next step. */
  int STAY = -1;

  /**
   * A node, or {@link #STAY}, for each vehicle in order.
   *
   * @param idle those that have stood for {@code rest-seconds}; there may be none
   */
  int[] targets(List<Vehicle> idle, Market market);

  /** A target worked out for each vehicle by itself. */
  static Repositioning perVehicle(ToIntBiFunction<Vehicle, Market> target) {
    return (idle, market) -> {
      int[] targets = new int[idle.size()];
      Arrays.setAll(targets, i -> target.applyAsInt(idle.get(i), market));
      return targets;
    };
  }

  /** Every vehicle stands where it delivered its last rider. */
  static Repositioning stay() {
    return RandomTargets.NOWHERE;
  }

  /** To a random place within {@code cruise-radius-m}. */
  static Repositioning cruise() {
    return new PayingMoves(perVehicle(RandomTargets::placeNearby));
  }

  /** To the origin of a random request of the last {@code recent-seconds}, accepted or not. */
  static Repositioning demand() {
    return new PayingMoves(perVehicle(RandomTargets::recentOrigin));
  }

  /** To where waiting riders and recent requests outnumber the vehicles, by a min-cost flow. */
  static Repositioning flow() {
    return new PayingMoves(new Rebalancing());
  }
}
