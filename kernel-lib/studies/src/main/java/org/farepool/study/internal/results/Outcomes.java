package org.farepool.study.internal.results;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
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

  /** The key of the provenance that marks a choice among a study's days or seeds. */
  public static final String PART = "part";

  /** The key that marks riders of the user's own whose rival charges the platform's fare. */
  public static final String RIVAL = "rival's fare";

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

  /** The same for a part of the runs, which is marked if a market keeps only some of its own. */
  public Outcomes only(List<Result> part) {
    Map<String, String> marked = new TreeMap<>(provenance);
    Set<MarketKey> kept = byMarket(part).keySet();
    if (results.stream().filter(run -> kept.contains(run.trial().market())).count() > part.size()) {
      marked.put(PART, "some days or seeds");
    }
    return new Outcomes(part, added, marked);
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
    return Numbers.parse(text(market, key));
  }

  /** Whether a market's riders weigh a ride against another that costs the platform's own fare. */
  public boolean rivalChargesOwnFare(MarketKey market) {
    return market.rules().containsKey("rider_model")
        ? provenance.containsKey(RIVAL)
        : List.of("logit", "classes", "washington").contains(text(market, "riders"));
  }

  private String text(MarketKey market, String key) {
    String otherwise = provenance.getOrDefault(DEFAULT + key, "");
    return market.rules().getOrDefault(key.replace('-', '_'), otherwise);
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
