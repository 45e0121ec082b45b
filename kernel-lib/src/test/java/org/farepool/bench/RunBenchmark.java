package org.farepool.bench;

import java.util.concurrent.TimeUnit;
import org.farepool.city.City;
import org.farepool.simulation.Policy;
import org.farepool.simulation.Run;
import org.farepool.simulation.Simulation;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Another run on a loaded city: 200 vehicles of capacity 4, a new seed each time. */
@State(Scope.Thread)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.SECONDS)
@Warmup(iterations = 3)
@Measurement(iterations = 5)
@Fork(value = 1, jvmArgsAppend = "-Xmx1g")
public class RunBenchmark {
  @Param("chengdu-like")
  public String city;

  @Param({"fixed:0.4", "ascent", "lookahead", "trained", "rgds", "rins"})
  public String policy;

  private Simulation simulation;
  private long seed;

  @Setup
  public void load() {
    simulation = Simulation.of(City.named(city)).vehicles(200).policy(Policy.named(policy));
  }

  @Benchmark
  public Run run() {
    return simulation.seed(++seed).run();
  }
}
