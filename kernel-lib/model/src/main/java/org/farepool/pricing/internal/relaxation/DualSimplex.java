package org.farepool.pricing.internal.relaxation;

import java.util.Arrays;
import org.farepool.internal.Draws;
import org.farepool.internal.Interrupts;
import org.jspecify.annotations.Nullable;

/**
 * Maximises gain · x over x ≥ 0, subject to constraints that an oracle hands over one at a time.
 *
 * <p>This is the dual simplex method on a reduced basis: it holds only the k constraints that bind,
 * the k basic variables, and the inverse of the k × k matrix where they meet. A constraint that
 * stops binding is forgotten, as the oracle will name it again if need be. So the thousands of
 * McCormick inequalities and the endless tangents of a curve cost nothing until one is violated,
 * and a pivot costs O(k²) at most. Until the last pivot the objective is above the optimum.
 */
final class DualSimplex {
  /** Finds violated constraints. */
  interface Oracle {
    /** The constraint that the present values violate most, if by more than the threshold. */
    @Nullable Constraint mostViolated(double threshold);
  }

  private static final int SLACK = -1;
  private static final int PASSES_PER_PIVOT = 10;
  private static final double SMALLEST_PIVOT = 1e-9;
  private static final double COST_TOLERANCE = 1e-13;
  private static final double ROUND_OFF = 1e-13;

  /** Gains are lowered by up to this share of the largest, so that ties cannot cycle. */
  private static final double PERTURBATION = 1e-10;

  private final double[] gains;
  private final double scale;

  // By column. A position is the column's place in the basis, or -1.
  private final double[] reducedCosts;
  private final int[] positions;
  private final double[] pivotRow;
  private final boolean[] isTouched;
  private final int[] touched;
  private int touchedCount;

  // By place in the basis or by binding constraint: inverse[place][constraint].
  private int size;
  private int[] basic = new int[0];
  private double[] values = new double[0];
  private double[] direction = new double[0];
  private Constraint[] binding = new Constraint[0];
  private double[] duals = new double[0];
  private double[][] inverse = new double[0][];
  private long pivots;

  /** Roughly the multiplications so far. */
  private long work;

  /**
   * Starts from the best column alone.
   *
   * @param bound a plain sum over all columns of positive gain that no feasible point reaches
   */
  DualSimplex(double[] gains, Constraint bound) {
    this.gains = gains;
    double largest = 0;
    for (int column : bound.columns()) {
      largest = Math.max(largest, gains[column]);
    }
    scale = largest;
    reducedCosts = new double[gains.length];
    for (int column = 0; column < gains.length; column++) {
      reducedCosts[column] = PERTURBATION * Draws.uniform(0, column) - gains[column] / scale;
    }
    positions = new int[gains.length];
    Arrays.fill(positions, -1);
    pivotRow = new double[gains.length];
    isTouched = new boolean[gains.length];
    touched = new int[gains.length];
    int best = bound.columns()[0];
    for (int column : bound.columns()) {
      best = reducedCosts[column] < reducedCosts[best] ? column : best;
    }
    bind(bound);
    computePivotRow(0);
    pivot(0, best, reducedCosts[best]);
  }

  /** Pivots until nothing is violated by more than the tolerance; false if it had to stop first. */
  boolean solve(Oracle oracle, double tolerance, long maxWork) {
    while (true) {
      Interrupts.check();
      int leaving = -1;
      double violation = tolerance;
      for (int place = 0; place < size; place++) {
        if (-values[place] > violation) {
          violation = -values[place];
          leaving = place;
        }
      }
      Constraint violated = oracle.mostViolated(violation);
      if (violated == null && leaving < 0) {
        return true;
      }
      if (work >= maxWork) {
        return false;
      }
      if (violated != null) {
        leaving = size;
        bind(violated);
      }
      if (!pivotOut(leaving)) {
        size -= violated == null ? 0 : 1;
        return false;
      }
    }
  }

  /** The number of basic columns, which is also that of binding constraints. */
  int size() {
    return size;
  }

  int columnAt(int place) {
    return basic[place];
  }

  double valueAt(int place) {
    return values[place];
  }

  double value(int column) {
    return positions[column] < 0 ? 0 : values[positions[column]];
  }

  Constraint constraintAt(int index) {
    return binding[index];
  }

  double dualAt(int index) {
    return Math.max(0, duals[index] * scale);
  }

  double objective() {
    double sum = 0;
    for (int place = 0; place < size; place++) {
      sum += gains[basic[place]] * values[place];
    }
    return sum;
  }

  long pivots() {
    return pivots;
  }

  /** Adds a constraint, with its slack as the last basic variable until the next pivot. */
  private void bind(Constraint constraint) {
    if (size == basic.length) {
      grow();
    }
    double[] row = inverse[size];
    Arrays.fill(row, 0, size, 0);
    double slack = constraint.limit();
    for (int i = 0; i < constraint.columns().length; i++) {
      int place = positions[constraint.columns()[i]];
      if (place >= 0) {
        slack -= constraint.weights()[i] * values[place];
        subtract(row, constraint.weights()[i], inverse[place]);
      }
    }
    for (int place = 0; place < size; place++) {
      inverse[place][size] = 0;
    }
    row[size] = 1;
    basic[size] = SLACK;
    values[size] = slack;
    binding[size] = constraint;
    duals[size] = 0;
    size++;
  }

  /**
   * Raises a negative basic variable to 0 by Harris's ratio test: of the variables that would keep
   * the reduced costs non-negative up to round-off, the one with the largest pivot enters.
   */
  private boolean pivotOut(int leaving) {
    computePivotRow(leaving);
    double[] row = inverse[leaving];
    double longest = Double.POSITIVE_INFINITY;
    for (int i = -size; i < touchedCount; i++) {
      double rate = -(i < 0 ? row[~i] : pivotRow[touched[i]]);
      if (rate > SMALLEST_PIVOT) {
        double room = Math.max(0, i < 0 ? duals[~i] : reducedCosts[touched[i]]) + COST_TOLERANCE;
        longest = room < longest * rate ? room / rate : longest;
      }
    }
    int entering = 0;
    double enteringCost = 0;
    double largest = SMALLEST_PIVOT;
    for (int i = -size; i < touchedCount; i++) {
      double rate = -(i < 0 ? row[~i] : pivotRow[touched[i]]);
      if (rate > largest) {
        double cost = Math.max(0, i < 0 ? duals[~i] : reducedCosts[touched[i]]);
        if (cost <= longest * rate) {
          largest = rate;
          entering = i < 0 ? i : touched[i];
          enteringCost = cost;
        }
      }
    }
    if (largest == SMALLEST_PIVOT) {
      return false;
    }
    pivot(leaving, entering, enteringCost);
    return true;
  }

  /** How fast each non-basic column lowers the basic variable at this place. */
  private void computePivotRow(int place) {
    for (int i = 0; i < touchedCount; i++) {
      pivotRow[touched[i]] = 0;
      isTouched[touched[i]] = false;
    }
    touchedCount = 0;
    for (int index = 0; index < size; index++) {
      double factor = inverse[place][index];
      if (Math.abs(factor) > ROUND_OFF) {
        int[] columns = binding[index].columns();
        double[] weights = binding[index].weights();
        work += columns.length;
        for (int i = 0; i < columns.length; i++) {
          int column = columns[i];
          if (positions[column] < 0) {
            pivotRow[column] += factor * weights[i];
            if (!isTouched[column]) {
              isTouched[column] = true;
              touched[touchedCount++] = column;
            }
          }
        }
      }
    }
  }

  /** Exchanges a basic variable for a column, or for the slack of constraint {@code ~entering}. */
  private void pivot(int leaving, int entering, double enteringCost) {
    pivots++;
    work += PASSES_PER_PIVOT * (long) (size + touchedCount);
    computeDirection(entering);
    double[] row = inverse[leaving];
    double dualStep = -enteringCost / direction[leaving];
    for (int i = 0; i < touchedCount; i++) {
      reducedCosts[touched[i]] += dualStep * pivotRow[touched[i]];
    }
    subtract(duals, -dualStep, row);
    if (basic[leaving] != SLACK) {
      reducedCosts[basic[leaving]] = dualStep;
      positions[basic[leaving]] = -1;
    }

    double step = values[leaving] / direction[leaving];
    double reciprocal = 1 / direction[leaving];
    for (int index = 0; index < size; index++) {
      row[index] *= reciprocal;
    }
    for (int place = 0; place < size; place++) {
      if (place != leaving && Math.abs(direction[place]) > ROUND_OFF) {
        values[place] -= step * direction[place];
        subtract(inverse[place], direction[place], row);
      }
    }
    if (entering >= 0) {
      values[leaving] = step;
      basic[leaving] = entering;
      positions[entering] = leaving;
      reducedCosts[entering] = 0;
    } else {
      release(leaving, ~entering);
    }
  }

  /** How fast the entering variable lowers each basic one. */
  private void computeDirection(int entering) {
    Arrays.fill(direction, 0, size, 0);
    for (int index = 0; index < size; index++) {
      double weight = entering >= 0 ? binding[index].weight(entering) : index == ~entering ? 1 : 0;
      if (weight != 0) {
        for (int place = 0; place < size; place++) {
          direction[place] += weight * inverse[place][index];
        }
      }
    }
  }

  /** Forgets a constraint whose slack has become basic at the given place. */
  private void release(int place, int index) {
    size--;
    if (place != size) {
      double[] spare = inverse[place];
      inverse[place] = inverse[size];
      inverse[size] = spare;
      basic[place] = basic[size];
      values[place] = values[size];
      positions[basic[place]] = place;
    }
    binding[index] = binding[size];
    duals[index] = duals[size];
    for (int other = 0; other < size; other++) {
      inverse[other][index] = inverse[other][size];
    }
  }

  private void subtract(double[] target, double factor, double[] source) {
    work += size;
    for (int index = 0; index < size; index++) {
      target[index] -= factor * source[index];
    }
  }

  private void grow() {
    int capacity = Math.max(16, size + size / 2);
    basic = Arrays.copyOf(basic, capacity);
    values = Arrays.copyOf(values, capacity);
    direction = new double[capacity];
    binding = Arrays.copyOf(binding, capacity);
    duals = Arrays.copyOf(duals, capacity);
    inverse = Arrays.copyOf(inverse, capacity);
    for (int place = 0; place < capacity; place++) {
      inverse[place] =
          place < size ? Arrays.copyOf(inverse[place], capacity) : new double[capacity];
    }
  }
}
