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
import org.farepool.InputException;
import org.farepool.internal.AtomicFiles;
import org.farepool.internal.CsvOutput;
import org.farepool.internal.Json;
import org.farepool.internal.TextTable;

/** A run's folder. The summary is written last, and reading checks the log against it. */
final class RunFiles {
  private static final int FORMAT_VERSION = 1;
  private static final String[] LEG_HEADER = {
    "vehicle", "from_node", "to_node", "start_s", "end_s", "length_m", "on_board", "repositioning"
  };

  private RunFiles() {}

  static void save(Run run, Path folder) {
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
          leg.repositioning() ? 1 : 0);
    }
    String summary = Json.pretty(summary(run));
    trips.save(folder.resolve("trips.csv"));
    legs.save(folder.resolve("legs.csv"));
    AtomicFiles.write(folder.resolve("summary.json"), summary);
  }

  static Map<String, Object> summary(Run run) {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("formatVersion", FORMAT_VERSION);
    json.put("city", run.cityName());
    json.put("synthetic", run.isSynthetic());
    json.put("policy", run.policyName());
    json.put("vehicles", run.vehicles());
    json.put("capacity", run.capacity());
    json.put("seed", run.seed());
    run.figures().forEach((name, value) -> json.put(name, wholeIfPossible(value)));
    Map<String, Object> rules = new LinkedHashMap<>();
    for (Rule rule : Rule.values()) {
      rules.put(
          rule.key(),
          rule.takesWords() ? run.rules().text(rule) : wholeIfPossible(run.rules().number(rule)));
    }
    json.put("rules", rules);
    json.put("inputChecksums", run.origin.checksums());
    return json;
  }

  /** A count is written as 12, not 12.0. */
  private static Object wholeIfPossible(double value) {
    if (value == (long) value) {
      return (long) value;
    }
    return value;
  }

  static Run read(Path folder) {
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
    Rules rules = Rules.defaults();
    for (var rule : json.get("rules").fields().entrySet()) {
      Json value = rule.getValue();
      rules =
          value.isNumber()
              ? rules.with(rule.getKey(), value.number())
              : rules.with(rule.getKey(), value.text());
    }
    Map<String, String> checksums = new TreeMap<>();
    json.get("inputChecksums").fields().forEach((name, sum) -> checksums.put(name, sum.text()));
    Map<String, Double> work = new Tally().figures();
    work.replaceAll((name, none) -> json.get(name).number());
    var run =
        new Run(
            new Origin(
                json.get("city").text(),
                json.get("synthetic").bool(),
                json.get("policy").text(),
                checksums),
            new Setup(
                json.get("vehicles").intValue(),
                json.get("capacity").intValue(),
                json.get("seed").longValue(),
                rules),
            readTrips(folder.resolve("trips.csv")),
            readLegs(folder.resolve("legs.csv")),
            work,
            null);
    double revenue = json.get("revenuePerVehicle").number();
    if (run.log().size() != json.get("requests").intValue()
        || Math.abs(run.revenuePerVehicle() - revenue) > 1e-6 * (1 + revenue)) {
      throw new InputException(
          "In %s, trips.csv does not give the figures of summary.json. Save the run again."
              .formatted(folder));
    }
    return run;
  }

  private static String[] tripHeader() {
    return Arrays.stream(TripColumn.values()).map(TripColumn::header).toArray(String[]::new);
  }

  private static List<Ride> readTrips(Path file) {
    List<Ride> log = new ArrayList<>();
    try (var table = TextTable.open(file, tripHeader())) {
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
        log.add(
            new Ride(
                text(table, "id"),
                number(table, "request_s"),
                text(table, "origin_node"),
                text(table, "destination_node"),
                number(table, "origin_east_m"),
                number(table, "origin_north_m"),
                number(table, "direct_m"),
                number(table, "fare"),
                number(table, "discount"),
                outcome,
                service));
      }
    }
    return log;
  }

  private static Outcome outcome(TextTable table) {
    String outcome = text(table, "outcome");
    String word = outcome.equalsIgnoreCase("abandoned") ? text(table, "reason") : outcome;
    return Arrays.stream(Outcome.values())
        .filter(known -> known.name().equalsIgnoreCase(word))
        .findFirst()
        .orElseThrow(
            () -> table.error("\"%s\" is not an outcome. Save the run again.".formatted(word)));
  }

  private static List<Leg> readLegs(Path file) {
    List<Leg> legs = new ArrayList<>();
    try (var table = TextTable.open(file, LEG_HEADER)) {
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
                number(table, "repositioning") != 0));
      }
    }
    return legs;
  }

  private static String text(TextTable table, String column) {
    return table.text(table.column(column));
  }

  private static double number(TextTable table, String column) {
    return table.number(table.column(column));
  }
}
