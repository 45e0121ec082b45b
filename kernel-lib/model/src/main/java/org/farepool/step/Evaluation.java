package org.farepool.step;

import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.farepool.step.internal.expectation.Component;
import org.farepool.step.internal.expectation.Valuation;

/**
 * What given discounts are worth: the expected utility {@code U(θ) = Σ P(ξ)·Q(θ, ξ)} over the
 * scenarios ξ, and its gradient.
 *
 * <p>The gradient is computed when it is first asked for.
 */
public final class Evaluation {
  private final int newCount;
  private final List<Component> components;
  private final List<Valuation> valuations;

  Evaluation(List<Component> components, double[] discounts) {
    this.newCount = discounts.length;
    this.components = components;
    this.valuations = components.stream().map(part -> part.value(part.select(discounts))).toList();
  }

  /** U, in dollars. */
  public double expectedUtility() {
    double sum = 0;
    for (Valuation valuation : valuations) {
      sum += valuation.mean();
    }
    return sum;
  }

  /** The standard error of {@link #expectedUtility()}, which is 0 unless scenarios were sampled. */
  public double standardError() {
    double sum = 0;
    for (Valuation valuation : valuations) {
      sum += valuation.variance();
    }
    return Math.sqrt(sum);
  }

  /**
   * ∂U/∂θ for each new request r, as {@code p′(θ)·E[Q(r pools) − Q(r leaves)] + q′(θ)·E[Q(r rides
   * solo) − Q(r leaves)] − fare·P(r pools and is served)}. Here p and q are its chances of pooling
   * and of riding solo. At a kink it is the derivative towards a higher discount, except that the
   * last point of a response keeps the slopes of its last line.
   */
  public double[] gradient() {
    return collect(Valuation::gradient);
  }

  /** The standard error of each entry of {@link #gradient()}; 0 where the entry is exact. */
  public double[] gradientStandardError() {
    return collect(Valuation::gradientStandardError);
  }

  /**
   * The gradient in the paper's form, {@code E[Q·∂log P/∂θ + ∂Q/∂θ]}. Over all scenarios it equals
   * {@link #gradient()}; from a sample it is far noisier. No sample shows an answer whose chance is
   * 0. If such a chance has a slope, the entry is therefore found as in {@link #gradient()}.
   */
  public double[] scoreFunctionGradient() {
    return collect(Valuation::scoreFunctionGradient);
  }

  /** Whether some component was too large for all its scenarios, so that they were sampled. */
  public boolean sampled() {
    return components.stream().anyMatch(Component::sampled);
  }

  /**
   * Whether a limit of the step's {@link Effort} cut a search short, for the expected utility or
   * for a gradient computed so far. The standard errors do not cover what that lost.
   */
  public boolean capped() {
    return valuations.stream().anyMatch(part -> part.capped() || part.approximate());
  }

  private double[] collect(Function<Valuation, double[]> quantity) {
    double[] all = new double[newCount];
    for (int i = 0; i < components.size(); i++) {
      components.get(i).scatter(quantity.apply(valuations.get(i)), all);
    }
    return all;
  }

  @Override
  public String toString() {
    return String.format(Locale.ROOT, "expected utility %.4f", expectedUtility())
        + (sampled()
            ? String.format(Locale.ROOT, " (sampled, standard error %.4f)", standardError())
            : "")
        + (capped() ? ", cut short by a limit" : "");
  }
}
