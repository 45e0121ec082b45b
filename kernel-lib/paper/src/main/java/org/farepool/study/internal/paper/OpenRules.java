package org.farepool.study.internal.paper;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.farepool.internal.Draws;
import org.farepool.internal.TableBuilder;
import org.farepool.simulation.Rule;
import org.farepool.simulation.Rules;

/** The rules that the paper leaves open, with the values among which the fit chooses. */
public final class OpenRules {
  private OpenRules() {}

  private record Open(Rule rule, List<String> values) {}

  private static final List<Open> ALL =
      List.of(
          open(Rule.STEP_SECONDS, "10 20 30 60"),
          open(Rule.MATCHING_RADIUS_M, "1000 1500 2000 2500 3000"),
          open(Rule.PICKUP_COST_PER_KM, "1 2 3 4 6"),
          open(Rule.PICKUP_PROMISE_SECONDS, "180 300 450 600"),
          open(Rule.PATIENCE_SECONDS, "60 120 300 600"),
          open(Rule.REPOSITIONING, "cruise stay demand"));

  /** Adds a column for each open rule. */
  public static <T> TableBuilder<T> addColumns(TableBuilder<T> table, Function<T, Rules> rules) {
    ALL.forEach(open -> table.text(open.rule.key(), row -> rules.apply(row).text(open.rule)));
    return table;
  }

  /** Each open rule's key and text. */
  public static Map<String, String> of(Rules rules) {
    Map<String, String> texts = new LinkedHashMap<>();
    ALL.forEach(open -> texts.put(open.rule.key(), rules.text(open.rule)));
    return texts;
  }

  /** A rule set drawn uniformly from the grid. */
  static Rules drawn(long seed) {
    Rules rules = Rules.defaults();
    for (Open open : ALL) {
      int place = Draws.index(seed, Draws.key(open.rule.key()), open.values.size());
      rules = rules.with(open.rule, open.values.get(place));
    }
    return rules;
  }

  /** The rule sets in which one rule has its next value, up or down. */
  static List<Rules> neighbours(Rules rules) {
    var neighbours = new ArrayList<Rules>();
    for (Open open : ALL) {
      int place = open.values.indexOf(rules.text(open.rule));
      for (int next : List.of(place - 1, place + 1)) {
        if (next >= 0 && next < open.values.size()) {
          neighbours.add(rules.with(open.rule, open.values.get(next)));
        }
      }
    }
    return neighbours;
  }

  private static Open open(Rule rule, String values) {
    return new Open(rule, List.of(values.split(" ", -1)));
  }
}
