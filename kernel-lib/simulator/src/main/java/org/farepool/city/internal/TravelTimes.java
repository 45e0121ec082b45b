package org.farepool.city.internal;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The edges' own travel times, as given and in whole ticks, which add exactly.
 *
 * <p>A tick is the time in which the network's mean speed covers a millimetre. Where all edges
 * share one speed their ticks thus equal their lengths, and the fastest paths are the shortest,
 * ties too.
 */
public final class TravelTimes {
  /** The mean speed is rounded to 0.0001 km/h, so that noise in the last digits is not seen. */
  private static final double SPEED_STEPS_PER_MPS = 36_000;

  private final double[] seconds;
  private final double ticksPerMs;
  private final Edges edges;

  private TravelTimes(Edges lengths, double[] seconds, double meanMps) {
    this.seconds = seconds;
    double longestMs = 1000 * Arrays.stream(seconds).max().orElse(0);
    ticksPerMs = Math.min(meanMps, Integer.MAX_VALUE / (1 + longestMs));
    edges =
        lengths.weighted(
            Arrays.stream(seconds)
                .mapToInt(s -> (int) Math.round(s * ticksPerMs * 1000))
                .toArray());
  }

  /** Fills in each time that is NaN from the mean speed of the rest; null if all are NaN. */
  public static @Nullable TravelTimes of(Edges edges, double[] given) {
    if (Arrays.stream(given).allMatch(Double::isNaN)) {
      return null;
    }
    double totalM = 0;
    double totalSeconds = 0;
    for (int edge = 0; edge < given.length; edge++) {
      if (!Double.isNaN(given[edge])) {
        totalM += edges.lengthMm(edge) / 1000.0;
        totalSeconds += given[edge];
      }
    }
    double mps = totalM > 0 && totalSeconds > 0 ? totalM / totalSeconds : 8;
    double meanMps =
        Math.rint(Math.max(0.1, Math.min(1000, mps)) * SPEED_STEPS_PER_MPS) / SPEED_STEPS_PER_MPS;
    double[] seconds = new double[given.length];
    Arrays.setAll(
        seconds, e -> Double.isNaN(given[e]) ? edges.lengthMm(e) / 1000.0 / meanMps : given[e]);
    return new TravelTimes(edges, seconds, meanMps);
  }

  public double seconds(int edge) {
    return seconds[edge];
  }

  /** The ticks in a millisecond, which is also the mean speed in metres a second. */
  public double ticksPerMs() {
    return ticksPerMs;
  }

  /** The edges, weighted by their ticks. */
  public Edges edges() {
    return edges;
  }
}
