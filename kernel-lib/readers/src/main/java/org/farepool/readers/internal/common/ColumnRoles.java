package org.farepool.readers.internal.common;

import static org.farepool.internal.TextFiles.quote;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.farepool.InputException;
import org.farepool.city.internal.Findings;
import org.farepool.internal.Names;
import org.farepool.internal.table.InputTable;
import org.jspecify.annotations.Nullable;

/**
 * Which column plays which role in a table: as the user maps it, else by its usual names.
 *
 * <p>A mapping is {@code role=name} or {@code role=number} pairs, or the roles in the order of the
 * columns with {@code -} for one to pass over. {@code role=-} says that no column has the role.
 */
public final class ColumnRoles {
  private static final int FEWEST_PREFIXED_COLUMNS = 5;
  private static final List<String> IDS =
      List.of("id", "from", "to", "origin", "destination", "origin_zone", "destination_zone");

  /** Names that are ends only as a pair: alone, each is a speed. */
  private static final Map<String, String> PARTNERS = Map.of("u", "v", "v", "u");

  /** A shapefile cuts the names of columns to this many characters. */
  private static final int CUT_LENGTH = 10;

  /** What the rows that were shown to it hold. */
  public final ColumnValues values = new ColumnValues();

  /** The column of each role, as {@link #assign} finds it and the table's reader amends it. */
  public final Map<String, Integer> places = new LinkedHashMap<>();

  private List<String> header = List.of();
  private List<String> keys = List.of();
  private final Set<String> needless = new HashSet<>();
  private final String option;
  private final Map<String, List<String>> usualNames;
  private final Map<String, String> mapping = new LinkedHashMap<>();
  private final Map<String, String> spellings = new HashMap<>();
  private final Set<String> switchedOff = new LinkedHashSet<>();

  /** Reads the user's mapping from an option. */
  public ColumnRoles(String option, Map<String, List<String>> usualNames, ReadSettings settings) {
    this.option = option;
    this.usualNames = usualNames;
    String text = settings.text(option);
    String[] parts = text.isEmpty() ? new String[0] : text.split(",", -1);
    for (int i = 0; i < parts.length; i++) {
      String[] pair = parts[i].split("=", 2);
      if (pair.length == 1 && Names.key(pair[0]).isEmpty()) {
        continue;
      }
      String role = role(pair[0]);
      spellings.put(role, pair[0].strip());
      if (pair.length == 2 && pair[1].strip().equals("-")) {
        switchedOff.add(role);
      } else if (mapping.put(role, pair.length == 2 ? pair[1].strip() : String.valueOf(i + 1))
          != null) {
        throw new InputException("--%s maps %s twice. Keep one.".formatted(option, role));
      }
    }
  }

  /** A test for the header: it names the columns mapped by name, and enough roles in all. */
  public Predicate<List<String>> header(Predicate<Map<String, Integer>> enough) {
    return line -> {
      Map<String, Integer> found = placesAmong(line);
      // Column numbers fit any line, so then a header must show itself by a usual name.
      boolean known =
          !isByNumber()
              || (line.stream().noneMatch(ColumnRoles::isDigits)
                  && line.stream().anyMatch(this::isUsualName));
      return known && found.keySet().containsAll(mapping.keySet()) && enough.test(found);
    };
  }

  /** Finds the {@link #places} in a table, which the other methods then speak of. */
  public void assign(InputTable table) {
    header = table.header();
    keys = table.keys();
    places.clear();
    places.putAll(find(table));
  }

  /** A role's column; -1 if it has none. */
  public int place(String role) {
    return places.getOrDefault(role, -1);
  }

  /** Whether all of some roles have a column. */
  public boolean has(List<String> roles) {
    return places.keySet().containsAll(roles);
  }

  /** The columns that have no role. */
  public IntStream unused() {
    return IntStream.range(0, header.size()).filter(column -> !places.containsValue(column));
  }

  /** A column's name as it is compared. */
  public String key(int column) {
    return keys.get(column);
  }

  /**
   * The place of each role that a table has. A name cut short counts if its role is clear. Tells
   * the table if its first line is data.
   */
  public Map<String, Integer> find(InputTable table) {
    List<String> names = table.keys();
    Map<String, Integer> found = placesAmong(names);
    mapping.forEach(
        (role, column) -> {
          if (!found.containsKey(role)) {
            throw table.error(
                "--%s gives %s for %s, but %s has no such column. Give a name or a number from 1."
                    .formatted(
                        option, quote(column), role, quote(String.join(",", table.header()))));
          }
        });
    for (int column = 0; column < names.size(); column++) {
      String key = names.get(column);
      if (table.header().get(column).length() == CUT_LENGTH
          && key.length() > CUT_LENGTH / 2
          && !found.containsValue(column)
          && !isUsualName(key)) {
        List<String> roles = rolesOfCutName(key, found);
        if (roles.size() == 1 && !isSettled(roles.get(0))) {
          found.putIfAbsent(roles.get(0), column);
        }
      }
    }
    if (!table.isRecognised() && isByNumber() && startsWithData(table, found)) {
      table.treatHeaderAsRow();
    }
    return found;
  }

  /**
   * Of several roles, a time is preferred, or a destination in the form that the origin has; of
   * those, the one with the shortest name.
   */
  private List<String> rolesOfCutName(String key, Map<String, Integer> found) {
    var shortest = new HashMap<String, Integer>();
    usualNames.forEach(
        (role, names) ->
            names.stream()
                .filter(name -> name.startsWith(key))
                .forEach(name -> shortest.merge(role, name.length(), Math::min)));
    if (shortest.size() > 1) {
      shortest
          .keySet()
          .removeIf(
              role ->
                  !role.equals("time")
                      && !(role.startsWith("destination")
                          && found.containsKey(role.replace("destination", "origin"))));
    }
    return shortest.keySet().stream()
        .filter(role -> Collections.min(shortest.values()).equals(shortest.get(role)))
        .toList();
  }

  /** Refuses a table in which the name of a column in use stands twice. */
  public void refuseRepeats(InputTable table, Map<String, Integer> inUse) {
    inUse.forEach(
        (role, place) -> {
          String key = keys.get(place);
          boolean repeated = keys.indexOf(key) != keys.lastIndexOf(key);
          if (repeated && !isDigits(mapping.getOrDefault(role, ""))) {
            throw table.error(
                "two columns are named %s. Give the number of the right one, as in %s."
                    .formatted(quote(header.get(place)), flag(role, place)));
          }
        });
  }

  /** Refuses a table that lacks some roles. */
  public InputException lacking(InputTable table, String what, String example) {
    return table.error(
        "found no columns for %s in %s. Map them by name or number, as in --%s %s. The roles are %s."
            .formatted(
                what,
                quote(String.join(",", table.header())),
                option,
                example,
                String.join(", ", usualNames.keySet())));
  }

  /** Whether the user named the role's column. */
  public boolean isMapped(String role) {
    return mapping.containsKey(role);
  }

  /** Whether the user named the role's column, or said that there is none. */
  public boolean isSettled(String role) {
    return spellings.containsKey(role);
  }

  /** The role as the user wrote it, which may add a unit, as {@code length_km} does. */
  public String spelling(String role) {
    return spellings.getOrDefault(role, role);
  }

  /**
   * The whole flag that gives a role to a column, or to none for -1, and keeps the rest of the
   * user's mapping. A shell needs no quotes around it.
   */
  public String flag(String role, int column) {
    var pairs = new LinkedHashMap<String, String>();
    mapping.forEach((other, name) -> pairs.put(other, shellSafe(name)));
    switchedOff.forEach(other -> pairs.put(other, "-"));
    pairs.put(role, "-");
    if (column >= 0) {
      String key = keys.get(column);
      boolean byName =
          !key.isEmpty() && !isDigits(key) && keys.indexOf(key) == keys.lastIndexOf(key);
      pairs.put(role, byName ? shellSafe(header.get(column)) : String.valueOf(column + 1));
    }
    return pairs.entrySet().stream()
        .map(pair -> shellSafe(spelling(pair.getKey())) + "=" + pair.getValue())
        .collect(Collectors.joining(",", "--" + option + " ", ""));
  }

  /** The columns with no role that would fit this one, unless the user has settled it. */
  public List<Integer> rivals(String role) {
    return isSettled(role)
        ? List.of()
        : fitting(role, withoutCommonPrefix(keys), places.values(), false);
  }

  /** For each role that another column fits as well, a sentence with the flags that settle it. */
  public List<String> doubts() {
    var doubts = new ArrayList<String>();
    places.forEach(
        (role, place) -> {
          for (int rival : rivals(role)) {
            doubts.add(
                "Both %s and %s could be the column for %s, and the first was taken. Settle it with %s or %s."
                    .formatted(
                        header.get(place),
                        header.get(rival),
                        role,
                        flag(role, place),
                        flag(role, rival)));
          }
        });
    return doubts;
  }

  /** Says that the values have shown which column has a role, so that no other is in doubt. */
  public void settle(String role) {
    spellings.putIfAbsent(role, role);
  }

  /** Says that a role would change nothing in this table, so that no column is offered for it. */
  public void doWithout(String role) {
    needless.add(role);
  }

  /**
   * Notes the column of each role with its unit, the unused columns and the table's remarks, and
   * warns of doubts.
   */
  public void describe(
      String name, InputTable table, Map<String, String> units, Findings findings) {
    var roles = new ArrayList<String>();
    places.forEach(
        (role, place) -> {
          String column = table.columnName(place);
          boolean repeated = header.indexOf(column) != header.lastIndexOf(column);
          roles.add(
              role
                  + "="
                  + (repeated ? "column " + (place + 1) : column)
                  + (units.containsKey(role) ? " (" + units.get(role) + ")" : ""));
        });
    findings.note("%s: the columns are %s.".formatted(name, String.join(", ", roles)));
    table.remarks().forEach(remark -> findings.note(name + ": " + remark));
    doubts().forEach(doubt -> findings.warn(name + ": " + doubt));
    var unused = new ArrayList<String>();
    for (int column : unused().toArray()) {
      if (!table.columnName(column).isEmpty() || !values.of(column).isEmpty()) {
        unused.add(shown(table, column));
        String role = likelyRole(column);
        if (role != null) {
          findings.warn(name + ": " + question(role, table, column));
        }
      }
    }
    noteUnused(name, "columns", unused, findings);
  }

  /** Notes what a file holds that was passed over, if anything. */
  public static void noteUnused(
      String name, String kind, Collection<String> unused, Findings findings) {
    if (!unused.isEmpty()) {
      findings.note(
          "%s: these %s are not used: %s."
              .formatted(name, kind, String.join(", ", unused).replaceAll("\\p{Cc}", " ")));
    }
  }

  /** Asks whether an unused column has a role, with the flags for both answers. */
  public String question(String role, InputTable table, int column) {
    return "%s is not used, but looks like the column for %s. If it is, give %s; if not, %s."
        .formatted(shown(table, column), role, flag(role, column), flag(role, -1));
  }

  private static String shown(InputTable table, int column) {
    return table.columnName(column).isEmpty() ? "column " + (column + 1) : table.columnName(column);
  }

  /** The open role that an unused column looks like; null if there is none. */
  public @Nullable String likelyRole(int column) {
    for (Likeness like : Likeness.ALL) {
      String role = like.role();
      boolean open =
          usualNames.containsKey(role)
              && !places.containsKey(role)
              && !isSettled(role)
              && !needless.contains(role);
      if (open && like.fits(key(column), usual(role), values, column)) {
        return role;
      }
    }
    return null;
  }

  /** A name as it is if a shell leaves it alone, else as it is compared. */
  public static String shellSafe(String name) {
    return name.matches("[\\p{L}\\d_.-]+") ? name : Names.key(name);
  }

  private Map<String, Integer> placesAmong(List<String> names) {
    var found = new LinkedHashMap<String, Integer>();
    mapping.forEach(
        (role, column) -> {
          int place =
              isDigits(column) && column.length() < 6
                  ? Integer.parseInt(column) - 1
                  : names.indexOf(Names.key(column));
          if (place >= 0 && place < names.size()) {
            found.put(role, place);
          }
        });
    List<String> bare = withoutCommonPrefix(names);
    for (String role : usualNames.keySet()) {
      if (!isSettled(role)) {
        fitting(role, bare, found.values(), true).stream()
            .findFirst()
            .ifPresent(place -> found.put(role, place));
      }
    }
    return found;
  }

  /** The free columns that have a usual name of a role, the most telling first. */
  private List<Integer> fitting(
      String role, List<String> keys, Collection<Integer> taken, boolean lastResorts) {
    var fitting = new ArrayList<Integer>();
    for (String name : usual(role)) {
      if (name.equals(ColumnNames.LAST_RESORT) && !lastResorts) {
        break;
      }
      int place = keys.indexOf(name);
      boolean free = place >= 0 && !taken.contains(place) && !fitting.contains(place);
      if (free && keys.contains(PARTNERS.getOrDefault(name, name))) {
        fitting.add(place);
      }
    }
    return fitting;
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
  private static boolean startsWithData(InputTable table, Map<String, Integer> places) {
    List<String> telling =
        places.entrySet().stream()
            .filter(place -> !IDS.contains(place.getKey()))
            .map(place -> table.header().get(place.getValue()))
            .toList();
    return telling.isEmpty() || telling.stream().anyMatch(cell -> cell.matches("(?s)[-+.]?\\d.*"));
  }

  private List<String> usual(String role) {
    return usualNames.getOrDefault(role, List.of());
  }

  private boolean isByNumber() {
    return mapping.values().stream().anyMatch(ColumnRoles::isDigits);
  }

  private boolean isUsualName(String key) {
    return usualNames.values().stream().anyMatch(names -> names.contains(key));
  }

  private String role(String spelling) {
    String key = Names.key(spelling);
    Set<String> roles = usualNames.keySet();
    return Stream.concat(
            roles.stream().filter(role -> Names.key(role).equals(key)),
            roles.stream().filter(role -> usual(role).contains(key)))
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    "--%s names the role %s. Write ROLE=COLUMN, with roles from %s."
                        .formatted(option, quote(spelling), String.join(", ", roles))));
  }

  private static boolean isDigits(String text) {
    return !text.isEmpty() && text.chars().allMatch(c -> c >= '0' && c <= '9');
  }
}
