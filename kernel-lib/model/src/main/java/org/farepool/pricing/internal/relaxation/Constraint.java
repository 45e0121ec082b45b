package org.farepool.pricing.internal.relaxation;

import java.util.Arrays;

/**
 * One sparse inequality of a linear program: Σ weight · x[column] ≤ limit.
 *
 * @param columns in ascending order
 * @param request the one whose share this limits or charges for; its options are the first columns
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Constraint(int[] columns, double[] weights, double limit, int request) {
  /** The {@link #request} of a constraint that is not about one request's whole share. */
  static final int NO_REQUEST = -1;

  /** The plain sum of the columns is at most the limit. */
  static Constraint sum(int[] columns, double limit, int request) {
    var ones = new double[columns.length];
    Arrays.fill(ones, 1);
    return new Constraint(columns, ones, limit, request);
  }

  double weight(int column) {
    if (column < columns[0] || column > columns[columns.length - 1]) {
      return 0;
    }
    int at = Arrays.binarySearch(columns, column);
    return at < 0 ? 0 : weights[at];
  }
}
