package org.farepool.pricing;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.farepool.InputException;
import org.farepool.Progress;
import org.farepool.internal.Interrupts;
import org.farepool.pricing.internal.Arguments;
import org.farepool.pricing.internal.proof.BoxSearch;
import org.farepool.pricing.internal.proof.RevenueArc;
import org.farepool.step.Effort;
import org.farepool.step.Step;
import org.farepool.step.internal.Inside;
import org.farepool.step.internal.expectation.Component;
import org.jspecify.annotations.Nullable;

/**
 * The stochastic program solved by branch and bound: discounts, and a proven bound on what any
 * others could earn.
 *
 * <p>Write a discount as the point {@code (q, z) = (G(θ), G(θ)·(1 − θ))}. U is convex in each
 * request's point separately, and over an interval of discounts the point stays in the triangle of
 * the arc's chord and end tangents. So over a box U is at most its largest value at the 3ⁿ corners,
 * with an error that shrinks with the square of the box's width. A box costs about 4ⁿ operations
 * for a component of n new requests. The search starts from {@link Ascent}.
 *
 * <p>It takes every scenario whatever the step's {@link Effort}, and refuses a component of more
 * than 12 new requests, or a curve whose revenue is not concave in the share who accept.
 */
public final class CertifiedSp implements PricingMethod {
  private static final int MAX_NEW_REQUESTS = 12;
  private static final int MAX_OPEN_BOXES = 1_000_000;

  /** Added to the bound, as a share of it, to cover floating-point error. */
  private static final double ROUNDING = 1e-10;

  private static final int PROGRESS_STEPS = 100;

  private final double gap;
  private final long maxWork;
  private final @Nullable Duration timeLimit;

  /** Proves a gap of 0.1%, or stops after 20 billion operations. It has no time limit. */
  public CertifiedSp() {
    this(0.001, 20_000_000_000L, null);
  }

  private CertifiedSp(double gap, long maxWork, @Nullable Duration timeLimit) {
    Arguments.requireAtLeast("work limit", maxWork, 1);
    if (!(1e-9 <= gap && gap <= 1)) {
      throw new InputException(
          "The gap is %s. Give a fraction from 1e-9 to 1, such as 0.001 for 0.1%%.".formatted(gap));
    }
    if (timeLimit != null && timeLimit.isNegative()) {
      throw new InputException("The time limit is negative. Give 0 seconds or more.");
    }
    this.gap = gap;
    this.maxWork = maxWork;
    this.timeLimit = timeLimit;
  }

  /** This method, stopping once the bound is at most {@code 1 + fraction} times the utility. */
  public CertifiedSp withGap(double fraction) {
    return new CertifiedSp(fraction, maxWork, timeLimit);
  }

  /**
   * This method with another limit on its operations, at which it returns the best discounts and
   * the bound proven so far, marked as {@linkplain Pricing#capped() capped}. The first box is
   * always bounded. It takes the place of a time limit.
   */
  public CertifiedSp withMaxWork(long operations) {
    return new CertifiedSp(gap, operations, null);
  }

  /**
   * This method with a time limit in place of the {@linkplain #withMaxWork limit on work}. A result
   * that reaches it depends on the machine.
   */
  public CertifiedSp withTimeLimit(Duration limit) {
    return new CertifiedSp(gap, Long.MAX_VALUE, limit);
  }

  @Override
  public Pricing price(Step given) {
    Arguments.requirePapersRiders("sp", given);
    long started = System.nanoTime();
    Step step = given.withEffort(Effort.standard().withSamples(1 << MAX_NEW_REQUESTS));
    RevenueArc arc = RevenueArc.of(step.acceptance(), step.discountRange());
    List<Component> components = Inside.of(step).components();
    components.forEach(CertifiedSp::checkSize);
    components.forEach(CertifiedSp::checkExact);
    double[] discounts = new Ascent().price(step).discounts();
    List<BoxSearch> searches = new ArrayList<>();
    for (Component component : components) {
      searches.add(new BoxSearch(step, component, arc, component.select(discounts)));
    }
    Pricing.Builder result = new Pricing.Builder("sp", step).work("nodes", searches.size());
    Progress progress = null; // Shown once the search has run for over a second.
    double record = Double.NEGATIVE_INFINITY;
    while (true) {
      Interrupts.check();
      double utility = searches.stream().mapToDouble(BoxSearch::utility).sum();
      double bound =
          (utility + searches.stream().mapToDouble(BoxSearch::gap).sum()) * (1 + ROUNDING);
      if (utility > record) {
        for (int i = 0; i < searches.size(); i++) {
          components.get(i).scatter(searches.get(i).discounts(), discounts);
        }
        result.iteration(discounts, utility, true);
        record = utility;
      }
      boolean proven = bound <= utility * (1 + gap);
      Duration spent = Duration.ofNanos(System.nanoTime() - started);
      if (proven
          || searches.stream().mapToLong(BoxSearch::work).sum() >= maxWork
          || (timeLimit != null && spent.compareTo(timeLimit) >= 0)
          || searches.stream().mapToInt(BoxSearch::openBoxes).sum() > MAX_OPEN_BOXES) {
        show(progress, 1);
        return result.upperBound(bound).capped(!proven).build(discounts);
      }
      if (progress == null && spent.toMillis() > 1000) {
        progress = Progress.standard();
      }
      show(progress, gap * utility / (bound - utility));
      searches.stream().max(Comparator.comparingDouble(BoxSearch::gap)).orElseThrow().branch();
      result.work("nodes", 2);
    }
  }

  /** Shows how near the gap is to its target. */
  private static void show(@Nullable Progress progress, double share) {
    if (progress != null) {
      progress.update("Proving the gap", (long) (share * PROGRESS_STEPS), PROGRESS_STEPS);
    }
  }

  private static void checkSize(Component component) {
    if (component.newCount() > MAX_NEW_REQUESTS) {
      throw new InputException(
          "The step has %s new requests that compete for the same vehicles, and the limit of sp is %s. Use ascent, which takes any size."
              .formatted(component.newCount(), MAX_NEW_REQUESTS));
    }
  }

  private static void checkExact(Component component) {
    if (component.table().capped()) {
      throw new InputException(
          "The step has %s competing requests whose best assignment could not be proven within the search limit, so sp has no bound. Use ascent."
              .formatted(component.requestCount()));
    }
  }

  @Override
  public String toString() {
    return "sp(gap=%s, %s)"
        .formatted(gap, timeLimit == null ? "maxWork=" + maxWork : "timeLimit=" + timeLimit);
  }
}
