package org.farepool.study.internal.plan;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.farepool.InputException;
import org.farepool.choice.DiscountRange;
import org.farepool.simulation.Rule;
import org.farepool.simulation.Rules;
import org.farepool.simulation.Simulation;
import org.farepool.simulation.SpeedProfile;
import org.farepool.study.internal.results.MarketKey;
import org.farepool.study.internal.stats.Baseline;
import org.farepool.study.internal.stats.Family;

/**
 * The axes of a study, whose product is its runs. Each field holds an immutable value, and is set
 * only within {@link #with}.
 */
public final class Grid implements Cloneable {
  public static final int MAX_RUNS = 1_000_000;

  public List<CitySource> cities = List.of();
  public List<Integer> vehicles = List.of();
  public List<Integer> capacities = List.of();
  public Map<Rule, List<String>> rules = Map.of();
  public List<Contender> policies = List.of();
  public List<Contender> ownPolicies = List.of();
  public List<Family> families = List.of();
  public List<FamilySearch> ownFamilies = List.of();
  public Baseline baseline = Baseline.BEST_FIXED;

  /** The built-in policies and families that the baseline names. */
  public List<Contender> baselinePolicies = List.of();

  public List<Family> baselineFamilies = List.of();

  public List<Long> seeds = List.of();

  /** None for each city as it is. */
  public List<Integer> days = List.of();

  public Optional<String> preset = Optional.empty();
  public Optional<RiderModel> riders = Optional.empty();
  public SpeedProfile speedProfile = SpeedProfile.flat();

  /** A changed copy, which is refused if its policies' names clash. */
  public Grid with(Consumer<Grid> change) {
    try {
      Grid copy = (Grid) super.clone();
      change.accept(copy);
      PolicyNames.check(copy);
      return copy;
    } catch (CloneNotSupportedException e) {
      throw new AssertionError(e);
    }
  }

  /** The values of each axis as text, in the order of runs.csv. */
  public Map<String, List<String>> axes() {
    Map<String, List<?>> axes = new LinkedHashMap<>();
    axes.put("cities", cities.stream().map(CitySource::name).toList());
    axes.put("vehicles", vehicles);
    axes.put("capacities", capacities);
    axes.putAll(columns());
    if (!speedProfile.equals(SpeedProfile.flat())) {
      axes.put("speed profile", List.of(speedProfile));
    }
    Stream<String> bests = sweeps().stream().map(sweep -> sweep.family().label());
    axes.put("policies", Stream.concat(bests, askedNames().stream()).toList());
    axes.put("days", days);
    axes.put("seeds", seeds);
    axes.values().removeIf(List::isEmpty);
    Map<String, List<String>> texts = new LinkedHashMap<>();
    axes.forEach((name, values) -> texts.put(name, values.stream().map(String::valueOf).toList()));
    return texts;
  }

  /** How many runs are planned. Refuses a grid that is surely a slip, and loads nothing. */
  public int size() {
    double each = (double) cities.size() * vehicles.size() * capacities.size() * seeds.size();
    each *= Math.max(1, days.size());
    double runs = each * Family.ALWAYS_TRIED.size();
    for (List<String> values : rules.values()) {
      runs *= values.size();
    }
    if (runs <= MAX_RUNS) {
      runs = each * settings().stream().mapToInt(setting -> contenders(setting).size()).sum();
    }
    if (runs > MAX_RUNS) {
      throw new InputException(
          "The study has %s runs or more. Split it into studies of at most %s."
              .formatted((long) runs, MAX_RUNS));
    }
    return (int) runs;
  }

  /** The rules that hold where the study sets no other value. */
  Rules base() {
    return preset.map(Rules::preset).orElse(Rules.defaults());
  }

  /** Every combination of the rules' values. */
  List<Rules> settings() {
    List<Rules> settings = List.of(base());
    for (Map.Entry<Rule, List<String>> axis : rules.entrySet()) {
      settings =
          settings.stream()
              .flatMap(base -> axis.getValue().stream().map(v -> base.with(axis.getKey(), v)))
              .toList();
    }
    return settings;
  }

  /** The columns that the study adds to its results, each with its values. */
  Map<String, List<String>> columns() {
    Map<String, List<String>> columns = new LinkedHashMap<>();
    preset.ifPresent(name -> columns.put("preset", List.of(name)));
    riders.ifPresent(model -> columns.put("rider_model", List.of(model.name())));
    rules.forEach((rule, values) -> columns.put(MarketKey.column(rule), values));
    return columns;
  }

  /** The cells of those columns for one setting. */
  Map<String, String> cells(Rules setting) {
    Map<String, String> cells = new LinkedHashMap<>();
    columns().forEach((column, values) -> cells.put(column, values.get(0)));
    rules.keySet().forEach(rule -> cells.put(MarketKey.column(rule), setting.text(rule)));
    return cells;
  }

  /** The fixed discounts that cover the market's range, the policies, and the other families. */
  List<Contender> contenders(Simulation market) {
    return contenders(sweep -> sweep.first(market));
  }

  /** The same before a city is loaded, so without the simple rules that need solo rides. */
  private List<Contender> contenders(Rules setting) {
    DiscountRange range = setting.discountRange();
    return contenders(sweep -> sweep.family().first(range.low(), range.high()));
  }

  private List<Contender> contenders(Function<FamilySearch, List<String>> first) {
    Map<String, Contender> contenders = new LinkedHashMap<>();
    for (FamilySearch sweep : sweeps()) {
      Stream.concat(first.apply(sweep).stream().map(sweep::member), asked().stream())
          .forEach(contender -> contenders.putIfAbsent(contender.name(), contender));
    }
    return List.copyOf(contenders.values());
  }

  /** The families whose best discount is sought, the fixed discounts first. */
  List<FamilySearch> sweeps() {
    var builtIn = new LinkedHashSet<>(List.of(Family.FIXED));
    builtIn.addAll(families);
    builtIn.addAll(baselineFamilies);
    Family.among(askedNames()).stream().filter(Family.BUILT_IN::contains).forEach(builtIn::add);
    return Stream.concat(builtIn.stream().map(FamilySearch::builtIn), ownFamilies.stream())
        .toList();
  }

  List<Contender> asked() {
    var asked = new ArrayList<>(policies);
    asked.addAll(ownPolicies);
    List<String> names = asked.stream().map(Contender::name).toList();
    baselinePolicies.stream().filter(one -> !names.contains(one.name())).forEach(asked::add);
    return asked;
  }

  /** Whether the results will have this name for a policy or a family of the user's own. */
  public boolean isOwn(String name) {
    return ownPolicies.stream().anyMatch(own -> own.name().equals(name))
        || ownFamilies.stream().anyMatch(own -> own.family().label().equals(name));
  }

  List<String> askedNames() {
    return asked().stream().map(Contender::name).toList();
  }
}
