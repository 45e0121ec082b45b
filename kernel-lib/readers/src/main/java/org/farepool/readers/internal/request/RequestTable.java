package org.farepool.readers.internal.request;

import static org.farepool.internal.TextFiles.quote;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.farepool.InputException;
import org.farepool.city.Request;
import org.farepool.city.Roads;
import org.farepool.city.internal.Findings;
import org.farepool.city.internal.Reason;
import org.farepool.internal.Draws;
import org.farepool.internal.Interrupts;
import org.farepool.internal.Numbers;
import org.farepool.internal.table.InputTable;
import org.farepool.readers.internal.common.ColumnRoles;
import org.farepool.readers.internal.common.ColumnValues;
import org.farepool.readers.internal.common.ReadSettings;
import org.farepool.readers.internal.common.Reading;
import org.farepool.readers.internal.common.Window;
import org.jspecify.annotations.Nullable;

/**
 * Streams a table of requests onto the roads. Every request is either kept or counted. A table with
 * counts and no times is an origin-destination table, from which the requests are drawn.
 */
public final class RequestTable {
  private static final int MOST_IN_A_ROW = 100_000_000;

  private static final long DRAWS = Draws.key("times and places of requests");

  private final Path file;
  private final Roads roads;
  private final Reading reading;
  private final ReadSettings settings;
  private final Findings findings;
  private final RequestColumns columns;
  private final ColumnRoles roles;
  private final Selection selection;
  private final Snapper snapper;
  private final @Nullable TripZones zones;
  private final TripEnds ends;
  private final Times times;
  private final RowFilter filter;
  private final Travellers travellers;
  private final Rounding rounding = new Rounding();
  private final @Nullable Periods periods;
  private final int idColumn;
  private final int countColumn;
  private final int earliestColumn;
  private long rows;
  private long requestsRead;
  private long prebooked;
  private double expected;
  private boolean hasFractions;

  /** Looks at the first rows, and reads the zones. */
  public RequestTable(Path file, Roads roads, Reading reading) {
    this.file = file;
    this.roads = roads;
    this.reading = reading;
    settings = reading.settings();
    findings = reading.findings();

    snapper = new Snapper(file.toString(), roads, settings, findings);
    columns = new RequestColumns(file, roads.coordinates(), reading);
    roles = columns.roles;
    if (settings.day != null && !columns.isMatrix()) {
      throw new InputException(Findings.noOtherDays(Reading.name(file)));
    }
    selection = new Selection(file.toString(), settings, findings, columns.isMatrix());
    idColumn = roles.place("id");
    countColumn = roles.place("count");
    earliestColumn = roles.place("earliest");
    try (InputTable table = columns.open(reading.quietly())) {
      var asked = new RowFilter(table, roles, settings);
      periods = columns.isMatrix() ? new Periods(file, table, roles, asked, reading) : null;
    }
    Set<String> ids =
        columns.isByZone() && !settings.text("zones").isEmpty() ? columns.zoneIds() : Set.of();
    zones = columns.isByZone() ? new TripZones(zonesFile(), roads, snapper, ids, reading) : null;
    times = new Times(roles, reading);
    try (InputTable table = columns.open(reading.quietly())) {
      TripZones known = zones;
      if (known != null) {
        columns.fitZones(id -> known.zone(id) != null);
      }
      filter = new RowFilter(table, roles, settings);
      if (periods == null) {
        times.survey(table);
      }
    }
    ends = new TripEnds(roles, roads, snapper, zones);
    travellers = new Travellers(roles, filter, settings.parties);
  }

  /** The requests that are wanted and can be used, by time and then id. */
  public List<Request> read() {
    if (countColumn >= 0 && (isDrawn() || (settings.window == null && settings.date == null))) {
      refuseTooMany();
    }
    try (InputTable table = columns.open(reading)) {
      readRows(table);
      return finish(table);
    }
  }

  /** Whether the requests are drawn, so that another day gives others. */
  public boolean isDrawn() {
    return periods != null;
  }

  /** Adds up the trips that are sure to be kept, before any takes memory. */
  private void refuseTooMany() {
    try (InputTable table = columns.open(reading.quietly())) {
      double total = 0;
      String passed = "";
      while (table.nextOfAnyWidth()) {
        double count = table.isTooWide() ? 0 : table.numberOrNaN(countColumn);
        if (count > 0 && filter.keeps(table) && ends.areSound(table) && isInWindow(table)) {
          refuseAbsurd(table, count);
          total += count;
          passed = passed.isEmpty() && isTooMany(total) ? table.where() : passed;
        }
      }
      if (!passed.isEmpty()) {
        throw new InputException("%s, %s: the table %s".formatted(file, passed, overLimit(total)));
      }
    }
  }

  private boolean isInWindow(InputTable table) {
    Window hours = periods == null ? null : periods.of(table);
    Window window = settings.window;
    return window == null
        || (hours != null
            && hours.startSeconds() >= window.startSeconds()
            && hours.endSeconds() <= window.endSeconds());
  }

  private boolean isTooMany(double count) {
    return count * settings.sample > Selection.MAX_REQUESTS;
  }

  /** Each trip of a row is drawn in turn, so even a small sample of such a row would take hours. */
  private void refuseAbsurd(InputTable table, double count) {
    if (count > MOST_IN_A_ROW) {
      throw table.error(
          "the row counts %s trips, over the limit of %s. Correct it, or read each row once with %s."
              .formatted(Numbers.fixed(count, 0), MOST_IN_A_ROW, roles.flag("count", -1)));
    }
  }

  private String overLimit(double count) {
    double share = Math.pow(10, Math.floor(Math.log10(Selection.MAX_REQUESTS / count / 2)));
    return "counts %s trips, over the limit of %s requests. Keep a share of them, as with --sample %s."
        .formatted(Numbers.fixed(count, 0), Selection.MAX_REQUESTS, Numbers.shortest(share));
  }

  /**
   * The zones are looked for where the option says, then beside the requests. With no option, they
   * are a column of the nodes.
   */
  private Path zonesFile() {
    if (settings.text("zones").isEmpty()) {
      return Objects.requireNonNull(findings.zonedNodes());
    }
    Path named = Path.of(settings.text("zones"));
    return Files.exists(named) || !Files.exists(file.resolveSibling(named))
        ? named
        : file.resolveSibling(named);
  }

  private void readRows(InputTable table) {
    // A row may end before a cell that it can do without.
    int lastColumn =
        roles.places.entrySet().stream()
            .filter(place -> !List.of("earliest", "passengers", "mode").contains(place.getKey()))
            .mapToInt(Map.Entry::getValue)
            .max()
            .orElseThrow();
    Supplier<String> example = () -> table.where() + ": " + quote(table.rowText());
    while (table.nextOfAnyWidth()) {
      boolean whole = !table.isTooWide() && table.width() > lastColumn;
      double count = whole && countColumn >= 0 ? table.numberOrNaN(countColumn) : 1;
      if (isDrawn() && count == 0) {
        continue;
      }
      // A matrix's gaps have no number, so that the ids are the same however a gap is written.
      rows +=
          table instanceof GridMatrix
                  && Double.isNaN(count)
                  && ColumnValues.present(table.text(countColumn)).isEmpty()
              ? 0
              : 1;
      if (countColumn >= 0 && count > 0) { // A fraction is the chance of one more trip.
        expected += count;
        hasFractions |= count != Math.rint(count);
        if (periods != null && filter.keeps(table)) {
          periods.see(table, ends.written(table));
        }
        count = Math.floor(count + Draws.uniform(seed(rowId(table), 0), 3));
        if (count == 0) {
          continue;
        }
      }
      boolean countable = count >= 1;
      Reason reason = null;
      if (!whole) {
        reason = Reason.WIDTH;
      } else if (!filter.keeps(table)) {
        reason = Reason.FILTER;
      } else if (!countable) {
        reason = count == 0 ? Reason.NO_TRIPS : Reason.COUNT;
      } else if (isTooMany(count) || count > MOST_IN_A_ROW) {
        refuseAbsurd(table, count);
        throw table.error("the row " + overLimit(count));
      }
      int copies = countable && count < Integer.MAX_VALUE ? (int) count : 1;
      requestsRead += copies;
      if (reason == null) {
        readRow(table, copies, example);
      } else {
        findings.drop(reason, copies, example);
      }
    }
  }

  private void readRow(InputTable table, int copies, Supplier<String> example) {
    Window hours = periods == null ? null : periods.of(table);
    Moment asked = periods == null ? times.read(table) : null;
    double spanSeconds = settings.spreadSeconds;
    if (hours != null) {
      asked = Moment.of(false, 0, hours.startSeconds());
      spanSeconds = hours.endSeconds() - hours.startSeconds();
    }
    Moment time = asked == null ? null : times.notBefore(table, asked, earliestColumn);
    if (time == null) {
      findings.drop(Reason.TIME, copies, example);
      return;
    }
    if (periods == null) {
      rounding.see(time, copies);
    }
    String id = rowId(table);
    for (int copy = 1; copy <= copies; copy++) {
      Reason reason = readRequest(table, copy == 1 ? id : id + "/" + copy, time, spanSeconds);
      if (reason != null) {
        findings.drop(reason, example);
      } else if (!time.equals(asked)) {
        prebooked++;
      }
      if (copy % 4096 == 0) {
        Interrupts.check();
      }
    }
  }

  /** The ids of another day differ, and with them all its draws and its riders' answers. */
  private String rowId(InputTable table) {
    String id = idColumn < 0 ? Long.toString(rows) : table.text(idColumn);
    String day = settings.day == null || settings.day == 1 ? "" : "d" + settings.day + "-";
    return day + (id.isEmpty() ? "row-" + rows : id);
  }

  private @Nullable Reason readRequest(
      InputTable table, String id, Moment written, double spanSeconds) {
    Moment time = written;
    long seed = seed(id, written.seconds());
    if (spanSeconds > 0) {
      double millis = 1000 * spanSeconds * Draws.uniform(seed, 2);
      time = Moment.of(time.dated(), time.day(), time.seconds() + Math.floor(millis) / 1000);
    }
    Reason unwanted = selection.rejects(id, time);
    if (unwanted != null) {
      return unwanted;
    }
    int seats = travellers.seats(table);
    Reason fault = seats == Travellers.UNREADABLE ? Reason.PARTY : ends.read(table, seed);
    if (fault == null) {
      selection.add(id, time, ends.origin(), ends.destination(), seats);
      travellers.keep(table);
    }
    return fault;
  }

  /** A request's draws depend on nothing else in the file. */
  private long seed(String id, double writtenSeconds) {
    long key = Draws.mix(Draws.key(id), Math.round(1000 * writtenSeconds));
    return Draws.mix(Draws.mix(DRAWS, settings.drawSeed), key);
  }

  private List<Request> finish(InputTable table) {
    columns.describe(table, times);
    snapper.review(!selection.isEmpty());
    if (selection.isEmpty() && requestsRead > findings.count(Reason.SAME_NODE)) {
      throw nothingKept(table);
    }
    if (rows == 0 && requestsRead == 0) {
      findings.warn(Reading.name(file) + " has a header and no requests. Is it truncated?");
    }
    if (settings.gcj02) {
      findings.note("The requests' coordinates were converted from GCJ-02 to WGS84.");
    }
    if (periods == null) {
      times.review(table);
      times.reviewDates(table);
    } else {
      periods.review(table);
    }
    if (table instanceof OdMatrix matrix) {
      matrix.review(findings);
    }
    if (zones != null) {
      zones.review(findings);
    }
    travellers.review(table, reading);
    describeRepeatsAndDelays(table);
    List<Request> requests = selection.finish();
    if (periods == null) {
      rounding.review(requests, reading);
    }
    long wanted =
        requestsRead
            - Stream.of(Reason.FILTER, Reason.NO_TRIPS, Reason.WINDOW, Reason.DATE, Reason.SAMPLE)
                .mapToLong(findings::count)
                .sum();
    long faulty = wanted - requests.size();
    if (10 * faulty > wanted) {
      findings.warn(
          "%s of %s requests could not be used. Look at the reasons and the map.%s"
              .formatted(
                  faulty, wanted, 2 * findings.count(Reason.FAR) > faulty ? snapper.advice() : ""));
    }
    reading.input("requests", file);
    return requests;
  }

  private void describeRepeatsAndDelays(InputTable table) {
    if (periods != null) {
      findings.note(
          "The requests are drawn, not observed: the table's %s trips give %s on day %s, with seed %s. A fraction is the chance of one more trip, and the times are drawn evenly %s."
              .formatted(
                  Numbers.fixed(expected, 1),
                  requestsRead - findings.count(Reason.COUNT) - findings.count(Reason.WIDTH),
                  Objects.requireNonNullElse(settings.day, 1),
                  settings.drawSeed,
                  periods.describe(table)));
    } else if (countColumn >= 0) {
      findings.note(
          "Each row is repeated as often as %s says: %s rows are %s requests. %s reads each once."
              .formatted(
                  table.columnName(countColumn), rows, requestsRead, roles.flag("count", -1)));
    }
    if (hasFractions && !isDrawn()) {
      findings.note(
          "The counts add up to %s. A fraction is the chance of one more request, drawn with seed %s."
              .formatted(Numbers.fixed(expected, 1), settings.drawSeed));
    }
    if (findings.count(Reason.COUNT) > 0) {
      findings.warn(
          "%s %s have a count that is not a number of 0 or more, and were left out. Correct them."
              .formatted(
                  findings.count(Reason.COUNT), table instanceof OdMatrix ? "cells" : "rows"));
    }
    if (prebooked > 0) {
      findings.note(
          "%s requests start at their later %s, as the model has no booking ahead. %s keeps the time of booking."
              .formatted(prebooked, table.columnName(earliestColumn), roles.flag("earliest", -1)));
    }
  }

  private InputException nothingKept(InputTable table) {
    var reasons = new StringBuilder();
    findings
        .examples()
        .forEach(
            (reason, examples) ->
                reasons.append(
                    "%s: %s, as in %s. "
                        .formatted(reason, findings.dropped().get(reason), examples.get(0))));
    String remedy;
    if (findings.count(Reason.NODE) > 0) {
      remedy =
          "The network's ids look like %s. If these are zone ids, give --zones FILE. %s"
              .formatted(quote(roads.nodeId(0)), columns.summary(table));
    } else if (zones != null && findings.count(Reason.ZONE) > 0) {
      remedy =
          "The zones' ids look like %s. If they should come from another property or column, give --zone-columns id=NAME. %s"
              .formatted(quote(zones.anId()), columns.summary(table));
    } else if (zones != null && findings.count(Reason.FAR) > 0) {
      remedy =
          "Each trip has a zone that holds no node, and whose centre is far from the roads. Take a network that covers the zones.";
    } else if (findings.count(Reason.FAR) > 0 && !snapper.advice().isEmpty()) {
      remedy = snapper.advice();
    } else if (findings.count(Reason.WINDOW) + findings.count(Reason.DATE) > 0) {
      int warned = findings.warnings().size();
      times.review(table);
      remedy =
          selection.timesSeen()
              + "Check the window, the date and the time zone. "
              + findings.warnings().stream().skip(warned).collect(Collectors.joining(" "));
    } else if (findings.count(Reason.FILTER) == requestsRead) {
      remedy = "Check the filter, " + quote(settings.text("filter")) + ".";
    } else {
      remedy =
          times.advice()
              + "Check the rows and their columns (--columns). "
              + columns.summary(table);
    }
    return new InputException(
        "None of the %s requests in %s can be used; %s%s"
            .formatted(requestsRead, file, reasons, remedy.strip()));
  }
}
