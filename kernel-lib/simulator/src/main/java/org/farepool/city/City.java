package org.farepool.city;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntFunction;
import org.farepool.InputException;
import org.farepool.city.internal.read.Catalogue;
import org.farepool.city.internal.read.CityFiles;
import org.farepool.internal.Checksums;
import org.farepool.internal.CsvOutput;
import org.farepool.internal.TextFiles;
import org.jgrapht.Graph;
import org.jspecify.annotations.Nullable;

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
  private final CityFiles.Result read;
  private final boolean synthetic;
  private final @Nullable IntFunction<City> days;
  private final ReadReport report;
  private volatile Map<String, String> checksums;

  private City(CityFiles.Result read, boolean synthetic) {
    this(read, synthetic, null);
  }

  private City(CityFiles.Result read, boolean synthetic, @Nullable IntFunction<City> days) {
    this.synthetic = synthetic;
    this.days = days;
    this.read = read;
    checksums = Collections.unmodifiableMap(read.findings().checksums());
    report =
        new ReadReport(
            read.name() + (synthetic ? " (synthetic)" : ""),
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
    String name = nameOrFolder.strip().toLowerCase(Locale.ROOT);
    if (SyntheticCity.NAMES.contains(name)) {
      return drawn(SyntheticCity.named(name), options);
    }
    Path path = Path.of(nameOrFolder);
    if (!CityFiles.isCityFolder(path)) {
      for (Catalogue.Entry city : Catalogue.entries()) {
        if (city.name().equals(name)) {
          return new City(options.reader().read(city), false);
        }
      }
    }
    if (name.isEmpty() || !Files.exists(path)) {
      throw new InputException(
          "There is no city or folder %s. Give a city folder, or one of %s."
              .formatted(TextFiles.quote(nameOrFolder), String.join(", ", catalogue().keySet())));
    }
    return read(path, options);
  }

  private static City drawn(SyntheticCity city, ReadOptions options) {
    return new City(
        options.reader().select(city.name(), city.roads(), city.days(), city.checksum()),
        true,
        day -> drawn(city, options.day(day)));
  }

  /** The names that {@link #named} knows, each with a description. Downloads nothing. */
  public static Map<String, String> catalogue() {
    var cities = new LinkedHashMap<String, String>();
    SyntheticCity.NAMES.forEach(name -> cities.put(name, "Synthetic, and bundled."));
    Catalogue.entries().forEach(city -> cities.put(city.name(), city.description()));
    return Collections.unmodifiableMap(cities);
  }

  /** Reads a city folder, or a network alone, which gives a city with no requests. */
  public static City read(Path folderOrNetwork) {
    return read(folderOrNetwork, ReadOptions.defaults());
  }

  /** As {@link #read(Path)}, with options. */
  public static City read(Path folderOrNetwork, ReadOptions options) {
    return new City(options.reader().read(folderOrNetwork), false);
  }

  /** Reads a network, which is a file or a folder of tables, and a table of requests. */
  public static City read(Path network, Path requests) {
    return read(network, requests, ReadOptions.defaults());
  }

  /** As {@link #read(Path, Path)}, with options. Memory follows the requests kept, not the file. */
  public static City read(Path network, Path requests, ReadOptions options) {
    return new City(options.reader().read(network, requests), false);
  }

  /**
   * A city from requests that have unique ids, in any order. Those that end where they start are
   * left out.
   */
  public static City of(String name, Roads roads, List<Request> requests) {
    return new City(CityFiles.of(name, roads, requests), false);
  }

  /**
   * A city on the same roads, sharing their distance index, with the requests of a file instead.
   */
  public City withRequests(Path requests, ReadOptions options) {
    return new City(options.reader().read(read, checksums(), requests), synthetic);
  }

  /**
   * Another evening of a synthetic city, counted from 1: other requests with other ids, drawn on
   * the same {@link Roads} and with the same reading options.
   */
  public City day(int day) {
    if (days == null) {
      throw CityFiles.noOtherDays(name());
    }
    return days.apply(day);
  }

  /** Whether {@link #day} can draw other evenings. */
  public boolean hasOtherDays() {
    return days != null;
  }

  /** The name shown in results. */
  public String name() {
    return read.name();
  }

  /** Whether the city is one of the bundled ones, which are generated rather than observed. */
  public boolean isSynthetic() {
    return synthetic;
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
        .formatted(name(), synthetic ? " (synthetic)" : "", roads().nodeCount(), requests().size());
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
    return csv.toString();
  }
}
