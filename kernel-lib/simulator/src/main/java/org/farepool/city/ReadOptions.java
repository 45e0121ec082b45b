package org.farepool.city;

import java.nio.file.Path;
import java.util.Collections;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.farepool.Progress;
import org.farepool.internal.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * How to read a city. Immutable: each method returns a changed copy, and refuses a bad value at
 * once.
 *
 * <p>Every option has one name, which is also its flag and its field in a study file: where a
 * message asks for {@code --date-order dmy}, call {@code with("date-order", "dmy")}. The common
 * ones have methods of their own, and {@code docs/formats.md} lists them all.
 *
 * <pre>{@code
 * var options = ReadOptions.defaults().timeZone("Asia/Shanghai").window("16:00", "20:00");
 * }</pre>
 */
public final class ReadOptions {
  private final SortedMap<String, String> values;

  private final @Nullable Progress progress;

  private ReadOptions(SortedMap<String, String> values, @Nullable Progress progress) {
    this.values = Collections.unmodifiableSortedMap(values);

    this.progress = progress;
  }

  /** All requests of one day, with ends up to 500 m from the roads. */
  public static ReadOptions defaults() {
    return new ReadOptions(new TreeMap<>(), null);
  }

  /** Sets any option by its name; {@code timeZone} and {@code time-zone} are the same. */
  public ReadOptions with(String name, String value) {
    return new ReadOptions(new TreeMap<>(City.reader().with(values, name, value)), progress);
  }

  /** The city's time zone, such as {@code Asia/Shanghai}, for Unix times and those with offsets. */
  public ReadOptions timeZone(String zone) {
    return with("time-zone", zone);
  }

  /** Keeps requests from one clock time up to another, which may lie past midnight. */
  public ReadOptions window(String start, String end) {
    return with("window", start + "-" + end);
  }

  /** Keeps the requests of one date, such as {@code 2015-01-31}, or of the window opening on it. */
  public ReadOptions date(String date) {
    return with("date", date);
  }

  /** Draws another day of a synthetic city or an origin-destination table. The default is 1. */
  public ReadOptions day(int day) {
    return with("day", Integer.toString(day));
  }

  /** Puts the requests of all days on one clock. */
  public ReadOptions fold() {
    return with("fold", "true");
  }

  /** Keeps each request with a chance, drawn from the seed and the request's id and time. */
  public ReadOptions sample(double share, long seed) {
    return with("sample", Numbers.shortest(share)).with("sample-seed", Long.toString(seed));
  }

  /** Maps the request table's columns by name or number, as in {@code time=when,origin_lon=3}. */
  public ReadOptions columns(String mapping) {
    return with("columns", mapping);
  }

  /** Keeps the rows that have one of some values in a column. Each call adds a condition. */
  public ReadOptions filter(String column, String... wanted) {
    String earlier = values.containsKey("filter") ? values.get("filter") + "," : "";
    return with("filter", earlier + column + "=" + String.join(",", wanted));
  }

  /** Reads the number of passengers as the seats that a request takes. */
  public ReadOptions parties() {
    return with("parties", "true");
  }

  /** The zones as GeoJSON, a shapefile or a table, for requests that give zone ids. */
  public ReadOptions zones(Path file) {
    return with("zones", file.toString());
  }

  /** Maps the zones' columns or properties, as in {@code id=LocationID}. */
  public ReadOptions zoneColumns(String mapping) {
    return with("zone-columns", mapping);
  }

  /** Moves each time to a drawn moment within a span after it, for times that were rounded. */
  public ReadOptions spreadSeconds(double span) {
    return with("spread-seconds", Numbers.shortest(span));
  }

  /** The seed of the places drawn in {@link #zones} and the times of {@link #spreadSeconds}. */
  public ReadOptions drawSeed(long seed) {
    return with("draw-seed", Long.toString(seed));
  }

  /** The unit of the network's lengths: metres, km, feet or miles. */
  public ReadOptions lengthUnit(String unit) {
    return with("length-unit", unit);
  }

  /** The unit of the network's speeds: kph, mph or mps. */
  public ReadOptions speedUnit(String unit) {
    return with("speed-unit", unit);
  }

  /** The unit of the network's travel times: seconds, minutes or hours. */
  public ReadOptions travelTimeUnit(String unit) {
    return with("travel-time-unit", unit);
  }

  /**
   * The permitted uses that make a link a road, such as {@code car} and {@code drt}, or {@code
   * all}.
   */
  public ReadOptions uses(String... uses) {
    return with("uses", String.join(",", uses));
  }

  /**
   * What the one-way codes T and F mean: {@code true-false}, or {@code to-from} as in Geofabrik's
   * files.
   */
  public ReadOptions onewayLetters(String meaning) {
    return with("oneway-letters", meaning);
  }

  /** Who hears how far a large file or a download has come; {@link Progress#standard} if unset. */
  public ReadOptions progress(Progress listener) {
    return new ReadOptions(new TreeMap<>(values), listener);
  }

  /** The options that were set, by name. */
  public Map<String, String> asMap() {
    return values;
  }

  Progress listener() {
    return progress == null ? Progress.standard() : progress;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ReadOptions options && values.equals(options.values);
  }

  @Override
  public int hashCode() {
    return values.hashCode();
  }

  @Override
  public String toString() {
    return "ReadOptions" + values;
  }
}
