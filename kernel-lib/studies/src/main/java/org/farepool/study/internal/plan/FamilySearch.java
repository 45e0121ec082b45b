package org.farepool.study.internal.plan;

import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.farepool.simulation.Matching;
import org.farepool.simulation.Policy;
import org.farepool.study.internal.stats.Family;

/**
 * A family whose best member a study seeks.
 *
 * @param policy makes the member of a name
 * @param version as for a {@link Contender}
 */
public record FamilySearch(
    Family family, Function<String, Policy> policy, Optional<String> version) {
  /** A family of policies with one discount each. */
  public static FamilySearch single(
      String name, DoubleFunction<Policy> policy, Optional<String> version) {
    return new FamilySearch(
        new Family(name, false), member -> policy.apply(Family.discount(member)), version);
  }

  /** A family of two-price policies, each with the same change. */
  public static FamilySearch pairs(
      String name, UnaryOperator<Policy> change, Optional<String> version) {
    return new FamilySearch(
        new Family(name, true),
        member -> change.apply(Policy.named("two-price:" + Family.prices(member))),
        version);
  }

  static FamilySearch builtIn(Family family) {
    return family.equals(Family.ROUTED)
        ? pairs(family.name(), policy -> policy.withMatching(Matching::route), Contender.BUILT_IN)
        : new FamilySearch(family, Policy::named, Contender.BUILT_IN);
  }

  Contender member(String name) {
    return Contender.own(name, policy.apply(name), version);
  }
}
