package org.farepool.study;

import org.farepool.InputException;

/** Which run of a study is meant. */
record Trial(Market market, String policy, long seed) {
  /** The text of this run in a column of runs.csv that tells runs apart. */
  String cell(String column) {
    return switch (column) {
      case "city" -> market.city();
      case "vehicles" -> Integer.toString(market.vehicles());
      case "capacity" -> Integer.toString(market.capacity());
      case "policy" -> policy;
      case "seed" -> Long.toString(seed);
      default -> {
        String value = market.rules().get(column.replace('-', '_'));
        if (value == null) {
          throw new InputException(
              ("The runs are not told apart by \"%s\". Use city, vehicles, capacity, policy, seed"
                      + " or a rule that the study sets: %s.")
                  .formatted(column, market.rules().keySet()));
        }
        yield value;
      }
    };
  }

  @Override
  public String toString() {
    return "%s, %s, seed %s".formatted(market, policy, seed);
  }
}
