package org.farepool.step.internal;

import java.util.Arrays;
import java.util.List;
import org.farepool.choice.AcceptanceCurve;

/**
 * A valuation over independently drawn scenarios.
 *
 * <p>Most of the noise in Q comes from who happens to accept. So from each draw it subtracts {@code
 * Σ gain·(accepted − G)}, whose mean is 0, with each request's gain taken from a separate pilot
 * sample, and likewise for solo rides. The estimate stays unbiased, and moves smoothly enough for a
 * search to compare neighbours.
 */
final class SampledValuation extends Valuation {
  private final AcceptanceCurve curve;
  private final IndexedStep step;
  private final Sample sample;
  private final double mean;
  private final double variance;
  private double[] gradient = {};
  private double[] gradientError = {};

  private SampledValuation(Component component, double[] discounts) {
    super(discounts);
    curve = component.curve;
    step = component.step;
    sample = Sample.independent(component, discounts, component.limits.samples());
    double[] draws = new double[sample.size()];
    Arrays.setAll(draws, sample::utility);
    List<ServiceCosts> pilot = component.pilot();
    for (int r = 0; r < discounts.length; r++) {
      double gain = pilot.get(r).gain(discounts[r]);
      double chance = curve.probability(discounts[r]);
      double soloChance = component.chance(r, IndexedStep.SOLO, chance);
      for (int s = 0; s < draws.length; s++) {
        byte answer = sample.answer(s, r);
        draws[s] -= gain * ((answer == IndexedStep.POOLED ? 1 : 0) - chance);
        draws[s] -= pilot.get(r).soloGain * ((answer == IndexedStep.SOLO ? 1 : 0) - soloChance);
      }
    }
    mean = Arrays.stream(draws).sum() / draws.length;
    variance = ServiceCosts.varianceOfMean(draws);
  }

  static Valuation of(Component component, double[] discounts) {
    return new SampledValuation(component, discounts);
  }

  @Override
  public double mean() {
    return mean;
  }

  @Override
  public double variance() {
    return variance;
  }

  @Override
  public synchronized double[] gradient() {
    if (gradient.length == 0) {
      double[] slopes = new double[discounts.length];
      double[] errors = new double[discounts.length];
      for (int r = 0; r < slopes.length; r++) {
        ServiceCosts costs = sample.costs(r);
        slopes[r] = costs.slope(curve, discounts[r]);
        errors[r] = costs.slopeError(curve, discounts[r]);
      }
      gradient = slopes;
      gradientError = errors;
    }
    return gradient.clone();
  }

  @Override
  public synchronized double[] gradientStandardError() {
    gradient();
    return gradientError.clone();
  }

  @Override
  public synchronized double[] scoreFunctionGradient() {
    double[] sums = new double[discounts.length];
    for (int s = 0; s < sample.size(); s++) {
      double utility = sample.utility(s);
      for (int r = 0; r < sums.length; r++) {
        // An answer that was drawn has a positive chance, so this never divides by 0.
        double chance = curve.probability(discounts[r]);
        boolean pools = sample.answer(s, r) == IndexedStep.POOLED;
        double score = curve.slope(discounts[r]) / (pools ? chance : chance - 1);
        double fare = sample.servedAs(s, r) == IndexedStep.POOLED ? step.amount(r) : 0;
        sums[r] += (utility * score - fare) / sample.size();
      }
    }
    return sums;
  }

  @Override
  public synchronized boolean capped() {
    return sample.capped();
  }

  @Override
  public synchronized boolean approximate() {
    return sample.approximate();
  }
}
