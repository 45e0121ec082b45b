package org.farepool.simulation;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.farepool.InputException;
import org.farepool.Progress;
import org.farepool.city.City;
import org.farepool.internal.Build;
import org.farepool.internal.Interrupts;
import org.farepool.simulation.internal.fleet.Clock;
import org.farepool.simulation.internal.fleet.Demand;
import org.farepool.simulation.internal.fleet.Fleet;
import org.farepool.simulation.internal.fleet.MovingVehicle;
import org.farepool.simulation.internal.fleet.Rider;
import org.farepool.simulation.internal.matching.Dispatcher;
import org.farepool.simulation.internal.matching.Tally;
import org.farepool.simulation.internal.record.Origin;
import org.farepool.simulation.internal.record.RuleWords;
import org.farepool.simulation.internal.record.RunRecord;
import org.farepool.simulation.internal.record.Setup;
import org.jspecify.annotations.Nullable;

/**
 * A run under way, to be stepped by hand. {@link Simulation#run()} is this loop.
 *
 * <pre>{@code
 * Episode episode = simulation.start();
 * while (episode.hasNext()) {
 *   Market market = episode.market();
 *   StepResult earned = episode.step(myDiscounts(market));
 * }
 * Run run = episode.finish();
 * }</pre>
 *
 * <p>A step moves the fleet, makes the offers, matches those who accepted, and repositions. While
 * nobody waits and vehicles stay where they are, steps with no new request are skipped. For one
 * thread.
 */
public final class Episode {
  private final City city;
  private final Setup setup;
  private final ComposedPolicy policy;
  private final Riders riders;
  private final Progress progress;
  private final World world;
  private final Fleet fleet;
  private final ActiveParts parts;
  private final RiderChoice choice;
  private final Demand demand;
  private final boolean emptiesQueue;
  private final Losses losses = new Losses();

  private long nextStep;
  private @Nullable Market market;
  private List<Rider> departed = List.of();
  private long stepNanos;
  private long chargedMm;
  private boolean isByHand;
  private boolean isMidStep;
  private @Nullable Run run;

  Episode(
      City city, Setup setup, Policy policy, RiderChoice choice, Belief belief, Progress progress) {
    this.city = city;
    this.setup = setup;
    this.policy = ComposedPolicy.of(policy);
    this.progress = progress;
    this.choice = choice;
    demand = new Demand(city.requests(), setup.number(Rule.STEP_SECONDS));
    nextStep = demand.hasMore() ? demand.stepOfNextRequest() : 0;
    fleet = setup.newFleet(city, setup.number(Rule.STEP_SECONDS) * (double) nextStep, progress);
    parts = new ActiveParts(fleet, setup.rules, this.policy.parts());
    var dispatcher =
        new Dispatcher(
            fleet, setup.scope(), parts, setup.emptyStep(), setup.number(Rule.ABANDONMENT_COST));
    boolean sellsSolo = choice instanceof MenuChoice || setup.number(Rule.SOLO_SHARE) > 0;
    world =
        new World(
            setup,
            fleet,
            demand,
            dispatcher,
            parts,
            new Tally(),
            belief,
            sellsSolo,
            EnumSet.noneOf(Rule.class));
    riders = new Riders(world, choice);
    emptiesQueue = setup.rules.has(RuleWords.End.EMPTY_QUEUE);
  }

  /** Whether a step is left. */
  public boolean hasNext() {
    return market != null || demand.hasMore() || (emptiesQueue && !demand.queue.isEmpty());
  }

  /** The market of the next step, with the fleet moved up to it. It may have no new request. */
  public Market market() {
    if (isMidStep) {
      throw new InputException(
          "This episode is in the middle of a step, or was stopped in one. Start another.");
    }
    if (market == null) {
      market = begin();
    }
    return market;
  }

  /** Takes the next step with a discount from 0 to 1 for each new request, in their order. */
  public StepResult step(double... discounts) {
    return step(market().menusOf(discounts));
  }

  /** Takes the next step with a menu for each new request, in their order. */
  public StepResult step(List<Menu> menus) {
    Market now = market();
    riders.check(now, menus, "The step was given");
    isByHand |= !menus.isEmpty();
    return settle(now, menus);
  }

  /** Takes the next step with the offers of a policy. */
  public StepResult step(Policy prices) {
    Market now = market();
    if (now.newRequests().isEmpty()) {
      return settle(now, List.of());
    }
    long startNanos = System.nanoTime();
    isMidStep = true;
    List<Menu> menus;
    try {
      menus = prices.menus(now);
    } finally {
      isMidStep = false;
    }
    riders.check(now, menus, "The policy \"" + prices.name() + "\" gave");
    isByHand |= !ComposedPolicy.of(prices).equals(policy);
    stepNanos += System.nanoTime() - startNanos;
    return settle(now, menus);
  }

  /**
   * Takes any steps that are left with the simulation's policy, and gives the record of the run.
   * Its policy is named "by hand" if any offer came from elsewhere.
   */
  public Run finish() {
    if (run == null) {
      String task = "Simulating %s with %s".formatted(city.name(), policy.name());
      int requests = city.requests().size();
      while (hasNext() || isMidStep) {
        progress.update(task, Math.min(demand.seen.size(), requests - 1), requests);
        step(policy);
      }
      progress.update(task, requests, requests);
      run = record();
    }
    return run;
  }

  @Override
  public String toString() {
    return "Episode on %s: %s of %s requests made, %s waiting"
        .formatted(city.name(), demand.seen.size(), city.requests().size(), demand.queue.size());
  }

  private Market begin() {
    if (!hasNext()) {
      throw new InputException("The episode has no step left. Call finish() for its record.");
    }
    Interrupts.check();
    isMidStep = true;
    if (demand.queue.isEmpty() && !repositions()) {
      nextStep = Math.max(nextStep, demand.stepOfNextRequest());
    }
    double seconds = (double) nextStep * setup.number(Rule.STEP_SECONDS);
    fleet.advanceTo(seconds);
    long startNanos = System.nanoTime();
    List<Rider> fresh = demand.arrivals(nextStep++, fleet.terms);
    departed = demand.departures(seconds - setup.promises.staySeconds());
    var next = new Market(world, seconds, fresh, false);
    world.dispatcher().begin();
    parts.begin(next);
    stepNanos = System.nanoTime() - startNanos;
    isMidStep = false;
    return next;
  }

  private StepResult settle(Market now, List<Menu> menus) {
    isMidStep = true;
    long startNanos = System.nanoTime();
    List<Rider> accepted = riders.answer(now, menus);
    demand.queue.addAll(accepted);
    now.isCosting = true;
    if (!accepted.isEmpty() && parts.matching.inForce.readsPrices(now)) {
      world.dispatcher().forgetCosts();
    }
    List<Rider> considered = new ArrayList<>(demand.queue);
    considered.removeIf(rider -> !parts.matching.inForce.considers(rider.request, now));
    List<Rider> assigned = world.dispatcher().assign(considered);
    demand.queue.removeIf(Rider::isAssigned);
    now.close();
    if (repositions()) {
      reposition(new Market(world, now.timeSeconds(), now.fresh(), true));
    }
    world.tally().decided(stepNanos + System.nanoTime() - startNanos, world.dispatcher().reached);
    market = null;
    isMidStep = false;

    List<Rider> abandoned = new ArrayList<>(departed);
    abandoned.addAll(hasNext() ? List.of() : demand.queue);
    losses.count(accepted.size(), abandoned, now);
    double cost = 0;
    if (!hasNext()) {
      fleet.finish();
      cost = setup.number(Rule.COST_PER_VEHICLE) * setup.vehicles;
    }
    if (setup.number(Rule.COST_PER_KM) > 0) {
      long drivenMm = fleet.drivenMm();
      cost += setup.number(Rule.COST_PER_KM) * (double) (drivenMm - chargedMm) / 1e6;
      chargedMm = drivenMm;
    }
    double revenue = fleet.terms.till().collect();
    double net = revenue - setup.number(Rule.ABANDONMENT_COST) * abandoned.size();
    return new StepResult(
        now.timeSeconds(),
        Rider.requests(accepted),
        Rider.requests(assigned),
        Rider.requests(abandoned),
        revenue,
        net,
        net - cost);
  }

  private boolean repositions() {
    return !parts.repositioning.inForce.equals(Repositioning.stay());
  }

  private void reposition(Market after) {
    List<MovingVehicle> rested = fleet.rested(setup.number(Rule.REST_SECONDS));
    List<Vehicle> idle = rested.stream().map(vehicle -> Vehicle.of(vehicle, fleet)).toList();
    int[] targets = parts.repositioning.inForce.targets(idle, after);
    after.close();
    if (targets == null || targets.length != idle.size()) {
      throw new InputException(
          "The repositioning gave %s targets for %s idle vehicles. Return one for each."
              .formatted(targets == null ? 0 : targets.length, idle.size()));
    }
    int nodes = city.roads().nodeCount();
    for (int i = 0; i < targets.length; i++) {
      if (targets[i] >= 0 && targets[i] < nodes) {
        rested.get(i).reposition(targets[i]);
      } else if (targets[i] != Repositioning.STAY) {
        throw new InputException(
            "The repositioning sent vehicle %s to node %s. Return a node from 0 to %s, or Repositioning.STAY."
                .formatted(rested.get(i).number, targets[i], nodes - 1));
      }
    }
  }

  private Run record() {
    List<Leg> legs = new ArrayList<>();
    fleet.vehicles.forEach(
        vehicle -> vehicle.driven.forEach(stretch -> legs.add(leg(vehicle.number, stretch))));
    Map<String, String> inputs = new TreeMap<>(city.checksums());
    inputs.putAll(parts.checksums());
    List<String> warnings = new ArrayList<>(world.tally().warnings());
    warnings.addAll(parts.warnings(city, world.ignored()));
    setup.profile.warningFor(legs).ifPresent(warnings::add);
    warnings.addAll(riders.warnings());
    world.belief().warning(choice, setup.rules).ifPresent(warnings::add);
    losses.warning().ifPresent(warnings::add);
    String name = isByHand ? "by hand" : policy.name();
    var origin =
        new Origin(
            city.name(),
            city.isSynthetic(),
            name,
            parts.matching.name,
            parts.repositioning.name,
            Origin.Chooser.of(choice, setup.rules),
            world.belief().name,
            inputs,
            Build.running());
    Map<String, Double> work = world.tally().figures(world.dispatcher().searches());
    return new Run(
        new RunRecord(
            origin, setup, riders.log(), legs, riders.meanDetourSeconds(), work, warnings),
        city);
  }

  private Leg leg(int vehicle, MovingVehicle.Stretch stretch) {
    Clock clock = fleet.travel.clock;
    return new Leg(
        vehicle,
        city.roads().nodeId(stretch.from()),
        city.roads().nodeId(stretch.to()),
        clock.seconds(stretch.start()),
        clock.seconds(stretch.end()),
        stretch.lengthMm() / 1000.0,
        stretch.riders(),
        stretch.isRepositioning(),
        stretch.seats());
  }
}
