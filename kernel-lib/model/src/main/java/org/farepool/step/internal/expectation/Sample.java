package org.farepool.step.internal.expectation;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.farepool.internal.Draws;
import org.farepool.internal.Interrupts;
import org.farepool.step.internal.assignment.IndexedStep;
import org.farepool.step.internal.assignment.Indexes;
import org.farepool.step.internal.assignment.Packer;

/**
 * Drawn scenarios of one component, each with its best assignment.
 *
 * <p>A request accepts in a scenario when its draw there is below its chance of pooling, and books
 * a solo ride when it is within the next stretch, as long as its chance of that. The draws are
 * fixed, so all discounts meet the same riders. A scenario's assignment is already the best one
 * with a request or the best one without it; finding the other touches only its {@link
 * Neighbourhood}.
 */
final class Sample implements DiscountEvaluator {
  private static final long STRATIFIED_SEED = -1;
  private static final double ROUNDING = 1e-12;

  private final Component component;
  private final IndexedStep step;
  private final Packer packer;
  private final double[] prices;
  private final double[] weights;

  /** By request, then scenario. */
  private final double[][] draws;

  /** By scenario, then request. */
  private final byte[][] answers;

  /** By scenario, then member: the chosen option that holds it, or −1. */
  private final int[][] holders;

  private final Neighbourhood neighbourhood;

  /** By product, then scenario: how the last request asked about is served with that product. */
  private final Exchange[][] exchanges;

  private double[] lastCosts = {};

  private Sample(Component component, double[] discounts, double[][] draws, int size) {
    this.component = component;
    this.draws = draws;
    step = component.step;
    packer = new Packer(step, component.limits.searchWork());
    prices = step.prices(discounts);
    weights = new double[size];
    Arrays.fill(weights, 1.0 / size);
    answers = new byte[size][discounts.length];
    holders = new int[size][step.memberCount()];
    exchanges = new Exchange[IndexedStep.SOLO + 1][size];
    Arrays.fill(exchanges[IndexedStep.GONE], new Exchange(new int[0], new int[0]));
    neighbourhood = new Neighbourhood(component, packer);
    for (int r = 0; r < discounts.length; r++) {
      drawAnswers(r, discounts[r]);
    }
    for (int s = 0; s < size; s++) {
      Interrupts.check();
      Arrays.fill(holders[s], -1);
      hold(s, packer.best(prices, answers[s]), true);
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

  private int size() {
    return weights.length;
  }

  /** The product with which a request is served in a scenario, or GONE if it is not. */
  private byte servedAs(int scenario, int request) {
    int option = holders[scenario][request];
    return option < 0 ? IndexedStep.GONE : step.products()[option];
  }

  /** Q in one scenario. */
  private double utility(int scenario) {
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

  /**
   * Q in each scenario, with less noise. Most of the noise comes from who happens to accept, so
   * this subtracts {@code Σ gain·(accepted − p)}, whose mean is 0, and likewise for solo rides. The
   * gains come from a separate pilot sample. The mean stays unbiased, and moves smoothly enough for
   * a search to compare neighbours.
   */
  double[] controlledUtilities(double[] discounts) {
    double[] utilities = new double[size()];
    Arrays.setAll(utilities, this::utility);
    for (int r = 0; r < discounts.length; r++) {
      ServiceCosts pilot = component.pilot().get(r);
      double gain = pilot.gain(discounts[r]);
      double chance = component.chances[r].of(IndexedStep.POOLED, discounts[r]);
      double soloChance = component.chances[r].of(IndexedStep.SOLO, discounts[r]);
      for (int s = 0; s < utilities.length; s++) {
        utilities[s] -= gain * ((answers[s][r] == IndexedStep.POOLED ? 1 : 0) - chance);
        utilities[s] -= pilot.soloGain * ((answers[s][r] == IndexedStep.SOLO ? 1 : 0) - soloChance);
      }
    }
    return utilities;
  }

  /** The gradient in the paper's form, at the current discounts. */
  double[] scoreFunctionGradient(double[] discounts) {
    double[] sums = new double[discounts.length];
    for (int s = 0; s < size(); s++) {
      double utility = utility(s);
      for (int r = 0; r < sums.length; r++) {
        // An answer that was drawn has a positive chance, so this never divides by 0.
        double score = component.chances[r].score(answers[s][r], discounts[r]);
        double fare = servedAs(s, r) == IndexedStep.POOLED ? step.amount(r) : 0;
        sums[r] += (utility * score - fare) / size();
      }
    }
    for (int r = 0; r < sums.length; r++) {
      if (hidesAnAnswer(component.chances[r], discounts[r])) {
        sums[r] = costs(r).slope(discounts[r]);
      }
    }
    return sums;
  }

  /** Whether an answer that is never drawn has a slope, which the paper's form would then miss. */
  private static boolean hidesAnAnswer(Chances chances, double discount) {
    return IntStream.rangeClosed(IndexedStep.GONE, IndexedStep.SOLO)
        .anyMatch(
            answer ->
                chances.of(answer, discount) < ROUNDING
                    && Math.abs(chances.slope(answer, discount)) > ROUNDING);
  }

  @Override
  public ServiceCosts costs(int request) {
    Interrupts.check();
    double price = prices[request];
    double top = component.topPrice(request);
    prices[request] = top;
    double[] costs = new double[size()];
    Chances chances = component.chances[request];
    double[] soloGains = new double[chances.maySolo() ? size() : 0];
    for (int s = 0; s < costs.length; s++) {
      findExchanges(s, request);
      costs[s] = top - gain(exchanges[IndexedStep.POOLED][s], request);
      if (chances.maySolo()) {
        soloGains[s] = Math.max(0, gain(exchanges[IndexedStep.SOLO][s], request));
      }
    }
    prices[request] = price;
    lastCosts = costs;
    return new ServiceCosts(component.fare(request), costs, chances, soloGains, weights);
  }

  /** Finds the assignment without the request, and from there the one with each product. */
  private void findExchanges(int scenario, int request) {
    byte answer = answers[scenario][request];
    byte served = servedAs(scenario, request);
    if (served != IndexedStep.GONE) {
      int[] without = solveWith(scenario, request, IndexedStep.GONE);
      exchanges[served][scenario] = new Exchange(without, neighbourhood.released());
    }
    for (byte product = IndexedStep.POOLED; product < component.outcomes(request); product++) {
      if (product != served) {
        exchange(scenario, served, IndexedStep.GONE);
        int[] with = solveWith(scenario, request, product);
        exchanges[product][scenario] = new Exchange(neighbourhood.released(), with);
        exchange(scenario, IndexedStep.GONE, served);
      }
    }
    answers[scenario][request] = answer;
  }

  private int[] solveWith(int scenario, int request, byte answer) {
    answers[scenario][request] = answer;
    return neighbourhood.solveAround(request, prices, answers[scenario], holders[scenario]);
  }

  private double gain(Exchange exchange, int request) {
    return serves(exchange.with, request)
        ? utilityOf(exchange.with) - utilityOf(exchange.without)
        : 0;
  }

  /** Changes the product with which the last request asked about is served. */
  private void exchange(int scenario, byte from, byte to) {
    hold(scenario, exchanges[from][scenario].with, false);
    hold(scenario, exchanges[from][scenario].without, true);
    hold(scenario, exchanges[to][scenario].without, false);
    hold(scenario, exchanges[to][scenario].with, true);
  }

  @Override
  public void change(int request, double discount) {
    double fare = component.fare(request);
    prices[request] = fare * (1 - discount);
    drawAnswers(request, discount);
    for (int s = 0; s < size(); s++) {
      byte answer = answers[s][request];
      double gain =
          answer == IndexedStep.POOLED
              ? prices[request] - lastCosts[s]
              : gain(exchanges[answer][s], request);
      byte wanted = ServiceCosts.isGain(gain, fare) ? answer : IndexedStep.GONE;
      if (wanted != servedAs(s, request)) {
        exchange(s, servedAs(s, request), wanted);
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

  private void drawAnswers(int request, double discount) {
    double pooling = component.chances[request].of(IndexedStep.POOLED, discount);
    double booking = pooling + component.chances[request].of(IndexedStep.SOLO, discount);
    for (int s = 0; s < answers.length; s++) {
      double draw = draws[request][s];
      answers[s][request] =
          draw < pooling
              ? IndexedStep.POOLED
              : draw < booking ? IndexedStep.SOLO : IndexedStep.GONE;
    }
  }

  private void hold(int scenario, int[] options, boolean held) {
    for (int option : options) {
      for (int member : step.members()[option]) {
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
      if (Indexes.contains(step.members()[option], request)) {
        return true;
      }
    }
    return false;
  }

  /** The options in which the best assignments without and with a request differ. */
  @SuppressWarnings("ArrayRecordComponent") // Private, and never compared.
  private record Exchange(int[] without, int[] with) {}
}
