package org.farepool.bench;

import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.farepool.pricing.PlainRpCo;
import org.farepool.pricing.Pricing;
import org.farepool.pricing.PricingMethod;
import org.farepool.pricing.Recourse;
import org.farepool.step.BruteForce;
import org.farepool.step.Effort;
import org.farepool.step.RandomSteps;
import org.farepool.step.Step;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/**
 * The time to price one step, as a mean over five random steps. A name ends in the size: waiting
 * requests, new requests, vehicles. Each call gets a fresh copy, as a step caches its components.
 * The baselines in ojAlgo warm up for longer, as they are slower to reach their best.
 */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@OperationsPerInvocation(SolverBenchmark.STEPS)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
@Fork(value = 1, jvmArgsAppend = "-Xmx2g")
public class SolverBenchmark {
  static final int STEPS = 5;

  private final List<Step> small = draw(seed -> RandomSteps.single(0, 4, 1, seed));
  private final List<Step> medium = draw(seed -> RandomSteps.single(1, 7, 3, seed));
  private final List<Step> large = draw(seed -> RandomSteps.single(1, 9, 4, seed));
  private final List<Step> pooled = draw(seed -> RandomSteps.pooled(0, 100, 50, 4, seed));

  /** Synthetic, and the size of a minute of Manhattan's peak: 340 new requests, 400 vehicles. */
  private final List<Step> burst =
      draw(seed -> RandomSteps.pooled(0, 340, 400, 4, seed).withEffort(Effort.light()));

  /** With a solo share of 0.3, and a solo option beside every option for one rider. */
  private final List<Step> soloBurst =
      burst.stream().map(step -> BruteForce.withSoloTwins(step, 0.3)).toList();

  @Benchmark
  public double rgdsSoloBurst() {
    return price(PricingMethod.rgds(), soloBurst);
  }

  @Benchmark
  public double ascentBurst() {
    return price(PricingMethod.ascent(), burst);
  }

  @Benchmark
  public double rgdsBurst() {
    return price(PricingMethod.rgds(), burst);
  }

  @Benchmark
  public double rinsBurst() {
    return price(PricingMethod.rins(), burst);
  }

  @Benchmark
  public double rpCoBurst() {
    return price(PricingMethod.rpCo(), burst);
  }

  @Benchmark
  public double ascent194() {
    return price(PricingMethod.ascent(), large);
  }

  @Benchmark
  public double ascentPooled100Requests50Vehicles() {
    return price(PricingMethod.ascent(), pooled);
  }

  @Benchmark
  public double rgds194() {
    return price(PricingMethod.rgds(), large);
  }

  @Benchmark
  @Warmup(iterations = 10, time = 1)
  public double rgdsOnRapAs194() {
    return price(PricingMethod.rgds().withRecourse(Recourse.RAP_AS), large);
  }

  @Benchmark
  @Warmup(iterations = 10, time = 1)
  public double rgdsOnRapRs194() {
    return price(PricingMethod.rgds().withRecourse(Recourse.RAP_RS), large);
  }

  @Benchmark
  public double rins194() {
    return price(PricingMethod.rins(), large);
  }

  @Benchmark
  public double rp194() {
    return price(PricingMethod.rp(), large);
  }

  @Benchmark
  public double rpCo194() {
    return price(PricingMethod.rpCo(), large);
  }

  @Benchmark
  @Warmup(iterations = 10, time = 1)
  public double rpCoInOjAlgo194() {
    return price(new PlainRpCo(), large);
  }

  @Benchmark
  public double sp041() {
    return price(PricingMethod.sp(), small);
  }

  @Benchmark
  public double sp173() {
    return price(PricingMethod.sp(), medium);
  }

  @Benchmark
  @Warmup(iterations = 1, time = 1)
  public double sp194() {
    return price(PricingMethod.sp(), large);
  }

  private static List<Step> draw(IntFunction<Step> generator) {
    return IntStream.rangeClosed(1, STEPS).mapToObj(generator).toList();
  }

  private static double price(PricingMethod method, List<Step> steps) {
    double sum = 0;
    for (Step step : steps) {
      Pricing pricing = method.price(step.toBuilder().build());
      if (pricing.upperBound().isPresent() && pricing.capped()) {
        throw new IllegalStateException(method + " stopped at a limit, so its time would mislead");
      }
      sum += pricing.discounts()[0];
    }
    return sum;
  }
}
