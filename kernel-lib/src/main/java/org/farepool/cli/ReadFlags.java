package org.farepool.cli;

import org.farepool.city.ReadOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The reading options as flags. Each passes to {@link ReadOptions} under its own name. */
@SuppressWarnings("UnusedVariable") // The fields are read through their specification.
final class ReadFlags {
  @SuppressWarnings("NullAway.Init") // Set by picocli.
  @Spec
  private CommandSpec flags;

  @Option(
      names = {"--time-zone", "--timezone"},
      paramLabel = "ZONE",
      description =
          "The city's zone, such as Asia/Shanghai, for Unix times and times with offsets.")
  private @Nullable String timeZone;

  @Option(
      names = "--window",
      paramLabel = "START-END",
      description = "Keep these hours, such as 16:00-20:00; may cross midnight.")
  private @Nullable String window;

  @Option(names = "--date", paramLabel = "YYYY-MM-DD", description = "Keep this date.")
  private @Nullable String date;

  @Option(
      names = "--day",
      paramLabel = "N",
      description = "Draw another evening of a synthetic city (default: 1).")
  private @Nullable String day;

  @Option(names = "--fold", description = "Put all days on one clock.")
  private boolean fold;

  @Option(names = "--all-days", description = "Keep all days, one after another.")
  private boolean allDays;

  @Option(
      names = "--sample",
      paramLabel = "SHARE",
      description = "Keep each request with this chance, such as 0.2.")
  private @Nullable String sample;

  @Option(
      names = "--sample-seed",
      paramLabel = "N",
      description = "The seed of the sample (default: 1).")
  private @Nullable String sampleSeed;

  @Option(
      names = "--date-order",
      paramLabel = "dmy|mdy",
      description = "How to read a date such as 03/04/2024.")
  private @Nullable String dateOrder;

  @Option(
      names = "--time-unit",
      paramLabel = "UNIT",
      description =
          "What a time that is a number means: milliseconds, seconds (default), minutes, hours, days, hhmm or hhmmss.")
  private @Nullable String timeUnit;

  @Option(
      names = "--columns",
      paramLabel = "MAPPING",
      description = "The requests' columns by name or number, such as time=when,origin_lon=3.")
  private @Nullable String columns;

  @Option(
      names = "--filter",
      paramLabel = "COLUMN=VALUES",
      description = "Keep the rows with one of these values, such as mode=drt,taxi.")
  private @Nullable String filter;

  @Option(names = "--parties", description = "Read the number of passengers as seats.")
  private boolean parties;

  @Option(
      names = "--zones",
      paramLabel = "FILE",
      description = "GeoJSON polygons or a table of points, for requests that give zone ids.")
  private @Nullable String zones;

  @Option(
      names = "--zone-columns",
      paramLabel = "MAPPING",
      description = "The zones' columns or properties, such as id=LocationID.")
  private @Nullable String zoneColumns;

  @Option(
      names = "--spread-seconds",
      paramLabel = "SECONDS",
      description = "Move each rounded time to a drawn moment within this span after it.")
  private @Nullable String spreadSeconds;

  @Option(
      names = "--draw-seed",
      paramLabel = "N",
      description = "The seed of places drawn in zones and of spread times (default: 1).")
  private @Nullable String drawSeed;

  @Option(
      names = "--gcj02",
      description = "The requests' coordinates are GCJ-02, as in Chinese ride data.")
  private boolean gcj02;

  @Option(
      names = "--snap-m",
      paramLabel = "METRES",
      description = "How far from the roads an end may lie (default: 500).")
  private @Nullable String snapM;

  @Option(
      names = "--drop-duplicates",
      description = "Leave out requests with the id, time and nodes of another.")
  private boolean dropDuplicates;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "The encoding of files that do not mark theirs.")
  private @Nullable String encoding;

  @Option(
      names = "--decimal-mark",
      paramLabel = "point|comma",
      description = "How to read a number such as 1,234 when its file does not show.")
  private @Nullable String decimalMark;

  @Option(
      names = "--edges",
      paramLabel = "FILE",
      description = "The table of edges, when --network is a table of nodes.")
  private @Nullable String edges;

  @Option(
      names = "--node-columns",
      paramLabel = "MAPPING",
      description = "The nodes' columns, such as id,lat,lon.")
  private @Nullable String nodeColumns;

  @Option(
      names = "--edge-columns",
      paramLabel = "MAPPING",
      description = "The edges' columns, such as from=u,to=v,length=len.")
  private @Nullable String edgeColumns;

  @Option(names = "--two-way", description = "Every edge runs in both directions.")
  private boolean twoWay;

  @Option(
      names = "--coordinates",
      paramLabel = "degrees|metres|feet",
      description = "What the network's coordinates are.")
  private @Nullable String coordinates;

  @Option(
      names = "--length-unit",
      paramLabel = "metres|km|feet|miles",
      description = "The unit of the network's lengths.")
  private @Nullable String lengthUnit;

  @Option(
      names = "--speed-unit",
      paramLabel = "kph|mph|mps",
      description = "The unit of the network's speeds.")
  private @Nullable String speedUnit;

  @Option(
      names = "--travel-time-unit",
      paramLabel = "seconds|minutes|hours",
      description = "The unit of the network's travel times.")
  private @Nullable String travelTimeUnit;

  @Option(
      names = "--uses",
      paramLabel = "USES",
      description = "The permitted uses that make a link a road (default: car), or all.")
  private @Nullable String uses;

  @Option(
      names = "--oneway-letters",
      paramLabel = "true-false|to-from",
      description = "What the one-way codes T and F mean.")
  private @Nullable String onewayLetters;

  @Option(
      names = "--cache",
      paramLabel = "DIR",
      description =
          "Where real cities and the indexes of large networks are kept (default: FAREPOOL_CACHE, or ~/.cache/farepool).")
  private @Nullable String cache;

  @Option(
      names = "--base-url",
      paramLabel = "URL",
      description =
          "Where real cities are downloaded from (default: FAREPOOL_BASE_URL, or GitHub).")
  private @Nullable String baseUrl;

  ReadOptions options() {
    ReadOptions options = ReadOptions.defaults();
    for (OptionSpec flag : flags.options()) {
      Object value = flag.getValue();
      if (value != null && !value.equals(false)) {
        options = options.with(flag.names()[0], value.toString());
      }
    }
    return options;
  }
}
