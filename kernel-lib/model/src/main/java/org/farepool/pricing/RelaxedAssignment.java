package org.farepool.pricing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.farepool.InputException;
import org.farepool.Progress;
import org.farepool.internal.Interrupts;
import org.farepool.pricing.internal.Arguments;
import org.farepool.pricing.internal.relaxation.LinearModels;
import org.farepool.step.Option;
import org.farepool.step.Step;
import org.farepool.step.internal.Inside;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.Variable;

/**
 * The paper's relaxed assignment problem (section 4.2), written plainly: one linear program for
 * each scenario, solved by ojAlgo, and the gradient as the paper derives it.
 *
 * <p>It equals {@link Step#evaluate} when every trip has one rider, and can exceed it when trips
 * are pooled. The cost is up to 2ⁿ linear programs for n new requests, so this is a reference to
 * read and to compare against, and not a way to price a city.
 */
public final class RelaxedAssignment {
  private static final int MAX_NEW_REQUESTS = 16;
  private static final int SCENARIOS_WORTH_A_PROGRESS_BAR = 4096;

  private final double[] gradient;
  private final double expectedUtility;
  private final int scenariosSolved;

  private RelaxedAssignment(Step step, double[] discounts, boolean reduce) {
    requireFit(step, discounts);
    var solutions = new Solution[1 << discounts.length];
    Progress progress =
        solutions.length < SCENARIOS_WORTH_A_PROGRESS_BAR ? Progress.silent() : Progress.standard();
    gradient = new double[discounts.length];
    double sum = 0;
    int solved = 0;
    for (int acceptors = solutions.length - 1; acceptors >= 0; acceptors--) {
      Interrupts.check();
      if (solutions[acceptors] == null) {
        solutions[acceptors] = solve(step, discounts, acceptors);
        solved++;
        if (reduce) {
          shareWithSmallerScenarios(solutions, acceptors);
        }
      }
      sum += addScenario(step, discounts, acceptors, solutions[acceptors]);
      progress.update("Scenarios", solutions.length - acceptors, solutions.length);
    }
    expectedUtility = sum;
    scenariosSolved = solved;
  }

  /** RAP-AS: solves every scenario. */
  public static RelaxedAssignment allScenarios(Step step, double... discounts) {
    return new RelaxedAssignment(step, discounts, false);
  }

  /**
   * RAP-RS: the same answer from fewer programs. An assignment that is best for the acceptors S and
   * serves only T is also best for every set between T and S, and those are not solved.
   */
  public static RelaxedAssignment reduced(Step step, double... discounts) {
    return new RelaxedAssignment(step, discounts, true);
  }

  /** The relaxed optimum of the one scenario in which the marked new requests accept. */
  public static double utility(Step step, double[] discounts, boolean[] accepted) {
    requireFit(step, discounts);
    if (accepted.length != discounts.length) {
      throw new InputException(
          "There are %s acceptances for %s new requests. Give one for each."
              .formatted(accepted.length, discounts.length));
    }
    int acceptors = 0;
    for (int r = 0; r < accepted.length; r++) {
      acceptors |= accepted[r] ? 1 << r : 0;
    }
    return solve(step, discounts, acceptors).utility;
  }

  /** The expected relaxed optimum, which is the paper's −J. */
  public double expectedUtility() {
    return expectedUtility;
  }

  /** The gradient of {@link #expectedUtility()} in the discounts. */
  public double[] gradient() {
    return gradient.clone();
  }

  /** How many scenarios there are. */
  public int scenarios() {
    return 1 << gradient.length;
  }

  /** How many scenarios had their linear program solved. */
  public int scenariosSolved() {
    return scenariosSolved;
  }

  /** Adds a scenario's term to the gradient, and returns its term of the expected utility. */
  private double addScenario(Step step, double[] discounts, int acceptors, Solution solution) {
    double probability = probability(step, discounts, acceptors, -1);
    for (int r = 0; r < discounts.length; r++) {
      // The paper's P·G′/G and −P·G′/(1 − G), with the division cancelled so that G may be 0 or 1.
      double change =
          step.acceptance().slope(discounts[r]) * probability(step, discounts, acceptors, r);
      gradient[r] += (accepts(acceptors, r) ? change : -change) * solution.utility;
      gradient[r] -= probability * step.newRequests().get(r).fare() * solution.served[r];
    }
    return probability * solution.utility;
  }

  private static double probability(Step step, double[] discounts, int acceptors, int except) {
    double product = 1;
    for (int r = 0; r < discounts.length; r++) {
      double chance = step.acceptance().probability(discounts[r]);
      product *= r == except ? 1 : accepts(acceptors, r) ? chance : 1 - chance;
    }
    return product;
  }

  private static void shareWithSmallerScenarios(Solution[] solutions, int acceptors) {
    Solution solution = solutions[acceptors];
    int unserved = acceptors;
    for (int r = 0; r < solution.served.length; r++) {
      unserved &= solution.served[r] > 1e-9 ? ~(1 << r) : -1;
    }
    for (int absent = unserved; absent > 0; absent = (absent - 1) & unserved) {
      solutions[acceptors & ~absent] = solution;
    }
  }

  private static Solution solve(Step step, double[] discounts, int acceptors) {
    Map<String, Double> prices = new HashMap<>();
    step.waitingRequests().forEach(request -> prices.put(request.id(), request.price()));
    for (int r = 0; r < discounts.length; r++) {
      if (accepts(acceptors, r)) {
        var request = step.newRequests().get(r);
        prices.put(request.id(), (1 - discounts[r]) * request.fare());
      }
    }
    ExpressionsBasedModel model = LinearModels.create();
    Map<String, Expression> atMostOnce = new HashMap<>();
    List<Option> open = new ArrayList<>();
    for (Option option : Arguments.usableOptions(step)) {
      if (prices.keySet().containsAll(option.requests())) {
        open.add(option);
        double utility = -option.pickupCost();
        Variable x = model.addVariable().lower(0);
        var users = new ArrayList<>(List.of("vehicle " + option.vehicle()));
        for (String request : option.requests()) {
          utility += prices.getOrDefault(request, 0.0);
          users.add("request " + request);
        }
        x.weight(utility);
        for (String user : users) {
          atMostOnce.computeIfAbsent(user, name -> model.addExpression().upper(1)).set(x, 1);
        }
      }
    }
    var served = new double[discounts.length];
    if (open.isEmpty()) {
      return new Solution(0, served);
    }
    Optimisation.Result optimum = LinearModels.maximise(model);
    for (int r = 0; r < served.length; r++) {
      for (int i = 0; i < open.size(); i++) {
        if (open.get(i).requests().contains(step.newRequests().get(r).id())) {
          served[r] += optimum.doubleValue(i);
        }
      }
    }
    return new Solution(optimum.getValue(), served);
  }

  private static boolean accepts(int acceptors, int request) {
    return (acceptors >> request & 1) == 1;
  }

  static void requireRiders(Step step) {
    Arguments.requirePapersRiders("The relaxed assignment (RAP)", step);
  }

  private static void requireFit(Step step, double[] discounts) {
    requireRiders(step);
    int count = step.newRequests().size();
    if (count > MAX_NEW_REQUESTS) {
      throw new InputException(
          ("The relaxed assignment lists every scenario and takes at most %s new requests; this "
                  + "step has %s. Use the integer assignment, which is the default.")
              .formatted(MAX_NEW_REQUESTS, count));
    }
    Inside.of(step).requireDiscounts(discounts);
  }

  /** An optimum, with the share of each new request that is served. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Solution(double utility, double[] served) {}
}
