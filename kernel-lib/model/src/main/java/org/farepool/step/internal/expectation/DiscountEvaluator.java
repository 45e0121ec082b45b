package org.farepool.step.internal.expectation;

/** Discounts for one component that change one at a time, with each request's view of the rest. */
public interface DiscountEvaluator {
  /** Takes all scenarios of a component that allows it, and otherwise the given number. */
  static DiscountEvaluator of(Component component, double[] discounts, int samples) {
    if (component.relaxed()) {
      return new RelaxedSample(component, discounts);
    }
    return component.sampled()
        ? Sample.stratified(component, discounts, samples)
        : new ExactEvaluator(component, discounts);
  }

  /** What serving the request costs, given the current discounts of the others. */
  ServiceCosts costs(int request);

  /** Changes the discount of the request whose {@link #costs} were asked for last. */
  void change(int request, double discount);

  /** The expected utility of the current discounts, over the scenarios taken. */
  double utility();

  /** Whether a search for an assignment has run out of work. */
  boolean capped();

  /** Whether some {@link #costs} were estimates even within their scenarios. */
  boolean approximate();
}
