package org.farepool.city;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.farepool.Progress;
import org.farepool.city.internal.Findings;
import org.jspecify.annotations.Nullable;

/**
 * The seam through which {@link City} reaches the module {@code farepool-readers}, which provides
 * it as a service. Not part of the API.
 */
public interface CityReader {
  /**
   * What a city consists of.
   *
   * @param days draws the requests of another day, counted from 1; null if they are observed
   */
  record Result(
      String name,
      Roads roads,
      List<Request> requests,
      Findings findings,
      boolean synthetic,
      @Nullable IntFunction<Result> days) {
    /** Copies the requests. */
    public Result {
      requests = List.copyOf(requests);
    }
  }

  /** The names of the cities that need no file of the user's, each with a description. */
  Map<String, String> catalogue();

  /** Options with one more, under its own name. A wrong name or value is refused. */
  Map<String, String> with(Map<String, String> options, String name, String value);

  /** A city of the catalogue, or a folder. */
  Result named(String nameOrFolder, Map<String, String> options, Progress progress);

  /** A network with the given requests, or else with those of its folder. */
  Result read(
      Path network, @Nullable Path requests, Map<String, String> options, Progress progress);

  /** Other requests on the roads of a city that has the given checksums. */
  Result withRequests(
      Result city,
      Map<String, String> checksums,
      Path requests,
      Map<String, String> options,
      Progress progress);
}
