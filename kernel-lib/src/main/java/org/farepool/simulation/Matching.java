package org.farepool.simulation;

import java.util.ArrayList;
import java.util.List;
import org.farepool.InputException;
import org.farepool.city.internal.Router;
import org.farepool.step.Assignment;
import org.farepool.step.Step;
import org.jspecify.annotations.Nullable;

/** Turns the fleet and its riders into pricing steps, and their best assignments into routes. */
final class Matching {
  final Setup setup;
  final Tally tally = new Tally();

  private final List<Vehicle> fleet;
  private final Clock clock;
  private final Planner planner;
  private final TripFinder finder;
  private final @Nullable Outlook outlook;
  private final Step emptyStep;
  private long nowMm;

  Matching(
      Setup setup, List<Vehicle> fleet, Router router, Clock clock, @Nullable Outlook outlook) {
    this.setup = setup;
    this.fleet = fleet;
    this.clock = clock;
    this.outlook = outlook;
    Rules rules = setup.rules();
    int capacity = setup.capacity();
    planner = new Planner(capacity, rules, router, clock, tally);
    TripCost cost =
        outlook != null ? outlook : new PickupCost(rules.number(Rule.PICKUP_COST_PER_KM));
    finder = new TripFinder(fleet, router, planner, cost, capacity, rules, tally);
    emptyStep =
        Step.builder()
            .discountRange(rules.discountRange())
            .acceptance(rules.acceptance())
            .effort(rules.effort())
            .build();
  }

  /** Begins a step, with the fleet already at its moment. */
  void begin(double seconds, List<Rider> fresh) {
    nowMm = clock.momentMm(seconds);
    if (outlook != null) {
      outlook.observe(fresh, fleet, seconds);
    }
  }

  int idleVehicles() {
    int idle = 0;
    for (Vehicle vehicle : fleet) {
      idle += vehicle.riders.isEmpty() ? 1 : 0;
    }
    return idle;
  }

  /** The step before the offers. New riders have no discount yet, so they rank at full fare. */
  Step pricingStep(List<Rider> fresh, List<Rider> waiting) {
    Step.Builder step = emptyStep.toBuilder();
    fresh.forEach(rider -> step.newRequest(rider.request.id(), rider.fare));
    waiting.forEach(rider -> step.waitingRequest(rider.request.id(), rider.price()));
    List<Rider> riders = new ArrayList<>(waiting);
    riders.addAll(fresh);
    return withOptions(step, finder.among(riders, nowMm));
  }

  /** What the lookahead expects a new rider to cost. */
  double expectedCost(Rider rider) {
    if (outlook == null) {
      throw new InputException(
          "The lookahead's prices need its matching. Call withLookaheadMatching() on your policy.");
    }
    double cost = outlook.laterCost(rider);
    for (Trip trip : finder.among(List.of(rider), nowMm)) {
      cost = Math.min(cost, trip.cost());
    }
    return cost;
  }

  /** Gives vehicles to riders who have accepted, by the assignment of the highest utility. */
  void assign(List<Rider> queue) {
    List<Trip> trips = finder.among(queue, nowMm);
    trips.removeIf(trip -> trip.utility() < 0);
    if (trips.isEmpty()) {
      return;
    }
    Step.Builder step = emptyStep.toBuilder();
    queue.forEach(rider -> step.waitingRequest(rider.request.id(), rider.price()));
    Assignment best = withOptions(step, trips).bestAssignment(new double[0], new boolean[0]);
    tally.assignmentsCapped += best.capped() ? 1 : 0;
    for (int option : best.optionIndexes()) {
      Trip trip = trips.get(option);
      if (!planner.plan(trip.vehicle(), trip.riders(), nowMm)) {
        throw new IllegalStateException("A trip that was feasible in this step no longer is.");
      }
      trip.vehicle().assign(trip.riders(), planner.route, nowMm);
    }
  }

  private static Step withOptions(Step.Builder step, List<Trip> trips) {
    for (Trip trip : trips) {
      String[] ids = new String[trip.riders().size()];
      for (int i = 0; i < ids.length; i++) {
        ids[i] = trip.riders().get(i).request.id();
      }
      step.option(trip.vehicle().id, List.of(ids), trip.cost());
    }
    return step.build();
  }
}
