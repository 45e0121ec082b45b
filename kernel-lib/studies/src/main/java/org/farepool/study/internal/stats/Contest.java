package org.farepool.study.internal.stats;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.farepool.study.internal.results.Replicate;
import org.farepool.study.internal.results.Result;

/** The policies of one market, ranked by profit. */
public final class Contest {
  private final Map<String, Map<Replicate, Result>> finished = new LinkedHashMap<>();
  private final Map<String, Integer> failures = new LinkedHashMap<>();

  /** Takes a market's runs, failures included. */
  public Contest(List<Result> results) {
    for (Result result : results) {
      failures.merge(result.trial().policy(), result.failed() ? 1 : 0, Integer::sum);
      if (!result.failed()) {
        finished
            .computeIfAbsent(result.trial().policy(), name -> new LinkedHashMap<>())
            .put(result.trial().replicate(), result);
      }
    }
  }

  /** The families whose best member stands for them. */
  public List<Family> families() {
    return Family.among(failures.keySet());
  }

  /** How far the search for a family's best has come. */
  public Search search(Family family) {
    return new Search(family, profits(family::has));
  }

  /** The members that a family's search tries next. */
  public List<String> untried(Family family) {
    return search(family).untried();
  }

  /** The candidates that cannot win, because more of their runs failed than of another's. */
  public List<String> leftOut(Predicate<String> isCandidate) {
    var own = failures.entrySet().stream().filter(one -> isCandidate.test(one.getKey())).toList();
    int fewest = own.stream().mapToInt(Map.Entry::getValue).min().orElse(0);
    return own.stream().filter(one -> one.getValue() > fewest).map(Map.Entry::getKey).toList();
  }

  /** The discount of each member with a finished run, ascending; NaN for a pair. */
  public List<Double> discounts(Family family) {
    return policies().stream().filter(family::has).map(Family::discount).sorted().toList();
  }

  Set<String> policies() {
    return finished.keySet();
  }

  Map<Replicate, Result> runs(String policy) {
    return finished.getOrDefault(policy, Map.of());
  }

  /** The runs of the best candidate; of equal ones, the first. */
  Map<Replicate, Result> runsOfBest(Predicate<String> isCandidate) {
    return Search.best(profits(isCandidate)).stream().findFirst().map(this::runs).orElse(Map.of());
  }

  /** Each candidate's profit on the days and seeds that all finished; NaN if it is left out. */
  private Map<String, Double> profits(Predicate<String> isCandidate) {
    Map<String, Double> profits = new LinkedHashMap<>();
    failures.keySet().stream().filter(isCandidate).forEach(name -> profits.put(name, Double.NaN));
    var judged = new ArrayList<>(profits.keySet());
    judged.removeAll(leftOut(isCandidate));
    for (String name : judged) {
      var common = new LinkedHashSet<>(runs(name).keySet());
      judged.forEach(other -> common.retainAll(runs(other).keySet()));
      profits.put(name, Comparison.figures(runs(name), common, Result.PROFIT).mean());
    }
    return profits;
  }
}
