package org.farepool.simulation.internal.matching;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.farepool.choice.ResponseTable;
import org.farepool.simulation.internal.fleet.Fleet;
import org.farepool.simulation.internal.fleet.MovingVehicle;
import org.farepool.simulation.internal.fleet.Rider;
import org.farepool.step.Assignment;
import org.farepool.step.Step;

/** Turns the fleet and its riders into pricing steps, and their best assignments into routes. */
public final class Dispatcher {
  /** The moment of the pickup of a rider whom no vehicle can serve. */
  public static final long NEVER = Long.MAX_VALUE;

  /** The caps that may have changed the present step. */
  public final Set<Cap> reached = EnumSet.noneOf(Cap.class);

  private final Fleet fleet;
  private final TripCost cost;
  private final Planner planner;
  private final VehicleFinder finder;
  private final Shortlists shortlists;
  private final Pooling pooling;
  private final Step emptyStep;
  private final double abandonmentCost;

  /**
   * The empty step carries what every step has: the curve, the range, the solo share and the
   * effort.
   */
  public Dispatcher(
      Fleet fleet, Scope scope, TripCost cost, Step emptyStep, double abandonmentCost) {
    this.fleet = fleet;
    this.cost = cost;
    this.emptyStep = emptyStep;
    this.abandonmentCost = abandonmentCost;
    planner = new Planner(fleet, scope, reached);
    var appraiser = new Appraiser(fleet, planner, cost);
    finder = new VehicleFinder(fleet, scope, appraiser);
    shortlists = new Shortlists(scope, fleet.vehicles.size(), finder, appraiser);
    pooling = new Pooling(scope, appraiser);
  }

  /** Begins a step, with the fleet already at its moment. */
  public void begin() {
    reached.clear();
    finder.begin();
  }

  /** Forgets the costs found so far. */
  public void forgetCosts() {
    finder.forget();
  }

  /** How often vehicles were sought for a rider. */
  public long searches() {
    return finder.searches();
  }

  /** The least that serving a rider alone costs now; infinite if no vehicle can. */
  public double cheapestCost(Rider rider) {
    return finder.cheapestCost(rider);
  }

  /** When the first of a rider's vehicles could come, or {@link #NEVER}. */
  public long soonestPickup(Rider rider) {
    long soonest = NEVER;
    for (Candidate option : finder.of(rider).found()) {
      soonest = option.isAllowed() ? Math.min(soonest, fleet.now() + option.waitTicks()) : soonest;
    }
    return soonest;
  }

  /**
   * The step before the offers. New riders have no discount yet, so they rank at full fare.
   *
   * @param responses one for each new rider, or none if they follow the curve
   */
  public Step pricingStep(List<Rider> fresh, List<Rider> waiting, List<ResponseTable> responses) {
    Step.Builder step = emptyStep.toBuilder();
    fresh.forEach(rider -> step.newRequest(rider.request.id(), rider.fare));
    boolean hasSolo = emptyStep.soloShare() > 0;
    for (int i = 0; i < responses.size(); i++) {
      step.response(fresh.get(i).request.id(), responses.get(i));
      hasSolo |= responses.get(i).mayRideSolo();
    }
    for (Rider rider : waiting) {
      if (hasSolo && rider.isSolo) {
        step.waitingSoloRequest(rider.request.id(), rider.price());
      } else {
        step.waitingRequest(rider.request.id(), rider.price());
      }
    }
    List<Rider> riders = new ArrayList<>(waiting);
    riders.addAll(fresh);
    if (hasSolo) {
      fresh.forEach(rider -> riders.add(rider.solo()));
    }
    var options = new Options(shortlists.of(riders), pooling, 0);
    options.blame(Set.of(), reached);
    return withOptions(step, options.trips, hasSolo);
  }

  /**
   * Gives vehicles to riders who have accepted, by the assignment of the highest utility. Serving a
   * rider earns their price and saves the cost of abandoning them.
   *
   * @return the riders who were given one
   */
  public List<Rider> assign(List<Rider> queue) {
    if (queue.isEmpty()) {
      return List.of();
    }
    List<Shortlists.Shortlist> lists = shortlists.of(queue);
    var options = new Options(lists, pooling, abandonmentCost);
    List<Candidate> trips = options.trips;
    trips.removeIf(trip -> trip.utility(abandonmentCost) < 0);
    for (Candidate trip : trips) {
      if (trip.utility(abandonmentCost) > 0) {
        trip.riders().forEach(rider -> rider.hadPayingTrip = true);
      }
    }
    List<Rider> assigned = new ArrayList<>();
    Set<MovingVehicle> taken = new HashSet<>();
    for (int option : trips.isEmpty() ? new int[0] : best(queue, trips)) {
      Candidate trip = trips.get(option);
      if (!planner.plan(trip.vehicle(), trip.riders())) {
        throw new IllegalStateException("A trip that was feasible in this step no longer is.");
      }
      cost.taken(trip.vehicle(), planner.route);
      trip.vehicle().assign(trip.riders(), planner.route, fleet.now());
      taken.add(trip.vehicle());
      assigned.addAll(trip.riders());
    }
    options.blame(taken, reached);
    for (Shortlists.Shortlist list : lists) {
      if (!list.rider().isAssigned()) {
        cost.passedOver(list.rider(), vehiclesFound(list));
      }
    }
    return assigned;
  }

  /** Those of the search, and those beyond it that the shortlist took to spread a crowd. */
  private int vehiclesFound(Shortlists.Shortlist list) {
    List<Candidate> found = finder.of(list.rider()).found();
    int count = found.size();
    for (Candidate kept : list.kept()) {
      count += found.stream().anyMatch(option -> option.vehicle() == kept.vehicle()) ? 0 : 1;
    }
    return count;
  }

  private int[] best(List<Rider> queue, List<Candidate> trips) {
    Step.Builder step = emptyStep.toBuilder();
    queue.forEach(
        rider -> step.waitingRequest(rider.request.id(), rider.price() + abandonmentCost));
    Assignment best = withOptions(step, trips, false).bestAssignment(new double[0], new boolean[0]);
    if (best.capped()) {
      reached.add(Cap.ASSIGNMENTS);
    }
    return best.optionIndexes();
  }

  /** Once riders have chosen, each has options of one product only, and these need no mark. */
  private static Step withOptions(Step.Builder step, List<Candidate> trips, boolean marksSolo) {
    for (Candidate trip : trips) {
      String[] ids = new String[trip.riders().size()];
      for (int i = 0; i < ids.length; i++) {
        ids[i] = trip.riders().get(i).request.id();
      }
      if (marksSolo && trip.isSolo()) {
        step.soloOption(trip.vehicle().id, ids[0], trip.cost());
      } else {
        step.option(trip.vehicle().id, List.of(ids), trip.cost());
      }
    }
    return step.build();
  }
}
