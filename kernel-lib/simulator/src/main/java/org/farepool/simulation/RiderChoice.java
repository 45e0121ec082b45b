package org.farepool.simulation;

import org.farepool.choice.AcceptanceCurve;
import org.farepool.city.Request;

/**
 * Says how likely a rider is to accept an offer. A lambda will do:
 *
 * <pre>{@code
 * simulation.riders(() -> (request, offer) -> offer.waitSeconds() < 300 ? offer.discount() : 0.05);
 * }</pre>
 *
 * <p>One is made for each run, so it may keep state. A rider accepts when their own seeded draw is
 * below the chance. The pricing methods do not see this model: they go on believing {@link
 * Rules#acceptance()}, so the two can differ.
 */
@FunctionalInterface
public interface RiderChoice {
  /** The chance of accepting, from 0 to 1. */
  double chance(Request request, Offer offer);

  /** Riders who heed the discount alone, by a curve such as a survey gives. */
  static RiderChoice survey(AcceptanceCurve curve) {
    return new CurveChoice(curve);
  }

  /** {@link Logit#standard()}: riders who weigh the money saved against the time lost. */
  static RiderChoice logit() {
    return Logit.standard();
  }
}
