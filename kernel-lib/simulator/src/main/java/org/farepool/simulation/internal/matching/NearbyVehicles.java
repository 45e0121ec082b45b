package org.farepool.simulation.internal.matching;

import java.util.Arrays;
import org.farepool.city.internal.IndexQueue;
import org.farepool.city.internal.Landmarks;
import org.farepool.city.internal.Router;
import org.farepool.simulation.internal.fleet.Fleet;
import org.farepool.simulation.internal.fleet.MovingVehicle;
import org.farepool.simulation.internal.fleet.Rider;
import org.jspecify.annotations.Nullable;

/** Finds the vehicles with an open seat that are within the matching radius of a node. */
final class NearbyVehicles {
  private static final int MEASURED = 1 << 22;
  private static final int OUT_OF_REACH_M = 1 << 30;

  /** A key holds a vehicle's rank above its distance, which the longest radius keeps below this. */
  private static final int DISTANCE_BITS = 34;

  private static final int MAX_RANK = 63;

  /** With fewer nodes a vehicle, going through the nodes is faster than through the vehicles. */
  private static final int DENSE_NODES = 10;

  private static final int NONE = -1;
  private static final long[] NO_NODES = {};

  private final Fleet fleet;
  private final MovingVehicle[] vehicles;
  private final Router router;
  private final Landmarks landmarks;
  private final long radiusMm;

  /** By axis, then vehicle: the position of its entry in {@link #nodes}. */
  private final int[][] positionsM;

  private final int[] nodes;
  private final long[] edgesLeftMm;
  private final int[] edgesLeftM;

  /**
   * By vehicle: the number of the last update at which it had not stood still since the one before.
   */
  private final long[] movedAt;

  private final long[] restingSince;
  private long updates;

  private final int[] boundsM;
  private final int[] near;
  private int nearCount;
  private boolean isNarrowed;
  private final IndexQueue queue = new IndexQueue();
  private int node;
  private long distanceMm;

  // For a dense fleet: the open vehicles at each node as linked lists, and the nodes yet to visit.
  private final @Nullable NodesAround nodesAround;
  private final int[] firstAt;
  private final int[] nextAt;
  private long[] ahead = NO_NODES;
  private int visited;
  private long unscreenedMm;

  // How many of those nodes are near enough in time, and how far the farthest vehicle at them is.
  private int timelyCount;
  private long timelyMm;

  NearbyVehicles(Fleet fleet, double radiusM) {
    this.fleet = fleet;
    vehicles = fleet.vehicles.toArray(MovingVehicle[]::new);
    router = fleet.travel.byLength;
    landmarks = router.landmarks();
    radiusMm = Math.round(radiusM * 1000);
    int size = vehicles.length;
    nodes = new int[size];
    Arrays.fill(nodes, -1);
    edgesLeftMm = new long[size];
    edgesLeftM = new int[size];
    movedAt = new long[size];
    restingSince = new long[size];
    Arrays.fill(restingSince, Rider.NEVER);
    positionsM = new int[Landmarks.AXES][size];
    boundsM = new int[size];
    near = new int[size];
    int nodeCount = fleet.travel.roads.nodeCount();
    boolean isDense = router.hasTable() && nodeCount <= DENSE_NODES * size;
    nodesAround = isDense ? new NodesAround(fleet.travel, radiusMm) : null;
    firstAt = new int[isDense ? nodeCount : 0];
    nextAt = new int[size];
  }

  /** Notes where the vehicles are at a new step. */
  void update() {
    updates++;
    Arrays.fill(firstAt, NONE);
    long now = fleet.now();
    for (int slot = 0; slot < vehicles.length; slot++) {
      MovingVehicle vehicle = vehicles[slot];
      long since =
          vehicle.isResting() && vehicle.moment == now ? vehicle.restingSince() : Rider.NEVER;
      if (since == Rider.NEVER || since != restingSince[slot] || nodes[slot] != vehicle.node) {
        movedAt[slot] = updates;
      }
      restingSince[slot] = since;
      boolean isOpen = vehicle.openSeats() > 0;
      edgesLeftMm[slot] = vehicle.edgeLeftMm(now);
      edgesLeftM[slot] = isOpen ? (int) (edgesLeftMm[slot] / 1000) : OUT_OF_REACH_M;
      if (isOpen && nodesAround != null) {
        nextAt[slot] = firstAt[vehicle.node];
        firstAt[vehicle.node] = slot;
      }
      if (isOpen && nodes[slot] != vehicle.node) {
        nodes[slot] = vehicle.node;
        for (int axis = 0; axis < Landmarks.AXES; axis++) {
          positionsM[axis][slot] = landmarks.position(vehicle.node, axis);
        }
      }
    }
  }

  /** The number of the present update. */
  long updates() {
    return updates;
  }

  /** Whether a vehicle has done anything but stand since an update. */
  boolean hasMoved(MovingVehicle vehicle, long update) {
    return movedAt[vehicle.number] > update;
  }

  /** Picks the vehicles that may be within the radius of a node. */
  void lookAround(int around) {
    node = around;
    Arrays.fill(boundsM, 0);
    for (int axis = 0; axis < Landmarks.AXES; axis++) {
      raise(boundsM, landmarks.position(node, axis) - 1, positionsM[axis]);
    }
    int radiusM = (int) (radiusMm / 1000);
    int count = 0;
    for (int slot = 0; slot < vehicles.length; slot++) {
      boundsM[slot] += edgesLeftM[slot];
      near[count] = slot;
      count += (boundsM[slot] - radiusM - 1) >>> 31; // adds 1 if within, with no branch to miss
    }
    nearCount = count;
    isNarrowed = false;
  }

  /** Takes a maximum by masks, a form that the JIT turns into vector instructions. */
  private static void raise(int[] boundsM, int targetM, int[] positionsM) {
    for (int slot = 0; slot < boundsM.length; slot++) {
      int riseM = targetM - positionsM[slot] - boundsM[slot];
      boundsM[slot] += riseM - (riseM & (riseM >> 31));
    }
  }

  /** Keeps of the picked vehicles those that pass a screen. */
  void narrow(Screen screen) {
    int count = 0;
    for (int i = 0; i < nearCount; i++) {
      if (screen.passes(vehicles[near[i]])) {
        near[count++] = near[i];
      }
    }
    nearCount = count;
    isNarrowed = true;
  }

  /** Whether any of the picked vehicles has done anything but stand since an update. */
  boolean anyMoved(long update) {
    for (int i = 0; i < nearCount; i++) {
      if (movedAt[near[i]] > update) {
        return true;
      }
    }
    return false;
  }

  /**
   * Lines up the picked vehicles for {@link #next}: by a rank if one is given, then by distance.
   */
  void lineUp(int @Nullable [] ranks) {
    queue.clear();
    ahead = NO_NODES;
    for (int i = 0; i < nearCount; i++) {
      int slot = near[i];
      long rank = ranks == null ? 0 : Math.min(MAX_RANK, ranks[slot]);
      queue.add(rank << DISTANCE_BITS | boundsM[slot] * 1000L, slot);
    }
  }

  /**
   * If the fleet is dense, lines up the vehicles around a rider by distance with no need to pick
   * them first. Tells whether it did.
   */
  boolean lineUpAround(Rider rider) {
    int around = rider.origin;
    if (nodesAround == null || !nodesAround.covers(around)) {
      return false;
    }
    node = around;
    queue.clear();
    ahead = nodesAround.of(around);
    visited = 0;
    unscreenedMm = -1;
    long now = fleet.now();
    timelyCount = nodesAround.timelyCount(around, rider.deadlines.pickupBy(now) - now);
    timelyMm = -1;
    return true;
  }

  /**
   * The next vehicle in line that passes any screen, or null when no more are within the radius.
   *
   * @param mayEnd whether the line may also end where all the rest would come too late
   */
  @Nullable MovingVehicle next(@Nullable Screen screen, boolean mayEnd) {
    return ahead.length > 0 ? nextByNode(screen, mayEnd) : nextPicked(screen);
  }

  private @Nullable MovingVehicle nextPicked(@Nullable Screen screen) {
    // A vehicle is queued by its bound, and again, marked, by its distance once that is known.
    while (!queue.isEmpty()) {
      long rankBits = queue.smallestKey() >>> DISTANCE_BITS << DISTANCE_BITS;
      distanceMm = queue.smallestKey() - rankBits;
      int entry = queue.remove();
      if (entry >= MEASURED) {
        return vehicles[entry - MEASURED];
      }
      if (screen != null && !isNarrowed && !screen.passes(vehicles[entry])) {
        continue;
      }
      long mm = edgesLeftMm[entry] + router.distance(nodes[entry], node);
      if (mm <= radiusMm) {
        queue.add(rankBits | mm, entry + MEASURED);
      }
    }
    return null;
  }

  /** Gives the very vehicles that {@link #nextPicked} would. */
  private @Nullable MovingVehicle nextByNode(@Nullable Screen screen, boolean mayEnd) {
    for (visitNodes(); !queue.isEmpty(); visitNodes()) {
      distanceMm = queue.smallestKey();
      if (mayEnd && visited >= timelyCount && distanceMm > timelyMm) {
        break;
      }
      int slot = queue.remove();
      unscreenedMm = screen == null ? distanceMm : unscreenedMm;
      if (screen == null || screen.passes(vehicles[slot]) || isBoundWithin(slot, unscreenedMm)) {
        return vehicles[slot];
      }
    }
    return null;
  }

  /** Queues the vehicles of each node that is no farther than the first in the queue. */
  private void visitNodes() {
    for (; visited < ahead.length; visited++) {
      long mm = NodesAround.distanceMm(ahead[visited]);
      if (!queue.isEmpty() && mm > queue.smallestKey()) {
        return;
      }
      for (int slot = firstAt[NodesAround.node(ahead[visited])];
          slot != NONE;
          slot = nextAt[slot]) {
        if (mm + edgesLeftMm[slot] <= radiusMm) {
          queue.add(mm + edgesLeftMm[slot], slot);
          timelyMm = visited < timelyCount ? Math.max(timelyMm, mm + edgesLeftMm[slot]) : timelyMm;
        }
      }
    }
  }

  /** Whether a vehicle's bound would have come up in the line by some distance. */
  private boolean isBoundWithin(int slot, long mm) {
    long leftM = Math.floorDiv(mm, 1000) - edgesLeftM[slot];
    for (int axis = 0; axis < Landmarks.AXES; axis++) {
      if (landmarks.position(node, axis) - 1 - positionsM[axis][slot] > leftM) {
        return false;
      }
    }
    return leftM >= 0;
  }

  /** How far by road the vehicle that {@link #next} last gave is. */
  long distanceMm() {
    return distanceMm;
  }
}
