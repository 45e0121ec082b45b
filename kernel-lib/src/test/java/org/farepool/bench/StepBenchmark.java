package org.farepool.bench;

import java.util.Arrays;
import java.util.concurrent.TimeUnit;
import org.farepool.step.Assignment;
import org.farepool.step.Effort;
import org.farepool.step.RandomSteps;
import org.farepool.step.Step;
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

/** Building and solving a synthetic pooled step, with half as many vehicles as new requests. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
public class StepBenchmark {
  @Param({"10", "100", "1000"})
  public int newRequests;

  private Step.Builder builder = Step.builder();
  private double[] discounts = {};
  private boolean[] everyone = {};

  @Setup
  public void draw() {
    Step step = RandomSteps.pooled(0, newRequests, newRequests / 2, 4, 1);
    builder = step.toBuilder().effort(Effort.light());
    discounts = new double[newRequests];
    everyone = new boolean[newRequests];
    Arrays.fill(discounts, 0.4);
    Arrays.fill(everyone, true);
  }

  @Benchmark
  public Assignment assignEveryone() {
    return builder.build().bestAssignment(discounts, everyone);
  }

  @Benchmark
  public double[] evaluateWithGradient() {
    return builder.build().evaluate(discounts).gradient();
  }
}
