package org.farepool.synthetic.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The junctions and streets of a synthetic city while they are laid out, main roads first. */
final class StreetPlan {
  /** The length of one piece of a main road, and so the spacing of its side turnings. */
  private static final double MAIN_PIECE_M = 210;

  /** The streets that a road may cross are sought once for this many pieces. */
  private static final int PIECES_AHEAD = 16;

  /** A straight street between two junctions. */
  record Street(int from, int to, boolean oneWay) {}

  private final CityShape shape;
  private final PointGrid junctions = new PointGrid();
  private final List<Street> streets = new ArrayList<>();

  StreetPlan(CityShape shape) {
    this.shape = shape;
  }

  PointGrid junctions() {
    return junctions;
  }

  List<Street> streets() {
    return streets;
  }

  /**
   * Lays a two-way road along a line, as far as it is in the city. It meets every earlier road that
   * it crosses at a junction, and bridges any water.
   */
  void addMainRoad(List<Point> line) {
    List<Point> points = CityShape.spaced(line, MAIN_PIECE_M);
    int earlierStreets = streets.size();
    int first = junctions.size();
    int last = -1;
    int[] near = {};
    for (int i = 1; i < points.size(); i++) {
      Point from = points.get(i - 1);
      Point to = points.get(i);
      if (i % PIECES_AHEAD == 1) {
        near = streetsNear(from, (PIECES_AHEAD + 2) * MAIN_PIECE_M, earlierStreets);
      }
      if (!inCity(from) && !inCity(to)) {
        continue;
      }
      if (last < 0 && inCity(from)) {
        last = junctions.add(from);
      }
      for (int street : near) {
        last = meet(last, from, to, street);
      }
      if (inCity(to)) {
        last = extend(last, to.equals(points.get(0)) ? first : junctions.add(to));
      } else {
        last = -1;
      }
    }
  }

  /** Those of the first streets that start within a distance. None is longer than a piece. */
  private int[] streetsNear(Point place, double distanceM, int count) {
    return IntStream.range(0, count)
        .filter(street -> junctions.get(streets.get(street).from()).distance(place) <= distanceM)
        .toArray();
  }

  /** Splits an earlier street where the piece crosses it, and extends the road to there. */
  private int meet(int last, Point from, Point to, int index) {
    Street street = streets.get(index);
    double share =
        Point.crossing(from, to, junctions.get(street.from()), junctions.get(street.to()));
    if (Double.isNaN(share)) {
      return last;
    }
    int junction = junctions.add(from.toward(to, share));
    streets.set(index, new Street(street.from(), junction, false));
    streets.add(new Street(junction, street.to(), false));
    return extend(last, junction);
  }

  private int extend(int last, int next) {
    if (last >= 0) {
      streets.add(new Street(last, next, false));
    }
    return next;
  }

  private boolean inCity(Point point) {
    return shape.outwardness(point) < 1 + 1e-9;
  }
}
