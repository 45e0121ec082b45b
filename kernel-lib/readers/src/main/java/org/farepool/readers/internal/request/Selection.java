package org.farepool.readers.internal.request;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.farepool.InputException;
import org.farepool.city.Request;
import org.farepool.city.internal.Findings;
import org.farepool.city.internal.Reason;
import org.farepool.internal.Draws;
import org.farepool.internal.Numbers;
import org.farepool.internal.TextFiles;
import org.farepool.readers.internal.common.ReadSettings;
import org.farepool.readers.internal.common.Reading;
import org.farepool.readers.internal.common.TimeOfDay;
import org.jspecify.annotations.Nullable;

/** Chooses requests by window, date and sample, puts them on one clock, and makes ids unique. */
public final class Selection {
  static final int MAX_REQUESTS = 5_000_000;

  private static final long SAMPLE_DRAWS = Draws.key("sample of requests");
  private static final int ENOUGH_TO_REFUSE = 200_000;
  private static final double LONGEST_DAY_SECONDS = 26 * 3600;
  static final Comparator<Request> BY_ID =
      (a, b) ->
          a.id().length() != b.id().length()
              ? a.id().length() - b.id().length()
              : a.id().compareTo(b.id());

  private final String source;
  private final ReadSettings settings;
  private final Findings findings;
  private final Map<Long, Integer> keptByDay = new TreeMap<>();

  /** Until {@link #finish}, their times count from day 0 of their {@link Moment}. */
  private final List<Request> kept = new ArrayList<>();

  private final boolean drawn;
  private boolean dated;
  private double firstSeen = Double.POSITIVE_INFINITY;
  private double lastSeen = Double.NEGATIVE_INFINITY;
  private double firstKept = Double.POSITIVE_INFINITY;
  private double lastKept = Double.NEGATIVE_INFINITY;

  Selection(String source, ReadSettings settings, Findings findings, boolean drawn) {
    this.drawn = drawn;
    this.source = source;
    this.settings = settings;
    this.findings = findings;
  }

  /** Applies the window and the sample to the requests that were drawn for a synthetic city. */
  public static List<Request> among(String name, List<Request> all, Reading reading) {
    var selection = new Selection(name, reading.settings(), reading.findings(), true);
    for (Request request : all) {
      Moment moment = Moment.of(false, 0, request.timeSeconds());
      Reason reason = selection.rejects(request.id(), moment);
      if (reason == null) {
        selection.add(
            request.id(), moment, request.origin(), request.destination(), request.seats());
      } else {
        reading.findings().drop(reason, () -> "id " + request.id());
      }
    }
    if (selection.isEmpty()) {
      throw new InputException(
          "No request of %s is left. %sCheck --window and --sample."
              .formatted(name, selection.timesSeen()));
    }
    return selection.finish();
  }

  /** Why a request is not wanted; null if it is. */
  @Nullable Reason rejects(String id, Moment moment) {
    dated = moment.dated();
    firstSeen = Math.min(firstSeen, moment.day() * TimeOfDay.DAY + moment.seconds());
    lastSeen = Math.max(lastSeen, moment.day() * TimeOfDay.DAY + moment.seconds());
    if (settings.date != null && !dated) {
      throw new InputException(source + " has times with no dates. Leave out --date.");
    }
    if (settings.window != null && seconds(moment) >= settings.window.endSeconds()) {
      return Reason.WINDOW;
    }
    if (settings.date != null && day(moment) != settings.date.toEpochDay()) {
      return Reason.DATE;
    }
    if (settings.sample < 1) {
      long key = Draws.mix(Draws.key(id), Math.round(1000 * moment.seconds()));
      if (Draws.uniform(Draws.mix(SAMPLE_DRAWS, settings.sampleSeed), key) >= settings.sample) {
        return Reason.SAMPLE;
      }
    }
    return null;
  }

  void add(String id, Moment moment, int origin, int destination, int seats) {
    double time = day(moment) * TimeOfDay.DAY + seconds(moment);
    firstKept = Math.min(firstKept, time);
    lastKept = Math.max(lastKept, time);
    keptByDay.merge(day(moment), 1, Integer::sum);
    kept.add(new Request(id, time, origin, destination, seats));
    if (kept.size() >= ENOUGH_TO_REFUSE) {
      refuseManyDays("The first " + kept.size() + " requests");
    }
    if (kept.size() > MAX_REQUESTS) {
      throw new InputException(
          "%s has over %s requests to keep, the limit. Take fewer with %s."
              .formatted(
                  source, MAX_REQUESTS, drawn ? "--sample" : "--window, --date or --sample"));
    }
  }

  boolean isEmpty() {
    return kept.isEmpty();
  }

  /** When the rows lie, whether wanted or not; empty if no time was read. */
  String timesSeen() {
    return firstSeen > lastSeen
        ? ""
        : "Its times run from %s to %s. ".formatted(describe(firstSeen), describe(lastSeen));
  }

  /** The requests by time, then id, so that the order of the rows does not matter. */
  List<Request> finish() {
    if (kept.isEmpty()) {
      return List.of();
    }
    refuseManyDays("The requests");
    kept.sort(
        BY_ID
            .thenComparingDouble(Request::timeSeconds)
            .thenComparingInt(Request::origin)
            .thenComparingInt(Request::destination)
            .thenComparingInt(Request::seats));
    List<Request> requests = withUniqueIds();
    kept.clear();
    long firstDay = dated ? keptByDay.keySet().iterator().next() : 0;
    double start = settings.window == null ? 0 : settings.window.startSeconds();
    requests.replaceAll(
        request -> {
          double time = request.timeSeconds();
          long day = settings.fold ? (long) Math.floor((time - start) / TimeOfDay.DAY) : firstDay;
          double seconds = Math.round((time - day * TimeOfDay.DAY) * 1000) / 1000.0;
          return new Request(
              request.id(), seconds, request.origin(), request.destination(), request.seats());
        });
    requests.sort(Comparator.comparingDouble(Request::timeSeconds));
    describeChoices(firstDay, requests);
    return requests;
  }

  private List<Request> withUniqueIds() {
    var requests = new ArrayList<Request>(kept.size());
    Request previous = null;
    int suffix = 1;
    int renamed = 0;
    int identical = 0;
    for (Request request : kept) {
      if (previous == null || !previous.id().equals(request.id())) {
        suffix = 1;
        requests.add(request);
      } else if (settings.dropDuplicates && request.equals(previous)) {
        findings.drop(Reason.DUPLICATE, () -> "id " + TextFiles.quote(request.id()));
      } else {
        Request unique;
        do {
          String id = request.id() + "#" + ++suffix;
          unique =
              new Request(
                  id,
                  request.timeSeconds(),
                  request.origin(),
                  request.destination(),
                  request.seats());
        } while (Collections.binarySearch(kept, unique, BY_ID) >= 0);
        requests.add(unique);
        renamed++;
        identical += request.equals(previous) ? 1 : 0;
      }
      previous = request;
    }
    if (renamed > 0) {
      findings.note(
          "%s requests repeat an id, and have #2, #3 and so on added to it.".formatted(renamed));
    }
    if (identical > 0) {
      findings.warn(
          "%s requests have the id, time and nodes of another, and were kept. --drop-duplicates leaves them out."
              .formatted(identical));
    }
    return requests;
  }

  private void describeChoices(long firstDay, List<Request> requests) {
    if (settings.window != null) {
      findings.note("The window is %s, its end not included.".formatted(settings.window));
    }
    if (settings.sample < 1) {
      findings.note(
          "This is a sample: each request had the chance %s, with seed %s."
              .formatted(Numbers.shortest(settings.sample), settings.sampleSeed));
    }
    if (settings.fold && keptByDay.size() > 1) {
      findings.note("%s days are folded onto one clock.".formatted(keptByDay.size()));
    } else if (spansManyDays()) {
      findings.warn(
          "The requests %s. A simulation needs a choice. %s".formatted(days(), choices()));
    } else if (dated && !settings.fold) {
      findings.note(
          "The clock starts at midnight on %s.".formatted(LocalDate.ofEpochDay(firstDay)));
    }
    for (int i = 1; !dated && !drawn && settings.window == null && i < requests.size(); i++) {
      double before = requests.get(i - 1).timeSeconds();
      double after = requests.get(i).timeSeconds();
      if (after - before > TimeOfDay.DAY / 2.0 && after < TimeOfDay.DAY) {
        findings.warn(
            "No request lies between %s and %s. If they run across midnight, say so with --window %s-%s."
                .formatted(
                    Findings.clock(before),
                    Findings.clock(after),
                    (int) (after / 3600) + ":00",
                    ((int) (before / 3600) + 1) + ":00"));
      }
    }
  }

  private void refuseManyDays(String subject) {
    if (!settings.fold && !settings.allDays && spansManyDays()) {
      throw new InputException("%s of %s %s. %s".formatted(subject, source, days(), choices()));
    }
  }

  /** A date is offered only where it can be followed: the one with the most requests. */
  private String choices() {
    long busiest = Collections.max(keptByDay.entrySet(), Map.Entry.comparingByValue()).getKey();
    return (dated
            ? "Choose one, as with --date %s; put".formatted(LocalDate.ofEpochDay(busiest))
            : "Put")
        + " all on one clock with --fold, or run them in turn with --all-days.";
  }

  private boolean spansManyDays() {
    return settings.window != null
        ? keptByDay.size() > 1
        : lastKept - firstKept > (dated ? LONGEST_DAY_SECONDS : 2 * TimeOfDay.DAY);
  }

  private String days() {
    return "lie on %s days, from %s to %s"
        .formatted(keptByDay.size(), describe(firstKept), describe(lastKept));
  }

  private String describe(double time) {
    long day = (long) Math.floor(time / TimeOfDay.DAY);
    return dated
        ? LocalDate.ofEpochDay(day) + " " + Findings.clock(time - day * TimeOfDay.DAY)
        : Findings.clock(time);
  }

  /** The small hours belong to the window that opened the evening before. */
  private boolean isBeforeWindow(Moment moment) {
    return settings.window != null && moment.seconds() < settings.window.startSeconds();
  }

  private double seconds(Moment moment) {
    return moment.seconds() + (isBeforeWindow(moment) ? TimeOfDay.DAY : 0);
  }

  private long day(Moment moment) {
    long day = moment.day() - (isBeforeWindow(moment) ? 1 : 0);
    return moment.dated() ? day : Math.max(0, day);
  }
}
