package org.farepool.simulation.internal.learning;

import org.farepool.choice.AcceptanceCurve;
import org.farepool.choice.DiscountRange;
import java.util.List;
import org.farepool.simulation.Market;
import org.farepool.simulation.internal.lookahead.Outlook;
import org.farepool.city.Request;
import org.farepool.simulation.Rule;
import org.farepool.simulation.Rules;
import org.farepool.simulation.Vehicle;
/**
 * Offers each rider the discount that is best against what their yes is expected to cost: the cheaper
 * of being served now and later, and the harm of one more rider where others already compete.
 */
final class Pricer {
  /** How far rivals and vehicles count, as a share of how far a vehicle may come. */
  private static final double REACH = 0.7;

  /** A busy vehicle counts less by e for each such time until it is free. */
  private static final double FREE_SOON_SECONDS = 400;

  /** A new request is a rival by about the chance that it accepts. */
  private static final double NEW_RIVAL = 0.2;

  private final Weights weights;
  private final Outlook outlook;
  private final Corridors corridors = new Corridors();

  Pricer(Weights weights, Outlook outlook) {
    this.weights = weights;
    this.outlook = outlook;
  }

  double[] discounts(Market market) {
    Rules rules = market.rules();
    double promisedM = rules.number(Rule.PICKUP_PROMISE_SECONDS) * market.speedMps();
    double reachM = REACH * Math.min(promisedM, rules.number(Rule.MATCHING_RADIUS_M));
    var vehicles = new Vicinity(market.roads(), reachM);
    for (Vehicle vehicle : market.fleet()) {
      double busySeconds = vehicle.endSeconds() - market.timeSeconds();
      vehicles.add(vehicle.endNode(), StrictMath.exp(-busySeconds / FREE_SOON_SECONDS));
    }
    var rivals = new Vicinity(market.roads(), reachM);
    List<Request> waiting = market.waitingRequests();
    waiting.forEach(request -> rivals.add(request.origin(), 1));
    market.newRequests().forEach(request -> rivals.add(request.origin(), NEW_RIVAL));

    corridors.observe(market);
    double busy = Math.min(1, outlook.load());
    double sharing = 1 - 1.0 / market.capacity();
    double queue = (double) waiting.size() / market.vehicles();
    double idle = (double) market.idleVehicles() / market.vehicles();
    double fleetCost =
        queue * (km(Weight.PRICE_QUEUE) + risk(Weight.PRICE_QUEUE_RISK, market)) - idle * km(Weight.PRICE_IDLE);
    AcceptanceCurve curve = rules.acceptance();
    DiscountRange range = rules.discountRange();
    double[] discounts = new double[market.newRequests().size()];
    for (int i = 0; i < discounts.length; i++) {
      Request request = market.newRequests().get(i);
      double remote = 1 / (1 + vehicles.around(request.origin()));
      double crowd = remote * (rivals.around(request.origin()) - NEW_RIVAL);
      double now = market.cheapestCost(request) - outlook.hasteCost(market) + km(Weight.PRICE_NOW);
      double later =
          laterCost(request, remote, market)
              + queue * risk(Weight.PRICE_LATER_QUEUE_RISK, market)
              + crowd * risk(Weight.PRICE_CROWD_RISK, market);
      double savingKm = busy == 0 ? 0 : sharing * corridors.meanSavingKm(request, market.roads());
      double cost =
          weights.get(Weight.PRICE_OPTION) * Math.min(now, later)
              - savingKm * km(Weight.PRICE_CORRIDOR)
              + fleetCost;
      double fare = market.fare(request);
      double share = cost / fare + busy * weights.get(Weight.PRICE_LEVEL);
      discounts[i] = fare == 0 ? range.low() : curve.bestDiscount(range, share);
    }
    return discounts;
  }

  private double laterCost(Request request, double remote, Market market) {
    double laterKm =
        weights.get(Weight.PRICE_LATER_ROUTE) * outlook.load() * market.directM(request) / 1000
            + weights.get(Weight.PRICE_LATER_PLACE) * outlook.displacement(request.origin(), request.destination());
    return outlook.farePerKm() * laterKm
        + risk(Weight.PRICE_LATER_RISK, market)
        + remote * risk(Weight.PRICE_REMOTE_RISK, market);
  }

  /** The money of a weight in km of fare, which fades as the fleet becomes ample. */
  private double km(Weight weight) {
    return weights.get(weight) * Math.min(1, outlook.load()) * outlook.farePerKm();
  }

  /** The money of a weight in abandonment costs. */
  private double risk(Weight weight, Market market) {
    return weights.get(weight) * market.rules().number(Rule.ABANDONMENT_COST);
  }
}
