package org.farepool.study.internal.stats;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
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

  /** A baseline has no percentages if it is at most this share of what it is set against. */
  private static final double LEAST_SHARE = 0.05;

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
    return figures(runs, runs.keySet(), figure).interval();
  }

  /** The baseline's own mean of a figure. */
  public MeanInterval baselineLevel(String figure) {
    return figures(baseline, baseline.keySet(), figure).interval();
  }

  /** The mean of the policy's figure less the baseline's, over the runs that both finished. */
  public MeanInterval difference(String figure) {
    return differences(figure, pairs()).interval();
  }

  /** The paired difference in percent of the baseline's mean. */
  public MeanInterval gainPercent(String figure) {
    return gainsPercent(figure, pairs()).interval();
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
    return isSlim(Result.PROFIT, pairs());
  }

  /** The gains on some days and seeds that both finished. They are NaN over a slim baseline. */
  Observations gainsPercent(String figure, List<Replicate> on) {
    return isSlim(figure, on)
        ? Observations.of(on, one -> Double.NaN)
        : figures(runs, on, figure).gainPercentOver(figures(baseline, on, figure));
  }

  Observations differences(String figure, List<Replicate> on) {
    return figures(runs, on, figure).minus(figures(baseline, on, figure));
  }

  static Observations figures(
      Map<Replicate, Result> runs, Collection<Replicate> on, String figure) {
    return Observations.of(on, one -> Objects.requireNonNull(runs.get(one)).figure(figure));
  }

  /**
   * Whether the baseline is below 0 or next to nothing beside the policy's figure. Money in which
   * gains and losses can cancel is also set against the baseline's revenue.
   */
  private boolean isSlim(String figure, List<Replicate> on) {
    double revenue = figures(baseline, on, Result.REVENUE).mean();
    double turnover =
        switch (figure) {
          case Result.PROFIT, Result.NET_REVENUE -> revenue;
          case Result.SURPLUS -> revenue * market.vehicles();
          default -> 0;
        };
    double size = Math.max(Math.abs(turnover), figures(runs, on, figure).mean());
    return figures(baseline, on, figure).mean() <= LEAST_SHARE * size;
  }

  private static String nameOf(Map<Replicate, Result> runs) {
    return runs.values().stream().map(run -> run.trial().policy()).findFirst().orElse("");
  }
}
