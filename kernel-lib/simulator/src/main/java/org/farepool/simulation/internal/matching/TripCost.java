package org.farepool.simulation.internal.matching;

import org.farepool.simulation.internal.fleet.MovingVehicle;
import org.farepool.simulation.internal.fleet.Rider;
import org.farepool.simulation.internal.fleet.Route;

/** What the pricing and the matching charge for giving a vehicle a new route. */
public interface TripCost {
  /** The riders of the planned route who are not yet assigned are the trip. Infinity forbids it. */
  double of(MovingVehicle vehicle, Route planned);

  /** Hears of a route that a vehicle is about to be given. */
  default void taken(MovingVehicle vehicle, Route planned) {}

  /**
   * Hears of a rider who was given no vehicle, and of how many were found that could serve them.
   */
  default void passedOver(Rider rider, int vehicles) {}

  /** A trip costs at least this for each km from its vehicle to each rider; NaN if unknown. */
  double leastPerKm();

  /** Whether a parked vehicle's trips cost the same at every step. */
  boolean isSteady();
}
