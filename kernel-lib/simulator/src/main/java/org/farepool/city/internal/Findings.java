package org.farepool.city.internal;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What the readers of one city did, collected for its report. */
public final class Findings {
  /** The most roads, and the most ends of requests, that are remembered for the map. */
  public static final int MAX_DRAWN = 50_000;

  private static final int EXAMPLES = 3;

  /** An edge as the straight line between its nodes. */
  public record Segment(Place from, Place to) {}

  private final Map<String, Place> cutNodes = new HashMap<>();
  private final Map<Reason, Long> counts = new EnumMap<>(Reason.class);
  private final Map<Reason, List<String>> examples = new EnumMap<>(Reason.class);
  private final List<String> notes = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();
  private final Map<String, String> checksums = new TreeMap<>();
  private final List<Place> farEnds = new ArrayList<>();
  private final List<Segment> cutRoads = new ArrayList<>();
  private double coordinateScale = 1;
  private boolean bothCoordinates;
  private java.nio.file.@Nullable Path zonedNodes;

  /** The number of rows left out for each reason that occurred. */
  public Map<String, Long> dropped() {
    var dropped = new LinkedHashMap<String, Long>();
    examples.keySet().forEach(reason -> dropped.put(reason.label, count(reason)));
    return dropped;
  }

  /** The first rows left out for each reason that occurred. */
  public Map<String, List<String>> examples() {
    var byLabel = new LinkedHashMap<String, List<String>>();
    examples.forEach((reason, rows) -> byLabel.put(reason.label, List.copyOf(rows)));
    return byLabel;
  }

  /** How the files were understood. */
  public List<String> notes() {
    return List.copyOf(notes);
  }

  /** What may be wrong. */
  public List<String> warnings() {
    return List.copyOf(warnings);
  }

  /** The SHA-256 of each input. */
  public Map<String, String> checksums() {
    return new TreeMap<>(checksums);
  }

  /** Ends of requests that lie too far from the roads. */
  public List<Place> farEnds() {
    return List.copyOf(farEnds);
  }

  /** Edges outside the part that was kept. */
  public List<Segment> cutRoads() {
    return List.copyOf(cutRoads);
  }

  /** Takes over what concerns the roads from the reading of another city on them. */
  public void adoptRoads(Findings other) {
    cutNodes.putAll(other.cutNodes);
    cutRoads.addAll(other.cutRoads);
    coordinateScale = other.coordinateScale;
    bothCoordinates = other.bothCoordinates;
    zonedNodes = other.zonedNodes;
  }

  /** A copy of what was found before any request was read. */
  public Findings ofRoads() {
    var copy = new Findings();
    copy.adoptRoads(this);
    copy.notes.addAll(notes);
    copy.warnings.addAll(warnings);
    copy.checksums.putAll(checksums);
    return copy;
  }

  /** The table of nodes, if it has a column of zones. */
  public java.nio.file.@Nullable Path zonedNodes() {
    return zonedNodes;
  }

  /** Sets {@link #zonedNodes}. */
  public void sawZonedNodes(java.nio.file.Path table) {
    zonedNodes = table;
  }

  /** Counts a request that is left out. */
  public void drop(Reason reason, Supplier<String> example) {
    drop(reason, 1, example);
  }

  /** Counts the requests of one row that are left out. */
  public void drop(Reason reason, long requests, Supplier<String> example) {
    counts.merge(reason, requests, Long::sum);
    List<String> rows = examples.computeIfAbsent(reason, unused -> new ArrayList<>());
    if (rows.size() < EXAMPLES) {
      rows.add(example.get());
    }
  }

  /** Remembers where a node lies that was cut off, as requests may still name it. */
  public void cutNode(String id, Place place) {
    cutNodes.put(id, place);
  }

  /** Where a node lies that was cut off; null for any other id. */
  public @Nullable Place cutNode(String id) {
    return cutNodes.get(id);
  }

  /** What turns coordinates as the files have them into the roads': 1, unless they are feet. */
  public double coordinateScale() {
    return coordinateScale;
  }

  /** Sets the {@link #coordinateScale}. */
  public void scaleCoordinates(double scale) {
    coordinateScale = scale;
  }

  /** Whether the network's file has both degrees and projected coordinates. */
  public boolean hasBothCoordinates() {
    return bothCoordinates;
  }

  /** Sets {@link #hasBothCoordinates}. */
  public void sawBothCoordinates() {
    bothCoordinates = true;
  }

  /** How many requests were left out for a reason. */
  public long count(Reason reason) {
    return counts.getOrDefault(reason, 0L);
  }

  /** Says how something was understood. */
  public void note(String note) {
    notes.add(note);
  }

  /** Says what may be wrong, and what to do. */
  public void warn(String warning) {
    warnings.add(warning);
  }

  /** Records a checksum. */
  public void input(String role, String checksum) {
    checksums.put(role, checksum);
  }

  /** Remembers an end for the map. */
  public void farEnd(double x, double y) {
    if (farEnds.size() < MAX_DRAWN) {
      farEnds.add(new Place(x, y));
    }
  }

  /** Remembers an edge for the map. */
  public void cutRoad(Place from, Place to) {
    if (cutRoads.size() < MAX_DRAWN) {
      cutRoads.add(new Segment(from, to));
    }
  }

  /** Writes seconds since the first midnight as {@code 16:00:05}, with the day if it is later. */
  public static String clock(double seconds) {
    long whole = (long) Math.floor(seconds);
    long day = Math.floorDiv(whole, 86_400);
    int time = Math.floorMod(whole, 86_400);
    return String.format(Locale.ROOT, "%02d:%02d:%02d", time / 3600, time / 60 % 60, time % 60)
        + (day == 0 ? "" : " on day " + (day + 1));
  }

  /** Why no other day can be drawn of requests that are observed. */
  public static String noOtherDays(String name) {
    return "The requests of %s are not generated, so no other day of them can be drawn. --day is for chengdu-like, shanghai-like and origin-destination tables; --date chooses a day of a file."
        .formatted(name);
  }
}
