package org.farepool.simulation.internal.places;

import java.util.Arrays;
import org.farepool.city.Roads;

/**
 * Weighted points, which count less with their distance in a straight line, and not beyond a reach.
 */
public final class Vicinity {
  private final Roads roads;
  private final double reachM;
  private double[] points = new double[3 * 64];
  private int size;

  public Vicinity(Roads roads, double reachM) {
    this.roads = roads;
    this.reachM = Math.max(1, reachM);
  }

  public void add(int node, double weight) {
    if (size == points.length) {
      points = Arrays.copyOf(points, 2 * size);
    }
    points[size++] = roads.eastM(node) / reachM;
    points[size++] = roads.northM(node) / reachM;
    points[size++] = weight;
  }

  public double around(int node) {
    double x = roads.eastM(node) / reachM;
    double y = roads.northM(node) / reachM;
    double total = 0;
    for (int i = 0; i < size; i += 3) {
      double nearness =
          1 - (points[i] - x) * (points[i] - x) - (points[i + 1] - y) * (points[i + 1] - y);
      total += nearness > 0 ? nearness * points[i + 2] : 0;
    }
    return total;
  }
}
