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
    return interval().low();
  }

  /** The upper end of the interval. */
  public double high() {
    return interval().high();
  }

  @Override
  public String toString() {
    return text(decimals(halfWidth));
  }

  String text(int decimals) {
    return Double.isNaN(mean) || Double.isFinite(halfWidth)
        ? interval().text(value -> Numbers.fixed(value, decimals))
        : TableDisplay.rounded(mean);
  }

  private MeanInterval interval() {
    return new MeanInterval(mean, halfWidth);
  }

  /** Enough for two digits of a half-width. */
  static int decimals(double halfWidth) {
    return halfWidth > 1e-9 ? (int) Math.max(0, 1 - Math.floor(Math.log10(halfWidth))) : 3;
  }
}
