package org.farepool.study.internal.claims;

import static org.farepool.study.internal.paper.Ledger.OWN_DISCOUNT;
import static org.farepool.study.internal.paper.Ledger.POOLING_SIZE;
import static org.farepool.study.internal.paper.Ledger.UNSERVABLE_SHARE;
import static org.farepool.study.internal.results.Result.REVENUE;
import static org.farepool.study.internal.results.Result.SERVICE_RATE;

import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.farepool.internal.MeanInterval;
import org.farepool.simulation.Ride;
import org.farepool.study.internal.paper.PaperMarket;
import org.farepool.study.internal.paper.Series;
import org.farepool.study.internal.paper.Specification;
import org.farepool.study.internal.stats.Observations;

/**
 * The paper's results in its cities. A pattern in the discounts is measured twice, in RGDS's own
 * offers and in all, and has a verdict only where the two agree.
 *
 * @param rgds every specification
 * @param rins those that use the rules paper-fit and the paper's range
 * @param days each day's requests under RGDS and paper-fit, from all markets together
 */
public record CityClaims(
    List<Specification> rgds, List<Specification> rins, List<List<Ride>> days) {
  private static final double CENTRE_M = 5000;
  private static final double FIVE_PM_SECONDS = 17 * 3600;

  /** Judges them all. */
  public List<Claim> all() {
    return List.of(
        over(
            rgds, "RGDS raises revenue by 5.2%", 5.2, "The gain in percent", s -> s.gains(REVENUE)),
        over(
            rgds,
            "RGDS raises the service rate by 8.2%",
            8.2,
            "The gain in percent",
            s -> s.gains(SERVICE_RATE)),
        over(
            rins, "RINS raises revenue by 2.7%", 2.7, "The gain in percent", s -> s.gains(REVENUE)),
        over(
            rgds,
            "RGDS beats the best fixed discount in every market",
            0,
            "The gain in the worst market, in percent,",
            s -> s.marketGains().get(0)),
        over(
            rins,
            "RGDS earns more than RINS",
            0,
            "Its lead in percentage points",
            s -> lead(s, REVENUE)),
        over(
            rins,
            "RGDS pools more than RINS",
            0,
            "Its lead in pooling size, in percent,",
            s -> lead(s, POOLING_SIZE)),
        over(
            rgds,
            "Four seats pool more than two",
            0,
            "The difference in fellow riders met",
            s -> lead(s, market -> market.capacity() > 2, runs -> runs.values(POOLING_SIZE))),
        fleets(),
        pattern("Discounts are higher before 17:00", r -> r.requestSeconds() < FIVE_PM_SECONDS),
        pattern(
            "Discounts are higher over 5 km from the centre",
            ride -> Math.hypot(ride.originEastM(), ride.originNorthM()) > CENTRE_M));
  }

  /**
   * The verdict on a claimed gain, or with a figure of 0 on a direction. It is reproduced if all
   * our intervals lie above 0 and reach the figure, and not reproduced if all fall short of it.
   *
   * @param everySpecification false if the intervals come from the rules paper-fit alone
   */
  public static String verdict(List<MeanInterval> ours, double figure, boolean everySpecification) {
    if (!ours.isEmpty() && ours.stream().allMatch(one -> supports(one, figure))) {
      return everySpecification ? Claim.REPRODUCED : Claim.SEEN;
    }
    boolean allShort = !ours.isEmpty() && ours.stream().allMatch(one -> one.high() < figure);
    return allShort && everySpecification ? Claim.NOT_ON_OUR_CITIES : Claim.UNDECIDED;
  }

  private static boolean supports(MeanInterval ours, double figure) {
    return ours.low() > 0 && ours.high() >= figure;
  }

  private Claim over(
      List<Specification> all,
      String text,
      double figure,
      String measured,
      Function<Specification, Observations> byDay) {
    List<MeanInterval> ours = intervals(all, byDay);
    return Claim.computed(
        text,
        verdict(ours, figure, all.size() == rgds.size()),
        "%s ranges from %s. Of %d specifications, %d support the claim and %d fall short.",
        measured,
        span(ours),
        ours.size(),
        ours.stream().filter(one -> supports(one, figure)).count(),
        ours.stream().filter(one -> one.high() < figure).count());
  }

  private Claim fleets() {
    Predicate<PaperMarket> larger = market -> market.vehicles() > 100;
    var own = intervals(rgds, s -> lead(s, larger, runs -> discounts(runs, s.offer(), false)));
    var all = intervals(rgds, s -> lead(s, larger, runs -> discounts(runs, s.offer(), true)));
    return Claim.computed(
        "Discounts are higher with the larger fleet",
        verdict(Stream.concat(own.stream(), all.stream()).toList(), 0, true),
        "In RGDS's own offers, the difference ranges from %s points. With the unservable offers, it ranges from %s.",
        span(own),
        span(all));
  }

  /** Each day's mean discount in percent, with or without the offers that the rule set. */
  private static Observations discounts(Series runs, double unservableOffer, boolean withThose) {
    Observations own = runs.values(OWN_DISCOUNT);
    Observations share = runs.values(UNSERVABLE_SHARE);
    return Observations.of(
        runs.replicates(),
        day ->
            100
                * (own.at(day)
                    + (withThose ? share.at(day) : 0) * (unservableOffer - own.at(day))));
  }

  private Claim pattern(String text, Predicate<Ride> higher) {
    MeanInterval own = lead(higher, ride -> !ride.unservableOffer());
    MeanInterval all = lead(higher, ride -> true);
    return Claim.computed(
        text,
        verdict(List.of(own, all), 0, false),
        "In RGDS's own offers, the difference is %s points. With the unservable offers, it is %s.",
        own.text("%+.1f"),
        all.text("%+.1f"));
  }

  /** The mean discount of some of the counted requests less that of the others, in points. */
  private MeanInterval lead(Predicate<Ride> higher, Predicate<Ride> counted) {
    return MeanInterval.of(
        days.stream()
            .mapToDouble(d -> mean(d, counted.and(higher)) - mean(d, counted.and(higher.negate())))
            .toArray());
  }

  /** RGDS's gain less that of RINS under the same choices. */
  private static Observations lead(Specification ofRins, String figure) {
    return ofRins.withPolicy("rgds").gains(figure).minus(ofRins.gains(figure));
  }

  /** The mean of a figure in some of the markets, less that in the others. */
  private static Observations lead(
      Specification one, Predicate<PaperMarket> higher, Function<Series, Observations> figure) {
    Function<Predicate<PaperMarket>, Observations> mean =
        kept ->
            Observations.across(
                PaperMarket.ALL.stream().filter(kept).map(one::own).toList(), figure);
    return mean.apply(higher).minus(mean.apply(higher.negate()));
  }

  private static double mean(List<Ride> day, Predicate<Ride> counted) {
    return 100
        * day.stream().filter(counted).mapToDouble(Ride::discount).average().orElse(Double.NaN);
  }

  private static List<MeanInterval> intervals(
      List<Specification> all, Function<Specification, Observations> byDay) {
    Comparator<MeanInterval> byMean = Comparator.comparingDouble(MeanInterval::mean);
    return all.stream().map(byDay).map(Observations::interval).sorted(byMean).toList();
  }

  private static String span(List<MeanInterval> sorted) {
    String pattern = sorted.stream().allMatch(one -> Math.abs(one.mean()) < 1) ? "%+.2f" : "%+.1f";
    return sorted.get(0).text(pattern) + " to " + sorted.get(sorted.size() - 1).text(pattern);
  }
}
