package org.farepool.simulation;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.farepool.simulation.internal.fleet.Rider;
import org.farepool.simulation.internal.policies.LookaheadAgent;

/** Counts why booked riders are lost, so that a run that loses many for one reason can name it. */
final class Losses {
  /** With fewer of its vehicles idle than this, a fleet is too small and not just elsewhere. */
  private static final double BUSY_BELOW_IDLE_SHARE = 0.2;

  private static final int FEWEST_LOST = 5;

  /** Why riders were lost and what would help, with the share of the bookings that is many. */
  private record Reason(String cause, String remedy, double manyShare) {}

  private final Map<Reason, Integer> counts = new LinkedHashMap<>();
  private int bookings;

  /** Counts a step's bookings, and the riders who have just left. */
  void count(int booked, List<Rider> lost, Market market) {
    bookings += booked;
    int idle = lost.isEmpty() ? 0 : market.world().fleet().idleCount();
    lost.stream()
        .filter(rider -> rider.seats <= market.capacity()) // Larger parties have their own warning.
        .forEach(rider -> counts.merge(reason(rider, idle, market), 1, Integer::sum));
  }

  /** The commonest reason of those that lost many, if any did. */
  Optional<String> warning() {
    return counts.entrySet().stream()
        .filter(
            lost -> lost.getValue() >= Math.max(FEWEST_LOST, lost.getKey().manyShare * bookings))
        .max(Map.Entry.comparingByValue())
        .map(
            lost ->
                "%s of the %s riders who booked were lost because %s. %s."
                    .formatted(
                        lost.getValue(), bookings, lost.getKey().cause, lost.getKey().remedy));
  }

  private static Reason reason(Rider rider, int idle, Market market) {
    Rules rules = market.rules();
    double waitedSeconds = market.timeSeconds() - rider.request.timeSeconds();
    if (waitedSeconds + rules.number(Rule.STEP_SECONDS) <= market.staySeconds()) {
      return new Reason("the run ended while they waited", "Set end to empty-queue", 0.25);
    }
    if (rider.hadFeasibleTrip && !rider.hadPayingTrip) {
      return new Reason(
          "their price did not cover what the matching charges for the trip",
          remedyForPrice(rider, market),
          0.1);
    }
    if (idle < BUSY_BELOW_IDLE_SHARE * market.vehicles()) {
      return new Reason(
          "the fleet was busy until they left",
          "Add vehicles, or raise " + tightest(Rule.PATIENCE_SECONDS, rules).key(),
          1 / 3.0);
    }
    Rule limit =
        market.reachM() < rules.number(Rule.MATCHING_RADIUS_M)
            ? tightest(Rule.PICKUP_PROMISE_SECONDS, rules)
            : Rule.MATCHING_RADIUS_M;
    return new Reason(
        "vehicles stood idle, but too far away",
        "Raise %s, or send them nearer with repositioning".formatted(limit.key()),
        0.25);
  }

  private static String remedyForPrice(Rider rider, Market market) {
    Rules rules = market.rules();
    ActiveParts parts = ActiveParts.in(market);
    if (!(parts.isSteady() || parts.matching.inForce instanceof LookaheadAgent)
        || rules.number(Rule.PICKUP_COST_PER_KM) <= rules.number(Rule.COST_PER_KM)) {
      return "Raise the fares or abandonment-cost";
    }
    return rider.price() > 0
        ? "Lower pickup-cost-per-km, or raise the fares or abandonment-cost"
        : "Raise abandonment-cost, so that a free ride is worth more than its pickup-cost-per-km";
  }

  /** A rule of time, or a deadline that is shorter. */
  private static Rule tightest(Rule rule, Rules rules) {
    return Stream.of(Rule.MAX_WAIT_SECONDS, Rule.MAX_DELAY_SECONDS, rule)
        .min(Comparator.comparingDouble(rules::number))
        .orElseThrow();
  }
}
