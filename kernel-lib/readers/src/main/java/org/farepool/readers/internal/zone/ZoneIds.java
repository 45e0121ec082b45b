package org.farepool.readers.internal.zone;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.farepool.city.internal.Findings;
import org.farepool.internal.table.InputTable;
import org.farepool.readers.internal.common.ColumnRoles;
import org.farepool.readers.internal.common.Ids;

/** Chooses the column of the zones' ids: the one that has the requests' ids, else by its name. */
final class ZoneIds {
  private static final Pattern LIKE_A_ZONE =
      Pattern.compile(".*((?<!time)zon[ea]|taz|tract|geoid|locationid|district|bezirk).*");
  private static final Pattern ROW_NUMBER = Pattern.compile("objectid|featureid");
  private static final Pattern ANY_ROW_NUMBER =
      Pattern.compile("|id|(ogc)?fid\\d?|[og]id|objectid\\d?|featureid|cartodbid|index|unnamed0");
  private static final Pattern CODE = Pattern.compile("[\\w-]*\\d[\\w-]*([.,]0+)?");
  private static final Pattern WHOLE = Pattern.compile("\\d+([.,]0+)?");

  private final InputTable table;
  private final ColumnRoles columns;
  private final Set<String> wanted;

  /** For each column, the wanted ids that it has, each with a hash of the rows that have it. */
  private final List<Map<String, Long>> found = new ArrayList<>();

  private long rows;

  /** The requests use the wanted ids. The choice is written into the roles of the columns. */
  ZoneIds(InputTable table, ColumnRoles columns, Set<String> wanted) {
    this.table = table;
    this.columns = columns;
    this.wanted = wanted.stream().map(Ids::asNumber).collect(Collectors.toSet());
    table.header().forEach(name -> found.add(new HashMap<>()));
  }

  /** Takes in the current row. */
  void see() {
    rows++;
    for (int column = 0; column < found.size() && !wanted.isEmpty(); column++) {
      String id = Ids.asNumber(table.text(column));
      if (wanted.contains(id)) {
        found.get(column).merge(id, rows, (earlier, row) -> 31 * earlier + row);
      }
    }
  }

  /** Chooses, and says whether the requests' ids overruled the names. */
  boolean choose(boolean hasPlaces, String name, Findings findings) {
    if (columns.isMapped("id")) {
      return false;
    }
    List<Integer> rivals = byName(hasPlaces);
    int named = id();
    // Small ids are also among the numbers of the rows by chance, so those come last.
    List<Integer> fitting =
        unused()
            .filter(column -> hits(column) > 0 && hits(column) >= hits(named))
            .filter(column -> hits(column) == wanted.size() || columns.values.differ(column))
            .filter(column -> named < 0 || !found.get(column).equals(found.get(named)))
            .filter(column -> hits(column) > hits(named) || !numbersRows(column))
            .sorted(
                Comparator.comparing((Integer column) -> -hits(column))
                    .thenComparing(this::numbersRows)
                    .thenComparing(column -> !columns.values.differ(column)))
            .toList();
    int best = fitting.isEmpty() ? -1 : fitting.get(0);
    boolean overruled =
        hits(best) > hits(named)
            && (hits(named) == 0 || (hits(best) == wanted.size() && !numbersRows(best)));
    if (overruled) {
      columns.places.put("id", best);
    } else if (named < 0) {
      throw table.error(
          "no column or property has the requests' ids, or a usual name for a zone's id. Name one of %s, as in %s."
              .formatted(table.header(), flags(rivals.isEmpty() ? List.of(0) : rivals)));
    }
    int id = id();
    List<Integer> others =
        Stream.concat(fitting.stream(), Stream.of(named))
            .filter(column -> hits(column) > 0 && !found.get(column).equals(found.get(id)))
            .filter(column -> column == named || hits(column) >= hits(id))
            .filter(column -> column == named || hits(column) > hits(id) || mayBeIds(column))
            .limit(3)
            .toList();
    String taken =
        "%s: the zones' ids are taken from %s, which ".formatted(name, table.columnName(id));
    String share = "has %s of the %s ids seen in the requests".formatted(hits(id), wanted.size());
    if (!others.isEmpty()) {
      String theirs =
          others.stream()
              .map(column -> table.columnName(column) + " has " + hits(column))
              .collect(Collectors.joining(", "));
      findings.warn(taken + share + "; " + theirs + settle(others));
    } else if (overruled ? numbersRows(id) : !rivals.isEmpty()) {
      List<Integer> passed = overruled && named >= 0 ? List.of(named) : rivals;
      findings.warn(taken + "may only number the rows" + settle(passed));
    } else if (overruled) {
      findings.note(taken + share + ".");
    }
    return overruled;
  }

  /** A column named after zones comes before one that numbers the rows. Gives those in doubt. */
  private List<Integer> byName(boolean hasPlaces) {
    int id = id();
    String key = id < 0 ? "" : columns.key(id);
    if (id >= 0 && !key.matches("id|name|" + ROW_NUMBER)) {
      return List.of();
    }
    boolean numbersRows = id < 0 || ROW_NUMBER.matcher(key).matches();
    List<Integer> named =
        unused()
            .filter(column -> LIKE_A_ZONE.matcher(columns.key(column)).matches())
            .filter(column -> columns.values.all(column, CODE))
            .toList();
    boolean ofNodes = !hasPlaces && key.equals("id");
    if (named.size() == 1
        && (id < 0 || ofNodes || (numbersRows && columns.values.differ(named.get(0))))) {
      columns.places.put("id", named.get(0));
      if (ofNodes) {
        columns.places.put("node", id);
      }
      return List.of();
    }
    Stream<Integer> numbered =
        unused()
            .filter(column -> columns.values.differ(column) && columns.values.all(column, WHOLE));
    return Stream.concat(named.stream(), numbered.filter(column -> numbersRows))
        .distinct()
        .filter(column -> !columns.values.of(column).equals(columns.values.of(id)))
        .limit(3)
        .toList();
  }

  private String settle(List<Integer> others) {
    return ". Settle it with %s."
        .formatted(flags(Stream.concat(others.stream(), Stream.of(id())).distinct().toList()));
  }

  private String flags(List<Integer> choices) {
    return choices.stream()
        .map(column -> columns.flag("id", column))
        .collect(Collectors.joining(" or "));
  }

  private boolean mayBeIds(int column) {
    return !numbersRows(column) && columns.values.differ(column);
  }

  private boolean numbersRows(int column) {
    return ANY_ROW_NUMBER.matcher(columns.key(column)).matches()
        && columns.values.all(column, WHOLE);
  }

  private int hits(int column) {
    return column < 0 ? 0 : found.get(column).size();
  }

  private Stream<Integer> unused() {
    return columns.unused().boxed();
  }

  private int id() {
    return columns.place("id");
  }
}
