package org.farepool.synthetic.internal;

import java.util.ArrayList;
import java.util.List;
import org.farepool.internal.Draws;
import org.farepool.synthetic.internal.StreetPlan.Street;

/**
 * Fills a plan's land between the main roads with streets.
 *
 * <p>The city is cut into Voronoi districts, each with an uneven grid of junctions at its own
 * angle. Two junctions are joined unless a third sees them under a wide angle (a circle-based
 * β-skeleton). Within a district that gives the grid's lines without its diagonals, and between
 * districts and main roads it gives the odd corners of a real map.
 */
final class SideStreets {
  private static final double LONGEST_STREET_M = 560;
  private static final double WIDE_ANGLE_COSINE = 0.3;
  private static final double GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));
  private static final double DISTRICT_REACH_M = 3200;

  /**
   * How the streets look.
   *
   * @param oneWayWithin the outwardness up to which a district's streets alternate in direction
   * @param missingShare the share of streets left out, which makes large blocks and T-junctions
   */
  record Style(
      int districts,
      double centreBlockM,
      double edgeBlockM,
      double gridDegrees,
      double oneWayWithin,
      double missingShare) {}

  private record GridPlace(int district, int column, int row) {}

  private final CityShape shape;
  private final Style style;
  private final long seed;
  private final PointGrid junctions;
  private final List<Street> streets;
  private final int mainJunctions;
  private final List<Point> districts = new ArrayList<>();
  private final List<GridPlace> places = new ArrayList<>();

  private SideStreets(StreetPlan plan, CityShape shape, Style style, long seed) {
    this.shape = shape;
    this.style = style;
    this.seed = seed;
    junctions = plan.junctions();
    streets = plan.streets();
    mainJunctions = junctions.size();
    for (int i = 0; i < style.districts(); i++) {
      districts.add(shape.at(StrictMath.pow((i + 0.3) / style.districts(), 0.6), i * GOLDEN_ANGLE));
    }
  }

  static void fill(StreetPlan plan, CityShape shape, Style style, long seed) {
    var side = new SideStreets(plan, shape, style, seed);
    for (int district = 0; district < style.districts(); district++) {
      side.placeJunctions(district);
    }
    for (int junction = side.mainJunctions; junction < side.junctions.size(); junction++) {
      side.joinToEarlier(junction);
    }
  }

  private void placeJunctions(int district) {
    long draws = Draws.mix(seed, district);
    Point centre = districts.get(district);
    double blockM =
        style.centreBlockM()
            + (style.edgeBlockM() - style.centreBlockM()) * shape.outwardness(centre);
    double stretch = 0.8 + 0.45 * Draws.uniform(draws, 0);
    double degrees = style.gridDegrees() + 50 * (Draws.uniform(draws, 1) - 0.5);
    Point turn = Point.polar(1, degrees * Math.PI / 180);
    int lines = (int) (DISTRICT_REACH_M / blockM);
    for (int column = -lines; column <= lines; column++) {
      double x = blockM * stretch * (column + 0.36 * Draws.uniform(Draws.mix(draws, 2), column));
      for (int row = -lines; row <= lines; row++) {
        double y = blockM / stretch * (row + 0.36 * Draws.uniform(Draws.mix(draws, 3), row));
        Point straight = new Point(x, y).turned(turn).plus(centre);
        if (isInDistrict(straight, district)) {
          Point point = bent(straight);
          if (shape.isBuiltUp(point) && junctions.near(point, 0.5 * blockM).isEmpty()) {
            junctions.add(point);
            places.add(new GridPlace(district, column, row));
          }
        }
      }
    }
  }

  private boolean isInDistrict(Point point, int district) {
    double own = districts.get(district).distance(point);
    for (Point other : districts) {
      if (other.distance(point) < own) {
        return false;
      }
    }
    return true;
  }

  /** A slow wave through the whole city, so that no street is ruler-straight. */
  private static Point bent(Point point) {
    return point.plus(
        new Point(StrictMath.sin(point.y() / 430), StrictMath.sin(point.x() / 520 + 1)).times(55));
  }

  private void joinToEarlier(int junction) {
    Point here = junctions.get(junction);
    List<Integer> near = junctions.near(here, LONGEST_STREET_M);
    for (int other : near) {
      if (other < junction
          && Draws.uniform(Draws.mix(~seed, junction), other) >= style.missingShare()
          && areNeighbours(junction, other, near)
          && isOnLand(here, junctions.get(other))) {
        streets.add(street(other, junction));
      }
    }
  }

  private boolean areNeighbours(int first, int second, List<Integer> near) {
    Point a = junctions.get(first);
    Point b = junctions.get(second);
    for (int third : near) {
      if (third != first
          && third != second
          && junctions.get(third).cosineBetween(a, b) < WIDE_ANGLE_COSINE) {
        return false;
      }
    }
    return true;
  }

  private boolean isOnLand(Point from, Point to) {
    for (int quarter = 1; quarter <= 4; quarter++) {
      if (shape.isWater(from.toward(to, quarter / 4.0))) {
        return false;
      }
    }
    return true;
  }

  private Street street(int earlier, int later) {
    if (earlier >= mainJunctions) {
      GridPlace a = places.get(earlier - mainJunctions);
      GridPlace b = places.get(later - mainJunctions);
      if (a.district() == b.district()
          && (a.row() == b.row() || a.column() == b.column())
          && shape.outwardness(districts.get(a.district())) < style.oneWayWithin()) {
        int line = a.row() == b.row() ? a.row() : a.column();
        return line % 2 == 0 ? new Street(earlier, later, true) : new Street(later, earlier, true);
      }
    }
    return new Street(earlier, later, false);
  }
}
