package org.farepool.plot.internal;

import java.util.Arrays;
import java.util.List;
import org.farepool.internal.Interrupts;

/** Rough timings for a lecture. */
public final class Stopwatch {
  private Stopwatch() {}

  /** The least time of each task. They take turns, so that the JVM warms up for all alike. */
  public static double[] leastMs(int rounds, List<Runnable> tasks) {
    double[] least = new double[tasks.size()];
    Arrays.fill(least, Double.POSITIVE_INFINITY);
    for (int round = 0; round < rounds; round++) {
      for (int i = 0; i < least.length; i++) {
        Interrupts.check();
        long start = System.nanoTime();
        tasks.get(i).run();
        least[i] = Math.min(least[i], (System.nanoTime() - start) / 1e6);
      }
    }
    return least;
  }
}
