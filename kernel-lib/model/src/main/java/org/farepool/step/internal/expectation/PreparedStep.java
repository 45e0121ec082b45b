package org.farepool.step.internal.expectation;

import java.util.List;
import java.util.stream.IntStream;
import org.farepool.InputException;
import org.farepool.choice.DiscountRange;
import org.farepool.step.internal.assignment.Dominance;
import org.farepool.step.internal.assignment.IndexedStep;
import org.farepool.step.internal.assignment.Part;
import org.farepool.step.internal.assignment.Parts;
import org.jspecify.annotations.Nullable;

/** All that the solvers know of a step. */
public final class PreparedStep {
  final IndexedStep step;
  final List<String> newIds;
  private final List<Chances> chances;
  final DiscountRange range;
  final Limits limits;
  private volatile @Nullable List<Component> prepared;

  /** Takes the ids of the new requests, in order, as the seeds of their answers. */
  public PreparedStep(
      IndexedStep step,
      List<String> newIds,
      List<Chances> chances,
      DiscountRange range,
      Limits limits) {
    this.step = step;
    this.newIds = newIds;
    this.chances = chances;
    this.range = range;
    this.limits = limits;
  }

  /** The requests and options. */
  public IndexedStep step() {
    return step;
  }

  /** The chances of a new request's answers. */
  public Chances chances(int request) {
    return chances.get(request);
  }

  /** Refuses any count but that of the new requests. */
  public void requireOneEach(String what, int given) {
    if (given != newIds.size()) {
      throw new InputException(
          "The number of %s is %s, but the number of new requests is %s. Give one for each new request, in their order."
              .formatted(what, given, newIds.size()));
    }
  }

  /** Refuses anything but one fraction for each new request. */
  public void requireDiscounts(double[] discounts) {
    requireOneEach("discounts", discounts.length);
    for (int r = 0; r < discounts.length; r++) {
      if (!(0 <= discounts[r] && discounts[r] <= 1)) {
        throw new InputException(
            "The discount for request \"%s\" is %s. Give a fraction from 0 to 1, such as 0.3 for 30%%."
                .formatted(newIds.get(r), discounts[r]));
      }
    }
  }

  /** Whether a new request may book a solo ride that some vehicle could serve. */
  public boolean hasSoloChoice() {
    return IntStream.range(0, step.optionCount())
        .anyMatch(option -> step.solo(option) && chances(step.rider(option, 0)).maySolo());
  }

  /** The components for discounts in the step's range. A request never worth serving is in none. */
  public List<Component> components() {
    List<Component> known = prepared;
    if (known == null) {
      known = components(range.low());
      prepared = known;
    }
    return known;
  }

  /** The components for discounts from the given one upwards. */
  public List<Component> components(double lowestDiscount) {
    double[] topPrices = step.prices(lowestDiscount);
    int[] useful = step.profitable(topPrices, request -> chances(request).maySolo());
    return Parts.of(step, Dominance.undominated(step, useful, topPrices)).stream()
        .map(part -> new Component(this, part, lowestDiscount))
        .toList();
  }

  /**
   * The parts for a relaxed program. Options that lose money even at the lowest discount are left
   * out, as are solo rides for new requests. Dominated ones stay, as RP-CO gains by spreading a
   * request over several options.
   */
  public List<Part> parts() {
    return Parts.of(step, step.profitable(step.prices(range.low()), request -> false));
  }
}
