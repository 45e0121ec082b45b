package org.farepool.bench;

import java.util.List;
import java.util.concurrent.TimeUnit;
import org.farepool.choice.AcceptanceCurve;
import org.farepool.city.City;
import org.farepool.city.Coordinates;
import org.farepool.city.Request;
import org.farepool.city.Roads;
import org.farepool.simulation.Policy;
import org.farepool.simulation.Rules;
import org.farepool.simulation.Run;
import org.farepool.simulation.Simulation;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Millions of steps for a few requests, in a heap that could not hold a number for each step. */
@State(Scope.Thread)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.SECONDS)
@Warmup(iterations = 0)
@Measurement(iterations = 1)
@Fork(value = 1, jvmArgsAppend = "-Xmx32m")
public class ManyStepsBenchmark {
  @Benchmark
  public Run tenMillionSteps() {
    Roads roads =
        Roads.builder(Coordinates.METRES)
            .node("a", 0, 0)
            .node("b", 900, 0)
            .edge("a", "b")
            .edge("b", "a")
            .build();
    // The one vehicle takes one rider, and is then out of the other's reach.
    var requests = List.of(new Request("first", 0, 0, 1), new Request("second", 0, 0, 1));
    Rules rules =
        Rules.defaults()
            .with(new AcceptanceCurve(0, 0, 1))
            .with("matching-radius-m", 0)
            .with("step-seconds", 0.01)
            .with("patience-seconds", 100_000);
    return Simulation.of(City.of("synthetic street", roads, requests))
        .vehicles(1)
        .capacity(1)
        .rules(rules)
        .policy(Policy.fixed(0.3))
        .run();
  }
}
