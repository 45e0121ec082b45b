package org.farepool.simulation.internal.learning;

/**
 * The names of the networks' inputs, in groups, and where each group begins in a network's array.
 * Saved policies depend on this order.
 */
@SuppressWarnings("EnumOrdinal") // An input's place in its group is its place in the array.
final class Inputs {
  /** How many of a route's drop-offs the vehicle's network sees. */
  static final int DROPOFFS_SHOWN = 4;

  // The vehicle's network.
  static final int DROPOFFS = Overall.values().length;
  static final int PER_DROPOFF = Dropoff.values().length;
  static final int ROUTE = DROPOFFS + DROPOFFS_SHOWN * PER_DROPOFF;
  static final int PLACE_NOW = ROUTE + Route.values().length;
  static final int PLACE_AT_END = PLACE_NOW + Place.values().length;
  static final int WAY = PLACE_AT_END + Place.values().length;
  static final int OF_VEHICLE = WAY + Way.values().length;

  // The rider's network.
  static final int BOOKING = Overall.values().length;
  static final int ORIGIN = BOOKING + Booking.values().length;
  static final int JOURNEY = ORIGIN + Place.values().length;
  static final int OF_RIDER = JOURNEY + Journey.values().length;

  // The network of a rider's answer.
  static final int OF_ANSWER = Offered.values().length;

  private Inputs() {}

  /** The whole market. These come first for a vehicle and for a rider. */
  enum Overall {
    REQUESTS_PER_VEHICLE,
    DEMAND_TREND,
    BOOKINGS_PER_VEHICLE,
    SOLO_SHARE_OF_BOOKINGS,
    WAITING_PER_VEHICLE,
    IDLE_SHARE,
    SMALLNESS_OF_VEHICLE,
    VEHICLES_IN_REACH,
    ABANDONMENT_COST,
    DRIVING_COST
  }

  /** One of the last drop-offs of a route. */
  enum Dropoff {
    TIME_UNTIL,
    SPARE_TIME
  }

  /** A route as a whole. */
  enum Route {
    FREE_SEATS,
    TIME_UNTIL_FREE_SEAT,
    TIME_UNTIL_LAST_PICKUP,
    PICKUPS,
    LEAST_SPARE_TIME,
    IS_EMPTY,
    HAS_SOLO_RIDER,
    TIME_OF_EMPTY_MOVE
  }

  /** The surroundings of a node. */
  enum Place {
    NEAR_DEMAND,
    NEAR_RIVALS_PER_DEMAND,
    WIDE_DEMAND,
    WIDE_RIVALS_PER_DEMAND,
    NEAR_RIVALS,
    WAITING_RIDERS,
    LATEST_DEMAND
  }

  /** The demand that a route passes while it has a free seat. */
  enum Way {
    ALL_DEMAND,
    DEMAND_ITS_WAY,
    DEMAND_ITS_WAY_SOON
  }

  /** A rider who has booked, or is about to be asked. */
  enum Booking {
    TRIPS_OF_TIME_LEFT,
    MINUTES_LEFT,
    IS_SOLO,
    EXTRA_SEATS,
    DIRECT_TIME,
    FARE,
    USUAL_LOSS,
    HAS_CHANCE_THIS_STEP,
    IS_SERVABLE,
    COST_NOW
  }

  /** The traffic that goes a rider's way, and the demand where they go. */
  enum Journey {
    PASSING_VEHICLES,
    PASSING_PER_WAITING,
    DEMAND_ITS_WAY,
    WIDE_DEMAND_AT_END,
    NEW_REQUESTS_PER_VEHICLE,
    NEAR_DEMAND_AT_END
  }

  /** What a rider is told. */
  enum Offered {
    HAS_NO_POOLED_RIDE,
    HAS_SOLO_RIDE,
    DISCOUNT,
    MONEY_SAVED,
    FARE,
    DIRECT_TIME,
    WAIT,
    SOLO_WAIT,
    SOLO_IS_ON_SALE
  }

  /** Sets an input of the group that begins at some place. */
  static void set(float[] inputs, int group, Enum<?> input, double value) {
    inputs[group + input.ordinal()] = (float) value;
  }

  /** An input of the group that begins at some place. */
  static float get(float[] inputs, int group, Enum<?> input) {
    return inputs[group + input.ordinal()];
  }
}
