package org.farepool.study.internal.paper;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;
import static org.farepool.study.internal.results.Result.REVENUE;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.farepool.internal.MeanInterval;
import org.farepool.study.internal.stats.Observations;

/**
 * How far one choice moves the gain in revenue, on average over the other choices.
 *
 * @param varianceShare its main effect's share of the variance among the specifications
 */
public record Influence(String choice, Value worst, Value best, double varianceShare) {
  /** One value of a choice, with each day's mean gain under it. */
  public record Value(String name, Observations gains) {}

  /** The three choices of a full grid of specifications, the strongest first. */
  public static List<Influence> of(List<Specification> all) {
    return Stream.of(
            of(all, "unservable offer", one -> String.valueOf(one.offer())),
            of(all, "discount range", Specification::rangeText),
            of(all, "rule set", Specification::ruleSet))
        .sorted(Comparator.comparingDouble(influence -> -influence.swing().mean()))
        .toList();
  }

  private static Influence of(
      List<Specification> all, String choice, Function<Specification, String> value) {
    var values = new ArrayList<Value>();
    all.stream()
        .collect(groupingBy(value, LinkedHashMap::new, toList()))
        .forEach((name, group) -> values.add(new Value(name, gains(group))));
    double between = variance(values.stream().map(Value::gains));
    double total = variance(all.stream().map(one -> gains(List.of(one))));
    values.sort(Comparator.comparingDouble(one -> one.gains().mean()));
    return new Influence(choice, values.get(0), values.get(values.size() - 1), between / total);
  }

  /** The gain at its best value less that at its worst, in points, paired by day. */
  public MeanInterval swing() {
    return best.gains().minus(worst.gains()).interval();
  }

  private static Observations gains(List<Specification> group) {
    return Observations.across(group, one -> one.gains(REVENUE));
  }

  private static double variance(Stream<Observations> gains) {
    return StatUtils.populationVariance(gains.mapToDouble(Observations::mean).toArray());
  }
}
