package org.farepool.simulation.internal.learning;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.farepool.Progress;
import org.farepool.city.City;
import org.farepool.internal.Draws;
import org.farepool.simulation.Simulation;
import org.farepool.simulation.Towns;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class TrainerTest {
  /** The corrections first move in the ninth round, which follows two checks of two runs each. */
  private static final int ROUND = 8;

  private static final int FIRST_RUN_OF_ROUND = 2 * ROUND + 4;

  @Tag("slow")
  @Test
  void theCorrectionsMoveTowardTheRunThatEarnedMore() {
    City day = Towns.random(1, 40, 600);
    for (int side : new int[] {-1, 1}) {
      // In that round and the next, riders book only in the run that is turned to this side.
      int winner = FIRST_RUN_OF_ROUND + (side + 1) / 2;
      var runs = new AtomicInteger();
      Simulation market =
          Simulation.of(day)
              .vehicles(10)
              .riders(
                  () -> {
                    int run = runs.getAndIncrement();
                    return (request, offer) -> run < FIRST_RUN_OF_ROUND || run == winner ? 1 : 0;
                  });
      var learned =
          (Knowledge)
              new Trainer(List.of(market), List.of(day), 5, Progress.silent())
                  .train(2, 1, check -> {})
                  .learning();

      long roundSeed = Draws.mix(Draws.mix(5, 0), ROUND);
      for (Correction correction : Correction.values()) {
        int turn = Draws.uniform(roundSeed, Draws.key(correction.key())) < 0.5 ? -1 : 1;
        assertThat(side * turn * (learned.get(correction) - correction.start))
            .as(correction.key())
            .isPositive();
      }
    }
  }
}
