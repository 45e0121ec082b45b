package org.farepool.city;

/** What a network's x and y mean. */
public enum Coordinates {
  /** x is longitude and y is latitude, on WGS84. */
  DEGREES,
  /** x points east and y north, in metres on some flat projection. */
  METRES;

  private static final double EARTH_RADIUS_M = 6_371_008.8;

  /** The straight distance between two points: along a great circle for degrees. */
  public double distanceM(double x1, double y1, double x2, double y2) {
    if (this == METRES) {
      return Math.sqrt((x2 - x1) * (x2 - x1) + (y2 - y1) * (y2 - y1));
    }
    double north = StrictMath.sin(Math.toRadians(y2 - y1) / 2);
    double east = StrictMath.sin(Math.toRadians(x2 - x1) / 2);
    double shrink = StrictMath.cos(Math.toRadians(y1)) * StrictMath.cos(Math.toRadians(y2));
    double haversine = Math.min(1, north * north + shrink * east * east);
    return 2 * EARTH_RADIUS_M * StrictMath.asin(Math.sqrt(haversine));
  }

  /** The metres in one unit of y. */
  public double metresPerUnitOfY() {
    return this == METRES ? 1 : Math.toRadians(EARTH_RADIUS_M);
  }

  /** The metres in one unit of x, at a given y. */
  public double metresPerUnitOfX(double y) {
    return this == METRES ? 1 : metresPerUnitOfY() * StrictMath.cos(Math.toRadians(y));
  }
}
