package org.farepool.simulation.internal.learning;

import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import org.farepool.city.Request;
import org.farepool.city.Roads;
import org.farepool.simulation.Market;
import org.farepool.simulation.Menu;
import org.farepool.simulation.Product;
import org.farepool.simulation.Rule;
import org.farepool.simulation.Rules;
import org.farepool.simulation.Stop;
import org.farepool.simulation.Vehicle;
import org.farepool.simulation.internal.learning.Inputs.Booking;
import org.farepool.simulation.internal.learning.Inputs.Dropoff;
import org.farepool.simulation.internal.learning.Inputs.Journey;
import org.farepool.simulation.internal.learning.Inputs.Offered;
import org.farepool.simulation.internal.learning.Inputs.Overall;
import org.farepool.simulation.internal.learning.Inputs.Place;
import org.farepool.simulation.internal.learning.Inputs.Route;
import org.farepool.simulation.internal.learning.Inputs.Way;

/**
 * What a learned policy sees of a market, as the inputs of its networks. Money is in mean fares and
 * time in mean direct trips, so that what was learned does not depend on the currency or on the
 * city's size.
 */
final class Features {
  private static final double RECOUNT_SECONDS = 30;
  private static final double BRIEF_MEMORY_SECONDS = 600;

  final Surroundings map;

  /** The means over the requests so far. */
  double fare = 1;

  double tripSeconds = 1;
  double tripKm = 1;

  /** Whether a rider who is passed over stays for another step. */
  final boolean ridersWait;

  private final Roads roads;
  private final int capacity;
  private final int[] countedAt;
  private final double[] countedWeight;
  private final double[] totals = new double[4];
  private final float[] overall = new float[Overall.values().length];
  private final IdentityHashMap<Request, Product> products = new IdentityHashMap<>();
  private Market market;
  private List<Request> lastOffered = List.of();
  private double startSeconds;
  private double countedSeconds;

  // Fading counts.
  private double asked;
  private double askedLong;
  private double booked;
  private double bookedSolo;

  private float[] inputs = {};

  /** Where the group of inputs that is being filled begins. */
  private int group;

  Features(Market first) {
    market = first;
    roads = first.roads();
    capacity = first.capacity();
    Rules rules = first.rules();
    ridersWait = first.staySeconds() > 0;
    map = new Surroundings(roads, first.reachM());
    countedAt = new int[first.vehicles()];
    countedWeight = new double[first.vehicles()];
    startSeconds = first.timeSeconds() - Math.max(RECOUNT_SECONDS, rules.number(Rule.STEP_SECONDS));
    countedSeconds = startSeconds;
  }

  /** Takes in a new step, before its offers. */
  void observe(Market next) {
    double now = next.timeSeconds();
    double kept = StrictMath.exp((market.timeSeconds() - now) / BRIEF_MEMORY_SECONDS);
    asked = asked * kept + next.newRequests().size();
    askedLong = askedLong * Math.sqrt(Math.sqrt(kept)) + next.newRequests().size();
    booked *= kept;
    bookedSolo *= kept;
    market = next;
    for (Request request : lastOffered) {
      booked += next.booking(request).isPresent() ? 1 : 0;
      bookedSolo += isSolo(request) ? 1 : 0;
    }
    lastOffered = next.newRequests();
    boolean recounts = now - countedSeconds >= RECOUNT_SECONDS;
    if (recounts) {
      products.clear();
      map.age(now - countedSeconds);
      countedSeconds = now;
    }
    lastOffered.forEach(this::addRequest);
    if (recounts) {
      map.recount(() -> next.fleet().forEach(this::count));
    }
    List<Request> waiting = next.waitingRequests();
    map.setWaiting(waiting);
    describeOverall(waiting.size());
  }

  /**
   * Notes that an idle vehicle is on its way to a node, so that the next does not follow it
   * blindly.
   */
  void moved(Vehicle vehicle, int target) {
    int number = vehicle.number();
    map.addVehicle(countedAt[number], -countedWeight[number]);
    map.addVehicle(target, countedWeight[number]);
    countedAt[number] = target;
  }

  /** A vehicle as it is. */
  float[] vehicle(Vehicle vehicle) {
    return vehicle(
        vehicle,
        vehicle.route(),
        Product.POOLED,
        vehicle.isIdle() ? vehicle.target().orElse(vehicle.node()) : vehicle.endNode());
  }

  /**
   * A vehicle with some route, or with none and on its way to a node.
   *
   * @param unbooked the product of any rider on the route who has not answered yet
   */
  float[] vehicle(Vehicle vehicle, List<Stop> route, Product unbooked, int end) {
    inputs = Arrays.copyOf(overall, Inputs.OF_VEHICLE);
    double opensSeconds = describeRiders(route, unbooked);
    double moveSeconds =
        route.isEmpty() && end != vehicle.node() ? market.travelSeconds(vehicle.node(), end) : 0;
    put(Route.TIME_OF_EMPTY_MOVE, moveSeconds / tripSeconds);
    int number = vehicle.number();
    boolean isCounted = number >= 0 && number < countedAt.length;
    int ownNode = isCounted ? countedAt[number] : end;
    double ownWeight = isCounted ? countedWeight[number] : 0;
    describePlace(Inputs.PLACE_NOW, vehicle.node(), ownNode, ownWeight);
    describePlace(Inputs.PLACE_AT_END, end, ownNode, ownWeight);
    describeWay(vehicle.node(), route, end, opensSeconds);
    return inputs;
  }

  /**
   * A rider who has booked, or is about to be asked.
   *
   * @param usualLoss the value that a vehicle at the rider's origin would lose by the ride
   * @param cost what serving the rider costs in this step, in mean fares: infinite if no vehicle
   *     can, and NaN once this step's chance has passed
   */
  float[] rider(Request request, Product product, double usualLoss, double cost) {
    inputs = Arrays.copyOf(overall, Inputs.OF_RIDER);
    group = Inputs.BOOKING;
    double leftSeconds = market.secondsLeft(request);
    put(Booking.TRIPS_OF_TIME_LEFT, Math.min(2, leftSeconds / tripSeconds));
    put(Booking.MINUTES_LEFT, squash(leftSeconds / 60));
    put(Booking.IS_SOLO, product == Product.SOLO ? 1 : 0);
    put(Booking.EXTRA_SEATS, squash(request.seats() - 1));
    put(Booking.DIRECT_TIME, directSeconds(request) / tripSeconds);
    put(Booking.FARE, market.fare(request) / fare);
    put(Booking.USUAL_LOSS, usualLoss);
    put(Booking.HAS_CHANCE_THIS_STEP, Double.isNaN(cost) ? 0 : 1);
    put(Booking.IS_SERVABLE, Double.isFinite(cost) ? 1 : 0);
    put(Booking.COST_NOW, Double.isFinite(cost) ? Math.max(-2, Math.min(4, cost)) : 0);
    describePlace(Inputs.ORIGIN, request.origin(), 0, 0);
    group = Inputs.JOURNEY;
    int zone = map.near.zones.of(request.origin());
    int heading = map.heading(request.origin(), request.destination());
    put(Journey.PASSING_VEHICLES, squash(map.passing(zone, heading)));
    put(Journey.PASSING_PER_WAITING, squash(map.passing(zone, heading) / (1 + map.waiting(zone))));
    put(Journey.DEMAND_ITS_WAY, map.leaving(zone, heading));
    put(
        Journey.WIDE_DEMAND_AT_END,
        squash(map.wide.demand(map.wide.zones.of(request.destination()))));
    put(Journey.NEW_REQUESTS_PER_VEHICLE, squash(lastOffered.size() / (double) market.vehicles()));
    put(
        Journey.NEAR_DEMAND_AT_END,
        squash(map.near.demand(map.near.zones.of(request.destination()))));
    return inputs;
  }

  /** An offer with no discount yet. The waits are those until the soonest pickups, or infinite. */
  float[] offer(Request request, double waitSeconds, double soloWaitSeconds) {
    inputs = new float[Inputs.OF_ANSWER];
    group = 0;
    put(Offered.FARE, market.fare(request) / fare);
    put(Offered.DIRECT_TIME, directSeconds(request) / tripSeconds);
    put(Offered.WAIT, Math.min(2, waitSeconds / 300) - 1);
    put(Offered.SOLO_WAIT, Math.min(2, soloWaitSeconds / 300) - 1);
    put(Offered.SOLO_IS_ON_SALE, market.sellsSoloRides() ? 1 : 0);
    return inputs;
  }

  /** Writes a menu into an {@link #offer}, at a scale on which a few points of discount show. */
  static float[] withMenu(float[] offer, Menu menu) {
    float discount = (float) menu.discount().orElse(0);
    float fare = Inputs.get(offer, 0, Offered.FARE);
    Inputs.set(offer, 0, Offered.HAS_NO_POOLED_RIDE, menu.discount().isPresent() ? 0 : 1);
    Inputs.set(offer, 0, Offered.HAS_SOLO_RIDE, menu.offersSolo() ? 1 : 0);
    Inputs.set(offer, 0, Offered.DISCOUNT, 8 * discount - 2);
    Inputs.set(offer, 0, Offered.MONEY_SAVED, 8 * discount * fare - 2);
    return offer;
  }

  double directSeconds(Request request) {
    return market.travelSeconds(request.origin(), request.destination());
  }

  private boolean isSolo(Request request) {
    return market.sellsSoloRides() && product(request, Product.POOLED) == Product.SOLO;
  }

  private Product product(Request request, Product unbooked) {
    Product known = products.computeIfAbsent(request, any -> market.booking(request).orElse(null));
    return known != null ? known : unbooked;
  }

  private void addRequest(Request request) {
    double seconds = directSeconds(request);
    totals[0]++;
    totals[1] += market.fare(request);
    totals[2] += seconds;
    totals[3] += market.directM(request) / 1000;
    fare = totals[1] > 0 ? totals[1] / totals[0] : 1;
    tripSeconds = Math.max(1, totals[2] / totals[0]);
    tripKm = Math.max(0.001, totals[3] / totals[0]);
    double length = 1.5 * seconds / tripSeconds;
    map.addRequest(request.origin(), request.destination(), 1 / (1 + length * length));
  }

  /** A vehicle counts where it will be free, and less the later that is. */
  private void count(Vehicle vehicle) {
    double busy = 2 * (vehicle.endSeconds() - market.timeSeconds()) / tripSeconds;
    int number = vehicle.number();
    countedAt[number] = vehicle.target().orElse(vehicle.endNode());
    countedWeight[number] = 1 / (1 + busy * busy);
    map.addVehicle(countedAt[number], countedWeight[number]);
    List<Request> riders = vehicle.riders();
    if (!riders.isEmpty() && riders.size() < capacity && !isSolo(riders.get(0))) {
      map.addPassing(vehicle.node(), vehicle.endNode());
    }
  }

  private void describeOverall(int waiting) {
    Rules rules = market.rules();
    double age = (market.timeSeconds() - startSeconds) / BRIEF_MEMORY_SECONDS;
    double span = BRIEF_MEMORY_SECONDS * -StrictMath.expm1(-age);
    double longSpan = 4 * BRIEF_MEMORY_SECONDS * -StrictMath.expm1(-age / 4);
    double perVehicle = tripSeconds / span / market.vehicles();
    inputs = overall;
    group = 0;
    put(Overall.REQUESTS_PER_VEHICLE, Math.sqrt(Math.min(36, asked * perVehicle)) / 2 - 1);
    put(
        Overall.DEMAND_TREND,
        Math.min(1, (asked / span + 1e-9) / (askedLong / longSpan + 1e-9) - 1));
    put(Overall.BOOKINGS_PER_VEHICLE, squash(booked * perVehicle) - 1);
    put(Overall.SOLO_SHARE_OF_BOOKINGS, bookedSolo / (booked + 1));
    put(Overall.WAITING_PER_VEHICLE, squash(3.0 * waiting / market.vehicles()));
    put(Overall.IDLE_SHARE, Math.sqrt((double) market.idleVehicles() / market.vehicles()));
    put(Overall.SMALLNESS_OF_VEHICLE, 2.0 / capacity - 0.5);
    put(Overall.VEHICLES_IN_REACH, squash(map.near.usualVehicles() / 3) - 1);
    put(Overall.ABANDONMENT_COST, squash(rules.number(Rule.ABANDONMENT_COST) / fare));
    put(Overall.DRIVING_COST, squash(rules.number(Rule.COST_PER_KM) * tripKm / fare));
  }

  /**
   * When the last few riders leave and how much time they can spare. Gives the time at which a seat
   * is free.
   */
  private double describeRiders(List<Stop> route, Product unbooked) {
    double now = market.timeSeconds();
    double opensSeconds = now;
    double lastPickupSeconds = now;
    double spare = 0.5;
    int shown = 0;
    int seats = 0;
    int pickups = 0;
    boolean hasSolo = false;
    for (int i = route.size() - 1; i >= 0; i--) {
      Stop stop = route.get(i);
      spare = Math.min(spare, (stop.latestSeconds() - stop.arrivalSeconds()) / tripSeconds);
      if (stop.isPickup()) {
        pickups++;
        lastPickupSeconds = Math.max(lastPickupSeconds, stop.arrivalSeconds());
        continue;
      }
      boolean isSolo = market.sellsSoloRides() && product(stop.request(), unbooked) == Product.SOLO;
      hasSolo |= isSolo;
      seats += isSolo ? capacity : stop.request().seats();
      opensSeconds =
          seats >= capacity ? Math.max(opensSeconds, stop.arrivalSeconds()) : opensSeconds;
      if (shown < Inputs.DROPOFFS_SHOWN) {
        group = Inputs.DROPOFFS + shown++ * Inputs.PER_DROPOFF;
        put(Dropoff.TIME_UNTIL, (stop.arrivalSeconds() - now) / tripSeconds);
        put(Dropoff.SPARE_TIME, 3 * spare);
      }
    }
    group = Inputs.ROUTE;
    put(Route.FREE_SEATS, Math.min(3, Math.max(0, capacity - seats)) / 3.0);
    put(Route.TIME_UNTIL_FREE_SEAT, (opensSeconds - now) / tripSeconds);
    put(Route.TIME_UNTIL_LAST_PICKUP, (lastPickupSeconds - now) / tripSeconds);
    put(Route.PICKUPS, pickups / 2.0);
    put(Route.LEAST_SPARE_TIME, 3 * spare - 1);
    put(Route.IS_EMPTY, route.isEmpty() ? 1 : 0);
    put(Route.HAS_SOLO_RIDER, hasSolo ? 1 : 0);
    return opensSeconds;
  }

  private void describePlace(int place, int node, int ownNode, double ownWeight) {
    group = place;
    int zone = map.near.zones.of(node);
    double rivals = map.near.rivals(node, ownNode, ownWeight);
    double demand = map.near.demand(zone);
    double wideDemand = map.wide.demand(map.wide.zones.of(node));
    double wideRivals = map.wide.rivals(node, ownNode, ownWeight);
    put(Place.NEAR_DEMAND, squash(demand) - 0.7);
    put(Place.NEAR_RIVALS_PER_DEMAND, rivalsPerDemand(map.near, demand, rivals));
    put(Place.WIDE_DEMAND, squash(wideDemand) - 0.7);
    put(Place.WIDE_RIVALS_PER_DEMAND, rivalsPerDemand(map.wide, wideDemand, wideRivals));
    put(Place.NEAR_RIVALS, squash(rivals) - 1);
    put(Place.WAITING_RIDERS, squash(map.waiting(zone) / 2));
    put(Place.LATEST_DEMAND, squash(2 * map.brief(zone)) - 0.7);
  }

  private static double rivalsPerDemand(Surroundings.Scale scale, double demand, double rivals) {
    return squash(rivals / (0.5 + scale.usualVehicles() * (0.2 + demand))) - 0.7;
  }

  /**
   * The demand along straight lines from stop to stop while a seat is free: all, and that which
   * goes the vehicle's way.
   */
  private void describeWay(int start, List<Stop> route, int end, double opensSeconds) {
    double all = 0;
    double along = 0;
    double alongSoon = 0;
    int from = start;
    double fromSeconds = market.timeSeconds();
    for (Stop stop : route) {
      double span = (stop.arrivalSeconds() - fromSeconds) / tripSeconds;
      int points = fromSeconds < opensSeconds ? 0 : (int) Math.min(8, Math.ceil(4 * span));
      for (int i = 0; i < points; i++) {
        double share = (i + 0.5) / points;
        double east = roads.eastM(from) + share * (roads.eastM(stop.node()) - roads.eastM(from));
        double north =
            roads.northM(from) + share * (roads.northM(stop.node()) - roads.northM(from));
        int zone = map.near.zones.at(east, north);
        double headed =
            map.leaving(
                    zone, Surroundings.heading(roads.eastM(end) - east, roads.northM(end) - north))
                * span
                / points;
        all += map.near.demand(zone) * span / points;
        along += headed;
        alongSoon +=
            headed / (1 + 3 * ((fromSeconds - market.timeSeconds()) / tripSeconds + share * span));
      }
      from = stop.node();
      fromSeconds = stop.arrivalSeconds();
    }
    group = Inputs.WAY;
    put(Way.ALL_DEMAND, squash(all));
    put(Way.DEMAND_ITS_WAY, squash(4 * along));
    put(Way.DEMAND_ITS_WAY_SOON, squash(8 * alongSoon));
  }

  private void put(Enum<?> input, double value) {
    Inputs.set(inputs, group, input, value);
  }

  /** Maps 0, 1 and infinity to 0, 1 and 2. */
  private static double squash(double positive) {
    return 2 * positive / (1 + positive);
  }
}
