package org.farepool.simulation.internal.repositioning;

import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.farepool.city.Request;
import org.farepool.simulation.Market;
import org.farepool.simulation.Repositioning;
import org.farepool.simulation.Rule;
import org.farepool.simulation.Rules;
import org.farepool.simulation.Vehicle;
import org.farepool.simulation.internal.places.Zones;
import org.jspecify.annotations.Nullable;

/**
 * Lets another repositioning make only the moves that are expected to pay, once driving costs.
 *
 * <p>A vehicle earns something at a place if more riders book nearby than the other free vehicles
 * there can take. The bookings of the next minutes are taken to be Poisson, at their recent rate. A
 * move pays if it raises that chance, times what a ride is worth, by more than the drive costs.
 */
public final class PayingMoves implements Repositioning {
  private static final double AHEAD_SECONDS = 600;
  private static final double REFRESH_SECONDS = 60;

  /**
   * If fewer of the recent bookings than this had to wait for a vehicle, a ride counts for less.
   */
  private static final double STRAINED_SHARE = 0.2;

  private static final int MAX_ZONES_ACROSS = 100;

  private final Repositioning eager;
  private final Set<Request> waited = new HashSet<>();
  private @Nullable Zones zones;
  private double[] bookings = {};
  private double[] vehicles = {};
  private double rideWorth;
  private double refreshedSeconds = Double.NEGATIVE_INFINITY;

  public PayingMoves(Repositioning eager) {
    this.eager = eager;
  }

  @Override
  public int[] targets(List<Vehicle> idle, Market market) {
    double costPerKm = market.rules().number(Rule.COST_PER_KM);
    if (costPerKm == 0) {
      return eager.targets(idle, market);
    }
    waited.addAll(market.waitingRequests());
    Zones grid = survey(market);
    if (rideWorth == 0) {
      return Repositioning.stay().targets(idle, market);
    }
    int[] targets = eager.targets(idle, market);
    for (int i = 0; i < targets.length; i++) {
      if (targets[i] != STAY) {
        int from = idle.get(i).node();
        grid.spread(vehicles, from, -1);
        double gain = rideWorth * (chanceOfNeed(grid.of(targets[i])) - chanceOfNeed(grid.of(from)));
        boolean pays =
            gain > 0 && gain > costPerKm * market.roads().distanceM(from, targets[i]) / 1000;
        grid.spread(vehicles, pays ? targets[i] : from, 1);
        targets[i] = pays ? targets[i] : STAY;
      }
    }
    return targets;
  }

  /**
   * The chance that a zone's bookings exceed its vehicles, by the logistic form of the normal
   * approximation.
   */
  private double chanceOfNeed(int zone) {
    double excess = bookings[zone] - vehicles[zone] - 0.5;
    return 1 / (1 + StrictMath.exp(-1.7 * excess / Math.sqrt(bookings[zone] + 1e-9)));
  }

  private Zones survey(Market market) {
    Rules rules = market.rules();
    if (zones == null) {
      zones = new Zones(market.roads(), market.reachM() / Zones.RADIUS_ZONES, MAX_ZONES_ACROSS);
    }
    if (market.timeSeconds() - refreshedSeconds < REFRESH_SECONDS) {
      return zones;
    }
    refreshedSeconds = market.timeSeconds();
    bookings = zones.newField();
    vehicles = zones.newField();
    double recentSeconds = Math.max(AHEAD_SECONDS, rules.number(Rule.RECENT_SECONDS));
    var margins = new DoubleSummaryStatistics();
    for (Request request : market.recentRequests(recentSeconds)) {
      if (market.booking(request).isPresent()) {
        zones.spread(bookings, request.origin(), AHEAD_SECONDS / recentSeconds);
        margins.accept(
            market.expectedPrice(request)
                - rules.number(Rule.COST_PER_KM) * market.directM(request) / 1000);
      }
    }
    // Where nobody has had to wait, the fleet is large enough wherever it stands.
    waited.removeIf(request -> request.timeSeconds() < market.timeSeconds() - recentSeconds);
    double strain =
        Math.min(1, (double) waited.size() / (STRAINED_SHARE * (double) margins.getCount() + 1e-9));
    rideWorth = strain * Math.max(0, margins.getAverage() + rules.number(Rule.ABANDONMENT_COST));
    for (Request request : market.waitingRequests()) {
      zones.spread(bookings, request.origin(), 1);
    }
    for (Vehicle vehicle : market.fleet()) {
      if (vehicle.endSeconds() <= market.timeSeconds() + AHEAD_SECONDS) {
        zones.spread(vehicles, vehicle.target().orElse(vehicle.endNode()), 1);
      }
    }
    return zones;
  }
}
