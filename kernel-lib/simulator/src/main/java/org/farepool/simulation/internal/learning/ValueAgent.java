package org.farepool.simulation.internal.learning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.farepool.choice.DiscountRange;
import org.farepool.city.Request;
import org.farepool.simulation.Market;
import org.farepool.simulation.Menu;
import org.farepool.simulation.Plan;
import org.farepool.simulation.Product;
import org.farepool.simulation.Rule;
import org.farepool.simulation.Rules;
import org.farepool.simulation.Stop;
import org.farepool.simulation.Vehicle;
import org.jspecify.annotations.Nullable;

/**
 * The matching, the repositioning and the menus that follow from learned values, in one run.
 *
 * <p>An option costs its driving, the value that the vehicle loses by it, and what its riders would
 * still be worth if they waited. A move pays if it adds more value than it costs. A menu is the one
 * with the highest expected profit.
 */
public final class ValueAgent implements Agent {
  private static final int DISCOUNTS_TRIED = 16;
  private static final int PLACES_TRIED = 12;

  /** For the made-up ride by which a request's usual cost is judged. */
  private static final double USUAL_DETOUR_RATIO = 1.4;

  /**
   * Of options that are otherwise equal the quicker wins, by this many fares for the time of a
   * trip.
   */
  private static final double TIE_BREAK = 0.01;

  /**
   * A rider who was passed over is left aside this long for each option that they had. With many
   * options, none is worth hurrying for.
   */
  private static final double REST_SECONDS_PER_OPTION = 2;

  private final Knowledge knowledge;
  private final double lossWeight;
  private final Network.Reader vehicleValue;
  private final Network.Reader riderFate;
  private final Network.Reader riderAnswer;
  private final @Nullable Experience experience;
  private @Nullable Features seen;
  private double nowSeconds = Double.NaN;

  private final IdentityHashMap<Request, Double> restingUntil = new IdentityHashMap<>();

  // What was worked out in this step.

  private double[] values = {};
  private final IdentityHashMap<Request, Double> waitingWorths = new IdentityHashMap<>();

  /** With an experience, it explores a little and records what it sees. */
  public ValueAgent(Knowledge knowledge, @Nullable Experience experience) {
    this.knowledge = knowledge;
    this.experience = experience;
    lossWeight = knowledge.get(Correction.MATCHING_VALUE);
    vehicleValue = knowledge.vehicle().reader();
    riderFate = knowledge.rider().reader();
    riderAnswer = knowledge.answer().reader();
  }

  /** What a vehicle is worth, in the fares' currency. */
  public double value(Vehicle vehicle, Market market) {
    Features features = features(market);
    return features.fare * value(features.vehicle(vehicle));
  }

  @Override
  public void observe(Market market) {
    var unused = features(market);
  }

  @Override
  public boolean readsPrices(Market market) {
    return market.staySeconds() > 0;
  }

  @Override
  public boolean considers(Request rider, Market market) {
    return isLastChance(rider, market) || !restingUntil.containsKey(rider);
  }

  @Override
  public double cost(Plan plan, Market market) {
    Features features = features(market);
    List<Request> riders = plan.riders();
    double cost =
        plan.drivingCost()
            + features.fare
                * (lossWeight * loss(plan, features)
                    + TIE_BREAK * plan.addedSeconds() / features.tripSeconds);
    for (Request rider : riders) {
      cost += waitingWorth(rider, market);
    }
    return cost;
  }

  @Override
  public void passedOver(Request rider, int vehicles, Market market) {
    if (vehicles > 0) {
      restingUntil.putIfAbsent(rider, nowSeconds + REST_SECONDS_PER_OPTION * vehicles);
    }
  }

  /**
   * A vehicle is credited only with what it adds: what its riders bring, less what they were worth
   * without it.
   */
  @Override
  public void taken(Plan plan, Market market) {
    if (experience != null) {
      Features features = features(market);
      List<Request> riders = plan.riders();
      double loss = loss(plan, features);
      double gain = -plan.drivingCost();
      for (Request rider : riders) {
        gain +=
            market.expectedPrice(rider)
                + market.rules().number(Rule.ABANDONMENT_COST)
                - waitingWorth(rider, market);
        experience.served(
            rider, loss / riders.size(), plan.addedKm() / features.tripKm / riders.size());
      }
      experience.earned(plan.vehicle().number(), gain / features.fare);
    }
  }

  @Override
  public int[] targets(List<Vehicle> idle, Market market) {
    Features features = features(market);
    int[] targets = new int[idle.size()];
    if (experience != null) {
      record(experience, features, market);
    }
    List<Request> waiting = idle.isEmpty() ? List.of() : market.waitingRequests();
    for (int i = 0; i < targets.length; i++) {
      targets[i] = target(idle.get(i), waiting, features, market);
    }
    return targets;
  }

  @Override
  public List<Menu> menus(Market market) {
    market.pricesIgnore(Rule.BELIEF);
    Features features = features(market);
    DiscountRange range = market.rules().discountRange();
    int levels = range.low() < range.high() ? DISCOUNTS_TRIED : 1;
    List<Menu> choices = new ArrayList<>();
    for (int level = 0; level < levels; level++) {
      double discount =
          range.low() + (range.high() - range.low()) * level / Math.max(1, levels - 1);
      choices.add(Menu.pooled(discount));
      if (market.sellsSoloRides()) {
        choices.add(Menu.both(discount));
      }
    }
    if (market.sellsSoloRides()) {
      choices.add(Menu.solo());
    }
    return market.newRequests().stream()
        .map(request -> menu(request, choices, features, market))
        .toList();
  }

  private Menu menu(Request request, List<Menu> choices, Features features, Market market) {
    boolean sellsSolo = market.sellsSoloRides();
    float[] pooled = rider(request, Product.POOLED, market.cheapestCost(request), features);
    float[] solo =
        sellsSolo
            ? rider(request, Product.SOLO, market.cheapestSoloCost(request), features)
            : pooled;
    float[] offer =
        features.offer(
            request,
            market.soonestPickupSeconds(request, Product.POOLED),
            sellsSolo
                ? market.soonestPickupSeconds(request, Product.SOLO)
                : Double.POSITIVE_INFINITY);
    double fare = market.fare(request);
    double soloProfit =
        sellsSolo ? bookingProfit(riderFate.apply(solo), fare, features, market) : 0;
    float[] fate = riderFate.apply(pooled);

    // A booking that can be turned down for nothing never loses, so someone is always asked.
    boolean isRiskless = market.rules().number(Rule.ABANDONMENT_COST) == 0 && choices.size() == 1;
    Menu best = isRiskless ? choices.get(0) : Menu.none();
    double bestProfit = 0;
    for (Menu menu : choices) {
      double price = market.expectedPrice(request, menu.discount().orElse(0));
      float[] chances = riderAnswer.apply(Features.withMenu(offer, menu));
      double pools = menu.discount().isPresent() ? chances[0] : 0;
      double profit =
          pools * bookingProfit(fate, price, features, market)
              + (menu.offersSolo() ? (1 - pools) * chances[1] * soloProfit : 0);
      if (profit > bestProfit) {
        best = menu;
        bestProfit = profit;
      }
    }
    if (experience != null) {
      double draw = market.random(request.id().hashCode(), PLACES_TRIED) / experience.exploration;
      best = draw < 1 ? choices.get((int) (draw * choices.size())) : best;
      experience.offered(request, Features.withMenu(offer, best), pooled, solo);
    }
    return best;
  }

  /** What a booking at some price is expected to add to the profit. */
  private double bookingProfit(float[] fate, double price, Features features, Market market) {
    return worth(fate, price, knowledge.get(Correction.PRICE_VALUE), features, market)
        - market.rules().number(Rule.ABANDONMENT_COST)
        - knowledge.get(Correction.PRICE_MARGIN) * features.fare;
  }

  /** What a rider with some prospects is worth, against abandoning them. */
  private static double worth(
      float[] fate, double price, double weight, Features features, Market market) {
    Rules rules = market.rules();
    double cost =
        weight * fate[Knowledge.LOSS] * features.fare
            + rules.number(Rule.COST_PER_KM) * fate[Knowledge.DRIVE] * features.tripKm;
    return fate[Knowledge.SERVED] * (price + rules.number(Rule.ABANDONMENT_COST) - cost);
  }

  /**
   * What a rider who has booked is worth if this step passes them over. Before the answer it is 0.
   */
  private double waitingWorth(Request rider, Market market) {
    Double known = waitingWorths.get(rider);
    if (known != null) {
      return known;
    }
    Features features = features(market);

    Optional<Product> product =
        isLastChance(rider, market) ? Optional.empty() : market.booking(rider);
    if (product.isEmpty()) {
      return 0;
    }
    float[] fate = riderFate.apply(rider(rider, product.get(), Double.NaN, features));
    double worth =
        Math.max(
            0,
            worth(fate, market.expectedPrice(rider), lossWeight, features, market)
                - knowledge.get(Correction.MATCHING_HASTE) * features.fare);
    waitingWorths.put(rider, worth);
    return worth;
  }

  private static boolean isLastChance(Request rider, Market market) {
    return market.secondsLeft(rider) < market.rules().number(Rule.STEP_SECONDS);
  }

  private float[] rider(Request request, Product product, double cost, Features features) {
    var there = new Vehicle(-1, request.origin(), nowSeconds, 0, List.of(), OptionalInt.empty());
    double direct = features.directSeconds(request);
    var dropoff =
        new Stop(
            request,
            false,
            nowSeconds + direct,
            nowSeconds + direct * (product == Product.SOLO ? 1 : USUAL_DETOUR_RATIO));
    double usualLoss =
        !features.ridersWait
            ? 0
            : value(features.vehicle(there))
                - value(features.vehicle(there, List.of(dropoff), product, request.destination()));
    return features.rider(request, product, usualLoss, cost / features.fare);
  }

  private double loss(Plan plan, Features features) {
    Vehicle vehicle = plan.vehicle();
    if (Double.isNaN(values[vehicle.number()])) {
      values[vehicle.number()] = value(features.vehicle(vehicle));
    }
    return values[vehicle.number()]
        - value(features.vehicle(vehicle, plan.route(), plan.product(), plan.endNode()));
  }

  /**
   * The best of a few places where riders wait or have lately asked. Sent to where it is, a vehicle
   * rests anew.
   */
  private int target(Vehicle vehicle, List<Request> waiting, Features features, Market market) {
    List<Request> recent = market.recentRequests(market.rules().number(Rule.RECENT_SECONDS));
    double costPerM = market.rules().number(Rule.COST_PER_KM) / 1000 / features.fare;
    int best = vehicle.node();
    double bestCost = 0;
    double bestValue = value(features.vehicle(vehicle)) + knowledge.get(Correction.MOVE_MARGIN);
    if (experience != null
        && market.random(vehicle.number(), PLACES_TRIED) < experience.exploration / 4) {
      bestValue = Double.NEGATIVE_INFINITY;
    }
    for (int draw = 0; draw < PLACES_TRIED; draw++) {
      List<Request> from = draw % 3 == 0 && !waiting.isEmpty() ? waiting : recent;
      if (!from.isEmpty()) {
        int node = from.get((int) (market.random(vehicle.number(), draw) * from.size())).origin();
        double cost = costPerM == 0 ? 0 : costPerM * market.roads().distanceM(vehicle.node(), node);
        double value = value(features.vehicle(vehicle, List.of(), Product.POOLED, node)) - cost;
        if (value > bestValue) {
          best = node;
          bestCost = cost;
          bestValue = value;
        }
      }
    }
    features.moved(vehicle, best);
    if (experience != null) {
      experience.earned(vehicle.number(), -bestCost);
    }
    return best;
  }

  private void record(Experience into, Features features, Market market) {
    if (into.isDue(nowSeconds)) {
      into.vehicles(
          nowSeconds,
          features.tripSeconds,
          market.fleet().stream().limit(Experience.MOST_VEHICLES).map(features::vehicle).toList());
    }
    for (Request rider : market.waitingRequests()) {
      if (features.ridersWait && market.random(rider.id().hashCode(), 0) < 0.15) {
        into.waited(rider, rider(rider, market.booking(rider).orElseThrow(), Double.NaN, features));
      }
    }
  }

  private double value(float[] vehicle) {
    return vehicleValue.apply(vehicle)[0];
  }

  /** The features of a market's step, which is taken in when it is first met. */
  private Features features(Market market) {
    if (seen == null) {
      seen = new Features(market);
      values = new double[market.vehicles()];
    }
    if (market.timeSeconds() != nowSeconds) {

      nowSeconds = market.timeSeconds();
      restingUntil.values().removeIf(until -> until <= nowSeconds);
      seen.observe(market);
      Arrays.fill(values, Double.NaN);
      waitingWorths.clear();
    }
    return seen;
  }
}
