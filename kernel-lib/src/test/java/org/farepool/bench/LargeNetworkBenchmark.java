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
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/**
 * A whole {@code simulate} process on a synthetic grid of 500,000 nodes in 2 GB of heap. The first
 * iteration builds the index, and the others find it on disk.
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.SECONDS)
@Warmup(iterations = 1)
@Measurement(iterations = 2)
@Fork(1)
public class LargeNetworkBenchmark {
  private static final int SIDE = 708;

  /** Streets meet at every third node, much as on real roads. With 1, every node is a crossing. */
  @Param("3")
  public int nodesPerBlock;

  @Param("12000")
  public int requests;

  private GridCity city;

  @Setup
  public void write() throws IOException {
    int side = (int) (SIDE * nodesPerBlock / Math.sqrt(2.0 * nodesPerBlock - 1));
    city = new GridCity(side, side, nodesPerBlock, 40);
    city.request(requests, i -> 57_600 + 1.2 * i, 3500, 3500);
  }

  @Benchmark
  public void simulate() throws IOException, InterruptedException {
    String folder = city.folder.toString();
    Processes.farepool(
        "2g",
        List.of(
            "simulate",
            "--city",
            folder,
            "--cache",
            folder,
            "--vehicles",
            "200",
            "--policy",
            "fixed:0.4"));
  }

  @TearDown
  public void delete() throws IOException {
    city.close();
  }
}
