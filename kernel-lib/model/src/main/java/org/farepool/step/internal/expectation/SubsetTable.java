package org.farepool.step.internal.expectation;

import java.util.Arrays;
import org.farepool.internal.Interrupts;
import org.farepool.step.internal.assignment.IndexedStep;
import org.farepool.step.internal.assignment.Indexes;
import org.farepool.step.internal.assignment.Packer;

/**
 * Every scenario of one component at once. A scenario is a number with one digit for each new
 * request, which is its answer. The digit is binary unless the request may ride solo, so without
 * solo rides a scenario is the bit mask of those who accept.
 *
 * <p>The table holds, for each set T, the best of all other income less pickup costs among the
 * assignments that pool exactly T of the new requests. That does not depend on the discounts, and
 * {@code Q(S) = max over T ⊆ S of base(T) + prices(T)} follows for all S in n·2ⁿ steps.
 */
public final class SubsetTable {
  private static final double IMPOSSIBLE = Double.NEGATIVE_INFINITY;
  private static final int LOW_DIGITS = 7;

  private final Component component;
  private final IndexedStep step;
  private final double[] base;
  private boolean capped;

  private SubsetTable(Component component) {
    this.component = component;
    step = component.step;
    base = new double[(int) component.scenarioCount()];
    Arrays.fill(base, 1, base.length, IMPOSSIBLE);
  }

  static SubsetTable of(Component component) {
    var table = new SubsetTable(component);
    int waiting = component.requestCount() - component.newCount();
    boolean searchIsCheaper = waiting > 10 && table.base.length <= component.limits.samples();
    if (component.fitsTable() && !searchIsCheaper) {
      table.fillByVehicles();
    } else {
      table.fillBySearch();
    }
    // No discount changes a solo fare, so whether a solo rider is worth serving is settled now.
    for (int r = 0; r < component.newCount(); r++) {
      if (component.outcomes(r) > IndexedStep.SOLO) {
        table.admit(table.base, r, table.unit(r), IndexedStep.SOLO, 0);
      }
    }
    return table;
  }

  /** The place value of a request's digit. Waiting requests continue the digits of the new. */
  int unit(int request) {
    int unit = 1;
    for (int r = 0; r < request; r++) {
      unit *= component.outcomes(r);
    }
    return unit;
  }

  /** One pass over the vehicles: f(S) = max(f(S), f(S ∖ T) + u) over the vehicle's trips T ⊆ S. */
  private void fillByVehicles() {
    double[] waitingPrices = step.prices(1);
    int[] units = new int[step.requestCount() + 1];
    Arrays.setAll(units, this::unit);
    double[] best = new double[units[step.requestCount()]];
    Arrays.fill(best, 1, best.length, IMPOSSIBLE);
    double[] before = new double[best.length];
    // The digits are listed in two groups, as two short lists are quicker to make than a long one.
    int split = Math.min(LOW_DIGITS, step.requestCount());
    int[] lows = new int[units[split]];
    int[] highs = new int[best.length / lows.length];
    int[][] byMember = step.optionsByMember(Indexes.upTo(step.optionCount()));
    int reached = 0;
    for (int vehicle = step.requestCount(); vehicle < byMember.length; vehicle++) {
      Interrupts.check();
      System.arraycopy(best, 0, before, 0, best.length);
      int earlier = reached;
      for (int option : byMember[vehicle]) {
        int riders = 0;
        int trip = 0;
        for (int i = 0; i < step.size(option); i++) {
          riders |= 1 << step.rider(option, i);
          trip += step.products()[option] * units[step.rider(option, i)];
        }
        reached |= riders;
        double utility = step.utility(option, waitingPrices);
        int others = earlier & ~riders;
        int lowCount = listScenarios(others & ((1 << split) - 1), units, lows);
        for (int high = listScenarios(others >> split << split, units, highs) - 1;
            high >= 0;
            high--) {
          for (int low = 0; low < lowCount; low++) {
            int rest = highs[high] + lows[low];
            if (before[rest] + utility > best[rest + trip]) {
              best[rest + trip] = before[rest] + utility;
            }
          }
        }
      }
    }
    for (int block = 0; block < best.length; block += base.length) {
      for (int set = 0; set < base.length; set++) {
        base[set] = Math.max(base[set], best[block + set]);
      }
    }
  }

  /** Lists the numbers in which only the requests of a bit mask have digits, and counts them. */
  private static int listScenarios(int requests, int[] units, int[] list) {
    int count = 1;
    for (int left = requests; left != 0; left &= left - 1) {
      int request = Integer.numberOfTrailingZeros(left);
      int known = count;
      for (int digit = units[request]; digit < units[request + 1]; digit += units[request]) {
        for (int i = 0; i < known; i++) {
          list[count++] = list[i] + digit;
        }
      }
    }
    return count;
  }

  /**
   * One search for each set, at full fares. If the best assignment leaves out part of the set even
   * then, no discounts make serving the whole set the better choice.
   */
  private void fillBySearch() {
    var packer = new Packer(step, component.limits.searchWork());
    double[] fullPrices = step.prices(0);
    double[] waitingPrices = step.prices(1);
    byte[] answers = new byte[step.newCount()];
    for (int set = 0; set < base.length; set++) {
      Interrupts.check();
      for (int r = 0, digits = set; r < answers.length; digits /= component.outcomes(r++)) {
        answers[r] = (byte) (digits % component.outcomes(r));
      }
      int served = 0;
      double utility = 0;
      for (int option : packer.best(fullPrices, answers)) {
        utility += step.utility(option, waitingPrices);
        for (int i = 0; step.rider(option, i) < answers.length; i++) {
          served += step.products()[option] * unit(step.rider(option, i));
        }
      }
      base[served] = Math.max(base[served], utility);
    }
    capped = packer.capped();
  }

  /** Whether a search behind the table was cut short, so that its values may be too low. */
  public boolean capped() {
    return capped;
  }

  /** A copy of the table; a set that is never served has negative infinity. */
  public double[] base() {
    return base.clone();
  }

  /** Q for every scenario. */
  double[] utilities(double[] prices) {
    return admitAll(base.clone(), prices, -1);
  }

  /** What serving a request costs, for each scenario of the other requests. */
  ServiceCosts costs(int request, double[] prices, double[] discounts) {
    Interrupts.check();
    double[] without = utilities(prices, request, IndexedStep.GONE);
    double[] costs = utilities(prices, request, IndexedStep.POOLED);
    Chances chances = component.chances[request];
    double[] soloGains =
        chances.maySolo() ? utilities(prices, request, IndexedStep.SOLO) : new double[0];
    for (int others = 0; others < costs.length; others++) {
      costs[others] = without[others] - costs[others];
    }
    for (int others = 0; others < soloGains.length; others++) {
      soloGains[others] -= without[others];
    }
    double[] weights = probabilities(discounts, request);
    return new ServiceCosts(step.amount(request), costs, chances, soloGains, weights);
  }

  /** Q for every scenario of the others, given one request's answer. If pooled, it rides free. */
  private double[] utilities(double[] prices, int request, int answer) {
    int unit = unit(request);
    int outcomes = component.outcomes(request);
    double[] slice = new double[base.length / outcomes];
    for (int block = 0; block < slice.length; block += unit) {
      for (int i = 0; i < unit; i++) {
        slice[block + i] = base[block * outcomes + answer * unit + i];
      }
    }
    return admitAll(slice, prices, request);
  }

  /** Admits the pooled riders of a table that has a digit for every new request but one. */
  private double[] admitAll(double[] table, double[] prices, int except) {
    for (int r = 0, unit = 1; r < step.newCount(); r++) {
      if (r != except) {
        admit(table, r, unit, IndexedStep.POOLED, prices[r]);
        unit *= component.outcomes(r);
      }
    }
    return table;
  }

  /** Turns "this request is served" into "it booked, and is served at this price if that pays". */
  private void admit(double[] table, int request, int unit, int answer, double price) {
    int span = unit * component.outcomes(request);
    int digit = unit * answer;
    for (int block = 0; block < table.length; block += span) {
      for (int set = block; set < block + unit; set++) {
        table[set + digit] = Math.max(table[set], table[set + digit] + price);
      }
    }
  }

  /** The probability of each scenario of all new requests but one, or of all if that is −1. */
  double[] probabilities(double[] discounts, int except) {
    double[] probabilities =
        new double[base.length / (except < 0 ? 1 : component.outcomes(except))];
    probabilities[0] = 1;
    for (int r = 0, unit = 1; r < discounts.length; r++) {
      if (r != except) {
        for (int answer = component.outcomes(r) - 1; answer >= 0; answer--) {
          double chance = component.chances[r].of(answer, discounts[r]);
          for (int set = 0; set < unit; set++) {
            probabilities[set + answer * unit] = probabilities[set] * chance;
          }
        }
        unit *= component.outcomes(r);
      }
    }
    return probabilities;
  }
}
