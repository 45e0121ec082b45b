package org.farepool.cli;

import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.TreeMap;
import org.farepool.InputException;
import org.farepool.city.City;
import org.farepool.city.ReadOptions;
import org.farepool.city.ReadReport;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The flags that name a city and say how to read it. */
final class CityOptions {
  private static final String DEFAULT_CITY = "chengdu-like";

  @SuppressWarnings("NullAway.Init") // Set by picocli.
  @Spec(Spec.Target.MIXEE)
  private CommandSpec command;

  @Option(
      names = "--city",
      paramLabel = "NAME_OR_FOLDER",
      description =
          "A city folder; chengdu-like (default) or shanghai-like, which are synthetic; or manhattan, manhattan-day2 (or 3, 7, 8) or chengdu-morning, which are downloaded.")
  private @Nullable String city;

  @Option(
      names = "--network",
      paramLabel = "PATH",
      description =
          "Roads: GraphML, OpenStreetMap, MATSim, TNTP, or a folder of nodes and edges, such as GMNS.")
  private @Nullable Path network;

  @Option(
      names = "--requests",
      paramLabel = "FILE",
      description =
          "A table of requests or an origin-destination table, in text or Parquet, for --network; ARCHIVE.zip/MEMBER names one in a zip.")
  private @Nullable Path requests;

  @Mixin private ReadFlags flags = new ReadFlags();

  /** The city to simulate. Says on standard error what was left out or may be wrong. */
  City load() {
    City loaded = read(options());
    ReadReport report = loaded.report();
    if (loaded.requests().isEmpty() && !loaded.checksums().containsKey("requests")) {
      throw new InputException(
          "%s has no requests. Give --network with --requests FILE, or a city folder with requests.csv."
              .formatted(loaded.name()));
    }
    if (loaded.hasOtherDays() && !loaded.isSynthetic()) {
      err().println("The requests are drawn from an origin-destination table, not observed.");
    }
    if (!report.dropped().isEmpty()) {
      err()
          .println(
              "Kept %s of %s requests; left out %s. 'farepool inspect' says more."
                  .formatted(report.requests(), report.requestsRead(), report.dropped()));
    }
    report.warnings().forEach(warning -> err().println("Warning: " + warning));
    return loaded;
  }

  /** Another file's requests on a city's roads: read as its own are, but every day and hour. */
  City withRequests(City loaded, Path other) {
    var kept = new TreeMap<>(flags.options().asMap());
    kept.keySet()
        .removeAll(List.of("window", "date", "day", "fold", "parties", "sample", "sample-seed"));
    ReadOptions options = ReadOptions.defaults().progress(TerminalProgress.on(err()));
    for (var option : kept.entrySet()) {
      options = options.with(option.getKey(), option.getValue());
    }
    City whole = loaded.withRequests(other, options.with("all-days", "true"));
    // An origin-destination table has no hours but those of the window.
    return whole.hasOtherDays() ? withRequestsAlike(loaded, other) : whole;
  }

  /**
   * Another day, read with the very same options: a file of requests, or a city of the catalogue.
   */
  City withRequestsAlike(City loaded, Path other) {
    boolean isNamed = !Files.exists(other) && City.catalogue().containsKey(other.toString());
    City day =
        isNamed ? City.named(other.toString(), options()) : loaded.withRequests(other, options());
    day.report().warnings().forEach(warning -> err().println("Warning: " + warning));
    return day;
  }

  /** The city to look at, which may have no requests, or those of many days. */
  City loadAsItIs() {
    ReadOptions options = options();
    boolean ownFiles = network != null || (city != null && Files.isDirectory(Path.of(city)));
    boolean folded = options.asMap().containsKey("fold");
    return read(ownFiles && !folded ? options.with("all-days", "true") : options);
  }

  private ReadOptions options() {
    return flags.options().progress(TerminalProgress.on(err()));
  }

  private City read(ReadOptions options) {
    if (network == null && requests == null) {
      return City.named(Objects.requireNonNullElse(city, DEFAULT_CITY), options);
    }
    if (network == null || city != null) {
      throw new InputException(
          "Give either --city, or --network with --requests. A city folder can be the --network.");
    }
    return requests == null ? City.read(network, options) : City.read(network, requests, options);
  }

  private PrintWriter err() {
    return command.commandLine().getErr();
  }
}
