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

/** Building and solving synthetic pooled steps. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
public class StepBenchmark {
  /** A synthetic step with half as many vehicles as new requests. */
  @State(Scope.Benchmark)
  public static class Offered {
    @Param({"10", "100", "1000"})
    public int newRequests;

    Step.Builder builder = Step.builder();
    double[] discounts = {};
    boolean[] everyone = {};

    @Setup
    public void draw() {
      Step step = RandomSteps.pooled(0, newRequests, newRequests / 2, 4, 1);
      builder = step.toBuilder().effort(Effort.light());
      discounts = new double[newRequests];
      everyone = new boolean[newRequests];
      Arrays.fill(discounts, 0.4);
      Arrays.fill(everyone, true);
    }
  }

  @Benchmark
  public Assignment assignEveryone(Offered step) {
    return step.builder.build().bestAssignment(step.discounts, step.everyone);
  }

  /** Synthetic riders who all wait for one of 1,000 vehicles, as after a batch of requests. */
  @State(Scope.Benchmark)
  public static class Queue {
    @Param({"340", "4000"})
    public int waiting;

    Step.Builder builder = Step.builder();

    @Setup
    public void draw() {
      builder = RandomSteps.pooled(waiting, 0, 1000, 4, 1).toBuilder().effort(Effort.light());
    }
  }

  @Benchmark
  public Assignment assignQueue(Queue queue) {
    return queue.builder.build().bestAssignment(new double[0], new boolean[0]);
  }

  @Benchmark
  public double[] evaluateWithGradient(Offered step) {
    return step.builder.build().evaluate(step.discounts).gradient();
  }
}
