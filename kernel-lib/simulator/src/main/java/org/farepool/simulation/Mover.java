package org.farepool.simulation;

import java.util.ArrayList;
import java.util.List;
import org.farepool.city.Request;
import org.farepool.simulation.internal.learning.Weight;
import org.farepool.simulation.internal.learning.Weights;

/** Sends each idle vehicle to the best of a few places where riders wait or have lately asked. */
final class Mover {
  private static final int RECENT_TRIED = 12;
  private static final int WAITING_TRIED = 6;

  private final Weights weights;
  private final Outlook outlook;

  Mover(Weights weights, Outlook outlook) {
    this.weights = weights;
    this.outlook = outlook;
  }

  int[] targets(List<Vehicle> idle, Market market) {
    int[] targets = new int[idle.size()];
    if (idle.isEmpty()) {
      return targets;
    }
    List<Request> recent = market.recentRequests(market.rules().number(Rule.RECENT_SECONDS));
    List<Request> waiting = new ArrayList<>(market.waitingRequests());
    for (int i = 0; i < targets.length; i++) {
      Vehicle vehicle = idle.get(i);
      Request best = null;
      double bestGain = weights.get(Weight.REPOSITIONING_STAY);
      for (int draw = 0; draw < RECENT_TRIED + WAITING_TRIED; draw++) {
        boolean isWaiting = draw >= RECENT_TRIED;
        List<Request> from = isWaiting ? waiting : recent;
        if (!from.isEmpty()) {
          Request request = from.get((int) (market.random(vehicle.number(), draw) * from.size()));
          double minutes = market.travelSeconds(vehicle.node(), request.origin()) / 60;
          double gain =
              outlook.advantage(request.origin(), vehicle.node())
                  - weights.get(Weight.REPOSITIONING_DISTANCE) * minutes
                  + (isWaiting ? weights.get(Weight.REPOSITIONING_WAITING) : 0);
          if (gain > bestGain) {
            best = request;
            bestGain = gain;
          }
        }
      }
      waiting.remove(best);
      // Sent to where it is, a vehicle rests anew before it is asked again.
      targets[i] = best == null ? vehicle.node() : best.origin();
    }
    return targets;
  }
}
