package org.farepool.simulation.internal.policies;

/**
 * The weights of a {@link LookaheadAgent}. All but {@code pickup} and {@code calm}, which are never
 * negative, are in kilometres' worth of fare and rise with the load, so they fit no one city,
 * currency or fleet.
 *
 * @param route for each km that the vehicle is committed, at load 1
 * @param seat for each km with every seat but the first taken, at load 1
 * @param eachSeat for each km and each seat taken beyond the first, so whatever the capacity
 * @param place for ending in a place that is e times worse, at any load from 1 up
 * @param placePerLoad the same, for each unit of load
 * @param haste for settling now, when a better vehicle may come; it fades with the rider's patience
 * @param pickup the share of the paper's pickup cost that is kept
 * @param calm the share of the abandonment cost that is not yet at stake while a rider has all
 *     their patience
 * @param scales whether the charges for place and haste are meant for trips of 5 km, grow with the
 *     mean trip, and shrink where abandoning a rider costs under a km of fare
 */
public record Charges(
    double route,
    double seat,
    double eachSeat,
    double place,
    double placePerLoad,
    double haste,
    double pickup,
    double calm,
    boolean scales) {
  /** Those of the policy {@code lookahead}. */
  public static final Charges LOOKAHEAD =
      new Charges(0.25, 0.125, 0, 1.1, 0.5, 0.5, 0.55, 0, false);
}
