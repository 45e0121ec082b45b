package org.farepool.step.internal.assignment;

import java.util.Arrays;
import org.farepool.internal.Interrupts;

/**
 * The assignment with fractions of options allowed, solved to a proven gap in passes whose cost is
 * linear in the options.
 *
 * <p>This is the method of multipliers. Each member has a dual value, and charges that value plus a
 * penalty for being used more than once. A pass moves each option's share towards the point where
 * its utility equals its members' charges, and the dual values then move towards the charges. Any
 * dual values bound the optimum from above, and the shares, scaled down until they fit, from below.
 *
 * <p>It holds working memory for one step and serves one thread.
 */
public final class FractionalPacking {
  // Dual values go only part of the way to the charges, and ever less, which ends any cycling.
  private static final double FIRST_PACE = 0.7;
  private static final double SLOWING_PASSES = 300;

  /** An option without a share rests while it loses more than this share of the penalty. */
  private static final double RESTING_LOSS = 0.2;

  /** One pass in this many visits the resting options too. */
  private static final int ROUND = 6;

  private final int[][] members;
  private final int requestCount;
  private final double stiffness;
  private final double[] loads;
  private final double[] charges;
  private final double[] surplus;
  private final Marks seen;
  private final int[] rows;
  private int rowCount;

  // By column, which is a position among the options last loaded.
  private int columns;
  private int[] starts = {0};
  private int[] entries = {};
  private double[] utilities = {};
  private double[] rates = {};
  private double[] shares = {};
  private int[] awake = {};
  private int awakeCount;

  private double[] duals = {};
  private double penalty;
  private double lower;
  private double upper;
  private double estimate;

  /**
   * Working memory for a step.
   *
   * @param stiffness the penalty for one unit of overuse, as a share of the mean utility of a seat;
   *     a larger one settles the dual values sooner, and a smaller one the shares
   */
  public FractionalPacking(IndexedStep step, double stiffness) {
    this.stiffness = stiffness;
    members = step.members();
    requestCount = step.requestCount();
    loads = new double[step.memberCount()];
    charges = new double[step.memberCount()];
    surplus = new double[step.memberCount()];
    seen = new Marks(step.memberCount());
    rows = new int[step.memberCount()];
  }

  /**
   * Sets the program and the point to start from, which the passes then change in place.
   *
   * @param options each with a positive utility
   * @param utilityOf by option
   * @param startShares by position in {@code options}
   * @param startDuals by member; set to 0 for a member of none of the options
   */
  public void load(int[] options, double[] utilityOf, double[] startShares, double[] startDuals) {
    columns = options.length;
    shares = startShares;
    duals = startDuals;
    if (columns > utilities.length) {
      int capacity = columns + columns / 4;
      starts = new int[capacity + 1];
      utilities = new double[capacity];
      rates = new double[capacity];
      awake = new int[capacity];
    }
    Arrays.fill(loads, 0);
    seen.clear();
    rowCount = 0;
    double total = 0;
    for (int column = 0; column < columns; column++) {
      utilities[column] = utilityOf[options[column]];
      total += utilities[column];
      enter(column, members[options[column]]);
    }
    penalty = stiffness * total / Math.max(1, starts[columns] - columns);
    for (int column = 0; column < columns; column++) {
      rates[column] = 1 / (penalty * (starts[column + 1] - starts[column]));
    }
    for (int member = 0; member < duals.length; member++) {
      duals[member] = seen.has(member) ? duals[member] : 0;
      charges[member] = duals[member] + penalty * (loads[member] - 1);
    }
  }

  private void enter(int column, int[] own) {
    int at = starts[column];
    if (at + own.length > entries.length) {
      entries = Arrays.copyOf(entries, 2 * (at + own.length));
    }
    for (int member : own) {
      entries[at++] = member;
      loads[member] += shares[column];
      if (seen.add(member)) {
        rows[rowCount++] = member;
      }
    }
    starts[column + 1] = at;
  }

  /** Says whether the bounds came within the given share of each other in the passes allowed. */
  public boolean solve(double gap, int maxPasses) {
    for (long passes = ROUND; ; passes += ROUND) {
      Interrupts.check();
      for (int column = 0; column < columns; column++) {
        awake[column] = column;
      }
      awakeCount = columns;
      for (int pass = 0; pass < ROUND; pass++) {
        pass(
            pass == 0 ? -RESTING_LOSS * penalty : Double.NEGATIVE_INFINITY,
            FIRST_PACE / (1 + passes / SLOWING_PASSES));
      }
      measure();
      if (upper - lower <= gap * upper) {
        return true;
      }
      if (passes >= maxPasses) {
        return false;
      }
    }
  }

  /** A value that no assignment exceeds. */
  double upperBound() {
    return upper;
  }

  /** The Lagrangian, which lies between the bounds and is much nearer the optimum than either. */
  public double value() {
    return estimate;
  }

  private void pass(double restBelow, double pace) {
    int kept = 0;
    for (int i = 0; i < awakeCount; i++) {
      int column = awake[i];
      if (move(column) > restBelow || shares[column] > 0) {
        awake[kept++] = column;
      }
    }
    awakeCount = kept;
    for (int i = 0; i < rowCount; i++) {
      int member = rows[i];
      double dual = duals[member] + pace * (positive(charges[member]) - duals[member]);
      charges[member] += dual - duals[member];
      duals[member] = dual;
    }
  }

  /** Moves one share, and returns what the option gained over its members' charges before. */
  private double move(int column) {
    int from = starts[column];
    int to = starts[column + 1];
    double gain = utilities[column];
    for (int at = from; at < to; at++) {
      gain -= positive(charges[entries[at]]);
    }
    double share = shares[column];
    if (gain > 0 || share > 0) {
      double next = positive(share + gain * rates[column]);
      next = next < 1 ? next : 1;
      shares[column] = next;
      double change = penalty * (next - share);
      for (int at = from; at < to; at++) {
        charges[entries[at]] += change;
      }
    }
    return gain;
  }

  /** The larger of the value and 0, without a branch that the processor would guess wrongly. */
  public static double positive(double value) {
    return 0.5 * (value + Math.abs(value));
  }

  private void measure() {
    double dualSum = 0;
    for (int i = 0; i < rowCount; i++) {
      int member = rows[i];
      loads[member] = 1 + (charges[member] - duals[member]) / penalty;
      surplus[member] = -duals[member];
      dualSum += duals[member];
    }
    lower = 0;
    estimate = dualSum;
    for (int column = 0; column < columns; column++) {
      measure(column);
    }
    // A vehicle takes one option at most, so its best one stands in for its dual value.
    upper = dualSum;
    for (int i = 0; i < rowCount; i++) {
      upper += rows[i] < requestCount ? 0 : surplus[rows[i]];
    }
    estimate = Math.max(lower, Math.min(upper, estimate));
  }

  private void measure(int column) {
    int from = starts[column];
    int to = starts[column + 1];
    double gain = utilities[column];
    for (int at = from; at < to; at++) {
      gain -= duals[entries[at]];
    }
    int vehicle = entries[to - 1];
    if (gain > surplus[vehicle]) {
      surplus[vehicle] = gain;
    }
    if (shares[column] > 0) {
      double overuse = 1;
      for (int at = from; at < to; at++) {
        overuse = loads[entries[at]] > overuse ? loads[entries[at]] : overuse;
      }
      lower += utilities[column] * shares[column] / overuse;
      estimate += gain * shares[column];
    }
  }
}
