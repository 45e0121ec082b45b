package org.farepool.study.internal.run;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.farepool.InputException;
import org.farepool.Progress;
import org.farepool.internal.work.Workers;
import org.farepool.simulation.Run;
import org.farepool.study.internal.plan.Grid;
import org.farepool.study.internal.plan.Job;
import org.farepool.study.internal.plan.Schedule;
import org.farepool.study.internal.results.Outcomes;
import org.farepool.study.internal.results.Result;
import org.farepool.study.internal.results.Trial;
import org.farepool.study.internal.stats.Family;
import org.jspecify.annotations.Nullable;

/** A study with its cities loaded: knows which runs are missing, and runs them. */
public final class Execution implements AutoCloseable {
  private static final String STOPPED =
      "The study was stopped. If it has a folder, run it again to resume.";

  private final Workers workers;
  private final Progress progress;
  private final @Nullable StudyFolder folder;
  private final Schedule plan;
  private final List<Job> jobs;

  /** Loads the cities and checks every run, before any starts. */
  public Execution(Grid grid, int threads, Progress progress, @Nullable StudyFolder folder) {
    var unused = grid.size(); // refuses a huge grid
    this.progress = progress;
    this.folder = folder;
    if (folder != null) {
      folder.check();
    }
    try (var loaders = new Workers(threads, STOPPED)) {
      plan =
          new Schedule(grid, loaders.map(grid.cities, source -> source.loader().get(), done -> {}));
    }
    jobs = plan.jobs();
    workers = new Workers(threads, STOPPED);
  }

  /** Runs what is missing of the whole study. */
  public Outcomes runAll() {
    return plan.outcomes(completed(run("Study", jobs)));
  }

  /**
   * Runs what is missing of one shard. If that was the last of the planned runs, this shard also
   * ends the searches for the best discounts, and hands over the whole study.
   *
   * @return the runs of this shard alone
   */
  public Outcomes runShard(int index, int count, Consumer<Outcomes> whole) {
    var own = new ArrayList<>(run("Study", shard(index, count)));
    List<Result> planned = saved();
    if (planned.size() == jobs.size()) {
      List<Result> all = completed(planned);
      whole.accept(plan.outcomes(all));
      own.addAll(all.subList(planned.size(), all.size()));
    }
    return plan.outcomes(own);
  }

  /** Takes the planned runs as they are saved, and ends the searches for the best discounts. */
  public Outcomes merge(Path name) {
    List<Result> planned = saved();
    if (planned.size() < jobs.size()) {
      throw new InputException(
          ("%s lacks %s of the study's %s runs, or holds them for other inputs or another build."
                  + " Run or submit the study again: only those will run.")
              .formatted(name, jobs.size() - planned.size(), jobs.size()));
    }
    return plan.outcomes(completed(planned));
  }

  /** The shards that have a missing or failed run. Any shard can end the searches. */
  public List<Integer> unfinishedShards(int count) {
    List<Job> dealt = dealt();
    List<Integer> shards =
        IntStream.range(0, dealt.size())
            .filter(place -> finished(dealt.get(place)).isEmpty())
            .map(place -> place % count)
            .distinct()
            .sorted()
            .boxed()
            .toList();
    return shards.isEmpty() && !searchesHaveEnded() ? List.of(0) : shards;
  }

  /** The results of the planned runs, followed by those that the searches add. */
  private List<Result> completed(List<Result> planned) {
    var all = new ArrayList<>(planned);
    for (List<Job> next = plan.further(all); !next.isEmpty(); next = plan.further(all)) {
      all.addAll(run("Study, further discounts", next));
    }
    return all;
  }

  private boolean searchesHaveEnded() {
    var all = new ArrayList<>(saved());
    for (List<Job> next = plan.further(all); !next.isEmpty(); next = plan.further(all)) {
      List<Result> found = next.stream().flatMap(job -> finished(job).stream()).toList();
      if (found.size() < next.size()) {
        return false;
      }
      all.addAll(found);
    }
    return true;
  }

  /** The planned runs that have been saved, failures included, in order. */
  private List<Result> saved() {
    return jobs.stream().flatMap(job -> saved(job).stream()).toList();
  }

  private List<Job> shard(int index, int count) {
    List<Job> dealt = dealt();
    return IntStream.range(0, dealt.size())
        .filter(place -> place % count == index)
        .mapToObj(dealt::get)
        .toList();
  }

  /** The order in which runs are dealt to shards: by policy, so that all get as many slow ones. */
  private List<Job> dealt() {
    for (Job job : jobs) {
      if (!job.reusable()) {
        throw new InputException(
            "The policy %s has no version, so its runs cannot be merged from shards. Give it one."
                .formatted(job.trial().policy()));
      }
    }
    return jobs.stream().sorted(Comparator.comparing(job -> job.trial().policy())).toList();
  }

  private List<Result> run(String name, List<Job> wanted) {
    Map<Trial, Result> results = new HashMap<>();
    var missing = new ArrayList<Job>();
    for (Job job : wanted) {
      finished(job).ifPresentOrElse(r -> results.put(job.trial(), r), () -> missing.add(job));
    }
    if (folder != null && !missing.isEmpty()) {
      folder.prepare();
    }
    // Seed by seed keeps the pace even, so that the time left is right. The quick baselines come
    // last in each, so that no core ends long after the others.
    missing.sort(
        Comparator.<Job>comparingLong(job -> job.trial().replicate().seed())
            .thenComparingInt(job -> job.trial().replicate().day())
            .thenComparing(job -> Family.FIXED.has(job.trial().policy())));
    String task = results.isEmpty() ? name : "%s, %s runs reused".formatted(name, results.size());
    if (!missing.isEmpty()) {
      progress.update(task, 0, missing.size());
    }
    workers
        .map(missing, this::attempt, done -> progress.update(task, done, missing.size()))
        .forEach(result -> results.put(result.trial(), result));
    return wanted.stream().map(job -> results.get(job.trial())).toList();
  }

  private Result attempt(Job job) {
    Run run;
    try {
      run = Job.audited(plan.onItsDay(job));
    } catch (RuntimeException | Error e) {
      if (workers.stopping()) {
        throw e;
      }
      String error = e instanceof InputException ? String.valueOf(e.getMessage()) : e.toString();
      Result failure = Result.failure(job.trial(), error);
      return folder == null ? failure : folder.save(job, failure);
    }
    return folder == null ? Result.of(job.trial(), run, "") : folder.save(job, run);
  }

  private Optional<Result> finished(Job job) {
    return saved(job).filter(result -> !result.failed());
  }

  private Optional<Result> saved(Job job) {
    return folder != null && job.reusable() ? folder.find(job) : Optional.empty();
  }

  @Override
  public void close() {
    workers.close();
  }
}
