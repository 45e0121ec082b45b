package org.farepool.pricing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.farepool.pricing.internal.search.Valuer;
import org.farepool.step.Evaluation;
import org.farepool.step.Step;
import org.farepool.step.internal.Inside;
import org.jspecify.annotations.Nullable;

/**
 * The discounts that a method chose for a step, what they are worth, and how it got there.
 *
 * <p>The discounts are valued only when {@link #expectedUtility()} or {@link #standardError()} is
 * first called, so a caller who needs only the discounts does not pay for that.
 */
public final class Pricing {
  private final String method;
  private final Step step;
  private final double[] discounts;
  private final OptionalDouble upperBound;
  private final OptionalDouble relaxedObjective;
  private final List<Iteration> trace;
  private final Map<String, Long> work;
  private final boolean sampled;
  private final boolean approximate;
  private final boolean capped;
  private volatile @Nullable Evaluation evaluation;

  private Pricing(Builder builder, double[] discounts) {
    this.method = builder.method;
    this.step = builder.step;
    this.discounts = discounts.clone();
    this.upperBound = builder.upperBound;
    this.relaxedObjective = builder.relaxedObjective;
    this.trace = List.copyOf(builder.trace);
    this.work = Collections.unmodifiableMap(new TreeMap<>(builder.work));
    this.sampled = builder.sampled;
    this.approximate = builder.approximate;
    this.capped = builder.capped;
  }

  /** Wraps the discounts that a method of your own chose. */
  public static Pricing of(String method, Step step, double... discounts) {
    Inside.of(step).requireDiscounts(discounts);
    return new Builder(method, step).build(discounts);
  }

  /** The name of the method. */
  public String method() {
    return method;
  }

  /** The discounts, in the order of the step's new requests. */
  public double[] discounts() {
    return discounts.clone();
  }

  /** The expected utility U of the discounts under the best integer assignment. */
  public double expectedUtility() {
    return evaluation().expectedUtility();
  }

  /** The standard error of {@link #expectedUtility()}, which is 0 unless scenarios were sampled. */
  public double standardError() {
    return evaluation().standardError();
  }

  /**
   * A value that the expected utility of no discounts exceeds; {@code sp} and {@code rp} give it.
   */
  public OptionalDouble upperBound() {
    return upperBound;
  }

  /** The optimal objective of the relaxed program; {@code rp} and {@code rp-co} give it. */
  public OptionalDouble relaxedObjective() {
    return relaxedObjective;
  }

  /** The points that a search valued, in order; empty for a method that does not search. */
  public List<Iteration> trace() {
    return trace;
  }

  /** Counts of the work done, such as {@code pivots} and {@code evaluations}, sorted by name. */
  public Map<String, Long> work() {
    return work;
  }

  /** Whether the search was guided by sampled scenarios rather than all of them. */
  public boolean sampled() {
    return sampled;
  }

  /**
   * Whether the step was so large that the method took a shortcut by design: RP-CO solved to a
   * proven gap, or what a request costs estimated from its neighbourhood or from relaxed
   * assignments. {@link #expectedUtility()} values the discounts on the integer assignment anyway.
   */
  public boolean approximate() {
    return approximate;
  }

  /** Whether a solver ran out of work or time before it reached its tolerance. */
  public boolean capped() {
    return capped;
  }

  @Override
  public String toString() {
    var text = new StringBuilder(method).append(": discounts ");
    text.append(
        Arrays.stream(discounts)
            .mapToObj(discount -> String.format(Locale.ROOT, "%.3f", discount))
            .collect(Collectors.joining(", ", "[", "]")));
    text.append(String.format(Locale.ROOT, ", expected utility %.4f", expectedUtility()));
    if (standardError() > 0) {
      text.append(String.format(Locale.ROOT, " (sampled, standard error %.4f)", standardError()));
    }
    text.append(approximate ? ", approximate search" : "");
    upperBound.ifPresent(
        bound -> text.append(String.format(Locale.ROOT, ", upper bound %.4f", bound)));
    return capped || evaluation().capped() ? text + ", cut short by a limit" : text.toString();
  }

  /** The discounts as {@link Step#evaluate} values them, with their gradient. */
  public Evaluation evaluation() {
    Evaluation known = evaluation;
    if (known == null) {
      known = step.evaluate(discounts);
      evaluation = known;
    }
    return known;
  }

  /** Collects what a method has to report while it runs. */
  static final class Builder {
    private final String method;
    private final Step step;
    private final List<Iteration> trace = new ArrayList<>();
    private final Map<String, Long> work = new TreeMap<>();
    private OptionalDouble upperBound = OptionalDouble.empty();
    private OptionalDouble relaxedObjective = OptionalDouble.empty();
    private boolean sampled;
    private boolean approximate;
    private boolean capped;

    Builder(String method, Step step) {
      this.method = method;
      this.step = step;
    }

    Builder upperBound(double bound) {
      upperBound = OptionalDouble.of(bound);
      return this;
    }

    Builder relaxedObjective(double objective) {
      relaxedObjective = OptionalDouble.of(objective);
      return this;
    }

    Builder iteration(double[] discounts, double utility, boolean accepted) {
      trace.add(new Iteration(Arrays.stream(discounts).boxed().toList(), utility, accepted));
      return this;
    }

    /** Adds to the named counter. */
    Builder work(String counter, long amount) {
      work.merge(counter, amount, Long::sum);
      return this;
    }

    /** Once true, stays true. */
    Builder sampled(boolean wasSampled) {
      sampled |= wasSampled;
      return this;
    }

    /** Once true, stays true. */
    Builder capped(boolean wasCapped) {
      capped |= wasCapped;
      return this;
    }

    /** Once true, stays true. */
    Builder approximate(boolean wasApproximate) {
      approximate |= wasApproximate;
      return this;
    }

    /** Takes over what a search's valuer has done and met. */
    Builder valuedBy(Valuer valuer) {
      work("evaluations", valuer.evaluations());
      return sampled(valuer.sampled()).approximate(valuer.approximate()).capped(valuer.capped());
    }

    Pricing build(double[] discounts) {
      return new Pricing(this, discounts);
    }
  }
}
