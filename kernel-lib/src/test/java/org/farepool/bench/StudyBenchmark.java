package org.farepool.bench;

import java.util.concurrent.TimeUnit;
import org.farepool.Progress;
import org.farepool.city.City;
import org.farepool.study.Study;
import org.farepool.study.StudyResults;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** A study of 32 audited runs on a loaded city, with one thread as the baseline for two. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.SECONDS)
@Fork(1)
@Warmup(iterations = 2)
@Measurement(iterations = 3)
public class StudyBenchmark {
  @Param({"1", "2"})
  public int threads;

  private final Study study =
      Study.of(City.named("chengdu-like")).policies("ascent").seeds(4).progress(Progress.silent());

  @Benchmark
  public StudyResults study() {
    return study.threads(threads).run();
  }
}
