package org.farepool.study;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.LongStream;
import org.farepool.InputException;
import org.farepool.Progress;
import org.farepool.city.City;
import org.farepool.city.ReadOptions;
import org.farepool.simulation.Policy;
import org.farepool.simulation.Rule;
import org.farepool.simulation.Rules;
import org.jspecify.annotations.Nullable;

/**
 * A grid of runs: every city with every fleet, capacity, value of a rule, policy and seed.
 * Immutable: each setter replaces one axis and returns a copy.
 *
 * <pre>{@code
 * var results = Study.of("chengdu-like").vehicles(100, 200).policies("rgds").seeds(10).run(folder);
 * results.comparison()
 * }</pre>
 *
 * <p>The fixed discounts 0.20, 0.25, …, 0.50 are always run too, as the best of them is what each
 * policy is compared with. Every run is audited. Results do not depend on threads or shards.
 */
public final class Study {
  private final Grid grid;
  private final int threads;
  private final boolean keepLogs;
  private final @Nullable Progress progress;

  private Study(Grid grid, int threads, boolean keepLogs, @Nullable Progress progress) {
    this.grid = grid;
    this.threads = threads;
    this.keepLogs = keepLogs;
    this.progress = progress;
  }

  /** A study of cities by name or folder, with 100 vehicles of 4 seats, rgds and 10 seeds. */
  public static Study of(String... cities) {
    return standard().cities(cities);
  }

  /** The same for cities that are already loaded. */
  public static Study of(City... cities) {
    return standard().cities(Arrays.stream(cities).map(CitySource::of).toList());
  }

  /** Reads a study file, whose paths are relative to it. */
  public static Study read(Path file) {
    return StudyFile.read(file);
  }

  /** The study behind {@link StudyResults#bundled()}. */
  public static Study bundled() {
    return StudyFile.bundled();
  }

  static Study standard() {
    var policies = List.of(Contender.named("rgds"));
    var grid = new Grid(List.of(), List.of(100), List.of(4), Map.of(), policies, List.of());
    return new Study(grid, Runtime.getRuntime().availableProcessors(), false, null).seeds(10);
  }

  /** Sets the cities, by name or folder. */
  public Study cities(String... cities) {
    return cities(
        Arrays.stream(cities)
            .map(city -> CitySource.of(city, Path.of(""), ReadOptions.defaults()))
            .toList());
  }

  Study cities(List<CitySource> sources) {
    var cities = axis("cities", CitySource.toldApart(sources), CitySource::name);
    return with(
        new Grid(
            cities,
            grid.vehicles(),
            grid.capacities(),
            grid.rules(),
            grid.policies(),
            grid.seeds()));
  }

  /** Sets the sizes of the fleet. */
  public Study vehicles(int... vehicles) {
    return with(
        new Grid(
            grid.cities(),
            counts("vehicles", vehicles),
            grid.capacities(),
            grid.rules(),
            grid.policies(),
            grid.seeds()));
  }

  /** Sets the seats of a vehicle. */
  public Study capacities(int... capacities) {
    return with(
        new Grid(
            grid.cities(),
            grid.vehicles(),
            counts("capacities", capacities),
            grid.rules(),
            grid.policies(),
            grid.seeds()));
  }

  /**
   * Sets any {@link Rule} by its key, to one number or word or to several to compare. The rule
   * becomes a column of the results, and each of its values has its own baseline.
   */
  public Study rule(String key, Object... values) {
    Rule rule = Rule.named(key);
    List<String> texts =
        Arrays.stream(values)
            .map(value -> Rules.defaults().with(rule, String.valueOf(value)).text(rule))
            .toList();
    Map<Rule, List<String>> rules = new EnumMap<>(Rule.class);
    rules.putAll(grid.rules());
    rules.put(rule, axis("values of " + rule.key(), texts, text -> text));
    return with(
        new Grid(
            grid.cities(),
            grid.vehicles(),
            grid.capacities(),
            rules,
            grid.policies(),
            grid.seeds()));
  }

  /** Sets the policies, as {@link Policy#named} takes them. With none, only the baselines run. */
  public Study policies(String... names) {
    return policies(Arrays.stream(names).map(Contender::named).toList());
  }

  /**
   * Adds a policy of your own. Several threads call it at once. Nobody can tell whether a lambda or
   * what it captures has changed, so its runs are never reused.
   */
  public Study plusPolicy(String name, Policy policy) {
    return plus(new Contender(name, policy.withName(name), Optional.empty()));
  }

  /**
   * Adds a policy of your own whose saved runs are reused for as long as the version is the same.
   * Change the version whenever the policy changes.
   */
  public Study plusPolicy(String name, Policy policy, String version) {
    return plus(new Contender(name, policy.withName(name), Optional.of("own " + version)));
  }

  /** Sets the seeds to 1, 2, …, {@code count}. */
  public Study seeds(int count) {
    if (count < 1 || count > Grid.MAX_RUNS) {
      throw new InputException(
          "The number of seeds is %s. Give a whole number from 1 to %s."
              .formatted(count, Grid.MAX_RUNS));
    }
    return seeds(LongStream.rangeClosed(1, count).boxed().toList());
  }

  /** Sets the seeds themselves. */
  public Study seeds(List<? extends Number> seeds) {
    List<Long> whole = axis("seeds", seeds.stream().map(Number::longValue).toList(), seed -> seed);
    return with(
        new Grid(
            grid.cities(),
            grid.vehicles(),
            grid.capacities(),
            grid.rules(),
            grid.policies(),
            whole));
  }

  /** Sets how many runs go at once, in place of one on each core. */
  public Study threads(int threads) {
    if (threads < 1) {
      throw new InputException("The number of threads is %s. Give 1 or more.".formatted(threads));
    }
    return new Study(grid, threads, keepLogs, progress);
  }

  /** Sets whether each run's whole log is saved, about 2 MB of it, and not only its figures. */
  public Study keepLogs(boolean keep) {
    return new Study(grid, threads, keep, progress);
  }

  /** Sets where progress goes, in place of {@link Progress#standard()}. */
  public Study progress(Progress progress) {
    return new Study(grid, threads, keepLogs, progress);
  }

  /** Runs everything and saves nothing. Failures are handled as in {@link #run(Path)}. */
  public StudyResults run() {
    try (Execution execution = new Execution(grid, threads, shownProgress(), null)) {
      return execution.results(reported(execution.runAll()));
    }
  }

  /**
   * Runs what the folder does not hold yet, saving each run as it ends, and then writes the results
   * there. A run that fails stops no other: it is reported on standard error and in {@link
   * StudyResults#failures()}, and is tried again next time.
   *
   * @throws java.util.concurrent.CancellationException if the thread is interrupted
   */
  public StudyResults run(Path folder) {
    try (Execution execution = start(folder)) {
      return written(execution.results(reported(execution.runAll())), folder);
    }
  }

  /**
   * Runs one of {@code count} parts of the study, numbered from 0. Parts may run at once on
   * machines that share the folder, and the one that ends last writes the whole study's results.
   *
   * @return the results of this part alone
   */
  public StudyResults runShard(Path folder, int index, int count) {
    if (index < 0 || index >= count) {
      throw new InputException(
          "There is no shard %s/%s. Shards count from 0, so 4 shards are 0/4 to 3/4."
              .formatted(index, count));
    }
    try (Execution execution = start(folder)) {
      List<Result> own = reported(execution.runShard(index, count));
      List<Result> all = execution.saved();
      if (all.size() == execution.size()) {
        execution.results(all).save(folder);
      }
      return execution.results(own);
    }
  }

  /**
   * Writes the results from the folder's saved runs and runs nothing. Refused if any is missing.
   */
  public StudyResults merge(Path folder) {
    try (Execution execution = start(folder)) {
      List<Result> all = execution.saved();
      if (all.size() < execution.size()) {
        throw new InputException(
            ("%s lacks %s of the study's %s runs, or holds them for other inputs or another build."
                    + " Run or submit the study again: only those will run.")
                .formatted(folder, execution.size() - all.size(), execution.size()));
      }
      return written(execution.results(reported(all)), folder);
    }
  }

  Execution start(Path folder) {
    return new Execution(grid, threads, shownProgress(), new StudyFolder(folder, keepLogs));
  }

  private Progress shownProgress() {
    return progress != null ? progress : Progress.standard();
  }

  private static StudyResults written(StudyResults results, Path folder) {
    results.save(folder);
    return results;
  }

  private static List<Result> reported(List<Result> results) {
    List<Result> failed = results.stream().filter(Result::failed).toList();
    if (!failed.isEmpty()) {
      System.err.println(
          "%s of %s runs failed. The first (%s): %s"
              .formatted(
                  failed.size(), results.size(), failed.get(0).trial(), failed.get(0).error()));
    }
    return results;
  }

  private Study plus(Contender own) {
    String name = own.name();
    if (name.isBlank()
        || name.matches("(?i)(fixed:|lookahead:|best fixed).*|city|vehicles|capacity|baseline")) {
      throw new InputException(
          "A policy of your own cannot be called \"%s\". Give it a name that no baseline or column has."
              .formatted(name));
    }
    var policies = new ArrayList<>(grid.policies());
    policies.add(own);
    return policies(policies);
  }

  private Study policies(List<Contender> asked) {
    var policies = asked.isEmpty() ? asked : axis("policies", asked, Contender::name);
    return with(
        new Grid(
            grid.cities(),
            grid.vehicles(),
            grid.capacities(),
            grid.rules(),
            policies,
            grid.seeds()));
  }

  private Study with(Grid changed) {
    return new Study(changed, threads, keepLogs, progress);
  }

  private static List<Integer> counts(String name, int[] values) {
    for (int value : values) {
      if (value < 1) {
        throw new InputException("The %s include %s. Give 1 or more.".formatted(name, value));
      }
    }
    return axis(name, Arrays.stream(values).boxed().toList(), value -> value);
  }

  /** A repeated value is refused: a seed counted twice would narrow the intervals falsely. */
  private static <T> List<T> axis(String name, List<T> values, Function<T, Object> identity) {
    if (values.isEmpty()) {
      throw new InputException("The study has no %s. Give at least one.".formatted(name));
    }
    var seen = new HashSet<Object>();
    for (T value : values) {
      if (!seen.add(identity.apply(value))) {
        throw new InputException(
            "The %s include %s twice. Give each once.".formatted(name, identity.apply(value)));
      }
    }
    return List.copyOf(values);
  }
}
