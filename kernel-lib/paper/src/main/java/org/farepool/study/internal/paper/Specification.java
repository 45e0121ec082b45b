package org.farepool.study.internal.paper;

import static org.farepool.study.internal.results.Result.REVENUE;

import java.util.Comparator;
import java.util.List;
import org.farepool.choice.DiscountRange;
import org.farepool.simulation.Rule;
import org.farepool.simulation.Rules;
import org.farepool.study.internal.results.Replicate;
import org.farepool.study.internal.stats.Observations;

/**
 * One way to run the paper's experiment: a rule set, an unservable offer and a discount range. Its
 * baseline in each market is the best fixed discount within that range.
 *
 * @param ruleSet the rule set's name
 */
public record Specification(
    Ledger ledger,
    String policy,
    String ruleSet,
    Rules rules,
    double offer,
    DiscountRange range,
    List<Replicate> days) {
  /** Each day's gain over the baseline in percent, as a mean over the markets. */
  public Observations gains(String figure) {
    return Observations.across(PaperMarket.ALL, market -> gains(market, figure));
  }

  /** Each day's gain in revenue in each market, from the market with the least to the most. */
  public List<Observations> marketGains() {
    return PaperMarket.ALL.stream()
        .map(market -> gains(market, REVENUE))
        .sorted(Comparator.comparingDouble(Observations::mean))
        .toList();
  }

  /** The policy's figure, as a mean over markets and days. */
  public double level(String figure) {
    return Observations.across(PaperMarket.ALL, m -> own(m).values(figure)).mean();
  }

  /** The same for the baseline. */
  public double baselineLevel(String figure) {
    return Observations.across(PaperMarket.ALL, m -> baseline(m).values(figure)).mean();
  }

  /** The same choices for another policy. */
  public Specification withPolicy(String other) {
    return new Specification(ledger, other, ruleSet, rules, offer, range, days);
  }

  /** The range, as in "0.2–0.5". */
  public String rangeText() {
    return range.low() + "–" + range.high();
  }

  private Observations gains(PaperMarket market, String figure) {
    Series baseline = baseline(market);
    return own(market).values(figure).gainPercentOver(baseline.values(figure));
  }

  /** The policy's runs in a market. */
  public Series own(PaperMarket market) {
    Rules all = rules.with(range).with(Rule.UNSERVABLE_OFFER, offer);
    return new Series(ledger, all, market, policy, days);
  }

  /** A fixed discount heeds neither the offer nor the range, so its runs serve all of them. */
  private Series baseline(PaperMarket market) {
    return Series.bestFixed(ledger, rules, market, range, days);
  }
}
