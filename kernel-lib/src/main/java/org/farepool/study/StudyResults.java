package org.farepool.study;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.farepool.InputException;
import tech.tablesaw.api.Table;

/**
 * The runs of a {@link Study} and their paired statistics. Every table is a new copy.
 *
 * <p>A market is a city, a fleet, a capacity and a value of each rule that the study sets. Its
 * baseline is the fixed discount from 0.20 to 0.50 with the most revenue over the same seeds; that
 * hindsight slightly favours the baseline. Intervals are 95% Student-t intervals over seeds, in the
 * columns that end in {@code _low} and {@code _high}, and are missing with one seed. They cover the
 * riders' answers and the fleet's start, and not other days or cities.
 */
public final class StudyResults {
  private final List<Result> results;
  private final Map<String, String> provenance;

  StudyResults(List<Result> results, Map<String, String> provenance) {
    this.results = List.copyOf(results);
    this.provenance = provenance;
  }

  /** Reads the results that a study wrote to a folder. */
  public static StudyResults read(Path folder) {
    return ResultFiles.read(folder);
  }

  /** The stored results of {@link Study#bundled()}, on the two synthetic cities. */
  public static StudyResults bundled() {
    return ResultFiles.bundled();
  }

  /**
   * A row for each finished run, in the grid's order: {@code city, vehicles, capacity, policy,
   * seed, revenue_per_vehicle, service_rate}, then the study's rules, counts of requests and the
   * figures of {@link Analysis#overview}.
   */
  public Table runs() {
    return ResultTables.runs(finished());
  }

  /**
   * A row for each policy in each market, with its revenue and service rate, their paired
   * differences from the baseline, those in percent ({@code revenue_gain_pct}, {@code
   * service_gain_pct}), and its {@code ceiling_share}. The rows "best fixed" and "best fixed with
   * lookahead matching" repeat the best of {@code fixed:θ} and {@code lookahead:θ}, named in {@code
   * stands_for}.
   */
  public Table comparison() {
    return ResultTables.comparison(comparisons());
  }

  /** The comparison to read: a row a market, a column a policy, revenue gains as "+3.1 ± 0.4". */
  public Table gains() {
    return ResultTables.gains(comparisons());
  }

  /**
   * A row for each policy and setting of the rules, with the mean over cities, fleets and
   * capacities of its gains and of its pooling. A seed's mean over those markets is one
   * observation, because markets with one seed are not independent.
   */
  public Table overall() {
    return ResultTables.overall(comparisons());
  }

  /** A row for each run that failed, with its {@code error}. */
  public Table failures() {
    return ResultTables.failures(results.stream().filter(Result::failed).toList());
  }

  /**
   * The part with one of some values of {@code city}, {@code vehicles}, {@code capacity}, {@code
   * seed}, {@code policy} or a rule that the study sets. Choosing policies keeps the baselines.
   */
  public StudyResults where(String column, Object... values) {
    List<String> wanted = Arrays.stream(values).map(String::valueOf).toList();
    Function<Result, String> cell = result -> result.trial().cell(column);
    List<String> present = results.stream().map(cell).distinct().toList();
    for (String value : wanted) {
      if (!present.contains(value)) {
        throw new InputException(
            "No run has the %s %s. Choose from %s."
                .formatted(column, value, String.join(", ", present)));
      }
    }
    boolean baselines = column.equals("policy");
    return new StudyResults(
        results.stream()
            .filter(
                result ->
                    wanted.contains(cell.apply(result))
                        || (baselines && Contender.FIXED.contains(result.trial().policy())))
            .toList(),
        provenance);
  }

  /** The results of each market by itself, in order. */
  public List<StudyResults> markets() {
    return results.stream()
        .collect(groupingBy(result -> result.trial().market(), LinkedHashMap::new, toList()))
        .values()
        .stream()
        .map(market -> new StudyResults(market, provenance))
        .toList();
  }

  /** Whether another study finished some runs, and each is here too with the very same figures. */
  public boolean includes(StudyResults slice) {
    Map<Trial, Map<String, Double>> own = new HashMap<>();
    finished().forEach(result -> own.put(result.trial(), result.figures()));
    return !slice.results.isEmpty()
        && slice.results.stream().allMatch(run -> run.figures().equals(own.get(run.trial())));
  }

  /** Writes runs.csv, comparison.csv, results.json and, if any run failed, failures.csv. */
  public void save(Path folder) {
    ResultFiles.write(this, folder);
  }

  Map<String, String> provenance() {
    return provenance;
  }

  List<String> ruleColumns() {
    return results.isEmpty()
        ? List.of()
        : List.copyOf(results.get(0).trial().market().rules().keySet());
  }

  List<Comparison> comparisons() {
    return Comparison.of(finished());
  }

  private List<Result> finished() {
    return results.stream().filter(result -> !result.failed()).toList();
  }

  @Override
  public String toString() {
    int finished = finished().size();
    return "StudyResults[%s runs, %s failed]".formatted(finished, results.size() - finished);
  }
}
