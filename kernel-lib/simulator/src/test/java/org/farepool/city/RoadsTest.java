package org.farepool.city;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Comparator;
import java.util.Random;
import java.util.stream.IntStream;
import org.farepool.InputException;
import org.junit.jupiter.api.Test;

class RoadsTest {
  @Test
  void keepsTheLargestStronglyConnectedPart() {
    var builder = Roads.builder(Coordinates.METRES);
    builder.node("dead end", 9, 9).node("a", 0, 0).node("b", 300, 400).node("c", 0, 400);
    builder.edge("a", "b").edge("b", "c", 0).edge("c", "a", 1500).edge("a", "dead end");
    Roads roads = builder.build();

    assertThat(roads.nodeCount()).isEqualTo(3);
    assertThat(roads.nodesRead()).isEqualTo(4);
    assertThat(roads.node("dead end")).isEmpty();
    assertThat(roads.roadKm()).isEqualTo(2.0);
    assertThat(roads.distanceM(0, 2)).isEqualTo(500);
    assertThat(roads.distanceM(1, 0)).isEqualTo(1500);
    assertThat(roads.path(0, 2)).containsExactly(0, 1, 2);
  }

  @Test
  void nearestNodeMatchesBruteForceWithTies() {
    var random = new Random(2);
    var builder = Roads.builder(Coordinates.METRES);
    for (int i = 0; i < 300; i++) {
      builder.node("n" + i, random.nextInt(20), random.nextInt(20));
    }
    for (int i = 0; i < 300; i++) {
      builder.edge("n" + i, "n" + (i + 1) % 300);
    }
    Roads roads = builder.build();
    for (int trial = 0; trial < 1000; trial++) {
      int x = random.nextInt(40) - 10;
      int y = random.nextInt(40) - 10;
      Comparator<Integer> byDistance =
          Comparator.comparingDouble(
              node -> Coordinates.METRES.distanceM(x, y, roads.x(node), roads.y(node)));
      assertThat(roads.nearestNode(x, y))
          .isEqualTo(IntStream.range(0, 300).boxed().min(byDistance).orElseThrow());
    }
  }

  @Test
  void aDegreeOfLongitudeHalvesAtSixtyDegreesNorth() {
    assertThat(Coordinates.DEGREES.distanceM(10, 0, 11, 0)).isCloseTo(111_195, within(1.0));
    assertThat(Coordinates.DEGREES.distanceM(10, 60, 11, 60)).isCloseTo(55_597, within(2.0));
  }

  @Test
  void refusesBadNodesAndEdges() {
    var builder = Roads.builder(Coordinates.DEGREES).node("a", 104, 30);
    assertThatThrownBy(() -> builder.node("b", 30, 104)).hasMessageContaining("swapped");
    assertThatThrownBy(() -> builder.node("a", 104, 30)).hasMessageContaining("twice");
    assertThatThrownBy(() -> builder.edge("a", "z")).hasMessageContaining("node z");
    assertThatThrownBy(() -> builder.edge("a", "a", Double.NaN)).isInstanceOf(InputException.class);
  }
}
