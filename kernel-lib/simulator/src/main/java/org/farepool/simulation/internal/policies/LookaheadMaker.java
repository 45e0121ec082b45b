package org.farepool.simulation.internal.policies;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.farepool.city.City;
import org.farepool.city.Roads;
import org.jspecify.annotations.Nullable;

/**
 * Makes the {@link LookaheadAgent} of each run. Those with one history are equal, and so share it.
 */
public record LookaheadMaker(@Nullable City history) implements Supplier<LookaheadAgent>, Learned {
  @Override
  public LookaheadAgent get() {
    return new LookaheadAgent(Charges.LOOKAHEAD, history);
  }

  @Override
  public Map<String, String> checksums() {
    Map<String, String> checksums = new TreeMap<>();
    if (history != null) {
      history.checksums().forEach((name, checksum) -> checksums.put("history " + name, checksum));
    }
    return checksums;
  }

  @Override
  public List<String> warnings(City city) {
    if (history == null) {
      return List.of();
    }
    Set<List<Double>> known = journeys(history).collect(Collectors.toSet());
    long shared = journeys(city).filter(known::contains).count();
    return 2 * shared > Math.min(city.requests().size(), history.requests().size())
        ? List.of(
            "The history holds %s of the very requests that the policy is judged on, so it knows the future. Give another day as its history."
                .formatted(shared))
        : List.of();
  }

  private static Stream<List<Double>> journeys(City city) {
    Roads roads = city.roads();
    return city.requests().stream()
        .map(
            request ->
                List.of(
                    request.timeSeconds(),
                    roads.x(request.origin()),
                    roads.y(request.origin()),
                    roads.x(request.destination()),
                    roads.y(request.destination())));
  }
}
