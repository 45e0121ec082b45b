package org.farepool.simulation;

import java.util.List;
import java.util.function.Supplier;
import org.farepool.InputException;
import org.farepool.Progress;
import org.farepool.city.City;
import org.farepool.city.Request;
import org.farepool.simulation.internal.record.Origin;
import org.farepool.simulation.internal.record.RuleWords;
import org.farepool.simulation.internal.record.Setup;
import org.jspecify.annotations.Nullable;

/**
 * The description of one run. Immutable: each setter returns a copy, so one value can start many
 * runs, on any threads.
 *
 * <pre>{@code
 * var run = Simulation.of(city).vehicles(100).capacity(4).policy(Policy.rgds()).seed(1).run();
 * }</pre>
 *
 * <p>The same description always gives the same trip log. Runs with one seed meet the same riders
 * and start with the same fleet whatever their policy, so their difference is a paired observation.
 */
public final class Simulation {
  private static final int MAX_VEHICLES = 1_000_000;
  private static final int MAX_CAPACITY = 100;

  /** More steps than this would take hours, and are taken for a slip. */
  private static final double MAX_STEPS = 2e7;

  private final City city;
  private final Setup setup;
  private final Policy policy;
  private final @Nullable Supplier<? extends RiderChoice> riders;
  private final @Nullable RiderChoice belief;
  private final @Nullable Progress progress;

  private Simulation(
      City city,
      Setup setup,
      Policy policy,
      @Nullable Supplier<? extends RiderChoice> riders,
      @Nullable RiderChoice belief,
      @Nullable Progress progress) {
    this.city = city;
    this.setup = setup;
    this.policy = policy;
    this.riders = riders;
    this.belief = belief;
    this.progress = progress;
  }

  /** 100 vehicles of 4 seats, {@link Policy#rgds()}, seed 1 and the default rules. */
  public static Simulation of(City city) {
    var setup = new Setup(100, 4, 1, Rules.defaults(), SpeedProfile.flat());
    return new Simulation(city, setup, Policy.rgds(), null, null, null);
  }

  /** Sets the city, such as another day of the same one. */
  public Simulation city(City other) {
    return new Simulation(other, setup, policy, riders, belief, progress);
  }

  /** The city. */
  public City city() {
    return city;
  }

  /** Sets the size of the fleet. */
  public Simulation vehicles(int vehicles) {
    requireWithin(vehicles, MAX_VEHICLES, "The number of vehicles");
    return with(new Setup(vehicles, capacity(), seed(), rules(), speedProfile()));
  }

  /** The size of the fleet. */
  public int vehicles() {
    return setup.vehicles;
  }

  /** Sets the seats of a vehicle. {@link Rule#SEATS} says when a rider holds one. */
  public Simulation capacity(int seats) {
    requireWithin(seats, MAX_CAPACITY, "The capacity");
    return with(new Setup(vehicles(), seats, seed(), rules(), speedProfile()));
  }

  /** The seats of a vehicle. */
  public int capacity() {
    return setup.capacity;
  }

  /** Sets the seed of the riders' answers, the fleet's start and any repositioning. */
  public Simulation seed(long seed) {
    return with(new Setup(vehicles(), capacity(), seed, rules(), speedProfile()));
  }

  /** The seed. */
  public long seed() {
    return setup.seed;
  }

  /** Sets the operating rules. */
  public Simulation rules(Rules rules) {
    var unused = rules.discountRange(); // refuses a reversed range
    return with(new Setup(vehicles(), capacity(), seed(), rules, speedProfile()));
  }

  /** The operating rules. */
  public Rules rules() {
    return setup.rules;
  }

  /** Sets how the speed of every road changes with the hour. */
  public Simulation speedProfile(SpeedProfile profile) {
    return with(new Setup(vehicles(), capacity(), seed(), rules(), profile));
  }

  /** How the speed of every road changes with the hour. */
  public SpeedProfile speedProfile() {
    return setup.profile;
  }

  /** Sets who chooses the discounts, with any matching and repositioning that it brings. */
  public Simulation policy(Policy policy) {
    return new Simulation(city, setup, policy, riders, belief, progress);
  }

  /** Sets the policy by one of the names of {@link Policy#named}, such as "rgds". */
  public Simulation policy(String name) {
    return policy(Policy.named(name));
  }

  /** Who chooses the discounts. */
  public Policy policy() {
    return policy;
  }

  /** Sets how riders choose, in place of {@link Rule#RIDERS}. It is made afresh for each run. */
  public Simulation riders(Supplier<? extends RiderChoice> choice) {
    return new Simulation(city, setup, policy, choice, belief, progress);
  }

  /** Sets riders whose model keeps no state, and so can serve every run. */
  public Simulation riders(RiderChoice choice) {
    return riders(() -> choice);
  }

  /** Sets the model that policies price by, in place of {@link Rule#BELIEF}. It keeps no state. */
  public Simulation belief(RiderChoice model) {
    return new Simulation(city, setup, policy, riders, model, progress);
  }

  /** Sets where progress goes, in place of {@link Progress#standard()}. */
  public Simulation progress(Progress progress) {
    return new Simulation(city, setup, policy, riders, belief, progress);
  }

  /** Refuses at once rules that do not fit the city or a built-in method, as {@link #run} would. */
  public void check() {
    checkMarket();
    if (ComposedPolicy.of(policy).prices() instanceof ComposedPolicy.ByMethod prices) {
      prices.check(setup.emptyStep(), newBelief().isCurve);
    }
  }

  /** The part of the check that holds whoever makes the offers. */
  void checkMarket() {
    if (setup.pace.isTimed()) {
      var unused = city.roads().travelTimes();
    }
    double steps = mostSteps();
    if (steps > MAX_STEPS) {
      throw new InputException(
          "With step-seconds %s and patience-seconds %s, these requests may take %s steps, and the limit is %s. Raise step-seconds, lower patience-seconds, or take a shorter period."
              .formatted(
                  rules().text(Rule.STEP_SECONDS),
                  rules().text(Rule.PATIENCE_SECONDS),
                  (long) steps,
                  (long) MAX_STEPS));
    }
  }

  /** Begins a run that you step by hand. */
  public Episode start() {
    checkMarket();
    Progress shown = progress != null ? progress : Progress.standard();
    return new Episode(city, setup, policy, newRiders(), newBelief(), shown);
  }

  private RiderChoice newRiders() {
    RiderChoice choice =
        riders != null
            ? riders.get()
            : Origin.Chooser.standard(rules().word(RuleWords.RiderModel.class), rules());
    if (choice == null) {
      throw new InputException("The riders' supplier gave null. Return a RiderChoice.");
    }
    return choice;
  }

  /** The riders' model is made a second time, so that asking it changes nothing in the riders. */
  private Belief newBelief() {
    if (belief != null) {
      return new Belief(belief, "custom", rules());
    }
    RiderChoice curve = RiderChoice.survey(rules().acceptance());
    boolean knows = rules().has(RuleWords.Belief.RIDERS);
    return new Belief(knows ? newRiders() : curve, rules().text(Rule.BELIEF), rules());
  }

  /**
   * Runs on the calling thread.
   *
   * @throws java.util.concurrent.CancellationException if the thread is interrupted
   */
  public Run run() {
    check();
    return start().finish();
  }

  @Override
  public String toString() {
    return "Simulation of %s%s: %s, %s vehicles, capacity %s, seed %s, %s"
        .formatted(
            city.name(),
            city.isSynthetic() ? " (synthetic)" : "",
            policy.name(),
            vehicles(),
            capacity(),
            seed(),
            rules().changes().isEmpty() ? "default rules" : "rules " + rules().changes());
  }

  /** Steps are taken while anyone may be waiting, and throughout if vehicles reposition. */
  private double mostSteps() {
    boolean repositions =
        !rules().has(RuleWords.Idle.STAY)
            || ComposedPolicy.of(policy).parts().repositioning() != null;
    double patienceSeconds = setup.promises.staySeconds();
    List<Request> requests = city.requests();
    double seconds =
        requests.isEmpty() || rules().has(RuleWords.End.LAST_REQUEST) ? 0 : patienceSeconds;
    for (int i = 1; i < requests.size(); i++) {
      double gapSeconds = requests.get(i).timeSeconds() - requests.get(i - 1).timeSeconds();
      seconds += repositions ? gapSeconds : Math.min(gapSeconds, patienceSeconds);
    }
    return seconds / setup.number(Rule.STEP_SECONDS);
  }

  private Simulation with(Setup changed) {
    return new Simulation(city, changed, policy, riders, belief, progress);
  }

  static void requireWithin(int value, int most, String what) {
    if (value < 1 || value > most) {
      throw new InputException(
          "%s is %s. Give a whole number from 1 to %s.".formatted(what, value, most));
    }
  }
}
