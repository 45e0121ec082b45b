package org.farepool.choice;

import java.util.List;

/** The least discount for which a respondent would pool, in the survey's ordered categories. */
public enum Answer {
  /** Below 5%. */
  UP_TO_5("<5", 0.05),
  /** 5% to 10%. */
  UP_TO_10("5-10", 0.10),
  /** 10% to 15%. */
  UP_TO_15("10-15", 0.15),
  /** 15% to 20%. */
  UP_TO_20("15-20", 0.20),
  /** 20% to 30%. */
  UP_TO_30("20-30", 0.30),
  /** 30% to 40%. */
  UP_TO_40("30-40", 0.40),
  /** Above 40%, which counts as 100%. */
  ABOVE_40(">40", 1.00),
  /** No discount would do. */
  NEVER("never", Double.POSITIVE_INFINITY);

  /** From the least demanding answer to the most. */
  static final List<Answer> ALL = List.of(values());

  private final String label;
  private final double threshold;

  Answer(String label, double threshold) {
    this.label = label;
    this.threshold = threshold;
  }

  /** The answer as a survey file writes it. */
  public String label() {
    return label;
  }

  /** The discount from which the respondent surely accepts: the category's upper end. */
  public double threshold() {
    return threshold;
  }

  /** Every answer but {@link #NEVER}, whose thresholds are the points that a curve is fitted to. */
  static List<Answer> accepting() {
    return ALL.subList(0, NEVER.rank());
  }

  /** The answer's place in {@link #ALL}. */
  int rank() {
    return ALL.indexOf(this);
  }
}
