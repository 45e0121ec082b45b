package org.farepool.step.internal.assignment;

import java.util.Arrays;
import org.farepool.internal.Interrupts;

/**
 * The assignment with fractions of options allowed, solved by the revised simplex method.
 *
 * <p>Each member is a row with capacity 1. The dual values bound every integer assignment.
 */
final class AssignmentSimplex {
  private static final double SMALLEST_PIVOT = 1e-7;
  private static final int PRICING_BLOCK = 96;

  private final int[][] members;
  private final double[] utilities;
  private final Marks seen;
  private final int[] rowOf;
  private final int[] memberAt;
  private final double[] duals;
  private final double[] levels;
  private final double[] keys;
  private final BasisInverse inverse;

  /** The option that is basic in each row, or −1 for a slack. */
  private final int[] basis;

  /** The member of each slot of the inverse; only these can have a dual value. */
  private final int[] priced;

  private int rows;
  private int cursor;
  private long work;

  AssignmentSimplex(IndexedStep step, double[] utilities) {
    int size = step.memberCount();
    this.members = step.members();
    this.utilities = utilities;
    seen = new Marks(size);
    rowOf = new int[size];
    memberAt = new int[size];
    duals = new double[size];
    levels = new double[size];
    keys = new double[size];
    inverse = new BasisInverse(size);
    basis = new int[size];
    priced = new int[size];
  }

  /**
   * Says whether it reached the optimum within the work allowed; if not, the shares are feasible.
   */
  boolean solve(int[] options, double tolerance, long allowedWork) {
    start(options);
    for (int pivots = 1; work < allowedWork; pivots++) {
      if (inverse.isFull()) {
        return false;
      }
      if (pivots % 256 == 0) {
        Interrupts.check();
      }
      inverse.clearDirection();
      int slack = overpricedRow(tolerance);
      int option = slack >= 0 ? -1 : enteringOption(options, tolerance);
      if (slack >= 0) {
        inverse.addToDirection(slack);
      } else if (option >= 0) {
        for (int member : members[option]) {
          inverse.addToDirection(rowOf[member]);
        }
      } else {
        return true;
      }
      if (!pivot(option, slack >= 0 ? -duals[memberAt[slack]] : -shortfall(option))) {
        return false;
      }
    }
    return false;
  }

  /** The elementary steps that the last solve took. */
  long work() {
    return work;
  }

  /** The optimal value. */
  double bound() {
    double sum = 0;
    for (int i = 0; i < inverse.stored(); i++) {
      sum += duals[priced[i]];
    }
    return sum;
  }

  /** How far at least an assignment with this option stays below the bound. */
  double shortfall(int option) {
    double sum = -utilities[option];
    for (int member : members[option]) {
      sum += duals[member];
    }
    return sum;
  }

  /** The options whose share lies strictly between two values, largest share first. */
  int[] optionsWithShare(double above, double below) {
    int[] found = new int[inverse.stored()];
    int count = 0;
    for (int row = 0; row < rows; row++) {
      if (basis[row] >= 0 && levels[row] > above && levels[row] < below) {
        found[count++] = row;
        keys[row] = -levels[row];
      }
    }
    found = Arrays.copyOf(found, count);
    Indexes.sort(found, keys);
    for (int i = 0; i < count; i++) {
      found[i] = basis[found[i]];
    }
    return found;
  }

  private void start(int[] options) {
    seen.clear();
    rows = 0;
    cursor = 0;
    work = options.length;
    for (int option : options) {
      for (int member : members[option]) {
        if (seen.add(member)) {
          rowOf[member] = rows;
          memberAt[rows] = member;
          duals[member] = 0;
          // Capacities that differ a little keep the method from cycling. The bound ignores them.
          levels[rows] = 1 + (((member + 1) * 0x9E3779B1 * (member + 7)) >>> 12) * 1e-13;
          basis[rows++] = -1;
        }
      }
    }
    inverse.reset(rows);
  }

  private int overpricedRow(double tolerance) {
    int worst = -1;
    double lowest = -tolerance;
    for (int i = 0; i < inverse.stored(); i++) {
      double dual = duals[priced[i]];
      if (dual < lowest) {
        lowest = dual;
        worst = rowOf[priced[i]];
      }
    }
    return worst;
  }

  /** The most profitable option in the next block of options that has one, or −1. */
  private int enteringOption(int[] options, double tolerance) {
    int best = -1;
    double lowest = -tolerance;
    int block = Math.max(PRICING_BLOCK, rows / 2);
    int scanned = 0;
    for (; scanned < options.length && (best < 0 || scanned < block); scanned++) {
      int option = options[cursor];
      cursor = cursor + 1 == options.length ? 0 : cursor + 1;
      double shortfall = shortfall(option);
      if (shortfall < lowest) {
        lowest = shortfall;
        best = option;
      }
    }
    work += scanned;
    return best;
  }

  private boolean pivot(int entering, double gain) {
    int count = inverse.finishDirection();
    int[] moving = inverse.moving;
    double[] direction = inverse.direction;
    int leaving = -1;
    double step = Double.POSITIVE_INFINITY;
    for (int k = 0; k < count; k++) {
      double rate = direction[moving[k]];
      if (rate > SMALLEST_PIVOT && levels[moving[k]] < step * rate) {
        step = levels[moving[k]] / rate;
        leaving = moving[k];
      }
    }
    if (leaving < 0) {
      return false;
    }
    int changed = inverse.pivot(leaving);
    for (int i = 0; i < changed; i++) {
      int slot = inverse.changed[i];
      priced[slot] = memberAt[inverse.rowAt(slot)];
      duals[priced[slot]] += gain * inverse.entry(leaving, slot);
    }
    work += rows + (long) changed * (count / 2);
    for (int k = 0; k < count; k++) {
      levels[moving[k]] = Math.max(0, levels[moving[k]] - step * direction[moving[k]]);
    }
    levels[leaving] = step;
    basis[leaving] = entering;
    return true;
  }
}
