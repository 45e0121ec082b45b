package org.farepool.plain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.farepool.plain.Evening.Request;
import org.farepool.plain.Evening.Ride;
import org.jgrapht.Graphs;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.SimpleDirectedWeightedGraph;
import org.junit.jupiter.api.Test;

/** One vehicle at the start of a street whose nodes are 1 km, or 125 s, apart. */
class EveningTest {
  private static final Pricer HALF = Pricer.fixed(0.5);

  @Test
  void aVehiclePicksUpASecondRiderOnItsWay() {
    var first = new Request(0, 3, 1, 4, 0.31);
    var second = new Request(1, 200, 2, 3, 0.31);
    var declines = new Request(2, 200, 2, 3, 0.32);
    Evening evening = street(2, second, declines, first);
    List<Ride> rides = evening.run(HALF);
    assertThat(rides)
        .containsExactly(
            new Ride(first, 0.5, 0, 10, 135, 510), new Ride(second, 0.5, 0, 200, 260, 385));
    assertThat(evening.revenuePerVehicle(rides)).isEqualTo(11);
  }

  @Test
  void aRiderWaitsForASeatForTenMinutesAndNoLonger() {
    var aboard = new Request(0, 0, 0, 6, 0);
    assertThat(street(1, aboard, new Request(1, 150, 6, 5, 0)).run(HALF))
        .map(Ride::assignedSeconds)
        .containsExactly(0.0, 750.0);
    assertThat(street(1, aboard, new Request(1, 149, 6, 5, 0)).run(HALF)).hasSize(1);
  }

  @Test
  void nobodyIsFetchedFromBeyondTheRadiusOrAtTheCostOfAPromise() {
    assertThat(street(2, new Request(0, 0, 3, 9, 0)).run(HALF)).hasSize(1);
    assertThat(street(2, new Request(0, 0, 4, 9, 0)).run(HALF)).isEmpty();
    // Turning back for the second rider would make the first one's 3 km into 5 km.
    assertThat(street(2, new Request(0, 0, 0, 3, 0), new Request(1, 10, 0, 9, 0)).run(HALF))
        .map(Ride::dropoffSeconds)
        .startsWith(375.0);
  }

  @Test
  void aCrowdIsSentToTheEngine() {
    Request[] crowd =
        IntStream.range(0, 20).mapToObj(id -> new Request(id, 0, 0, 1, 0)).toArray(Request[]::new);
    assertThatThrownBy(() -> street(4, crowd).run(HALF))
        .hasMessageContainingAll("too many for brute force", "Simulation");
  }

  @Test
  void refusesWhatMakesNoSense() {
    var request = new Request(0, 0, 0, 1, 0);
    assertThatThrownBy(() -> street(2, request, request)).hasMessageContaining("its own id");
    assertThatThrownBy(() -> street(2, new Request(0, Double.NaN, 0, 1, 0)))
        .hasMessageContaining("a time");
    assertThatThrownBy(() -> street(2, request).run(Pricer.fixed(30)))
        .hasMessageContainingAll("30", "fraction");
    assertThatThrownBy(() -> Town.grid(1, 1)).hasMessageContaining("two or more nodes");
  }

  @Test
  void stopsWhenInterrupted() {
    Evening evening = street(2, new Request(0, 0, 0, 1, 0));
    Thread.currentThread().interrupt();
    assertThatThrownBy(() -> evening.run(HALF)).isInstanceOf(CancellationException.class);
  }

  private static Evening street(int seats, Request... requests) {
    var roads =
        new SimpleDirectedWeightedGraph<Integer, DefaultWeightedEdge>(DefaultWeightedEdge.class);
    for (int node = 0; node < 9; node++) {
      Graphs.addEdgeWithVertices(roads, node, node + 1, 1000);
      Graphs.addEdgeWithVertices(roads, node + 1, node, 1000);
    }
    return new Evening(new Town(roads), Curve.PAPER, List.of(requests), List.of(0), seats);
  }
}
