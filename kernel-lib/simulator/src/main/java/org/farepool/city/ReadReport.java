package org.farepool.city;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleBiFunction;
import org.farepool.city.internal.Findings;
import org.farepool.internal.Interrupts;
import org.jspecify.annotations.Nullable;

/**
 * What was read of a city, what was left out and why. Every row counts once: {@link #requestsRead}
 * is {@link #requests} plus the sum of {@link #dropped}. Printing it tells the whole story.
 */
public final class ReadReport {
  /** The most entries in {@link #farEnds} and in {@link #cutRoads}; any more are not listed. */
  public static final int MAX_LISTED = Findings.MAX_DRAWN;

  /** A point in the network's coordinates: longitude and latitude, or easting and northing. */
  public record Place(double x, double y) {}

  /** An edge as the straight line between its nodes. */
  public record Segment(Place from, Place to) {}

  private final String title;
  private final Roads roads;
  private final List<Request> requests;
  private final Findings findings;

  ReadReport(String title, Roads roads, List<Request> requests, Findings findings) {
    this.title = title;
    this.roads = roads;
    this.requests = requests;
    this.findings = findings;
  }

  /** The number of rows of requests, not counting empty ones. A row with a count is that many. */
  public long requestsRead() {
    return requests() + dropped().values().stream().mapToLong(Long::longValue).sum();
  }

  /** The number of requests kept. */
  public int requests() {
    return requests.size();
  }

  /** The number of rows left out, by reason. A row counts under the first test that it fails. */
  public Map<String, Long> dropped() {
    return Collections.unmodifiableMap(findings.dropped());
  }

  /** The first rows left out, with their line numbers, by reason. */
  public Map<String, List<String>> examples() {
    return Collections.unmodifiableMap(findings.examples());
  }

  /** How the files were understood: formats, columns, units, and where downloads came from. */
  public List<String> notes() {
    return findings.notes();
  }

  /** What may be wrong, each with what to do about it. */
  public List<String> warnings() {
    return findings.warnings();
  }

  /** The ends of requests that lie too far from the roads, zero coordinates aside. */
  public List<Place> farEnds() {
    return findings.farEnds().stream().map(end -> new Place(end.x(), end.y())).toList();
  }

  /** The edges outside the largest strongly connected part. */
  public List<Segment> cutRoads() {
    return findings.cutRoads().stream()
        .map(
            road ->
                new Segment(
                    new Place(road.from().x(), road.from().y()),
                    new Place(road.to().x(), road.to().y())))
        .toList();
  }

  /** The kept requests' mean road distance; NaN if there are none. Builds the distance index. */
  public double meanTripKm() {
    return meanTrip(roads::distanceM) / 1000;
  }

  /** The kept requests' mean fastest time; NaN if there are none, or the roads have no times. */
  public double meanTripSeconds() {
    return roads.hasTravelTimes() ? meanTrip(roads::fastestSeconds) : Double.NaN;
  }

  private double meanTrip(ToDoubleBiFunction<Integer, Integer> between) {
    double total = 0;
    for (Request request : requests) {
      Interrupts.check();
      total += between.applyAsDouble(request.origin(), request.destination());
    }
    return total / requests.size();
  }

  /** The report as text. */
  @Override
  public String toString() {
    var text = new StringBuilder(title).append('\n');
    line(
        text,
        "Roads: kept %,d of %,d nodes and %,d of %,d directed edges, %,.1f km (the largest strongly connected part)",
        roads.nodeCount(),
        roads.nodesRead(),
        roads.edgeCount(),
        roads.edgesRead(),
        roads.roadKm());
    if (requests.isEmpty()) {
      line(text, "Requests: none");
    } else {
      line(
          text,
          "Requests: kept %,d of %,d, from %s to %s, mean trip %.2f km%s",
          requests(),
          requestsRead(),
          Findings.clock(requests.get(0).timeSeconds()),
          Findings.clock(requests.get(requests.size() - 1).timeSeconds()),
          meanTripKm(),
          roads.hasTravelTimes()
              ? ", or %s s by the fastest way".formatted(Math.round(meanTripSeconds()))
              : "");
    }
    examples()
        .forEach(
            (reason, rows) -> {
              line(text, "  Left out %,d: %s", dropped().get(reason), reason);
              rows.forEach(row -> line(text, "      %s", row));
            });
    notes().forEach(note -> line(text, "Note: %s", note));
    warnings().forEach(warning -> line(text, "Warning: %s", warning));
    return text.toString();
  }

  @SuppressWarnings("AnnotateFormatMethod") // The annotation's library is not a dependency.
  private static void line(StringBuilder text, String format, @Nullable Object... values) {
    text.append(String.format(Locale.ROOT, format, values)).append('\n');
  }
}
