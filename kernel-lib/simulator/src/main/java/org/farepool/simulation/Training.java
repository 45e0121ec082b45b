package org.farepool.simulation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.farepool.InputException;
import org.farepool.Progress;
import org.farepool.city.City;
import org.jspecify.annotations.Nullable;

/**
 * The description of one training, which learns prices, matching and repositioning together from
 * simulated days. Immutable: each setter returns a copy.
 *
 * <pre>{@code
 * TrainedPolicy policy = Training.of(simulation).run();
 * simulation.city(city.day(2)).policy(policy).run();
 * }</pre>
 *
 * <p>It maximises the net revenue under the simulation's rules and riders. The simulation's policy
 * and seed play no part. The same description gives the same policy on any number of threads.
 */
public final class Training {
  /**
   * A synthetic city is also trained on the evenings from this one on, which leaves the low ones
   * unseen.
   */
  private static final int FIRST_EXTRA_DAY = 102;

  private static final int EXTRA_DAYS = 7;
  private static final int MAX_GENERATIONS = 500;

  private final List<Simulation> markets;
  private final List<City> days;
  private final Search search;
  private final @Nullable Progress progress;
  private final Consumer<TrainedPolicy> checked;

  private record Search(long seed, int generations, int threads) {}

  private Training(
      List<Simulation> markets,
      List<City> days,
      Search search,
      @Nullable Progress progress,
      Consumer<TrainedPolicy> checked) {
    this.markets = markets;
    this.days = days;
    this.search = search;
    this.progress = progress;
    this.checked = checked;
  }

  /**
   * Trains one policy for one or more markets, with 12 generations, seed 1 and all cores. Each is
   * run on its own city, and a bundled synthetic one also on its days 102 to 108.
   */
  public static Training of(Simulation... markets) {
    if (markets.length == 0) {
      throw new InputException("Training has no market. Give a simulation to learn on.");
    }
    var search = new Search(1, 12, Runtime.getRuntime().availableProcessors());
    return new Training(List.of(markets), List.of(), search, null, policy -> {});
  }

  /** Sets the days on which every market is run, in place of its own city. */
  public Training days(City... cities) {
    return new Training(markets, List.of(cities), search, progress, checked);
  }

  /** Sets the seed of the search and of its runs. */
  public Training seed(long seed) {
    return with(new Search(seed, search.generations, search.threads));
  }

  /** Sets how long the search goes on. A generation takes 24 runs. */
  public Training generations(int count) {
    Simulation.requireWithin(count, MAX_GENERATIONS, "The number of generations");
    return with(new Search(search.seed, count, search.threads));
  }

  /** Sets how many runs go on at once. */
  public Training threads(int count) {
    Simulation.requireWithin(count, 1024, "The number of threads");
    return with(new Search(search.seed, search.generations, count));
  }

  /** Sets where progress goes, in place of {@link Progress#standard()}. */
  public Training progress(Progress progress) {
    return new Training(markets, days, search, progress, checked);
  }

  /**
   * Sets who is given the best policy so far at each point of the learning curve, say to save it.
   */
  public Training onCheck(Consumer<TrainedPolicy> listener) {
    return new Training(markets, days, search, progress, listener);
  }

  /**
   * Trains. If the calling thread is interrupted, as by a notebook's stop button, this returns the
   * best policy so far, which says that it is not finished.
   *
   * @throws java.util.concurrent.CancellationException if that happens before there is any
   */
  public TrainedPolicy run() {
    var trainer =
        new Trainer(cases(), search.seed, progress != null ? progress : Progress.standard());
    return new TrainedPolicy(
        trainer.train(
            search.generations, search.threads, model -> checked.accept(new TrainedPolicy(model))));
  }

  @Override
  public String toString() {
    return "Training for %s generations with seed %s on: %s"
        .formatted(
            search.generations,
            search.seed,
            markets.stream().map(Object::toString).collect(Collectors.joining("; ")));
  }

  /** Each market on each of its days. The markets take turns, each starting on another day. */
  private List<Simulation> cases() {
    Map<City, List<City>> daysOf = new HashMap<>();
    markets.forEach(market -> daysOf.computeIfAbsent(market.city(), this::daysOf));
    int rounds = daysOf.values().stream().mapToInt(List::size).max().orElseThrow();
    List<Simulation> cases = new ArrayList<>();
    for (int round = 0; round < rounds; round++) {
      for (int i = 0; i < markets.size(); i++) {
        List<City> own = Objects.requireNonNull(daysOf.get(markets.get(i).city()));
        City day = own.get((round + i) % own.size());
        if (day.requests().isEmpty()) {
          throw new InputException(
              "%s has no requests to train on. Give a day that has some.".formatted(day.name()));
        }
        Simulation simulation = markets.get(i).city(day);
        simulation.check();
        cases.add(simulation);
      }
    }
    return cases;
  }

  private List<City> daysOf(City city) {
    if (!days.isEmpty()) {
      return days;
    }
    List<City> all = new ArrayList<>(List.of(city));
    for (int i = 0; i < EXTRA_DAYS && city.hasOtherDays(); i++) {
      all.add(city.day(FIRST_EXTRA_DAY + i));
    }
    return all;
  }

  private Training with(Search changed) {
    return new Training(markets, days, changed, progress, checked);
  }
}
