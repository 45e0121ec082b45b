package org.farepool.study.internal.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.farepool.Progress;
import org.farepool.choice.DiscountRange;
import org.farepool.simulation.Episode;
import org.farepool.simulation.Matching;
import org.farepool.simulation.Policy;
import org.farepool.simulation.Repositioning;
import org.farepool.simulation.Simulation;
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

  /** One of {@link Family#BUILT_IN}. */
  public static FamilySearch builtIn(Family family) {
    if (family.equals(Family.SIMPLE)) {
      return new FamilySearch(family, FamilySearch::simpleRule, Contender.BUILT_IN);
    }
    return family.equals(Family.ROUTED)
        ? pairs(family.name(), policy -> policy.withMatching(Matching::route), Contender.BUILT_IN)
        : new FamilySearch(family, Policy::named, Contender.BUILT_IN);
  }

  /** The members with which the search starts in a market. */
  public List<String> first(Simulation market) {
    DiscountRange range = market.rules().discountRange();
    var first = new ArrayList<>(family.first(range.low(), range.high()));
    if (!family.firstWithSoloRides().isEmpty() && sellsSoloRides(market)) {
      first.addAll(family.firstWithSoloRides());
    }
    return first;
  }

  private static boolean sellsSoloRides(Simulation market) {
    Episode episode = market.policy(Policy.fixed(0)).progress(Progress.silent()).start();
    return episode.hasNext() && episode.market().sellsSoloRides();
  }

  private static Policy simpleRule(String member) {
    return Policy.named(member.substring(Family.MARK.length()))
        .withMatching(Matching::route)
        .withRepositioning(Repositioning::flow);
  }

  Contender member(String name) {
    return Contender.own(name, policy.apply(name), version);
  }
}
