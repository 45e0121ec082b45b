package org.farepool.synthetic.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A growing list of points that finds those near a place. */
final class PointGrid {
  private static final double CELL_M = 300;
  private static final int CELLS_A_ROW = 1 << 10;

  private final List<Point> points = new ArrayList<>();
  private final Map<Integer, List<Integer>> cells = new HashMap<>();

  int add(Point point) {
    cells
        .computeIfAbsent(cell(point.y()) * CELLS_A_ROW + cell(point.x()), key -> new ArrayList<>())
        .add(points.size());
    points.add(point);
    return points.size() - 1;
  }

  Point get(int index) {
    return points.get(index);
  }

  int size() {
    return points.size();
  }

  /** The indices of the points within a distance of a place, in a repeatable order. */
  List<Integer> near(Point place, double radiusM) {
    var found = new ArrayList<Integer>();
    for (int row = cell(place.y() - radiusM); row <= cell(place.y() + radiusM); row++) {
      for (int column = cell(place.x() - radiusM); column <= cell(place.x() + radiusM); column++) {
        for (Integer index : cells.getOrDefault(row * CELLS_A_ROW + column, List.of())) {
          if (points.get(index).distance(place) <= radiusM) {
            found.add(index);
          }
        }
      }
    }
    return found;
  }

  private static int cell(double metres) {
    return (int) Math.floor(metres / CELL_M);
  }
}
