package org.farepool.simulation.internal.repositioning;

import java.util.List;
import org.farepool.city.Request;
import org.farepool.city.Roads;
import org.farepool.simulation.Market;
import org.farepool.simulation.Repositioning;
import org.farepool.simulation.Rule;
import org.farepool.simulation.Vehicle;

/** Targets that each vehicle draws for itself. */
public final class RandomTargets {
  /** Moves nobody. The step loop knows it, and skips the steps in which nothing else happens. */
  public static final Repositioning NOWHERE =
      Repositioning.perVehicle((vehicle, market) -> Repositioning.STAY);

  private RandomTargets() {}

  /** The node nearest to a point drawn evenly from a disc. */
  public static int placeNearby(Vehicle vehicle, Market market) {
    Roads roads = market.roads();
    double radiusM =
        market.rules().number(Rule.CRUISE_RADIUS_M) * Math.sqrt(market.random(vehicle.number(), 0));
    double angle = 2 * Math.PI * market.random(vehicle.number(), 1);
    double x = roads.x(vehicle.node());
    double y = roads.y(vehicle.node());
    double metresPerX = roads.eastOfCentreM(x + 1) - roads.eastOfCentreM(x);
    double metresPerY = roads.northOfCentreM(y + 1) - roads.northOfCentreM(y);
    return roads.nearestNode(
        x + radiusM * StrictMath.cos(angle) / metresPerX,
        y + radiusM * StrictMath.sin(angle) / metresPerY);
  }

  /** The origin of a recent request, accepted or not, so that targets do not depend on prices. */
  public static int recentOrigin(Vehicle vehicle, Market market) {
    List<Request> recent = market.recentRequests(market.rules().number(Rule.RECENT_SECONDS));
    return recent.isEmpty()
        ? Repositioning.STAY
        : recent.get((int) (market.random(vehicle.number(), 0) * recent.size())).origin();
  }
}
