package org.farepool.readers.internal.common;

import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;
import org.farepool.InputException;
import org.farepool.internal.Names;
import org.farepool.internal.TextFiles;

/** The reading options. This one list gives their flags, their help and the fields of a study. */
public enum ReadOption {
  TIME_ZONE(
      "ZONE", "The city's zone, such as Asia/Shanghai, for Unix times and times with offsets."),
  WINDOW(
      "START-END",
      "Keep these hours, such as 16:00-20:00; may cross midnight. An origin-destination table is drawn over them."),
  DATE("YYYY-MM-DD", "Keep this date."),
  DAY("N", "Draw another day of a synthetic city or an origin-destination table (default: 1)."),
  FOLD("", "Put all days on one clock."),
  ALL_DAYS("", "Keep all days, one after another."),
  SAMPLE("SHARE", "Keep each request with this chance, such as 0.2."),
  SAMPLE_SEED("N", "The seed of the sample (default: 1)."),
  DATE_ORDER("dmy|mdy", "How to read a date such as 03/04/2024."),
  TIME_UNIT(
      "UNIT",
      "What a time that is a number means: milliseconds, seconds (default), minutes, hours, days, hhmm or hhmmss."),
  COLUMNS("MAPPING", "The requests' columns by name or number, such as time=when,origin_lon=3."),
  FILTER("COLUMN=VALUES", "Keep the rows with one of these values, such as mode=drt,taxi."),
  PARTIES("", "Read the number of passengers as seats."),
  ZONES(
      "FILE",
      "GeoJSON, a shapefile, or a table of WKT, points or nodes, for requests that give zone ids."),
  ZONE_COLUMNS("MAPPING", "The zones' columns or properties, such as id=LocationID."),
  SPREAD_SECONDS("SECONDS", "Move each rounded time to a drawn moment within this span after it."),
  DRAW_SEED(
      "N",
      "The seed of all that is drawn: places in zones, times and fractions of trips (default: 1)."),
  GCJ02("", "The requests' coordinates are GCJ-02, as in Chinese ride data."),
  SNAP_M("METRES", "How far from the roads an end may lie (default: 500)."),
  DROP_DUPLICATES("", "Leave out requests with the id, time and nodes of another."),
  ENCODING("NAME", "The encoding of files that do not mark theirs."),
  DECIMAL_MARK("point|comma", "How to read a number such as 1,234 when its file does not show."),
  EDGES("FILE", "The table of edges, when --network is a table of nodes."),
  NODE_COLUMNS("MAPPING", "The nodes' columns, such as id,lat,lon."),
  EDGE_COLUMNS("MAPPING", "The edges' columns, such as from=u,to=v,length=len."),
  TWO_WAY("", "Every edge runs in both directions."),
  COORDINATES("degrees|metres|feet", "What the network's coordinates are."),
  LENGTH_UNIT("metres|km|feet|miles", "The unit of the network's lengths."),
  SPEED_UNIT("kph|mph|mps", "The unit of the network's speeds."),
  TRAVEL_TIME_UNIT("seconds|minutes|hours", "The unit of the network's travel times."),
  USES("USES", "The permitted uses that make a link a road (default: car), or all."),
  ONEWAY_LETTERS("true-false|to-from", "What the one-way codes T and F mean."),
  CACHE(
      "DIR",
      "Where real cities and the indexes of road networks are kept (default: FAREPOOL_CACHE, or ~/.cache/farepool)."),
  BASE_URL("URL", "Where real cities are downloaded from (default: FAREPOOL_BASE_URL, or GitHub).");

  /** What stands for its value in the help; empty for a switch, which takes none. */
  public final String label;

  /** What it does. */
  public final String help;

  ReadOption(String label, String help) {
    this.label = label;
    this.help = help;
  }

  /** The option of any spelling, such as {@code timeZone} or {@code --time-zone}. */
  public static ReadOption named(String spelling) {
    for (ReadOption option : values()) {
      if (Names.key(option.name()).equals(Names.key(spelling))) {
        return option;
      }
    }
    throw new InputException(
        "There is no reading option %s. Use: %s."
            .formatted(
                TextFiles.quote(spelling),
                Arrays.stream(values()).map(ReadOption::key).collect(Collectors.joining(", "))));
  }

  /** Its own name, such as {@code time-zone}. */
  public String key() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
