package org.farepool.study.internal.results;

import java.util.Map;
import org.farepool.simulation.Rule;

/**
 * Which market is meant: what the policies of one comparison have in common.
 *
 * @param rules what the study sets beside these, by its column's name, in column order
 */
public record MarketKey(
    String city, boolean synthetic, int vehicles, int capacity, Map<String, String> rules) {
  /** The name of a rule's column. */
  public static String column(Rule rule) {
    return rule.key().replace('-', '_');
  }

  @Override
  public String toString() {
    return "%s, %s vehicles, capacity %s%s"
        .formatted(city, vehicles, capacity, rules.isEmpty() ? "" : ", " + rules);
  }
}
