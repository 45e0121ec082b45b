package org.farepool.study.internal.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.farepool.InputException;
import org.farepool.internal.AtomicFiles;
import org.farepool.internal.FileKind;
import org.farepool.internal.Json;
import org.farepool.simulation.Run;
import org.farepool.simulation.internal.files.RunFiles;
import org.farepool.study.internal.plan.Job;
import org.farepool.study.internal.report.ResultFiles;
import org.farepool.study.internal.results.Result;

/**
 * The saved runs of a study: a small file for each, named by the digest of all that decides it. A
 * file appears whole or not at all, so any number of processes can share the folder without locks.
 */
public final class StudyFolder {
  private static final String RUNS = "runs";

  private final Path folder;
  private final boolean keepLogs;

  /** Touches nothing until a run is to be saved. */
  public StudyFolder(Path folder, boolean keepLogs) {
    this.folder = folder;
    this.keepLogs = keepLogs;
  }

  /** Refuses a folder in which the study could not end. */
  void check() {
    ResultFiles.check(folder);
    AtomicFiles.check(folder.resolve(RUNS).resolve("run.json"), FileKind.OTHER);
  }

  /** Makes the folder, and sets aside earlier results, which would pass for those to come. */
  void prepare() {
    try {
      Files.createDirectories(folder.resolve(RUNS));
      ResultFiles.setAside(folder);
    } catch (IOException e) {
      throw new InputException(
          "Cannot write the study to %s (%s). Choose a folder that you may write to."
              .formatted(folder, e.getMessage()),
          e);
    }
  }

  /** The saved result of a job. If its file or log is damaged, or another job's, it runs again. */
  Optional<Result> find(Job job) {
    if (!Files.exists(file(job))) {
      return Optional.empty();
    }
    try {
      Json saved = Json.read(file(job));
      if (!saved.get("key").text().equals(job.key())) {
        return Optional.empty();
      }
      String error = saved.get("error").text();
      if (!error.isEmpty()) {
        return Optional.of(Result.failure(job.trial(), error));
      }
      Map<String, Double> figures = new LinkedHashMap<>();
      saved.get("figures").fields().forEach((name, value) -> figures.put(name, value.number()));
      List<String> warnings = saved.get("warnings").list().stream().map(Json::text).toList();
      boolean whole =
          figures.containsKey(Result.REVENUE)
              && (!keepLogs || saved.get("logBytes").text().equals(logBytes(job)));
      return whole
          ? Optional.of(new Result(job.trial(), figures, warnings, logs(job), ""))
          : Optional.empty();
    } catch (InputException damaged) {
      return Optional.empty();
    }
  }

  Result save(Job job, Run run) {
    if (keepLogs) {
      RunFiles.clearIfDamaged(folder.resolve(logs(job)));
      run.save(folder.resolve(logs(job)));
    }
    return save(job, Result.of(job.trial(), run, logs(job)));
  }

  Result save(Job job, Result result) {
    Map<String, Object> saved = new LinkedHashMap<>();
    saved.put("format", ResultFiles.FORMAT);
    saved.put("run", job.trial().toString());
    saved.put("key", job.key());
    saved.put("logBytes", keepLogs ? logBytes(job) : null);
    saved.put("figures", result.figures());
    saved.put("warnings", result.warnings());
    saved.put("error", result.error());
    AtomicFiles.write(file(job), Json.pretty(saved));
    return result;
  }

  /** Sizes, not checksums: every shard looks at every run, and must not read all the logs. */
  private String logBytes(Job job) {
    Path logs = folder.resolve(logs(job));
    return RunFiles.NAMES.stream()
        .map(name -> logs.resolve(name).toFile().length())
        .toList()
        .toString();
  }

  private String logs(Job job) {
    return keepLogs ? RUNS + "/" + job.key() : "";
  }

  private Path file(Job job) {
    return folder.resolve(RUNS).resolve(job.key() + ".json");
  }
}
