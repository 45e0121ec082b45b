package org.farepool.simulation.internal.policies;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.farepool.choice.AcceptanceCurve;
import org.farepool.choice.ResponseTable;
import org.farepool.city.City;
import org.farepool.city.Request;
import org.farepool.simulation.Market;
import org.farepool.simulation.Matching;
import org.farepool.simulation.Plan;
import org.farepool.simulation.Rule;
import org.farepool.simulation.Rules;
import org.farepool.simulation.internal.places.Places;
import org.jspecify.annotations.Nullable;

/**
 * An estimate of what a trip does to its vehicle's future earnings. It is told of requests only as
 * they are made, and never of a rider's draw.
 */
public final class LookaheadAgent implements Matching {
  /** What a rider is expected to cost in a later step, as shares of the charges of riding alone. */
  private static final double LATER_ROUTE_SHARE = 0.6;

  private static final double LATER_PLACE_SHARE = 0.3;

  /** The load is the km that riders would want for each km the fleet can drive, beyond this. */
  private static final double EASY_DEMAND = 0.4;

  private static final double USUAL_TRIP_KM = 5;

  /**
   * With no abandonment cost to outweigh them, the full charges would turn too many riders away.
   */
  private static final double LEAST_BOLDNESS = 0.55;

  private static final double MAX_LOAD = 2;
  private static final double LOAD_MEMORY_SECONDS = 300;
  private static final double REFRESH_SECONDS = 60;

  private final Charges charges;
  private final @Nullable City history;

  /** Off the curve, the believed chance of a booking for each request that was priced. */
  private final DoubleSummaryStatistics bookings = new DoubleSummaryStatistics();

  private @Nullable Places places;
  private double fares;
  private double directKm;
  private double recentKm;
  private double recentSeconds;
  private double nowSeconds = Double.NaN;
  private double refreshedSeconds = Double.NaN;
  private long requests;
  private double tripScale = 1;
  private double boldness = 1;
  private double load;
  private double farePerKm;
  private double kmPerSecond;

  public LookaheadAgent(Charges charges, @Nullable City history) {
    this.charges = charges;
    this.history = history;
  }

  /** Learns of a step's new requests, once, before they are priced. */
  @Override
  public void observe(Market market) {
    double seconds = market.timeSeconds();
    if (seconds == nowSeconds) {
      return;
    }
    Rules rules = market.rules();
    boolean isFirst = places == null;
    if (places == null) {
      places = new Places(market.roads(), rules.number(Rule.MATCHING_RADIUS_M));
      Optional.ofNullable(history).ifPresent(places::learnFrom);
    }
    double elapsed = isFirst ? rules.number(Rule.STEP_SECONDS) : seconds - nowSeconds;
    nowSeconds = seconds;
    kmPerSecond = market.speedMps() / 1000;
    double kept = StrictMath.exp(-elapsed / LOAD_MEMORY_SECONDS);
    recentKm *= kept;
    // Skipped steps fade as any others do, so a pause of any length counts as one memory at most.
    double longestSeconds = Math.max(LOAD_MEMORY_SECONDS, rules.number(Rule.STEP_SECONDS));
    boolean hasPaused = elapsed > longestSeconds;
    recentSeconds = hasPaused ? longestSeconds : recentSeconds * kept + elapsed;
    if (hasPaused) {
      places.age(seconds - refreshedSeconds);
      refreshedSeconds = seconds;
    }
    for (Request request : market.newRequests()) {
      double directM = market.directM(request);
      requests++;
      fares += rules.fare(directM);
      directKm += directM / 1000;
      recentKm += directM / 1000;
      places.addRequest(request.origin());
    }
    if (isFirst || hasPaused || seconds - refreshedSeconds >= REFRESH_SECONDS) {
      places.age(isFirst ? 0 : seconds - refreshedSeconds);
      places.refresh(market.endNodes(), market.busySeconds(), market.speedMps());
      refreshedSeconds = seconds;
      AcceptanceCurve curve = rules.acceptance();
      double accepting =
          bookings.getCount() > 0
              ? bookings.getAverage()
              : curve.probability(curve.bestDiscount(rules.discountRange(), 0));
      double demand = accepting * recentKm / recentSeconds / (market.vehicles() * kmPerSecond);
      load = Math.max(0, Math.min(MAX_LOAD, demand - EASY_DEMAND));
      tripScale =
          charges.scales() && requests > 0 ? directKm / (double) requests / USUAL_TRIP_KM : 1;
      farePerKm = directKm == 0 ? 0 : fares / directKm;
      double stake = rules.number(Rule.ABANDONMENT_COST);
      double fullStake = tripScale * farePerKm;
      boldness =
          charges.scales() && stake < fullStake
              ? LEAST_BOLDNESS + (1 - LEAST_BOLDNESS) * stake / fullStake
              : 1;
    }
  }

  @Override
  public double cost(Plan plan, Market market) {
    observe(market);
    double pickupCost = plan.drivingCost() + pickupCostPerKm(market) * plan.pickupKm();
    double calmCost = charges.calm() * market.rules().number(Rule.ABANDONMENT_COST);
    if (load == 0 && calmCost == 0) {
      return pickupCost;
    }

    double patienceLeft = 0;
    for (Request rider : plan.riders()) {
      double leftSeconds = market.secondsLeft(rider);
      patienceLeft += leftSeconds > 0 ? leftSeconds / market.holdSeconds() : 0;
    }
    double addedSeconds = plan.addedSeconds();
    double sharedSeconds = plan.addedSeatSeconds() - addedSeconds;
    double fullSeconds = sharedSeconds / Math.max(1, market.capacity() - 1);
    double sharedKm = sharedSeconds * market.speedMps() / 1000;
    double km =
        load * kmPerSecond * (charges.route() * addedSeconds + charges.seat() * fullSeconds)
            + displacement(plan.formerEndNode(), plan.endNode())
            + charges.haste() * boldness * busyKm() * patienceLeft;
    return farePerKm * km
        + pickupCost
        + calmCost * patienceLeft
        + charges.eachSeat() * load * farePerKm * sharedKm;
  }

  @Override
  public double leastCostPerPickupKm(Market market) {
    return load == 0 && market.rules().number(Rule.COST_PER_KM) == 0
        ? pickupCostPerKm(market)
        : Double.NaN;
  }

  /** Each rider's best discount against the cheaper of being served now and being served later. */
  public double[] discounts(Market market) {
    observe(market);
    market.pricesIgnore(Rule.ABANDONMENT_COST);
    for (Request request : market.believesCurve() ? List.<Request>of() : market.newRequests()) {
      ResponseTable response = market.response(request);
      double free = market.bestDiscount(request, 0);
      bookings.accept(response.pooled(free) + response.solo(free));
    }
    return market.newRequests().stream()
        .mapToDouble(
            request -> {
              double cost = Math.min(laterCost(request, market), market.cheapestCost(request));
              return market.bestDiscount(request, cost);
            })
        .toArray();
  }

  /** What serving a rider is expected to cost if a vehicle is found only in a later step. */
  private double laterCost(Request request, Market market) {
    double rideKm = load * (charges.route() + charges.seat() / 2) * market.directM(request) / 1000;
    double placeKm = displacement(request.origin(), request.destination());
    return farePerKm * (LATER_ROUTE_SHARE * rideKm + LATER_PLACE_SHARE * placeKm)
        + laterDrivingCost(request, market);
  }

  /** What the driving for a rider who is served later is expected to cost. */
  public static double laterDrivingCost(Request request, Market market) {
    return LATER_ROUTE_SHARE
        * market.rules().number(Rule.COST_PER_KM)
        * market.directM(request)
        / 1000;
  }

  /** The part of a new rider's cost that is only a wish to wait for a better vehicle. */
  public double hasteCost(Market market) {
    return farePerKm * charges.haste() * boldness * busyKm()
        + charges.calm() * market.rules().number(Rule.ABANDONMENT_COST);
  }

  /** How busy the fleet is, from 0 while it is ample to 2. */
  public double load() {
    return load;
  }

  /**
   * What a weight of one km counts for: less while the fleet is ample, and where trips are short.
   */
  public double busyKm() {
    return tripScale * Math.min(1, load);
  }

  /** The mean fare for a km of the requests so far. */
  public double farePerKm() {
    return farePerKm;
  }

  /** How much better one node is than another for a free vehicle, as the log of a ratio. */
  public double advantage(int node, int other) {
    return Objects.requireNonNull(places).advantage(node, other);
  }

  /** The charge, in km of fare, for leaving a vehicle at one node in place of another. */
  public double displacement(int from, int to) {
    double weight = charges.place() * Math.min(1, load) + charges.placePerLoad() * load;
    return weight == 0 ? 0 : boldness * tripScale * weight * advantage(from, to);
  }

  private double pickupCostPerKm(Market market) {
    return charges.pickup() * DistanceCost.steeringPerKm(market);
  }
}
