package org.farepool.simulation.internal.audit;

import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import org.farepool.choice.AcceptanceCurve;
import org.farepool.simulation.Offer;
import org.farepool.simulation.Outcome;
import org.farepool.simulation.Product;
import org.farepool.simulation.Quote;
import org.farepool.simulation.Ride;
import org.farepool.simulation.RiderChoice;
import org.farepool.simulation.Rule;
import org.farepool.simulation.internal.record.CurveChoice;
import org.farepool.simulation.internal.record.RunRecord;
import org.farepool.simulation.internal.record.Setup;
import org.jspecify.annotations.Nullable;

/** Checks what each rider booked, paid and gained, from the log's own menus and times. */
final class SalesAudit {
  private final Setup setup;
  private final Driving driving;
  private final @Nullable RiderChoice model;
  private final Set<String> sharers;

  /** Whether the surplus is as the first releases defined it. */
  private final boolean isOld;

  SalesAudit(RunRecord run, Driving driving) {
    this.driving = driving;
    setup = run.setup();
    model = run.origin().riders().model();
    sharers = run.sharers();
    isOld = run.origin().isBeforeThirdRelease();
  }

  /** Gives each statement, and what it means if that is false. */
  void check(Ride ride, BiConsumer<Boolean, String> verdict) {
    Ride.Sale sale = ride.sale();
    boolean offersPooled = !Double.isNaN(ride.discount());
    boolean isPooled = ride.product().equals(Optional.of(Product.POOLED));
    boolean isSolo = ride.product().equals(Optional.of(Product.SOLO));
    verdict.accept(
        (offersPooled || !isPooled) && (sale.soloOffered() || !isSolo),
        "booked what was not offered");
    verdict.accept(
        ride.outcome().isAccepted() == ride.product().isPresent()
            && (ride.outcome() == Outcome.NOT_OFFERED) == (!offersPooled && !sale.soloOffered()),
        "has an outcome that contradicts its menu or its booking");
    if (model instanceof CurveChoice) {
      boolean pools =
          offersPooled
              && setup.draw(ride.id()) < setup.rules.acceptance().probability(ride.discount());
      boolean goesSolo =
          !pools && sale.soloOffered() && setup.soloDraw(ride.id()) < setup.number(Rule.SOLO_SHARE);
      verdict.accept(pools == isPooled && goesSolo == isSolo, "answered against its draw");
    }
    if (ride.service().isEmpty()) {
      verdict.accept(sale.paid() == 0 && sale.surplus() == 0, "paid or gained without a ride");
      return;
    }
    double received = isSolo ? 0 : ride.discount();
    if (!sharers.contains(ride.id())) {
      received = Math.min(received, setup.number(Rule.UNSHARED_DISCOUNT));
    }
    verdict.accept(
        Math.abs(ride.fare() - received * ride.fare() - sale.paid()) <= 1e-9 * (1 + ride.fare()),
        "paid a wrong price");
    if (model != null && !Double.isNaN(sale.surplus())) {
      verdict.accept(
          model instanceof CurveChoice
              ? fitsThreshold(ride, received, isSolo)
              : fitsModel(model, ride, received, isSolo),
          "has a wrong surplus");
    }
  }

  /** Whether the surplus puts the rider's threshold where the curve meets their draw. */
  private boolean fitsThreshold(Ride ride, double received, boolean isSolo) {
    if (isSolo || ride.fare() == 0) {
      return ride.sale().surplus() == 0;
    }
    if (received < ride.discount() && !isOld) {
      return Math.abs(ride.sale().surplus() - received * ride.fare()) <= 1e-6;
    }
    double threshold = received - ride.sale().surplus() / ride.fare();
    double slack = 1e-6 / ride.fare() + 1e-9;
    double draw = setup.draw(ride.id());
    AcceptanceCurve curve = setup.rules.acceptance();
    return threshold > -slack
        && draw < curve.probability(Math.min(ride.discount(), threshold + slack))
        && (threshold < slack || draw >= curve.probability(threshold - slack));
  }

  /** Whether the model gives the surplus for the logged times, within their rounding. */
  private boolean fitsModel(RiderChoice riders, Ride ride, double received, boolean isSolo) {
    Ride.Service service = ride.service().orElseThrow();
    double departure = service.pickupSeconds() + setup.number(Rule.BOARDING_SECONDS);
    double direct = driving.seconds(ride.originNode(), ride.destinationNode(), departure);
    Optional<Quote> offered = ride.sale().quoted().map(quoted -> offered(ride, quoted));
    double[] bounds = new double[2];
    for (int side = 0; side < 2; side++) {
      double error = (2 * side - 1) * 2 * driving.slackSeconds;
      var offer =
          Optional.of(
              new Offer(
                  ride.fare(),
                  received,
                  service.pickupSeconds() - ride.requestSeconds() + error,
                  direct,
                  service.dropoffSeconds() - departure - direct + error));
      var ridden =
          new Quote(
              offer.filter(any -> !isSolo),
              offer.filter(any -> isSolo),
              setup.tasteSeed(ride.id()));
      bounds[side] =
          offered.map(menu -> riders.surplus(ridden, menu)).orElse(riders.surplus(ridden));
    }
    return ride.sale().surplus() <= bounds[0] + 1e-6 && ride.sale().surplus() >= bounds[1] - 1e-6;
  }

  private Quote offered(Ride ride, Ride.Quoted quoted) {
    var pooled =
        new Offer(
            ride.fare(),
            ride.discount(),
            quoted.waitSeconds(),
            quoted.directSeconds(),
            quoted.detourSeconds());
    var solo = new Offer(ride.fare(), 0, quoted.soloWaitSeconds(), quoted.directSeconds(), 0);
    return new Quote(
        Optional.of(pooled)
            .filter(
                any ->
                    !Double.isNaN(ride.discount())
                        || ride.product().equals(Optional.of(Product.POOLED))),
        Optional.of(solo).filter(any -> ride.sale().soloOffered()),
        setup.tasteSeed(ride.id()));
  }
}
