package org.farepool.readers.internal.request;

import static org.farepool.internal.TextFiles.quote;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.farepool.internal.Names;
import org.farepool.internal.Numbers;
import org.farepool.internal.table.InputTable;
import org.farepool.readers.internal.common.ColumnRoles;
import org.farepool.readers.internal.common.ReadSettings;

/** Keeps the rows that have one of the wanted values in each of some columns. */
final class RowFilter {
  private final Map<Integer, List<String>> wanted = new LinkedHashMap<>();

  /** A column is named by its header, by its role, or by its number from 1. */
  RowFilter(InputTable table, ColumnRoles roles, ReadSettings settings) {
    List<String> keys = table.keys();
    settings.filter.forEach(
        (name, values) -> {
          int column = keys.indexOf(Names.key(name));
          if (name.matches("\\d{1,5}")) {
            column = Integer.parseInt(name) - 1;
          } else if (column < 0) {
            column = roles.place(name);
          }
          if (column < 0 || column >= keys.size()) {
            throw table.error(
                "the filter names the column %s, but the columns are %s. Name one of them."
                    .formatted(quote(name), String.join(", ", table.header())));
          }
          wanted.put(column, values);
        });
  }

  /** The flag that adds a condition to the user's filter, as a shell must be given it. */
  static String flag(ReadSettings settings, String column, String values) {
    String others = settings.text("filter");
    String all = (others.isEmpty() ? "" : others + ",") + column + "=" + values;
    boolean plain = all.matches("[\\p{L}\\d_.,=-]+");
    return "--filter " + (plain ? all : "'" + all.replace("'", "'\\''") + "'");
  }

  boolean covers(int column) {
    return wanted.containsKey(column);
  }

  /** Letter case does not matter, and numbers are compared as numbers. */
  boolean keeps(InputTable table) {
    if (wanted.isEmpty()) {
      return true;
    }
    for (Map.Entry<Integer, List<String>> condition : wanted.entrySet()) {
      String cell = table.text(condition.getKey());
      if (condition.getValue().stream().noneMatch(value -> isSame(cell, value))) {
        return false;
      }
    }
    return true;
  }

  private static boolean isSame(String cell, String value) {
    boolean exactAsNumber = cell.length() < 16;
    return cell.equalsIgnoreCase(value)
        || (exactAsNumber && Numbers.parse(cell) == Numbers.parse(value));
  }
}
