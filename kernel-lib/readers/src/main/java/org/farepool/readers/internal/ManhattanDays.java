package org.farepool.readers.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.farepool.city.Coordinates;
import org.farepool.city.internal.Findings;
import org.farepool.city.internal.Place;
import org.farepool.internal.Checksums;
import org.farepool.internal.Interrupts;
import org.farepool.internal.TextFiles;
import org.farepool.internal.table.CsvOutput;

/**
 * Converts a whole day of Manhattan, as its authors published it, to a city folder. The streets and
 * their hourly times are those of nyc-taxi-analysis, and the requests NeurADP's flows.
 *
 * <p>The files have no headers. They are held against checksums, so their layout needs no checking.
 */
final class ManhattanDays {
  /** For the edges that have no time in any hour. */
  private static final double USUAL_MPS = 4.8;

  /** The source does not say. This puts the slow hours in the daytime. */
  private static final int FIRST_HOUR = 4;

  private final Path sources;
  private final Path folder;
  private final Map<String, Place> nodes = new LinkedHashMap<>();

  private ManhattanDays(Path sources, Path folder) {
    this.sources = sources;
    this.folder = folder;
  }

  /** Writes the folder beside its sources, with the hours' speeds in {@code speed-profile.csv}. */
  static Path convert(Path sources, Catalogue.Source flows, Findings findings) {
    var days = new ManhattanDays(sources, sources.resolve("city"));
    days.convertNodes();
    days.convertEdges();
    days.save("requests.csv", days.convertFlows(flows.name(), findings));
    findings.note(
        "The hours' speeds are in %s.".formatted(days.folder.resolve("speed-profile.csv")));
    return days.folder;
  }

  private void convertNodes() {
    var csv = new CsvOutput("id", "lon", "lat");
    for (String[] point : rows("points.csv")) {
      var place = new Place(Double.parseDouble(point[2]), Double.parseDouble(point[1]));
      nodes.put(point[0], place);
      csv.row(point[0], place.x(), place.y());
    }
    save("nodes.csv", csv);
  }

  /** An edge's time is the mean of its hours, those of 0 aside. */
  private void convertEdges() {
    var secondsByEdge = new HashMap<String, double[]>();
    double[] totalByHour = new double[24];
    for (String[] row : rows("week.csv")) {
      double[] hours = Stream.of(row).skip(1).mapToDouble(Double::parseDouble).toArray();
      secondsByEdge.put(row[0], hours);
      Arrays.setAll(totalByHour, hour -> totalByHour[hour] + hours[hour]);
    }
    var csv = new CsvOutput("from", "to", "length_m", "travel_time_s");
    for (String[] edge : rows("edges.csv")) {
      double lengthM =
          tenths(
              distanceM(
                  Objects.requireNonNull(nodes.get(edge[1])),
                  Objects.requireNonNull(nodes.get(edge[2]))));
      double[] hours = Objects.requireNonNull(secondsByEdge.get(edge[0]));
      double seconds =
          Arrays.stream(hours).filter(s -> s > 0).average().orElse(lengthM / USUAL_MPS);
      csv.row(edge[1], edge[2], lengthM, tenths(seconds));
    }
    save("edges.csv", csv);
    var profile = new CsvOutput("hour", "factor");
    double mean = Arrays.stream(totalByHour).average().orElseThrow();
    for (int hour = 0; hour < 24; hour++) {
      profile.row(
          hour, Math.rint(1000 * mean / totalByHour[Math.floorMod(hour - FIRST_HOUR, 24)]) / 1000);
    }
    save("speed-profile.csv", profile);
  }

  /** A line {@code Flows:m-m} opens minute m; then come an origin, a destination and a count. */
  private CsvOutput convertFlows(String flows, Findings findings) {
    var nodeByPlace = new HashMap<String, String>();
    List<Map.Entry<String, Place>> all = List.copyOf(nodes.entrySet());
    for (String[] row : rows("zone_latlong.csv")) {
      nodeByPlace.put(
          row[0], nearest(all, new Place(Double.parseDouble(row[1]), Double.parseDouble(row[2]))));
    }
    rows("ignorezonelist.txt").forEach(row -> nodeByPlace.remove(row[0]));
    var csv = new CsvOutput("id", "time", "origin", "destination");
    int kept = 0;
    int leftOut = 0;
    int seconds = 0;
    for (String[] row : rows(flows)) {
      if (row[0].startsWith("Flows:")) {
        Interrupts.check();
        seconds = 60 * Integer.parseInt(row[0].substring("Flows:".length(), row[0].indexOf('-')));
      } else if (row.length == 3) {
        String origin = nodeByPlace.get(row[0]);
        String destination = nodeByPlace.get(row[1]);
        for (int copy = (int) Double.parseDouble(row[2]); copy > 0; copy--) {
          if (origin == null || destination == null || origin.equals(destination)) {
            leftOut++;
          } else {
            csv.row(++kept, seconds, origin, destination);
          }
        }
      }
    }
    findings.note(
        "Each end is moved to the nearest node. %s of the %s trips in %s end where they start, or at a place that their source says to ignore, and are not among the requests."
            .formatted(leftOut, kept + leftOut, flows));
    return csv;
  }

  private static String nearest(List<Map.Entry<String, Place>> nodes, Place place) {
    String nearest = "";
    double leastM = Double.POSITIVE_INFINITY;
    for (Map.Entry<String, Place> node : nodes) {
      Place at = node.getValue();
      // A degree is over 80 km here in either direction, which spares most of the trigonometry.
      if (80_000 * Math.max(Math.abs(at.x() - place.x()), Math.abs(at.y() - place.y())) < leastM) {
        double distanceM = distanceM(at, place);
        nearest = distanceM < leastM ? node.getKey() : nearest;
        leastM = Math.min(leastM, distanceM);
      }
    }
    return nearest;
  }

  private List<String[]> rows(String name) {
    return TextFiles.read(sources.resolve(name))
        .lines()
        .map(line -> line.strip().split(",", -1))
        .toList();
  }

  /** Leaves a file alone if it is right, so that a cache may be read-only once it is filled. */
  private void save(String name, CsvOutput csv) {
    Path file = folder.resolve(name);
    if (!Files.isRegularFile(file)
        || !Checksums.sha256(file).equals(Checksums.sha256(csv.toString()))) {
      csv.save(file);
    }
  }

  private static double distanceM(Place from, Place to) {
    return Coordinates.DEGREES.distanceM(from.x(), from.y(), to.x(), to.y());
  }

  private static double tenths(double value) {
    return Math.rint(10 * value) / 10;
  }
}
