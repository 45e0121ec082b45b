package org.farepool.step.internal.expectation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.farepool.internal.Draws;
import org.farepool.step.internal.assignment.IndexedStep;
import org.farepool.step.internal.assignment.Part;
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
  final Limits limits;

  /** By new request. One that no solo ride here could serve only pools or leaves. */
  final Chances[] chances;

  private final boolean[] maySolo;
  private final double scenarioCount;
  private final boolean hasSoloChoice;
  private final PreparedStep whole;
  private final Part part;
  private final double lowestDiscount;
  private volatile @Nullable SubsetTable table;
  private volatile @Nullable List<ServiceCosts> pilot;
  private volatile @Nullable Valuation last;

  public Component(PreparedStep whole, Part part, double lowestDiscount) {
    this.whole = whole;
    this.part = part;
    this.lowestDiscount = lowestDiscount;
    step = part.step();
    limits = whole.limits;
    chances = new Chances[step.newCount()];
    maySolo = new boolean[step.requestCount()];
    for (int option = 0; option < step.optionCount(); option++) {
      if (step.solo(option)) {
        maySolo[step.rider(option, 0)] = true;
      }
    }
    double product = 1;
    boolean anySolo = false;
    for (int r = 0; r < chances.length; r++) {
      Chances own = whole.chances(part.position(r));
      chances[r] = maySolo[r] ? own : own.withoutSolo();
      product *= outcomes(r);
      anySolo |= maySolo[r];
    }
    scenarioCount = product;
    hasSoloChoice = anySolo;
  }

  /** The number of new requests. */
  public int newCount() {
    return step.newCount();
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
    double[] own = new double[step.newCount()];
    for (int r = 0; r < own.length; r++) {
      own[r] = all[part.position(r)];
    }
    return own;
  }

  /** Writes this component's entries into an array over all new requests of the step. */
  public void scatter(double[] own, double[] all) {
    for (int r = 0; r < own.length; r++) {
      all[part.position(r)] = own[r];
    }
  }

  /** The number of ways in which the new requests can answer. */
  public double scenarioCount() {
    return scenarioCount;
  }

  /** Whether some new request may book a solo ride. */
  public boolean hasSoloChoice() {
    return hasSoloChoice;
  }

  /** Whether there are too many scenarios to take them all. */
  public boolean sampled() {
    return !fitsTable() && scenarioCount > limits.samples();
  }

  /** Whether the scenarios times the subsets of waiting requests are few enough for one table. */
  boolean fitsTable() {
    return Math.scalb(scenarioCount, requestCount() - newCount()) <= 1 << limits.tableRequests();
  }

  /** The number of answers that a request can give: 3 if it may ride solo, or else 2. */
  int outcomes(int request) {
    return maySolo[request] ? 3 : 2;
  }

  /**
   * Whether a search is guided by a {@link RelaxedSample}: the component is sampled, and its step
   * has more than twice as many new requests as a neighbourhood holds.
   */
  public boolean relaxed() {
    return sampled() && whole.step.newCount() > 2L * limits.neighbourhood();
  }

  /** The table of all subsets, for a component that is not {@link #sampled}. */
  public SubsetTable table() {
    SubsetTable known = table;
    if (known == null) {
      known = SubsetTable.of(this);
      table = known;
    }
    return known;
  }

  /** Values discounts. */
  public Valuation value(double[] discounts) {
    Valuation known = last;
    if (known == null || !Arrays.equals(known.discounts, discounts)) {
      known = new Valuation(this, discounts);
      last = known;
    }
    return known;
  }

  /** The best discount of each request if it had its cheapest seat and solo ride to itself. */
  public double[] aloneDiscounts() {
    double[] cheapest = new double[newCount()];
    Arrays.fill(cheapest, Double.POSITIVE_INFINITY);
    double[] soloGains = new double[newCount()];
    for (int option = 0; option < step.optionCount(); option++) {
      for (int i = 0; step.rider(option, i) < cheapest.length; i++) {
        int rider = step.rider(option, i);
        double cost = step.cost(option) / step.size(option);
        if (step.solo(option)) {
          soloGains[rider] = Math.max(soloGains[rider], fare(rider) - cost);
        } else {
          cheapest[rider] = Math.min(cheapest[rider], cost);
        }
      }
    }
    double[] discounts = new double[cheapest.length];
    for (int r = 0; r < discounts.length; r++) {
      discounts[r] =
          ServiceCosts.bestAlone(chances[r], whole.range, fare(r), cheapest[r], soloGains[r]);
    }
    return discounts;
  }

  /** The discount at which a request pools most, or least. A curve is taken to rise. */
  public double extremeDiscount(int request, boolean most) {
    if (chances[request] instanceof Chances.OnTable on) {
      return on.table().bestDiscount(whole.range, 0, most ? -1 : 1, 0);
    }
    return most ? whole.range.high() : whole.range.low();
  }

  /** The highest price that a new request can be asked. */
  double topPrice(int request) {
    return fare(request) * (1 - lowestDiscount);
  }

  /** The seed of a request's answers, which depends on its id and on nothing else in the step. */
  long key(int request) {
    return Draws.key(whole.newIds.get(part.position(request)));
  }

  /** A rough idea of what serving each request costs, from a small sample of its own. */
  List<ServiceCosts> pilot() {
    List<ServiceCosts> known = pilot;
    if (known == null) {
      var sample = Sample.stratified(this, aloneDiscounts(), PILOT_SAMPLES);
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
