package org.farepool.simulation;

/**
 * Time counted as the millimetres that a vehicle drives in it. All vehicles share one speed, so
 * moments and lengths add exactly, and no promise is lost to rounding.
 */
record Clock(double startSeconds, double speedMps) {
  long spanMm(double seconds) {
    return Math.round(seconds * speedMps * 1000);
  }

  long momentMm(double seconds) {
    return spanMm(seconds - startSeconds);
  }

  /** A moment in the city's seconds, to the millisecond. */
  double seconds(long momentMm) {
    return Math.round(startSeconds * 1000 + momentMm / speedMps) / 1000.0;
  }
}
