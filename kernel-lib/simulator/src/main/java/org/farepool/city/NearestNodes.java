package org.farepool.city;

import java.util.Arrays;

/** A k-d tree held in one array: each range's middle element splits it, east and north in turn. */
final class NearestNodes {
  private final double[][] axes;
  private final int[] tree;

  NearestNodes(double[] eastM, double[] northM) {
    axes = new double[][] {eastM, northM};
    tree = new int[eastM.length];
    Arrays.setAll(tree, node -> node);
    split(0, tree.length, 0);
  }

  int to(double eastM, double northM) {
    var search = new Search(eastM, northM);
    search.visit(0, tree.length, 0);
    return search.best;
  }

  private void split(int from, int to, int axis) {
    if (to - from > 1) {
      int middle = (from + to) >>> 1;
      select(from, to - 1, middle, axes[axis]);
      split(from, middle, 1 - axis);
      split(middle + 1, to, 1 - axis);
    }
  }

  /** Hoare's selection: puts the element of the given rank in its place. */
  private void select(int low, int high, int rank, double[] key) {
    while (low < high) {
      double pivot = key[tree[rank]];
      int left = low;
      int right = high;
      while (left <= right) {
        while (key[tree[left]] < pivot) {
          left++;
        }
        while (key[tree[right]] > pivot) {
          right--;
        }
        if (left <= right) {
          int swapped = tree[left];
          tree[left++] = tree[right];
          tree[right--] = swapped;
        }
      }
      low = right < rank ? left : low;
      high = rank < left ? right : high;
    }
  }

  private final class Search {
    private final double eastM;
    private final double northM;
    private int best;
    private double bestSquared = Double.POSITIVE_INFINITY;

    Search(double eastM, double northM) {
      this.eastM = eastM;
      this.northM = northM;
    }

    void visit(int from, int to, int axis) {
      if (from >= to) {
        return;
      }
      int middle = (from + to) >>> 1;
      int node = tree[middle];
      double east = eastM - axes[0][node];
      double north = northM - axes[1][node];
      double squared = east * east + north * north;
      if (squared < bestSquared || (squared == bestSquared && node < best)) {
        best = node;
        bestSquared = squared;
      }
      double across = axis == 0 ? east : north;
      boolean lower = across < 0;
      visit(lower ? from : middle + 1, lower ? middle : to, 1 - axis);
      if (across * across <= bestSquared) {
        visit(lower ? middle + 1 : from, lower ? to : middle, 1 - axis);
      }
    }
  }
}
