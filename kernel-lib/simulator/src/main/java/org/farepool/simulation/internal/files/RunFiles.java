package org.farepool.simulation.internal.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiFunction;
import org.farepool.InputException;
import org.farepool.internal.Build;
import org.farepool.internal.Checksums;
import org.farepool.internal.FileKind;
import org.farepool.internal.Json;
import org.farepool.internal.Numbers;
import org.farepool.internal.ResultFolder;
import org.farepool.simulation.MixedLogit;
import org.farepool.simulation.Rule;
import org.farepool.simulation.Rules;
import org.farepool.simulation.SpeedProfile;
import org.farepool.simulation.internal.matching.Tally;
import org.farepool.simulation.internal.record.Origin;
import org.farepool.simulation.internal.record.RuleWords;
import org.farepool.simulation.internal.record.RunRecord;
import org.farepool.simulation.internal.record.Setup;

/** A run's folder. Reading checks the log against the summary. */
public final class RunFiles {
  /** The version of the releases that saved none. */
  public static final String UNNAMED_VERSION = "0.1.0";

  private static final int FORMAT_VERSION = 4;
  private static final String SUMMARY = "summary.json";
  private static final String TRIPS = "trips.csv";
  private static final String LEGS = "legs.csv";

  /** The files of a run. */
  public static final List<String> NAMES = List.of(SUMMARY, TRIPS, LEGS);

  private RunFiles() {}

  /** Refuses a folder where a run could not be saved, or would replace one of these inputs. */
  public static void check(Path folder, Collection<String> inputChecksums) {
    ResultFolder files = files(folder);
    for (String name : NAMES) {
      Path file = folder.resolve(name);
      if (Files.isRegularFile(file) && inputChecksums.contains(Checksums.sha256(file))) {
        throw new InputException(
            "Cannot write %s: it holds an input of this run. Choose another folder."
                .formatted(file));
      }
    }
    files.check();
    files.refuseStrays();
  }

  /** Makes room in a folder that holds nothing but a run which is about to be made again. */
  public static void clearIfDamaged(Path folder) {
    try {
      check(folder, List.of());
    } catch (InputException damaged) {
      NAMES.forEach(name -> folder.resolve(name).toFile().delete());
    }
  }

  public static void save(RunRecord run, Map<String, Double> figures, Path folder) {
    check(folder, run.origin().checksums().values());
    Map<String, byte[]> files = logs(run);
    files.put(SUMMARY, Json.pretty(summary(run, figures, files)).getBytes(UTF_8));
    files(folder).write(files);
  }

  private static ResultFolder files(Path folder) {
    return new ResultFolder(
        folder,
        List.of(
            Map.entry(SUMMARY, FileKind.RUN_SUMMARY),
            Map.entry(TRIPS, FileKind.TRIPS),
            Map.entry(LEGS, FileKind.LEGS)));
  }

  private static Map<String, byte[]> logs(RunRecord run) {
    Map<String, byte[]> logs = new TreeMap<>();
    logs.put(TRIPS, LogFiles.trips(run).toString().getBytes(UTF_8));
    logs.put(LEGS, LogFiles.legs(run).toString().getBytes(UTF_8));
    return logs;
  }

  public static Map<String, Object> summary(RunRecord run, Map<String, Double> figures) {
    return summary(run, figures, logs(run));
  }

  private static Map<String, Object> summary(
      RunRecord run, Map<String, Double> figures, Map<String, byte[]> logs) {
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
      json.put("riderEstimates", RiderEstimatesFile.json(estimates));
    }
    if (!run.origin().belief().equals(run.setup().rules.text(Rule.BELIEF))) {
      json.put("belief", run.origin().belief());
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
    Map<String, String> sums = new TreeMap<>();
    logs.forEach((name, bytes) -> sums.put(name, LogCheck.checksum(bytes)));
    json.put("logChecksums", sums);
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
  public static RunRecord read(Path folder) {
    ResultFolder files = files(folder);
    Path file = files.file(SUMMARY);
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
    Rules rules = Rules.defaults().with(json.get("rules").texts());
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
            LogFiles.readTrips(files.file(TRIPS), version.intValue(), origin, setup),
            LogFiles.readLegs(files.file(LEGS), version.intValue()),
            json.find("meanDetourSeconds").map(Json::number).orElse(Double.NaN),
            work,
            json.find("warnings").stream()
                .flatMap(all -> all.list().stream())
                .map(Json::text)
                .toList());
    LogCheck.require(run, json, files);
    return run;
  }

  private static Origin origin(Json json, Rules rules, Map<String, String> checksums) {
    BiFunction<String, String, String> text =
        (key, otherwise) -> json.find(key).map(Json::text).orElse(otherwise);
    String riders = text.apply("riders", RuleWords.text(RuleWords.RiderModel.SURVEY));
    return new Origin(
        json.get("city").text(),
        json.get("synthetic").bool(),
        json.get("policy").text(),
        text.apply("matching", "not recorded"),
        text.apply("repositioning", "not recorded"),
        json.find("riderEstimates")
            .map(own -> new Origin.Chooser(riders, RiderEstimatesFile.read(own)))
            .orElseGet(() -> Origin.Chooser.named(riders, rules)),
        text.apply("belief", rules.text(Rule.BELIEF)),
        checksums,
        new Build(text.apply("version", UNNAMED_VERSION), text.apply("commit", "")));
  }
}
