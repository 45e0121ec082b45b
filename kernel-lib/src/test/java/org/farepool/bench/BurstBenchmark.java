package org.farepool.bench;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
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

/**
 * A whole {@code simulate} process at the scale of Manhattan, in 1 GB of heap: a synthetic island
 * of 4,000 nodes whose requests arrive a minute's worth at a time, 340 in the peak hour.
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.SECONDS)
@Warmup(iterations = 0)
@Measurement(iterations = 1)
@Fork(1)
public class BurstBenchmark {
  private static final String EVERYONE =
      "--vehicles 1000 --acceptance-a 0 --acceptance-b 0 --acceptance-c 1";
  private static final Map<String, String> FLAGS =
      Map.of(
          "peak", "--vehicles 500",
          "everyone", EVERYONE + " --patience-seconds 0 --pickup-promise-seconds 300",
          "day", "--vehicles 2000",
          "timed-day", "--vehicles 2000 --travel-times network --boarding-seconds 30");

  @Param({
    "peak fixed:0.4",
    "peak rgds",
    "peak rins",
    "peak ascent",
    "everyone fixed:0",
    "everyone lookahead:0",
    "day lookahead",
    "timed-day lookahead",
    "day rgds"
  })
  public String run;

  private GridCity city;

  @Setup
  public void write() throws IOException {
    city = new GridCity(160, 25, 1, 120);
    if (run.contains("day")) {
      city.request(213 * 1440, i -> 60 * Math.floorDiv(i, 213), 3000, 2200);
    } else {
      city.request(340 * 60, i -> 64_800 + 60 * Math.floorDiv(i, 340), 3000, 2200);
    }
  }

  @Benchmark
  public void simulate() throws IOException, InterruptedException {
    String[] words = run.split(" ", 2);
    List<String> arguments =
        new ArrayList<>(
            List.of("simulate", "--city", city.folder.toString(), "--policy", words[1]));
    arguments.addAll(List.of(FLAGS.get(words[0]).split(" ", -1)));
    Processes.farepool("1g", arguments);
  }

  @TearDown
  public void delete() throws IOException {
    city.close();
  }
}
