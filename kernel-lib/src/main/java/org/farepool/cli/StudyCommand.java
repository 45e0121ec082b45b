package org.farepool.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.farepool.InputException;
import org.farepool.internal.Json;
import org.farepool.study.Slurm;
import org.farepool.study.Study;
import org.farepool.study.StudyResults;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "study",
    description = "Runs a grid of simulations and compares the policies.",
    footer = {
      "",
      "A study file:",
      "  {\"cities\": [\"chengdu-like\"], \"vehicles\": [100, 200], \"capacities\": [2, 4],",
      "   \"policies\": [\"fixed:0.3\", \"rgds\"], \"seeds\": 10, \"rules\": {\"repositioning\": \"stay\"}}",
      "Add \"baseline\": \"solo-only\" or \"best simple\" to compare with that and not the best fixed.",
      "Run it again to resume. The exit code is 1 if a run failed."
    })
@SuppressWarnings("NullAway.Init") // Set by picocli.
final class StudyCommand implements Callable<Integer> {
  private static final Pattern SHARD = Pattern.compile("(\\d{1,9})/(\\d{1,9})");
  private static final Pattern SLURM = Pattern.compile("(-?\\d{1,9})(?:%(\\d{1,9}))?");

  @Parameters(index = "0", paramLabel = "FILE", description = "The study, as JSON.")
  private Path file;

  @Option(
      names = "--out",
      required = true,
      paramLabel = "DIR",
      description = "The folder for the saved runs, runs.csv and comparison.csv.")
  private Path folder;

  @Option(names = "--threads", paramLabel = "N", description = "Runs at once (default: all cores).")
  private @Nullable Integer threads;

  @Option(names = "--shard", paramLabel = "I/N", description = "Run part I of N, counted from 0.")
  private @Nullable String shard;

  @Option(names = "--merge", description = "Write the results from the saved runs.")
  private boolean merge;

  @Option(
      names = "--slurm",
      paramLabel = "N[%%M]",
      description = "Submit a Slurm job array of N shards, at most M at once, and their merge.")
  private @Nullable String slurm;

  @Option(
      names = "--against",
      paramLabel = "POLICY",
      description = "Print the comparison with this policy; if repeated, with the best of them.")
  private List<String> against = new ArrayList<>();

  @Parameters(
      index = "1..*",
      paramLabel = "SBATCH_OPTION",
      description = "With --slurm, after --: options for sbatch, as in -- --time=30 --mem=2G.")
  private List<String> sbatchOptions = new ArrayList<>();

  @Mixin private final Output output = new Output();

  @Override
  public Integer call() {
    if (Stream.of(shard != null, merge, slurm != null).filter(given -> given).count() > 1) {
      throw new InputException("Give only one of --shard, --merge and --slurm.");
    }
    if (!against.isEmpty() && (shard != null || slurm != null || output.json())) {
      throw new InputException(
          "--against changes the printed table, which --shard, --slurm and --json do not print. Use it alone or with --merge.");
    }
    if (slurm != null) {
      return submit(slurm);
    }
    if (!sbatchOptions.isEmpty()) {
      throw new InputException(
          "\"%s\" is one argument too many. Give one study file; sbatch options need --slurm."
              .formatted(sbatchOptions.get(0)));
    }
    Study study = Study.read(file).progress(output.progress());
    StudyResults results = run(threads == null ? study : study.threads(threads));
    int runs = results.finishedRuns();
    int failed = results.failedRuns();
    List<String> notes = shard == null ? results.notes() : List.of();
    results.warnings().forEach(warning -> output.warn("Warning: " + warning));
    if (output.json()) {
      output.print(
          Json.write(
              Map.of(
                  "runs", runs,
                  "failed", failed,
                  "out", folder.toString(),
                  "notes", notes,
                  "warnings", results.warnings())));
    } else {
      if (shard == null) {
        var shown = against.isEmpty() ? results : results.against(against.toArray(String[]::new));
        output.print(shown.summary().printAll());
      }
      notes.forEach(output::print);
      output.print(
          "%s%s runs finished and %s failed, in %s"
              .formatted(shard == null ? "" : "Shard " + shard + ": ", runs, failed, folder));
    }
    return failed == 0 ? 0 : 1;
  }

  private StudyResults run(Study study) {
    if (shard == null) {
      return merge ? study.merge(folder) : study.run(folder);
    }
    Matcher part = SHARD.matcher(shard);
    if (!part.matches()) {
      throw new InputException("--shard is \"%s\". Give I/N, such as 0/4.".formatted(shard));
    }
    return study.runShard(folder, Integer.parseInt(part.group(1)), Integer.parseInt(part.group(2)));
  }

  private int submit(String array) {
    if (threads != null) {
      throw new InputException("With --slurm, set a shard's threads with -- --cpus-per-task=N.");
    }
    Matcher size = SLURM.matcher(array);
    if (!size.matches()) {
      throw new InputException(
          "--slurm is \"%s\". Give the number of shards, such as 20, or 20%%5 for 5 at once."
              .formatted(array));
    }
    int shards = Integer.parseInt(size.group(1));
    int atOnce = size.group(2) == null ? shards : Integer.parseInt(size.group(2));
    var submission =
        Slurm.submit(file, folder, shards, atOnce, sbatchOptions.toArray(String[]::new));
    List<String> jobs = submission.jobs();
    if (output.json()) {
      output.print(Json.write(Map.of("shards", submission.shards(), "jobs", jobs)));
    } else if (jobs.isEmpty()) {
      output.print("Nothing is left to run. The results are in " + folder);
    } else {
      output.print(
          "Submitted %s of %s shards as job %s, and their merge as job %s. The logs go to %s"
              .formatted(
                  submission.shards().size(),
                  shards,
                  String.join(", ", jobs.subList(0, jobs.size() - 1)),
                  jobs.get(jobs.size() - 1),
                  folder.resolve("slurm")));
    }
    return 0;
  }
}
