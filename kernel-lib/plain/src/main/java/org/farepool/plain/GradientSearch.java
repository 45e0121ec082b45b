package org.farepool.plain;

import java.util.ArrayList;
import java.util.List;

/**
 * RGDS, the paper's method (Algorithm 1). It starts from the {@link Relaxation}, and moves the
 * discounts uphill along the gradient of the expected utility.
 *
 * <p>The paper saves time by skipping scenarios (Theorem 4). That changes no result, so we solve
 * them all.
 *
 * @param learningRate γ, the change in a discount for each unit of its slope
 * @param minGain ε, the share by which a move must raise the expected utility
 * @param maxMoves S, the most moves that are made
 */
public record GradientSearch(double learningRate, double minGain, int maxMoves) implements Pricer {
  /** The settings of Sections 5.1 and 5.3. */
  public static final GradientSearch PAPER = new GradientSearch(0.007, 0.002, 5);

  /** Algorithm 1, from its first line to its last. */
  @Override
  public double[] discounts(Decision decision) {
    List<double[]> path = climb(decision, Relaxation.discounts(decision));
    return path.get(path.size() - 1);
  }

  /** The loop of Algorithm 1. It gives the start, and then the discounts after each move. */
  public List<double[]> climb(Decision decision, double... start) {
    List<double[]> path = new ArrayList<>(List.of(start.clone()));
    double[] here = start;
    for (int moves = 0; moves < maxMoves; moves++) {
      double[] next = move(decision, here);
      if (decision.expectedUtility(next) <= (1 + minGain) * decision.expectedUtility(here)) {
        break;
      }
      path.add(next);
      here = next;
    }
    return path;
  }

  /** One move of Algorithm 1, which is θ ← CLIP(θ + γ∇U). */
  public double[] move(Decision decision, double... discounts) {
    double[] gradient = decision.gradient(discounts);
    double[] next = new double[discounts.length];
    for (int rider = 0; rider < next.length; rider++) {
      next[rider] = Decision.clip(discounts[rider] + learningRate * gradient[rider]);
    }
    return next;
  }
}
