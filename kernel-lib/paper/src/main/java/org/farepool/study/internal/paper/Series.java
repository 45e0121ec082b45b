package org.farepool.study.internal.paper;

import static org.farepool.study.internal.results.Result.REVENUE;

import java.util.Arrays;
import java.util.List;
import org.farepool.choice.DiscountRange;
import org.farepool.simulation.Rules;
import org.farepool.study.internal.results.Replicate;
import org.farepool.study.internal.stats.Family;

/** One policy's runs in a market, on some days and seeds. They are run when first asked for. */
public record Series(
    Ledger ledger, Rules rules, PaperMarket market, String policy, List<Replicate> replicates) {
  /**
   * The fixed discount with the most mean revenue, among the multiples of 0.05 in a range. The
   * search climbs until neither neighbour earns more, which takes half the runs of trying all.
   */
  public static Series bestFixed(
      Ledger ledger, Rules rules, PaperMarket market, DiscountRange range, List<Replicate> on) {
    double start = range.clip(market.vehicles() > 100 ? 0.35 : 0.25);
    Series best = new Series(ledger, rules, market, Family.FIXED.member(start), on);
    for (Series before = null; !best.equals(before); ) {
      before = best;
      for (String policy : Family.FIXED.neighbours(before.policy)) {
        double next = Family.discount(policy);
        Series other = new Series(ledger, rules, market, policy, on);
        if (next == range.clip(next) && other.revenue() > best.revenue()) {
          best = other;
        }
      }
    }
    return best;
  }

  /** A figure of each run. */
  public double[] values(String figure) {
    return replicates.stream()
        .mapToDouble(one -> ledger.figure(new Ledger.Key(rules, market, one, policy), figure))
        .toArray();
  }

  /** The mean of a figure. */
  public double mean(String figure) {
    return Arrays.stream(values(figure)).average().orElseThrow();
  }

  /** The mean revenue per vehicle. */
  public double revenue() {
    return mean(REVENUE);
  }
}
