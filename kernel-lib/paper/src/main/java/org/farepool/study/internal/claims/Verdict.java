package org.farepool.study.internal.claims;

import java.util.List;
import org.farepool.study.internal.stats.Interval;

/** What can be said of a claim. Only a proof or a counterexample earns {@link #REFUTED}. */
public enum Verdict {
  HOLDS("holds"),
  CONDITIONAL("holds under a condition"),
  REFUTED("does not hold"),
  REPRODUCED("reproduced"),
  NOT_ON_OUR_CITIES("not reproduced on our cities"),
  NOT_ON_OUR_STEPS("not reproduced on our steps"),
  UNDECIDED("undecided");

  private final String text;

  Verdict(String text) {
    this.text = text;
  }

  /**
   * The verdict on a claimed gain, or with a figure of 0 on a direction, from our interval under
   * each specification. It is reproduced if all lie above 0 and reach the figure, not reproduced if
   * all fall short of it, and otherwise undecided.
   */
  public static Verdict onCities(List<Interval> ours, double figure) {
    if (ours.isEmpty()) {
      return UNDECIDED;
    }
    if (ours.stream().allMatch(one -> one.low() > 0 && one.high() >= figure)) {
      return REPRODUCED;
    }
    return ours.stream().allMatch(one -> one.high() < figure) ? NOT_ON_OUR_CITIES : UNDECIDED;
  }

  @Override
  public String toString() {
    return text;
  }
}
