package org.farepool.simulation.internal.places;

import java.util.Arrays;
import java.util.List;
import org.farepool.InputException;
import org.farepool.city.City;
import org.farepool.city.Request;
import org.farepool.city.Roads;

/** How good each place is for a free vehicle: the log of nearby demand over nearby supply. */
public final class Places {
  private static final double DEMAND_MEMORY_SECONDS = 3600;

  /** A busy vehicle counts as supply at its route's end, less by e for each such distance. */
  private static final double SUPPLY_FADE_M = 4800;

  /** The share of all demand that even an empty place is credited with. */
  private static final double DEMAND_FLOOR = 0.007;

  private static final double SUPPLY_FLOOR = 0.6;
  private static final double REACH_IN_MATCHING_RADII = 1.15;
  private static final int MAX_ZONES_ACROSS = 300;

  private final Roads roads;
  private final Zones zones;
  private final double[] recent;
  private final double[] usual;
  private final double[] supply;
  private final double[] scores;
  private double recentTotal;
  private double usualTotal;
  private int[] endNodes = {};
  private double[] busyM = {};
  private boolean isScored;

  public Places(Roads roads, double matchingRadiusM) {
    this.roads = roads;
    double reachM = REACH_IN_MATCHING_RADII * matchingRadiusM;
    zones = new Zones(roads, reachM / Zones.RADIUS_ZONES, MAX_ZONES_ACROSS);
    recent = zones.newField();
    usual = zones.newField();
    supply = zones.newField();
    scores = zones.newField();
  }

  /** Adds another period's demand, which never fades and weighs as much as one hour of it. */
  public void learnFrom(City history) {
    List<Request> requests = history.requests();
    if (requests.isEmpty()) {
      return;
    }
    double seconds =
        requests.get(requests.size() - 1).timeSeconds() - requests.get(0).timeSeconds();
    double weight = DEMAND_MEMORY_SECONDS / Math.max(DEMAND_MEMORY_SECONDS, seconds);
    Roads theirs = history.roads();
    for (Request request : requests) {
      double x = theirs.x(request.origin());
      double y = theirs.y(request.origin());
      int node = roads.nearestNode(x, y);
      if (theirs.coordinates() == roads.coordinates()
          && roads.coordinates().distanceM(x, y, roads.x(node), roads.y(node)) < 1000) {
        zones.spread(usual, node, weight);
        usualTotal += weight;
      }
    }
    if (usualTotal == 0) {
      throw new InputException(
          "No request of the history \"%s\" starts within 1 km of these roads. Give a history of the same city."
              .formatted(history.name()));
    }
  }

  public void addRequest(int origin) {
    zones.spread(recent, origin, 1);
    recentTotal++;
  }

  /** Ages the demand. */
  public void age(double elapsedSeconds) {
    double kept = StrictMath.exp(-elapsedSeconds / DEMAND_MEMORY_SECONDS);
    recentTotal *= kept;
    for (int zone = 0; zone < recent.length; zone++) {
      recent[zone] *= kept;
    }
  }

  /** Notes the demand, and where and after how much driving each vehicle will be free. */
  public void refresh(int[] vehicleEnds, double[] busySeconds, double speedMps) {
    endNodes = vehicleEnds;
    busyM = Arrays.stream(busySeconds).map(seconds -> seconds * speedMps).toArray();
    double floor = 0.5 + DEMAND_FLOOR * (recentTotal + usualTotal);
    for (int zone = 0; zone < scores.length; zone++) {
      scores[zone] = recent[zone] + usual[zone] + floor;
    }
    isScored = false;
  }

  /** Divides by the supply. That is put off until a place is asked about, as it may never be. */
  private void score() {
    Arrays.fill(supply, 0);
    for (int i = 0; i < endNodes.length; i++) {
      zones.spread(supply, endNodes[i], StrictMath.exp(-busyM[i] / SUPPLY_FADE_M));
    }
    for (int zone = 0; zone < scores.length; zone++) {
      scores[zone] /= supply[zone] + SUPPLY_FLOOR;
    }
    isScored = true;
  }

  /** How much better one node is than another. */
  public double advantage(int node, int other) {
    if (!isScored) {
      score();
    }
    return StrictMath.log(scores[zones.of(node)] / scores[zones.of(other)]);
  }
}
