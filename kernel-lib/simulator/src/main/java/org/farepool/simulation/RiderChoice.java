package org.farepool.simulation;

import org.farepool.choice.AcceptanceCurve;
import org.farepool.city.Request;
import org.farepool.simulation.internal.record.CurveChoice;

/**
 * Says how likely a rider is to accept an offer. A lambda will do:
 *
 * <pre>{@code
 * simulation.riders(() -> (request, offer) -> offer.waitSeconds() < 300 ? offer.discount() : 0.05);
 * }</pre>
 *
 * <p>One is made for each run, so it may keep state. A rider accepts when their own seeded draw is
 * below the chance. Policies price by this model only if {@link Rule#BELIEF} says so. Of those who
 * decline, {@link Rule#SOLO_SHARE} book a solo ride; a {@link MenuChoice} weighs that ride itself.
 */
@FunctionalInterface
public interface RiderChoice {
  /** The chance of accepting, from 0 to 1. */
  double chance(Request request, Offer offer);

  /**
   * What a served rider gained in money, against what they would have done without the platform. It
   * is asked once the run is over. The default, NaN, says that the model cannot tell.
   *
   * @param ridden holds only the product that was ridden, with the discount, the wait from the
   *     request and the detour that really came about
   */
  default double surplus(Quote ridden) {
    return Double.NaN;
  }

  /**
   * The surplus that a run records. A model with a random taste adds what that is expected to be,
   * given that the rider chose this ride from the menu that was offered.
   */
  default double surplus(Quote ridden, Quote offered) {
    return surplus(ridden);
  }

  /** Riders who heed the discount alone, by a curve such as a survey gives. */
  static RiderChoice survey(AcceptanceCurve curve) {
    return new CurveChoice(curve);
  }

  /** {@link Logit#standard()}: riders who weigh the money saved against the time lost. */
  static RiderChoice logit() {
    return Logit.standard();
  }
}
