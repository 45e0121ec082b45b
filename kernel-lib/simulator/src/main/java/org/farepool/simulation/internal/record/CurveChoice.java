package org.farepool.simulation.internal.record;

import org.farepool.choice.AcceptanceCurve;
import org.farepool.city.Request;
import org.farepool.simulation.Offer;
import org.farepool.simulation.RiderChoice;

/** Riders who heed the discount alone, so that no wait needs to be quoted to them. */
public record CurveChoice(AcceptanceCurve curve) implements RiderChoice {
  @Override
  public double chance(Request request, Offer offer) {
    return curve.probability(offer.discount());
  }

  /**
   * What a pooled rider with some draw gains: their saving, less the least for which they would
   * pool. One who lost some discount for riding alone had a private ride, and keeps the saving.
   */
  public double surplus(double fare, double offered, double paid, double draw) {
    return fare - paid - (paid > Offer.price(fare, offered) ? 0 : fare * threshold(draw, offered));
  }

  /** The least discount at which a rider with some draw pools, given one at which they did. */
  private double threshold(double draw, double accepted) {
    double declined = 0;
    if (draw < curve.probability(declined)) {
      return declined;
    }
    while (accepted - declined > 1e-12) {
      double middle = (declined + accepted) / 2;
      if (draw < curve.probability(middle)) {
        accepted = middle;
      } else {
        declined = middle;
      }
    }
    return accepted;
  }
}
