package org.farepool.simulation.internal.learning;

import java.util.Locale;

/** The weights of a policy file of format 1, each with the value from which its training began. */
public enum Weight {
  MATCHING_ROUTE(0.33, "km of fare for each km added to a route, at load 1"),
  MATCHING_SEAT(0.04, "km of fare for each km and each seat booked beyond the first, at load 1"),
  MATCHING_PLACE(0.4, "km of fare for ending in a place that is e times worse"),
  MATCHING_PLACE_PER_LOAD(0.7, "the same, for each unit of load"),
  MATCHING_HASTE(1.2, "km of fare for not waiting for a better vehicle"),
  MATCHING_PICKUP(0.7, "share of the paper's pickup cost"),
  MATCHING_CALM(0.4, "share of the abandonment cost not yet at stake for a new rider"),

  PRICE_OPTION(1, "share of the cheaper of being served now and later"),
  PRICE_NOW(0.7, "km of fare for taking a vehicle now"),
  PRICE_CORRIDOR(6, "km of fare off for each km that pooling with a recent request would save"),
  PRICE_LATER_ROUTE(0.26, "km of fare for each km of a ride that is served later, at load 1"),
  PRICE_LATER_PLACE(0.25, "share of the place charge of such a ride"),
  PRICE_LATER_RISK(0.15, "abandonment costs for having to be served later"),
  PRICE_REMOTE_RISK(0.3, "more of them, where no vehicle is about to be free nearby"),
  PRICE_CROWD_RISK(0.25, "more of them, for each rival nearby per vehicle nearby"),
  PRICE_QUEUE(0.2, "km of fare for each long-waiting rider per vehicle of the fleet"),
  PRICE_QUEUE_RISK(0.6, "abandonment costs for the same"),
  PRICE_IDLE(3, "km of fare off, if the whole fleet were idle"),
  PRICE_LEVEL(0.04, "share of the rider's own fare"),

  REPOSITIONING_DISTANCE(0.15, "loss for each minute's drive, against a place e times better"),
  REPOSITIONING_WAITING(1.5, "gain for heading to a waiting rider"),
  REPOSITIONING_STAY(0, "gain that a move must exceed");

  public final double start;

  public final String meaning;

  Weight(double start, String meaning) {
    this.start = start;

    this.meaning = meaning;
  }

  /** The name in a policy's file, such as {@code matching-route}. */
  public String key() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** The search for vehicles relies on two charges never being negative. */
  public double least() {
    return this == MATCHING_PICKUP || this == MATCHING_CALM ? 0 : -Weights.MOST;
  }
}
