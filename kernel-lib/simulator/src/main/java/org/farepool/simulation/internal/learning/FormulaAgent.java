package org.farepool.simulation.internal.learning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.farepool.city.Request;
import org.farepool.simulation.Market;
import org.farepool.simulation.Menu;
import org.farepool.simulation.Plan;
import org.farepool.simulation.Rule;
import org.farepool.simulation.Vehicle;
import org.farepool.simulation.internal.policies.LookaheadAgent;

/** The formula that a policy file of format 1 holds the weights of, in one run. */
public final class FormulaAgent implements Agent {
  private static final int RECENT_TRIED = 12;
  private static final int WAITING_TRIED = 6;

  private final Weights weights;
  private final LookaheadAgent outlook;
  private final FormulaPricer pricer;

  public FormulaAgent(Weights weights) {
    this.weights = weights;
    outlook = new LookaheadAgent(weights.charges(), null);
    pricer = new FormulaPricer(weights, outlook);
  }

  @Override
  public List<Menu> menus(Market market) {
    outlook.observe(market);
    return Arrays.stream(pricer.discounts(market)).mapToObj(market::menu).toList();
  }

  @Override
  public void observe(Market market) {
    outlook.observe(market);
  }

  @Override
  public double cost(Plan plan, Market market) {
    return outlook.cost(plan, market);
  }

  @Override
  public double leastCostPerPickupKm(Market market) {
    return outlook.leastCostPerPickupKm(market);
  }

  /** Sends each idle vehicle to the best of a few places where riders wait or have lately asked. */
  @Override
  public int[] targets(List<Vehicle> idle, Market market) {
    outlook.observe(market);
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
