package org.farepool.study.internal.paper;

import java.util.Comparator;
import java.util.List;
import org.farepool.choice.DiscountRange;
import org.farepool.simulation.Rule;
import org.farepool.simulation.Rules;
import org.farepool.study.internal.results.Replicate;
import org.farepool.study.internal.stats.Interval;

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
  public double[] gains(Figure figure) {
    return Means.across(PaperMarket.ALL, market -> gains(market, figure));
  }

  /** The gain in revenue in each market, from the least to the most. */
  public List<Interval> marketGains() {
    return PaperMarket.ALL.stream()
        .map(market -> Interval.of(gains(market, Figure.REVENUE_PER_VEHICLE)))
        .sorted(Comparator.comparingDouble(Interval::mean))
        .toList();
  }

  /** The policy's figure, as a mean over markets and days. */
  public double level(Figure figure) {
    return Interval.of(Means.across(PaperMarket.ALL, m -> own(m).values(figure))).mean();
  }

  /** The same for the baseline. */
  public double baselineLevel(Figure figure) {
    return Interval.of(Means.across(PaperMarket.ALL, m -> baseline(m).values(figure))).mean();
  }

  /** The same choices for another policy. */
  public Specification withPolicy(String other) {
    return new Specification(ledger, other, ruleSet, rules, offer, range, days);
  }

  /** The range, as in "0.2–0.5". */
  public String rangeText() {
    return range.low() + "–" + range.high();
  }

  private double[] gains(PaperMarket market, Figure figure) {
    Series baseline = baseline(market);
    return Means.difference(
        own(market).values(figure), baseline.values(figure), 100 / baseline.mean(figure));
  }

  /** The policy's runs in a market. */
  public Series own(PaperMarket market) {
    Rules all = rules.with(range).with(Rule.UNSERVABLE_OFFER, offer);
    return ledger.series(all, market, policy, days);
  }

  /** A fixed discount heeds neither the offer nor the range, so its runs serve all of them. */
  private Series baseline(PaperMarket market) {
    return Series.bestFixed(ledger, rules, market, range, days);
  }
}
