package org.farepool.simulation.internal.files;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.farepool.internal.Numbers;
import org.farepool.internal.table.CsvOutput;
import org.farepool.internal.table.TextTable;
import org.farepool.simulation.Leg;
import org.farepool.simulation.Offer;
import org.farepool.simulation.Outcome;
import org.farepool.simulation.Product;
import org.farepool.simulation.Ride;
import org.farepool.simulation.internal.record.CurveChoice;
import org.farepool.simulation.internal.record.Origin;
import org.farepool.simulation.internal.record.RunRecord;
import org.farepool.simulation.internal.record.Setup;

/** The trip log and the legs of a run, as CSV. */
final class LogFiles {
  private static final String[] LEG_HEADER = {
    "vehicle",
    "from_node",
    "to_node",
    "start_s",
    "end_s",
    "length_m",
    "on_board",
    "repositioning",
    "seats_on_board"
  };

  private LogFiles() {}

  static CsvOutput trips(RunRecord run) {
    List<TripColumn> columns = TripColumn.of(run.log());
    var trips = new CsvOutput(header(columns));
    for (Ride ride : run.log()) {
      trips.row(columns.stream().map(column -> column.cell.apply(ride)).toList());
    }
    return trips;
  }

  static CsvOutput legs(RunRecord run) {
    var legs = new CsvOutput(LEG_HEADER);
    for (Leg leg : run.legs()) {
      legs.row(
          leg.vehicle(),
          leg.fromNode(),
          leg.toNode(),
          leg.startSeconds(),
          leg.endSeconds(),
          leg.lengthM(),
          leg.ridersOnBoard(),
          leg.repositioning() ? 1 : 0,
          leg.seatsOnBoard());
    }
    return legs;
  }

  private static String[] header(List<TripColumn> columns) {
    return columns.stream().map(TripColumn::header).toArray(String[]::new);
  }

  static List<Ride> readTrips(Path file, int version, Origin origin, Setup setup) {
    // Each format added its columns at the end.
    TripColumn firstMissing =
        version == 1
            ? TripColumn.SEATS
            : version == 2 ? TripColumn.PRODUCT : TripColumn.QUOTED_WAIT_S;
    List<Ride> log = new ArrayList<>();
    try (var table = TextTable.open(file, header(TripColumn.before(firstMissing)))) {
      while (table.next()) {
        Outcome outcome = outcome(table);
        Optional<Ride.Service> service =
            outcome != Outcome.SERVED
                ? Optional.empty()
                : Optional.of(
                    new Ride.Service(
                        (int) number(table, "vehicle"),
                        number(table, "assigned_s"),
                        number(table, "pickup_s"),
                        number(table, "dropoff_s")));
        double fare = number(table, "fare");
        double discount = numberOrNan(table, "discount");
        Ride.Sale sale = version < 3 ? pooledSale(table, outcome, origin, setup) : sale(table);
        log.add(
            new Ride(
                id(table, "id"),
                number(table, "request_s"),
                id(table, "origin_node"),
                id(table, "destination_node"),
                number(table, "origin_east_m"),
                number(table, "origin_north_m"),
                number(table, "direct_m"),
                fare,
                discount,
                outcome,
                service,
                version == 1 ? 1 : (int) number(table, "seats"),
                version > 1 && number(table, "unservable_offer") != 0,
                sale));
      }
    }
    return log;
  }

  /** Formats 1 and 2 sold only pooled rides at the quoted price, and kept no surplus. */
  private static Ride.Sale pooledSale(
      TextTable table, Outcome outcome, Origin origin, Setup setup) {
    Optional<Product> product = Optional.of(Product.POOLED).filter(any -> outcome.isAccepted());
    if (outcome != Outcome.SERVED) {
      return new Ride.Sale(false, product, 0, 0);
    }
    double fare = number(table, "fare");
    double discount = numberOrNan(table, "discount");
    double paid = Offer.price(fare, discount);
    double surplus =
        origin.riders().model() instanceof CurveChoice survey
            ? survey.surplus(fare, discount, paid, setup.draw(id(table, "id")))
            : Double.NaN;
    return new Ride.Sale(false, product, paid, Numbers.sixDecimals(surplus));
  }

  private static Ride.Sale sale(TextTable table) {
    String product = text(table, "product");
    return new Ride.Sale(
        number(table, "solo_offered") != 0,
        product.isEmpty()
            ? Optional.empty()
            : Optional.of(constant(table, Product.values(), product, "a product")),
        number(table, "paid"),
        numberOrNan(table, "surplus"),
        text(table, "quoted_direct_s").isEmpty()
            ? Optional.empty()
            : Optional.of(
                new Ride.Quoted(
                    numberOrNan(table, "quoted_wait_s"),
                    numberOrNan(table, "quoted_detour_s"),
                    numberOrNan(table, "quoted_solo_wait_s"),
                    number(table, "quoted_direct_s"))));
  }

  private static Outcome outcome(TextTable table) {
    String outcome = text(table, "outcome");
    String word = outcome.equalsIgnoreCase("abandoned") ? text(table, "reason") : outcome;
    return constant(table, Outcome.values(), word, "an outcome");
  }

  private static <E extends Enum<E>> E constant(
      TextTable table, E[] all, String word, String what) {
    return Arrays.stream(all)
        .filter(known -> known.name().equalsIgnoreCase(word))
        .findFirst()
        .orElseThrow(
            () -> table.error("\"%s\" is not %s. Save the run again.".formatted(word, what)));
  }

  static List<Leg> readLegs(Path file, int version) {
    List<Leg> legs = new ArrayList<>();
    try (var table =
        TextTable.open(
            file, Arrays.copyOf(LEG_HEADER, LEG_HEADER.length - (version < 3 ? 1 : 0)))) {
      while (table.next()) {
        legs.add(
            new Leg(
                (int) number(table, "vehicle"),
                id(table, "from_node"),
                id(table, "to_node"),
                number(table, "start_s"),
                number(table, "end_s"),
                number(table, "length_m"),
                (int) number(table, "on_board"),
                number(table, "repositioning") != 0,
                (int) number(table, version < 3 ? "on_board" : "seats_on_board")));
      }
    }
    return legs;
  }

  private static String text(TextTable table, String column) {
    return table.text(table.column(column));
  }

  private static String id(TextTable table, String column) {
    return table.verbatim(table.column(column));
  }

  private static double numberOrNan(TextTable table, String column) {
    return text(table, column).isEmpty() ? Double.NaN : number(table, column);
  }

  private static double number(TextTable table, String column) {
    return table.number(table.column(column));
  }
}
