package org.farepool.study.internal.paper;

import static org.farepool.study.internal.results.Result.REVENUE;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.farepool.choice.DiscountRange;
import org.farepool.simulation.Rules;
import org.farepool.study.internal.results.Replicate;
import org.farepool.study.internal.stats.Family;
import org.farepool.study.internal.stats.Observations;
import org.farepool.study.internal.stats.Search;

/** One policy's runs in a market, on some days and seeds. They are run when first asked for. */
public record Series(
    Ledger ledger, Rules rules, PaperMarket market, String policy, List<Replicate> replicates) {
  /** Each market's best fixed discount in a range, which is sought once, when first asked for. */
  public static Function<PaperMarket, Series> baselines(
      Ledger ledger, Rules rules, DiscountRange range, List<Replicate> on) {
    Map<PaperMarket, Series> found = new HashMap<>();
    return market -> found.computeIfAbsent(market, m -> bestFixed(ledger, rules, m, range, on));
  }

  /**
   * The fixed discount with the most mean revenue, among the multiples of 0.05 in a range. The
   * search climbs until neither neighbour earns more, which takes half the runs of trying all.
   */
  private static Series bestFixed(
      Ledger ledger, Rules rules, PaperMarket market, DiscountRange range, List<Replicate> on) {
    double start = range.clip(market.vehicles() > 100 ? 0.35 : 0.25);
    Function<String, Series> runs = policy -> new Series(ledger, rules, market, policy, on);
    Function<String, Double> revenue =
        policy ->
            range.clip(Family.discount(policy)) == Family.discount(policy)
                ? runs.apply(policy).values(REVENUE).meanOfRuns()
                : Double.NaN;
    List<String> first = List.of(Family.FIXED.member(start));
    Search search = Search.run(Family.FIXED, first, next -> next.stream().map(revenue).toList());
    return runs.apply(search.best().get(0));
  }

  /** A figure of each run. */
  public Observations values(String figure) {
    return Observations.of(
        replicates, one -> ledger.figure(new Ledger.Key(rules, market, one, policy), figure));
  }
}
