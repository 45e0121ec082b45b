package org.farepool.study.internal.stats;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.farepool.internal.MeanInterval;
import org.farepool.study.internal.results.MarketKey;
import org.farepool.study.internal.results.Outcomes;
import org.farepool.study.internal.results.Replicate;
import org.farepool.study.internal.results.Result;

/**
 * One policy in one market beside that market's baseline, run by run.
 *
 * @param label the policy's name, or a phrase for the best of a family
 * @param baseline the baseline's runs; none if all of them failed
 * @param sought the fixed discounts that ran in the market, ascending
 */
public record Comparison(
    MarketKey market,
    String label,
    Map<Replicate, Result> runs,
    Map<Replicate, Result> baseline,
    List<Double> sought) {

  /**
   * The share of its revenue that a baseline must keep as profit for gains to have a percentage.
   */
  private static final double LEAST_MARGIN = 0.05;

  /** For each market: the best fixed discount, every policy, and the best of each other family. */
  public static List<Comparison> of(List<Result> results, Baseline baseline) {
    var all = new ArrayList<Comparison>();
    Outcomes.byMarket(results)
        .forEach((market, own) -> all.addAll(within(market, new Contest(own), baseline)));
    return List.copyOf(all);
  }

  private static List<Comparison> within(MarketKey market, Contest contest, Baseline baseline) {
    Map<String, Map<Replicate, Result>> rows = new LinkedHashMap<>();
    rows.put(Family.FIXED.label(), contest.runsOfBest(Family.FIXED::has));
    contest.policies().forEach(policy -> rows.put(policy, contest.runs(policy)));
    contest.families().forEach(family -> rows.put(family.label(), contest.runsOfBest(family::has)));
    Map<Replicate, Result> against = contest.runsOfBest(baseline::has);
    List<Double> sought = contest.discounts(Family.FIXED);
    return rows.entrySet().stream()
        .filter(row -> !row.getValue().isEmpty())
        .map(row -> new Comparison(market, row.getKey(), row.getValue(), against, sought))
        .toList();
  }

  /** The policy behind the label. */
  public String policy() {
    return nameOf(runs);
  }

  /** The policy that is the baseline, or empty. */
  public String baselinePolicy() {
    return nameOf(baseline);
  }

  /** Whether the policy is the baseline. */
  public boolean isBaseline() {
    return policy().equals(baselinePolicy());
  }

  /** The policy's own mean of a figure. */
  public MeanInterval level(String figure) {
    return Replicate.interval(figures(runs, figure));
  }

  /** The baseline's own mean of a figure. */
  public MeanInterval baselineLevel(String figure) {
    return Replicate.interval(figures(baseline, figure));
  }

  /** The mean of the policy's figure less the baseline's, over the runs that both finished. */
  public MeanInterval difference(String figure) {
    return Replicate.interval(differences(figure));
  }

  /** The paired difference in percent of the baseline's mean. */
  public MeanInterval gainPercent(String figure) {
    return Replicate.interval(gainsPercent(figure));
  }

  /** The days and seeds that both finished. */
  public List<Replicate> pairs() {
    return runs.keySet().stream().filter(baseline::containsKey).toList();
  }

  /** The mean revenue over the mean ceiling. */
  public double ceilingShare() {
    return level(Result.REVENUE).mean() / level(Result.CEILING).mean();
  }

  /** Whether the baseline's profit is too small, or a loss, for a percentage of it to mean much. */
  public boolean hasSlimBaseline() {
    double least = LEAST_MARGIN * Math.abs(baselineLevel(Result.REVENUE).mean());
    return baselineLevel(Result.PROFIT).mean() <= least;
  }

  /**
   * Each difference in percent of the size of the baseline's mean, so that a gain is positive even
   * over a loss. NaN if that mean is 0, and for profit over a slim baseline.
   */
  Map<Replicate, Double> gainsPercent(String figure) {
    Map<Replicate, Double> paired = figures(baseline, figure);
    paired.keySet().retainAll(runs.keySet());
    boolean misleads = figure.equals(Result.PROFIT) && hasSlimBaseline();
    double size = misleads ? 0 : Math.abs(Replicate.interval(paired).mean());
    Map<Replicate, Double> gains = differences(figure);
    gains.replaceAll((pair, difference) -> size == 0 ? Double.NaN : 100 * difference / size);
    return gains;
  }

  static Map<Replicate, Double> figures(Map<Replicate, Result> runs, String figure) {
    Map<Replicate, Double> figures = new LinkedHashMap<>();
    runs.forEach((replicate, run) -> figures.put(replicate, run.figure(figure)));
    return figures;
  }

  Map<Replicate, Double> differences(String figure) {
    Map<Replicate, Double> differences = new LinkedHashMap<>();
    runs.forEach(
        (replicate, run) -> {
          Result other = baseline.get(replicate);
          if (other != null) {
            differences.put(replicate, run.figure(figure) - other.figure(figure));
          }
        });
    return differences;
  }

  private static String nameOf(Map<Replicate, Result> runs) {
    return runs.values().stream().map(run -> run.trial().policy()).findFirst().orElse("");
  }
}
