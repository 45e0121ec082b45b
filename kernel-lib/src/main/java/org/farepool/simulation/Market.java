package org.farepool.simulation;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.farepool.InputException;
import org.farepool.choice.AcceptanceCurve;
import org.farepool.choice.DiscountRange;
import org.farepool.city.Request;
import org.farepool.city.Roads;
import org.farepool.pricing.Pricing;
import org.farepool.pricing.PricingMethod;
import org.farepool.step.Step;
import org.jspecify.annotations.Nullable;

/**
 * What a {@link Policy} may know at one step: never a later request, and never how a rider will
 * answer. Ask it during the policy's call; its answers, the step among them, can be kept.
 */
public final class Market {
  private final Matching matching;
  private final Roads roads;
  private final Rules rules;
  private final double timeSeconds;
  private final List<Rider> fresh;
  private final List<Rider> waiting;
  private int idleVehicles = -1;
  private @Nullable Step step;
  private boolean isOpen = true;

  Market(Matching matching, Roads roads, double seconds, List<Rider> fresh, List<Rider> waiting) {
    this.matching = matching;
    this.roads = roads;
    this.rules = matching.setup.rules();
    this.timeSeconds = seconds;
    this.fresh = List.copyOf(fresh);
    this.waiting = List.copyOf(waiting);
  }

  /** The moment of the decision, in seconds since the first midnight. */
  public double timeSeconds() {
    return timeSeconds;
  }

  /** The requests made since the last step, which need a discount each. */
  public List<Request> newRequests() {
    return fresh.stream().map(rider -> rider.request).toList();
  }

  /** The requests that accepted earlier and have no vehicle yet. */
  public List<Request> waitingRequests() {
    return waiting.stream().map(rider -> rider.request).toList();
  }

  /** A request's shortest road distance. */
  public double directM(Request request) {
    return roads.distanceM(request.origin(), request.destination());
  }

  /** A request's fare before the discount. */
  public double fare(Request request) {
    return rules.fare(directM(request));
  }

  /** The size of the fleet. */
  public int vehicles() {
    return matching.setup.vehicles();
  }

  /** How many vehicles have no rider on board or assigned. */
  public int idleVehicles() {
    if (idleVehicles < 0) {
      requireOpen();
      idleVehicles = matching.idleVehicles();
    }
    return idleVehicles;
  }

  /** The roads. */
  public Roads roads() {
    return roads;
  }

  /** The rules of the run. */
  public Rules rules() {
    return rules;
  }

  /** The pricing step, with every feasible trip as an option. Built when first asked for. */
  public Step step() {
    if (step == null) {
      requireOpen();
      step = matching.pricingStep(fresh, waiting);
    }
    return step;
  }

  double[] discountsBy(PricingMethod method) {
    Pricing pricing = method.price(step());
    matching.tally.pricingsSampled += pricing.sampled() ? 1 : 0;
    matching.tally.pricingsCapped += pricing.capped() ? 1 : 0;
    Set<String> servable = new HashSet<>();
    step().options().forEach(option -> servable.addAll(option.requests()));
    DiscountRange range = rules.discountRange();
    double[] discounts = pricing.discounts();
    for (int i = 0; i < discounts.length; i++) {
      if (!servable.contains(fresh.get(i).request.id())) {
        discounts[i] = rules.is(Rule.UNSERVABLE_OFFER, "lowest") ? range.low() : range.high();
      }
    }
    return discounts;
  }

  /** Each rider's best discount against the cheaper of being served now and being served later. */
  double[] lookaheadDiscounts() {
    requireOpen();
    AcceptanceCurve curve = rules.acceptance();
    DiscountRange range = rules.discountRange();
    return fresh.stream()
        .mapToDouble(
            rider ->
                rider.fare == 0
                    ? range.low()
                    : curve.bestDiscount(range, matching.expectedCost(rider) / rider.fare))
        .toArray();
  }

  void close() {
    isOpen = false;
  }

  private void requireOpen() {
    if (!isOpen) {
      throw new InputException(
          "The simulation has moved past this market. Ask it inside the policy, and keep its answers.");
    }
  }
}
