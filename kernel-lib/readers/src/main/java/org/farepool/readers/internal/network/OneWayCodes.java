package org.farepool.readers.internal.network;

import static org.farepool.internal.TextFiles.quote;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import org.farepool.city.internal.Findings;
import org.farepool.internal.table.InputTable;
import org.farepool.readers.internal.common.ColumnValues;
import org.farepool.readers.internal.common.Reading;

/** What the codes in a table's column of one-way streets mean, judged from all of them. */
final class OneWayCodes {
  /** The ways in which an edge may be driven, from its first node to its second or back. */
  enum Direction {
    FORWARD,
    BACKWARD,
    BOTH
  }

  private final int column;
  private final boolean blank;
  private final boolean holdsCodes;
  private final boolean marksTwoWay;
  private final boolean lettersAreDirections;

  /** Reads through a table. The column is -1 if it has none. */
  OneWayCodes(InputTable table, int column, boolean mapped, Reading reading) {
    this.column = column;
    var seen = new HashSet<String>();
    while (column >= 0 && seen.size() < 100 && table.next()) {
      seen.add(code(table));
    }
    boolean someBlank = seen.remove("");
    List<String> keys = table.keys();
    String key = column < 0 ? "" : keys.get(column);
    // A column called direction may as well hold the points of the compass.
    holdsCodes =
        mapped
            || !key.matches("dir(ection)?")
            || seen.stream().allMatch(code -> code.matches("-?[01](\\.0)?|b|both|ft|tf"));
    blank = seen.isEmpty() || !holdsCodes;
    marksTwoWay = key.matches(".*(twoway|bidirect).*");
    boolean directed = key.equals("directed");
    Boolean given = reading.settings().lettersAreDirections;
    boolean shown = seen.contains("b") || (!directed && keys.contains("fclass"));
    lettersAreDirections = given != null ? given : shown;
    Findings findings = reading.findings();
    if (blank) {
      if (column >= 0 && holdsCodes) {
        findings.note(
            "%s is empty, so each edge runs one way.".formatted(table.columnName(column)));
      }
      return;
    }
    findings.note(
        marksTwoWay
            ? "Edges that are marked two-way run in both directions."
            : "Edges that are not marked one-way run in both directions.");
    boolean letters = seen.contains("t") || seen.contains("f");
    if (letters && lettersAreDirections) {
      findings.note("The one-way code F is read as forward, T as backward and B as both.");
    } else if (letters && given == null && !directed) {
      findings.warn(
          "The one-way codes T and F are read as true and false; --oneway-letters true-false confirms that. If F is forward and T backward, as Geofabrik writes them, give --oneway-letters to-from.");
    }
    if (directed && someBlank) {
      findings.warn(
          "%s is empty in some rows, and those edges run in both directions. Fill it in if they do not."
              .formatted(table.columnName(column)));
    }
  }

  boolean holdsCodes() {
    return holdsCodes;
  }

  Direction read(InputTable table) {
    Direction direction = blank ? Direction.FORWARD : asOneWay(table);
    if (blank || !marksTwoWay) {
      return direction;
    }
    return direction == Direction.BOTH ? Direction.FORWARD : Direction.BOTH;
  }

  private Direction asOneWay(InputTable table) {
    return switch (code(table)) {
      case "true", "yes", "1", "1.0", "y", "ft" -> Direction.FORWARD;
      case "-1", "-1.0", "reverse", "tf" -> Direction.BACKWARD;
      case "false", "no", "0", "0.0", "n", "b", "both", "" -> Direction.BOTH;
      case "t" -> lettersAreDirections ? Direction.BACKWARD : Direction.FORWARD;
      case "f" -> lettersAreDirections ? Direction.FORWARD : Direction.BOTH;
      default ->
          throw table.error(
              "%s is %s. Give true, false, or -1 for one way in reverse."
                  .formatted(table.columnName(column), quote(table.text(column))));
    };
  }

  private String code(InputTable table) {
    return ColumnValues.present(table.text(column)).toLowerCase(Locale.ROOT);
  }
}
