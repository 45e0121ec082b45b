package org.farepool.notebook;

import org.farepool.internal.MeanInterval;
import org.farepool.internal.Numbers;

/**
 * A mean with its 95% Student-t interval, which shows as "3.10 ± 0.42".
 *
 * @param mean NaN for no observations
 * @param halfWidth half the interval's width; NaN for fewer than two observations
 */
public record Estimate(double mean, double halfWidth) {
  /** The estimate from independent observations. To compare policies, give paired differences. */
  public static Estimate of(double... observations) {
    MeanInterval interval = MeanInterval.of(observations);
    return new Estimate(interval.mean(), interval.halfWidth());
  }

  /** The lower end of the interval. */
  public double low() {
    return mean - halfWidth;
  }

  /** The upper end of the interval. */
  public double high() {
    return mean + halfWidth;
  }

  @Override
  public String toString() {
    return text(decimals(halfWidth));
  }

  String text(int decimals) {
    if (Double.isNaN(mean)) {
      return "";
    }
    return Double.isFinite(halfWidth)
        ? Numbers.fixed(mean, decimals) + " ± " + Numbers.fixed(halfWidth, decimals)
        : TableDisplay.rounded(mean);
  }

  /** Enough for two digits of a half-width. */
  static int decimals(double halfWidth) {
    return halfWidth > 1e-9 ? (int) Math.max(0, 1 - Math.floor(Math.log10(halfWidth))) : 3;
  }
}
