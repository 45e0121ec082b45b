package org.farepool.study;

import static java.util.stream.Collectors.partitioningBy;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Consumer;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.farepool.InputException;
import org.farepool.Progress;
import org.farepool.city.City;
import org.farepool.city.ReadOptions;
import org.farepool.simulation.Policy;
import org.farepool.simulation.RiderChoice;
import org.farepool.simulation.Rule;
import org.farepool.simulation.Rules;
import org.farepool.simulation.SpeedProfile;
import org.farepool.study.internal.plan.CitySource;
import org.farepool.study.internal.plan.Contender;
import org.farepool.study.internal.plan.FamilySearch;
import org.farepool.study.internal.plan.Grid;
import org.farepool.study.internal.plan.RiderModel;
import org.farepool.study.internal.report.ResultFiles;
import org.farepool.study.internal.results.Outcomes;
import org.farepool.study.internal.results.Result;
import org.farepool.study.internal.run.Execution;
import org.farepool.study.internal.run.StudyFolder;
import org.farepool.study.internal.stats.Baseline;
import org.farepool.study.internal.stats.Family;
import org.jspecify.annotations.Nullable;

/**
 * A grid of runs: every city with every fleet, capacity, value of a rule, policy, day and seed.
 * Immutable: each setter replaces one axis and returns a copy.
 *
 * <pre>{@code
 * var results = Study.of("chengdu-like").vehicles(100, 200).policies("rgds").seeds(10).run(folder);
 * results.summary()
 * }</pre>
 *
 * <p>Fixed discounts are always run too, as the best of them is the usual baseline: 0.20, 0.25, …,
 * 0.50, on to the ends of the discount range, and further until the best has its neighbours on both
 * sides. Every run is audited. Results do not depend on threads or shards.
 */
public final class Study {
  private static final int MOST_VALUES_PRINTED = 12;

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
    return StudyFile.bundled("bundled");
  }

  /** The study behind {@link StudyResults#bundled(String)}. */
  public static Study bundled(String name) {
    return StudyFile.bundled(ResultFiles.bundledName(name));
  }

  /** The study behind {@link StudyResults#paperFit()}. */
  public static Study paperFit() {
    return StudyFile.bundled("paper-fit");
  }

  static Study standard() {
    return new Study(new Grid(), Runtime.getRuntime().availableProcessors(), false, null)
        .vehicles(100)
        .capacities(4)
        .policies("rgds")
        .seeds(10);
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
    return with(next -> next.cities = cities);
  }

  /** Sets the sizes of the fleet. */
  public Study vehicles(int... vehicles) {
    return with(next -> next.vehicles = counts("vehicles", vehicles));
  }

  /** Sets the seats of a vehicle. */
  public Study capacities(int... capacities) {
    return with(next -> next.capacities = counts("capacities", capacities));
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
    rules.putAll(grid.rules);
    rules.put(rule, axis("values of " + rule.key(), texts, text -> text));
    return with(next -> next.rules = rules);
  }

  /** Sets the rules that {@link #rule} overrides to a {@link Rules#preset}, such as paper-fit. */
  public Study preset(String name) {
    var unused = Rules.preset(name); // refuses an unknown name
    return with(next -> next.preset = Optional.of(name.strip().toLowerCase(Locale.ROOT)));
  }

  /** Sets how the speed of every road changes with the hour, in every run. */
  public Study speedProfile(SpeedProfile profile) {
    return with(next -> next.speedProfile = profile);
  }

  /**
   * Sets how riders choose in every run, in place of the rule {@code riders}. Saved runs are reused
   * while the name is the same and the model gives the same answers to some made-up offers. Those
   * cannot catch every edit, so change the name when the model changes.
   */
  public Study riders(String name, Supplier<? extends RiderChoice> choice) {
    if (name.isBlank()) {
      throw new InputException(
          "A rider model's name is empty. Give it a word to go by in results.");
    }
    return with(next -> next.riders = Optional.of(new RiderModel(name.strip(), choice)));
  }

  /** The same for a model that keeps no state, such as a lambda or a {@code MenuChoice}. */
  public Study riders(String name, RiderChoice choice) {
    return riders(name, () -> choice);
  }

  /**
   * Sets the policies, as {@link Policy#named} takes them. Those added by {@link #plusPolicy} stay.
   * With none, only those and the baselines run. Four more names seek the best member of a family:
   * "best simple" for the {@linkplain PolicySearch best simple rule}, "best two-price", "best
   * two-price with route matching" and "best fixed with lookahead matching".
   */
  public Study policies(String... names) {
    return policies(Path.of(""), names);
  }

  Study policies(Path base, String... names) {
    var families = Arrays.stream(names).flatMap(name -> Family.labelled(name).stream()).toList();
    var policies =
        Arrays.stream(names)
            .filter(name -> Family.labelled(name).isEmpty())
            .map(name -> Contender.named(name, base))
            .toList();
    return with(next -> next.policies = policies).with(next -> next.families = families);
  }

  /**
   * Adds a policy of your own. Several threads call it at once. Nobody can tell whether a lambda or
   * what it captures has changed, so its runs are never reused.
   */
  public Study plusPolicy(String name, Policy policy) {
    return plus(Contender.own(name, policy, Optional.empty()));
  }

  /**
   * Adds a policy of your own whose saved runs are reused for as long as the version is the same.
   * Change the version whenever the policy changes.
   */
  public Study plusPolicy(String name, Policy policy, String version) {
    return plus(Contender.own(name, policy, Optional.of("own " + version)));
  }

  /**
   * Adds a family of your own, whose best discount is sought as that of the fixed discounts is. Its
   * members are named as in "name:0.3" and its best "best name", which {@link StudyResults#against}
   * takes. Its runs are never reused.
   *
   * @param member the policy for a discount from 0 to 1
   */
  public Study plusFamily(String name, DoubleFunction<Policy> member) {
    return plus(FamilySearch.single(name, member, Optional.empty()));
  }

  /** The same, with saved runs that are reused for as long as the version is the same. */
  public Study plusFamily(String name, DoubleFunction<Policy> member, String version) {
    return plus(FamilySearch.single(name, member, Optional.of("own " + version)));
  }

  /**
   * Adds a family of two-price policies with a change of your own, such as another matching. Its
   * best pair is sought as that of "best two-price" is, and is called "best name". Its saved runs
   * are reused for as long as the version is the same.
   */
  public Study plusTwoPrice(String name, UnaryOperator<Policy> change, String version) {
    return plus(FamilySearch.pairs(name, change, Optional.of("own " + version)));
  }

  /**
   * Sets what the policies are compared with, in place of the best fixed discount: one policy, or
   * in each market the best of several. Whatever {@link #policies} takes is run for it, such as
   * "solo-only" or "best simple". A policy or a family of your own must have been added before.
   */
  public Study baseline(String... names) {
    return baseline(Path.of(""), names);
  }

  Study baseline(Path base, String... names) {
    Map<Boolean, List<String>> byOwner =
        axis("baselines", List.of(names), name -> name).stream()
            .collect(partitioningBy(grid::isOwn));
    Grid named =
        standard()
            .policies(base, byOwner.getOrDefault(false, List.of()).toArray(String[]::new))
            .grid;
    var all = new ArrayList<>(byOwner.getOrDefault(true, List.of()));
    named.families.forEach(family -> all.add(family.label()));
    named.policies.forEach(policy -> all.add(policy.name()));
    return with(
        next -> {
          next.baseline = new Baseline(List.copyOf(all));
          next.baselinePolicies = named.policies;
          next.baselineFamilies = named.families;
        });
  }

  /**
   * Sets the days to 1, 2, …, {@code count}: evenings of synthetic cities, as {@link City#day}
   * draws them. Every seed runs on every day, and a day's mean is then one observation of each
   * interval.
   */
  public Study days(int count) {
    return days(upTo("days", count));
  }

  /** Sets the days themselves, such as those on which no policy was trained. */
  public Study days(List<Integer> days) {
    return with(next -> next.days = counts("days", days.stream().mapToInt(day -> day).toArray()));
  }

  /** Sets the seeds to 1, 2, …, {@code count}. */
  public Study seeds(int count) {
    return seeds(upTo("seeds", count));
  }

  /** Sets the seeds themselves. */
  public Study seeds(List<? extends Number> seeds) {
    List<Long> whole = axis("seeds", seeds.stream().map(Number::longValue).toList(), seed -> seed);
    return with(next -> next.seeds = whole);
  }

  /** Sets how many runs go at once, in place of one on each core. */
  public Study threads(int threads) {
    return new Study(grid, requireThreads(threads), keepLogs, progress);
  }

  static int requireThreads(int threads) {
    if (threads < 1) {
      throw new InputException("The number of threads is %s. Give 1 or more.".formatted(threads));
    }
    return threads;
  }

  /** Sets whether each run's whole log is saved, about 2 MB of it, and not only its figures. */
  public Study keepLogs(boolean keep) {
    return new Study(grid, threads, keep, progress);
  }

  /** Sets where progress goes, in place of {@link Progress#standard()}. */
  public Study progress(Progress progress) {
    return new Study(grid, threads, keepLogs, progress);
  }

  /**
   * The values of each axis as text: cities, vehicles, capacities, the rules that are set,
   * policies, days if any, and seeds.
   */
  public Map<String, List<String>> axes() {
    return Collections.unmodifiableMap(grid.axes());
  }

  /** How many runs are planned. The search for the best of a family may add more. */
  public int plannedRuns() {
    return grid.size();
  }

  /** Runs everything and saves nothing. Failures are handled as in {@link #run(Path)}. */
  public StudyResults run() {
    try (Execution execution = new Execution(grid, threads, shownProgress(), null)) {
      return reported(execution.runAll());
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
      return written(reported(execution.runAll()), folder);
    }
  }

  /**
   * Runs one of {@code count} parts of the study, numbered from 0. Parts may run at once on
   * machines that share the folder, and the one that ends last runs any further discounts and
   * writes the whole study's results.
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
      return reported(execution.runShard(index, count, whole -> results(whole).save(folder)));
    }
  }

  /**
   * Writes the results from the folder's saved runs. Refused if any planned run is missing. It runs
   * nothing, unless the search for a best discount has not ended.
   */
  public StudyResults merge(Path folder) {
    try (Execution execution = start(folder)) {
      return written(reported(execution.merge(folder)), folder);
    }
  }

  @Override
  public String toString() {
    var text = new StringJoiner("; ", "Study[", "]");
    axes().forEach((name, values) -> text.add(name + " " + inBrief(values)));
    return text.toString();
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

  private StudyResults reported(Outcomes outcomes) {
    List<Result> failed = outcomes.failed();
    if (!failed.isEmpty()) {
      System.err.println(
          "%s of %s runs failed. The first (%s): %s"
              .formatted(
                  failed.size(),
                  outcomes.results().size(),
                  failed.get(0).trial(),
                  failed.get(0).error()));
    }
    return results(outcomes);
  }

  StudyResults results(Outcomes outcomes) {
    return new StudyResults(outcomes, grid.baseline);
  }

  private Study plus(Contender own) {
    return with(next -> next.ownPolicies = appended(grid.ownPolicies, own));
  }

  private Study plus(FamilySearch own) {
    return with(next -> next.ownFamilies = appended(grid.ownFamilies, own));
  }

  private Study with(Consumer<Grid> change) {
    return new Study(grid.with(change), threads, keepLogs, progress);
  }

  private static <T> List<T> appended(List<T> items, T last) {
    return Stream.concat(items.stream(), Stream.of(last)).toList();
  }

  private static String inBrief(List<String> values) {
    return values.size() <= MOST_VALUES_PRINTED
        ? String.join(", ", values)
        : "%s, … (%s in all)"
            .formatted(String.join(", ", values.subList(0, MOST_VALUES_PRINTED)), values.size());
  }

  private static List<Integer> upTo(String name, int count) {
    if (count < 1 || count > Grid.MAX_RUNS) {
      throw new InputException(
          "The number of %s is %s. Give a whole number from 1 to %s."
              .formatted(name, count, Grid.MAX_RUNS));
    }
    return IntStream.rangeClosed(1, count).boxed().toList();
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
