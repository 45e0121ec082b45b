package org.farepool.choice;

import java.util.Arrays;
import java.util.Objects;
import org.farepool.InputException;
import org.jspecify.annotations.Nullable;

/**
 * How one rider responds to a discount θ: the chance p(θ) of pooling and the chance q(θ) of booking
 * a solo ride. Otherwise the rider leaves.
 *
 * <p>Straight lines join the table's points, and the chances stay level beyond its two ends. They
 * may rise and fall in any way. A table is immutable.
 */
public final class ResponseTable {
  /** What rounding may add to a sum of chances, or take from a discount. */
  private static final double ROUNDING = 1e-12;

  private final double[] discounts;
  private final double[] pooled;
  private final double[] solo;

  private ResponseTable(double[] discounts, double[] pooled, double[] solo) {
    this.discounts = fractions("discount", discounts);
    this.pooled = fractions("chance of pooling", pooled);
    this.solo = fractions("chance of riding solo", solo);
  }

  /**
   * A table with one or more points.
   *
   * @param discounts rising fractions from 0 to 1
   * @param pooled the chance of pooling at each discount
   * @param solo the chance of riding solo at each discount; the two chances add up to at most 1
   */
  public static ResponseTable of(double[] discounts, double[] pooled, double[] solo) {
    if (discounts.length == 0
        || pooled.length != discounts.length
        || solo.length != discounts.length) {
      throw new InputException(
          "A response has %s discounts, %s chances of pooling and %s of riding solo. Give at least one discount, and both chances for each."
              .formatted(discounts.length, pooled.length, solo.length));
    }
    var table = new ResponseTable(discounts, pooled, solo);
    for (int i = 0; i < discounts.length; i++) {
      if (i > 0 && discounts[i] - discounts[i - 1] < ROUNDING) {
        throw new InputException(
            "A response has the discount %s after %s. List each discount once, from low to high."
                .formatted(discounts[i], discounts[i - 1]));
      }
      if (pooled[i] + solo[i] > 1 + ROUNDING) {
        throw new InputException(
            "At the discount %s, a response pools with the chance %s and rides solo with %s. Give chances that add up to at most 1."
                .formatted(discounts[i], pooled[i], solo[i]));
      }
    }
    return table;
  }

  private static double[] fractions(String name, double[] values) {
    double[] copy = new double[values.length];
    for (int i = 0; i < copy.length; i++) {
      if (!(0 <= values[i] && values[i] <= 1)) {
        throw new InputException(
            "A response has %s as a %s. Give a fraction from 0 to 1, such as 0.3 for 30%%."
                .formatted(values[i], name));
      }
      copy[i] = Math.abs(values[i]); // So that −0 and 0 give equal tables.
    }
    return copy;
  }

  /** The discounts of the table's points. */
  public double[] discounts() {
    return discounts.clone();
  }

  /** p(θ), the chance of pooling. */
  public double pooled(double discount) {
    return valueAt(pooled, discount);
  }

  /** q(θ), the chance of booking a solo ride. */
  public double solo(double discount) {
    return valueAt(solo, discount);
  }

  /** p′(θ). At a point it is that of the next line, and at the last point that of the last line. */
  public double pooledSlope(double discount) {
    return slopeAt(pooled, discount);
  }

  /** q′(θ), taken as {@link #pooledSlope} is. */
  public double soloSlope(double discount) {
    return slopeAt(solo, discount);
  }

  /** Whether the chance of riding solo is above 0 at some discount. */
  public boolean mayRideSolo() {
    return Arrays.stream(solo).anyMatch(chance -> chance > 0);
  }

  /** Whether the table reaches both ends of a range. */
  public boolean covers(DiscountRange range) {
    return discounts[0] <= range.low() + ROUNDING
        && range.high() <= discounts[discounts.length - 1] + ROUNDING;
  }

  /**
   * The discount that maximises {@code p(θ)·((1 − θ)·fare − cost) + q(θ)·soloGain}, found exactly
   * however many peaks there are. Of equally good discounts it is the lowest.
   *
   * @param cost what serving the rider in a pool costs
   * @param soloGain what a solo ride earns after its cost
   */
  public double bestDiscount(DiscountRange range, double fare, double cost, double soloGain) {
    double from = range.low();
    double best = from;
    double most = pooled(from) * ((1 - from) * fare - cost) + solo(from) * soloGain;
    for (int next = pointsUpTo(from); from < range.high(); next++) {
      double to = next < discounts.length ? Math.min(range.high(), discounts[next]) : range.high();
      double rise = slopeBefore(pooled, next);
      double margin = (1 - from) * fare - cost;
      // Along one line the value is a parabola, which has a peak only if p rises.
      double slope = rise * margin - pooled(from) * fare + slopeBefore(solo, next) * soloGain;
      double peak = rise * fare > 0 ? from + Math.max(0, slope) / (2 * rise * fare) : to;
      double tried = Math.min(to, peak);
      double value = pooled(tried) * ((1 - tried) * fare - cost) + solo(tried) * soloGain;
      if (value > most) {
        best = tried;
        most = value;
      }
      from = to;
    }
    return best;
  }

  private int pointsUpTo(double discount) {
    int count = 0;
    while (count < discounts.length && discounts[count] <= discount) {
      count++;
    }
    return count;
  }

  private double valueAt(double[] values, double discount) {
    int next = pointsUpTo(discount);
    int last = Math.max(0, next - 1);
    double value = values[last] + slopeBefore(values, next) * (discount - discounts[last]);
    return Math.max(0, Math.min(1, value));
  }

  private double slopeAt(double[] values, double discount) {
    int last = discounts.length - 1;
    return slopeBefore(values, discount == discounts[last] ? last : pointsUpTo(discount));
  }

  /** The slope of the line that ends at a point, which is 0 outside the table. */
  private double slopeBefore(double[] values, int point) {
    return point == 0 || point == discounts.length
        ? 0
        : (values[point] - values[point - 1]) / (discounts[point] - discounts[point - 1]);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ResponseTable table
        && Arrays.equals(discounts, table.discounts)
        && Arrays.equals(pooled, table.pooled)
        && Arrays.equals(solo, table.solo);
  }

  @Override
  public int hashCode() {
    return Objects.hash(Arrays.hashCode(discounts), Arrays.hashCode(pooled), Arrays.hashCode(solo));
  }

  @Override
  public String toString() {
    return "discounts %s, pooled %s, solo %s"
        .formatted(Arrays.toString(discounts), Arrays.toString(pooled), Arrays.toString(solo));
  }
}
