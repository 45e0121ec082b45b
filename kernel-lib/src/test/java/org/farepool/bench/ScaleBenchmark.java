package org.farepool.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.farepool.choice.AcceptanceCurve;
import org.farepool.city.City;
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
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/** Heavy loads beside the paper's scale, on a loaded city. Each prints its last run's summary. */
@State(Scope.Thread)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.SECONDS)
@Warmup(iterations = 1)
@Measurement(iterations = 2)
@Fork(value = 1, jvmArgsAppend = "-Xmx1g")
public class ScaleBenchmark {
  @Param("chengdu-like")
  public String city;

  @Param({"fixed:0.4", "ascent"})
  public String policy;

  @Param({"paper", "ten-times", "everyone-accepts", "long-queue"})
  public String load;

  private Simulation simulation;
  private Run last;

  @Setup
  public void load() {
    City base = City.named(city);
    Rules eager = Rules.defaults().with(new AcceptanceCurve(0, 0, 1));
    simulation =
        switch (load) {
          case "paper" -> Simulation.of(base).vehicles(200);
          case "ten-times" -> Simulation.of(tenTimes(base)).vehicles(2000);
          case "everyone-accepts" -> Simulation.of(base).vehicles(200).rules(eager);
          case "long-queue" -> Simulation.of(base).vehicles(50).capacity(6);
          default -> throw new IllegalArgumentException("There is no load " + load);
        };
    simulation = simulation.policy(Policy.named(policy));
  }

  @Benchmark
  public Run run() {
    last = simulation.run();
    return last;
  }

  @TearDown
  public void report() {
    System.out.println("\n" + last.figures() + "\n" + last.audit());
  }

  /** Ten synthetic copies of each request, moved by minutes and by a few hundred metres. */
  private static City tenTimes(City city) {
    var random = new Random(1);
    List<Request> requests = new ArrayList<>();
    for (Request request : city.requests()) {
      for (int copy = 0; copy < 10; copy++) {
        int origin = near(city.roads(), request.origin(), random);
        int destination = near(city.roads(), request.destination(), random);
        double seconds = request.timeSeconds() + random.nextInt(600) - 300;
        if (origin != destination) {
          requests.add(new Request(request.id() + "/" + copy, seconds, origin, destination));
        }
      }
    }
    return City.of("synthetic ten times " + city.name(), city.roads(), requests);
  }

  private static int near(Roads roads, int node, Random random) {
    double unitsPerMetre = 1 / (roads.northOfCentreM(1) - roads.northOfCentreM(0));
    return roads.nearestNode(
        roads.x(node) + 400 * unitsPerMetre * random.nextGaussian(),
        roads.y(node) + 400 * unitsPerMetre * random.nextGaussian());
  }
}
