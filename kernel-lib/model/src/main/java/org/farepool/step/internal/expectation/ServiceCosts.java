package org.farepool.step.internal.expectation;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.farepool.choice.AcceptanceCurve;
import org.farepool.choice.DiscountRange;
import org.farepool.choice.ResponseTable;
import org.farepool.step.internal.assignment.IndexedStep;
import org.farepool.step.internal.assignment.Indexes;

/**
 * The distribution of c: what serving one request costs in pickup and in what the others lose, over
 * the others' answers.
 *
 * <p>With the other discounts fixed, {@code U = constant + p(θ)·E[max(0, (1 − θ)·fare − c)] +
 * q(θ)·E[Q(r rides solo) − Q(r leaves)]}, and c does not depend on θ. Where serving is never
 * worthwhile, c is at least the highest price.
 *
 * <p>On the step's curve q is s·(1 − p). The last term then lowers the first expectation by the
 * <em>forgone</em> utility {@code s·E[Q(r rides solo) − Q(r leaves)]}.
 */
public final class ServiceCosts {
  private static final int NARROWINGS = 2;
  private static final double PROHIBITIVE_COST = 1e9;

  private final double fare;
  private final double[] costs;
  private final Chances chances;
  private final double soloShare;
  private final double[] soloGains;
  private final double[] weights;

  /** What the request adds by booking a solo ride, on average. */
  final double soloGain;

  /** Takes arrays by scenario. The gains of a solo ride may be left empty if none is booked. */
  ServiceCosts(double fare, double[] costs, Chances chances, double[] soloGains, double[] weights) {
    this.fare = fare;
    this.costs = costs;
    this.chances = chances;
    soloShare = chances instanceof Chances.OnCurve on ? on.soloShare() : 0;
    this.soloGains = soloGains;
    this.weights = weights;
    double sum = 0;
    for (int i = 0; i < soloGains.length; i++) {
      sum += weights[i] * soloGains[i];
    }
    soloGain = sum;
  }

  /** U at a discount, less a constant. */
  public double value(double discount) {
    return chances instanceof Chances.OnCurve on
        ? value(on.curve(), discount)
        : chances.of(IndexedStep.POOLED, discount) * gain(discount)
            + chances.of(IndexedStep.SOLO, discount) * soloGain;
  }

  /** What a discount adds to U on a curve, against one that the rider never accepts. */
  public double value(AcceptanceCurve curve, double discount) {
    return curve.probability(discount) * (gain(discount) - soloShare * soloGain);
  }

  /** What the request adds once it has accepted: E[Q(S + r) − Q(S − r)]. */
  double gain(double discount) {
    double price = (1 - discount) * fare;
    double sum = 0;
    for (int i = 0; i < costs.length; i++) {
      sum += price > costs[i] ? weights[i] * (price - costs[i]) : 0;
    }
    return sum;
  }

  /** The derivative of {@link #value(double)} towards a higher discount. */
  double slope(double discount) {
    IntToDoubleFunction slopes = slopesByScenario(discount);
    double sum = 0;
    for (int i = 0; i < costs.length; i++) {
      sum += weights[i] * slopes.applyAsDouble(i);
    }
    return sum;
  }

  /** The standard error of {@link #slope}, if the costs are independent draws. */
  double slopeError(double discount) {
    double[] slopes = new double[costs.length];
    Arrays.setAll(slopes, slopesByScenario(discount));
    return Math.sqrt(varianceOfMean(slopes));
  }

  private IntToDoubleFunction slopesByScenario(double discount) {
    double pooling = chances.of(IndexedStep.POOLED, discount);
    double pooledSlope = chances.slope(IndexedStep.POOLED, discount);
    double soloSlope = chances.slope(IndexedStep.SOLO, discount);
    return scenario -> {
      double gain = (1 - discount) * fare - costs[scenario];
      double pooled = isGain(gain, fare) ? pooledSlope * gain - fare * pooling : 0;
      return soloGains.length > 0 ? pooled + soloSlope * soloGains[scenario] : pooled;
    };
  }

  /** Whether a gain is more than rounding error, so that the request is served. */
  static boolean isGain(double gain, double fare) {
    return gain > 1e-11 * (1 + fare);
  }

  static double varianceOfMean(double[] draws) {
    double sum = 0;
    for (double draw : draws) {
      sum += draw;
    }
    double squares = 0;
    for (double draw : draws) {
      squares += (draw - sum / draws.length) * (draw - sum / draws.length);
    }
    return squares / (draws.length - 1) / draws.length;
  }

  /** The discount of highest value, exactly; the lowest discount if none makes a difference. */
  public double bestDiscount(DiscountRange range) {
    return chances instanceof Chances.OnTable on
        ? bestOnTable(on.table(), range)
        : bestDiscount(((Chances.OnCurve) chances).curve(), range);
  }

  /**
   * Goes from the highest discount down. Between two neighbouring costs the request is served in
   * the same scenarios, so there it is as one rider at a known cost.
   */
  private double bestOnTable(ResponseTable table, DiscountRange range) {
    int[] open = new int[costs.length];
    int count = 0;
    double weight = 0;
    double total = 0;
    for (int i = 0; i < costs.length; i++) {
      if (costs[i] < (1 - range.high()) * fare) {
        weight += weights[i];
        total += weights[i] * costs[i];
      } else if (isGain((1 - range.low()) * fare - costs[i], fare) && weights[i] > 0) {
        open[count++] = i;
      }
    }
    open = Arrays.copyOf(open, count);
    Indexes.sort(open, costs);
    double high = range.high();
    double best = high;
    double most = Double.NEGATIVE_INFINITY;
    for (int k = 0; k <= count; k++) {
      double low = k < count ? range.clip(1 - costs[open[k]] / fare) : range.low();
      if (low < high) {
        double at =
            table.bestDiscount(new DiscountRange(low, high), weight * fare, total, soloGain);
        double value =
            table.pooled(at) * (weight * fare * (1 - at) - total) + table.solo(at) * soloGain;
        best = value >= most ? at : best;
        most = Math.max(most, value);
      }
      if (k < count) {
        weight += weights[open[k]];
        total += weights[open[k]] * costs[open[k]];
      }
      high = low;
    }
    return best;
  }

  /**
   * The {@linkplain #bestDiscount(DiscountRange) best discount} on a curve.
   *
   * <p>At any price the request is served in the cheapest scenarios, so the maximum is that of one
   * rider whose cost is the mean of some cheapest few. That rider's best price rises with the mean,
   * which brackets the price before the few remaining costs are sorted and tried. A forgone solo
   * ride counts as one more cost, of weight 0; the means are then not in order, and all are tried.
   */
  public double bestDiscount(AcceptanceCurve curve, DiscountRange range) {
    double lowPrice = (1 - range.high()) * fare;
    double highPrice = (1 - range.low()) * fare;
    int[] open = Indexes.upTo(costs.length);
    int count = open.length;
    double weight = 0;
    double total = soloShare * soloGain;
    for (int pass = 0; ; pass++) {
      int left = 0;
      double openWeight = 0;
      double openTotal = 0;
      for (int k = 0; k < count; k++) {
        int i = open[k];
        if (costs[i] < lowPrice) {
          weight += weights[i];
          total += weights[i] * costs[i];
        } else if (isGain(highPrice - costs[i], fare) && weights[i] > 0) {
          open[left++] = i;
          openWeight += weights[i];
          openTotal += weights[i] * costs[i];
        }
      }
      count = left;
      if (pass == NARROWINGS || count <= 4 || soloGain > 0) {
        break;
      }
      double dearest = (total + openTotal) / (weight + openWeight);
      double discount = bestAlone(curve, range, fare, dearest);
      if (curve.probability(discount) == 0) {
        break;
      }
      highPrice = Math.min(highPrice, (1 - discount) * fare);
      if (weight > 0) {
        double cheapest = total / weight;
        lowPrice = Math.max(lowPrice, (1 - bestAlone(curve, range, fare, cheapest)) * fare);
      }
    }
    return bestOfPrefixes(Arrays.copyOf(open, count), weight, total, curve, range);
  }

  /** The best discount for one rider. The cost is infinite if no pool can serve them. */
  static double bestAlone(
      Chances chances, DiscountRange range, double fare, double cost, double soloGain) {
    if (chances instanceof Chances.OnCurve on) {
      double forgone = on.soloShare() * soloGain;
      return Double.isFinite(cost)
          ? bestAlone(on.curve(), range, fare, cost + forgone)
          : range.low();
    }
    double[] sure = {1};
    return new ServiceCosts(fare, new double[] {cost}, chances, new double[] {soloGain}, sure)
        .bestDiscount(range);
  }

  /** The best discount for one rider at a known cost. A fare of 0 counts as a tiny one. */
  private static double bestAlone(
      AcceptanceCurve curve, DiscountRange range, double fare, double cost) {
    return curve.bestDiscount(range, cost / Math.max(fare, 1e-12));
  }

  private double bestOfPrefixes(
      int[] open, double sureWeight, double sureTotal, AcceptanceCurve curve, DiscountRange range) {
    Indexes.sort(open, costs);
    double weight = sureWeight;
    double total = sureTotal;
    // Where pooling earns nothing, the fewest riders should give up their solo ride for it.
    double best = soloGain > 0 ? curve.bestDiscount(range, PROHIBITIVE_COST) : range.low();
    double bestValue = -curve.probability(best) * soloShare * soloGain;
    for (int k = 0; k <= open.length; k++) {
      boolean tied = k > 0 && k < open.length && costs[open[k]] == costs[open[k - 1]];
      if (weight > 0 && !tied) {
        double discount = bestAlone(curve, range, fare, total / weight);
        double value = curve.probability(discount) * (weight * (1 - discount) * fare - total);
        if (value > bestValue) {
          best = discount;
          bestValue = value;
        }
      }
      if (k < open.length) {
        weight += weights[open[k]];
        total += weights[open[k]] * costs[open[k]];
      }
    }
    return best;
  }
}
