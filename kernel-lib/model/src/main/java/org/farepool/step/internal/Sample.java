package org.farepool.step.internal;

import java.util.Arrays;
import org.farepool.internal.Draws;
import org.farepool.internal.Interrupts;

/**
 * Drawn scenarios of one component, each with its best assignment.
 *
 * <p>A request accepts in a scenario when its draw there is below G(θ), and the draws are fixed, so
 * all discounts meet the same riders. A scenario's assignment is already the best one with a
 * request or the best one without it; finding the other touches only its {@link Neighbourhood}.
 */
final class Sample implements Offers {
  private static final long STRATIFIED_SEED = -1;

  private final Component component;
  private final IndexedStep step;
  private final Packer packer;
  private final double[] prices;
  private final double[] weights;

  /** By request, then scenario. */
  private final double[][] draws;

  /** By scenario, then request. */
  private final boolean[][] accepted;

  /** By scenario, then member: the chosen option that holds it, or −1. */
  private final int[][] holders;

  private final Neighbourhood neighbourhood;

  // For each scenario, the exchange that serves or stops serving the last request asked about.
  private final int[][] removed;
  private final int[][] added;
  private double[] lastCosts = {};

  private Sample(Component component, double[] discounts, double[][] draws, int size) {
    this.component = component;
    this.draws = draws;
    step = component.step;
    packer = new Packer(step, component.limits.searchWork());
    prices = step.prices(discounts);
    weights = new double[size];
    Arrays.fill(weights, 1.0 / size);
    accepted = new boolean[size][discounts.length];
    holders = new int[size][step.memberCount()];
    removed = new int[size][];
    added = new int[size][];
    neighbourhood = new Neighbourhood(component, packer);
    for (int r = 0; r < discounts.length; r++) {
      answer(r, discounts[r]);
    }
    for (int s = 0; s < size; s++) {
      Interrupts.check();
      Arrays.fill(holders[s], -1);
      hold(s, packer.best(prices, accepted[s]), true);
    }
  }

  /** Independent scenarios, whose spread gives an honest standard error. */
  static Sample independent(Component component, double[] discounts, int size) {
    double[][] draws = new double[discounts.length][size];
    for (int r = 0; r < draws.length; r++) {
      long seed = component.key(r);
      for (int s = 0; s < size; s++) {
        draws[r][s] = Draws.uniform(seed, s);
      }
    }
    return new Sample(component, discounts, draws, size);
  }

  /** A Latin hypercube: each request accepts in very nearly its true share of the scenarios. */
  static Sample stratified(Component component, double[] discounts, int size) {
    return new Sample(component, discounts, stratifiedDraws(component, size), size);
  }

  /** By request, then scenario. */
  static double[][] stratifiedDraws(Component component, int size) {
    double[][] draws = new double[component.newCount()][size];
    for (int r = 0; r < draws.length; r++) {
      long seed = Draws.mix(component.key(r), STRATIFIED_SEED);
      double offset = Draws.uniform(seed, size);
      for (int s = 0; s < size; s++) {
        int other = Draws.index(seed, s, s + 1);
        draws[r][s] = draws[r][other];
        draws[r][other] = (s + offset) / size;
      }
    }
    return draws;
  }

  int size() {
    return weights.length;
  }

  boolean accepted(int scenario, int request) {
    return accepted[scenario][request];
  }

  boolean served(int scenario, int request) {
    return holders[scenario][request] >= 0;
  }

  /** Q in one scenario. */
  double utility(int scenario) {
    double sum = 0;
    for (int vehicle = step.requestCount(); vehicle < step.memberCount(); vehicle++) {
      int option = holders[scenario][vehicle];
      sum += option < 0 ? 0 : step.utility(option, prices);
    }
    return sum;
  }

  @Override
  public double utility() {
    double sum = 0;
    for (int s = 0; s < size(); s++) {
      sum += utility(s);
    }
    return sum / size();
  }

  @Override
  public ServiceCosts costs(int request) {
    Interrupts.check();
    double price = prices[request];
    double top = component.topPrice(request);
    prices[request] = top;
    double[] costs = new double[size()];
    for (int s = 0; s < costs.length; s++) {
      boolean answer = accepted[s][request];
      boolean served = served(s, request);
      accepted[s][request] = !served;
      added[s] = neighbourhood.solveAround(request, prices, accepted[s], holders[s]);
      removed[s] = neighbourhood.released();
      accepted[s][request] = answer;
      double change = utilityOf(added[s]) - utilityOf(removed[s]);
      costs[s] = served ? top + change : serves(added[s], request) ? top - change : top;
    }
    prices[request] = price;
    lastCosts = costs;
    return new ServiceCosts(component.fare(request), costs, weights);
  }

  @Override
  public void change(int request, double discount) {
    double fare = component.fare(request);
    prices[request] = fare * (1 - discount);
    answer(request, discount);
    for (int s = 0; s < size(); s++) {
      boolean worthServing =
          accepted[s][request] && ServiceCosts.isGain(prices[request] - lastCosts[s], fare);
      if (worthServing != served(s, request)) {
        hold(s, removed[s], false);
        hold(s, added[s], true);
      }
    }
  }

  @Override
  public boolean capped() {
    return packer.capped();
  }

  @Override
  public boolean approximate() {
    return neighbourhood.capped();
  }

  private void answer(int request, double discount) {
    double chance = component.curve.probability(discount);
    for (int s = 0; s < accepted.length; s++) {
      accepted[s][request] = draws[request][s] < chance;
    }
  }

  private void hold(int scenario, int[] options, boolean held) {
    for (int option : options) {
      for (int member : step.members[option]) {
        holders[scenario][member] = held ? option : -1;
      }
    }
  }

  private double utilityOf(int[] options) {
    double sum = 0;
    for (int option : options) {
      sum += step.utility(option, prices);
    }
    return sum;
  }

  private boolean serves(int[] options, int request) {
    for (int option : options) {
      if (Indexes.contains(step.members[option], request)) {
        return true;
      }
    }
    return false;
  }
}
