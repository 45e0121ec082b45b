package org.farepool.step.internal.expectation;

import java.util.Arrays;
import org.farepool.step.internal.assignment.FractionalPacking;
import org.farepool.step.internal.assignment.IndexedStep;

/**
 * Drawn scenarios of a component of a large step, each with its relaxed assignment.
 *
 * <p>What serving a request costs in a scenario is read from the dual values: it is the least, over
 * the request's options, of the pickup cost and the dual values of the other members, less what the
 * other riders pay. So one solve of a scenario serves all its requests. After discounts change,
 * each scenario is solved again from its last solution.
 *
 * <p>A set of scenarios is a bit mask.
 */
public final class RelaxedSample implements DiscountEvaluator {
  /** The most scenarios, whatever the limits allow. */
  private static final int MAX_SCENARIOS = 32;

  /** How near its optimum each relaxed assignment is proven to be. */
  private static final double GAP = 0.005;

  /** Scenarios are solved again this often while each request changes once. */
  private static final int SOLVES_PER_SWEEP = 4;

  private static final double STIFFNESS = 0.3;

  private final Component component;
  private final IndexedStep step;
  private final FractionalPacking packing;
  private final double[] discounts;
  private final double[] weights;
  private final double[][] draws;

  /** By request: the scenarios in which it accepts. */
  private final long[] accepting;

  /** By new request: the scenarios in which it books a solo ride. */
  private final long[] goingSolo;

  // By scenario: the options open in it, ascending, their shares, and the members' dual values.
  private final int[][] open;
  private final double[][] shares;
  private final double[][] duals;

  // By request, then scenario.
  private double[][] costs = {};
  private double[][] soloGains = {};

  private double meanValue;
  private int changes;
  private boolean capped;

  /** Draws the scenarios as a Latin hypercube, and solves them. */
  public RelaxedSample(Component component, double[] start) {
    this.component = component;
    step = component.step;
    packing = new FractionalPacking(step, STIFFNESS);
    discounts = start.clone();
    int size = Math.min(MAX_SCENARIOS, component.limits.samples());
    weights = new double[size];
    Arrays.fill(weights, 1.0 / size);
    draws = Sample.stratifiedDraws(component, size);
    accepting = new long[step.requestCount()];
    Arrays.fill(accepting, step.newCount(), accepting.length, everyScenario());
    goingSolo = new long[step.newCount()];
    open = new int[size][0];
    shares = new double[size][0];
    duals = new double[size][step.memberCount()];
    solve();
  }

  /** Changes all discounts at once. */
  public void moveTo(double[] next) {
    if (!Arrays.equals(next, discounts)) {
      System.arraycopy(next, 0, discounts, 0, next.length);
      solve();
    }
  }

  /** The gradient of {@link #utility}. */
  public double[] gradient() {
    double[] slopes = new double[discounts.length];
    for (int r = 0; r < slopes.length; r++) {
      slopes[r] = known(r).slope(discounts[r]);
    }
    return slopes;
  }

  /** What other discounts would add to the utility, if each were the only one to change. */
  public double gainAt(double[] next) {
    double sum = 0;
    for (int r = 0; r < next.length; r++) {
      if (next[r] != discounts[r]) {
        sum += known(r).value(next[r]) - known(r).value(discounts[r]);
      }
    }
    return sum;
  }

  @Override
  public ServiceCosts costs(int request) {
    if (changes * SOLVES_PER_SWEEP >= discounts.length) {
      solve();
    }
    return known(request);
  }

  @Override
  public void change(int request, double discount) {
    discounts[request] = discount;
    changes++;
  }

  /** Corrected for each request's accepting a little more or less often than it should. */
  @Override
  public double utility() {
    if (changes > 0) {
      solve();
    }
    double sum = meanValue;
    for (int r = 0; r < discounts.length; r++) {
      double drawn = Long.bitCount(accepting[r]) * weights[0];
      double drawnSolo = Long.bitCount(goingSolo[r]) * weights[0];
      double chance = component.chances[r].of(IndexedStep.POOLED, discounts[r]);
      ServiceCosts own = known(r);
      sum += own.gain(discounts[r]) * (chance - drawn);
      sum += own.soloGain * (component.chances[r].of(IndexedStep.SOLO, discounts[r]) - drawnSolo);
    }
    return sum;
  }

  @Override
  public boolean capped() {
    return capped;
  }

  @Override
  public boolean approximate() {
    return true;
  }

  private ServiceCosts known(int request) {
    return new ServiceCosts(
        step.amount(request),
        costs[request],
        component.chances[request],
        soloGains[request],
        weights);
  }

  private long everyScenario() {
    return -1L >>> (Long.SIZE - weights.length);
  }

  private void solve() {
    for (int r = 0; r < discounts.length; r++) {
      double chance = component.chances[r].of(IndexedStep.POOLED, discounts[r]);
      accepting[r] = below(draws[r], chance);
      double booking = chance + component.chances[r].of(IndexedStep.SOLO, discounts[r]);
      goingSolo[r] = below(draws[r], booking) & ~accepting[r];
    }
    double[] prices = step.prices(discounts);
    double[] utilities = new double[step.optionCount()];
    int[][] options = openOptions(prices, utilities);
    meanValue = 0;
    for (int s = 0; s < open.length; s++) {
      shares[s] = carriedOver(s, options[s]);
      open[s] = options[s];
      packing.load(open[s], utilities, shares[s], duals[s]);
      capped |= !packing.solve(GAP, component.limits.searchWork());
      meanValue += weights[s] * packing.value();
    }
    costs = new double[discounts.length][weights.length];
    soloGains = new double[discounts.length][];
    for (int r = 0; r < costs.length; r++) {
      soloGains[r] = new double[component.chances[r].maySolo() ? weights.length : 0];
      Arrays.fill(costs[r], component.topPrice(r));
    }
    for (int option = 0; option < utilities.length; option++) {
      if (step.solo(option)) {
        raiseSoloGains(step.members()[option], utilities[option]);
      } else {
        lowerCosts(step.members()[option], utilities[option], prices);
      }
    }
    changes = 0;
  }

  private static long below(double[] draws, double chance) {
    long scenarios = 0;
    for (int s = 0; s < draws.length; s++) {
      scenarios |= draws[s] < chance ? 1L << s : 0;
    }
    return scenarios;
  }

  /** Sets the utilities, and lists for each scenario the profitable options that it allows. */
  private int[][] openOptions(double[] prices, double[] utilities) {
    long[] scenarios = new long[utilities.length];
    int[] counts = new int[open.length];
    for (int option = 0; option < utilities.length; option++) {
      utilities[option] = step.utility(option, prices);
      if (utilities[option] > 0) {
        int[] members = step.members()[option];
        scenarios[option] = step.solo(option) ? goingSolo[members[0]] : allAccepting(members, -1);
      }
      for (long left = scenarios[option]; left != 0; left &= left - 1) {
        counts[Long.numberOfTrailingZeros(left)]++;
      }
    }
    int[][] options = new int[counts.length][];
    for (int s = 0; s < counts.length; s++) {
      options[s] = new int[counts[s]];
    }
    for (int option = utilities.length - 1; option >= 0; option--) {
      for (long left = scenarios[option]; left != 0; left &= left - 1) {
        int s = Long.numberOfTrailingZeros(left);
        options[s][--counts[s]] = option;
      }
    }
    return options;
  }

  /** The scenarios in which an option's riders accept, whatever the excepted one does. */
  private long allAccepting(int[] members, int except) {
    long scenarios = everyScenario();
    for (int i = 0; i < members.length - 1; i++) {
      scenarios &= members[i] == except ? -1L : accepting[members[i]];
    }
    return scenarios;
  }

  /** The scenario's last shares, for its next list of options. */
  private double[] carriedOver(int scenario, int[] options) {
    int[] before = open[scenario];
    double[] carried = new double[options.length];
    int at = 0;
    for (int i = 0; i < options.length; i++) {
      while (at < before.length && before[at] < options[i]) {
        at++;
      }
      carried[i] = at < before.length && before[at] == options[i] ? shares[scenario][at] : 0;
    }
    return carried;
  }

  /** Raises what a solo rider adds to a solo option's utility less its vehicle's dual value. */
  private void raiseSoloGains(int[] members, double utility) {
    double[] own = soloGains[members[0]];
    for (int s = 0; s < own.length; s++) {
      own[s] = Math.max(own[s], utility - duals[s][members[1]]);
    }
  }

  /** Lowers the costs of an option's new riders to what it would serve them for. */
  private void lowerCosts(int[] members, double utility, double[] prices) {
    for (int i = 0; members[i] < discounts.length; i++) {
      int rider = members[i];
      double[] own = costs[rider];
      for (long left = allAccepting(members, rider); left != 0; left &= left - 1) {
        int s = Long.numberOfTrailingZeros(left);
        double[] values = duals[s];
        double cost = prices[rider] - utility - values[rider];
        for (int member : members) {
          cost += values[member];
        }
        own[s] = Math.min(own[s], cost);
      }
    }
  }
}
