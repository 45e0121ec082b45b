package org.farepool.city;

import static org.farepool.internal.TextFiles.quote;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.farepool.InputException;
import org.farepool.city.internal.Findings;
import org.farepool.city.internal.Reason;
import org.farepool.internal.Checksums;
import org.farepool.internal.table.CsvOutput;
import org.jgrapht.Graph;

/**
 * Roads and the requests made on them. Immutable, and safe to share between threads.
 *
 * <pre>{@code
 * var bundled = City.named("chengdu-like");
 * var own = City.read(Path.of("town.graphml"), Path.of("trips.csv"));
 * own.report()   // what was read, and what was left out
 * }</pre>
 *
 * <p>Formats are recognised by content; {@code docs/formats.md} lists them. A file that is wrong or
 * ambiguous ends in an {@link InputException} that says what to do.
 */
public final class City {
  private final CityReader.Result read;
  private final ReadReport report;
  private volatile Map<String, String> checksums;

  private City(CityReader.Result read) {
    this.read = read;
    checksums = Collections.unmodifiableMap(read.findings().checksums());
    report =
        new ReadReport(
            read.name() + (isSynthetic() ? " (synthetic)" : ""),
            read.roads(),
            read.requests(),
            read.findings());
  }

  /** A bundled synthetic city, a city folder, or a real city of the {@link #catalogue}. */
  public static City named(String nameOrFolder) {
    return named(nameOrFolder, ReadOptions.defaults());
  }

  /**
   * As {@link #named(String)}, with options. A real city is downloaded on first use, unless a city
   * folder of that name is at hand.
   */
  public static City named(String nameOrFolder, ReadOptions options) {
    return new City(reader().named(nameOrFolder, options.asMap(), options.listener()));
  }

  /** The names that {@link #named} knows, each with a description. Downloads nothing. */
  public static Map<String, String> catalogue() {
    return reader().catalogue();
  }

  /** Reads a city folder, or a network alone, which gives a city with no requests. */
  public static City read(Path folderOrNetwork) {
    return read(folderOrNetwork, ReadOptions.defaults());
  }

  /** As {@link #read(Path)}, with options. */
  public static City read(Path folderOrNetwork, ReadOptions options) {
    return new City(reader().read(folderOrNetwork, null, options.asMap(), options.listener()));
  }

  /** Reads a network, which is a file or a folder of tables, and a table of requests. */
  public static City read(Path network, Path requests) {
    return read(network, requests, ReadOptions.defaults());
  }

  /** As {@link #read(Path, Path)}, with options. Memory follows the requests kept, not the file. */
  public static City read(Path network, Path requests, ReadOptions options) {
    return new City(reader().read(network, requests, options.asMap(), options.listener()));
  }

  /**
   * A city from requests that have unique ids, in any order. Those that end where they start are
   * left out.
   */
  public static City of(String name, Roads roads, List<Request> requests) {
    var findings = new Findings();
    return new City(
        new CityReader.Result(
            name, roads, checked(requests, roads, findings), findings, false, null));
  }

  /**
   * A city on the same roads, sharing their distance index, with the requests of a file instead.
   */
  public City withRequests(Path requests, ReadOptions options) {
    return new City(
        reader().withRequests(read, checksums(), requests, options.asMap(), options.listener()));
  }

  /**
   * Another day of a synthetic city or of an origin-destination table, counted from 1: other
   * requests with other ids, drawn on the same {@link Roads} and with the same reading options.
   */
  public City day(int day) {
    IntFunction<CityReader.Result> days = read.days();
    if (days == null) {
      throw new InputException(Findings.noOtherDays(name()));
    }
    return new City(days.apply(day));
  }

  /** Whether {@link #day} can draw other days. */
  public boolean hasOtherDays() {
    return read.days() != null;
  }

  /** The name shown in results. */
  public String name() {
    return read.name();
  }

  /** Whether the city is one of the bundled ones, which are generated rather than observed. */
  public boolean isSynthetic() {
    return read.synthetic();
  }

  /**
   * The SHA-256 of each input and of the reading options, by role; for a city made in code, of its
   * content. Cities with equal checksums give equal results.
   */
  public Map<String, String> checksums() {
    if (checksums.isEmpty()) {
      checksums = Map.of("content", Checksums.sha256(content()));
    }
    return checksums;
  }

  /** The road network. */
  public Roads roads() {
    return read.roads();
  }

  /** The kept requests, in time order. Their ids are unique. */
  public List<Request> requests() {
    return read.requests();
  }

  /** What was read, what was left out and why. */
  public ReadReport report() {
    return report;
  }

  @Override
  public String toString() {
    return "City[%s%s, %s nodes, %s requests]"
        .formatted(
            name(), isSynthetic() ? " (synthetic)" : "", roads().nodeCount(), requests().size());
  }

  static CityReader reader() {
    return ServiceLoader.load(CityReader.class, City.class.getClassLoader())
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    "Reading a city, by name or from files, needs org.farepool:farepool-readers on the class path. Add that dependency, or make the city in code with City.of."));
  }

  /** Checks requests, leaves out those that go nowhere, and orders the rest by time, then id. */
  private static List<Request> checked(List<Request> requests, Roads roads, Findings findings) {
    var ids = new HashSet<String>();
    var kept = new ArrayList<Request>();
    var sorted = new ArrayList<>(requests);
    sorted.sort(
        Comparator.comparingDouble(Request::timeSeconds)
            .thenComparingInt(request -> request.id().length())
            .thenComparing(Request::id));
    for (Request request : sorted) {
      String id = request.id();
      if (!ids.add(id)) {
        throw new InputException(
            "Two requests have the id %s. Give each its own.".formatted(quote(id)));
      }
      int low = Math.min(request.origin(), request.destination());
      int high = Math.max(request.origin(), request.destination());
      if (low < 0 || high >= roads.nodeCount()) {
        throw new InputException(
            "Request %s runs from node %s to %s. Give nodes from 0 to %s."
                .formatted(id, request.origin(), request.destination(), roads.nodeCount() - 1));
      }
      if (low == high) {
        findings.drop(Reason.SAME_NODE, () -> "id " + quote(id));
      } else {
        kept.add(request);
      }
    }
    return kept;
  }

  private String content() {
    Roads roads = roads();
    var csv = new CsvOutput(roads.coordinates().name());
    for (int node = 0; node < roads.nodeCount(); node++) {
      csv.row(roads.nodeId(node), roads.x(node), roads.y(node));
    }
    Graph<Integer, Integer> graph = roads.graph();
    for (int edge = 0; edge < roads.edgeCount(); edge++) {
      csv.row(graph.getEdgeSource(edge), graph.getEdgeTarget(edge), graph.getEdgeWeight(edge));
    }
    requests().forEach(r -> csv.row(r.id(), r.timeSeconds(), r.origin(), r.destination()));
    for (int edge = 0; roads.hasTravelTimes() && edge < roads.edgeCount(); edge++) {
      csv.row("seconds", roads.travelSeconds(edge));
    }
    requests().stream()
        .filter(r -> r.seats() > 1)
        .forEach(r -> csv.row("seats", r.id(), r.seats()));
    IntStream.range(0, roads.nodeCount())
        .filter(roads::isStopOnly)
        .forEach(node -> csv.row("stop-only", node));
    return csv.toString();
  }
}
