package org.farepool.step.internal;

import java.util.Arrays;
import org.farepool.internal.Interrupts;

/**
 * Every scenario of one component at once. Sets of new requests are bit masks.
 *
 * <p>The table holds, for each set T, the best of waiting riders' prices less pickup costs among
 * the assignments that serve exactly T of the new requests. That does not depend on the discounts,
 * and {@code Q(S) = max over T ⊆ S of base(T) + prices(T)} follows for all S in n·2ⁿ steps.
 */
public final class SubsetTable {
  private static final double IMPOSSIBLE = Double.NEGATIVE_INFINITY;

  private final int size;
  private final double[] base;
  private final boolean capped;

  private SubsetTable(int size, double[] base, boolean capped) {
    this.size = size;
    this.base = base;
    this.capped = capped;
  }

  static SubsetTable of(IndexedStep step, Limits limits) {
    int waiting = step.requestCount() - step.newCount();
    boolean searchIsCheaper =
        waiting > 10 && 1L << Math.min(30, step.newCount()) <= limits.samples();
    return step.requestCount() <= limits.tableRequests() && !searchIsCheaper
        ? byVehicles(step)
        : bySearch(step, limits);
  }

  /** One pass over the vehicles: f(S) = max(f(S), f(S ∖ T) + u) over the vehicle's trips T ⊆ S. */
  private static SubsetTable byVehicles(IndexedStep step) {
    double[] waitingPrices = step.prices(1);
    double[] best = new double[1 << step.requestCount()];
    Arrays.fill(best, 1, best.length, IMPOSSIBLE);
    double[] before = new double[best.length];
    int[][] byMember = step.optionsByMember(Indexes.upTo(step.optionCount()));
    int reached = 0;
    for (int vehicle = step.requestCount(); vehicle < byMember.length; vehicle++) {
      Interrupts.check();
      System.arraycopy(best, 0, before, 0, best.length);
      int earlier = reached;
      for (int option : byMember[vehicle]) {
        int trip = 0;
        for (int i = 0; i < step.size(option); i++) {
          trip |= 1 << step.rider(option, i);
        }
        reached |= trip;
        double utility = step.utility(option, waitingPrices);
        int others = earlier & ~trip;
        int rest = others;
        do {
          if (before[rest] + utility > best[rest | trip]) {
            best[rest | trip] = before[rest] + utility;
          }
          rest = (rest - 1) & others;
        } while (rest != others);
      }
    }
    double[] base = Arrays.copyOf(best, 1 << step.newCount());
    for (int set = base.length; set < best.length; set++) {
      base[set & (base.length - 1)] = Math.max(base[set & (base.length - 1)], best[set]);
    }
    return new SubsetTable(step.newCount(), base, false);
  }

  /**
   * One search for each set, at full fares. If the best assignment leaves out part of the set even
   * then, no discounts make serving the whole set the better choice.
   */
  private static SubsetTable bySearch(IndexedStep step, Limits limits) {
    var packer = new Packer(step, limits.searchWork());
    double[] fullPrices = step.prices(0);
    double[] waitingPrices = step.prices(1);
    double[] base = new double[1 << step.newCount()];
    Arrays.fill(base, 1, base.length, IMPOSSIBLE);
    boolean[] accepted = new boolean[step.newCount()];
    for (int set = 0; set < base.length; set++) {
      Interrupts.check();
      for (int r = 0; r < accepted.length; r++) {
        accepted[r] = (set >> r & 1) == 1;
      }
      int served = 0;
      double utility = 0;
      for (int option : packer.best(fullPrices, accepted)) {
        utility += step.utility(option, waitingPrices);
        for (int i = 0; step.rider(option, i) < accepted.length; i++) {
          served |= 1 << step.rider(option, i);
        }
      }
      base[served] = Math.max(base[served], utility);
    }
    return new SubsetTable(step.newCount(), base, packer.capped());
  }

  /** Whether a search behind the table was cut short, so that its values may be too low. */
  public boolean capped() {
    return capped;
  }

  /** A copy of the table; a set that is never served has negative infinity. */
  public double[] base() {
    return base.clone();
  }

  /** Q for every set of acceptors. */
  double[] utilities(double[] prices) {
    double[] utilities = base.clone();
    for (int r = 0; r < size; r++) {
      admit(utilities, r, prices[r]);
    }
    return utilities;
  }

  /** What serving a request costs, for each set of other acceptors. */
  ServiceCosts costs(int request, double fare, double[] prices, double[] chances) {
    Interrupts.check();
    int half = base.length / 2;
    int below = (1 << request) - 1;
    double[] without = new double[half];
    double[] with = new double[half];
    for (int others = 0; others < half; others++) {
      int set = (others & below) | (others & ~below) << 1;
      without[others] = base[set];
      with[others] = base[set | 1 << request];
    }
    double[] otherChances = new double[size - 1];
    for (int bit = 0; bit < size - 1; bit++) {
      int other = bit < request ? bit : bit + 1;
      admit(without, bit, prices[other]);
      admit(with, bit, prices[other]);
      otherChances[bit] = chances[other];
    }
    for (int others = 0; others < half; others++) {
      without[others] -= with[others];
    }
    return new ServiceCosts(fare, without, probabilities(otherChances));
  }

  /**
   * Turns "this request is served" into "it accepted, and is served at this price if that pays".
   */
  private static void admit(double[] table, int request, double price) {
    int bit = 1 << request;
    for (int block = 0; block < table.length; block += 2 * bit) {
      for (int set = block; set < block + bit; set++) {
        table[set + bit] = Math.max(table[set], table[set + bit] + price);
      }
    }
  }

  /** The probability of each set, given each member's independent chance. */
  static double[] probabilities(double[] chances) {
    double[] probabilities = new double[1 << chances.length];
    probabilities[0] = 1;
    for (int r = 0; r < chances.length; r++) {
      int bit = 1 << r;
      for (int set = 0; set < bit; set++) {
        probabilities[set + bit] = probabilities[set] * chances[r];
        probabilities[set] *= 1 - chances[r];
      }
    }
    return probabilities;
  }
}
