package org.farepool.city.internal.read.request;

import static org.farepool.internal.TextFiles.quote;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.farepool.InputException;
import org.farepool.city.Request;
import org.farepool.city.Roads;
import org.farepool.city.internal.Findings;
import org.farepool.city.internal.Reason;
import org.farepool.city.internal.read.common.ReadSettings;
import org.farepool.city.internal.read.common.Reading;
import org.farepool.internal.Draws;
import org.farepool.internal.InputTable;
import org.farepool.internal.Interrupts;
import org.farepool.internal.Numbers;
import org.jspecify.annotations.Nullable;

/** Streams a table of requests onto the roads. Every request is either kept or counted. */
public final class RequestTable {
  private static final long DRAWS = Draws.key("times and places of requests");

  private final Path file;
  private final Roads roads;
  private final Reading reading;
  private final ReadSettings settings;
  private final Findings findings;
  private final RequestColumns columns;
  private final Selection selection;
  private final Snapper snapper;
  private final @Nullable TripZones zones;
  private final TripEnds ends;
  private final Times times;
  private final RowFilter filter;
  private final Travellers travellers;
  private final Rounding rounding = new Rounding();
  private final int idColumn;
  private final int countColumn;
  private final int earliestColumn;
  private long rows;
  private long requestsRead;
  private long prebooked;

  private RequestTable(Path file, Roads roads, Reading reading) {
    this.file = file;
    this.roads = roads;
    this.reading = reading;
    settings = reading.settings();
    findings = reading.findings();
    selection = new Selection(file.toString(), settings, findings);
    snapper = new Snapper(file.toString(), roads, settings, findings);
    columns = new RequestColumns(file, roads.coordinates(), reading);
    idColumn = columns.place("id");
    countColumn = columns.place("count");
    earliestColumn = columns.place("earliest");
    zones = columns.isByZone() ? new TripZones(zonesFile(), roads, snapper, reading) : null;
    ends = new TripEnds(columns.places(), roads, snapper, zones, findings);
    times = new Times(settings, findings, columns.place("time"), columns.place("date"));
    try (InputTable table = columns.open(reading.quietly())) {
      filter = new RowFilter(table, columns.places(), settings);
      times.survey(table);
    }
    int mode = columns.place("mode");
    travellers =
        new Travellers(
            columns.place("passengers"), filter.covers(mode) ? -1 : mode, settings.parties);
  }

  /** The requests that are wanted and can be used, by time and then id. */
  public static List<Request> read(Path file, Roads roads, Reading reading) {
    var requests = new RequestTable(file, roads, reading);
    try (InputTable table = requests.columns.open(reading)) {
      requests.readRows(table);
      return requests.finish(table);
    }
  }

  /** The zones are looked for where the option says, then beside the requests. */
  private Path zonesFile() {
    Path named = Path.of(settings.text("zones"));
    return Files.exists(named) || !Files.exists(file.resolveSibling(named))
        ? named
        : file.resolveSibling(named);
  }

  private void readRows(InputTable table) {
    // A row may end before a cell that it can do without.
    int lastColumn =
        columns.places().entrySet().stream()
            .filter(place -> !List.of("earliest", "passengers", "mode").contains(place.getKey()))
            .mapToInt(Map.Entry::getValue)
            .max()
            .orElseThrow();
    Supplier<String> example = () -> table.where() + ": " + quote(table.rowText());
    while (table.nextOfAnyWidth()) {
      rows++;
      boolean whole = !table.isTooWide() && table.width() > lastColumn;
      double count = whole && countColumn >= 0 ? table.numberOrNaN(countColumn) : 1;
      boolean countable = count >= 1 && count == Math.rint(count);
      Reason reason = null;
      if (!whole) {
        reason = Reason.WIDTH;
      } else if (!filter.keeps(table)) {
        reason = Reason.FILTER;
      } else if (!countable) {
        reason = count == 0 ? Reason.NO_TRIPS : Reason.COUNT;
      } else if (count > Selection.MAX_REQUESTS) {
        throw table.error(
            "the row counts %s requests, over the limit of %s. Correct it, or read each row once with %s."
                .formatted(
                    Numbers.shortest(count),
                    Selection.MAX_REQUESTS,
                    columns.flagToIgnore("count", table)));
      }
      int copies = countable && count <= Selection.MAX_REQUESTS ? (int) count : 1;
      requestsRead += copies;
      if (reason == null) {
        readRow(table, copies, example);
      } else {
        findings.drop(reason, copies, example);
      }
    }
  }

  private void readRow(InputTable table, int copies, Supplier<String> example) {
    Moment asked = times.read(table);
    Moment time = asked == null ? null : times.notBefore(table, asked, earliestColumn);
    if (time == null) {
      findings.drop(Reason.TIME, copies, example);
      return;
    }
    rounding.see(time, copies);
    String id = idColumn < 0 ? Long.toString(rows) : table.text(idColumn);
    id = id.isEmpty() ? "row-" + rows : id;
    for (int copy = 1; copy <= copies; copy++) {
      Reason reason = readRequest(table, copy == 1 ? id : id + "/" + copy, time);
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

  private @Nullable Reason readRequest(InputTable table, String id, Moment written) {
    Moment time = written;
    if (settings.spreadSeconds > 0) {
      double millis = 1000 * settings.spreadSeconds * Draws.uniform(seed(id, written), 2);
      time = Moment.of(time.dated(), time.day(), time.seconds() + Math.floor(millis) / 1000);
    }
    Reason unwanted = selection.rejects(id, time);
    if (unwanted != null) {
      return unwanted;
    }
    int seats = travellers.seats(table);
    Reason fault =
        seats == Travellers.UNREADABLE ? Reason.PARTY : ends.read(table, seed(id, written));
    if (fault == null) {
      selection.add(id, time, ends.origin(), ends.destination(), seats);
      travellers.keep(table);
    }
    return fault;
  }

  /** A request's draws depend on nothing else in the file. */
  private long seed(String id, Moment written) {
    long key = Draws.mix(Draws.key(id), Math.round(1000 * written.seconds()));
    return Draws.mix(Draws.mix(DRAWS, settings.drawSeed), key);
  }

  private List<Request> finish(InputTable table) {
    columns.describe(table, times.unit());
    snapper.review(!selection.isEmpty());
    if (selection.isEmpty() && requestsRead > findings.count(Reason.SAME_NODE)) {
      throw nothingKept(table);
    }
    if (rows == 0) {
      findings.warn(Reading.name(file) + " has a header and no requests. Is it truncated?");
    }
    if (settings.gcj02) {
      findings.note("The requests' coordinates were converted from GCJ-02 to WGS84.");
    }
    times.review(table);
    travellers.review(table, reading);
    describeRepeatsAndDelays(table);
    List<Request> requests = selection.finish();
    rounding.review(requests, reading);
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
    findings.input("requests", file);
    return requests;
  }

  private void describeRepeatsAndDelays(InputTable table) {
    if (columns.place("count") >= 0) {
      findings.note(
          "Each row is repeated as often as %s says: %s rows are %s requests. %s reads each once."
              .formatted(
                  table.columnName(columns.place("count")),
                  rows,
                  requestsRead,
                  columns.flagToIgnore("count", table)));
    }
    if (findings.count(Reason.COUNT) > 0) {
      findings.warn(
          "%s rows have a count that is not a whole number of 0 or more, and were left out. Round or correct them."
              .formatted(findings.count(Reason.COUNT)));
    }
    if (prebooked > 0) {
      findings.note(
          "%s requests start at their later %s, as the model has no booking ahead. %s keeps the time of booking."
              .formatted(
                  prebooked,
                  table.columnName(columns.place("earliest")),
                  columns.flagToIgnore("earliest", table)));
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
          "The zones' ids look like %s. If they should come from another property or column, give --zone-columns id=NAME."
              .formatted(quote(zones.anId()));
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
