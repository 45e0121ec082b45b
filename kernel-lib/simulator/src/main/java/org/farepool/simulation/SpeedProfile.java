package org.farepool.simulation;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.farepool.InputException;
import org.farepool.internal.Checksums;
import org.farepool.internal.Names;
import org.farepool.internal.Numbers;
import org.farepool.internal.TextFiles;
import org.farepool.internal.table.TextTable;
import org.jspecify.annotations.Nullable;

/**
 * For each hour of the day, a factor by which every speed is multiplied. It repeats each day, and a
 * vehicle changes speed on the hour, wherever it is. Immutable.
 */
public final class SpeedProfile {
  private static final int HOURS = 24;
  private static final double HOUR_SECONDS = 3600;
  private static final double LEAST_FACTOR = 0.01;
  private static final double MOST_FACTOR = 100;
  private static final double MOST_LIKELY_FACTOR = 4;
  private static final String FACTORS = "(speed|(travel)?time)?factor";

  /** NaN for an hour that a file left out. */
  private final double[] factors;

  /** What seems wrong in its file; empty if nothing does. */
  private final String doubt;

  private SpeedProfile(double[] factors, String doubt) {
    this.factors = factors;
    this.doubt = doubt;
  }

  /** The factor 1 at every hour. */
  public static SpeedProfile flat() {
    return of(DoubleStream.generate(() -> 1).limit(HOURS).toArray());
  }

  /** The factors of the 24 hours, from midnight. */
  public static SpeedProfile of(double... factors) {
    if (factors.length != HOURS) {
      throw new InputException(
          "The speed profile has %s factors. Give 24, from midnight.".formatted(factors.length));
    }
    for (int hour = 0; hour < HOURS; hour++) {
      if (!isFactor(factors[hour])) {
        throw new InputException(
            "The speed factor of hour %s is %s. Give one from 0.01 to 100."
                .formatted(hour, factors[hour]));
      }
    }
    return new SpeedProfile(factors.clone(), "");
  }

  /**
   * Reads a table of {@code hour,factor}. An hour that it leaves out has the factor 1. A column
   * {@code time_factor} multiplies times instead of speeds. In FleetPy's table of {@code
   * simulation_time,travel_time_factor}, each row holds until the next.
   */
  public static SpeedProfile read(Path file) {
    double[] factors = new double[HOURS];
    Arrays.fill(factors, Double.NaN);
    String kind;
    boolean inSeconds;
    try (var table =
        TextTable.open(
            file.toString(),
            TextFiles.open(file),
            keys ->
                (keys.contains("hour") || keys.contains("simulationtime"))
                    && keys.stream().anyMatch(key -> key.matches(FACTORS)))) {
      if (!table.isRecognised()) {
        throw table.error(
            "the header %s is not known. Name the columns hour,factor if a factor multiplies speed, or hour,time_factor if it multiplies travel time."
                .formatted(TextFiles.quote(String.join(",", table.header()))));
      }
      kind =
          table.column("factor") >= 0
              ? "factor"
              : table.header().stream()
                  .map(Names::key)
                  .filter(key -> key.matches(FACTORS))
                  .findFirst()
                  .orElseThrow();
      inSeconds = table.column("hour") < 0;
      int hours = table.column(inSeconds ? "simulation_time" : "hour");
      int values = table.column(kind);
      while (table.next()) {
        String text = table.text(hours);
        double hour =
            text.matches("\\d\\d?:00(:00)?")
                ? Integer.parseInt(text.substring(0, text.indexOf(':')))
                : table.number(hours) / (inSeconds ? HOUR_SECONDS : 1);
        if (!(hour >= 0 && hour < HOURS && hour % 1 == 0)) {
          throw table.error(
              "the hour is %s. Give a whole hour from 0 to 23%s."
                  .formatted(text, inSeconds ? ", in seconds" : ""));
        }
        if (!Double.isNaN(factors[(int) hour])) {
          throw table.error("the hour %s is given twice. Keep one row for it.".formatted(text));
        }
        factors[(int) hour] =
            kind.contains("time") ? 1 / table.number(values) : table.number(values);
        if (!isFactor(factors[(int) hour])) {
          throw table.error(
              "the factor is %s. Give one from 0.01 to 100, where 1 is the usual speed, and no percent or km/h."
                  .formatted(table.text(values)));
        }
      }
    }
    if (Arrays.stream(factors).allMatch(Double::isNaN)) {
      throw new InputException(
          "%s has no rows. Give a row of hour,factor for each hour.".formatted(file));
    }
    for (int hour = 1; inSeconds && hour < HOURS; hour++) {
      factors[hour] = Double.isNaN(factors[hour]) ? factors[hour - 1] : factors[hour];
    }
    return new SpeedProfile(factors, doubt(factors, kind));
  }

  private static String doubt(double[] factors, String kind) {
    var given = Arrays.stream(factors).filter(factor -> !Double.isNaN(factor)).summaryStatistics();
    double most = kind.contains("time") ? 1 / given.getMin() : given.getMax();
    if (most > MOST_LIKELY_FACTOR) {
      return "The speed profile has a factor of %s, which looks like percent or km/h. Divide the factors so that 1 is the usual speed."
          .formatted(Numbers.fixed(most, 1));
    }
    return kind.equals("factor") && given.getMin() >= 1 && most > 1
        ? "No factor of the speed profile is below 1, as with factors of travel time. A factor multiplies speed, so time factors must be inverted: name their column time_factor, or else speed_factor."
        : "";
  }

  /** The factors of the 24 hours, from midnight. */
  public List<Double> factors() {
    return IntStream.range(0, HOURS).mapToObj(hour -> factorAt(hour * HOUR_SECONDS)).toList();
  }

  /** The factor at a time in seconds since the first midnight. */
  public double factorAt(double seconds) {
    double factor = factors[hour(seconds)];
    return Double.isNaN(factor) ? 1 : factor;
  }

  /** How long a drive takes that starts at a time, and would take some seconds at the factor 1. */
  public double duration(double startSeconds, double usualSeconds) {
    double spent = 0;
    double left = usualSeconds;
    double at = startSeconds;
    while (true) {
      double hourEnd = (Math.floor(at / HOUR_SECONDS) + 1) * HOUR_SECONDS;
      double factor = factorAt(at);
      if (!(left > (hourEnd - at) * factor) || Double.isInfinite(left)) {
        return spent + left / factor;
      }
      left -= (hourEnd - at) * factor;
      spent += hourEnd - at;
      at = hourEnd;
    }
  }

  /** The SHA-256 of the factors. */
  public String checksum() {
    return Checksums.sha256(
        factors().stream().map(Numbers::shortest).collect(Collectors.joining(",")));
  }

  /** A warning if the profile's file is in doubt, or left out hours in which vehicles drove. */
  Optional<String> warningFor(List<Leg> legs) {
    List<Integer> hours =
        legs.stream()
            .flatMap(
                leg ->
                    Stream.of(
                        hour(leg.startSeconds()),
                        hour(Math.max(leg.startSeconds(), leg.endSeconds() - 0.001))))
            .filter(hour -> Double.isNaN(factors[hour]))
            .distinct()
            .sorted()
            .toList();
    String gaps =
        hours.isEmpty()
            ? ""
            : "The speed profile has no row for the hours %s, which were driven at the factor 1. Add those rows."
                .formatted(hours);
    return Optional.of((doubt + " " + gaps).strip()).filter(warning -> !warning.isEmpty());
  }

  private static int hour(double seconds) {
    return Math.floorMod((long) Math.floor(seconds / HOUR_SECONDS), HOURS);
  }

  private static boolean isFactor(double factor) {
    return factor >= LEAST_FACTOR && factor <= MOST_FACTOR;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof SpeedProfile profile && factors().equals(profile.factors());
  }

  @Override
  public int hashCode() {
    return factors().hashCode();
  }

  @Override
  public String toString() {
    return "SpeedProfile" + factors();
  }
}
