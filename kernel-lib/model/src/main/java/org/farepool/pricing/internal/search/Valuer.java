package org.farepool.pricing.internal.search;

import java.util.List;
import org.farepool.step.internal.expectation.Component;
import org.farepool.step.internal.expectation.PreparedStep;
import org.farepool.step.internal.expectation.RelaxedSample;
import org.farepool.step.internal.expectation.Valuation;
import org.jspecify.annotations.Nullable;

/**
 * Values the points of one search. A component is valued as a step evaluates it, unless it is
 * {@linkplain Component#relaxed() relaxed}; then its sample is carried from point to point.
 */
public final class Valuer {
  private final List<Component> components;
  private final @Nullable RelaxedSample[] samples;
  private double[] point = {};
  private int evaluations;
  private boolean approximate;
  private boolean capped;

  /** A valuer that has seen no point. */
  public Valuer(PreparedStep model) {
    components = model.components();
    samples = new RelaxedSample[components.size()];
  }

  /** The expected utility of the discounts. */
  public double utility(double[] discounts) {
    point = discounts.clone();
    for (int i = 0; i < samples.length; i++) {
      Component component = components.get(i);
      RelaxedSample sample = samples[i];
      if (sample != null) {
        sample.moveTo(component.select(discounts));
      } else if (component.relaxed()) {
        samples[i] = new RelaxedSample(component, component.select(discounts));
      }
    }
    return utilityNearby(discounts);
  }

  /**
   * The expected utility where only a few discounts differ from those last given to {@link
   * #utility}. Relaxed samples are not solved again, as their tolerance would drown such a change.
   */
  public double utilityNearby(double[] discounts) {
    evaluations++;
    double sum = 0;
    for (int i = 0; i < samples.length; i++) {
      double[] own = components.get(i).select(discounts);
      RelaxedSample sample = samples[i];
      if (sample == null) {
        Valuation valuation = components.get(i).value(own);
        sum += valuation.mean();
        capped |= valuation.capped();
      } else {
        sum += sample.utility() + sample.gainAt(own);
        capped |= sample.capped();
        approximate = true;
      }
    }
    return sum;
  }

  /** The gradient at the discounts last given to {@link #utility}. */
  public double[] gradient() {
    double[] gradient = new double[point.length];
    for (int i = 0; i < samples.length; i++) {
      Component component = components.get(i);
      RelaxedSample sample = samples[i];
      if (sample == null) {
        Valuation valuation = component.value(component.select(point));
        component.scatter(valuation.gradient(), gradient);
        capped |= valuation.capped();
        approximate |= valuation.approximate();
      } else {
        component.scatter(sample.gradient(), gradient);
      }
    }
    return gradient;
  }

  /** How many points have been valued. */
  public int evaluations() {
    return evaluations;
  }

  /** Whether some component's scenarios are sampled. */
  public boolean sampled() {
    return components.stream().anyMatch(Component::sampled);
  }

  /** Whether some value or gradient was an estimate even within its scenarios. */
  public boolean approximate() {
    return approximate;
  }

  /** Whether the solver of some scenario ran out of work. */
  public boolean capped() {
    return capped;
  }
}
