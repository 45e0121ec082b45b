package org.farepool.simulation;

import java.util.List;

/**
 * The result of checking a run's log against the rules, with no use of the simulator's own state.
 *
 * @param checks how many statements were checked
 * @param violations a sentence for each that was false
 */
public record Audit(long checks, List<String> violations) {
  /** Copies the list. */
  public Audit {
    violations = List.copyOf(violations);
  }

  /** Whether every promise was kept. */
  public boolean passed() {
    return violations.isEmpty();
  }

  @Override
  public String toString() {
    return passed()
        ? "Audit passed: %s checks.".formatted(checks)
        : "Audit failed %s of %s checks. The first: %s"
            .formatted(violations.size(), checks, violations.get(0));
  }
}
