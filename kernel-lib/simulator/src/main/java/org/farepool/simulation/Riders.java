package org.farepool.simulation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.farepool.InputException;
import org.farepool.city.Roads;
import org.farepool.internal.Numbers;
import org.farepool.simulation.internal.fleet.Clock;
import org.farepool.simulation.internal.fleet.Fleet;
import org.farepool.simulation.internal.fleet.Rider;
import org.farepool.simulation.internal.record.CurveChoice;
import org.farepool.simulation.internal.record.Setup;
import org.jspecify.annotations.Nullable;

/**
 * Puts a step's menus to the riders, takes their answers, and at the end writes their rows of the
 * log.
 */
final class Riders {
  private final World world;
  private final Fleet fleet;
  private final Clock clock;
  private final Setup setup;
  private final RiderChoice choice;

  /** By request id, for riders who weigh time. */
  private final Map<String, Quote> quotes = new HashMap<>();

  Riders(World world, RiderChoice choice) {
    this.world = world;
    this.choice = choice;
    fleet = world.fleet();
    clock = fleet.travel.clock;
    setup = world.setup();
  }

  /** Refuses anything but a sound menu for each new request, before any is offered. */
  void check(Market market, @Nullable List<Menu> menus, String whoGave) {
    List<Rider> fresh = market.fresh();
    long count = menus == null ? 0 : menus.stream().filter(Objects::nonNull).count();
    if (menus == null || count != fresh.size() || count != menus.size()) {
      throw new InputException(
          "%s %s discounts for %s new requests. Give one for each."
              .formatted(whoGave, count, fresh.size()));
    }
    for (int i = 0; i < count; i++) {
      double discount = menus.get(i).discount().orElse(0);
      if (!(discount >= 0 && discount <= 1)) {
        throw new InputException(
            "%s request %s the discount %s. Give a fraction from 0 to 1."
                .formatted(whoGave, fresh.get(i).request.id(), discount));
      }
    }
  }

  /** Makes the offers, and gives those who book. */
  List<Rider> answer(Market market, List<Menu> menus) {
    List<Rider> fresh = market.fresh();
    List<Rider> seen = world.demand().seen;
    List<Rider> booked = new ArrayList<>();
    for (int i = 0; i < fresh.size(); i++) {
      Menu menu = menus.get(i);
      Optional<Product> product = choose(fresh.get(i), menu);
      Rider rider = product.equals(Optional.of(Product.SOLO)) ? fresh.get(i).solo() : fresh.get(i);
      seen.set(seen.size() - fresh.size() + i, rider);
      rider.discount = discount(menu);
      rider.isSoloOffered = menu.offersSolo();
      rider.isUnservableOffer = market.isRuleOffer(i, menu.discount().orElse(Double.NaN));
      rider.accepted = product.isPresent();
      world.tally().offered(rider.isUnservableOffer);
      if (rider.accepted) {
        booked.add(rider);
      }
    }
    return booked;
  }

  /** What may mislead about the riders. */
  List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    long parties =
        world.demand().seen.stream().filter(rider -> rider.seats > setup.capacity).count();
    if (parties > 0) {
      warnings.add(
          "%s parties need more than %s seats, and could never be served. Raise the capacity."
              .formatted(parties, setup.capacity));
    }
    if (!world.sellsSolo()
        && world.demand().seen.stream()
            .anyMatch(rider -> rider.isSoloOffered && Double.isNaN(rider.discount))) {
      warnings.add(
          "Some riders were offered only a solo ride, which none of these riders ever books. Set solo-share above 0, or riders to classes or washington.");
    }
    return warnings;
  }

  /** The trip log, once every rider is delivered. */
  List<Ride> log() {
    return world.demand().seen.stream().map(this::ride).toList();
  }

  /** How much longer than a direct drive the served riders rode, on average. */
  double meanDetourSeconds() {
    return world.demand().seen.stream()
        .filter(Rider::isAssigned)
        .mapToDouble(Rider::detourSeconds)
        .average()
        .orElse(0);
  }

  private static double discount(Menu menu) {
    return Math.rint(menu.discount().orElse(Double.NaN) * 1e6) / 1e6;
  }

  private Optional<Product> choose(Rider rider, Menu menu) {
    Questions questions = world.questions();
    Optional<Offer> pooled =
        menu.discount().isPresent()
            ? Optional.of(questions.offer(choice, rider, discount(menu)))
            : Optional.empty();
    String id = rider.request.id();
    var quote =
        new Quote(
            pooled, questions.soloOffer(choice, rider, menu.offersSolo()), setup.tasteSeed(id));
    if (!(choice instanceof CurveChoice)) {
      quotes.put(id, quote);
    }
    var chances =
        questions.chances(choice, "The rider model", rider.request, quote, menu.offersSolo());
    if (setup.draw(id) < chances.pooled()) {
      return Optional.of(Product.POOLED);
    }
    return chances.solo() > 0 && setup.soloDraw(id) < chances.solo() / (1 - chances.pooled())
        ? Optional.of(Product.SOLO)
        : Optional.empty();
  }

  private Ride ride(Rider rider) {
    Roads roads = fleet.travel.roads;
    Optional<Ride.Service> service =
        rider.isAssigned()
            ? Optional.of(
                new Ride.Service(
                    rider.vehicle,
                    clock.seconds(rider.assigned),
                    clock.seconds(rider.pickup),
                    clock.seconds(rider.dropoff)))
            : Optional.empty();
    Optional<Product> product =
        rider.accepted
            ? Optional.of(rider.isSolo ? Product.SOLO : Product.POOLED)
            : Optional.empty();
    double surplus = rider.isAssigned() ? surplus(rider) : 0;
    return new Ride(
        rider.request.id(),
        Math.round(rider.request.timeSeconds() * 1000) / 1000.0,
        roads.nodeId(rider.origin),
        roads.nodeId(rider.destination),
        (double) Math.round(roads.eastM(rider.origin)),
        (double) Math.round(roads.northM(rider.origin)),
        rider.directMm / 1000.0,
        rider.fare,
        rider.discount,
        outcome(rider),
        service,
        rider.request.seats(),
        rider.isUnservableOffer,
        new Ride.Sale(
            rider.isSoloOffered, product, rider.paid, Numbers.sixDecimals(surplus), quoted(rider)));
  }

  /** The times that the audit needs for the surplus of the built-in models. */
  private Optional<Ride.Quoted> quoted(Rider rider) {
    if (!(choice instanceof Logit || choice instanceof MixedLogit)) {
      return Optional.empty();
    }
    Quote quote = quote(rider);
    return quote
        .pooled()
        .or(quote::solo)
        .map(
            any ->
                new Ride.Quoted(
                    quote.pooled().map(Offer::waitSeconds).orElse(Double.NaN),
                    quote.pooled().map(Offer::detourSeconds).orElse(Double.NaN),
                    quote.solo().map(Offer::waitSeconds).orElse(Double.NaN),
                    any.directSeconds()));
  }

  private Quote quote(Rider rider) {
    return Objects.requireNonNull(quotes.get(rider.request.id()));
  }

  private double surplus(Rider rider) {
    String id = rider.request.id();
    if (choice instanceof CurveChoice survey) {
      return rider.isSolo
          ? 0
          : survey.surplus(rider.fare, rider.discount, rider.paid, setup.draw(id));
    }

    var ride =
        Optional.of(
            new Offer(
                rider.fare,
                rider.fare == 0 ? 0 : 1 - rider.paid / rider.fare,
                clock.exactSeconds(rider.pickup) - rider.request.timeSeconds(),
                rider.directSeconds(),
                rider.detourSeconds()));
    return choice.surplus(
        new Quote(
            ride.filter(any -> !rider.isSolo),
            ride.filter(any -> rider.isSolo),
            setup.tasteSeed(id)),
        quote(rider));
  }

  private Outcome outcome(Rider rider) {
    if (!rider.accepted) {
      return rider.isSoloOffered || !Double.isNaN(rider.discount)
          ? Outcome.DECLINED
          : Outcome.NOT_OFFERED;
    }
    if (rider.isAssigned()) {
      return Outcome.SERVED;
    }
    if (rider.seats > setup.capacity) {
      return Outcome.PARTY_TOO_LARGE;
    }
    if (rider.hadFeasibleTrip) {
      return Outcome.NOT_CHOSEN;
    }
    return rider.hadVehicleInReach ? Outcome.NO_FEASIBLE_ROUTE : Outcome.NO_VEHICLE_IN_REACH;
  }
}
