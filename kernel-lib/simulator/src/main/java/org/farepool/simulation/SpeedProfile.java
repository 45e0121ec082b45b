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
import org.farepool.internal.Numbers;
import org.farepool.internal.TextTable;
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

  /** NaN for an hour that a file left out. */
  private final double[] factors;

  private SpeedProfile(double[] factors) {
    this.factors = factors;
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
    return new SpeedProfile(factors.clone());
  }

  /** Reads a table of {@code hour,factor}. An hour that it leaves out has the factor 1. */
  public static SpeedProfile read(Path file) {
    double[] factors = new double[HOURS];
    Arrays.fill(factors, Double.NaN);
    try (var table = TextTable.open(file, "hour", "factor")) {
      int hours = table.column("hour");
      int values = table.column("factor");
      while (table.next()) {
        String text = table.text(hours);
        double hour =
            text.matches("\\d\\d?:00(:00)?")
                ? Integer.parseInt(text.substring(0, text.indexOf(':')))
                : table.number(hours);
        if (!(hour >= 0 && hour < HOURS && hour % 1 == 0)) {
          throw table.error("the hour is %s. Give a whole hour from 0 to 23.".formatted(text));
        }
        if (!Double.isNaN(factors[(int) hour])) {
          throw table.error("the hour %s is given twice. Keep one row for it.".formatted(text));
        }
        factors[(int) hour] = table.number(values);
        if (!isFactor(factors[(int) hour])) {
          throw table.error(
              "the factor is %s. Give one from 0.01 to 100, where 1 is the usual speed."
                  .formatted(table.text(values)));
        }
      }
    }
    if (Arrays.stream(factors).allMatch(Double::isNaN)) {
      throw new InputException(
          "%s has no rows. Give a row of hour,factor for each hour.".formatted(file));
    }
    return new SpeedProfile(factors);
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

  /** A warning if vehicles drove in hours that the profile's file left out. */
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
    return hours.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "The speed profile has no row for the hours %s, which were driven at the factor 1. Add those rows."
                .formatted(hours));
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
