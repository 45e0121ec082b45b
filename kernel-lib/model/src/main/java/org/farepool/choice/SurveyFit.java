package org.farepool.choice;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.apache.commons.math3.stat.regression.OLSMultipleLinearRegression;
import org.farepool.InputException;
import org.farepool.internal.Draws;
import org.farepool.internal.Interrupts;

/**
 * An acceptance curve fitted to a survey, with the detour promise under which it holds.
 *
 * <p>As in the paper's Appendix A, the share of valid respondents who accept is taken at each of
 * the seven thresholds, and a quadratic is fitted to these points by unweighted least squares.
 */
public final class SurveyFit {
  private final int detourPercent;
  private final List<Answer> answers;
  private final int dropped;
  private final int unfinished;
  private final boolean synthetic;
  private final int[] counts = new int[Answer.ALL.size()];
  private final AcceptanceCurve curve;
  private final double rSquared;

  SurveyFit(
      int detourPercent, List<Answer> answers, int dropped, int unfinished, boolean synthetic) {
    this.detourPercent = detourPercent;
    this.answers = answers;
    this.dropped = dropped;
    this.unfinished = unfinished;
    this.synthetic = synthetic;
    answers.forEach(answer -> counts[answer.rank()]++);
    OLSMultipleLinearRegression regression = regress(counts);
    curve = curveOf(regression);
    rSquared = regression.calculateTotalSumOfSquares() < 1e-20 ? 1 : regression.calculateRSquared();
  }

  /** The fitted curve. */
  public AcceptanceCurve curve() {
    return curve;
  }

  /** The longest detour that riders are promised, as a percentage of the direct distance. */
  public int detourPercent() {
    return detourPercent;
  }

  /** R² over the seven points; 1 if they are all level, as the fit then passes through them. */
  public double rSquared() {
    return rSquared;
  }

  /** How many respondents passed the screening. */
  public int valid() {
    return answers.size();
  }

  /** How many respondents failed the screening. */
  public int dropped() {
    return dropped;
  }

  /** How many respondents were left out before the screening, as unfinished. */
  public int unfinished() {
    return unfinished;
  }

  /** Whether the answers were made up. */
  public boolean isSynthetic() {
    return synthetic;
  }

  /** How many valid respondents gave this answer. */
  public int count(Answer answer) {
    return counts[answer.rank()];
  }

  /** The seven discounts at which the curve is fitted. */
  public double[] discounts() {
    return Answer.accepting().stream().mapToDouble(Answer::threshold).toArray();
  }

  /** The share of valid respondents who accept each of {@link #discounts()}. */
  public double[] acceptedShares() {
    return acceptedShares(counts);
  }

  /** The 95% band from 1,000 resamples with seed 1. */
  public Band band() {
    return band(0.95, 1000, 1);
  }

  /**
   * Refits the curve to resamples of the valid respondents, drawn with replacement.
   *
   * @param confidence the share of refitted curves inside the band at each discount
   */
  public Band band(double confidence, int resamples, long seed) {
    if (!(confidence > 0 && confidence < 1) || resamples < 2) {
      throw new InputException(
          "The band has confidence %s and %s resamples. Give a fraction such as 0.95, and 2 or more."
              .formatted(confidence, resamples));
    }
    var curves = new ArrayList<AcceptanceCurve>();
    for (int resample = 0; resample < resamples; resample++) {
      Interrupts.check();
      long stream = Draws.mix(seed, resample);
      var drawn = new int[counts.length];
      for (int i = 0; i < answers.size(); i++) {
        drawn[answers.get(Draws.index(stream, i, answers.size())).rank()]++;
      }
      curves.add(curveOf(regress(drawn)));
    }
    return new Band(curves, confidence);
  }

  @Override
  public String toString() {
    return String.format(
        Locale.ROOT,
        "G(θ) = %.4fθ² %+.4fθ %+.4f for a detour of %d%% (R² = %.3f; %d valid, %d dropped%s%s)",
        curve.a(),
        curve.b(),
        curve.c(),
        detourPercent,
        rSquared,
        valid(),
        dropped,
        unfinished > 0 ? ", " + unfinished + " unfinished" : "",
        synthetic ? "; synthetic answers" : "");
  }

  private double[] acceptedShares(int[] tally) {
    var shares = new double[Answer.accepting().size()];
    int accepting = 0;
    for (int i = 0; i < shares.length; i++) {
      accepting += tally[i];
      shares[i] = (double) accepting / answers.size();
    }
    return shares;
  }

  private OLSMultipleLinearRegression regress(int[] tally) {
    double[][] powers =
        Answer.accepting().stream()
            .map(
                answer ->
                    new double[] {answer.threshold(), answer.threshold() * answer.threshold()})
            .toArray(double[][]::new);
    var regression = new OLSMultipleLinearRegression();
    regression.newSampleData(acceptedShares(tally), powers);
    return regression;
  }

  private static AcceptanceCurve curveOf(OLSMultipleLinearRegression regression) {
    double[] coefficients = regression.estimateRegressionParameters();
    return new AcceptanceCurve(coefficients[2], coefficients[1], coefficients[0]);
  }
}
