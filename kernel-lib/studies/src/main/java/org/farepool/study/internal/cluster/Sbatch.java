package org.farepool.study.internal.cluster;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.farepool.InputException;

/** Submits jobs with a user's options. */
public final class Sbatch {
  private static final Pattern JOB_ID = Pattern.compile("(?m)^(\\d+)(;.*)?$");

  /** A cluster limits an array's indexes, and may limit the number of its tasks as well. */
  private static final Pattern ARRAY_SIZE =
      Pattern.compile("(?im)(?:^MaxArraySize *= *|\\bmax_array_tasks=)([1-9]\\d{0,8})\\b");

  /** With the abbreviations that sbatch takes. */
  private static final String OWN_OPTION = "(?s)--(ar|arr|arra|array|wr|wra|wrap)(=.*)?|-a.*";

  /** What describes the job that submits. Passed on, it would size the new jobs wrongly. */
  private static final String INHERITED = "SBATCH_ARRAY_INX|SLURM_(MEM_PER_|CPUS_|TRES_PER_).*";

  private final List<String> options;
  private final Map<String, String> environment;

  private record Answer(int exitCode, String text) {}

  /** Takes the user's options, and what to add to the environment of Slurm's commands. */
  public Sbatch(List<String> options, Map<String, String> environment) {
    for (String option : options) {
      if (option.matches(OWN_OPTION)) {
        throw new InputException(
            "The sbatch option %s would replace the study's own jobs. Leave it out; --slurm 100%%5 runs 100 shards, 5 at once."
                .formatted(option));
      }
    }
    this.options = options.stream().map(Sbatch::aloud).filter(o -> !o.equals("-")).toList();
    this.environment = environment;
  }

  /** The most tasks that an array counting from 0 may have, if the cluster tells it. */
  public int maxArraySize() {
    try {
      return maxArraySize(ask(List.of("scontrol", "show", "config")).text());
    } catch (IOException untold) {
      return Integer.MAX_VALUE;
    }
  }

  static int maxArraySize(String config) {
    return ARRAY_SIZE
        .matcher(config)
        .results()
        .mapToInt(limit -> Integer.parseInt(limit.group(1)))
        .min()
        .orElse(Integer.MAX_VALUE);
  }

  /**
   * Submits a script, whose log goes beside it, and returns the job's id. Of a repeated option
   * sbatch takes the last, so the user's override the name and the log but not the bindings.
   */
  public String submit(Path script, String log, List<String> bindings, String... arguments) {
    var command = new ArrayList<>(List.of("sbatch", "--job-name=farepool", "--open-mode=append"));
    command.add("--output=" + logPath(script.resolveSibling("").toString(), log));
    command.addAll(options);
    command.add("--parsable");
    command.addAll(bindings);
    command.add(script.toString());
    command.addAll(List.of(arguments));
    Answer answer;
    try {
      answer = ask(command);
    } catch (IOException e) {
      throw new InputException(
          "sbatch cannot be run here. Submit from a cluster's login node, or run the study without Slurm.",
          e);
    }
    Matcher id = JOB_ID.matcher(answer.text());
    if (id.find()) {
      return id.group(1); // With --wait, the exit code is the job's.
    }
    throw new InputException(
        (answer.exitCode() == 0
                ? "sbatch named no job for %s. See squeue for whether one went in. It said: %s"
                : "sbatch did not take %s. It said: %s")
            .formatted(script, answer.text()));
  }

  /** A quiet sbatch does not name its job. The letters are its short options that take no value. */
  private static String aloud(String option) {
    return option.matches("--qu(i|ie|iet)?") ? "-" : option.replaceFirst("^(-[HOsvW]*)Q+", "$1");
  }

  /**
   * Slurm expands % in a log's path, unless the path has a backslash: then all tasks share a log.
   */
  private static String logPath(String folder, String pattern) {
    return folder.contains("\\")
        ? folder.replace("\\", "\\\\") + "/jobs.log"
        : folder.replace("%", "%%") + "/" + pattern;
  }

  ProcessBuilder command(List<String> words) {
    var builder = new ProcessBuilder(words).redirectErrorStream(true);
    builder.environment().putAll(environment);
    builder.environment().keySet().removeIf(name -> name.matches(INHERITED));
    return builder;
  }

  private Answer ask(List<String> words) throws IOException {
    Process process = command(words).start();
    process.getOutputStream().close();
    String text = new String(process.getInputStream().readAllBytes(), UTF_8).strip();
    try {
      return new Answer(process.waitFor(), text);
    } catch (InterruptedException e) {
      throw new CancellationException("Stopped while submitting. See squeue for what went in.");
    }
  }
}
