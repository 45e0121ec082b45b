package org.farepool.study.internal.results;

import org.farepool.InputException;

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
        boolean day = column.equals("day") && replicate.day() != Replicate.NO_DAY;
        String value =
            day ? Integer.toString(replicate.day()) : market.rules().get(column.replace('-', '_'));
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
