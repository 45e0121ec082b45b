package org.farepool.plot;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Values on the squares of a map, which are aligned with the network's centre. */
final class Squares {
  private Squares() {}

  /** Colours the square that holds each place by its value. */
  static void draw(
      LayeredChart map,
      double[] eastKm,
      double[] northKm,
      double[] values,
      double sideKm,
      ColorScale scale) {
    if (values.length == 0) {
      map.colorBar(scale);
      return;
    }
    double[] x = middles(eastKm, sideKm);
    double[] y = middles(northKm, sideKm);
    double[][] grid = new double[x.length][y.length];
    Arrays.stream(grid).forEach(column -> Arrays.fill(column, Double.NaN));
    for (int k = 0; k < values.length; k++) {
      int i = square(eastKm[k], sideKm) - square(x[0], sideKm);
      int j = square(northKm[k], sideKm) - square(y[0], sideKm);
      grid[i][j] = values[k];
    }
    map.cells(x, y, grid, scale);
  }

  static int square(double km, double sideKm) {
    return (int) Math.floor(km / sideKm);
  }

  /** At least two, as their distance is what gives a square its size. */
  private static double[] middles(double[] places, double sideKm) {
    var range = Arrays.stream(places).mapToInt(km -> square(km, sideKm)).summaryStatistics();
    return IntStream.rangeClosed(range.getMin(), Math.max(range.getMax(), range.getMin() + 1))
        .mapToDouble(square -> (square + 0.5) * sideKm)
        .toArray();
  }
}
