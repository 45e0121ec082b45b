package org.farepool.plot;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.farepool.InputException;
import tech.tablesaw.api.Row;
import tech.tablesaw.api.Table;

/** A comparison's rows by market, each named by the columns in which the markets differ. */
final class MarketRows {
  private final Map<String, List<Row>> rows = new LinkedHashMap<>();
  private final List<String> shared = new ArrayList<>();
  private final String key;

  MarketRows(Table comparison) {
    if (comparison.isEmpty()) {
      throw new InputException("The study has no finished run to plot. See failures().");
    }
    List<String> columns =
        new ArrayList<>(comparison.columnNames().subList(0, comparison.columnIndex("stands_for")));
    columns.remove("policy");
    List<String> varying =
        columns.stream().filter(name -> comparison.column(name).countUnique() > 1).toList();
    boolean synthetic = comparison.booleanColumn("synthetic").countTrue() > 0;
    for (String name : columns) {
      if (!varying.contains(name)) {
        shared.add(phrase(name, comparison.getString(0, name), synthetic));
      } else if (name.equals("city") && synthetic) {
        shared.add(
            comparison.booleanColumn("synthetic").countFalse() > 0
                ? "some cities synthetic"
                : "synthetic cities");
      }
    }
    key = String.join(" / ", varying);
    for (int i = 0; i < comparison.rowCount(); i++) {
      int row = i;
      String name =
          String.join(" / ", varying.stream().map(c -> comparison.getString(row, c)).toList());
      rows.computeIfAbsent(name, unused -> new ArrayList<>()).add(comparison.row(row));
    }
  }

  /** The names of the markets. */
  List<String> names() {
    return List.copyOf(rows.keySet());
  }

  /** The columns that tell the markets apart. */
  String key() {
    return key;
  }

  /** The rows of the one market that there must be. */
  List<Row> ofOneMarket() {
    if (rows.size() > 1) {
      throw new InputException(
          "The results have %s markets, told apart by %s. Choose one with where(column, value)."
              .formatted(rows.size(), key));
    }
    return rows.values().iterator().next();
  }

  /** A policy's value in each market, or NaN where it has none. */
  double[] column(String policy, String column) {
    return rows.values().stream()
        .mapToDouble(
            market ->
                market.stream()
                    .filter(row -> row.getString("policy").equals(policy))
                    .mapToDouble(row -> row.getDouble(column))
                    .findFirst()
                    .orElse(Double.NaN))
        .toArray();
  }

  String title(String topic) {
    return (topic.isEmpty() || shared.isEmpty() ? topic : topic + ": ") + String.join(", ", shared);
  }

  private static String phrase(String column, String value, boolean synthetic) {
    return switch (column) {
      case "city" -> Streets.label(value, synthetic);
      case "vehicles" -> value + " vehicles";
      case "capacity" -> value + " seats";
      case "repositioning", "preset" -> value;
      default -> column.replace('_', ' ') + " " + value;
    };
  }
}
