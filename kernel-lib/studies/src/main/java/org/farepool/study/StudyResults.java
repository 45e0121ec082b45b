package org.farepool.study;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.farepool.InputException;
import org.farepool.internal.Numbers;
import org.farepool.study.internal.report.ComparisonTables;
import org.farepool.study.internal.report.Remarks;
import org.farepool.study.internal.report.ResultFiles;
import org.farepool.study.internal.report.RunTable;
import org.farepool.study.internal.results.Outcomes;
import org.farepool.study.internal.results.Result;
import org.farepool.study.internal.results.Trial;
import org.farepool.study.internal.stats.Baseline;
import org.farepool.study.internal.stats.Comparison;
import org.farepool.study.internal.stats.Family;
import tech.tablesaw.api.Table;

/**
 * The runs of a {@link Study} and their paired statistics. Every table is a new copy.
 *
 * <p>A market is a city, a fleet, a capacity and a value of each rule that the study sets. Its
 * usual baseline is the fixed discount with the most profit over the same days and seeds; that
 * hindsight slightly favours the baseline. Profit is revenue less the costs of driving, of the
 * vehicles and of abandoned riders, which are all 0 by default. Net revenue takes off only the
 * last.
 *
 * <p>A gain has no percentage where the baseline's figure is a loss or nearly nothing, as that
 * would mislead. The difference is always given. A percentage's interval is by the delta method.
 *
 * <p>Intervals are 95% Student-t intervals, in the columns that end in {@code _low} and {@code
 * _high}. With several days, a day's mean over its seeds is one observation. Otherwise a seed is,
 * and the interval does not cover other requests. One observation has no interval.
 */
public final class StudyResults {
  private static final int MOST_ROWS_PRINTED = 40;

  private final Outcomes outcomes;
  private final Baseline baseline;

  StudyResults(ResultFiles.Saved saved) {
    this(saved.outcomes(), saved.baseline());
  }

  StudyResults(Outcomes outcomes, Baseline baseline) {
    this.outcomes = outcomes;
    this.baseline = baseline;
  }

  /** Reads the results that a study wrote to a folder, against the baseline that they had. */
  public static StudyResults read(Path folder) {
    return new StudyResults(ResultFiles.read(folder));
  }

  /** The stored results of {@link Study#bundled()}, on the two synthetic cities. */
  public static StudyResults bundled() {
    return new StudyResults(ResultFiles.bundled("bundled"));
  }

  /** The stored results of one of the study files in {@code data/studies}, such as "pooling". */
  public static StudyResults bundled(String name) {
    return new StudyResults(ResultFiles.bundled(ResultFiles.bundledName(name)));
  }

  /**
   * The stored results of the paper's experiment: RINS and RGDS in its eight markets under the
   * preset paper-fit, on days that the {@link PaperFit fit} never saw.
   */
  public static StudyResults paperFit() {
    return new StudyResults(ResultFiles.bundled("paper-fit"));
  }

  /**
   * A row for each finished run, in the grid's order: {@code city, vehicles, capacity, policy,
   * seed, revenue_per_vehicle, service_rate}, then the day, the study's rules, counts of requests,
   * the figures of {@link Analysis#overview}, {@code abandoned_share}, {@code
   * net_revenue_per_vehicle}, {@code profit_per_vehicle} and the accounts. A figure that an older
   * study did not record is missing.
   */
  public Table runs() {
    return RunTable.finished(outcomes);
  }

  /**
   * A row for each policy in each market, with its revenue, service rate, abandoned share, net
   * revenue and profit, their paired differences from the baseline, those in percent ({@code
   * revenue_gain_pct}, {@code service_gain_pct}, {@code net_revenue_gain_pct}, {@code
   * profit_gain_pct}), and its {@code ceiling_share}. A row such as "best fixed" repeats the best
   * of a family, named in {@code stands_for}.
   */
  public Table comparison() {
    return tables().comparison();
  }

  /**
   * The comparison of any one figure of {@link #runs()}, such as {@code rider_surplus}. It has a
   * row for each of the {@link #policies()} in each market, with the policy's own {@code mean}, its
   * paired {@code difference} from the baseline, and that in percent as {@code gain_pct}.
   */
  public Table comparison(String figure) {
    if (!Result.FIGURES.contains(figure)) {
      throw new InputException(
          "Runs have no figure \"%s\". Choose from %s.".formatted(figure, Result.FIGURES));
    }
    return tables().comparison(figure);
  }

  /**
   * The comparison to read, with a row for each of the {@link #policies()} in each market: its
   * revenue, abandoned share, gain in profit and service rate, as "3.1 ± 0.4".
   */
  public Table summary() {
    return tables().summary();
  }

  /**
   * The comparison with a row a market: each policy's gain in profit as "+3.1 ± 0.4", and then the
   * share of its riders that each abandons.
   */
  public Table gains() {
    return tables().gains();
  }

  /**
   * A row for each policy and setting of the rules, with the mean over cities, fleets and
   * capacities of its gains, its abandoned share and its pooling. Markets are averaged before the
   * interval is taken, because those with one day and seed are not independent.
   */
  public Table overall() {
    return tables().overall();
  }

  /** A row for each run that failed, with its {@code error}. */
  public Table failures() {
    return RunTable.failed(outcomes);
  }

  /** Each kind of warning that the runs gave, once, with how many gave it. */
  public List<String> warnings() {
    return Remarks.warnings(outcomes);
  }

  /** Sentences on how runs are paired and ranked, and where each best discount was sought. */
  public List<String> notes() {
    return Remarks.notes(outcomes);
  }

  /** The policies that were asked for and the best of each family, as the tables name them. */
  public List<String> policies() {
    return tables().headlines();
  }

  /**
   * What policies are compared with, in words: "the best fixed discount" unless {@link #against}.
   */
  public String baseline() {
    return baseline.toString();
  }

  /** The plainest word for what is compared, given the costs: revenue, net revenue or profit. */
  public String measure() {
    return outcomes.measure();
  }

  /** Whether any market has an abandonment cost, so that net revenue is not simply revenue. */
  public boolean hasAbandonmentCost() {
    return outcomes.chargesAbandonment();
  }

  /** How many runs finished. */
  public int finishedRuns() {
    return outcomes.finished().size();
  }

  /** How many runs failed. */
  public int failedRuns() {
    return outcomes.failed().size();
  }

  /**
   * The same runs, compared with another baseline: one policy, or in each market the best of
   * several. A name may be any in the column {@code policy} of {@link #comparison()}, so {@code
   * against("best fixed with lookahead matching")} compares with the best of that family.
   */
  public StudyResults against(String... policies) {
    List<?> names = policies.length == 0 ? List.of("\"\"") : List.of(policies);
    return new StudyResults(outcomes, new Baseline(among(policiesAndBests(), "policy", names)));
  }

  /**
   * The part with one of some values of {@code city}, {@code vehicles}, {@code capacity}, {@code
   * day}, {@code seed}, {@code policy} or a rule that the study sets. Choosing policies keeps the
   * fixed discounts and the baseline, and choosing the best of a family keeps its members. Choosing
   * days or seeds chooses every best again on those, which the notes and the tables' titles then
   * say.
   */
  public StudyResults where(String column, Object... values) {
    Function<Result, String> cell = result -> result.trial().cell(column);
    List<String> present = outcomes.results().stream().map(cell).distinct().toList();
    boolean byPolicy = column.equals("policy");
    List<String> wanted =
        among(byPolicy ? policiesAndBests() : present, column, Arrays.asList(values));
    if (!byPolicy) {
      return part(outcomes.results().stream().filter(r -> wanted.contains(cell.apply(r))).toList());
    }
    var chosen = new Baseline(wanted);
    Predicate<String> kept =
        name -> chosen.has(name) || baseline.has(name) || Family.FIXED.has(name);
    Set<String> added = new HashSet<>(outcomes.added());
    present.stream().filter(Family.FIXED::has).forEach(added::add);
    wanted.forEach(added::remove);
    List<Result> results =
        outcomes.results().stream().filter(r -> kept.test(cell.apply(r))).toList();
    return new StudyResults(new Outcomes(results, added, outcomes.provenance()), baseline);
  }

  /** The results of each market by itself, in order. */
  public List<StudyResults> markets() {
    return Outcomes.byMarket(outcomes.results()).values().stream().map(this::part).toList();
  }

  /**
   * Whether another study finished some runs, and each is here too with the very same value of
   * every figure that this one records. The ceiling may be left out.
   */
  public boolean includes(StudyResults slice) {
    Map<Trial, Result> own = new HashMap<>();
    outcomes.finished().forEach(result -> own.put(result.trial(), result));
    Predicate<Result> isHere =
        run -> {
          Result same = own.get(run.trial());
          Map<String, Double> figures = new HashMap<>(run.figures());
          if (same != null) {
            // Older studies record a ceiling even where it does not hold.
            figures.putIfAbsent(Result.CEILING, same.figure(Result.CEILING));
          }
          return same != null && figures.entrySet().containsAll(same.figures().entrySet());
        };
    return slice.finishedRuns() > 0 && slice.outcomes.results().stream().allMatch(isHere);
  }

  /** Writes runs.csv, comparison.csv, results.json with the baseline, and any failures.csv. */
  public void save(Path folder) {
    ResultFiles.write(outcomes, baseline, folder);
  }

  /** The counts of runs, the {@link #summary()}, the notes and the warnings. */
  @Override
  public String toString() {
    var lines = new ArrayList<String>();
    lines.add("StudyResults[%s runs, %s failed]".formatted(finishedRuns(), failedRuns()));
    lines.add(summary().print(MOST_ROWS_PRINTED));
    lines.addAll(notes());
    warnings().forEach(warning -> lines.add("Warning: " + warning));
    return String.join("\n", lines);
  }

  List<Comparison> againstBestFixed() {
    return Comparison.of(outcomes.results(), Baseline.BEST_FIXED);
  }

  private ComparisonTables tables() {
    return new ComparisonTables(outcomes, baseline);
  }

  private StudyResults part(List<Result> results) {
    return new StudyResults(outcomes.only(results), baseline);
  }

  private List<String> policiesAndBests() {
    List<String> ran = outcomes.results().stream().map(r -> r.trial().policy()).distinct().toList();
    return Stream.concat(Family.among(ran).stream().map(Family::label), ran.stream()).toList();
  }

  /** Some values as the results spell them. */
  private static List<String> among(List<String> present, String column, List<?> values) {
    var found = new ArrayList<String>();
    for (Object value : values) {
      String text = String.valueOf(value);
      Stream<String> alike = present.stream().filter(one -> plain(one).equals(plain(text)));
      Optional<String> match = present.contains(text) ? Optional.of(text) : alike.findFirst();
      if (match.isEmpty()) {
        throw new InputException(
            "No run has the %s %s. Choose from %s."
                .formatted(column, value, String.join(", ", present)));
      }
      found.add(match.get());
    }
    return found;
  }

  /** A value without what {@link Study} overlooks: case, spaces, and how a number is written. */
  private static List<Object> plain(String value) {
    var parts = new ArrayList<Object>();
    for (String part : value.split("[:,]", -1)) {
      double number = Numbers.parse(part.strip());
      parts.add(Double.isNaN(number) ? part.strip().toLowerCase(Locale.ROOT) : number);
    }
    return parts;
  }
}
