package org.farepool.study.internal.stats;

import java.util.List;

/**
 * What policies are compared with: in each market, the best of some candidates.
 *
 * @param names of policies, or the labels of whole families
 */
public record Baseline(List<String> names) {
  public static final Baseline BEST_FIXED = new Baseline(List.of(Family.FIXED.label()));

  /** Whether a policy is a candidate. */
  public boolean has(String policy) {
    return names.contains(policy)
        || Family.of(policy).filter(family -> names.contains(family.label())).isPresent();
  }

  /** Whether a row of the comparison is the baseline itself in every market. */
  public boolean is(String label) {
    return names.equals(List.of(label));
  }

  @Override
  public String toString() {
    if (equals(BEST_FIXED)) {
      return "the best fixed discount";
    }
    if (is(Family.SIMPLE.label())) {
      return "the best simple rule";
    }
    return names.size() == 1 ? names.get(0) : "the best of " + String.join(", ", names);
  }
}
