package org.farepool.simulation.internal.learning;

/**
 * Adds up multiples of a matrix's rows, which is nearly all of a network's work. The rows are added
 * in their order, so a sum is rounded alike on every machine.
 */
final class RowSums {
  private RowSums() {}

  /**
   * Adds to a sum the rows from one up to another, each times its factor.
   *
   * @param rectifies whether only the factors above 0 count
   */
  static void add(
      float[] sum, float[][] rows, float[] factors, int from, int to, boolean rectifies) {
    for (int first = from; first < to; first += Long.SIZE) {
      long left = counting(factors, first, Math.min(to, first + Long.SIZE), rectifies);
      while (left != 0) {
        int row = first + Long.numberOfTrailingZeros(left);
        left &= left - 1;
        if (left == 0) {
          addTimes(sum, rows[row], factors[row]);
        } else {
          int next = first + Long.numberOfTrailingZeros(left);
          left &= left - 1;
          addTwo(sum, rows[row], factors[row], rows[next], factors[next]);
        }
      }
    }
  }

  /** A bit for each factor that counts. Signs are as good as random, so no branch tests them. */
  private static long counting(float[] factors, int from, int to, boolean rectifies) {
    int signMask = rectifies ? -1 : Integer.MAX_VALUE;
    long most = rectifies ? Float.floatToIntBits(Float.POSITIVE_INFINITY) : Integer.MAX_VALUE;
    long set = 0;
    for (int i = to - 1; i >= from; i--) {
      long bits = Float.floatToRawIntBits(factors[i]) & signMask;
      set = set << 1 | (-bits & (bits - most - 1)) >>> 63; // 1 if 0 < bits <= most
    }
    return set;
  }

  /** The JIT turns this into vector instructions, which it does not for four rows at a time. */
  private static void addTwo(
      float[] sum, float[] row, float factor, float[] next, float nextFactor) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] = sum[i] + factor * row[i] + nextFactor * next[i];
    }
  }

  static void addTimes(float[] sum, float[] row, float factor) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += factor * row[i];
    }
  }
}
