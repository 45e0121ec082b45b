package org.farepool.city;

import java.util.Comparator;
import java.util.List;
import java.util.Map;

/** Roads and the requests made on them. */
public final class City {
  private final String name;
  private final Roads roads;
  private final List<Request> requests;

  private City(String name, Roads roads, List<Request> requests) {
    this.name = name;
    this.roads = roads;
    this.requests = requests;
  }

  /** A city from requests that are already on the roads' nodes. */
  public static City of(String name, Roads roads, List<Request> requests) {
    return new City(
        name,
        roads,
        requests.stream().sorted(Comparator.comparingDouble(Request::timeSeconds)).toList());
  }

  /** The name shown in results. */
  public String name() {
    return name;
  }

  /** Whether the city was generated rather than observed. */
  public boolean isSynthetic() {
    return false;
  }

  /** The SHA-256 of each input, by name. */
  public Map<String, String> checksums() {
    return Map.of();
  }

  /** The road network. */
  public Roads roads() {
    return roads;
  }

  /** The kept requests, in time order. */
  public List<Request> requests() {
    return requests;
  }
}
