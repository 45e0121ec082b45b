package org.farepool.simulation;

import java.util.List;
import org.farepool.city.Roads;
import org.farepool.internal.Draws;

/** Sends vehicles that have rested long enough somewhere else, by {@link Rule#REPOSITIONING}. */
final class Repositioning {
  private final Roads roads;
  private final Rules rules;
  private final long seed;
  private final long restMm;
  private int firstRecent;

  Repositioning(Roads roads, Rules rules, Clock clock, long seed) {
    this.roads = roads;
    this.rules = rules;
    this.seed = seed;
    restMm = clock.spanMm(rules.number(Rule.REST_SECONDS));
  }

  boolean isOn() {
    return !rules.is(Rule.REPOSITIONING, "stay");
  }

  /**
   * Moves the fleet at one step.
   *
   * @param seen every request so far, accepted or not, so that targets do not depend on the policy
   */
  void move(List<Vehicle> fleet, List<Rider> seen, double nowSeconds, long nowMm) {
    double sinceSeconds = nowSeconds - rules.number(Rule.RECENT_SECONDS);
    while (firstRecent < seen.size()
        && seen.get(firstRecent).request.timeSeconds() < sinceSeconds) {
      firstRecent++;
    }
    int recent = seen.size() - firstRecent;
    for (Vehicle vehicle : fleet) {
      if (vehicle.isResting() && nowMm - vehicle.restingSinceMm >= restMm) {
        long draws = Draws.mix(Draws.mix(seed, vehicle.number), nowMm);
        if (rules.is(Rule.REPOSITIONING, "cruise")) {
          vehicle.reposition(placeNear(vehicle.node, draws));
        } else if (recent > 0) {
          vehicle.reposition(seen.get(firstRecent + Draws.index(draws, 0, recent)).origin);
        }
      }
    }
  }

  /** The node nearest to a point drawn evenly from a disc. */
  private int placeNear(int node, long draws) {
    double radiusM = rules.number(Rule.CRUISE_RADIUS_M) * Math.sqrt(Draws.uniform(draws, 0));
    double angle = 2 * Math.PI * Draws.uniform(draws, 1);
    double x = roads.x(node);
    double y = roads.y(node);
    double metresPerX = roads.eastOfCentreM(x + 1) - roads.eastOfCentreM(x);
    double metresPerY = roads.northOfCentreM(y + 1) - roads.northOfCentreM(y);
    return roads.nearestNode(
        x + radiusM * StrictMath.cos(angle) / metresPerX,
        y + radiusM * StrictMath.sin(angle) / metresPerY);
  }
}
