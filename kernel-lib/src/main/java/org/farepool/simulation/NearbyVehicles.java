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
  private static final int OUT_OF_REACH_M = 1 << 30;

  private final Vehicle[] fleet;
  private final int capacity;
  private final Router router;
  private final Landmarks landmarks;
  private final long radiusMm;

  private long nowMm;

  /** By axis, then vehicle: the position of its entry in {@link #nodes}. */
  private final int[][] positionsM;

  private final int[] nodes;
  private final int[] edgesLeftM;
  private final int[] boundsM;
  private final int[] inRadius;
  private final IndexQueue queue = new IndexQueue();
  private int node;
  private long distanceMm;

  NearbyVehicles(List<Vehicle> fleet, int capacity, Rules rules, Router router) {
    this.fleet = fleet.toArray(Vehicle[]::new);
    this.capacity = capacity;
    this.router = router;
    this.landmarks = router.landmarks();
    radiusMm = Math.round(rules.number(Rule.MATCHING_RADIUS_M) * 1000);
    nodes = new int[fleet.size()];
    Arrays.fill(nodes, -1);
    edgesLeftM = new int[fleet.size()];
    positionsM = new int[Landmarks.AXES][fleet.size()];
    boundsM = new int[fleet.size()];
    inRadius = new int[fleet.size()];
  }

  /** Notes where the vehicles are at a new step. */
  void update(long nowMm) {
    this.nowMm = nowMm;
    for (int slot = 0; slot < fleet.length; slot++) {
      Vehicle vehicle = fleet[slot];
      boolean isOpen = vehicle.riders.size() < capacity;
      edgesLeftM[slot] = isOpen ? (int) ((vehicle.momentMm - nowMm) / 1000) : OUT_OF_REACH_M;
      if (isOpen && nodes[slot] != vehicle.node) {
        nodes[slot] = vehicle.node;
        for (int axis = 0; axis < Landmarks.AXES; axis++) {
          positionsM[axis][slot] = landmarks.position(vehicle.node, axis);
        }
      }
    }
  }

  /** Begins a search around a node, whose vehicles {@link #next} then gives. */
  void search(int around) {
    node = around;
    Arrays.fill(boundsM, 0);
    for (int axis = 0; axis < Landmarks.AXES; axis++) {
      raise(boundsM, landmarks.position(node, axis) - 1, positionsM[axis]);
    }
    int radiusM = (int) (radiusMm / 1000);
    int count = 0;
    for (int slot = 0; slot < fleet.length; slot++) {
      boundsM[slot] += edgesLeftM[slot];
      inRadius[count] = slot;
      count += (boundsM[slot] - radiusM - 1) >>> 31; // adds 1 if within, with no branch to miss
    }
    queue.clear();
    for (int i = 0; i < count; i++) {
      queue.add(boundsM[inRadius[i]] * 1000L, inRadius[i]);
    }
  }

  /** Takes a maximum by masks, a form that the JIT turns into vector instructions. */
  private static void raise(int[] boundsM, int targetM, int[] positionsM) {
    for (int slot = 0; slot < boundsM.length; slot++) {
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
        return fleet[entry - MEASURED];
      }
      long mm = fleet[entry].momentMm - nowMm + router.distance(fleet[entry].node, node);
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
