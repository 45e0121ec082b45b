package org.farepool.simulation;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.farepool.city.Roads;

/** A square grid over the roads, on which a point's weight is spread as a cone around it. */
final class Zones {
  private static final int RADIUS_ZONES = 7;

  /** Zones grow on a very large network, so that their number stays bounded. */
  private static final int MAX_ZONES_ACROSS = 300;

  private final Roads roads;
  private final double sizeM;
  private final int middleColumn;
  private final int middleRow;
  private final int width;
  private final int[] offsets;
  private final double[] shares;

  Zones(Roads roads, double radiusM) {
    this.roads = roads;
    double eastM = 0;
    double northM = 0;
    for (int node = 0; node < roads.nodeCount(); node++) {
      eastM = Math.max(eastM, roads.eastM(node));
      northM = Math.max(northM, roads.northM(node));
    }
    double smallestM = Math.max(1, 2 * Math.max(eastM, northM) / MAX_ZONES_ACROSS);
    sizeM = Math.max(smallestM, radiusM / RADIUS_ZONES);
    middleColumn = (int) (eastM / sizeM) + RADIUS_ZONES + 2;
    middleRow = (int) (northM / sizeM) + RADIUS_ZONES + 2;
    width = 2 * middleColumn;
    int side = 2 * RADIUS_ZONES + 1;
    int[] cone = IntStream.range(0, side * side).filter(i -> share(i, side) > 0).toArray();
    offsets =
        Arrays.stream(cone)
            .map(i -> (i / side - RADIUS_ZONES) * width + i % side - RADIUS_ZONES)
            .toArray();
    shares = Arrays.stream(cone).mapToDouble(i -> share(i, side)).toArray();
  }

  private static double share(int i, int side) {
    int across = i % side - RADIUS_ZONES;
    int up = i / side - RADIUS_ZONES;
    return 1 - Math.sqrt(across * across + up * up) / RADIUS_ZONES;
  }

  /** A number for each zone, all 0. */
  double[] newField() {
    return new double[width * 2 * middleRow];
  }

  int of(int node) {
    int column = (int) (roads.eastM(node) / sizeM + middleColumn);
    int row = (int) (roads.northM(node) / sizeM + middleRow);
    return row * width + column;
  }

  void spread(double[] field, int node, double weight) {
    int zone = of(node);
    for (int i = 0; i < offsets.length; i++) {
      field[zone + offsets[i]] += weight * shares[i];
    }
  }
}
