package org.farepool.simulation;

import java.util.Arrays;
import java.util.List;
import org.farepool.city.internal.Landmarks;
import org.farepool.city.internal.Router;
import org.farepool.internal.IndexQueue;
import org.jspecify.annotations.Nullable;

/** Finds the vehicles with a free seat that are within the matching radius of a node. */
final class NearbyVehicles {
  private static final int MEASURED = 1 << 22;

  private final List<Vehicle> fleet;
  private final int capacity;
  private final Router router;
  private final Landmarks landmarks;
  private final long radiusMm;

  private final Vehicle[] open;
  private int openCount;
  private long nowMm;

  /** By axis, then open vehicle: its position, set back by what is left of its edge. */
  private final int[][] positionsM;

  private final int[] boundsM;
  private final int[] inRadius;
  private final IndexQueue queue = new IndexQueue();
  private int node;
  private long distanceMm;

  NearbyVehicles(List<Vehicle> fleet, int capacity, Rules rules, Router router) {
    this.fleet = fleet;
    this.capacity = capacity;
    this.router = router;
    this.landmarks = router.landmarks();
    radiusMm = Math.round(rules.number(Rule.MATCHING_RADIUS_M) * 1000);
    open = new Vehicle[fleet.size()];
    positionsM = new int[Landmarks.AXES][fleet.size()];
    boundsM = new int[fleet.size()];
    inRadius = new int[fleet.size()];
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

  /** Begins a search around a node, whose vehicles {@link #next} then gives. */
  void search(int around) {
    node = around;
    Arrays.fill(boundsM, 0, openCount, 0);
    for (int axis = 0; axis < Landmarks.AXES; axis++) {
      raise(boundsM, landmarks.positionM(node, axis) - 1, positionsM[axis], openCount);
    }
    int radiusM = (int) (radiusMm / 1000);
    int count = 0;
    for (int slot = 0; slot < openCount; slot++) {
      inRadius[count] = slot;
      count += (boundsM[slot] - radiusM - 1) >>> 31; // adds 1 if within, with no branch to miss
    }
    queue.clear();
    for (int i = 0; i < count; i++) {
      queue.add(boundsM[inRadius[i]] * 1000L, inRadius[i]);
    }
  }

  /** Takes a maximum by masks, a form that the JIT turns into vector instructions. */
  private static void raise(int[] boundsM, int targetM, int[] positionsM, int count) {
    for (int slot = 0; slot < count; slot++) {
      int riseM = targetM - positionsM[slot] - boundsM[slot];
      boundsM[slot] += riseM - (riseM & (riseM >> 31));
    }
  }

  /** The next nearest vehicle by road, or null when no more are within the radius. */
  @Nullable Vehicle next() {
    // A vehicle is queued by its bound, and again, marked, by its distance once that is known.
    while (!queue.isEmpty()) {
      distanceMm = queue.smallestKey();
      int entry = queue.remove();
      if (entry >= MEASURED) {
        return open[entry - MEASURED];
      }
      long mm = open[entry].momentMm - nowMm + router.distanceMm(open[entry].node, node);
      if (mm <= radiusMm) {
        queue.add(mm, entry + MEASURED);
      }
    }
    return null;
  }

  /** How far the vehicle that {@link #next} last gave must drive. */
  long distanceMm() {
    return distanceMm;
  }
}
