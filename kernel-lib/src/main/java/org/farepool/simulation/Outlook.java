package org.farepool.simulation;

import java.util.List;
import org.farepool.choice.AcceptanceCurve;

/**
 * The lookahead policy's estimate of what a trip does to its vehicle's future earnings.
 *
 * <p>It is told of requests only as they are made, and never of a rider's draw. Its weights are in
 * kilometres' worth of fare and rise with the load, so they fit no one city, currency or fleet.
 */
final class Outlook implements TripCost {
  /** For each km that the vehicle is committed, at load 1. */
  private static final double ROUTE_WEIGHT = 0.25;

  /** For each km with every seat but the first taken, at load 1. */
  private static final double SEAT_WEIGHT = 0.125;

  /** For ending in a place that is e times worse: a part for any load, and one that rises. */
  private static final double PLACE_WEIGHT = 1.1;

  private static final double PLACE_WEIGHT_PER_LOAD = 0.5;

  /** For settling now, when a better vehicle may come; it fades with the rider's patience. */
  private static final double HASTE_WEIGHT = 0.5;

  /** The share of the paper's pickup cost that is kept, as the route's weight covers the rest. */
  private static final double PICKUP_SHARE = 0.55;

  /** What a rider is expected to cost in a later step, as shares of the charges of riding alone. */
  private static final double LATER_ROUTE_SHARE = 0.6;

  private static final double LATER_PLACE_SHARE = 0.3;

  /** The load is the km that riders would want for each km the fleet can drive, beyond this. */
  private static final double EASY_DEMAND = 0.4;

  private static final double MAX_LOAD = 2;
  private static final double LOAD_MEMORY_SECONDS = 300;
  private static final double REFRESH_SECONDS = 60;

  private final Places places;
  private final Clock clock;
  private final TripCost pickup;
  private final int capacity;
  private final double patienceSeconds;
  private final double stepSeconds;

  /** The share of riders who accept the discount that earns most, over the fleet's km a second. */
  private final double loadPerKmPerSecond;

  private double fares;
  private double directKm;
  private double recentKm;
  private double recentSeconds;
  private double nowSeconds = Double.NaN;
  private double refreshedSeconds = Double.NaN;
  private double load;
  private double farePerKm;

  Outlook(Places places, Setup setup, Clock clock) {
    this.places = places;
    this.clock = clock;
    Rules rules = setup.rules();
    pickup = new PickupCost(PICKUP_SHARE * rules.number(Rule.PICKUP_COST_PER_KM));
    capacity = setup.capacity();
    patienceSeconds = rules.number(Rule.PATIENCE_SECONDS);
    stepSeconds = rules.number(Rule.STEP_SECONDS);
    AcceptanceCurve curve = rules.acceptance();
    double accepting = curve.probability(curve.bestDiscount(rules.discountRange(), 0));
    loadPerKmPerSecond = accepting / (setup.vehicles() * clock.speedMps() / 1000);
  }

  /** Learns of a step's new requests, before they are priced. */
  void observe(List<Rider> fresh, List<Vehicle> fleet, double seconds) {
    boolean isFirst = Double.isNaN(nowSeconds);
    double elapsed = isFirst ? stepSeconds : seconds - nowSeconds;
    nowSeconds = seconds;
    double kept = StrictMath.exp(-elapsed / LOAD_MEMORY_SECONDS);
    recentKm *= kept;
    recentSeconds = recentSeconds * kept + elapsed;
    for (Rider rider : fresh) {
      fares += rider.fare;
      directKm += rider.directMm / 1e6;
      recentKm += rider.directMm / 1e6;
      places.addRequest(rider.origin);
    }
    if (isFirst || seconds - refreshedSeconds >= REFRESH_SECONDS) {
      places.refresh(fleet, clock.momentMm(seconds), isFirst ? 0 : seconds - refreshedSeconds);
      refreshedSeconds = seconds;
      double demand = loadPerKmPerSecond * recentKm / recentSeconds;
      load = Math.max(0, Math.min(MAX_LOAD, demand - EASY_DEMAND));
      farePerKm = directKm == 0 ? 0 : fares / directKm;
    }
  }

  @Override
  public double of(Vehicle vehicle, Route planned, long nowMm) {
    double patienceLeft = 0;
    int booked = vehicle.riders.size();
    for (int stop = 0; stop < planned.size; stop++) {
      Rider rider = planned.riders[stop];
      if (planned.isPickup[stop] && !rider.isAssigned()) {
        booked++;
        double leftSeconds = rider.request.timeSeconds() + patienceSeconds - nowSeconds;
        patienceLeft += leftSeconds > 0 ? leftSeconds / patienceSeconds : 0;
      }
    }
    double km =
        commitment(planned, vehicle.momentMm, booked)
            - commitment(vehicle.route, vehicle.momentMm, vehicle.riders.size())
            + displacement(vehicle.lastNode(), planned.node(planned.size - 1))
            + HASTE_WEIGHT * Math.min(1, load) * patienceLeft;
    return farePerKm * km + pickup.of(vehicle, planned, nowMm);
  }

  /** What serving a rider is expected to cost if a vehicle is found only in a later step. */
  double laterCost(Rider rider) {
    double rideKm = load * (ROUTE_WEIGHT + SEAT_WEIGHT / 2) * rider.directMm / 1e6;
    double placeKm = displacement(rider.origin, rider.destination);
    return farePerKm * (LATER_ROUTE_SHARE * rideKm + LATER_PLACE_SHARE * placeKm);
  }

  private double commitment(Route route, long fromMm, int booked) {
    double weightedMm = 0;
    for (int stop = 0; stop < route.size; stop++) {
      double fullness = (booked - 1.0) / Math.max(1, capacity - 1);
      weightedMm += (route.momentsMm[stop] - fromMm) * (ROUTE_WEIGHT + SEAT_WEIGHT * fullness);
      fromMm = route.momentsMm[stop];
      booked -= route.isPickup[stop] ? 0 : 1;
    }
    return load * weightedMm / 1e6;
  }

  private double displacement(int from, int to) {
    double weight = PLACE_WEIGHT * Math.min(1, load) + PLACE_WEIGHT_PER_LOAD * load;
    return weight * places.advantage(from, to);
  }
}
