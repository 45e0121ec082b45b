package org.farepool.study.internal.plan;

import java.util.Optional;
import java.util.function.DoubleFunction;
import org.farepool.simulation.Policy;
import org.farepool.study.internal.stats.Family;

/**
 * A family whose best discount a study seeks, with the means to make any member.
 *
 * @param version as for a {@link Contender}
 */
public record FamilySearch(Family family, DoubleFunction<Policy> policy, Optional<String> version) {
  static FamilySearch builtIn(Family family) {
    return new FamilySearch(
        family, discount -> Policy.named(family.member(discount)), Contender.BUILT_IN);
  }

  Contender member(double discount) {
    return Contender.own(family.member(discount), policy.apply(discount), version);
  }
}
