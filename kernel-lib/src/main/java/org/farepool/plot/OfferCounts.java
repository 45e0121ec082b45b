package org.farepool.plot;

import java.util.DoubleSummaryStatistics;
import org.farepool.InputException;
import org.farepool.simulation.Outcome;
import org.farepool.simulation.Ride;
import org.farepool.simulation.Run;
import tech.tablesaw.api.Table;

/** Tells a policy's own offers from those that the rule for unservable requests set. */
final class OfferCounts {
  private final boolean marked;
  private final long count;
  private final DoubleSummaryStatistics byRule;

  OfferCounts(Run run) {
    marked = run.figures().containsKey("unservableOffers");
    count = run.log().stream().filter(ride -> ride.outcome() != Outcome.NOT_OFFERED).count();
    byRule =
        run.log().stream()
            .filter(Ride::unservableOffer)
            .mapToDouble(Ride::discount)
            .summaryStatistics();
  }

  boolean anyByRule() {
    return byRule.getCount() > 0;
  }

  /** What to add to the name of a run that was saved without the marks. */
  String caveat() {
    return marked ? "" : ", any by rule included";
  }

  String byRuleShare() {
    long percent = byRulePercent();
    return percent == 0 ? "under 1%" : percent + "%";
  }

  String ownShare() {
    long percent = 100 - byRulePercent();
    return percent == 100 ? "over 99%" : percent + "%";
  }

  private long byRulePercent() {
    return Math.round(100.0 * byRule.getCount() / count);
  }

  double byRuleDiscountPercent() {
    return 100 * byRule.getAverage();
  }

  /** The mean of the policy's own discounts in each group of an analysis; NaN where it has none. */
  double[] ownPercent(Table groups) {
    return groups
        .doubleColumn(marked ? "mean_own_discount" : "mean_discount")
        .multiply(100)
        .asDoubleArray();
  }

  double[] byRulePercent(Table groups) {
    if (!marked) {
      throw new InputException(
          "This run was saved without marks on its unservable offers. Simulate it again.");
    }
    return groups
        .intColumn("unservable_offers")
        .divide(groups.intColumn("requests").subtract(groups.intColumn("not_offered")))
        .multiply(100)
        .asDoubleArray();
  }
}
