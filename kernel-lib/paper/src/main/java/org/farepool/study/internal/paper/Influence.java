package org.farepool.study.internal.paper;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;
import static org.farepool.study.internal.results.Result.REVENUE;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.farepool.internal.MeanInterval;
import org.farepool.study.internal.stats.Observations;

/**
 * How far one choice moves the gain in revenue, on average over the other choices.
 *
 * @param swing the gain at its best value less that at its worst, in points, paired by day
 * @param varianceShare its main effect's share of the variance among the specifications
 */
public record Influence(
    String choice,
    String worst,
    MeanInterval worstGain,
    String best,
    MeanInterval bestGain,
    MeanInterval swing,
    double varianceShare) {
  /** The three choices of a full grid of specifications, the strongest first. */
  public static List<Influence> of(List<Specification> all) {
    return Stream.of(
            of(all, "unservable offer", one -> String.valueOf(one.offer())),
            of(all, "discount range", Specification::rangeText),
            of(all, "rule set", Specification::ruleSet))
        .sorted(Comparator.comparingDouble(influence -> -influence.swing.mean()))
        .toList();
  }

  private static Influence of(
      List<Specification> all, String choice, Function<Specification, String> value) {
    Map<String, List<Specification>> groups =
        all.stream().collect(groupingBy(value, LinkedHashMap::new, toList()));
    Function<String, Observations> gains = name -> gains(groups.getOrDefault(name, List.of()));
    List<String> ranked =
        groups.keySet().stream()
            .sorted(Comparator.comparingDouble(name -> gains.apply(name).mean()))
            .toList();
    String worst = ranked.get(0);
    String best = ranked.get(ranked.size() - 1);
    return new Influence(
        choice,
        worst,
        gains.apply(worst).interval(),
        best,
        gains.apply(best).interval(),
        gains.apply(best).minus(gains.apply(worst)).interval(),
        variance(groups.values().stream()) / variance(all.stream().map(List::of)));
  }

  private static Observations gains(List<Specification> group) {
    return Observations.across(group, one -> one.gains(REVENUE));
  }

  private static double variance(Stream<List<Specification>> groups) {
    return StatUtils.populationVariance(groups.mapToDouble(group -> gains(group).mean()).toArray());
  }
}
