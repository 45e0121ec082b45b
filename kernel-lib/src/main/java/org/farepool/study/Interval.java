package org.farepool.study;

import java.util.Collection;
import java.util.Locale;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.StatUtils;

/** A mean with half the width of its 95% Student-t interval, which is NaN for one observation. */
record Interval(double mean, double halfWidth) {
  static Interval of(Collection<Double> observations) {
    int n = observations.size();
    if (n < 2) {
      return new Interval(meanOf(observations), Double.NaN);
    }
    double t = new TDistribution(null, n - 1).inverseCumulativeProbability(0.975);
    double variance = StatUtils.variance(array(observations));
    return new Interval(meanOf(observations), t * Math.sqrt(variance / n));
  }

  /** NaN for none. */
  static double meanOf(Collection<Double> observations) {
    return StatUtils.mean(array(observations));
  }

  Interval times(double factor) {
    return new Interval(mean * factor, halfWidth * factor);
  }

  double low() {
    return mean - halfWidth;
  }

  double high() {
    return mean + halfWidth;
  }

  /** For reading, with numbers formatted by a pattern such as {@code %+.1f}. */
  String text(String pattern) {
    if (Double.isNaN(mean)) {
      return "";
    }
    String text = String.format(Locale.ROOT, pattern, mean);
    return Double.isNaN(halfWidth)
        ? text
        : text + " ± " + String.format(Locale.ROOT, pattern.replace("+", ""), halfWidth);
  }

  private static double[] array(Collection<Double> values) {
    return values.stream().mapToDouble(Double::doubleValue).toArray();
  }
}
