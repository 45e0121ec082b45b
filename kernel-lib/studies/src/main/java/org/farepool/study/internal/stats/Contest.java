package org.farepool.study.internal.stats;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.farepool.study.internal.results.Replicate;
import org.farepool.study.internal.results.Result;

/** The policies of one market, ranked by net revenue. */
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
   * The candidates with the most net revenue, in order. They are judged on the days and seeds that
   * all of them finished, so that a failed run cannot decide it.
   */
  public List<String> best(Predicate<String> isCandidate) {
    List<String> candidates = policies().stream().filter(isCandidate).toList();
    var best = new ArrayList<String>();
    double most = Double.NEGATIVE_INFINITY;
    for (String candidate : candidates) {
      Map<Replicate, Double> revenues = Comparison.figures(runs(candidate), Result.NET_REVENUE);
      candidates.forEach(other -> revenues.keySet().retainAll(runs(other).keySet()));
      double revenue = Replicate.interval(revenues).mean();
      if (revenue > most) {
        most = revenue;
        best.clear();
      }
      if (revenue == most) {
        best.add(candidate);
      }
    }
    return best;
  }

  /** The discounts next to a family's best that have not been tried. With none, its search ends. */
  public List<Double> untried(Family family) {
    return best(family::has).stream()
        .flatMap(best -> Family.neighbours(Family.discount(best)).stream())
        .distinct()
        .filter(discount -> !tried.contains(family.member(discount)))
        .toList();
  }

  /** The discounts of a family that have a finished run, ascending. */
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
