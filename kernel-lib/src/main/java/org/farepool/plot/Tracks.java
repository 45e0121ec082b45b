package org.farepool.plot;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.farepool.InputException;
import org.farepool.city.City;
import org.farepool.city.Roads;
import org.farepool.simulation.Leg;
import org.farepool.simulation.Ride;
import org.farepool.simulation.Run;

/**
 * A run's legs laid on its city's roads. The log knows a vehicle only by its legs, so one that
 * never drove has no track.
 *
 * @param legs those of each vehicle, in time order
 */
record Tracks(City city, Run run, SortedMap<Integer, List<Leg>> legs) {
  Tracks(City city, Run run) {
    this(city, run, run.legs().stream().collect(groupingBy(Leg::vehicle, TreeMap::new, toList())));
  }

  /** The start of the minute that holds a run's middle request. */
  static double middleSeconds(Run run) {
    List<Ride> log = run.log();
    return log.isEmpty() ? 0 : 60 * Math.floor(log.get(log.size() / 2).requestSeconds() / 60);
  }

  Roads roads() {
    return city.roads();
  }

  String title() {
    return run.policyName() + " in " + Streets.label(city);
  }

  /** The nodes that a leg passes. One longer than the shortest way took the fastest. */
  int[] path(Leg leg) {
    int from = node(leg.fromNode());
    int to = node(leg.toNode());
    return roads().hasTravelTimes() && leg.lengthM() > roads().distanceM(from, to) + 0.01
        ? roads().fastestPath(from, to)
        : roads().path(from, to);
  }

  int node(String id) {
    return roads()
        .node(id)
        .orElseThrow(
            () ->
                new InputException(
                    "The run passes node %s, which %s lacks. Give the city that it was run on."
                        .formatted(id, city.name())));
  }
}
