package org.farepool.city.internal;

import java.util.Arrays;
import org.farepool.InputException;

/**
 * Lower bounds on distances, by the triangle inequality over a few far-apart nodes (Goldberg and
 * Harrelson, 2005). Unlike the straight line they hold whatever the edges' lengths are.
 *
 * <p>Each node has {@link #AXES} positions, and a trip is at least as long as its largest advance
 * along any axis.
 */
public final class Landmarks {
  /** Two for each landmark: the distance from it, and minus the distance to it. */
  public static final int AXES = 16;

  /** A bound for one pair stops here: further axes cost more than they save. */
  private static final int PAIR_AXES = 8;

  private static final long MAX_SPAN_MM = 100_000_000_000L;

  private final int[] positionsM;

  Landmarks(Edges edges) {
    int nodes = edges.nodeCount();
    positionsM = new int[nodes * AXES];
    long[] remotenessMm = edges.distancesMm(0, true);
    for (int axis = 0; axis < AXES; axis += 2) {
      int landmark = 0;
      for (int node = 0; node < nodes; node++) {
        landmark = remotenessMm[node] > remotenessMm[landmark] ? node : landmark;
      }
      if (axis == 0) {
        Arrays.fill(remotenessMm, Long.MAX_VALUE);
      }
      long[] fromMm = edges.distancesMm(landmark, true);
      long[] toMm = edges.distancesMm(landmark, false);
      for (int node = 0; node < nodes; node++) {
        if (Math.max(fromMm[node], toMm[node]) > MAX_SPAN_MM) {
          throw new InputException(
              "The network has a shortest path of over 100,000 km. Give its lengths in metres.");
        }
        positionsM[node * AXES + axis] = (int) (fromMm[node] / 1000);
        positionsM[node * AXES + axis + 1] = (int) -(toMm[node] / 1000);
        remotenessMm[node] = Math.min(remotenessMm[node], fromMm[node] + toMm[node]);
      }
    }
  }

  /** A node's position on an axis, rounded by less than a metre. */
  public int positionM(int node, int axis) {
    return positionsM[node * AXES + axis];
  }

  /** Never more than the distance. */
  public long lowerBoundMm(int from, int to) {
    int advanceM = 0;
    for (int axis = 0; axis < PAIR_AXES; axis++) {
      advanceM = Math.max(advanceM, positionM(to, axis) - positionM(from, axis));
    }
    return (advanceM - 1) * 1000L;
  }
}
