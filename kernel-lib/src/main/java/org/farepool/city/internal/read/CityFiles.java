package org.farepool.city.internal.read;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import org.farepool.InputException;
import org.farepool.Progress;
import org.farepool.city.Request;
import org.farepool.city.Roads;
import org.farepool.internal.Checksums;
import org.farepool.internal.Json;
import org.farepool.internal.TextFiles;

/** The way in to the readers: makes everything that a city consists of. */
public final class CityFiles {
  private final Reading reading;

  /** What was read. */
  public record Result(String name, Roads roads, List<Request> requests, Findings findings) {
    /** Copies the requests. */
    public Result {
      requests = List.copyOf(requests);
    }
  }

  /** Prepares to read one city. */
  public CityFiles(Settings settings, Progress progress) {
    reading = new Reading(settings, new Findings(), progress);
  }

  /** Whether a path is a folder with a table of nodes. */
  public static boolean isCityFolder(Path path) {
    return NetworkFiles.hasTables(path);
  }

  /** Reads a network, with the requests in it if it is a city folder. */
  public Result read(Path path) {
    return read(name(path), path, NetworkFiles.requestsIn(path));
  }

  /** Reads a network and requests. */
  public Result read(Path network, Path requests) {
    return read(name(network), network, Optional.of(requests));
  }

  /** Reads other requests onto the roads of a city that has the given checksums. */
  public Result read(Result city, Map<String, String> checksums, Path requests) {
    refuseDay(Reading.name(requests));
    refusePipe(requests);
    reading.findings().adoptRoads(city.findings());
    reading.findings().input("roads", Checksums.sha256(Json.write(checksums)));
    return result(
        city.name(), city.roads(), new RequestTable(requests, city.roads(), reading).read());
  }

  /** Takes requests that were made in code: checks them, and leaves out those that go nowhere. */
  public static Result of(String name, Roads roads, List<Request> requests) {
    var findings = new Findings();
    var ids = new HashSet<String>();
    var kept = new ArrayList<Request>();
    var sorted = new ArrayList<>(requests);
    sorted.sort(Comparator.comparingDouble(Request::timeSeconds).thenComparing(Selection.BY_ID));
    for (Request request : sorted) {
      String id = request.id();
      if (!ids.add(id)) {
        throw new InputException(
            "Two requests have the id %s. Give each its own.".formatted(TextFiles.quote(id)));
      }
      int low = Math.min(request.origin(), request.destination());
      int high = Math.max(request.origin(), request.destination());
      if (low < 0 || high >= roads.nodeCount()) {
        throw new InputException(
            "Request %s runs from node %s to %s. Give nodes from 0 to %s."
                .formatted(id, request.origin(), request.destination(), roads.nodeCount() - 1));
      }
      if (low == high) {
        findings.drop(Reason.SAME_NODE, () -> "id " + TextFiles.quote(id));
      } else {
        kept.add(request);
      }
    }
    return new Result(name, roads, kept, findings);
  }

  /** Reads a city of the catalogue, downloading the files that are not yet in the cache. */
  public Result read(Catalogue.Entry city) {
    refuseDay(city.name());
    Path folder = new Downloader(reading.settings(), reading.progress()).fetch(city);
    var files = new CityFiles(reading.settings().over(city.options()), reading.progress());
    files.reading.findings().note(city.description());
    city.files().forEach(file -> files.reading.findings().note(file.credit()));
    return files.read(
        city.name(), folder.resolve(city.network()), Optional.of(folder.resolve(city.requests())));
  }

  /**
   * Applies the day, the window and the sample to a generated city, for which no other option makes
   * sense.
   */
  public Result select(String name, Roads roads, IntFunction<List<Request>> days, String checksum) {
    Map<String, String> options = reading.settings().thatShapeTheCity();
    Findings findings = reading.findings();
    findings.input("specification", checksum);
    int day = Objects.requireNonNullElse(reading.settings().day, 1);
    List<Request> all = days.apply(day);
    findings.note("The requests are those drawn for day %s.".formatted(day));
    options.remove("day");
    if (options.isEmpty()) {
      return result(name, roads, all);
    }
    options.keySet().removeAll(List.of("window", "sample", "sample-seed", "fold", "all-days"));
    if (!options.isEmpty()) {
      throw new InputException(
          "%s is synthetic and has no files, so only --day, --window and --sample apply. Leave out %s."
              .formatted(name, String.join(", ", options.keySet())));
    }
    var selection = new Selection(name, reading.settings(), findings);
    for (Request request : all) {
      Moment moment = Moment.of(false, 0, request.timeSeconds());
      Reason reason = selection.rejects(request.id(), moment);
      if (reason == null) {
        selection.add(request.id(), moment, request.origin(), request.destination());
      } else {
        findings.drop(reason, () -> "id " + request.id());
      }
    }
    if (selection.isEmpty()) {
      throw new InputException(
          "No request of %s is left. %sCheck --window and --sample."
              .formatted(name, selection.timesSeen()));
    }
    return result(name, roads, selection.finish());
  }

  private Result read(String name, Path networkPath, Optional<Path> requests) {
    refuseDay(name);
    refusePipe(networkPath);
    requests.ifPresent(CityFiles::refusePipe);
    Roads roads = NetworkFiles.read(networkPath, reading).build();
    return result(
        name,
        roads,
        requests.map(file -> new RequestTable(file, roads, reading).read()).orElse(List.of()));
  }

  private Result result(String name, Roads roads, List<Request> requests) {
    Map<String, String> options = reading.settings().thatShapeTheCity();
    if (!options.isEmpty()) {
      reading.findings().input("options", Checksums.sha256(Json.write(options)));
    }
    return new Result(name, roads, requests, reading.findings());
  }

  /** Refuses to draw another day of requests that are not generated. */
  public static InputException noOtherDays(String name) {
    return new InputException(
        "The requests of %s are not generated, so no other day of them can be drawn. --day is for chengdu-like and shanghai-like; --date chooses a day of a file."
            .formatted(name));
  }

  private void refuseDay(String name) {
    if (reading.settings().day != null) {
      throw noOtherDays(name);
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
        : name.replaceFirst("(?i)(?<=.)(\\.osm)?\\.\\w+?(\\.gz|\\.zip)?$", "");
  }
}
