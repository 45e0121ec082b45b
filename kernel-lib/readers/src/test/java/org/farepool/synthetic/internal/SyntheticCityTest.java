package org.farepool.synthetic.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.twod.Vector2D;
import org.apache.commons.math3.geometry.euclidean.twod.hull.MonotoneChain;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.stat.correlation.Covariance;
import org.farepool.city.Request;
import org.farepool.city.Roads;
import org.farepool.internal.Checksums;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class SyntheticCityTest {
  private static final SyntheticCity CHENGDU = SyntheticCity.named("chengdu-like", "");
  private static final SyntheticCity SHANGHAI = SyntheticCity.named("shanghai-like", "");

  @Tag("slow")
  @Test
  void followsThePublishedFigures() {
    assertFigures(CHENGDU, 12_737, 7.5, 330);
    assertFigures(SHANGHAI, 14_295, 6.5, 432);
  }

  @Test
  void oneCoreIsCompactAndTheOtherElongated() {
    assertThat(elongation(CHENGDU)).isLessThan(1.2);
    assertThat(elongation(SHANGHAI)).isGreaterThan(1.5);
  }

  @Test
  void onePeakIsShortAndTheOtherSustained() {
    assertThat(between(CHENGDU, 17.5, 18.5)).isGreaterThan(1.4 * between(CHENGDU, 16, 17));
    assertThat(between(CHENGDU, 19, 20)).isLessThan(0.85 * between(CHENGDU, 17.5, 18.5));
    assertThat(between(SHANGHAI, 17, 18)).isGreaterThan(1.3 * between(SHANGHAI, 16, 17));
    assertThat(between(SHANGHAI, 19, 20)).isGreaterThan(between(SHANGHAI, 17, 18));
  }

  @Test
  void hasOneWayStreetsAndLosesFewNodesToThem() {
    for (SyntheticCity city : List.of(CHENGDU, SHANGHAI)) {
      var graph = city.roads().graph();
      long oneWay =
          graph.edgeSet().stream()
              .filter(e -> !graph.containsEdge(graph.getEdgeTarget(e), graph.getEdgeSource(e)))
              .count();
      assertThat(oneWay / (double) city.roads().edgeCount()).isBetween(0.05, 0.2);
      assertThat(city.roads().nodeCount()).isGreaterThan(city.roads().nodesRead() * 98 / 100);
    }
  }

  /** The stored study was run on exactly these cities. */
  @Test
  void isTheSameOnEveryMachine() {
    assertThat(digest(CHENGDU) + " " + digest(SHANGHAI))
        .isEqualTo("a69419e22abb64ad 5ce48aa2acf29d5a");
  }

  private static void assertFigures(SyntheticCity city, int count, double tripKm, double km2) {
    Roads roads = city.roads();
    assertThat(city.days().apply(1))
        .hasSize(count)
        .allMatch(r -> r.timeSeconds() >= 16 * 3600 && r.timeSeconds() < 20 * 3600)
        .allMatch(r -> r.origin() != r.destination());
    ToDoubleFunction<Request> km = r -> roads.distanceM(r.origin(), r.destination()) / 1000;
    assertThat(city.days().apply(1).stream().mapToDouble(km).average().orElseThrow())
        .isCloseTo(tripKm, withinPercentage(0.1));
    List<Vector2D> nodes =
        IntStream.range(0, roads.nodeCount())
            .mapToObj(node -> new Vector2D(roads.eastM(node) / 1000, roads.northM(node) / 1000))
            .toList();
    assertThat(new MonotoneChain().generate(nodes).createRegion().getSize())
        .isCloseTo(km2, withinPercentage(0.2));
  }

  /** The ratio of the origins' principal axes. */
  private static double elongation(SyntheticCity city) {
    double[][] origins =
        city.days().apply(1).stream()
            .map(
                r -> new double[] {city.roads().eastM(r.origin()), city.roads().northM(r.origin())})
            .toArray(double[][]::new);
    var axes = new EigenDecomposition(new Covariance(origins).getCovarianceMatrix());
    return Math.sqrt(axes.getRealEigenvalue(0) / axes.getRealEigenvalue(1));
  }

  private static double between(SyntheticCity city, double fromHour, double toHour) {
    return (double)
        city.days().apply(1).stream()
            .filter(r -> r.timeSeconds() >= 3600 * fromHour && r.timeSeconds() < 3600 * toHour)
            .count();
  }

  private static String digest(SyntheticCity city) {
    var text = new StringBuilder();
    var graph = city.roads().graph();
    for (int edge = 0; edge < city.roads().edgeCount(); edge++) {
      int from = graph.getEdgeSource(edge);
      text.append(Double.doubleToLongBits(city.roads().x(from)))
          .append(Double.doubleToLongBits(city.roads().y(from)))
          .append(graph.getEdgeTarget(edge))
          .append(Math.round(1000 * graph.getEdgeWeight(edge)));
    }
    for (Request request : city.days().apply(1)) {
      text.append(List.of((long) request.timeSeconds(), request.origin(), request.destination()));
    }
    return Checksums.sha256(text.toString()).substring(0, 16);
  }
}
