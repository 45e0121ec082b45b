package org.farepool.bench;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.TimeUnit;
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

/** A whole {@code simulate} process without the launcher: start, read, index, run and audit. */
@State(Scope.Thread)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.SECONDS)
@Warmup(iterations = 0)
@Measurement(iterations = 3)
@Fork(1)
public class ProcessBenchmark {
  @Param("chengdu-like")
  public String city;

  @Param({"fixed:0.4", "ascent", "lookahead", "trained", "rgds", "rins"})
  public String policy;

  @Benchmark
  public void simulate() throws IOException, InterruptedException {
    Processes.farepool(
        "1g", List.of("simulate", "--city", city, "--vehicles", "200", "--policy", policy));
  }
}
