package org.farepool.simulation.internal.learning;

import org.farepool.city.Request;
import org.farepool.simulation.Market;
import org.farepool.simulation.Vehicle;
import org.farepool.simulation.internal.places.Vicinity;

/** How hard riders compete for vehicles at one step, in the whole city and near a node. */
final class Competition {
  /** How far rivals and vehicles count, as a share of how far a vehicle may come. */
  private static final double REACH = 0.7;

  /** A busy vehicle counts less by e for each such time until it is free. */
  private static final double FREE_SOON_SECONDS = 400;

  /** A new request is a rival by about the chance that it accepts. */
  private static final double NEW_RIVAL = 0.2;

  /** The waiting riders per vehicle, where those near the end of their patience count most. */
  final double queue;

  /** The idle share of the fleet. */
  final double idle;

  private final Vicinity vehicles;
  private final Vicinity rivals;

  Competition(Market market) {
    double reachM = REACH * market.reachM();
    vehicles = new Vicinity(market.roads(), reachM);
    for (Vehicle vehicle : market.fleet()) {
      double busySeconds = vehicle.endSeconds() - market.timeSeconds();
      vehicles.add(vehicle.endNode(), StrictMath.exp(-busySeconds / FREE_SOON_SECONDS));
    }
    // Either count is 1 for a rider on average, over the whole of their patience.
    rivals = new Vicinity(market.roads(), reachM);
    double patienceSeconds = Math.max(1, market.staySeconds());
    double overdue = 0;
    for (Request request : market.waitingRequests()) {
      double spent = (market.timeSeconds() - request.timeSeconds()) / patienceSeconds;
      rivals.add(request.origin(), 2 * spent);
      overdue += 3 * spent * spent;
    }
    market.newRequests().forEach(request -> rivals.add(request.origin(), NEW_RIVAL));
    queue = overdue / market.vehicles();
    idle = (double) market.idleVehicles() / market.vehicles();
  }

  /** 1 where no vehicle is about to be free, falling to 0 with their number. */
  double remoteness(Request request) {
    return 1 / (1 + vehicles.around(request.origin()));
  }

  /** The other riders near a new request. */
  double rivals(Request request) {
    return rivals.around(request.origin()) - NEW_RIVAL;
  }
}
