package org.farepool.simulation.internal.learning;

import java.util.Locale;

/** What training learns. Each has a value to start from, and the size of a first step around it. */
public enum Weight {
  MATCHING_ROUTE(0.33, 0.06, "km of fare for each km added to a route, at load 1"),
  MATCHING_SEAT(
      0.04, 0.015, "km of fare for each km and each seat booked beyond the first, at load 1"),
  MATCHING_PLACE(0.4, 0.25, "km of fare for ending in a place that is e times worse"),
  MATCHING_PLACE_PER_LOAD(0.7, 0.2, "the same, for each unit of load"),
  MATCHING_HASTE(1.2, 0.4, "km of fare for not waiting for a better vehicle"),
  MATCHING_PICKUP(0.7, 0.35, "share of the paper's pickup cost"),
  MATCHING_CALM(0.4, 0.2, "share of the abandonment cost not yet at stake for a new rider"),

  PRICE_OPTION(1, 0.08, "share of the cheaper of being served now and later"),
  PRICE_NOW(0.7, 0.35, "km of fare for taking a vehicle now"),
  PRICE_CORRIDOR(
      6, 1.5, "km of fare off for each km that pooling with a recent request would save"),
  PRICE_LATER_ROUTE(0.26, 0.04, "km of fare for each km of a ride that is served later, at load 1"),
  PRICE_LATER_PLACE(0.25, 0.2, "share of the place charge of such a ride"),
  PRICE_LATER_RISK(0.15, 0.1, "abandonment costs for having to be served later"),
  PRICE_REMOTE_RISK(0.3, 0.2, "more of them, where no vehicle is about to be free nearby"),
  PRICE_CROWD_RISK(0.25, 0.12, "more of them, for each rival nearby per vehicle nearby"),
  PRICE_QUEUE(0.2, 0.6, "km of fare for each long-waiting rider per vehicle of the fleet"),
  PRICE_QUEUE_RISK(0.6, 0.4, "abandonment costs for the same"),
  PRICE_IDLE(3, 1.8, "km of fare off, if the whole fleet were idle"),
  PRICE_LEVEL(0.04, 0.05, "share of the rider's own fare"),

  REPOSITIONING_DISTANCE(
      0.15, 0.08, "loss for each minute's drive, against a place e times better"),
  REPOSITIONING_WAITING(1.5, 0.6, "gain for heading to a waiting rider"),
  REPOSITIONING_STAY(0, 0.3, "gain that a move must exceed");

  public final double start;
  final double step;
  public final String meaning;

  Weight(double start, double step, String meaning) {
    this.start = start;
    this.step = step;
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
