package org.farepool.study.internal.stats;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.farepool.internal.MeanInterval;
import org.farepool.study.internal.results.Replicate;
import org.farepool.study.internal.results.Result;

/** One policy under one setting of the rules, across cities, fleets and capacities. */
public record Overall(List<Comparison> markets) {
  /** One for each policy and setting of the rules, in order. */
  public static List<Overall> of(List<Comparison> comparisons) {
    return comparisons.stream()
        .collect(
            groupingBy(
                row -> List.of(row.label(), row.market().rules()), LinkedHashMap::new, toList()))
        .values()
        .stream()
        .map(Overall::new)
        .toList();
  }

  /** The first market's row, whose label and rules are those of all. */
  public Comparison first() {
    return markets.get(0);
  }

  /** The mean of the markets' gains in percent. */
  public MeanInterval gainPercent(String figure) {
    return Replicate.interval(means(market -> market.gainsPercent(figure)));
  }

  /** The mean of the markets' paired differences. */
  public MeanInterval difference(String figure) {
    return Replicate.interval(means(market -> market.differences(figure)));
  }

  /** The mean of the policy's own figure. */
  public MeanInterval level(String figure) {
    return Replicate.interval(means(market -> Comparison.figures(market.runs(), figure)));
  }

  /** The days and seeds that are paired in every market. */
  public List<Replicate> pairs() {
    return List.copyOf(means(market -> market.gainsPercent(Result.REVENUE)).keySet());
  }

  /** The mean over the markets for each day and seed that all of them have. */
  private Map<Replicate, Double> means(Function<Comparison, Map<Replicate, Double>> values) {
    List<Map<Replicate, Double>> all = markets.stream().map(values).toList();
    Map<Replicate, Double> means = new LinkedHashMap<>();
    for (Replicate pair : all.get(0).keySet()) {
      if (all.stream().allMatch(market -> market.containsKey(pair))) {
        var across = all.stream().map(market -> market.getOrDefault(pair, Double.NaN)).toList();
        means.put(pair, Replicate.mean(across));
      }
    }
    return means;
  }
}
