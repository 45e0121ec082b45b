package org.farepool.simulation.internal.learning;

import java.util.List;
import org.farepool.city.Request;
import org.farepool.simulation.Market;
import org.farepool.simulation.Rule;
import org.farepool.simulation.internal.places.Corridors;
import org.farepool.simulation.internal.policies.LookaheadAgent;

/**
 * Offers each rider the discount that is best against what their yes is expected to cost: the
 * cheaper of being served now and later, less what others will save by joining them, and the strain
 * on the fleet.
 */
final class FormulaPricer {
  /** Even where it is free, a rider who waits in vain is taken to cost this many km of fare. */
  private static final double LEAST_STAKE_KM = 0.6;

  private final Weights weights;
  private final LookaheadAgent outlook;
  private final Corridors corridors = new Corridors();

  FormulaPricer(Weights weights, LookaheadAgent outlook) {
    this.weights = weights;
    this.outlook = outlook;
  }

  double[] discounts(Market market) {
    if (market.newRequests().isEmpty()) {
      return new double[0];
    }
    if (corridors.isStaleAt(market.timeSeconds())) {
      List<Request> recent = market.recentRequests(Corridors.MEMORY_SECONDS);
      corridors.sample(
          recent.subList(0, Math.max(0, recent.size() - market.newRequests().size())),
          market.roads(),
          market.timeSeconds());
    }
    var pressure = new Competition(market);
    double strain =
        pressure.queue * (km(Weight.PRICE_QUEUE) + risk(Weight.PRICE_QUEUE_RISK, market))
            - pressure.idle * km(Weight.PRICE_IDLE);
    double level = Math.min(1, outlook.load()) * weights.get(Weight.PRICE_LEVEL);
    double[] discounts = new double[market.newRequests().size()];
    for (int i = 0; i < discounts.length; i++) {
      Request request = market.newRequests().get(i);
      double now = market.cheapestCost(request) - outlook.hasteCost(market) + km(Weight.PRICE_NOW);
      double served = Math.min(now, laterCost(request, pressure, market));
      double cost = weights.get(Weight.PRICE_OPTION) * served - sharing(request, market) + strain;
      discounts[i] = market.bestDiscount(request, cost + level * market.fare(request));
    }
    return discounts;
  }

  /** The ride and where it ends, and the risk that no vehicle is found in time. */
  private double laterCost(Request request, Competition pressure, Market market) {
    double rideKm = outlook.load() * market.directM(request) / 1000;
    double placeKm = outlook.displacement(request.origin(), request.destination());
    double remoteness = pressure.remoteness(request);
    return outlook.farePerKm() * weights.get(Weight.PRICE_LATER_ROUTE) * rideKm
        + outlook.farePerKm() * weights.get(Weight.PRICE_LATER_PLACE) * placeKm
        + risk(Weight.PRICE_LATER_RISK, market)
        + risk(Weight.PRICE_REMOTE_RISK, market) * remoteness
        + risk(Weight.PRICE_CROWD_RISK, market) * remoteness * pressure.rivals(request)
        + LookaheadAgent.laterDrivingCost(request, market);
  }

  private double sharing(Request request, Market market) {
    double perKm =
        weights.get(Weight.PRICE_CORRIDOR)
            * Math.min(1, outlook.load())
            * outlook.farePerKm()
            * (1 - 1.0 / market.capacity());
    return perKm == 0 ? 0 : perKm * corridors.meanSavingKm(request, market.roads());
  }

  /** The money of a weight in km of fare, which fades as the fleet becomes ample. */
  private double km(Weight weight) {
    return weights.get(weight) * outlook.busyKm() * outlook.farePerKm();
  }

  /** The money of a weight in abandonment costs, of which a busy fleet always bears a little. */
  private double risk(Weight weight, Market market) {
    double least = LEAST_STAKE_KM * outlook.busyKm() * outlook.farePerKm();
    return weights.get(weight) * Math.max(least, market.rules().number(Rule.ABANDONMENT_COST));
  }
}
