package org.farepool.simulation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.farepool.InputException;
import org.farepool.Progress;
import org.farepool.city.City;
import org.farepool.city.Request;
import org.farepool.simulation.internal.learning.Trainer;
import org.jspecify.annotations.Nullable;

/**
 * The description of one training, which learns from simulated days what a vehicle and a waiting
 * rider are worth, and how riders answer an offer. Immutable: each setter returns a copy.
 *
 * <pre>{@code
 * TrainedPolicy policy = Training.of(simulation).run();
 * simulation.city(city.day(2)).policy(policy).run();
 * }</pre>
 *
 * <p>It maximises the profit under the simulation's rules and riders, starting from no knowledge.
 * It never reads the riders' model. The simulation's policy and seed play no part. The same
 * description gives the same policy on any number of threads.
 */
public final class Training {
  /**
   * A synthetic city is also trained on the evenings from this one on, which leaves the low ones
   * unseen.
   */
  private static final int FIRST_EXTRA_DAY = 102;

  private static final int EXTRA_DAYS = 7;
  private static final int MAX_GENERATIONS = 500;

  /** A day with more requests is learned from in parts, so that the values are fitted often. */
  private static final int MOST_REQUESTS_A_RUN = 25_000;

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

  /**
   * Sets how long training goes on. A generation takes ten runs, or up to twenty with many or long
   * days, and a few more for a point of the learning curve.
   */
  public Training generations(int count) {
    Simulation.requireWithin(count, MAX_GENERATIONS, "The number of generations");
    return with(new Search(search.seed, count, search.threads));
  }

  /** Sets how many threads work at once. Training can keep up to three busy. */
  public Training threads(int count) {
    Simulation.requireWithin(count, 1024, "The number of threads");
    return with(new Search(search.seed, search.generations, count));
  }

  /** Sets where progress goes, in place of {@link Progress#standard()}. */
  public Training progress(Progress progress) {
    return new Training(markets, days, search, progress, checked);
  }

  /**
   * Sets who is given the policy so far at each point of the learning curve, say to save it. At the
   * first point it has learned nothing yet.
   */
  public Training onCheck(Consumer<TrainedPolicy> listener) {
    return new Training(markets, days, search, progress, listener);
  }

  /**
   * Trains. If the calling thread is interrupted, as by a notebook's stop button, this returns the
   * policy of the last check, which says that it is not finished.
   *
   * @throws java.util.concurrent.CancellationException if that happens before the first generation
   *     has ended
   */
  public TrainedPolicy run() {
    Map<City, List<City>> daysOf = new LinkedHashMap<>();
    markets.forEach(market -> daysOf.computeIfAbsent(market.city(), this::daysOf));
    List<City> allDays = daysOf.values().stream().flatMap(List::stream).distinct().toList();
    var trainer =
        new Trainer(
            cases(daysOf), allDays, search.seed, progress != null ? progress : Progress.standard());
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
  private List<Simulation> cases(Map<City, List<City>> wholeDays) {
    Map<City, List<City>> daysOf = new HashMap<>();
    wholeDays.forEach((city, own) -> daysOf.put(city, parts(own)));
    int rounds = daysOf.values().stream().mapToInt(List::size).max().orElseThrow();
    List<Simulation> cases = new ArrayList<>();
    for (int round = 0; round < rounds; round++) {
      for (int i = 0; i < markets.size(); i++) {
        List<City> own = Objects.requireNonNull(daysOf.get(markets.get(i).city()));
        City day = own.get((round + i) % own.size());

        Simulation simulation = markets.get(i).city(day);
        simulation.checkMarket();
        cases.add(simulation);
      }
    }
    return cases;
  }

  /**
   * Short days as they are. The parts of long ones are shuffled, so that every few rounds see quiet
   * and busy hours.
   */
  private List<City> parts(List<City> whole) {
    List<City> parts = new ArrayList<>();
    for (City day : whole) {
      List<Request> all = day.requests();
      if (all.isEmpty()) {
        throw new InputException(
            "%s has no requests to train on. Give a day that has some.".formatted(day.name()));
      }
      long count = (all.size() - 1L) / MOST_REQUESTS_A_RUN + 1;
      for (long i = 0; i < count; i++) {
        parts.add(
            count == 1
                ? day
                : City.of(
                    day.name(),
                    day.roads(),
                    all.subList(
                        (int) (i * all.size() / count), (int) ((i + 1) * all.size() / count))));
      }
    }
    if (parts.size() > whole.size()) {
      Collections.shuffle(parts, new Random(search.seed));
    }
    return parts;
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
