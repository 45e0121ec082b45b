package org.farepool.synthetic.internal;

import java.util.ArrayList;
import java.util.List;

/** The land and water of a synthetic city. Its outline is a superellipse, |x/a|ⁿ + |y/b|ⁿ = 1. */
final class CityShape {
  private static final int RING_CORNERS = 96;
  private static final int ROUNDINGS = 3;

  /** A river along a smooth course. */
  record River(List<Point> course, double widthM) {
    /** The line at a distance to the left of the course, or to the right if negative. */
    List<Point> bank(double offsetM) {
      var bank = new ArrayList<Point>();
      for (int i = 0; i < course.size(); i++) {
        Point before = course.get(Math.max(0, i - 1));
        Point after = course.get(Math.min(course.size() - 1, i + 1));
        Point left = after.minus(before).turned(new Point(0, offsetM / before.distance(after)));
        bank.add(course.get(i).plus(left));
      }
      return bank;
    }
  }

  /** A round patch without side streets. */
  record Park(Point centre, double radiusM) {}

  private final double squareness;
  private final double halfWidthM;
  private final double halfHeightM;
  private final List<River> rivers;
  private final List<Park> parks;
  private final PointGrid water = new PointGrid();
  private final List<Double> waterRadiiM = new ArrayList<>();
  private final double widestRiverM;

  CityShape(double areaM2, double aspect, double squareness, List<River> rivers, List<Park> parks) {
    this.squareness = squareness;
    this.rivers = rivers;
    this.parks = parks;
    halfHeightM = Math.sqrt(areaM2 / aspect / unitArea());
    halfWidthM = halfHeightM * aspect;
    widestRiverM = rivers.stream().mapToDouble(River::widthM).max().orElse(0);
    for (River river : rivers) {
      for (Point point : spaced(river.course(), river.widthM() / 3)) {
        water.add(point);
        waterRadiiM.add(river.widthM() / 2);
      }
    }
  }

  List<River> rivers() {
    return rivers;
  }

  /** How far out a point lies: 0 at the centre and 1 on the outline. */
  double outwardness(Point point) {
    return norm(point.x() / halfWidthM, point.y() / halfHeightM);
  }

  /** The point of a given outwardness in a direction. */
  Point at(double outwardness, double radians) {
    Point unit = onUnitOutline(radians).times(outwardness);
    return new Point(unit.x() * halfWidthM, unit.y() * halfHeightM);
  }

  /** A closed line of about one outwardness; the inner ones wander a little. */
  List<Point> ring(double outwardness, double phase) {
    var ring = new ArrayList<Point>();
    for (int i = 0; i <= RING_CORNERS; i++) {
      double angle = 2 * Math.PI * (i % RING_CORNERS) / RING_CORNERS;
      double wander = StrictMath.sin(3 * angle + phase) + StrictMath.sin(5 * angle + 2 * phase) / 2;
      ring.add(at(outwardness * (1 + 0.06 * (1 - outwardness) * wander), angle));
    }
    return ring;
  }

  boolean isWater(Point point) {
    for (int index : water.near(point, widestRiverM / 2)) {
      if (water.get(index).distance(point) <= waterRadiiM.get(index)) {
        return true;
      }
    }
    return false;
  }

  /** Whether a point is in the city and in neither a river nor a park. */
  boolean isBuiltUp(Point point) {
    for (Park park : parks) {
      if (park.centre().distance(point) < park.radiusM()) {
        return false;
      }
    }
    // An ellipse lies within any squarer outline, and needs no powers.
    double x = point.x() / halfWidthM;
    double y = point.y() / halfHeightM;
    boolean isWellInside = squareness >= 2 && x * x + y * y < 0.99;
    return (isWellInside || outwardness(point) < 1) && !isWater(point);
  }

  /** A line with its corners rounded by Chaikin's cutting; the ends stay. */
  static List<Point> rounded(List<Point> corners) {
    List<Point> line = corners;
    for (int round = 0; round < ROUNDINGS; round++) {
      var cut = new ArrayList<Point>(List.of(line.get(0)));
      for (int i = 1; i < line.size(); i++) {
        cut.add(line.get(i - 1).toward(line.get(i), 0.25));
        cut.add(line.get(i - 1).toward(line.get(i), 0.75));
      }
      cut.add(line.get(line.size() - 1));
      line = cut;
    }
    return line;
  }

  /** Evenly spaced points along a line, both ends included, at most a step apart. */
  static List<Point> spaced(List<Point> line, double stepM) {
    double[] along = new double[line.size()];
    for (int i = 1; i < along.length; i++) {
      along[i] = along[i - 1] + line.get(i - 1).distance(line.get(i));
    }
    double length = along[along.length - 1];
    int steps = (int) Math.ceil(length / stepM);
    var points = new ArrayList<Point>();
    for (int step = 0, i = 1; step < steps; step++) {
      double at = length * step / steps;
      while (along[i] < at) {
        i++;
      }
      points.add(
          line.get(i - 1).toward(line.get(i), (at - along[i - 1]) / (along[i] - along[i - 1])));
    }
    points.add(line.get(line.size() - 1));
    return points;
  }

  private double unitArea() {
    double area = 0;
    for (int i = 0; i < RING_CORNERS; i++) {
      Point from = onUnitOutline(2 * Math.PI * i / RING_CORNERS);
      Point to = onUnitOutline(2 * Math.PI * (i + 1) / RING_CORNERS);
      area += (from.x() * to.y() - to.x() * from.y()) / 2;
    }
    return area;
  }

  private Point onUnitOutline(double radians) {
    Point direction = Point.polar(1, radians);
    return direction.times(1 / norm(direction.x(), direction.y()));
  }

  private double norm(double x, double y) {
    return StrictMath.pow(
        StrictMath.pow(Math.abs(x), squareness) + StrictMath.pow(Math.abs(y), squareness),
        1 / squareness);
  }
}
