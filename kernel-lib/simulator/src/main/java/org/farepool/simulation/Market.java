package org.farepool.simulation;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import org.farepool.InputException;
import org.farepool.choice.AcceptanceCurve;
import org.farepool.choice.DiscountRange;
import org.farepool.choice.ResponseTable;
import org.farepool.city.Request;
import org.farepool.city.Roads;
import org.farepool.internal.Draws;
import org.farepool.internal.Numbers;
import org.farepool.pricing.Pricing;
import org.farepool.pricing.PricingMethod;
import org.farepool.simulation.internal.fleet.Clock;
import org.farepool.simulation.internal.fleet.MovingVehicle;
import org.farepool.simulation.internal.fleet.Rider;
import org.farepool.simulation.internal.fleet.Till;
import org.farepool.simulation.internal.matching.Cap;
import org.farepool.simulation.internal.matching.Dispatcher;
import org.farepool.simulation.internal.record.Setup;
import org.farepool.step.Step;
import org.jspecify.annotations.Nullable;

/**
 * What a policy, a matching or a repositioning may know at one step: never a later request, and
 * never how a rider will answer. Ask it during the step; its answers, the pricing step among them,
 * can be kept.
 */
public final class Market {
  private final World world;
  private final Setup setup;
  private final Roads roads;
  private final double timeSeconds;
  private final long moment;
  private final int seenCount;
  private final List<Rider> fresh;
  private final List<Rider> waiting;
  private final boolean isAfterMatching;
  private final Map<Map.Entry<Rider, Boolean>, ResponseTable> responses = new HashMap<>();
  private @Nullable List<Request> newRequests;
  private @Nullable List<Vehicle> fleet;

  private @Nullable Map<String, Rider> unserved;
  private @Nullable Step step;
  private double[] ruleOffers = {};
  private int idleVehicles = -1;
  private boolean isOpen = true;

  /** Whether a matching is being asked for a cost, and so must not ask for costs itself. */
  boolean isCosting;

  Market(World world, double timeSeconds, List<Rider> fresh, boolean isAfterMatching) {
    this.world = world;
    this.timeSeconds = timeSeconds;
    this.fresh = fresh;
    this.isAfterMatching = isAfterMatching;
    setup = world.setup();
    roads = world.fleet().travel.roads;
    moment = world.fleet().now();
    seenCount = world.demand().seen.size();
    waiting = List.copyOf(world.demand().queue);
  }

  /** The moment of the decision, in seconds since the first midnight. */
  public double timeSeconds() {
    return timeSeconds;
  }

  /** The requests made since the last step, which need an offer each. */
  public List<Request> newRequests() {
    if (newRequests == null) {
      newRequests = Rider.requests(fresh);
    }
    return newRequests;
  }

  /** The requests that have accepted and have no vehicle yet. */
  public List<Request> waitingRequests() {
    return Rider.requests(waiting);
  }

  /** The requests made in the last so many seconds, accepted or not, the oldest first. */
  public List<Request> recentRequests(double seconds) {
    return world.demand().since(timeSeconds - seconds, seenCount);
  }

  /**
   * What the rider of an earlier request booked; empty if nothing, or if they have not answered
   * yet.
   */
  public Optional<Product> booking(Request request) {
    Rider rider = world.demand().riderOf(request);
    return rider == null || !rider.accepted
        ? Optional.empty()
        : Optional.of(rider.isSolo ? Product.SOLO : Product.POOLED);
  }

  /** The price at which the rider of an earlier request booked; 0 if they did not. */
  public double bookedPrice(Request request) {
    Rider rider = world.demand().riderOf(request);
    return rider == null || !rider.accepted ? 0 : rider.quotedPrice();
  }

  /** What that rider is expected to pay, by {@link #expectedPrice(Request, double)}. */
  public double expectedPrice(Request request) {
    Rider rider = world.demand().riderOf(request);
    return rider == null || !rider.accepted ? 0 : rider.price();
  }

  /**
   * What a rider who pools at a discount is expected to pay. That is the quoted price, unless
   * {@link Rule#UNSHARED_DISCOUNT} is lower. The rest of the discount then counts by the share of
   * such riders so far who had company, and not at all for a party that fills a vehicle.
   */
  public double expectedPrice(Request request, double discount) {
    return till().expectedPrice(fare(request), discount, leavesRoom(request));
  }

  /** Whether the {@link Rule#BELIEF} is the rules' acceptance curve, with their solo share. */
  public boolean believesCurve() {
    return world.belief().isCurve;
  }

  /** How the platform believes that a new request will answer the usual {@link #menu}. */
  public ResponseTable response(Request request) {
    return response(request, sellsSoloRides());
  }

  /**
   * A new request's chances over the rules' range of discounts, with or without a solo ride on its
   * menu, by the {@link Rule#BELIEF}. They are the mean over all riders who could be quoted this
   * fare and these times, and tell nothing of this rider's own draws.
   */
  public ResponseTable response(Request request, boolean offersSolo) {
    world.belief().isUsed = true;
    Rider rider = open(request);
    return responses.computeIfAbsent(
        Map.entry(rider, offersSolo && sellsSoloRides()),
        asked -> world.belief().response(world.questions(), rider, asked.getValue()));
  }

  /**
   * The discount in the rules' range that earns most from a request that costs so much to serve, by
   * the belief and the expected price. On the curve it leaves solo rides out. Otherwise it is a
   * point of the request's {@link #response}, and a solo ride counts at its cheapest cost.
   */
  public double bestDiscount(Request request, double cost) {
    world.belief().isUsed = true;
    if (believesCurve()) {
      return bestOnCurve(request, cost);
    }
    ResponseTable response = response(request);
    double soloGain =
        response.mayRideSolo() ? Math.max(0, fare(request) - cheapestSoloCost(request)) : 0;
    DoubleUnaryOperator earned =
        at ->
            response.pooled(at) * (expectedPrice(request, at) - cost)
                + response.solo(at) * soloGain;
    return Arrays.stream(response.discounts())
        .reduce((best, at) -> earned.applyAsDouble(at) > earned.applyAsDouble(best) ? at : best)
        .orElseThrow();
  }

  private double bestOnCurve(Request request, double cost) {
    pricesIgnore(Rule.SOLO_SHARE);
    AcceptanceCurve curve = rules().acceptance();
    DiscountRange range = rules().discountRange();
    double fare = fare(request);
    if (fare == 0) {
      return range.low();
    }
    double sure = till().unsharedDiscount();
    if (sure >= range.high()) {
      return curve.bestDiscount(range, cost / fare);
    }
    // Above the discount that is sure, only a share of each further point is paid.
    double paid = Math.max(1e-6, till().sharingChance(leavesRoom(request)));
    double bend = range.clip(sure);
    double low = curve.bestDiscount(new DiscountRange(range.low(), bend), cost / fare);
    double high =
        curve.bestDiscount(
            new DiscountRange(bend, range.high()), 1 - sure - (1 - sure - cost / fare) / paid);
    DoubleUnaryOperator earned = at -> curve.probability(at) * (expectedPrice(request, at) - cost);
    return earned.applyAsDouble(high) > earned.applyAsDouble(low) ? high : low;
  }

  /** How long after asking a rider leaves the queue: out of patience, or past a deadline. */
  public double staySeconds() {
    return setup.promises.staySeconds();
  }

  /**
   * How long after asking a rider can be kept waiting for an assignment. Under a deadline this ends
   * while a vehicle at the edge of the {@link #reachM} can still arrive in time.
   */
  public double holdSeconds() {
    double comingSeconds =
        Math.min(setup.promises.pickupSeconds(), setup.number(Rule.MATCHING_RADIUS_M) / speedMps());
    return Math.max(0, Math.min(staySeconds(), setup.promises.limitSeconds() - comingSeconds));
  }

  /** What is left of a request's {@link #holdSeconds}. Under one step, this is its last chance. */
  public double secondsLeft(Request request) {
    return Math.max(0, request.timeSeconds() + holdSeconds() - timeSeconds);
  }

  /** How far a vehicle can come for a new rider, within the radius and every limit on the wait. */
  public double reachM() {
    double seconds = Math.min(setup.promises.limitSeconds(), setup.promises.pickupSeconds());
    return Math.min(speedMps() * seconds, setup.number(Rule.MATCHING_RADIUS_M));
  }

  /** Says that the policy's prices ignore some rules. The run warns of each that is in force. */
  public void pricesIgnore(Rule... ignored) {
    for (Rule rule : ignored) {
      boolean isInForce =
          rule == Rule.UNSHARED_DISCOUNT
              ? till().unsharedDiscount() < setup.number(Rule.DISCOUNT_HIGH)
              : rule == Rule.BELIEF ? !believesCurve() : rules().isChanged(rule);
      if (isInForce) {
        world.ignored().add(rule);
      }
    }
  }

  /**
   * Whether solo rides are on sale: with a solo share above 0, or riders who are a {@link
   * MenuChoice}.
   */
  public boolean sellsSoloRides() {
    return world.sellsSolo();
  }

  /** The usual menu: a pooled ride at a discount, and a solo ride if those are on sale. */
  public Menu menu(double discount) {
    return new Menu(OptionalDouble.of(discount), sellsSoloRides());
  }

  /** A request's shortest road distance. */
  public double directM(Request request) {
    return roads.distanceM(request.origin(), request.destination());
  }

  /** How long it takes to drive from one node to another, starting now. */
  public double travelSeconds(int from, int to) {
    return setup.profile.duration(timeSeconds, setup.usualSeconds(roads, from, to));
  }

  /** The mean speed on the roads at this hour. */
  public double speedMps() {
    return world.fleet().travel.meanSpeedMps() * setup.profile.factorAt(timeSeconds);
  }

  /** A request's fare before the discount. */
  public double fare(Request request) {
    return till().fare(directM(request));
  }

  /** The size of the fleet. */
  public int vehicles() {
    return setup.vehicles;
  }

  /** The seats of a vehicle. */
  public int capacity() {
    return setup.capacity;
  }

  /** Every vehicle, by number: its place, its route and its riders. */
  public List<Vehicle> fleet() {
    if (fleet == null) {
      requireOpen();
      fleet =
          world.fleet().vehicles.stream()
              .map(vehicle -> Vehicle.of(vehicle, world.fleet()))
              .toList();
    }
    return fleet;
  }

  /**
   * Each vehicle's {@link Vehicle#endNode}, by number. For a large fleet this is cheaper than
   * {@link #fleet}.
   */
  public int[] endNodes() {
    requireOpen();
    return world.fleet().vehicles.stream().mapToInt(MovingVehicle::lastNode).toArray();
  }

  /**
   * How long it is until each vehicle has delivered its last rider, by number; 0 for an idle one.
   */
  public double[] busySeconds() {
    requireOpen();
    Clock clock = world.fleet().travel.clock;
    return world.fleet().vehicles.stream()
        .map(vehicle -> vehicle.route)
        .mapToDouble(
            route ->
                route.size() == 0
                    ? 0
                    : clock.exactSeconds(route.arrival(route.size() - 1)) - timeSeconds)
        .toArray();
  }

  /** How many vehicles have no rider on board or assigned. */
  public int idleVehicles() {
    if (idleVehicles < 0) {
      requireOpen();
      idleVehicles = world.fleet().idleCount();
    }
    return idleVehicles;
  }

  /** The roads. */
  public Roads roads() {
    return roads;
  }

  /** The rules of the run. */
  public Rules rules() {
    return setup.rules;
  }

  /**
   * A uniform number in [0, 1) that is fixed by the run's seed, this step and two keys, such as a
   * vehicle's number and 0. It tells nothing of the riders' draws.
   */
  public double random(long key, int index) {
    return Draws.uniform(Draws.mix(Draws.mix(setup.policySeed(), key), moment), index);
  }

  /**
   * The matching's least cost for serving a new request pooled, or a waiting one as booked, with no
   * other new rider; infinite if no vehicle can.
   */
  public double cheapestCost(Request request) {
    return world.dispatcher().cheapestCost(open(request));
  }

  /** The same for a solo ride. */
  public double cheapestSoloCost(Request request) {
    return world.dispatcher().cheapestCost(open(request).solo());
  }

  /**
   * How soon one of the vehicles that were found for a new or waiting request could pick it up;
   * infinite if none was found.
   */
  public double soonestPickupSeconds(Request request, Product product) {
    Rider rider = open(request);
    long pickup = world.dispatcher().soonestPickup(product == Product.SOLO ? rider.solo() : rider);
    return pickup == Dispatcher.NEVER
        ? Double.POSITIVE_INFINITY
        : world.fleet().travel.clock.exactSeconds(pickup) - timeSeconds;
  }

  /** The pricing step, with the belief and every feasible trip. Built when first asked for. */
  public Step step() {
    if (step == null) {
      requireCosts();
      world.belief().isUsed |= !fresh.isEmpty();
      List<ResponseTable> believed =
          believesCurve() ? List.of() : newRequests().stream().map(this::response).toList();
      step = world.dispatcher().pricingStep(fresh, waiting, believed);
    }
    return step;
  }

  @Override
  public String toString() {
    return "Market at %s s: %s new and %s waiting requests, %s vehicles"
        .formatted(Numbers.shortest(timeSeconds), fresh.size(), waiting.size(), vehicles());
  }

  /** A method's discounts, with the rule's for the unservable requests if it is to decide those. */
  double[] discountsBy(PricingMethod method, boolean followsRule) {
    if (fresh.isEmpty()) {
      return new double[0];
    }
    pricesIgnore(Rule.UNSHARED_DISCOUNT, Rule.ABANDONMENT_COST);
    Pricing pricing = method.price(step());
    if (isOpen) {
      world.tally().priced(pricing.sampled(), pricing.approximate());
      if (pricing.capped()) {
        world.dispatcher().reached.add(Cap.PRICINGS);
      }
    }
    double[] discounts = pricing.discounts();
    if (followsRule) {
      Set<String> servable = new HashSet<>();
      step().options().forEach(option -> servable.addAll(option.requests()));
      ruleOffers = new double[discounts.length];
      for (int i = 0; i < discounts.length; i++) {
        boolean isServable = servable.contains(fresh.get(i).request.id());
        ruleOffers[i] = isServable ? Double.NaN : unservableOffer(fresh.get(i));
        discounts[i] = isServable ? discounts[i] : ruleOffers[i];
      }
    }
    return discounts;
  }

  /** The best offer supposes that either ride is served later, at the cost of its direct drive. */
  private double unservableOffer(Rider rider) {
    if (!Double.isNaN(rules().unservableOffer())) {
      return rules().unservableOffer();
    }
    double cost = setup.number(Rule.COST_PER_KM) * (double) rider.directMm / 1e6;
    return response(rider.request)
        .bestDiscount(rules().discountRange(), rider.fare, cost, Math.max(0, rider.fare - cost));
  }

  /** The menus of a policy that gives discounts alone. */
  List<Menu> menusOf(double @Nullable [] discounts) {
    return discounts == null ? List.of() : Arrays.stream(discounts).mapToObj(this::menu).toList();
  }

  /** Whether a new request's discount is what the rule for unservable requests made it. */
  boolean isRuleOffer(int index, double discount) {
    return index < ruleOffers.length && ruleOffers[index] == discount;
  }

  List<Rider> fresh() {
    return fresh;
  }

  World world() {
    return world;
  }

  /** Whether the offers of this step are still to be made. */
  boolean isOffering() {
    return isOpen && !isAfterMatching;
  }

  void forgetCosts() {
    step = null;
    responses.clear();
    world.dispatcher().forgetCosts();
  }

  void close() {
    isOpen = false;
  }

  private Till till() {
    return world.fleet().terms.till();
  }

  private boolean leavesRoom(Request request) {
    return setup.promises.leavesRoom(request.seats());
  }

  private Rider open(Request request) {
    requireCosts();
    if (unserved == null) {
      unserved = new HashMap<>();
      for (List<Rider> riders : List.of(fresh, waiting)) {
        for (Rider rider : riders) {
          unserved.put(rider.request.id(), rider);
        }
      }
    }
    Rider rider = unserved.get(request.id());
    if (rider == null || !rider.request.equals(request)) {
      throw new InputException(
          "Request %s is neither new nor waiting at this step. Ask about one that is."
              .formatted(request.id()));
    }
    return rider;
  }

  private void requireCosts() {
    requireOpen();
    if (isAfterMatching || isCosting) {
      throw new InputException(
          "The options of a step are open only to a policy, before the offers. A matching or a repositioning can ask for fleet() and waitingRequests().");
    }
  }

  private void requireOpen() {
    if (!isOpen) {
      throw new InputException(
          "The simulation has moved past this market. Ask it inside the policy, and keep its answers.");
    }
  }
}
