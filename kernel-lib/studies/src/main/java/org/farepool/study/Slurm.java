package org.farepool.study;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.farepool.InputException;
import org.farepool.internal.AtomicFiles;
import org.farepool.study.internal.cluster.JobArray;
import org.farepool.study.internal.cluster.JobScript;
import org.farepool.study.internal.cluster.Sbatch;
import org.farepool.study.internal.run.Execution;

/**
 * Runs a study file on a Slurm cluster, as a job array of shards and a job that merges them.
 *
 * <p>The nodes must see this Java, this jar, the study's inputs and its folder at the same paths as
 * the submitting machine does. The jobs get three quarters of their memory as heap, and the
 * submitter's FAREPOOL_JAVA_OPTS.
 */
public final class Slurm {
  /**
   * What was submitted. If the study was already complete, there are no shards and no jobs.
   *
   * @param shards the shards that had a missing or failed run
   * @param jobs the id of the array, then that of the merge. Shards beyond the cluster's
   *     MaxArraySize go in further arrays, whose ids come before the merge's.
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
  private final Sbatch sbatch;
  private final JobScript scripts;

  Slurm(Path file, Path folder, List<String> options, Map<String, String> environment) {
    this.file = file.toAbsolutePath();
    this.folder = folder.toAbsolutePath();
    sbatch = new Sbatch(options, environment);
    scripts =
        new JobScript(this.file, this.folder, environment.getOrDefault("FAREPOOL_JAVA_OPTS", ""));
  }

  /**
   * Checks the study, writes its scripts to {@code folder/slurm}, and submits the shards that have
   * something left to run. Returns without waiting for them.
   *
   * @param sbatchOptions passed to every job, such as {@code --time=30}
   */
  public static Submission submit(Path file, Path folder, int shards, String... sbatchOptions) {
    return submit(file, folder, shards, shards, sbatchOptions);
  }

  /** The same, with at most {@code atOnce} shards running at any time. */
  public static Submission submit(
      Path file, Path folder, int shards, int atOnce, String... sbatchOptions) {
    return new Slurm(file, folder, List.of(sbatchOptions), System.getenv()).submit(shards, atOnce);
  }

  Submission submit(int count, int atOnce) {
    if (count < 1 || atOnce < 1) {
      throw new InputException(
          "The number of shards%s is %s. Give 1 or more."
              .formatted(count < 1 ? "" : " at once", count < 1 ? count : atOnce));
    }
    Study study = Study.read(file);
    List<Integer> shards;
    try (Execution execution = study.start(folder)) {
      shards = execution.unfinishedShards(count);
      if (shards.isEmpty()) {
        study.results(execution.runAll()).save(folder);
        return new Submission(shards, List.of());
      }
    }
    Path shard = written("shard.sh", scripts.shard(count));
    Path merge = written("merge.sh", scripts.merge());
    String throttle = atOnce < count ? "%" + atOnce : "";
    var jobs = new ArrayList<String>();
    try {
      for (JobArray array : JobArray.of(shards, sbatch.maxArraySize())) {
        var bindings = new ArrayList<>(List.of("--array=" + array.indexes() + throttle));
        if (!throttle.isEmpty() && !jobs.isEmpty()) {
          bindings.add(after(jobs)); // A throttle holds within one array only.
        }
        String[] offset = array.offset() == 0 ? new String[0] : new String[] {"" + array.offset()};
        jobs.add(sbatch.submit(shard, "shard-%A_%a.log", bindings, offset));
      }
      jobs.add(sbatch.submit(merge, "merge-%j.log", List.of(after(jobs))));
      return new Submission(shards, jobs);
    } catch (InputException e) {
      if (jobs.isEmpty()) {
        throw e;
      }
      throw new InputException(
          "Shards were submitted as job %s, but the rest and the merge were not. Submit again when they end. %s"
              .formatted(String.join(", ", jobs), e.getMessage()),
          e);
    }
  }

  /** After any end, not only success: the merge is what says that runs are missing. */
  private static String after(List<String> jobs) {
    return "--dependency=afterany:" + String.join(":", jobs);
  }

  private Path written(String name, String text) {
    Path script = folder.resolve("slurm").resolve(name);
    AtomicFiles.write(script, text);
    return script;
  }
}
