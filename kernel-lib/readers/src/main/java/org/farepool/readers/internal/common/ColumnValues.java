package org.farepool.readers.internal.common;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.farepool.internal.table.InputTable;

/** The first distinct values of each column of a table, by which a column shows what it holds. */
public final class ColumnValues {
  private static final int MOST = 64;
  private static final Pattern MISSING = Pattern.compile("(?i)nan?|null|<na>|#?n/a");

  private final List<Set<String>> distinct = new ArrayList<>();
  private long rows;

  /** A cell, or nothing if it is a data frame's word for a missing value. */
  public static String present(String cell) {
    return cell.length() < 5 && MISSING.matcher(cell).matches() ? "" : cell;
  }

  /** Takes in the current row. */
  public void see(InputTable table) {
    rows++;
    for (int column = 0; column < table.header().size(); column++) {
      if (column == distinct.size()) {
        distinct.add(new LinkedHashSet<>());
      }
      Set<String> seen = distinct.get(column);
      String cell = seen.size() < MOST ? table.text(column) : "";
      if (!seen.contains(cell) && !present(cell).isEmpty()) {
        seen.add(cell);
      }
    }
  }

  /** A column's values in the order of the rows, missing ones aside. */
  public List<String> of(int column) {
    return column >= 0 && column < distinct.size() ? List.copyOf(distinct.get(column)) : List.of();
  }

  /** Whether a column has values, and all match a pattern. */
  public boolean all(int column, Pattern pattern) {
    return !of(column).isEmpty() && of(column).stream().allMatch(pattern.asMatchPredicate());
  }

  /** Whether nearly every row has a value of its own in a column, as with ids. */
  public boolean differ(int column) {
    return of(column).size() >= 0.9 * (double) Math.min(rows, MOST);
  }
}
