package org.farepool.study.internal.stats;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/**
 * The search for a family's best member, as far as it has come. What it tries next follows from the
 * profits alone, so it can be taken up again from saved runs.
 *
 * @param profits of the members in the order tried; NaN for one that cannot win
 */
public record Search(Family family, Map<String, Double> profits) {
  /** Searches from some first members until no member is left to try. */
  public static Search run(Family family, List<String> first, ToDoubleFunction<String> profit) {
    var search = new Search(family, new LinkedHashMap<>());
    for (List<String> next = first; !next.isEmpty(); next = search.untried()) {
      next.forEach(member -> search.profits.put(member, profit.applyAsDouble(member)));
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

  /** The members to try next. With none, the search has ended. */
  public List<String> untried() {
    return promising().distinct().filter(member -> !profits.containsKey(member)).toList();
  }

  /**
   * Of equally good pairs only the first counts, as a part that nobody meets ties at every value.
   */
  private Stream<String> promising() {
    return best().stream()
        .limit(family.paired() ? 1 : Long.MAX_VALUE)
        .flatMap(best -> family.neighbours(best).stream());
  }
}
