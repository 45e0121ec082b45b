package org.farepool.choice;

import java.util.List;
import org.apache.commons.math3.stat.StatUtils;

/**
 * A percentile bootstrap band around a fitted curve. It holds at each discount separately, and
 * shows the error of sampling, not that of assuming a quadratic.
 */
public final class Band {
  private final List<AcceptanceCurve> curves;
  private final double confidence;

  Band(List<AcceptanceCurve> curves, double confidence) {
    this.curves = List.copyOf(curves);
    this.confidence = confidence;
  }

  /** The lower edge at a discount. */
  public double low(double discount) {
    return quantile(discount, (1 - confidence) / 2);
  }

  /** The upper edge at a discount. */
  public double high(double discount) {
    return quantile(discount, (1 + confidence) / 2);
  }

  /** The curve of each resample, for an interval on anything derived from the fit. */
  public List<AcceptanceCurve> curves() {
    return curves;
  }

  private double quantile(double discount, double share) {
    double[] values = curves.stream().mapToDouble(curve -> curve.probability(discount)).toArray();
    return StatUtils.percentile(values, 100 * share);
  }
}
