package org.farepool.study.internal.stats;

import static java.util.stream.Collectors.toMap;

import java.util.Collection;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * The search for a family's best member, as far as it has come. What it tries next follows from the
 * profits alone, so it can be taken up again from saved runs.
 *
 * @param profits of the members in the order tried; NaN for one that cannot win
 */
public record Search(Family family, Map<String, Double> profits) {
  /** Searches from some first members until no member is left to try. */
  public static Search run(
      Family family, List<String> first, Function<List<String>, List<Double>> profitsOf) {
    var search = new Search(family, new LinkedHashMap<>());
    for (List<String> next = first; !next.isEmpty(); next = search.untried()) {
      Iterator<Double> found = profitsOf.apply(next).iterator();
      next.forEach(member -> search.profits.put(member, found.next()));
    }
    return search;
  }

  /** The names with the most profit, in order. */
  static List<String> best(Map<String, Double> profits) {
    double most = profits.values().stream().filter(p -> !p.isNaN()).reduce(Math::max).orElse(0.0);
    return profits.entrySet().stream()
        .filter(member -> member.getValue() == most)
        .map(Map.Entry::getKey)
        .toList();
  }

  /** The members with the most profit, in order. */
  public List<String> best() {
    return best(profits);
  }

  /**
   * The members to try next. With none, the search has ended.
   *
   * <p>Profit over pairs has lesser peaks. So their search climbs from the two best members and
   * from the best of each kind, and then looks far along both parts of the best pair.
   */
  public List<String> untried() {
    if (!family.paired()) {
      return untriedNeighbours();
    }
    List<String> ranked = ranked();
    Collection<String> bestOfKinds =
        ranked.stream()
            .collect(toMap(Family::kind, best -> best, (best, worse) -> best, LinkedHashMap::new))
            .values();
    // Of equals only the first counts, as a part that nobody meets ties at every value.
    Collection<String> unequal =
        ranked.stream()
            .collect(toMap(profits::get, best -> best, (best, equal) -> best, LinkedHashMap::new))
            .values();
    Stream<String> leaders = Stream.concat(unequal.stream().limit(2), bestOfKinds.stream());
    List<String> near = notTried(leaders, family::neighbours);
    Stream<String> bestPair = ranked.stream().filter(m -> Family.prices(m).contains(",")).limit(1);
    return near.isEmpty() ? notTried(bestPair, Family::inLineWith) : near;
  }

  /** The members next to the best that have not been tried. */
  public List<String> untriedNeighbours() {
    return notTried(
        best().stream().limit(family.paired() ? 1 : Long.MAX_VALUE), family::neighbours);
  }

  /** The members that can win, from the most profit down; equal ones in the order tried. */
  private List<String> ranked() {
    return profits.entrySet().stream()
        .filter(member -> !member.getValue().isNaN())
        .sorted(Map.Entry.<String, Double>comparingByValue().reversed())
        .map(Map.Entry::getKey)
        .toList();
  }

  private List<String> notTried(Stream<String> from, Function<String, List<String>> moves) {
    return from.flatMap(member -> moves.apply(member).stream())
        .distinct()
        .filter(member -> !profits.containsKey(member))
        .toList();
  }
}
