package org.farepool.simulation.internal.learning;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.farepool.city.Request;
import org.farepool.city.Roads;
import org.farepool.simulation.internal.places.Zones;

/**
 * Demand and supply around every point of the map, near by and farther out. Demand is given against
 * that where the mean request starts.
 */
public final class Surroundings {
  private static final double MEMORY_SECONDS = 2400;
  private static final int MAX_ZONES_ACROSS = 160;
  private static final int HEADINGS = 8;

  public final Scale near;
  public final Scale wide;

  private final Roads roads;
  private final double[] brief;
  private final double[] waiting;

  /** By heading: the requests that start here, and the busy vehicles with a free seat that pass. */
  private final double[][] leaving = new double[HEADINGS][];

  private final double[][] passing = new double[HEADINGS][];

  /** The reach is how far a vehicle can come for a rider. */
  public Surroundings(Roads roads, double reachM) {
    this.roads = roads;
    near = new Scale(0.8 * reachM);
    wide = new Scale(2.5 * reachM);
    brief = near.zones.newField();
    waiting = near.zones.newField();
    Arrays.setAll(leaving, heading -> near.zones.newField());
    Arrays.setAll(passing, heading -> near.zones.newField());
  }

  /** Demand and supply within one distance. */
  public final class Scale {
    public final Zones zones;
    private final double[] requests;
    private final double[] vehicles;
    private double usualRequests = 1;
    private double usualVehicles;

    private Scale(double radiusM) {
      zones = new Zones(roads, radiusM / Zones.RADIUS_ZONES, MAX_ZONES_ACROSS);
      requests = zones.newField();
      vehicles = zones.newField();
    }

    public double demand(int zone) {
      return requests[zone] / usualRequests;
    }

    /** The vehicles around a node, less one that was counted at another node with some weight. */
    public double rivals(int node, int countedAt, double weight) {
      double east = roads.eastM(node) - roads.eastM(countedAt);
      double north = roads.northM(node) - roads.northM(countedAt);
      double own =
          weight * Math.max(0, 1 - Math.sqrt(east * east + north * north) / zones.radiusM());
      return Math.max(0, vehicles[zones.of(node)] - own);
    }

    /** The vehicles around the mean request. */
    public double usualVehicles() {
      return usualVehicles;
    }

    private void measure() {
      double all = 1e-9;
      double squares = 1e-9;
      double met = 0;
      for (int zone = 0; zone < requests.length; zone++) {
        all += requests[zone];
        squares += requests[zone] * requests[zone];
        met += requests[zone] * vehicles[zone];
      }
      usualRequests = Math.max(0.5, squares / all);
      usualVehicles = met / all;
    }
  }

  /** Adds a request, with how brief its ride is from 0 to 1. */
  public void addRequest(int origin, int destination, double briefness) {
    near.zones.spread(near.requests, origin, 1);
    wide.zones.spread(wide.requests, origin, 1);
    near.zones.spread(brief, origin, briefness);
    near.zones.spread(leaving[heading(origin, destination)], origin, 1 - briefness);
  }

  /** Lets the requests fade. */
  public void age(double seconds) {
    double kept = StrictMath.exp(-seconds / MEMORY_SECONDS);
    for (double[] field :
        Stream.concat(Stream.of(near.requests, wide.requests, brief), Arrays.stream(leaving))
            .toList()) {
      for (int zone = 0; zone < field.length; zone++) {
        field[zone] = field[zone] * kept + 1e-30;
      }
    }
  }

  /** Forgets the vehicles, has them counted again, and takes the measure of both scales. */
  public void recount(Runnable counting) {
    Arrays.fill(near.vehicles, 0);
    Arrays.fill(wide.vehicles, 0);
    Arrays.stream(passing).forEach(field -> Arrays.fill(field, 0));
    counting.run();
    near.measure();
    wide.measure();
  }

  /** Adds a vehicle that is or will be free at a node. A negative weight takes one away. */
  public void addVehicle(int node, double weight) {
    near.zones.spread(near.vehicles, node, weight);
    wide.zones.spread(wide.vehicles, node, weight);
  }

  public void addPassing(int node, int toward) {
    near.zones.spread(passing[heading(node, toward)], node, 1);
  }

  public void setWaiting(List<Request> riders) {
    Arrays.fill(waiting, 0);
    riders.forEach(rider -> near.zones.spread(waiting, rider.origin(), 1));
  }

  public double waiting(int zone) {
    return waiting[zone];
  }

  /** The demand for brief rides. */
  public double brief(int zone) {
    return brief[zone] / near.usualRequests;
  }

  /** The demand for long rides in about one direction. */
  public double leaving(int zone, int heading) {
    return around(leaving, zone, heading) / near.usualRequests;
  }

  public double passing(int zone, int heading) {
    return around(passing, zone, heading);
  }

  public int heading(int from, int to) {
    return heading(roads.eastM(to) - roads.eastM(from), roads.northM(to) - roads.northM(from));
  }

  /** The eighth of the compass in which a step points, anticlockwise from the east. */
  public static int heading(double east, double north) {
    int steep = Math.abs(north) > Math.abs(east) ? 1 : 0;
    int upper = east >= 0 ? steep : 3 - steep;
    return north >= 0 ? upper : HEADINGS - 1 - upper;
  }

  private static double around(double[][] fields, int zone, int heading) {
    return fields[heading][zone]
        + 0.4
            * (fields[(heading + 1) % HEADINGS][zone]
                + fields[(heading + HEADINGS - 1) % HEADINGS][zone]);
  }
}
