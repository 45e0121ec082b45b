package org.farepool.study.internal.claims;

import java.util.Locale;

/**
 * A claim of the paper with our verdict. Notebook 09 defines the verdicts and gives the arguments.
 *
 * @param basis "computed", "argued", or "argued, tested"
 * @param evidence what was measured
 */
public record Claim(String text, String verdict, String basis, String evidence) {
  public static final String HOLDS = "holds";
  public static final String CONDITIONAL = "holds under a condition";
  public static final String REPRODUCED = "reproduced";
  public static final String SEEN = "seen under paper-fit only";
  public static final String NOT_ON_OUR_CITIES = "not reproduced on our cities";
  public static final String NOT_ON_OUR_STEPS = "not reproduced on our steps";
  public static final String UNDECIDED = "undecided";

  /** Only a proof or a counterexample earns this. */
  public static final String REFUTED = "does not hold";

  static Claim computed(String text, String verdict, String evidence, Object... numbers) {
    return new Claim(text, verdict, "computed", String.format(Locale.ROOT, evidence, numbers));
  }

  /** A claim whose verdict rests on an argument. */
  public static Claim argued(String text, String verdict) {
    return new Claim(text, verdict, "argued", "By an argument alone.");
  }

  /** A claim that we cannot measure, and why not. */
  public static Claim unmeasured(String text, String reason) {
    return new Claim(text, UNDECIDED, "argued", reason);
  }

  /** This argued claim with a test of a consequence, whose failure would be a counterexample. */
  Claim tested(boolean passed, String test, Object... numbers) {
    String result = String.format(Locale.ROOT, test, numbers);
    return passed
        ? new Claim(text, verdict, "argued, tested", result)
        : new Claim(text, REFUTED, "computed", "This test failed: " + result);
  }
}
