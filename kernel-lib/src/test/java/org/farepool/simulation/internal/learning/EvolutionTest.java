package org.farepool.simulation.internal.learning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class EvolutionTest {
  @Test
  void climbsToTheTopOfABowlWhoseLevelChangesEachGeneration() {
    double[] top = {3, -2, 0.5, 1};
    var evolution = new Evolution(4, 12, 1);
    for (int generation = 0; generation < 40; generation++) {
      double level = 100 * Math.sin(generation);
      assertThat(evolution.ask()).hasSize(12);
      evolution.tell(
          evolution.ask().stream()
              .map(
                  x ->
                      level
                          - IntStream.range(0, 4)
                              .mapToDouble(i -> Math.pow(x[i] - top[i], 2))
                              .sum())
              .toList());
    }
    assertThat(evolution.centre()).containsExactly(top, within(0.05));
  }
}
