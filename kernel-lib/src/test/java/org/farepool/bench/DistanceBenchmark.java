package org.farepool.bench;

import java.util.Random;
import java.util.concurrent.Executors;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.farepool.city.City;
import org.farepool.city.Roads;
import org.jgrapht.alg.interfaces.ShortestPathAlgorithm;
import org.jgrapht.alg.shortestpath.ContractionHierarchyBidirectionalDijkstra;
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

/** Distances between random nodes: our index beside JGraphT's contraction hierarchy. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(value = 1, jvmArgsAppend = "-Xmx1g")
public class DistanceBenchmark {
  @Param("chengdu-like")
  public String city;

  private final Random random = new Random(1);
  private Roads roads;
  private ShortestPathAlgorithm<Integer, Integer> hierarchy;

  @Setup
  public void indexAndCompare() {
    roads = City.named(city).roads();
    var threads = (ThreadPoolExecutor) Executors.newFixedThreadPool(2);
    hierarchy = new ContractionHierarchyBidirectionalDijkstra<>(roads.graph(), threads);
    threads.shutdown();
    for (int i = 0; i < 2000; i++) {
      int from = anyNode();
      int to = anyNode();
      if (Math.abs(roads.distanceM(from, to) - hierarchy.getPathWeight(from, to)) > 1e-6) {
        throw new IllegalStateException("The answers differ from node " + from + " to " + to);
      }
    }
  }

  @Benchmark
  public double ours() {
    return roads.distanceM(anyNode(), anyNode());
  }

  @Benchmark
  public double jgrapht() {
    return hierarchy.getPathWeight(anyNode(), anyNode());
  }

  private int anyNode() {
    return random.nextInt(roads.nodeCount());
  }
}
