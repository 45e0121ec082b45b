package org.farepool.simulation.internal.files;

import java.util.Locale;
import java.util.function.Function;
import org.farepool.simulation.Ride;
import org.jspecify.annotations.Nullable;

/** The columns of the trip log, as a table and as a file. An empty cell is null or NaN. */
@SuppressWarnings("ImmutableEnumChecker") // the functions are pure
enum TripColumn {
  ID(String.class, Ride::id),
  REQUEST_S(Double.class, Ride::requestSeconds),
  ORIGIN_NODE(String.class, Ride::originNode),
  DESTINATION_NODE(String.class, Ride::destinationNode),
  DIRECT_M(Double.class, Ride::directM),
  FARE(Double.class, Ride::fare),
  DISCOUNT(Double.class, Ride::discount),
  OUTCOME(String.class, ride -> ride.outcome().isAbandoned() ? "abandoned" : word(ride.outcome())),
  VEHICLE(Integer.class, ifServed(Ride.Service::vehicle)),
  ASSIGNED_S(Double.class, ifServed(Ride.Service::assignedSeconds)),
  PICKUP_S(Double.class, ifServed(Ride.Service::pickupSeconds)),
  DROPOFF_S(Double.class, ifServed(Ride.Service::dropoffSeconds)),
  REASON(String.class, ride -> ride.outcome().isAbandoned() ? word(ride.outcome()) : null),
  ORIGIN_EAST_M(Double.class, Ride::originEastM),
  ORIGIN_NORTH_M(Double.class, Ride::originNorthM),
  SEATS(Integer.class, Ride::seats),
  UNSERVABLE_OFFER(Integer.class, ride -> ride.unservableOffer() ? 1 : 0),
  PRODUCT(String.class, ride -> ride.product().map(TripColumn::word).orElse(null)),
  PAID(Double.class, Ride::paid),
  SOLO_OFFERED(Integer.class, ride -> ride.sale().soloOffered() ? 1 : 0),
  SURPLUS(Double.class, ride -> ride.sale().surplus());

  final Class<?> type;
  final Function<Ride, @Nullable Object> cell;

  TripColumn(Class<?> type, Function<Ride, @Nullable Object> cell) {
    this.type = type;
    this.cell = cell;
  }

  String header() {
    return word(this);
  }

  static String word(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }

  private static Function<Ride, @Nullable Object> ifServed(Function<Ride.Service, Object> part) {
    return ride -> ride.service().map(part).orElse(null);
  }
}
