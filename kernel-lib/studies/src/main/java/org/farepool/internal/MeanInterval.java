package org.farepool.internal;

import java.util.Locale;
import java.util.function.DoubleFunction;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.StatUtils;

/**
 * A mean with its 95% Student-t interval.
 *
 * @param mean NaN for no observations
 * @param halfWidth half the interval's width; NaN for fewer than two observations
 */
public record MeanInterval(double mean, double halfWidth) {
  /** The interval of independent observations. */
  public static MeanInterval of(double... observations) {
    int n = observations.length;
    double mean = StatUtils.mean(observations);
    if (n < 2) {
      return new MeanInterval(mean, Double.NaN);
    }
    double t = new TDistribution(null, n - 1).inverseCumulativeProbability(0.975);
    return new MeanInterval(mean, t * Math.sqrt(StatUtils.variance(observations) / n));
  }

  /** The same in percent, if this is a fraction. */
  public MeanInterval percent() {
    return new MeanInterval(100 * mean, 100 * halfWidth);
  }

  /** The lower end. */
  public double low() {
    return mean - halfWidth;
  }

  /** The upper end. */
  public double high() {
    return mean + halfWidth;
  }

  /** For reading, with numbers formatted by a pattern such as {@code %+.1f}. */
  public String text(String pattern) {
    return text(value -> String.format(Locale.ROOT, pattern, value));
  }

  /** For reading, as in "3.10 ± 0.42". It is empty for no observations. */
  public String text(DoubleFunction<String> format) {
    if (Double.isNaN(mean)) {
      return "";
    }
    String spread = Double.isNaN(halfWidth) ? "" : " ± " + format.apply(halfWidth).replace("+", "");
    return format.apply(mean) + spread;
  }
}
