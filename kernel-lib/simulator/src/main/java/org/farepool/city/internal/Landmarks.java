package org.farepool.city.internal;

import java.io.IOException;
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

  private static final long MAX_SPAN = 100_000_000_000L;

  private final int[] positions;

  Landmarks(Edges edges) {
    int nodes = edges.nodeCount();
    positions = new int[nodes * AXES];
    long[] remoteness = edges.distances(0, true);
    for (int axis = 0; axis < AXES; axis += 2) {
      int landmark = 0;
      for (int node = 0; node < nodes; node++) {
        landmark = remoteness[node] > remoteness[landmark] ? node : landmark;
      }
      if (axis == 0) {
        Arrays.fill(remoteness, Long.MAX_VALUE);
      }
      long[] outward = edges.distances(landmark, true);
      long[] inward = edges.distances(landmark, false);
      for (int node = 0; node < nodes; node++) {
        if (Math.max(outward[node], inward[node]) > MAX_SPAN) {
          throw new InputException(
              "The network has a shortest path of over 100,000 km. Give its lengths in metres.");
        }
        positions[node * AXES + axis] = (int) (outward[node] / 1000);
        positions[node * AXES + axis + 1] = (int) -(inward[node] / 1000);
        remoteness[node] = Math.min(remoteness[node], outward[node] + inward[node]);
      }
    }
  }

  Landmarks(IndexFile.Source source) throws IOException {
    positions = source.ints();
  }

  void writeTo(IndexFile.Sink sink) throws IOException {
    sink.ints(positions);
  }

  /**
   * A node's position on an axis, in thousands of the weights' unit and rounded by less than one.
   */
  public int position(int node, int axis) {
    return positions[node * AXES + axis];
  }

  /** Never more than the distance. */
  public long lowerBound(int from, int to) {
    int advance = 0;
    for (int axis = 0; axis < PAIR_AXES; axis++) {
      advance = Math.max(advance, position(to, axis) - position(from, axis));
    }
    return (advance - 1) * 1000L;
  }
}
