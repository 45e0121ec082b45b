package org.farepool.simulation;

import org.farepool.choice.AcceptanceCurve;
import org.farepool.city.Request;

/** Riders who heed the discount alone, so that no wait needs to be quoted to them. */
record CurveChoice(AcceptanceCurve curve) implements RiderChoice {
  @Override
  public double chance(Request request, Offer offer) {
    return curve.probability(offer.discount());
  }
}
