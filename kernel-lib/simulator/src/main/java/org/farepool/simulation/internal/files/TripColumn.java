package org.farepool.simulation.internal.files;

import java.util.Arrays;
import java.util.List;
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
  SURPLUS(Double.class, ride -> ride.sale().surplus()),
  QUOTED_WAIT_S(Double.class, ifQuoted(Ride.Quoted::waitSeconds)),
  QUOTED_DETOUR_S(Double.class, ifQuoted(Ride.Quoted::detourSeconds)),
  QUOTED_SOLO_WAIT_S(Double.class, ifQuoted(Ride.Quoted::soloWaitSeconds)),
  QUOTED_DIRECT_S(Double.class, ifQuoted(Ride.Quoted::directSeconds));

  final Class<?> type;
  final Function<Ride, @Nullable Object> cell;

  TripColumn(Class<?> type, Function<Ride, @Nullable Object> cell) {
    this.type = type;
    this.cell = cell;
  }

  /** The columns of a log. It has those of the quotes only if it holds any. */
  static List<TripColumn> of(List<Ride> log) {
    boolean hasQuotes = log.stream().anyMatch(ride -> ride.sale().quoted().isPresent());
    return hasQuotes ? List.of(values()) : before(QUOTED_WAIT_S);
  }

  static List<TripColumn> before(TripColumn end) {
    return Arrays.stream(values()).takeWhile(column -> column != end).toList();
  }

  String header() {
    return word(this);
  }

  static String word(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }

  private static Function<Ride, @Nullable Object> ifQuoted(Function<Ride.Quoted, Object> part) {
    return ride -> ride.sale().quoted().map(part).orElse(null);
  }

  private static Function<Ride, @Nullable Object> ifServed(Function<Ride.Service, Object> part) {
    return ride -> ride.service().map(part).orElse(null);
  }
}
