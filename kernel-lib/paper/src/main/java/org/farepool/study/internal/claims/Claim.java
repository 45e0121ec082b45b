package org.farepool.study.internal.claims;

import java.util.Locale;

/**
 * A claim of the paper with our verdict.
 *
 * @param basis "computed", or "argued" where the evidence is an argument
 */
public record Claim(String text, Verdict verdict, String basis, String evidence) {
  static Claim computed(String text, Verdict verdict, String evidence, Object... numbers) {
    return new Claim(text, verdict, "computed", String.format(Locale.ROOT, evidence, numbers));
  }

  static Claim argued(String text, Verdict verdict, String argument) {
    return new Claim(text, verdict, "argued", argument);
  }

  /** This argued claim with a test of a consequence, whose failure would be a counterexample. */
  Claim tested(boolean passed, String test, Object... numbers) {
    String result = String.format(Locale.ROOT, test, numbers);
    return passed
        ? new Claim(text, verdict, "argued, tested", evidence + " " + result)
        : new Claim(text, Verdict.REFUTED, "computed", "This test failed: " + result);
  }
}
