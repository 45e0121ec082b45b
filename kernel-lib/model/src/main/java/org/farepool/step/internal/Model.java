package org.farepool.step.internal;

import java.util.List;
import org.farepool.choice.AcceptanceCurve;
import org.farepool.choice.DiscountRange;
import org.jspecify.annotations.Nullable;

/** All that the solvers know of a step. */
public final class Model {
  final IndexedStep step;
  final List<String> newIds;
  final AcceptanceCurve curve;
  final DiscountRange range;
  final Limits limits;
  private volatile @Nullable List<Component> prepared;

  /** Takes the ids of the new requests, in order, as the seeds of their answers. */
  public Model(
      IndexedStep step,
      List<String> newIds,
      AcceptanceCurve curve,
      DiscountRange range,
      Limits limits) {
    this.step = step;
    this.newIds = newIds;
    this.curve = curve;
    this.range = range;
    this.limits = limits;
  }

  /** The model of a step. */
  public static Model of(ModelOwner step) {
    return step.model;
  }

  /** The requests and options. */
  public IndexedStep step() {
    return step;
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
    return Parts.of(step, Dominance.undominated(step, step.prices(lowestDiscount))).stream()
        .map(part -> new Component(this, part, lowestDiscount))
        .toList();
  }

  /**
   * The parts for a relaxed program. Options that lose money even at the lowest discount are left
   * out. Dominated ones stay, as RP-CO gains by spreading a request over several options.
   */
  public List<Part> parts() {
    return Parts.of(step, step.profitable(step.prices(range.low())));
  }
}
