package org.farepool.step.internal.assignment;

import java.util.Arrays;

/**
 * A good integer assignment for options that are too many to search, with a bound on the best.
 *
 * <p>It solves the {@link FractionalPacking}, takes the options of largest share, drops those that
 * clash with them, and solves what is left from where it stood, until nothing is.
 */
final class Dive {
  private static final double STIFFNESS = 0.05;
  private static final double FIRST_GAP = 0.001;
  private static final double LATER_GAP = 0.0005;
  private static final int FIRST_PASSES = 1000;
  private static final int LATER_PASSES = 200;

  /** A share from which an option is taken at once. */
  private static final double SURE = 0.95;

  /** The part of the other shares that a round takes. */
  private static final double PACE = 0.05;

  private final IndexedStep step;
  private final Marks taken;
  private final int[] chosen;
  private final double upperBound;
  private int chosenCount;
  private int[] open;
  private double[] shares;

  /** Takes options of positive utility, and the utilities by option. */
  Dive(IndexedStep step, int[] options, double[] utilities) {
    this.step = step;
    taken = new Marks(step.memberCount());
    chosen = new int[step.vehicleCount()];
    open = options;
    shares = new double[options.length];
    double[] duals = new double[step.memberCount()];
    var packing = new FractionalPacking(step, STIFFNESS);
    packing.load(open, utilities, shares, duals);
    packing.solve(FIRST_GAP, FIRST_PASSES);
    upperBound = packing.upperBound();
    takeLargestShares();
    while (open.length > 0) {
      packing.load(open, utilities, shares, duals);
      packing.solve(LATER_GAP, LATER_PASSES);
      takeLargestShares();
    }
  }

  int[] chosen() {
    return Arrays.copyOf(chosen, chosenCount);
  }

  /** A utility that no assignment of the options exceeds. */
  double upperBound() {
    return upperBound;
  }

  /** Takes one option at least, and leaves open those that still fit. */
  private void takeLargestShares() {
    int[] used = new int[open.length];
    double[] keys = new double[open.length];
    int count = 0;
    double unsure = 0;
    for (int i = 0; i < open.length; i++) {
      if (shares[i] > 0 || i == 0) {
        used[count++] = i;
        keys[i] = -shares[i];
        unsure += shares[i] < SURE ? shares[i] : 0;
      }
    }
    used = Arrays.copyOf(used, count);
    Indexes.sort(used, keys);
    int quota = 1 + (int) (PACE * unsure);
    for (int k = 0; k < count && quota > 0 && (k == 0 || shares[used[k]] > 0); k++) {
      int[] members = step.members()[open[used[k]]];
      if (!taken.hasAny(members)) {
        taken.addAll(members);
        chosen[chosenCount++] = open[used[k]];
        quota -= shares[used[k]] < SURE ? 1 : 0;
      }
    }
    int[] left = new int[open.length];
    count = 0;
    for (int i = 0; i < open.length; i++) {
      if (!taken.hasAny(step.members()[open[i]])) {
        shares[count] = shares[i];
        left[count++] = open[i];
      }
    }
    open = Arrays.copyOf(left, count);
  }
}
