package org.farepool.study;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.farepool.InputException;
import org.farepool.Progress;
import org.farepool.city.City;
import org.farepool.simulation.Audit;
import org.farepool.simulation.Rules;
import org.farepool.simulation.Run;
import org.farepool.study.Grid.Job;
import org.jspecify.annotations.Nullable;

/** A study with its cities loaded: knows which runs are missing, and runs them. */
final class Execution implements AutoCloseable {
  private final Workers workers;
  private final Progress progress;
  private final @Nullable StudyFolder folder;
  private final List<Job> jobs = new ArrayList<>();
  private final Map<String, String> provenance = new TreeMap<>();

  Execution(Grid grid, int threads, Progress progress, @Nullable StudyFolder folder) {
    grid.checkSize();
    this.progress = progress;
    this.folder = folder;
    List<City> cities;
    try (var loaders = new Workers(threads)) {
      cities = loaders.map(grid.cities(), source -> source.loader().get(), done -> {});
    }
    provenance.put("library", Fingerprints.library());
    Rules.defaults().toMap().forEach((key, value) -> provenance.put("default " + key, value));
    for (int i = 0; i < cities.size(); i++) {
      String name = grid.cities().get(i).name();
      jobs.addAll(grid.jobs(name, cities.get(i)));
      cities.get(i).checksums().forEach((file, sum) -> provenance.put(name + ": " + file, sum));
    }
    workers = new Workers(threads);
  }

  /** Runs what is missing, and returns every run's result in order. */
  List<Result> runAll() {
    return run(jobs);
  }

  /** Runs what is missing of one shard, and returns its results. */
  List<Result> runShard(int index, int count) {
    return run(shard(index, count));
  }

  /** The shards that have a missing or failed run. */
  List<Integer> unfinishedShards(int count) {
    List<Job> dealt = dealt();
    return IntStream.range(0, dealt.size())
        .filter(place -> finished(dealt.get(place)).isEmpty())
        .map(place -> place % count)
        .distinct()
        .sorted()
        .boxed()
        .toList();
  }

  /** The results that have been saved, failures included, in order. */
  List<Result> saved() {
    return jobs.stream().flatMap(job -> saved(job).stream()).toList();
  }

  StudyResults results(List<Result> results) {
    return new StudyResults(results, provenance);
  }

  int size() {
    return jobs.size();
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

  private List<Result> run(List<Job> wanted) {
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
        Comparator.<Job>comparingLong(job -> job.trial().seed())
            .thenComparing(job -> Contender.FIXED.contains(job.trial().policy())));
    String task = results.isEmpty() ? "Study" : "Study, %s runs reused".formatted(results.size());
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
    Audit audit;
    try {
      run = job.simulation().progress(Progress.silent()).run();
      audit = run.audit();
    } catch (RuntimeException | Error e) {
      if (workers.stopping()) {
        throw e;
      }
      return failure(
          job, e instanceof InputException ? String.valueOf(e.getMessage()) : e.toString());
    }
    if (!audit.passed()) {
      return failure(job, audit.toString());
    }
    return folder == null ? Result.of(job.trial(), run, "") : folder.save(job, run);
  }

  private Result failure(Job job, String error) {
    Result failure = Result.failure(job.trial(), error);
    if (folder != null) {
      folder.save(job, failure);
    }
    return failure;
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
