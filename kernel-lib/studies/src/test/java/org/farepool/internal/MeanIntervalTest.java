package org.farepool.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

class MeanIntervalTest {
  @Test
  void matchesATableOfStudentsT() {
    // The variance is 2.5, and t is 2.776445 at four degrees of freedom.
    var interval = MeanInterval.of(1, 2, 3, 4, 5);
    assertEquals(3, interval.mean(), 1e-12);
    assertEquals(2.776445 * Math.sqrt(0.5), interval.halfWidth(), 1e-6);
  }

  @Test
  void oneObservationHasNoInterval() {
    assertEquals(new MeanInterval(7, Double.NaN), MeanInterval.of(7));
    assertEquals(new MeanInterval(Double.NaN, Double.NaN), MeanInterval.of());
  }
}
