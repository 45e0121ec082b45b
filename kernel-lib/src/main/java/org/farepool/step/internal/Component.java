package org.farepool.step.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.farepool.choice.AcceptanceCurve;
import org.farepool.choice.DiscountRange;
import org.farepool.internal.Draws;
import org.farepool.step.Effort;
import org.farepool.step.Step;
import org.jspecify.annotations.Nullable;

/**
 * Requests that still compete once dominated options are gone, and so must be valued together.
 *
 * <p>Arrays of discounts here hold this component's new requests only. What it remembers between
 * calls saves time and changes no value.
 */
public final class Component {
  private static final int PILOT_SAMPLES = 16;

  final IndexedStep step;
  final AcceptanceCurve curve;
  final Effort effort;
  private final DiscountRange range;
  private final double lowestDiscount;
  private final int[] positions;
  private final long[] keys;
  private volatile @Nullable SubsetTable table;
  private volatile @Nullable List<ServiceCosts> pilot;
  private volatile @Nullable Valuation last;

  private Component(Step whole, IndexedStep step, int[] members, double lowestDiscount) {
    this.step = step;
    this.lowestDiscount = lowestDiscount;
    curve = whole.acceptance();
    effort = whole.effort();
    range = whole.discountRange();
    positions = Arrays.copyOf(members, step.newCount());
    keys = new long[positions.length];
    Arrays.setAll(keys, r -> Draws.key(whole.newRequests().get(positions[r]).id()));
  }

  /** The components for discounts in the step's range. A request never worth serving is in none. */
  public static List<Component> split(Step whole) {
    return split(whole, IndexedStep.of(whole), whole.discountRange().low());
  }

  /** The components for discounts from the given one upwards. */
  public static List<Component> split(Step whole, IndexedStep indexed, double lowestDiscount) {
    List<Component> components = new ArrayList<>();
    var seen = new Marks(indexed.memberCount());
    int[] found = new int[indexed.memberCount()];
    int[] numberOf = new int[indexed.memberCount()];
    for (int[] options : new Parts(indexed).split(indexed.undominated(lowestDiscount))) {
      int count = 0;
      for (int option : options) {
        for (int member : indexed.members[option]) {
          if (seen.add(member)) {
            found[count++] = member;
          }
        }
      }
      int[] members = Arrays.copyOf(found, count);
      Arrays.sort(members);
      for (int i = 0; i < count; i++) {
        numberOf[members[i]] = i;
      }
      IndexedStep part = indexed.restrict(options, members, numberOf);
      components.add(new Component(whole, part, members, lowestDiscount));
    }
    return List.copyOf(components);
  }

  /** The number of new requests. */
  public int newCount() {
    return positions.length;
  }

  /** The number of new and waiting requests. */
  public int requestCount() {
    return step.requestCount();
  }

  /** The fare of a new request. */
  public double fare(int request) {
    return step.amount(request);
  }

  /** This component's entries of an array over all new requests of the step. */
  public double[] select(double[] all) {
    double[] own = new double[positions.length];
    for (int r = 0; r < own.length; r++) {
      own[r] = all[positions[r]];
    }
    return own;
  }

  /** Writes this component's entries into an array over all new requests of the step. */
  public void scatter(double[] own, double[] all) {
    for (int r = 0; r < own.length; r++) {
      all[positions[r]] = own[r];
    }
  }

  /** Whether there are too many scenarios to take them all. */
  public boolean sampled() {
    return requestCount() > effort.tableRequests()
        && (newCount() > 30 || 1 << newCount() > effort.samples());
  }

  /** The table of all subsets, for a component that is not {@link #sampled}. */
  public SubsetTable table() {
    SubsetTable known = table;
    if (known == null) {
      known = SubsetTable.of(step, effort);
      table = known;
    }
    return known;
  }

  /** Values discounts. */
  public Valuation value(double[] discounts) {
    Valuation known = last;
    if (known == null || !Arrays.equals(known.discounts, discounts)) {
      known = sampled() ? SampledValuation.of(this, discounts) : ExactValuation.of(this, discounts);
      last = known;
    }
    return known;
  }

  /** The best discount of each request if it had its cheapest seat to itself. */
  public double[] soloDiscounts() {
    double[] cheapest = new double[newCount()];
    Arrays.fill(cheapest, Double.POSITIVE_INFINITY);
    for (int option = 0; option < step.optionCount(); option++) {
      for (int i = 0; step.rider(option, i) < cheapest.length; i++) {
        int rider = step.rider(option, i);
        cheapest[rider] = Math.min(cheapest[rider], step.cost(option) / step.size(option));
      }
    }
    double[] discounts = new double[cheapest.length];
    for (int r = 0; r < discounts.length; r++) {
      discounts[r] = ServiceCosts.bestAlone(curve, range, fare(r), cheapest[r]);
    }
    return discounts;
  }

  /** The highest price that a new request can be asked. */
  double topPrice(int request) {
    return fare(request) * (1 - lowestDiscount);
  }

  /** The seed of a request's answers, which depends on its id and on nothing else in the step. */
  long key(int request) {
    return keys[request];
  }

  /** A rough idea of what serving each request costs, from a small sample of its own. */
  List<ServiceCosts> pilot() {
    List<ServiceCosts> known = pilot;
    if (known == null) {
      var sample = Sample.stratified(this, soloDiscounts(), PILOT_SAMPLES);
      List<ServiceCosts> costs = new ArrayList<>();
      for (int r = 0; r < newCount(); r++) {
        costs.add(sample.costs(r));
      }
      known = List.copyOf(costs);
      pilot = known;
    }
    return known;
  }
}
