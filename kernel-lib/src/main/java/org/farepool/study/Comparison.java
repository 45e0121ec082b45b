package org.farepool.study;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * One policy in one market beside that market's best fixed discount, seed by seed.
 *
 * @param label the policy's name, or a phrase for the best of a family
 * @param runs the policy's runs by seed
 * @param baseline the best fixed discount's runs by seed; none if every fixed run failed
 */
record Comparison(Market market, String label, Map<Long, Result> runs, Map<Long, Result> baseline) {
  static final String BEST_FIXED = "best fixed";
  static final String BEST_WITH_LOOKAHEAD = "best fixed with lookahead matching";

  /** For each market: the best fixed discount, then every policy, then the best with lookahead. */
  static List<Comparison> of(List<Result> finished) {
    Map<Market, List<Result>> markets =
        finished.stream()
            .collect(groupingBy(result -> result.trial().market(), LinkedHashMap::new, toList()));
    var all = new ArrayList<Comparison>();
    markets.forEach((market, results) -> all.addAll(within(market, results)));
    return List.copyOf(all);
  }

  private static List<Comparison> within(Market market, List<Result> results) {
    Map<String, Map<Long, Result>> policies = new LinkedHashMap<>();
    for (Result result : results) {
      Trial trial = result.trial();
      policies.computeIfAbsent(trial.policy(), name -> new TreeMap<>()).put(trial.seed(), result);
    }
    Map<Long, Result> baseline = best(policies, Contender.FIXED).orElse(Map.of());
    var rows = new ArrayList<Comparison>();
    if (!baseline.isEmpty()) {
      rows.add(new Comparison(market, BEST_FIXED, baseline, baseline));
    }
    policies.forEach((name, runs) -> rows.add(new Comparison(market, name, runs, baseline)));
    if (policies.keySet().containsAll(Contender.FIXED_WITH_LOOKAHEAD)) {
      best(policies, Contender.FIXED_WITH_LOOKAHEAD)
          .ifPresent(runs -> rows.add(new Comparison(market, BEST_WITH_LOOKAHEAD, runs, baseline)));
    }
    return rows;
  }

  /**
   * The member of a family with the most revenue over the seeds that all members finished, so that
   * a failed run cannot decide it. Of equal ones, the first.
   */
  private static Optional<Map<Long, Result>> best(
      Map<String, Map<Long, Result>> policies, List<String> family) {
    List<Map<Long, Result>> members =
        family.stream().flatMap(name -> Optional.ofNullable(policies.get(name)).stream()).toList();
    Optional<Map<Long, Result>> best = Optional.empty();
    double most = Double.NEGATIVE_INFINITY;
    for (Map<Long, Result> member : members) {
      List<Result> shared =
          member.values().stream()
              .filter(run -> members.stream().allMatch(m -> m.containsKey(run.trial().seed())))
              .toList();
      double revenue = mean(shared, Result.REVENUE);
      if (revenue > most) {
        most = revenue;
        best = Optional.of(member);
      }
    }
    return best;
  }

  String policy() {
    return nameOf(runs);
  }

  String baselinePolicy() {
    return nameOf(baseline);
  }

  /** The policy's own mean of a figure. */
  Interval level(String figure) {
    return Interval.of(levels(figure).values());
  }

  Map<Long, Double> levels(String figure) {
    Map<Long, Double> levels = new TreeMap<>();
    runs.forEach((seed, run) -> levels.put(seed, run.figure(figure)));
    return levels;
  }

  /** The mean of the policy's figure less the baseline's, over the seeds that both finished. */
  Interval difference(String figure) {
    return Interval.of(differences(figure).values());
  }

  /** The paired difference in percent of the baseline's mean. */
  Interval gainPercent(String figure) {
    return Interval.of(gainsPercent(figure).values());
  }

  /** Each seed's difference in percent of the baseline's mean; NaN if that is 0. */
  Map<Long, Double> gainsPercent(String figure) {
    var paired =
        baseline.values().stream().filter(r -> runs.containsKey(r.trial().seed())).toList();
    double mean = mean(paired, figure);
    Map<Long, Double> gains = differences(figure);
    gains.replaceAll((seed, difference) -> mean == 0 ? Double.NaN : 100 * difference / mean);
    return gains;
  }

  int pairs() {
    return differences(Result.REVENUE).size();
  }

  double ceilingShare() {
    return level(Result.REVENUE).mean() / level(Result.CEILING).mean();
  }

  private Map<Long, Double> differences(String figure) {
    Map<Long, Double> differences = new TreeMap<>();
    runs.forEach(
        (seed, run) -> {
          Result other = baseline.get(seed);
          if (other != null) {
            differences.put(seed, run.figure(figure) - other.figure(figure));
          }
        });
    return differences;
  }

  private static double mean(Collection<Result> runs, String figure) {
    return Interval.meanOf(runs.stream().map(run -> run.figure(figure)).toList());
  }

  private static String nameOf(Map<Long, Result> runs) {
    return runs.values().stream().map(run -> run.trial().policy()).findFirst().orElse("");
  }
}
