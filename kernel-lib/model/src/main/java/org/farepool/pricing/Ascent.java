package org.farepool.pricing;

import java.util.Arrays;
import java.util.List;
import org.farepool.InputException;
import org.farepool.internal.Draws;
import org.farepool.pricing.internal.search.Climb;
import org.farepool.step.Step;
import org.farepool.step.internal.Inside;
import org.farepool.step.internal.expectation.Component;

/**
 * Coordinate ascent on the expected utility, with no learning rate. It is exact along one discount
 * at a time, and not over all of them together.
 *
 * <p>With the other discounts fixed, {@code U = constant + G(θ)·E[max(0, (1 − θ)·fare − c)]}, where
 * c is what serving the request costs in pickup and in what the others lose. As c does not depend
 * on θ, the best θ is found exactly. Sweeps over the requests repeat until none gains, from a few
 * starts, and each component keeps its best result. That is a local optimum; {@link CertifiedSp}
 * tells how far it is from the global one. With a solo share, the expectation is lowered by the
 * solo ride that a rider who pools would otherwise have booked, and the best θ is still exact.
 *
 * <p>It is exact along a request's own {@linkplain Step#responses() response} too. Such steps have
 * more peaks, so each small component then also tries every request at its other extreme.
 *
 * <p>A sweep over a component of n new requests costs about n²·2ⁿ operations, so above 16 it gets
 * one start. A component that the step's {@link org.farepool.step.Effort} leaves to sampling gets
 * one start and a few sweeps over at most 32 scenarios, at a cost near linear in n; its share of
 * the utilities in the trace is then an optimistic estimate. In a step with many new requests c
 * comes from the dual values of relaxed assignments, and the result is {@linkplain
 * Pricing#approximate() approximate}.
 */
public final class Ascent implements PricingMethod {
  private static final int MAX_SWEEPS = 100;
  private static final int MAX_RESTARTED_SCENARIOS = 1 << 16;

  private final int starts;
  private final int sampledSweeps;

  /** Four starts, and two sweeps where scenarios are sampled. */
  public Ascent() {
    this(4, 2);
  }

  private Ascent(int starts, int sampledSweeps) {
    if (starts < 1 || sampledSweeps < 1) {
      throw new InputException(
          "Ascent has %s starts and %s sampled sweeps. Give at least 1 of each."
              .formatted(starts, sampledSweeps));
    }
    this.starts = starts;
    this.sampledSweeps = sampledSweeps;
  }

  /**
   * This method with another number of starts: first each request's best discount if it were alone,
   * then the lowest discount for all, then fixed pseudo-random corners of the range. Where riders
   * may go solo, the second start is the highest discount for all, and even a large component gets
   * it. The same holds in a step with responses. A response's highest and lowest discounts are here
   * those at which it pools most and least.
   */
  public Ascent withStarts(int count) {
    return new Ascent(count, sampledSweeps);
  }

  /** This method with another number of sweeps over a sampled component. */
  public Ascent withSampledSweeps(int count) {
    return new Ascent(starts, count);
  }

  @Override
  public Pricing price(Step step) {
    List<Component> components = Inside.of(step).components();
    Pricing.Builder result = new Pricing.Builder("ascent", step);
    Climb[] best = new Climb[components.size()];
    boolean hasResponses = !step.responses().isEmpty();
    double record = Double.NEGATIVE_INFINITY;
    for (int start = 0; start < starts; start++) {
      Climb[] climbs = best.clone();
      int[] sweepsLeft = new int[climbs.length];
      for (int i = 0; i < climbs.length; i++) {
        Component component = components.get(i);
        boolean allPool = start == 1 && (hasResponses || component.hasSoloChoice());
        if (start == 0 || (allPool ? component.newCount() > 1 : isWorthRestarting(component))) {
          climbs[i] = new Climb(step, component, start(component, start, allPool));
          sweepsLeft[i] = component.sampled() ? sampledSweeps : MAX_SWEEPS;
        }
      }
      do {
        double utility = Arrays.stream(climbs).mapToDouble(Climb::utility).sum();
        result.iteration(discounts(step, components, climbs), utility, utility > record);
        record = Math.max(record, utility);
      } while (sweep(climbs, sweepsLeft, result));
      for (int i = 0; i < climbs.length; i++) {
        result.sampled(components.get(i).sampled()).capped(climbs[i].capped());
        result.approximate(climbs[i].approximate());
        if (start == 0 || climbs[i].utility() > best[i].utility()) {
          best[i] = climbs[i];
        }
      }
    }
    if (hasResponses && starts > 1) {
      Arrays.setAll(best, i -> afterJumps(step, components.get(i), best[i], result));
      double utility = Arrays.stream(best).mapToDouble(Climb::utility).sum();
      result.iteration(discounts(step, components, best), utility, utility > record);
    }
    return result.work("components", best.length).build(discounts(step, components, best));
  }

  /** Moves each request in turn to its farther extreme, and lets the others adjust before it. */
  private static Climb afterJumps(
      Step step, Component component, Climb peak, Pricing.Builder result) {
    Climb best = peak;
    for (int r = 0; r < component.newCount() && isWorthRestarting(component); r++) {
      double[] start = best.discounts();
      double most = component.extremeDiscount(r, true);
      double least = component.extremeDiscount(r, false);
      start[r] = Math.abs(most - start[r]) > Math.abs(least - start[r]) ? most : least;
      var climb = new Climb(step, component, start);
      for (int sweeps = 0; sweeps < MAX_SWEEPS && !climb.settled(); sweeps++) {
        climb.sweepFrom(r + 1);
        result.work("sweeps", 1);
      }
      best = climb.utility() > best.utility() ? climb : best;
    }
    return best;
  }

  private static boolean isWorthRestarting(Component component) {
    return component.newCount() > 1
        && component.scenarioCount() <= MAX_RESTARTED_SCENARIOS
        && !component.sampled();
  }

  /** Sweeps every component that may still gain, and says whether there was one. */
  private static boolean sweep(Climb[] climbs, int[] sweepsLeft, Pricing.Builder result) {
    int swept = 0;
    for (int i = 0; i < climbs.length; i++) {
      if (sweepsLeft[i] > 0 && !climbs[i].settled()) {
        sweepsLeft[i]--;
        climbs[i].sweep();
        swept++;
      }
    }
    result.work("sweeps", swept);
    return swept > 0;
  }

  private static double[] start(Component component, int start, boolean allPool) {
    if (start == 0) {
      return component.aloneDiscounts();
    }
    double[] corner = new double[component.newCount()];
    for (int r = 0; r < corner.length; r++) {
      // Where nobody else pools, no single discount pays, though several together may.
      // Later starts come in opposite pairs, so that each request is tried from both ends.
      boolean pools = allPool || (start > 1 && Draws.index(start / 2, r, 2) == start % 2);
      corner[r] = component.extremeDiscount(r, pools);
    }
    return corner;
  }

  private static double[] discounts(Step step, List<Component> components, Climb[] climbs) {
    double[] all = RpCo.lowestDiscounts(step);
    for (int i = 0; i < climbs.length; i++) {
      components.get(i).scatter(climbs[i].discounts(), all);
    }
    return all;
  }

  @Override
  public String toString() {
    return "ascent(starts=%s, sampledSweeps=%s)".formatted(starts, sampledSweeps);
  }
}
