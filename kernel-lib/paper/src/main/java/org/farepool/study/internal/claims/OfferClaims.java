package org.farepool.study.internal.claims;

import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.farepool.simulation.Ride;
import org.farepool.simulation.Run;
import org.farepool.study.internal.stats.Interval;

/**
 * The paper's patterns in RGDS's discounts. Each is measured on RGDS's own offers and on all, the
 * rule's for unservable requests included, and has a verdict only where the two agree.
 *
 * @param days each day's runs of RGDS, one for each market
 */
public record OfferClaims(List<List<Run>> days) {
  private static final double CENTRE_M = 5000;
  private static final double FIVE_PM_SECONDS = 17 * 3600;

  /** Judges them all. */
  public List<Claim> all() {
    return List.of(
        claim("Discounts are higher with the larger fleet", (run, ride) -> run.vehicles() > 100),
        claim(
            "Discounts are higher before 17:00",
            (run, ride) -> ride.requestSeconds() < FIVE_PM_SECONDS),
        claim(
            "Discounts are higher over 5 km from the centre",
            (run, ride) -> Math.hypot(ride.originEastM(), ride.originNorthM()) > CENTRE_M));
  }

  private Claim claim(String text, BiPredicate<Run, Ride> higher) {
    Interval own = lead(higher, ride -> !ride.unservableOffer());
    Interval all = lead(higher, ride -> true);
    return Claim.computed(
        text,
        Verdict.onCities(List.of(own, all), 0),
        "By %s points in RGDS's own offers, and by %s with the unservable offers, under paper-fit.",
        own.text("%+.1f"),
        all.text("%+.1f"));
  }

  private Interval lead(BiPredicate<Run, Ride> higher, Predicate<Ride> counted) {
    return Interval.of(
        days.stream()
            .mapToDouble(day -> mean(day, higher, counted) - mean(day, higher.negate(), counted))
            .toArray());
  }

  private static double mean(List<Run> day, BiPredicate<Run, Ride> group, Predicate<Ride> counted) {
    Stream<Ride> rides =
        day.stream().flatMap(run -> run.log().stream().filter(ride -> group.test(run, ride)));
    return 100 * rides.filter(counted).mapToDouble(Ride::discount).average().orElse(Double.NaN);
  }
}
