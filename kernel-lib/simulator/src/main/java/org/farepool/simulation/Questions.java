package org.farepool.simulation;

import java.util.Optional;
import org.farepool.InputException;
import org.farepool.city.Request;
import org.farepool.simulation.internal.fleet.Clock;
import org.farepool.simulation.internal.fleet.Fleet;
import org.farepool.simulation.internal.fleet.Rider;
import org.farepool.simulation.internal.matching.Dispatcher;
import org.farepool.simulation.internal.record.CurveChoice;

/** How a model of riders is asked, be it the truth or the belief. */
record Questions(Fleet fleet, Dispatcher dispatcher, double soloShare) {
  /** Quoted if no vehicle can come. It follows no limit, or a tighter one would draw riders. */
  private static final double UNKNOWN_WAIT_SECONDS = 600;

  /** A model's checked answer. The solo share holds unless the model weighs that ride itself. */
  MenuChoice.Chances chances(
      RiderChoice choice, String who, Request request, Quote quote, boolean offersSolo) {
    Optional<Offer> pooled = quote.pooled();
    if (choice instanceof MenuChoice model && (pooled.isPresent() || quote.solo().isPresent())) {
      MenuChoice.Chances chances = model.chances(request, quote);
      if (chances == null
          || !isChance(chances.pooled(), pooled)
          || !isChance(chances.solo(), quote.solo())
          || chances.pooled() + chances.solo() > 1 + 1e-9) {
        throw new InputException(
            "%s gave request %s %s. Return chances that add up to 1 at most, with 0 for a ride that is not offered."
                .formatted(who, request.id(), chances));
      }
      return chances;
    }
    double pools = pooled.isPresent() ? choice.chance(request, pooled.get()) : 0;
    if (!isChance(pools, pooled)) {
      throw new InputException(
          "%s gave request %s the chance %s. Return a number from 0 to 1."
              .formatted(who, request.id(), pools));
    }
    return new MenuChoice.Chances(pools, offersSolo ? soloShare * (1 - pools) : 0);
  }

  private static boolean isChance(double chance, Optional<Offer> of) {
    return chance >= 0 && chance <= (of.isPresent() ? 1 : 0);
  }

  Optional<Offer> soloOffer(RiderChoice choice, Rider rider, boolean isMade) {
    return isMade && choice instanceof MenuChoice
        ? Optional.of(offer(choice, rider.solo(), 0))
        : Optional.empty();
  }

  /** What a rider who follows some model is told now. */
  Offer offer(RiderChoice choice, Rider rider, double discount) {
    Clock clock = fleet.travel.clock;
    long now = fleet.now();
    long pickup =
        choice instanceof CurveChoice ? Dispatcher.NEVER : dispatcher.soonestPickup(rider);
    double directSeconds = clock.secondsBetween(now, now + rider.directTicks);
    double detourSeconds = rider.deadlines.detourSeconds(now);
    if (choice instanceof MenuChoice || Double.isInfinite(detourSeconds)) {
      detourSeconds = Math.min(detourSeconds, fleet.meanDetourShare() * directSeconds);
    }
    if (pickup == Dispatcher.NEVER) {
      return new Offer(rider.fare, discount, UNKNOWN_WAIT_SECONDS, directSeconds, detourSeconds);
    }
    detourSeconds = Math.min(detourSeconds, rider.deadlines.delaySeconds(now));
    return new Offer(
        rider.fare, discount, clock.secondsBetween(now, pickup), directSeconds, detourSeconds);
  }
}
