package org.farepool.study;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.farepool.InputException;
import org.farepool.internal.AtomicFiles;

/**
 * Runs a study file on a Slurm cluster, as a job array of shards and a job that merges them.
 *
 * <p>The nodes must see this Java, this jar, the study's inputs and its folder at the same paths as
 * the submitting machine does.
 */
public final class Slurm {
  private static final Pattern JOB_ID = Pattern.compile("(?m)^(\\d+)(;.*)?$");
  private static final Pattern OWN_OPTION = Pattern.compile("(?s)(--array|--wrap)(=.*)?|-a.*");

  /**
   * What was submitted. If the study was already complete, there are no shards and no jobs.
   *
   * @param shards the shards that had a missing or failed run
   * @param jobs the id of the array, then that of the merge
   */
  public record Submission(List<Integer> shards, List<String> jobs) {
    /** Copies the lists. */
    public Submission {
      shards = List.copyOf(shards);
      jobs = List.copyOf(jobs);
    }
  }

  private final Path file;
  private final Path folder;
  private final List<String> options;
  private final Map<String, String> environment;

  Slurm(Path file, Path folder, List<String> options, Map<String, String> environment) {
    for (String option : options) {
      if (OWN_OPTION.matcher(option).matches()) {
        throw new InputException(
            "The sbatch option %s would replace the study's own jobs. Leave it out."
                .formatted(option));
      }
    }
    this.file = file.toAbsolutePath();
    this.folder = folder.toAbsolutePath();
    this.options = List.copyOf(options);
    this.environment = environment;
  }

  /**
   * Checks the study, writes its scripts to {@code folder/slurm}, and submits the shards that have
   * something left to run. Returns without waiting for them.
   *
   * @param sbatchOptions passed to both jobs as they are, such as {@code --time=30}
   */
  public static Submission submit(Path file, Path folder, int shards, String... sbatchOptions) {
    return new Slurm(file, folder, List.of(sbatchOptions), Map.of()).submit(shards);
  }

  Submission submit(int count) {
    if (count < 1) {
      throw new InputException("The number of shards is %s. Give 1 or more.".formatted(count));
    }
    Study study = Study.read(file);
    List<Integer> shards;
    try (Execution execution = study.start(folder)) {
      shards = execution.unfinishedShards(count);
      if (shards.isEmpty()) {
        execution.results(execution.saved()).save(folder);
        return new Submission(shards, List.of());
      }
    }
    String shard = "--shard \"$SLURM_ARRAY_TASK_ID/%s\"".formatted(count);
    String array =
        sbatch(
            script("shard.sh", shard),
            log("shard-%A_%a.log"),
            "--array=" + shards.stream().map(String::valueOf).collect(joining(",")));
    try {
      // After any end, not only success: the merge is what says that runs are missing.
      String merge =
          sbatch(
              script("merge.sh", "--merge"), log("merge-%j.log"), "--dependency=afterany:" + array);
      return new Submission(shards, List.of(array, merge));
    } catch (InputException e) {
      throw new InputException(
          "The shards were submitted as job %s, but the merge was not. Run it with --merge when they end. %s"
              .formatted(array, e.getMessage()),
          e);
    }
  }

  private Path script(String name, String arguments) {
    String classPath =
        Arrays.stream(classPath().split(File.pathSeparator))
            .map(entry -> Path.of(entry).toAbsolutePath().toString())
            .collect(joining(File.pathSeparator));
    String text =
        """
        #!/bin/sh
        # Written by farepool study --slurm.
        exec %s -XX:ActiveProcessorCount="${SLURM_CPUS_PER_TASK:-1}" \\
          -cp %s org.farepool.cli.Main \\
          study %s --out %s %s
        """
            .formatted(
                quoted(Path.of(System.getProperty("java.home"), "bin", "java").toString()),
                quoted(classPath),
                quoted(file.toString()),
                quoted(folder.toString()),
                arguments);
    Path script = folder.resolve("slurm").resolve(name);
    AtomicFiles.write(script, text);
    return script;
  }

  /** In a notebook the JVM's own class path is the kernel's, and farepool's jar is elsewhere. */
  private static String classPath() {
    String own = System.getProperty("java.class.path");
    return ClassLoader.getSystemClassLoader().equals(Slurm.class.getClassLoader())
        ? own
        : Fingerprints.home(Slurm.class).map(Path::toString).orElse(own);
  }

  /** One word to a POSIX shell, whatever it holds. */
  static String quoted(String text) {
    return "'" + text.replace("'", "'\\''") + "'";
  }

  /**
   * Slurm expands % in a log's path, unless the path has a backslash: then all tasks share a log.
   */
  private String log(String pattern) {
    String path = folder.resolve("slurm").toString();
    return path.contains("\\")
        ? path.replace("\\", "\\\\") + "/jobs.log"
        : path.replace("%", "%%") + "/" + pattern;
  }

  /** Of a repeated option sbatch takes the last, so the user's override only the defaults. */
  private String sbatch(Path script, String log, String binding) {
    var command =
        new ArrayList<>(
            List.of("sbatch", "--job-name=farepool", "--open-mode=append", "--output=" + log));
    command.addAll(options);
    command.addAll(List.of("--parsable", binding, script.toString()));
    var builder = new ProcessBuilder(command).redirectErrorStream(true);
    builder.environment().putAll(environment);
    try {
      Process process = builder.start();
      process.getOutputStream().close();
      String answer = new String(process.getInputStream().readAllBytes(), UTF_8).strip();
      Matcher id = JOB_ID.matcher(answer);
      if (process.waitFor() != 0 || !id.find()) {
        throw new InputException("sbatch did not take %s. It said: %s".formatted(script, answer));
      }
      return id.group(1);
    } catch (IOException e) {
      throw new InputException(
          "sbatch cannot be run here. Submit from a cluster's login node, or run the study without Slurm.",
          e);
    } catch (InterruptedException e) {
      throw new CancellationException("Stopped while submitting. See squeue for what went in.");
    }
  }
}
