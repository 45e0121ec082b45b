package org.farepool.city;

import java.util.Collections;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.farepool.Progress;
import org.farepool.city.internal.read.CityFiles;
import org.farepool.city.internal.read.Settings;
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
  private final Settings settings;
  private final @Nullable Progress progress;

  private ReadOptions(SortedMap<String, String> values, @Nullable Progress progress) {
    this.values = Collections.unmodifiableSortedMap(values);
    this.settings = new Settings(this.values);
    this.progress = progress;
  }

  /** All requests of one day, with ends up to 500 m from the roads. */
  public static ReadOptions defaults() {
    return new ReadOptions(new TreeMap<>(), null);
  }

  /** Sets any option by its name; {@code timeZone} and {@code time-zone} are the same. */
  public ReadOptions with(String name, String value) {
    var changed = new TreeMap<>(values);
    changed.put(Settings.name(name), value.strip());
    return new ReadOptions(changed, progress);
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

  /** Draws another evening of a synthetic city on the same roads. The default is day 1. */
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

  /** Who hears how far a large file or a download has come; {@link Progress#standard} if unset. */
  public ReadOptions progress(Progress listener) {
    return new ReadOptions(new TreeMap<>(values), listener);
  }

  /** The options that were set, by name. */
  public Map<String, String> asMap() {
    return values;
  }

  CityFiles reader() {
    return new CityFiles(settings, progress == null ? Progress.standard() : progress);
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
