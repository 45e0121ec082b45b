package org.farepool.pricing.internal.proof;

/**
 * The expected utility at all 3ⁿ combinations of three offers to each of n requests.
 *
 * <p>A request has four states: it declines, or accepts one of three prices. Fixing the last
 * request's state halves the table of subsets, and the three offers are then mixtures of those four
 * smaller problems. That takes about 4ⁿ steps and 3ⁿ numbers of memory.
 */
final class CornerValues {
  private final int size;
  private final double[][] tables;
  private final double[][] declined;
  private final double[][] chances;
  private final double[][] prices;
  private final double[] values;

  /** Takes what serving exactly each set of requests is worth, before their own prices. */
  CornerValues(double[] base) {
    size = Integer.numberOfTrailingZeros(base.length);
    tables = new double[size + 1][];
    declined = new double[size][];
    int corners = 1;
    for (int r = 0; r < size; r++) {
      tables[r] = new double[1 << r];
      declined[r] = new double[corners];
      corners *= 3;
    }
    tables[size] = base;
    chances = new double[size][3];
    prices = new double[size][3];
    values = new double[corners];
  }

  void offer(int request, double fare, RevenueArc.Corner[] triangle) {
    for (int j = 0; j < 3; j++) {
      chances[request][j] = triangle[j].chance();
      prices[request][j] = triangle[j].priceShare() * fare;
    }
  }

  /** The values, valid until the next call. Digit r of an index in base 3 is request r's offer. */
  double[] compute() {
    fill(size, tables[size], values, 0);
    return values;
  }

  private void fill(int requests, double[] table, double[] out, int at) {
    if (requests == 0) {
      out[at] = table[0];
      return;
    }
    int last = requests - 1;
    if (last == 0) {
      for (int j = 0; j < 3; j++) {
        double gain = table[1] + prices[0][j] - table[0];
        out[at + j] = table[0] + (gain > 0 ? chances[0][j] * gain : 0);
      }
      return;
    }
    double[] without = declined[last];
    fill(last, table, without, 0);
    double[] smaller = tables[last];
    for (int j = 0; j < 3; j++) {
      double price = prices[last][j];
      boolean everServed = false;
      for (int set = 0; set < smaller.length; set++) {
        double served = table[set + smaller.length] + price;
        everServed |= served > table[set];
        smaller[set] = served > table[set] ? served : table[set];
      }
      int start = at + j * without.length;
      if (everServed) {
        fill(last, smaller, out, start);
        double chance = chances[last][j];
        for (int i = 0; i < without.length; i++) {
          out[start + i] = without[i] + chance * (out[start + i] - without[i]);
        }
      } else {
        System.arraycopy(without, 0, out, start, without.length);
      }
    }
  }
}
