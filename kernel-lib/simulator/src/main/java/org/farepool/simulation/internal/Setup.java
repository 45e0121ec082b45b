package org.farepool.simulation.internal;

import org.farepool.city.Roads;
import org.farepool.internal.Draws;
import org.farepool.simulation.Rule;
import org.farepool.simulation.Rules;
import org.farepool.simulation.SpeedProfile;
import org.farepool.step.Effort;

/** What a run was asked to do, apart from its city and the user's code. */
public record Setup(int vehicles, int capacity, long seed, Rules rules, SpeedProfile profile) {
  /** A rider's one uniform number: the rider accepts when it is below their chance. */
  public double draw(String requestId) {
    return Draws.uniform(Draws.mix(seed, 0), Draws.key(requestId));
  }

  public long fleetSeed() {
    return Draws.mix(seed, 1);
  }

  /** The seed of what a policy may draw, which tells nothing of the riders' draws. */
  public long policySeed() {
    return Draws.mix(seed, 2);
  }

  public double number(Rule rule) {
    return rules.number(rule);
  }

  public int count(Rule rule) {
    return (int) rules.number(rule);
  }

  public boolean is(Rule rule, String word) {
    return rules.text(rule).equals(word);
  }

  /** The time to drive from one node to another, before the speed profile. */
  public double usualSeconds(Roads roads, int from, int to) {
    return is(Rule.TRAVEL_TIMES, "network")
        ? roads.fastestSeconds(from, to)
        : roads.distanceM(from, to) / number(Rule.SPEED_MPS);
  }

  public Effort effort() {
    return new Effort(
        count(Rule.MAX_TABLE_REQUESTS),
        count(Rule.MAX_SAMPLES),
        count(Rule.MAX_NEIGHBOURHOOD),
        count(Rule.MAX_SEARCH_WORK));
  }
}
