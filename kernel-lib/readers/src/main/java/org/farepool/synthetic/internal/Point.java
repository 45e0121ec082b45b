package org.farepool.synthetic.internal;

/** A place on the flat plan of a synthetic city, in metres east and north of its centre. */
record Point(double x, double y) {
  static Point polar(double radius, double radians) {
    return new Point(radius * StrictMath.cos(radians), radius * StrictMath.sin(radians));
  }

  Point plus(Point other) {
    return new Point(x + other.x, y + other.y);
  }

  Point minus(Point other) {
    return new Point(x - other.x, y - other.y);
  }

  Point times(double factor) {
    return new Point(x * factor, y * factor);
  }

  /** This point turned about the centre by the angle of a unit vector. */
  Point turned(Point unit) {
    return new Point(x * unit.x - y * unit.y, x * unit.y + y * unit.x);
  }

  Point toward(Point other, double share) {
    return new Point(x + (other.x - x) * share, y + (other.y - y) * share);
  }

  double distance(Point other) {
    return Math.sqrt((x - other.x) * (x - other.x) + (y - other.y) * (y - other.y));
  }

  /** The cosine of the angle under which the segment from a to b is seen from here. */
  double cosineBetween(Point a, Point b) {
    return ((a.x - x) * (b.x - x) + (a.y - y) * (b.y - y)) / (distance(a) * distance(b));
  }

  /** How far along a to b it crosses the segment from c to d, from 0 to 1; NaN if it does not. */
  static double crossing(Point a, Point b, Point c, Point d) {
    double cross = (b.x - a.x) * (d.y - c.y) - (b.y - a.y) * (d.x - c.x);
    double first = ((c.x - a.x) * (d.y - c.y) - (c.y - a.y) * (d.x - c.x)) / cross;
    double second = ((c.x - a.x) * (b.y - a.y) - (c.y - a.y) * (b.x - a.x)) / cross;
    return first > 0 && first < 1 && second > 0 && second < 1 ? first : Double.NaN;
  }
}
