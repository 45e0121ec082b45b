package org.farepool.study;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.farepool.simulation.Policy;

/**
 * A policy in a study.
 *
 * @param version what tells its behaviour apart from others of its name; without one, no saved run
 *     is known to be its own
 */
record Contender(String name, Policy policy, Optional<String> version) {
  private static final List<String> BASELINE_DISCOUNTS =
      List.of("0.2", "0.25", "0.3", "0.35", "0.4", "0.45", "0.5");

  /** The fixed discounts whose best is the baseline. */
  static final List<String> FIXED = family("fixed:");

  /** The same discounts with lookahead matching. */
  static final List<String> FIXED_WITH_LOOKAHEAD = family("lookahead:");

  /** A built-in policy, which the library's fingerprint identifies. */
  static Contender named(String name) {
    Policy policy = Policy.named(name);
    return new Contender(policy.name(), policy, Optional.of(""));
  }

  /** The baselines, then the others that were asked for. */
  static List<Contender> withBaselines(List<Contender> asked) {
    return Stream.concat(
            FIXED.stream().map(Contender::named),
            asked.stream().filter(contender -> !FIXED.contains(contender.name())))
        .toList();
  }

  private static List<String> family(String prefix) {
    return BASELINE_DISCOUNTS.stream().map(prefix::concat).toList();
  }
}
