package org.farepool.study.internal.paper;

import static org.farepool.study.internal.results.Result.REVENUE;

import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.farepool.choice.DiscountRange;
import org.farepool.simulation.Rule;
import org.farepool.simulation.Rules;
import org.farepool.study.internal.stats.Observations;

/**
 * One way to run the paper's experiment: a rule set, an unservable offer and a discount range. Its
 * baseline in each market is the best fixed discount within that range.
 *
 * @param ruleSet the rule set's name
 * @param baselines their runs are under the rule set, and on the days, that the policy has too
 */
public record Specification(
    String policy,
    String ruleSet,
    double offer,
    DiscountRange range,
    Function<PaperMarket, Series> baselines) {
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
    return Observations.across(PaperMarket.ALL, m -> baselines.apply(m).values(figure)).mean();
  }

  /** The same choices for another policy. */
  public Specification withPolicy(String other) {
    return new Specification(other, ruleSet, offer, range, baselines);
  }

  /** The range, as in "0.2–0.5". */
  public String rangeText() {
    return range.low() + "–" + range.high();
  }

  private Observations gains(PaperMarket market, String figure) {
    return own(market).values(figure).gainPercentOver(baselines.apply(market).values(figure));
  }

  /** The policy's runs in a market. A fixed discount's runs serve every offer and range. */
  public Series own(PaperMarket market) {
    Series fixed = baselines.apply(market);
    Rules all = fixed.rules().with(range).with(Rule.UNSERVABLE_OFFER, offer);
    return new Series(fixed.ledger(), all, market, policy, fixed.replicates());
  }
}
