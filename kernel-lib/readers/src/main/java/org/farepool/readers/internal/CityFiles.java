package org.farepool.readers.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import org.farepool.InputException;
import org.farepool.Progress;
import org.farepool.city.CityReader.Result;
import org.farepool.city.Request;
import org.farepool.city.Roads;
import org.farepool.city.internal.Findings;
import org.farepool.internal.Checksums;
import org.farepool.internal.Json;
import org.farepool.readers.internal.common.ReadOption;
import org.farepool.readers.internal.common.ReadSettings;
import org.farepool.readers.internal.common.Reading;
import org.farepool.readers.internal.network.NetworkFiles;
import org.farepool.readers.internal.request.RequestTable;
import org.farepool.readers.internal.request.Selection;
import org.farepool.synthetic.internal.SyntheticCity;
import org.jspecify.annotations.Nullable;

/** Makes everything that a city consists of. */
public final class CityFiles {
  private final Reading reading;

  CityFiles(ReadSettings settings, Progress progress) {
    this(new Reading(settings, new Findings(), progress));
  }

  private CityFiles(Reading reading) {
    this.reading = reading;
  }

  /** Whether a path is a folder with a table of nodes. */
  public static boolean isCityFolder(Path path) {
    return NetworkFiles.hasTables(path);
  }

  /** Reads a network with the given requests, or else with those in it if it is a city folder. */
  Result read(Path network, @Nullable Path requests) {
    return read(
        name(network),
        network,
        Optional.ofNullable(requests).or(() -> NetworkFiles.requestsIn(network)));
  }

  /** Reads other requests onto the roads of a city that has the given checksums. */
  Result read(Result city, Map<String, String> checksums, Path requests) {

    refusePipe(requests);
    reading.findings().adoptRoads(city.findings());
    reading.findings().input("roads", Checksums.sha256(Json.write(checksums)));
    return withRequests(city.name(), city.roads(), requests, city.synthetic());
  }

  /** Reads a city of the catalogue, downloading the files that are not yet in the cache. */
  Result read(Catalogue.Entry city) {
    refuseDay(city.name());
    Path folder =
        new Downloader(reading.settings(), reading.progress(), System.getenv()).fetch(city);
    var files = new CityFiles(reading.settings().over(city.options()), reading.progress());
    files.reading.note(city.description());
    city.files().forEach(file -> files.reading.note(file.credit()));
    if (city.layout().equals("manhattan-days")) {
      Path converted =
          ManhattanDays.convert(folder, city.source(city.requests()), files.reading.findings());
      return files.read(city.name(), converted, NetworkFiles.requestsIn(converted));
    }
    return files.read(
        city.name(), folder.resolve(city.network()), Optional.of(folder.resolve(city.requests())));
  }

  /**
   * Applies the day, the window and the sample to a generated city, for which no other option makes
   * sense.
   */
  Result select(SyntheticCity city) {
    Map<String, String> options = reading.settings().thatShapeTheCity();
    Findings findings = reading.findings();
    findings.input("specification", city.checksum());
    int day = Objects.requireNonNullElse(reading.settings().day, 1);
    List<Request> all = city.days().apply(day);
    findings.note("The requests are those drawn for day %s.".formatted(day));
    options.remove("day");
    boolean whole = options.isEmpty();
    options.keySet().removeAll(List.of("window", "sample", "sample-seed", "fold", "all-days"));
    if (!options.isEmpty()) {
      throw new InputException(
          "%s is synthetic and has no files, so only --day, --window and --sample apply. Leave out %s."
              .formatted(city.name(), String.join(", ", options.keySet())));
    }
    List<Request> requests = whole ? all : Selection.among(city.name(), all, reading);
    return result(
        city.name(),
        city.roads(),
        requests,
        true,
        other -> onDay(other, new Findings()).select(city));
  }

  private CityFiles onDay(int day, Findings findings) {
    return new CityFiles(
        new Reading(
            reading.settings().with(ReadOption.DAY, Integer.toString(day)),
            findings,
            reading.progress()));
  }

  private Result read(String name, Path networkPath, Optional<Path> requests) {
    if (requests.isEmpty()) {
      refuseDay(name);
    }
    refusePipe(networkPath);
    requests.ifPresent(CityFiles::refusePipe);
    Roads roads = NetworkFiles.read(networkPath, reading);
    return requests.isEmpty()
        ? result(name, roads, List.of(), false, null)
        : withRequests(name, roads, requests.get(), false);
  }

  /** Another day of an origin-destination table reads it again, onto the same roads. */
  private Result withRequests(String name, Roads roads, Path file, boolean synthetic) {
    Findings ofRoads = reading.findings().ofRoads();
    var table = new RequestTable(file, roads, reading);
    IntFunction<Result> days =
        day -> onDay(day, ofRoads.ofRoads()).withRequests(name, roads, file, synthetic);
    return result(name, roads, table.read(), synthetic, table.isDrawn() ? days : null);
  }

  private Result result(
      String name,
      Roads roads,
      List<Request> requests,
      boolean synthetic,
      @Nullable IntFunction<Result> days) {
    Map<String, String> options = reading.settings().thatShapeTheCity();
    if (!options.isEmpty()) {
      reading.findings().input("options", Checksums.sha256(Json.write(options)));
    }
    return new Result(name, roads, requests, reading.findings(), synthetic, days);
  }

  private void refuseDay(String name) {
    if (reading.settings().day != null) {
      throw new InputException(Findings.noOtherDays(name));
    }
  }

  private static void refusePipe(Path path) {
    if (Files.exists(path) && !Files.isRegularFile(path) && !Files.isDirectory(path)) {
      throw new InputException(
          path + " is a pipe or a device, which cannot be read twice. Save it as a file.");
    }
  }

  private static String name(Path network) {
    String name = Reading.name(network);
    return Files.isDirectory(network)
        ? name
        : name.replaceFirst("(?i)(?<=.)(\\.osm)?\\.\\w+?(\\.gz|\\.bz2|\\.zip)?$", "");
  }
}
