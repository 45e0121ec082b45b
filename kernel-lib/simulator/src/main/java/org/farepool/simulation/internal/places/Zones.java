package org.farepool.simulation.internal.places;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.farepool.city.Roads;

/** A square grid over the roads, on which a point's weight is spread as a cone around it. */
public final class Zones {
  /** The radius of the cone. */
  public static final int RADIUS_ZONES = 7;

  private final Roads roads;
  private final double sizeM;
  private final int middleColumn;
  private final int middleRow;
  private final int width;
  private final int[] offsets;
  private final double[] shares;

  /** Zones of a size, or larger ones where the network would be too many of them across. */
  public Zones(Roads roads, double wantedM, int mostAcross) {
    this.roads = roads;
    double eastM = 0;
    double northM = 0;
    for (int node = 0; node < roads.nodeCount(); node++) {
      eastM = Math.max(eastM, roads.eastM(node));
      northM = Math.max(northM, roads.northM(node));
    }
    double smallestM = Math.max(1, 2 * Math.max(eastM, northM) / mostAcross);
    sizeM = Math.max(smallestM, wantedM);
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

  /** How far a weight is spread. */
  public double radiusM() {
    return RADIUS_ZONES * sizeM;
  }

  /** A number for each zone, all 0. */
  public double[] newField() {
    return new double[width * 2 * middleRow];
  }

  public int of(int node) {
    return at(roads.eastM(node), roads.northM(node));
  }

  /** The zone of a point that lies among the roads. */
  public int at(double eastM, double northM) {
    int column = (int) (eastM / sizeM + middleColumn);
    int row = (int) (northM / sizeM + middleRow);
    return row * width + column;
  }

  public void spread(double[] field, int node, double weight) {
    int zone = of(node);
    for (int i = 0; i < offsets.length; i++) {
      field[zone + offsets[i]] += weight * shares[i];
    }
  }
}
