package org.farepool.readers.internal.common;

import org.farepool.city.internal.Place;

/**
 * China's GCJ-02 datum, which shifts WGS84 by a few hundred metres. The shift is the widely
 * published series on the Krasovsky ellipsoid; it is undone by iteration, to under a centimetre.
 */
public final class Gcj02 {
  private static final double RADIUS_M = 6_378_245;
  private static final double ECCENTRICITY_SQUARED = 0.006693421622965943;

  private Gcj02() {}

  /** Whether a place is about in China, where the datum applies. */
  public static boolean covers(double lon, double lat) {
    return lon > 72 && lon < 138 && lat > 0.8 && lat < 56;
  }

  /** Undoes the shift. */
  public static Place toWgs84(double lon, double lat) {
    var guess = new Place(lon, lat);
    for (int round = 0; round < 3 && covers(lon, lat); round++) {
      Place shifted = fromWgs84(guess.x(), guess.y());
      guess = new Place(guess.x() + lon - shifted.x(), guess.y() + lat - shifted.y());
    }
    return guess;
  }

  static Place fromWgs84(double lon, double lat) {
    double x = lon - 105;
    double y = lat - 35;
    double ripple = 20 * wave(6 * x) + 20 * wave(2 * x);
    double eastWaves = 20 * wave(x) + 40 * wave(x / 3) + 150 * wave(x / 12) + 300 * wave(x / 30);
    double northWaves = 20 * wave(y) + 40 * wave(y / 3) + 160 * wave(y / 12) + 320 * wave(y / 30);
    double root = Math.sqrt(Math.abs(x));
    double eastM = 300 + x + 2 * y + 0.1 * (x * x + x * y + root) + (ripple + eastWaves) * 2 / 3;
    double northM =
        -100 + 2 * x + 3 * y + 0.2 * (y * y + root) + 0.1 * x * y + (ripple + northWaves) * 2 / 3;
    double sine = StrictMath.sin(Math.toRadians(lat));
    double flat = 1 - ECCENTRICITY_SQUARED * sine * sine;
    double parallelM = RADIUS_M / Math.sqrt(flat) * StrictMath.cos(Math.toRadians(lat));
    double meridianM = RADIUS_M * (1 - ECCENTRICITY_SQUARED) / (flat * Math.sqrt(flat));
    return new Place(
        lon + Math.toDegrees(eastM / parallelM), lat + Math.toDegrees(northM / meridianM));
  }

  private static double wave(double halfTurns) {
    return StrictMath.sin(halfTurns * Math.PI);
  }
}
