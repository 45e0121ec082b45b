package org.farepool.study;

import java.util.Map;

/**
 * What the policies of one comparison have in common.
 *
 * @param rules the value of each rule that the study sets, by its column's name, in column order
 */
record Market(
    String city, boolean synthetic, int vehicles, int capacity, Map<String, String> rules) {
  @Override
  public String toString() {
    return "%s, %s vehicles, capacity %s%s"
        .formatted(city, vehicles, capacity, rules.isEmpty() ? "" : ", " + rules);
  }
}
