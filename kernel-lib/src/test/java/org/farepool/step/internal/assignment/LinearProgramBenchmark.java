package org.farepool.step.internal.assignment;

import java.util.Comparator;
import java.util.concurrent.TimeUnit;
import org.farepool.choice.AcceptanceCurve;
import org.farepool.choice.DiscountRange;
import org.farepool.pricing.internal.relaxation.McCormickPasses;
import org.farepool.pricing.internal.relaxation.McCormickProgram;
import org.farepool.pricing.internal.relaxation.ShareCurve;
import org.farepool.step.RandomSteps;
import org.farepool.step.Step;
import org.farepool.step.internal.Inside;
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

/**
 * Each solver of linear programs on its own job and on that of the others, for the largest part of
 * a synthetic pooled step. RP-CO with only waiting requests is the relaxed assignment, so its two
 * solvers can do both jobs.
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
public class LinearProgramBenchmark {
  private static final DiscountRange RANGE = DiscountRange.paper();
  private static final ShareCurve CURVE = new ShareCurve(AcceptanceCurve.paper(), RANGE);

  /** There are as many vehicles as requests. */
  @Param({"10", "100", "200"})
  public int requests;

  private Part offered;
  private Part waiting;
  private int[] options;
  private double[] utilities;

  @Setup
  public void draw() {
    offered = largestPart(RandomSteps.pooled(0, requests, requests, 4, 1));
    waiting = largestPart(RandomSteps.pooled(requests, 0, requests, 4, 1));
    options = Indexes.upTo(waiting.step().optionCount());
    utilities = new double[options.length];
    double[] prices = waiting.step().prices(0);
    for (int option : options) {
      utilities[option] = waiting.step().utility(option, prices);
    }
  }

  @Benchmark
  public double assignmentByRelaxation() {
    var relaxation = new AssignmentSimplex(waiting.step(), utilities);
    relaxation.solve(options, 1e-9, Long.MAX_VALUE);
    return relaxation.bound();
  }

  @Benchmark
  public double assignmentByDualSimplex() {
    return McCormickProgram.solve(waiting, CURVE, RANGE, Long.MAX_VALUE).objective();
  }

  /** To the same proven gap as {@link McCormickPasses}. */
  @Benchmark
  public double assignmentByFractionalPacking() {
    var packing = new FractionalPacking(waiting.step(), 0.05);
    double[] duals = new double[waiting.step().memberCount()];
    packing.load(options, utilities, new double[options.length], duals);
    packing.solve(0.002, Integer.MAX_VALUE);
    return packing.upperBound();
  }

  @Benchmark
  public double assignmentByMcCormickPasses() {
    return McCormickPasses.solve(waiting, CURVE, RANGE, Long.MAX_VALUE).objective();
  }

  @Benchmark
  public double rpCoByDualSimplex() {
    return McCormickProgram.solve(offered, CURVE, RANGE, Long.MAX_VALUE).objective();
  }

  @Benchmark
  public double rpCoByMcCormickPasses() {
    return McCormickPasses.solve(offered, CURVE, RANGE, Long.MAX_VALUE).objective();
  }

  private static Part largestPart(Step step) {
    return Inside.of(step).parts().stream()
        .max(Comparator.comparingInt(part -> part.step().optionCount()))
        .orElseThrow();
  }
}
