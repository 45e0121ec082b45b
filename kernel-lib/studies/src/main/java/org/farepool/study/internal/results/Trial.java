package org.farepool.study.internal.results;

import java.util.HashMap;
import java.util.Map;
import org.farepool.InputException;
import org.farepool.internal.Names;

/** Which run of a study is meant. */
public record Trial(MarketKey market, String policy, Replicate replicate) {
  /** The text of this run in a column of runs.csv that tells runs apart. */
  public String cell(String column) {
    return switch (column) {
      case "city" -> market.city();
      case "vehicles" -> Integer.toString(market.vehicles());
      case "capacity" -> Integer.toString(market.capacity());
      case "policy" -> policy;
      case "seed" -> Long.toString(replicate.seed());
      default -> {
        Map<String, String> cells = new HashMap<>();
        market.rules().forEach((rule, text) -> cells.put(Names.key(rule), text));
        if (replicate.day() != Replicate.NO_DAY) {
          cells.put("day", Integer.toString(replicate.day()));
        }
        String value = cells.get(Names.key(column));
        if (value == null) {
          throw new InputException(
              ("The runs are not told apart by \"%s\". Use city, vehicles, capacity, policy, seed"
                      + ", the day if the study has days, or a rule that it sets: %s.")
                  .formatted(column, market.rules().keySet()));
        }
        yield value;
      }
    };
  }

  @Override
  public String toString() {
    return "%s, %s, %s".formatted(market, policy, replicate);
  }
}
