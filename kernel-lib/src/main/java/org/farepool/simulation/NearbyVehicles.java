package org.farepool.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.farepool.city.internal.Landmarks;
import org.farepool.city.internal.Router;

/** Finds the vehicles with a free seat that are within the matching radius of a node. */
final class NearbyVehicles {
  private static final int VEHICLE_BITS = 22;

  private final List<Vehicle> fleet;
  private final int capacity;
  private final Router router;
  private final Landmarks landmarks;
  private final Tally tally;
  private final long radiusMm;
  private final int maxVehicles;

  private final Vehicle[] open;
  private int openCount;
  private long nowMm;

  /** By axis, then open vehicle: its position, set back by what is left of its edge. */
  private final int[][] positionsM;

  private final int[] boundsM;
  private final long[] candidates;

  NearbyVehicles(List<Vehicle> fleet, int capacity, Rules rules, Router router, Tally tally) {
    this.fleet = fleet;
    this.capacity = capacity;
    this.router = router;
    this.landmarks = router.landmarks();
    this.tally = tally;
    radiusMm = Math.round(rules.number(Rule.MATCHING_RADIUS_M) * 1000);
    maxVehicles = rules.count(Rule.MAX_VEHICLES_TRIED);
    open = new Vehicle[fleet.size()];
    positionsM = new int[Landmarks.AXES][fleet.size()];
    boundsM = new int[fleet.size()];
    candidates = new long[fleet.size()];
  }

  /** Notes where the vehicles are at a new step. */
  void update(long nowMm) {
    this.nowMm = nowMm;
    openCount = 0;
    for (Vehicle vehicle : fleet) {
      if (vehicle.riders.size() < capacity) {
        int edgeLeftM = (int) ((vehicle.momentMm - nowMm) / 1000);
        for (int axis = 0; axis < Landmarks.AXES; axis++) {
          positionsM[axis][openCount] = landmarks.positionM(vehicle.node, axis) - edgeLeftM;
        }
        open[openCount++] = vehicle;
      }
    }
  }

  /** The vehicles in reach, nearest by road first, up to {@link Rule#MAX_VEHICLES_TRIED}. */
  List<Vehicle> of(int node) {
    int count = candidatesByBound(node);
    // Exact distances overwrite the bounds from the front, and are kept sorted there.
    int found = 0;
    for (int i = 0; i < count; i++) {
      if (found > maxVehicles && candidates[i] > candidates[maxVehicles - 1]) {
        break;
      }
      int slot = slot(candidates[i]);
      long mm = open[slot].momentMm - nowMm + router.distanceMm(open[slot].node, node);
      if (mm <= radiusMm) {
        long entry = mm << VEHICLE_BITS | slot;
        int at = found++;
        for (; at > 0 && candidates[at - 1] > entry; at--) {
          candidates[at] = candidates[at - 1];
        }
        candidates[at] = entry;
      }
    }
    if (found > maxVehicles) {
      tally.vehiclesCapped++;
      found = maxVehicles;
    }
    List<Vehicle> nearest = new ArrayList<>(found);
    for (int i = 0; i < found; i++) {
      nearest.add(open[slot(candidates[i])]);
    }
    return nearest;
  }

  private int candidatesByBound(int node) {
    Arrays.fill(boundsM, 0, openCount, 0);
    for (int axis = 0; axis < Landmarks.AXES; axis++) {
      int target = landmarks.positionM(node, axis) - 1;
      int[] positions = positionsM[axis];
      for (int i = 0; i < openCount; i++) {
        boundsM[i] = Math.max(boundsM[i], target - positions[i]);
      }
    }
    long radiusM = radiusMm / 1000;
    int count = 0;
    for (int i = 0; i < openCount; i++) {
      if (boundsM[i] <= radiusM) {
        candidates[count++] = (long) boundsM[i] * 1000 << VEHICLE_BITS | i;
      }
    }
    Arrays.sort(candidates, 0, count);
    return count;
  }

  private static int slot(long entry) {
    return (int) (entry & ((1 << VEHICLE_BITS) - 1));
  }
}
