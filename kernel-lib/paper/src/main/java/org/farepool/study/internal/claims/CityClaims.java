package org.farepool.study.internal.claims;

import static org.farepool.study.internal.paper.Figure.POOLING_SIZE;
import static org.farepool.study.internal.paper.Figure.REVENUE_PER_VEHICLE;
import static org.farepool.study.internal.paper.Figure.SERVICE_RATE;

import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.farepool.study.internal.paper.Figure;
import org.farepool.study.internal.paper.Means;
import org.farepool.study.internal.paper.PaperMarket;
import org.farepool.study.internal.paper.Specification;
import org.farepool.study.internal.stats.Interval;

/** The paper's results in its cities, judged over every specification of the curve. */
public record CityClaims(List<Specification> rgds, List<Specification> rins) {
  /** Judges them all. */
  public List<Claim> all() {
    return List.of(
        over(rgds, "RGDS raises revenue by 5.2%", 5.2, "%", s -> s.gains(REVENUE_PER_VEHICLE)),
        over(rgds, "RGDS raises the service rate by 8.2%", 8.2, "%", s -> s.gains(SERVICE_RATE)),
        over(rins, "RINS raises revenue by 2.7%", 2.7, "%", s -> s.gains(REVENUE_PER_VEHICLE)),
        claim(
            "RGDS beats the best fixed discount in every market",
            0,
            "% in the worst market",
            rgds.stream().map(one -> one.marketGains().get(0)).toList()),
        over(
            rins,
            "RGDS earns more than RINS",
            0,
            " points of gain",
            s -> lead(s, REVENUE_PER_VEHICLE)),
        over(rins, "RGDS pools more than RINS", 0, "% of pooling size", s -> lead(s, POOLING_SIZE)),
        over(rgds, "Four seats pool more than two", 0, " fellow riders", CityClaims::seatsLead));
  }

  private static Claim over(
      List<Specification> all,
      String text,
      double figure,
      String unit,
      Function<Specification, double[]> byDay) {
    return claim(text, figure, unit, all.stream().map(byDay).map(Interval::of).toList());
  }

  private static Claim claim(String text, double figure, String unit, List<Interval> ours) {
    List<Interval> sorted =
        ours.stream().sorted(Comparator.comparingDouble(Interval::mean)).toList();
    String pattern = sorted.stream().allMatch(one -> Math.abs(one.mean()) < 1) ? "%+.2f" : "%+.1f";
    return Claim.computed(
        text,
        Verdict.onCities(ours, figure),
        "From %s to %s%s. Of %d specifications, %d support it and %d fall short.",
        sorted.get(0).text(pattern),
        sorted.get(sorted.size() - 1).text(pattern),
        unit,
        ours.size(),
        count(ours, figure, Verdict.REPRODUCED),
        count(ours, figure, Verdict.NOT_ON_OUR_CITIES));
  }

  private static long count(List<Interval> ours, double figure, Verdict verdict) {
    return ours.stream().filter(one -> Verdict.onCities(List.of(one), figure) == verdict).count();
  }

  /** RGDS's gain less that of RINS under the same choices. */
  private static double[] lead(Specification ofRins, Figure figure) {
    return Means.difference(ofRins.withPolicy("rgds").gains(figure), ofRins.gains(figure), 1);
  }

  private static double[] seatsLead(Specification one) {
    Function<Integer, double[]> pooling =
        seats ->
            Means.across(
                PaperMarket.ALL.stream().filter(market -> market.capacity() == seats).toList(),
                market -> one.own(market).values(POOLING_SIZE));
    return Means.difference(pooling.apply(4), pooling.apply(2), 1);
  }
}
