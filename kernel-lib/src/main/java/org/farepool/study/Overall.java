package org.farepool.study;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** One policy under one setting of the rules, across cities, fleets and capacities. */
record Overall(List<Comparison> markets) {
  static List<Overall> of(List<Comparison> comparisons) {
    return comparisons.stream()
        .collect(
            groupingBy(
                row -> List.of(row.label(), row.market().rules()), LinkedHashMap::new, toList()))
        .values()
        .stream()
        .map(Overall::new)
        .toList();
  }

  Comparison first() {
    return markets.get(0);
  }

  Interval gainPercent(String figure) {
    return Interval.of(meansBySeed(market -> market.gainsPercent(figure)));
  }

  Interval level(String figure) {
    return Interval.of(meansBySeed(market -> market.levels(figure)));
  }

  /** How many seeds are paired in every market. */
  int seeds() {
    return meansBySeed(market -> market.gainsPercent(Result.REVENUE)).size();
  }

  /** The mean over the markets for each seed that all of them have. */
  private List<Double> meansBySeed(Function<Comparison, Map<Long, Double>> values) {
    List<Map<Long, Double>> all = markets.stream().map(values).toList();
    var means = new ArrayList<Double>();
    for (long seed : all.get(0).keySet()) {
      if (all.stream().allMatch(market -> market.containsKey(seed))) {
        var across = all.stream().map(market -> market.getOrDefault(seed, Double.NaN)).toList();
        means.add(Interval.meanOf(across));
      }
    }
    return means;
  }
}
