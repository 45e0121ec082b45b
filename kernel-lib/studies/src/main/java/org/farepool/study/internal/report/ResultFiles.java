package org.farepool.study.internal.report;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.farepool.InputException;
import org.farepool.internal.Checksums;
import org.farepool.internal.FileKind;
import org.farepool.internal.Json;
import org.farepool.internal.ResultFolder;
import org.farepool.internal.TextFiles;
import org.farepool.internal.table.CsvOutput;
import org.farepool.internal.table.TextTable;
import org.farepool.study.internal.results.MarketKey;
import org.farepool.study.internal.results.Outcomes;
import org.farepool.study.internal.results.Replicate;
import org.farepool.study.internal.results.Result;
import org.farepool.study.internal.results.Trial;
import org.farepool.study.internal.stats.Baseline;
import org.farepool.study.internal.stats.Family;
import tech.tablesaw.api.Table;

/** Writes and reads the files in which a study ends. */
public final class ResultFiles {
  /**
   * Format 2 added days and net revenue. Format 3 added the version, the baseline and profit, and
   * format 4 the checksum of the rows.
   */
  public static final int FORMAT = 4;

  private static final String RUNS = "runs.csv";
  private static final String COMPARISON = "comparison.csv";
  private static final String FAILURES = "failures.csv";
  private static final String ABOUT = "results.json";
  private static final String PREVIOUS = "previous";
  private static final String[] TRIAL = {"city", "vehicles", "capacity", "policy", "seed"};

  /** What a folder holds: the runs, and what its comparison is against. */
  public record Saved(Outcomes outcomes, Baseline baseline) {}

  private ResultFiles() {}

  /** Refuses a folder where the results could not be written, or the earlier ones set aside. */
  public static void check(Path folder) {
    checked(folder);
    if (files(folder).has(RUNS)) {
      files(folder.resolve(PREVIOUS)).check();
    }
  }

  /** Writes runs.csv last, so that whoever waits for it finds the others too. */
  public static void write(Outcomes outcomes, Baseline baseline, Path folder) {
    Table runs = RunTable.finished(outcomes);
    Table failures = RunTable.failed(outcomes);
    Table comparison = new ComparisonTables(outcomes, baseline).comparison();
    Map<String, String> texts = new HashMap<>();
    texts.put(RUNS, csv(runs).toString());
    texts.put(FAILURES, failures.isEmpty() ? "" : csv(failures).toString());
    texts.put(COMPARISON, csv(comparison).toString());
    Map<String, Object> about = new LinkedHashMap<>();
    about.put("format", FORMAT);
    Map<String, String> inputs = new TreeMap<>(outcomes.provenance());
    Outcomes.BUILD.stream()
        .filter(inputs::containsKey)
        .forEach(k -> about.put(k, inputs.remove(k)));
    about.put("runs", runs.rowCount());
    about.put("failed", failures.rowCount());
    List<String> rules =
        outcomes.results().stream()
            .limit(1)
            .flatMap(result -> result.trial().market().rules().keySet().stream())
            .toList();
    about.put("rules", rules);
    about.put("baseline", baseline.names());
    about.put("addedPolicies", new TreeSet<>(outcomes.added()));
    about.put("notes", Remarks.notes(outcomes));
    about.put("warnings", Remarks.warnings(outcomes));
    about.put("madeWith", inputs);
    // The checksum is of the rows as they will be read, which is without stray spaces.
    Function<String, TextTable> open = n -> TextTable.parse(texts.getOrDefault(n, ""), n, TRIAL);
    about.put("rowsChecksum", checksum(results(Json.parse(Json.write(about), ABOUT), open)));
    texts.put(ABOUT, Json.pretty(about));
    Map<String, byte[]> bytes = new HashMap<>();
    texts.forEach((name, text) -> bytes.put(name, text.getBytes(StandardCharsets.UTF_8)));
    checked(folder).write(bytes);
  }

  /** Moves a folder's results into its subfolder "previous". */
  public static void setAside(Path folder) throws IOException {
    ResultFolder current = files(folder);
    Map<String, byte[]> bytes = new HashMap<>();
    try {
      for (String name : List.of(RUNS, COMPARISON, FAILURES, ABOUT)) {
        if (current.has(name)) {
          bytes.put(name, Files.readAllBytes(current.file(name)));
        }
      }
    } catch (NoSuchFileException moved) {
      return; // Another shard was first.
    }
    if (bytes.containsKey(RUNS) && bytes.containsKey(ABOUT)) {
      files(folder.resolve(PREVIOUS)).write(bytes);
      current.write(Map.of());
    }
  }

  private static ResultFolder files(Path folder) {
    return new ResultFolder(
        folder,
        List.of(
            Map.entry(ABOUT, FileKind.STUDY_SUMMARY),
            Map.entry(FAILURES, FileKind.FAILURES),
            Map.entry(COMPARISON, FileKind.COMPARISON),
            Map.entry(RUNS, FileKind.STUDY_RUNS)));
  }

  /** The saved runs show a folder to be a study's as well as its summary does. */
  private static ResultFolder checked(Path folder) {
    ResultFolder files = files(folder);
    files.check();
    if (!Files.isDirectory(folder.resolve("runs"))) {
      files.refuseStrays();
    }
    return files;
  }

  /** Reads a folder of any format up to this one. */
  public static Saved read(Path folder) {
    ResultFolder files = files(folder);
    if (!files.has(RUNS) || !files.has(ABOUT)) {
      throw new InputException(
          "%s does not hold a study's %s and %s. Name a study's folder, or run the study to its end."
              .formatted(folder, RUNS, ABOUT));
    }
    return read(Json.read(files.file(ABOUT)), n -> TextTable.open(files.file(n), TRIAL));
  }

  /** Reads a stored study from the jar. */
  public static Saved bundled(String study) {
    Function<String, String> text = name -> TextFiles.bundled("studies/" + study + "/" + name);
    return read(
        Json.parse(text.apply(ABOUT), ABOUT), n -> TextTable.parse(text.apply(n), n, TRIAL));
  }

  private static Saved read(Json about, Function<String, TextTable> open) {
    Json format = about.get("format");
    if (format.intValue() > FORMAT) {
      throw format.error(
          "the results have format %s. Use a newer farepool.".formatted(format.text()));
    }
    List<Result> rows = results(about, open);
    if (format.intValue() > 3 && !about.get("rowsChecksum").text().equals(checksum(rows))) {
      throw about
          .get("rowsChecksum")
          .error(
              "%s or %s has a row that was changed, or is another study's. Run the study again to rewrite it."
                  .formatted(RUNS, FAILURES));
    }
    List<Result> results =
        format.intValue() < 3 ? rows.stream().map(Result::withDerivedFigures).toList() : rows;
    Map<String, String> provenance = new TreeMap<>(about.get("madeWith").texts());
    Outcomes.BUILD.forEach(key -> about.find(key).ifPresent(v -> provenance.put(key, v.text())));
    // Format 1 did not tell which discounts were asked for.
    var baselines = new ArrayList<>(Family.FIXED.alwaysTried());
    baselines.addAll(Family.LOOKAHEAD.alwaysTried());
    List<String> added = texts(about, "addedPolicies").orElse(baselines);
    return new Saved(
        new Outcomes(results, Set.copyOf(added), provenance),
        texts(about, "baseline").map(Baseline::new).orElse(Baseline.BEST_FIXED));
  }

  /** The rows of the finished and of the failed runs, as many as the summary counts. */
  private static List<Result> results(Json about, Function<String, TextTable> open) {
    List<String> rules = about.get("rules").list().stream().map(Json::text).toList();
    var results = new ArrayList<Result>();
    for (Map.Entry<String, String> file :
        List.of(Map.entry("runs", RUNS), Map.entry("failed", FAILURES))) {
      Json count = about.get(file.getKey());
      List<Result> rows =
          count.intValue() == 0
              ? List.of()
              : rows(open.apply(file.getValue()), rules, Result.FIGURES);
      if (rows.size() != count.intValue()) {
        throw count.error(
            "%s should have %s runs and has %s. Run the study again to rewrite it."
                .formatted(file.getValue(), count.text(), rows.size()));
      }
      results.addAll(rows);
    }
    return results;
  }

  /** Of what the rows say, so that sorting them or saving them in another style does no harm. */
  private static String checksum(List<Result> rows) {
    return Checksums.sha256(
        rows.stream()
            .map(row -> row.trial() + Json.write(new TreeMap<>(row.figures())))
            .sorted()
            .collect(Collectors.joining("\n")));
  }

  private static Optional<List<String>> texts(Json about, String key) {
    return about.find(key).map(list -> list.list().stream().map(Json::text).toList());
  }

  /** Reads a table of runs, with some columns of rules and those of some figures that it has. */
  public static List<Result> rows(TextTable table, List<String> rules, List<String> names) {
    var results = new ArrayList<Result>();
    try (table) {
      Map<String, Integer> places = new LinkedHashMap<>();
      Function<String, Integer> place = name -> places.computeIfAbsent(name, table::column);
      Function<String, String> text = name -> table.text(place.apply(name));
      Map<Trial, Long> lines = new HashMap<>();
      while (table.next()) {
        if (table.width() < table.header().size()) {
          throw table.error(
              "the row has only %s of %s cells. Run the study again to rewrite it."
                  .formatted(table.width(), table.header().size()));
        }
        Map<String, String> values = new LinkedHashMap<>();
        rules.forEach(rule -> values.put(rule, text.apply(rule)));
        Map<String, Double> figures = new LinkedHashMap<>();
        for (String name : names) {
          if (!text.apply(name).isEmpty()) {
            figures.put(name, table.number(place.apply(name)));
          }
        }
        var market =
            new MarketKey(
                text.apply("city"),
                Boolean.parseBoolean(text.apply("synthetic")),
                (int) table.number(place.apply("vehicles")),
                (int) table.number(place.apply("capacity")),
                values);
        int day =
            place.apply("day") < 0 ? Replicate.NO_DAY : (int) table.number(place.apply("day"));
        var replicate = new Replicate(day, seed(table, text.apply("seed")));
        List<String> warnings =
            Pattern.compile(RunTable.BETWEEN_WARNINGS, Pattern.LITERAL)
                .splitAsStream(text.apply("warnings"))
                .filter(warning -> !warning.isEmpty())
                .toList();
        var trial = new Trial(market, text.apply("policy"), replicate);
        Long first = lines.put(trial, table.line());
        if (first != null) {
          throw table.error(
              "the run of %s is on line %s too. Run the study again to rewrite the file."
                  .formatted(trial, first));
        }
        results.add(
            new Result(trial, figures, warnings, text.apply("folder"), text.apply("error")));
      }
    }
    return results;
  }

  private static long seed(TextTable table, String text) {
    try {
      return Long.parseLong(text);
    } catch (NumberFormatException e) {
      throw table.error("the seed is %s. Give a whole number.".formatted(TextFiles.quote(text)));
    }
  }

  /** Writes a table as CSV. */
  public static void write(Table table, Path file) {
    csv(table).save(file);
  }

  private static CsvOutput csv(Table table) {
    var csv = new CsvOutput(table.columnNames().toArray(String[]::new));
    for (int row = 0; row < table.rowCount(); row++) {
      Object[] cells = new Object[table.columnCount()];
      for (int column = 0; column < cells.length; column++) {
        cells[column] = table.get(row, column);
      }
      csv.row(cells);
    }
    return csv;
  }

  /** Refuses a name that no stored study file has. */
  public static String bundledName(String name) {
    List<String> names =
        List.of("bundled", "paper-fit", "pooling", "pooling-if-shared", "pooling-riders");
    if (!names.contains(name)) {
      throw new InputException(
          "There is no stored study \"%s\". Give one of %s."
              .formatted(name, String.join(", ", names)));
    }
    return name;
  }
}
