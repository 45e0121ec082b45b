package org.farepool.plot;

import java.awt.Color;
import java.util.Map;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.farepool.city.Roads;

/** The squares of a city's map, which are aligned with the network's centre. */
record Squares(Roads roads, double sideKm) {
  /** A square, counted from the centre. */
  record Square(int east, int north) {}

  /** From 14 to 28 squares along the city, with a side that is a power of two of a km. */
  static Squares on(Roads roads) {
    double reachM =
        IntStream.range(0, roads.nodeCount())
            .mapToDouble(node -> Math.max(roads.eastM(node), roads.northM(node)))
            .max()
            .orElse(0);
    double wantedKm = Math.max(0.02, 2 * reachM / 1000 / 14);
    return new Squares(roads, Math.scalb(1.0, Math.getExponent(wantedKm)));
  }

  Square at(double eastKm, double northKm) {
    return new Square((int) Math.floor(eastKm / sideKm), (int) Math.floor(northKm / sideKm));
  }

  Square at(int node) {
    return at(roads.eastM(node) / 1000, roads.northM(node) / 1000);
  }

  /** A map with each square coloured by its value, and the streets faintly over them. */
  LayeredChart map(String title, Map<Square, Double> values, ColorScale scale) {
    LayeredChart map = Style.map(title).colorBar(scale);
    if (!values.isEmpty()) {
      double[] x = middles(values.keySet(), Square::east);
      double[] y = middles(values.keySet(), Square::north);
      double[][] grid = new double[x.length][y.length];
      for (int i = 0; i < x.length; i++) {
        for (int j = 0; j < y.length; j++) {
          grid[i][j] = values.getOrDefault(at(x[i], y[j]), Double.NaN);
        }
      }
      map.cells(x, y, grid, scale);
    }
    return map.segments("", new Streets(roads).all(), Colors.translucent(Color.WHITE, 0.3), 0.4);
  }

  /** At least two, as their distance is what gives a square its size. */
  private double[] middles(Set<Square> squares, ToIntFunction<Square> count) {
    var range = squares.stream().mapToInt(count).summaryStatistics();
    return IntStream.rangeClosed(range.getMin(), Math.max(range.getMax(), range.getMin() + 1))
        .mapToDouble(square -> (square + 0.5) * sideKm)
        .toArray();
  }
}
