package org.farepool.city.internal.read;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.farepool.city.ReadReport;
import org.farepool.internal.Checksums;

/** What the readers of one city did, collected for its {@link ReadReport}. */
public final class Findings {
  /** The most roads, and the most ends of requests, that are remembered for the map. */
  public static final int MAX_DRAWN = 50_000;

  private static final int EXAMPLES = 3;

  /** Where the nodes lie that were cut off, as requests may still name them. */
  final Map<String, ReadReport.Place> cutNodes = new HashMap<>();

  private final Map<Reason, Long> counts = new EnumMap<>(Reason.class);
  private final Map<Reason, List<String>> examples = new EnumMap<>(Reason.class);
  private final List<String> notes = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();
  private final Map<String, String> checksums = new TreeMap<>();
  private final List<ReadReport.Place> farEnds = new ArrayList<>();
  private final List<ReadReport.Segment> cutRoads = new ArrayList<>();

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
  public List<ReadReport.Place> farEnds() {
    return List.copyOf(farEnds);
  }

  /** Edges outside the part that was kept. */
  public List<ReadReport.Segment> cutRoads() {
    return List.copyOf(cutRoads);
  }

  /** Takes over what concerns the roads from the reading of another city on them. */
  void adoptRoads(Findings other) {
    cutNodes.putAll(other.cutNodes);
    cutRoads.addAll(other.cutRoads);
  }

  void drop(Reason reason, Supplier<String> example) {
    if (counts.merge(reason, 1L, Long::sum) <= EXAMPLES) {
      examples.computeIfAbsent(reason, unused -> new ArrayList<>()).add(example.get());
    }
  }

  long count(Reason reason) {
    return counts.getOrDefault(reason, 0L);
  }

  void note(String note) {
    notes.add(note);
  }

  void warn(String warning) {
    warnings.add(warning);
  }

  void input(String role, Path file) {
    checksums.put(role, Checksums.sha256(file));
  }

  void input(String role, String checksum) {
    checksums.put(role, checksum);
  }

  void farEnd(double x, double y) {
    if (farEnds.size() < MAX_DRAWN) {
      farEnds.add(new ReadReport.Place(x, y));
    }
  }

  void cutRoad(ReadReport.Place from, ReadReport.Place to) {
    if (cutRoads.size() < MAX_DRAWN) {
      cutRoads.add(new ReadReport.Segment(from, to));
    }
  }
}
