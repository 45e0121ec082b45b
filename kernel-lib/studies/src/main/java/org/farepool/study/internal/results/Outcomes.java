package org.farepool.study.internal.results;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.farepool.internal.Numbers;

/**
 * All that a study found, which is what its folder holds.
 *
 * @param results failures included, in the order of runs.csv
 * @param added the policies that ran only to find the best discount of a family
 * @param provenance the fingerprints of the code and the inputs, and the rules that have no column
 */
public record Outcomes(List<Result> results, Set<String> added, Map<String, String> provenance) {
  /** The keys of the provenance that name the farepool which made the runs. */
  public static final List<String> BUILD = List.of("version", "commit");

  /** What precedes a rule's key in the provenance. */
  public static final String DEFAULT = "default ";

  /** Copies the runs. */
  public Outcomes {
    results = List.copyOf(results);
    added = Set.copyOf(added);
  }

  /** Some runs by market, in order. */
  public static Map<MarketKey, List<Result>> byMarket(List<Result> results) {
    return results.stream()
        .collect(groupingBy(result -> result.trial().market(), LinkedHashMap::new, toList()));
  }

  /** The same for a part of the runs. */
  public Outcomes only(List<Result> part) {
    return new Outcomes(part, added, provenance);
  }

  /** The runs that have figures. */
  public List<Result> finished() {
    return results.stream().filter(result -> !result.failed()).toList();
  }

  /** The runs that have an error. */
  public List<Result> failed() {
    return results.stream().filter(Result::failed).toList();
  }

  /** The number that a rule has in a market, or NaN if the study's release had no such rule. */
  public double rule(MarketKey market, String key) {
    String otherwise = provenance.getOrDefault(DEFAULT + key, "");
    return Numbers.parse(market.rules().getOrDefault(key.replace('-', '_'), otherwise));
  }

  /** Whether net revenue can differ from revenue in any market. */
  public boolean chargesAbandonment() {
    return charges("abandonment-cost");
  }

  /** The plainest word for the profit, given the costs that any market has. */
  public String measure() {
    if (charges("cost-per-km") || charges("cost-per-vehicle")) {
      return "profit";
    }
    return chargesAbandonment() ? "net revenue" : "revenue";
  }

  private boolean charges(String cost) {
    return byMarket(results).keySet().stream().anyMatch(market -> rule(market, cost) > 0);
  }

  /** How many days the runs cover; 0 if the study sets none. */
  public int days() {
    return (int)
        results.stream()
            .map(result -> result.trial().replicate().day())
            .filter(day -> day != Replicate.NO_DAY)
            .distinct()
            .count();
  }
}
