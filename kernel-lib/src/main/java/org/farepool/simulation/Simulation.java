package org.farepool.simulation;

import org.farepool.InputException;
import org.farepool.Progress;
import org.farepool.city.City;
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

  private final City city;
  private final Setup setup;
  private final Policy policy;
  private final @Nullable Progress progress;

  private Simulation(City city, Setup setup, Policy policy, @Nullable Progress progress) {
    this.city = city;
    this.setup = setup;
    this.policy = policy;
    this.progress = progress;
  }

  /** 100 vehicles of 4 seats, {@link Policy#rgds()}, seed 1 and the default rules. */
  public static Simulation of(City city) {
    return new Simulation(city, new Setup(100, 4, 1, Rules.defaults()), Policy.rgds(), null);
  }

  /** Sets the size of the fleet. */
  public Simulation vehicles(int vehicles) {
    requireWithin(vehicles, MAX_VEHICLES, "The number of vehicles");
    return with(new Setup(vehicles, setup.capacity(), setup.seed(), setup.rules()));
  }

  /** Sets how many riders a vehicle may have at once, on board or assigned. */
  public Simulation capacity(int seats) {
    requireWithin(seats, MAX_CAPACITY, "The capacity");
    return with(new Setup(setup.vehicles(), seats, setup.seed(), setup.rules()));
  }

  /** Sets the seed of the riders' answers, the fleet's start and any repositioning. */
  public Simulation seed(long seed) {
    return with(new Setup(setup.vehicles(), setup.capacity(), seed, setup.rules()));
  }

  /** Sets the operating rules. */
  public Simulation rules(Rules rules) {
    var unused = rules.discountRange(); // refuses a reversed range
    return with(new Setup(setup.vehicles(), setup.capacity(), setup.seed(), rules));
  }

  /** Sets who chooses the discounts. */
  public Simulation policy(Policy policy) {
    return new Simulation(city, setup, policy, progress);
  }

  /** Sets where progress goes, in place of {@link Progress#standard()}. */
  public Simulation progress(Progress progress) {
    return new Simulation(city, setup, policy, progress);
  }

  /**
   * Runs on the calling thread.
   *
   * @throws java.util.concurrent.CancellationException if the thread is interrupted
   */
  public Run run() {
    return new Dispatcher(city, setup, policy, progress != null ? progress : Progress.standard())
        .run();
  }

  private Simulation with(Setup changed) {
    return new Simulation(city, changed, policy, progress);
  }

  private static void requireWithin(int value, int most, String what) {
    if (value < 1 || value > most) {
      throw new InputException(
          "%s is %s. Give a whole number from 1 to %s.".formatted(what, value, most));
    }
  }
}
