package org.farepool.study.internal.stats;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.farepool.internal.MeanInterval;
import org.farepool.study.internal.results.Replicate;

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
    return mean((market, on) -> market.gainsPercent(figure, on), pairs());
  }

  /** The mean of the markets' paired differences. */
  public MeanInterval difference(String figure) {
    return mean((market, on) -> market.differences(figure, on), pairs());
  }

  /** The mean of the policy's own figure. */
  public MeanInterval level(String figure) {
    return mean(
        (market, on) -> Comparison.figures(market.runs(), on, figure),
        common(market -> market.runs().keySet()));
  }

  /** The days and seeds that are paired in every market. */
  public List<Replicate> pairs() {
    return common(Comparison::pairs);
  }

  private List<Replicate> common(Function<Comparison, Collection<Replicate>> held) {
    var common = new LinkedHashSet<>(held.apply(first()));
    markets.forEach(market -> common.retainAll(new HashSet<>(held.apply(market))));
    return List.copyOf(common);
  }

  private MeanInterval mean(
      BiFunction<Comparison, List<Replicate>, Observations> figure, List<Replicate> on) {
    return Observations.across(markets, market -> figure.apply(market, on)).interval();
  }
}
