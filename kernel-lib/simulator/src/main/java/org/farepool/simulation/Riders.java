package org.farepool.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.farepool.InputException;
import org.farepool.simulation.internal.Setup;
import org.farepool.simulation.internal.fleet.Clock;
import org.farepool.simulation.internal.fleet.Rider;
import org.farepool.simulation.internal.log.Origin;
import org.jspecify.annotations.Nullable;

/** Puts a step's offers to the riders, and takes their answers. */
final class Riders {
  private final World world;
  private final Setup setup;
  private final RiderChoice choice;

  Riders(World world, @Nullable RiderChoice choice) {
    if (choice == null) {
      throw new InputException("The riders' supplier gave null. Return a RiderChoice.");
    }
    this.world = world;
    this.setup = world.setup();
    this.choice = choice;
  }

  /** How riders chose, in a word. Only "survey" can be checked from the log and the rules. */
  String name() {
    if (choice.equals(RiderChoice.survey(setup.rules().acceptance()))) {
      return Origin.SURVEY;
    }
    return choice.equals(RiderChoice.logit()) ? "logit" : "custom";
  }

  /** Refuses anything but a fraction for each new request, before any is offered. */
  void check(Market market, double @Nullable [] discounts, String whoGave) {
    List<Rider> fresh = market.fresh();
    if (discounts == null || discounts.length != fresh.size()) {
      throw new InputException(
          "%s %s discounts for %s new requests. Give one for each."
              .formatted(whoGave, discounts == null ? 0 : discounts.length, fresh.size()));
    }
    for (int i = 0; i < discounts.length; i++) {
      if (!(discounts[i] >= 0 && discounts[i] <= 1)) {
        throw new InputException(
            "%s request %s the discount %s. Give a fraction from 0 to 1."
                .formatted(whoGave, fresh.get(i).request.id(), discounts[i]));
      }
    }
  }

  /** Makes the offers, and gives those who accept. */
  List<Rider> answer(Market market, double[] discounts) {
    List<Rider> fresh = market.fresh();
    for (int i = 0; i < discounts.length; i++) {
      fresh.get(i).discount = Math.rint(discounts[i] * 1e6) / 1e6;
      fresh.get(i).isUnservableOffer = market.isRuleOffer(i, discounts[i]);
      world.tally().offered(fresh.get(i).isUnservableOffer);
    }
    List<Rider> accepted = new ArrayList<>();
    for (Rider rider : fresh) {
      double chance = choice.chance(rider.request, offer(rider));
      if (!(chance >= 0 && chance <= 1)) {
        throw new InputException(
            "The rider model gave request %s the chance %s. Return a number from 0 to 1."
                .formatted(rider.request.id(), chance));
      }
      rider.accepted = setup.draw(rider.request.id()) < chance;
      if (rider.accepted) {
        accepted.add(rider);
      }
    }
    return accepted;
  }

  /** A warning if some parties fit in no vehicle. */
  Optional<String> warning() {
    long count =
        world.demand().seen.stream().filter(rider -> rider.seats > setup.capacity()).count();
    return count == 0
        ? Optional.empty()
        : Optional.of(
            "%s parties need more than %s seats, and could never be served. Raise the capacity."
                .formatted(count, setup.capacity()));
  }

  private Offer offer(Rider rider) {
    Clock clock = world.fleet().travel.clock;
    long now = world.fleet().now();
    double waitSeconds =
        choice instanceof CurveChoice
            ? Double.NaN
            : clock.secondsBetween(now, world.dispatcher().soonestPickup(rider));
    double directSeconds = clock.secondsBetween(now, now + rider.directTicks);
    double detourSeconds = (setup.number(Rule.DETOUR_RATIO) - 1) * directSeconds;
    return new Offer(rider.fare, rider.discount, waitSeconds, directSeconds, detourSeconds);
  }
}
