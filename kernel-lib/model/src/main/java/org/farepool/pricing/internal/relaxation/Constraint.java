package org.farepool.pricing.internal.relaxation;

import java.util.Arrays;

/** One sparse inequality of a linear program: Σ weight · x[column] ≤ limit. */
final class Constraint {
  /** The {@link #request} of a constraint that is not about one request's whole share. */
  static final int NO_REQUEST = -1;

  /** In ascending order. */
  final int[] columns;

  final double[] weights;
  final double limit;

  /** The request whose share this limits or charges for. Its options are the first columns. */
  final int request;

  Constraint(int[] columns, double[] weights, double limit, int request) {
    this.columns = columns;
    this.weights = weights;
    this.limit = limit;
    this.request = request;
  }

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
