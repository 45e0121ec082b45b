package org.farepool.simulation.internal.learning;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.farepool.city.City;
import org.farepool.city.Request;
import org.farepool.city.Roads;
import org.farepool.internal.Draws;
import org.farepool.internal.Numbers;

/**
 * A day that a policy was trained on, with a sample of its requests by which to know it again.
 *
 * @param roads the size of its network, which tells one from another
 * @param sample for each sampled request, its time in whole seconds and a hash of its ends
 */
public record Day(String city, boolean synthetic, String roads, int requests, List<String> sample) {
  private static final int SAMPLED = 48;

  public static Day of(City city) {
    List<Request> requests = city.requests();
    List<String> sample =
        IntStream.range(0, SAMPLED)
            .mapToObj(
                i ->
                    mark(
                        city, requests.get((int) ((2L * i + 1) * requests.size() / (2 * SAMPLED)))))
            .distinct()
            .toList();
    return new Day(city.name(), city.isSynthetic(), roads(city), requests.size(), sample);
  }

  public static String roads(City city) {
    Roads roads = city.roads();
    return "%s nodes, %s edges, %s km"
        .formatted(roads.nodeCount(), roads.edgeCount(), Numbers.fixed(roads.roadKm(), 1));
  }

  /** Every request of a city as a sample would show it. */
  public static Set<String> marks(City city) {
    return city.requests().stream().map(request -> mark(city, request)).collect(Collectors.toSet());
  }

  /**
   * Whether a city has over half of the sampled requests that so large a part of this day would.
   */
  public boolean isIn(City city, Set<String> marks) {
    List<Request> all = city.requests();
    List<String> expected =
        sample.stream()
            .filter(
                mark -> {
                  double seconds = Numbers.parse(mark.split(":", -1)[0]);
                  return seconds >= Math.floor(all.get(0).timeSeconds())
                      && seconds <= all.get(all.size() - 1).timeSeconds();
                })
            .toList();
    double inPart = Math.min(expected.size(), (double) sample.size() * all.size() / requests);
    return 2 * expected.stream().filter(marks::contains).count() > inPart;
  }

  private static String mark(City city, Request request) {
    String ends =
        city.roads().nodeId(request.origin()) + " " + city.roads().nodeId(request.destination());
    return (long) Math.floor(request.timeSeconds())
        + ":"
        + Long.toHexString(Draws.mix(0, Draws.key(ends)) >>> 40);
  }
}
