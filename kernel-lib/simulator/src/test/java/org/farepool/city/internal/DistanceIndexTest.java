package org.farepool.city.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.farepool.Progress;
import org.farepool.city.Coordinates;
import org.farepool.city.Roads;
import org.jgrapht.alg.shortestpath.DijkstraShortestPath;
import org.jgrapht.graph.AsWeightedGraph;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DistanceIndexTest {
  /** Small whole lengths give many ties, edges of length 0, loops and parallel edges. */
  private static Roads randomRoads(Random random, int unitM) {
    int nodes = 2 + random.nextInt(60);
    var builder = Roads.builder(Coordinates.METRES);
    for (int i = 0; i < nodes; i++) {
      builder.node("n" + i, i, 0);
    }
    int longest = random.nextBoolean() ? 4 : 1000;
    for (int i = 0; i < 3 * nodes; i++) {
      builder.edge(
          "n" + random.nextInt(nodes),
          "n" + random.nextInt(nodes),
          unitM * random.nextInt(longest));
    }
    return builder.build();
  }

  @Tag("slow")
  @Test
  void distancesPathsAndBoundsAgreeWithJGraphTWhateverIsStored() {
    var random = new Random(1);
    for (int trial = 0; trial < 60; trial++) {
      Roads roads = randomRoads(random, 1);
      DistanceIndex full = roads.index(Progress.silent());
      var partial =
          new Router(new DistanceIndex(full.edges(), random.nextInt(3000), Progress.silent()));
      for (int from = 0; from < roads.nodeCount(); from++) {
        var expected = new DijkstraShortestPath<>(roads.graph()).getPaths(from);
        for (int to = 0; to < roads.nodeCount(); to++) {
          long mm = Math.round(1000 * expected.getWeight(to));
          assertThat(full.distance(from, to)).isEqualTo(mm);
          partial.focus(random.nextInt(roads.nodeCount()), random.nextInt(roads.nodeCount()));
          assertThat(partial.distance(from, to)).isEqualTo(mm);
          assertThat(full.landmarks().lowerBound(from, to)).isLessThanOrEqualTo(mm);
          int[] path = roads.path(from, to);
          assertThat(path).startsWith(from).endsWith(to);
          assertThat(lengthM(roads, path)).isEqualTo(expected.getWeight(to));
          assertThat(partial.path(from, to).nodes()).isEqualTo(path);
        }
      }
    }
  }

  @Test
  void aTableGivesJGraphTsDistancesAndThePathsOfTheLabels() {
    var random = new Random(4);
    for (int trial = 0; trial < 60; trial++) {
      // In the longer unit, some distances are too long for the table's entries.
      Roads roads = randomRoads(random, trial % 3 == 0 ? 1000 : 1);
      DistanceIndex index = roads.index(Progress.silent());
      var plain = new Router(index);
      var tabled = new Router(index, 1000);
      assertThat(plain.hasTable()).isFalse();
      assertThat(tabled.hasTable()).isTrue();
      for (int from = 0; from < roads.nodeCount(); from++) {
        var expected = new DijkstraShortestPath<>(roads.graph()).getPaths(from);
        for (int to = 0; to < roads.nodeCount(); to++) {
          long mm = Math.round(1000 * expected.getWeight(to));
          assertThat(tabled.distance(from, to)).isEqualTo(mm);
          assertThat(index.distance(from, to)).isEqualTo(mm);
          assertThat(tabled.lowerBound(from, to)).isLessThanOrEqualTo(mm);
          var path = tabled.path(from, to);
          assertThat(path.nodes()).isEqualTo(plain.path(from, to).nodes());
          assertThat(path.offsetMm(path.size() - 1)).isEqualTo(mm);
        }
      }
    }
  }

  @Test
  void fastestTimesAndTheirLengthsAgreeWithJGraphT() {
    var random = new Random(3);
    var builder = Roads.builder(Coordinates.METRES);
    for (int i = 0; i < 80; i++) {
      builder.node("n" + i, i, 0);
    }
    for (int i = 0; i < 80 * 4; i++) {
      int to = (i % 80 + 1 + 7 * (i / 80)) % 80;
      builder.edge("n" + i % 80, "n" + to, random.nextInt(900), 1 + 99 * random.nextDouble());
    }
    Roads roads = builder.build();
    var timed = new AsWeightedGraph<>(roads.graph(), roads::travelSeconds, false, false);
    var router = new Router(roads.timeIndex(Progress.silent()));
    int longerThanShortest = 0;
    for (int from = 0; from < 80; from++) {
      var expected = new DijkstraShortestPath<>(timed).getPaths(from);
      for (int to = 0; to < 80; to++) {
        assertThat(roads.fastestSeconds(from, to)).isCloseTo(expected.getWeight(to), within(1e-3));
        double lengthM = lengthM(roads, roads.fastestPath(from, to));
        assertThat(router.lengthMm(from, to)).isEqualTo(Math.round(1000 * lengthM));
        longerThanShortest += lengthM > roads.distanceM(from, to) ? 1 : 0;
      }
    }
    assertThat(longerThanShortest).isGreaterThan(1000);
  }

  @Test
  void anEdgeWithoutATimeTakesTheMeanSpeedOfTheOthers() {
    var builder = Roads.builder(Coordinates.METRES).node("a", 0, 0).node("b", 1, 0);
    assertThat(builder.edge("a", "b", 300).build().hasTravelTimes()).isFalse();
    assertThat(builder.edge("b", "a", 100, 20).build().fastestSeconds(0, 1)).isEqualTo(60);
  }

  private static Roads largeRing(Path cache) {
    var random = new Random(2);
    int nodes = DistanceIndex.LARGE_NETWORK_NODES;
    var builder = Roads.builder(Coordinates.METRES).cache(cache);
    for (int i = 0; i < nodes; i++) {
      builder.node("n" + i, i, 0);
    }
    for (int i = 0; i < nodes; i++) {
      builder.edge("n" + i, "n" + (i + 1) % nodes, random.nextInt(100));
      if (random.nextInt(10) == 0) {
        int other = Math.floorMod(i + random.nextInt(200) - 100, nodes);
        builder.edge("n" + i, "n" + other, random.nextInt(3000));
      }
    }
    return builder.build();
  }

  /** Checks a new copy of the network against JGraphT, and tells whether it had to be indexed. */
  private static boolean isIndexedAfresh(Path cache) {
    Roads roads = largeRing(cache);
    List<String> tasks = new ArrayList<>();
    roads.index((task, done, total) -> tasks.add(task));
    var expected = new DijkstraShortestPath<>(roads.graph()).getPaths(777);
    for (int to = 0; to < roads.nodeCount(); to += 997) {
      assertThat(roads.distanceM(777, to)).isEqualTo(expected.getWeight(to));
    }
    assertThat(lengthM(roads, roads.path(777, 5))).isEqualTo(expected.getWeight(5));
    return !tasks.isEmpty();
  }

  @Tag("slow")
  @Test
  void aLargeNetworksIndexIsKeptOnDiskAndRebuiltWhenDamaged(@TempDir Path cache)
      throws IOException {
    assertThat(isIndexedAfresh(cache)).isTrue();
    assertThat(isIndexedAfresh(cache)).isFalse();
    Path file = cache.resolve("indexes").toFile().listFiles()[0].toPath();
    byte[] whole = Files.readAllBytes(file);
    byte[] damaged = whole.clone();
    damaged[damaged.length / 2] ^= 1;
    Files.write(file, damaged);
    assertThat(isIndexedAfresh(cache)).isTrue();
    assertThat(Arrays.equals(Files.readAllBytes(file), whole)).isTrue();
  }

  @Test
  void aFileThatIsCutShortOrAnotherNetworksIsNotBelieved(@TempDir Path folder) throws IOException {
    var random = new Random(4);
    DistanceIndex index = randomRoads(random, 1).index(Progress.silent());
    DistanceIndex other = randomRoads(random, 1).index(Progress.silent());
    var file = new IndexFile(folder.resolve("own"), index.edges());
    file.write(index);
    new IndexFile(folder.resolve("other"), other.edges()).write(other);
    assertThat(file.read(1000)).isNotNull();
    Path path = folder.resolve("own").toFile().listFiles()[0].toPath();
    byte[] whole = Files.readAllBytes(path);
    byte[] foreign = Files.readAllBytes(folder.resolve("other").toFile().listFiles()[0].toPath());
    for (byte[] bytes : List.of(new byte[0], new byte[4], Arrays.copyOf(whole, 500), foreign)) {
      Files.write(path, bytes);
      assertThat(file.read(1000)).isNull();
    }
    var unwritable = new IndexFile(path.resolve("below a file"), index.edges());
    unwritable.write(index);
    assertThat(unwritable.read(1000)).isNull();
  }

  private static double lengthM(Roads roads, int[] path) {
    var graph = roads.graph();
    double lengthM = 0;
    for (int i = 1; i < path.length; i++) {
      var edges = graph.getAllEdges(path[i - 1], path[i]);
      lengthM += edges.stream().mapToDouble(graph::getEdgeWeight).min().orElseThrow();
    }
    return lengthM;
  }
}
