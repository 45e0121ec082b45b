package org.farepool.study.internal.stats;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.farepool.study.internal.results.Replicate;
import org.farepool.study.internal.results.Result;

/** The policies of one market, ranked by profit. */
public final class Contest {
  private final Map<String, Map<Replicate, Result>> finished = new LinkedHashMap<>();
  private final List<String> tried;

  /** Takes a market's runs, failures included. */
  public Contest(List<Result> results) {
    tried = results.stream().map(result -> result.trial().policy()).distinct().toList();
    for (Result result : results) {
      if (!result.failed()) {
        finished
            .computeIfAbsent(result.trial().policy(), name -> new LinkedHashMap<>())
            .put(result.trial().replicate(), result);
      }
    }
  }

  /** The families whose best member stands for them. */
  public List<Family> families() {
    return Family.among(tried);
  }

  /**
   * The candidates with the most profit, in order. They are judged on the days and seeds that all
   * of them finished, so that a failed run cannot decide it.
   */
  public List<String> best(Predicate<String> isCandidate) {
    List<String> candidates = policies().stream().filter(isCandidate).toList();
    var best = new ArrayList<String>();
    double most = Double.NEGATIVE_INFINITY;
    for (String candidate : candidates) {
      Map<Replicate, Double> profits = Comparison.figures(runs(candidate), Result.PROFIT);
      candidates.forEach(other -> profits.keySet().retainAll(runs(other).keySet()));
      double profit = Replicate.interval(profits).mean();
      if (profit > most) {
        most = profit;
        best.clear();
      }
      if (profit == most) {
        best.add(candidate);
      }
    }
    return best;
  }

  /**
   * The members next to a family's best that have not been tried. With none, its search ends. Of
   * equally good pairs only the first counts, as a part that nobody meets ties at every value.
   */
  public List<String> untried(Family family) {
    return best(family::has).stream()
        .limit(family.paired() ? 1 : Long.MAX_VALUE)
        .flatMap(best -> family.neighbours(best).stream())
        .distinct()
        .filter(member -> !tried.contains(member))
        .toList();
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
    return best(isCandidate).stream().findFirst().map(this::runs).orElse(Map.of());
  }
}
