package org.farepool.step.internal;

import java.util.Arrays;
import org.farepool.internal.Interrupts;

/**
 * The assignment with fractions of options allowed, solved by the revised simplex method.
 *
 * <p>Each member is a row with capacity 1. The inverse of the basis is kept by columns, and a
 * column is stored only once it differs from the identity's, so that vehicles nobody competes for
 * cost next to nothing. The dual values bound every integer assignment.
 */
final class Relaxation {
  private static final double SMALLEST_PIVOT = 1e-7;
  private static final int PRICING_BLOCK = 96;
  private static final long MAX_STORED_ENTRIES = 16_000_000;

  private final int[][] members;
  private final double[] utilities;
  private final Marks seen;
  private final int[] rowOf;
  private final int[] memberAt;
  private final double[] duals;
  private final double[] levels;
  private final double[] direction;
  private final int[] touched;

  /** The option that is basic in each row, or −1 for a slack. */
  private final int[] basis;

  /** Where each row's column of the inverse starts in {@link #inverse}, or −1. */
  private final int[] columnStart;

  private final int[] storedRows;
  private double[] inverse = new double[64];
  private int stored;
  private int rows;
  private int cursor;
  private long work;

  Relaxation(IndexedStep step, double[] utilities) {
    int size = step.memberCount();
    this.members = step.members;
    this.utilities = utilities;
    seen = new Marks(size);
    rowOf = new int[size];
    memberAt = new int[size];
    duals = new double[size];
    levels = new double[size];
    direction = new double[size];
    touched = new int[size];
    basis = new int[size];
    columnStart = new int[size];
    storedRows = new int[size];
  }

  /**
   * Says whether it reached the optimum within the work allowed; if not, the shares are feasible.
   */
  boolean solve(int[] options, double tolerance, long allowedWork) {
    start(options);
    for (int pivots = 1; work < allowedWork; pivots++) {
      if ((stored + 1L) * rows > MAX_STORED_ENTRIES) {
        return false;
      }
      if (pivots % 256 == 0) {
        Interrupts.check();
      }
      Arrays.fill(direction, 0, rows, 0);
      int slack = overpricedRow(tolerance);
      int option = slack >= 0 ? -1 : enteringOption(options, tolerance);
      if (slack >= 0) {
        addColumn(slack);
      } else if (option >= 0) {
        for (int member : members[option]) {
          addColumn(rowOf[member]);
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
    for (int i = 0; i < stored; i++) {
      sum += duals[memberAt[storedRows[i]]];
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
    int count = 0;
    for (int row = 0; row < rows; row++) {
      if (basis[row] >= 0 && levels[row] > above && levels[row] < below) {
        touched[count++] = row;
        direction[row] = -levels[row];
      }
    }
    int[] found = Arrays.copyOf(touched, count);
    Indexes.sort(found, direction);
    for (int i = 0; i < count; i++) {
      found[i] = basis[found[i]];
    }
    return found;
  }

  private void start(int[] options) {
    seen.clear();
    rows = 0;
    stored = 0;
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
          basis[rows] = -1;
          columnStart[rows++] = -1;
        }
      }
    }
  }

  private int overpricedRow(double tolerance) {
    int worst = -1;
    double lowest = -tolerance;
    for (int i = 0; i < stored; i++) {
      double dual = duals[memberAt[storedRows[i]]];
      if (dual < lowest) {
        lowest = dual;
        worst = storedRows[i];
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

  private void addColumn(int row) {
    int start = columnStart[row];
    if (start < 0) {
      direction[row] += 1;
    } else {
      for (int i = 0; i < rows; i++) {
        direction[i] += inverse[start + i];
      }
    }
  }

  private boolean pivot(int entering, double gain) {
    int count = 0;
    int leaving = -1;
    double step = Double.POSITIVE_INFINITY;
    for (int row = 0; row < rows; row++) {
      double rate = direction[row];
      if (Math.abs(rate) > 1e-12) {
        touched[count++] = row;
        if (rate > SMALLEST_PIVOT && levels[row] < step * rate) {
          step = levels[row] / rate;
          leaving = row;
        }
      }
    }
    if (leaving < 0) {
      return false;
    }
    storeColumn(leaving);
    work += rows;
    for (int i = 0; i < stored; i++) {
      int start = columnStart[storedRows[i]];
      if (Math.abs(inverse[start + leaving]) > 1e-12) {
        double factor = inverse[start + leaving] / direction[leaving];
        for (int k = 0; k < count; k++) {
          inverse[start + touched[k]] -= factor * direction[touched[k]];
        }
        inverse[start + leaving] = factor;
        duals[memberAt[storedRows[i]]] += gain * factor;
        work += count / 2;
      }
    }
    for (int k = 0; k < count; k++) {
      levels[touched[k]] = Math.max(0, levels[touched[k]] - step * direction[touched[k]]);
    }
    levels[leaving] = step;
    basis[leaving] = entering;
    return true;
  }

  private void storeColumn(int row) {
    if (columnStart[row] < 0) {
      int start = stored * rows;
      if (start + rows > inverse.length) {
        inverse = Arrays.copyOf(inverse, (int) Math.min(MAX_STORED_ENTRIES, 2L * (start + rows)));
      }
      Arrays.fill(inverse, start, start + rows, 0);
      inverse[start + row] = 1;
      columnStart[row] = start;
      storedRows[stored++] = row;
    }
  }
}
