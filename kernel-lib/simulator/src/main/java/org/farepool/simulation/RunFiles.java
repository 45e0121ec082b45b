package org.farepool.simulation;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiFunction;
import org.farepool.InputException;
import org.farepool.internal.AtomicFiles;
import org.farepool.internal.Build;
import org.farepool.internal.CsvOutput;
import org.farepool.internal.Json;
import org.farepool.internal.Numbers;
import org.farepool.internal.TextTable;
import org.farepool.simulation.internal.matching.Tally;

/** A run's folder. The summary is written last, and reading checks the log against it. */
final class RunFiles {
  /** The version of the releases that saved none. */
  static final String UNNAMED_VERSION = "0.1.0";

  private static final int FORMAT_VERSION = 3;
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

  private RunFiles() {}

  static void save(RunRecord run, Map<String, Double> figures, Path folder) {
    var trips = new CsvOutput(tripHeader());
    for (Ride ride : run.log()) {
      trips.row(Arrays.stream(TripColumn.values()).map(column -> column.cell.apply(ride)).toList());
    }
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
    String summary = Json.pretty(summary(run, figures));
    trips.save(folder.resolve("trips.csv"));
    legs.save(folder.resolve("legs.csv"));
    AtomicFiles.write(folder.resolve("summary.json"), summary);
  }

  static Map<String, Object> summary(RunRecord run, Map<String, Double> figures) {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("formatVersion", FORMAT_VERSION);
    json.putAll(run.origin().build().fields());
    json.put("city", run.origin().city());
    json.put("synthetic", run.origin().synthetic());
    json.put("policy", run.origin().policy());
    json.put("matching", run.origin().matching());
    json.put("repositioning", run.origin().repositioning());
    json.put("riders", run.origin().riders().name());
    if (run.origin().riders().model() instanceof MixedLogit estimates) {
      json.put("riderEstimates", estimates.json());
    }
    json.put("vehicles", run.setup().vehicles);
    json.put("capacity", run.setup().capacity);
    json.put("seed", run.setup().seed);
    figures.forEach((name, value) -> json.put(name, wholeIfPossible(value)));
    json.put("warnings", run.warnings());
    json.put("rules", json(run.setup().rules));
    if (!run.setup().profile.equals(SpeedProfile.flat())) {
      json.put("speedProfile", run.setup().profile.factors());
    }
    json.put("inputChecksums", run.origin().checksums());
    return json;
  }

  /** A count is written as 12, not 12.0. */
  private static Object wholeIfPossible(double value) {
    if (value == (long) value) {
      return (long) value;
    }
    return value;
  }

  private static Map<String, Object> json(Rules rules) {
    Map<String, Object> json = new LinkedHashMap<>();
    rules
        .toMap()
        .forEach(
            (key, text) -> {
              double number = Numbers.parse(text);
              json.put(key, Double.isNaN(number) ? text : wholeIfPossible(number));
            });
    return json;
  }

  /** Reads any version. What an earlier one lacks takes its default, and a counter is left out. */
  static RunRecord read(Path folder) {
    Path file = folder.resolve("summary.json");
    if (!Files.isRegularFile(file)) {
      throw new InputException(
          "%s holds no summary.json. Give a folder that a run was saved in.".formatted(folder));
    }
    Json json = Json.read(file);
    Json version = json.get("formatVersion");
    if (version.intValue() > FORMAT_VERSION) {
      throw version.error("the run was saved by a newer farepool. Upgrade to open it.");
    }
    Map<String, String> checksums = new TreeMap<>();
    json.get("inputChecksums").fields().forEach((name, sum) -> checksums.put(name, sum.text()));
    Map<String, Double> work = new LinkedHashMap<>();
    for (String name : new Tally().figures(0).keySet()) {
      json.find(name).ifPresent(value -> work.put(name, value.number()));
    }
    SpeedProfile profile =
        json.find("speedProfile")
            .map(
                hours -> SpeedProfile.of(hours.list().stream().mapToDouble(Json::number).toArray()))
            .orElse(SpeedProfile.flat());
    Rules rules = Rules.of(json.get("rules"));
    Origin origin = origin(json, rules, checksums);
    var setup =
        new Setup(
            json.get("vehicles").intValue(),
            json.get("capacity").intValue(),
            json.get("seed").longValue(),
            rules,
            profile);
    var run =
        new RunRecord(
            origin,
            setup,
            readTrips(folder.resolve("trips.csv"), version.intValue(), origin, setup),
            readLegs(folder.resolve("legs.csv"), version.intValue()),
            json.find("meanDetourSeconds").map(Json::number).orElse(Double.NaN),
            work,
            json.find("warnings").stream()
                .flatMap(all -> all.list().stream())
                .map(Json::text)
                .toList());
    double revenue = json.get("revenuePerVehicle").number();
    double logged = run.log().stream().mapToDouble(Ride::revenue).sum() / run.setup().vehicles;
    if (run.log().size() != json.get("requests").intValue()
        || Math.abs(logged - revenue) > 1e-6 * (1 + revenue)) {
      throw new InputException(
          "In %s, trips.csv does not give the figures of summary.json. Save the run again."
              .formatted(folder));
    }
    return run;
  }

  private static Origin origin(Json json, Rules rules, Map<String, String> checksums) {
    BiFunction<String, String, String> text =
        (key, otherwise) -> json.find(key).map(Json::text).orElse(otherwise);
    String riders = text.apply("riders", Words.text(Words.RiderModel.SURVEY));
    return new Origin(
        json.get("city").text(),
        json.get("synthetic").bool(),
        json.get("policy").text(),
        text.apply("matching", "not recorded"),
        text.apply("repositioning", "not recorded"),
        json.find("riderEstimates")
            .map(own -> new Origin.Chooser(riders, MixedLogit.of(own)))
            .orElseGet(() -> Origin.Chooser.named(riders, rules)),
        checksums,
        new Build(text.apply("version", UNNAMED_VERSION), text.apply("commit", "")));
  }

  private static String[] tripHeader() {
    return Arrays.stream(TripColumn.values()).map(TripColumn::header).toArray(String[]::new);
  }

  private static List<Ride> readTrips(Path file, int version, Origin origin, Setup setup) {
    // Each format added its columns at the end.
    TripColumn firstMissing = version == 1 ? TripColumn.SEATS : TripColumn.PRODUCT;
    List<String> header = List.of(tripHeader());
    header = version < 3 ? header.subList(0, header.indexOf(firstMissing.header())) : header;
    List<Ride> log = new ArrayList<>();
    try (var table = TextTable.open(file, header.toArray(String[]::new))) {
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
        Ride.Sale sale = version < 3 ? Ride.Sale.pooled(fare, discount, outcome) : sale(table);
        if (version < 3
            && service.isPresent()
            && origin.riders().model() instanceof CurveChoice survey) {
          double surplus =
              survey.surplus(fare, discount, sale.paid(), setup.draw(text(table, "id")));
          sale = new Ride.Sale(false, sale.product(), sale.paid(), Ride.Sale.rounded(surplus));
        }
        log.add(
            new Ride(
                text(table, "id"),
                number(table, "request_s"),
                text(table, "origin_node"),
                text(table, "destination_node"),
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

  private static Ride.Sale sale(TextTable table) {
    String product = text(table, "product");
    return new Ride.Sale(
        number(table, "solo_offered") != 0,
        product.isEmpty()
            ? Optional.empty()
            : Optional.of(constant(table, Product.values(), product, "a product")),
        number(table, "paid"),
        numberOrNan(table, "surplus"));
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

  private static List<Leg> readLegs(Path file, int version) {
    List<Leg> legs = new ArrayList<>();
    try (var table =
        TextTable.open(
            file, Arrays.copyOf(LEG_HEADER, LEG_HEADER.length - (version < 3 ? 1 : 0)))) {
      while (table.next()) {
        legs.add(
            new Leg(
                (int) number(table, "vehicle"),
                text(table, "from_node"),
                text(table, "to_node"),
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

  private static double numberOrNan(TextTable table, String column) {
    return text(table, column).isEmpty() ? Double.NaN : number(table, column);
  }

  private static double number(TextTable table, String column) {
    return table.number(table.column(column));
  }
}
