package org.farepool.city.internal.read;

import static org.farepool.internal.TextFiles.quote;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.farepool.InputException;
import org.farepool.internal.TextTable;

/**
 * Which column plays which role in a table: as the user maps it, else by its usual names.
 *
 * <p>A mapping is {@code role=name} or {@code role=number} pairs, or the roles in the order of the
 * columns with {@code -} for one to pass over. {@code role=-} says that no column has the role.
 */
final class Columns {
  private static final int FEWEST_PREFIXED_COLUMNS = 5;
  private static final List<String> IDS = List.of("id", "from", "to", "origin", "destination");

  private final String option;
  private final Map<String, List<String>> usualNames;
  private final Map<String, String> mapping = new LinkedHashMap<>();

  private final Set<String> switchedOff = new HashSet<>();

  Columns(String option, Map<String, List<String>> usualNames, Settings settings) {
    this.option = option;
    this.usualNames = usualNames;
    String text = settings.text(option);
    String[] parts = text.isEmpty() ? new String[0] : text.split(",", -1);
    for (int i = 0; i < parts.length; i++) {
      String[] pair = parts[i].split("=", 2);
      if (pair.length == 1 && TextTable.key(pair[0]).isEmpty()) {
        continue;
      }
      String role = role(pair[0]);
      if (pair.length == 2 && pair[1].strip().equals("-")) {
        switchedOff.add(role);
      } else if (mapping.put(role, pair.length == 2 ? pair[1].strip() : String.valueOf(i + 1))
          != null) {
        throw new InputException("--%s maps %s twice. Keep one.".formatted(option, role));
      }
    }
  }

  /** A test for the header: it names the columns mapped by name, and enough roles in all. */
  Predicate<List<String>> header(Predicate<Map<String, Integer>> enough) {
    return keys -> {
      Map<String, Integer> places = places(keys);
      // Column numbers fit any line, so then a header must show itself by a usual name.
      boolean known =
          mapping.values().stream().noneMatch(Columns::isDigits)
              || (keys.stream().noneMatch(Columns::isDigits)
                  && keys.stream().anyMatch(this::isUsualName));
      return known && places.keySet().containsAll(mapping.keySet()) && enough.test(places);
    };
  }

  /** The place of each role that the table has. Tells the table if its first line is data. */
  Map<String, Integer> find(TextTable table) {
    List<String> keys = table.header().stream().map(TextTable::key).toList();
    Map<String, Integer> places = places(keys);
    mapping.forEach(
        (role, column) -> {
          if (!places.containsKey(role)) {
            throw table.error(
                "--%s gives %s for %s, but %s has no such column. Give a name or a number from 1."
                    .formatted(option, quote(column), role, firstLine(table)));
          }
        });
    places.forEach(
        (role, place) -> {
          String key = keys.get(place);
          boolean repeated = keys.indexOf(key) != keys.lastIndexOf(key);
          if (repeated && !isDigits(mapping.getOrDefault(role, ""))) {
            throw table.error(
                "two columns are named %s. Give the number of the right one, as in --%s %s=%s."
                    .formatted(quote(table.header().get(place)), option, role, place + 1));
          }
        });
    if (!table.isRecognised() && startsWithData(table, places)) {
      table.treatHeaderAsRow();
    }
    return places;
  }

  /** Refuses a table that lacks some roles. */
  InputException lacking(TextTable table, String what, String example) {
    return table.error(
        "found no columns for %s in %s. Map them by name or number, as in --%s %s. The roles are %s."
            .formatted(
                what, firstLine(table), option, example, String.join(", ", usualNames.keySet())));
  }

  boolean isMapped(String role) {
    return mapping.containsKey(role);
  }

  /** Notes the columns in use, and whatever else was decided about the table. */
  static void describe(
      String name, TextTable table, Map<String, Integer> places, Findings findings) {
    var renamed = new ArrayList<String>();
    places.forEach(
        (role, place) -> {
          if (!TextTable.key(role).equals(TextTable.key(table.columnName(place)))) {
            String column = table.columnName(place);
            boolean repeated = table.header().indexOf(column) != table.header().lastIndexOf(column);
            renamed.add(role + "=" + (repeated ? "column " + (place + 1) : column));
          }
        });
    if (!renamed.isEmpty()) {
      findings.note("%s: the columns are %s.".formatted(name, String.join(", ", renamed)));
    }
    if (table.linesAbove() > 0) {
      findings.note(
          "%s: passed over %s lines above the table.".formatted(name, table.linesAbove()));
    }
    table
        .guessedEncoding()
        .ifPresent(
            encoding ->
                findings.note(
                    "%s: is not UTF-8, and was read as %s. Give --encoding if that is wrong."
                        .formatted(name, encoding)));
  }

  private Map<String, Integer> places(List<String> keys) {
    var places = new LinkedHashMap<String, Integer>();
    mapping.forEach(
        (role, column) -> {
          int place =
              isDigits(column) && column.length() < 6
                  ? Integer.parseInt(column) - 1
                  : keys.indexOf(TextTable.key(column));
          if (place >= 0 && place < keys.size()) {
            places.put(role, place);
          }
        });
    List<String> bare = withoutCommonPrefix(keys);
    usualNames.forEach(
        (role, names) -> {
          if (!isMapped(role) && !switchedOff.contains(role)) {
            for (int i = 0; i < names.size() && !places.containsKey(role); i++) {
              int place = bare.indexOf(names.get(i));
              if (place >= 0 && !places.containsValue(place)) {
                places.put(role, place);
              }
            }
          }
        });
    return places;
  }

  /** A database export may put its table's name before every column's. */
  private static List<String> withoutCommonPrefix(List<String> keys) {
    String prefix = keys.size() < FEWEST_PREFIXED_COLUMNS ? "" : keys.get(0);
    for (String key : keys) {
      int mismatch = Arrays.mismatch(prefix.toCharArray(), key.toCharArray());
      prefix = mismatch < 0 ? prefix : prefix.substring(0, mismatch);
    }
    int length = prefix.length();
    return keys.stream().map(key -> key.substring(length)).toList();
  }

  /** Ids may be any text, so only another role can show that an unknown first line is a header. */
  private static boolean startsWithData(TextTable table, Map<String, Integer> places) {
    List<String> telling =
        places.entrySet().stream()
            .filter(place -> !IDS.contains(place.getKey()))
            .map(place -> table.header().get(place.getValue()))
            .toList();
    return telling.isEmpty() || telling.stream().anyMatch(cell -> cell.matches("(?s)[-+.]?\\d.*"));
  }

  private boolean isUsualName(String key) {
    return usualNames.values().stream().anyMatch(names -> names.contains(key));
  }

  private String role(String spelling) {
    String key = TextTable.key(spelling);
    for (var role : usualNames.entrySet()) {
      if (role.getValue().contains(key)) {
        return role.getKey();
      }
    }
    throw new InputException(
        "--%s names the role %s. Write ROLE=COLUMN, with roles from %s."
            .formatted(option, quote(spelling), String.join(", ", usualNames.keySet())));
  }

  private static String firstLine(TextTable table) {
    return quote(String.join(",", table.header()));
  }

  private static boolean isDigits(String text) {
    return !text.isEmpty() && text.chars().allMatch(c -> c >= '0' && c <= '9');
  }
}
