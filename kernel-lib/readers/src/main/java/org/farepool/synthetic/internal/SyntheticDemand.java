package org.farepool.synthetic.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import org.farepool.city.Request;
import org.farepool.internal.Draws;

/**
 * The requests of a synthetic city: a gravity model over a mixture of Gaussian hotspots, with times
 * from a Poisson process conditioned on the count.
 *
 * @param arrivalRates relative rates at even times from the start to the end, linear in between
 * @param tripDecayM the straight distance over which a trip becomes e times less likely
 */
record SyntheticDemand(
    int count,
    double startSeconds,
    double endSeconds,
    List<Double> arrivalRates,
    double tripDecayM,
    List<Hotspot> hotspots) {
  /** Below this straight distance more and more people walk. */
  private static final double WALKING_M = 1500;

  /**
   * An elliptic cloud of places.
   *
   * @param spread the standard deviations along and across its axis, in metres
   * @param axis a unit vector
   * @param origins its weight among the origins
   * @param destinations its weight among the destinations
   */
  record Hotspot(Point centre, Point spread, Point axis, double origins, double destinations) {}

  /** Draws the requests, numbered from 1 in time order after a prefix. */
  List<Request> draw(
      CityShape shape, ToIntFunction<Point> nearestNode, long seed, String idPrefix) {
    double[] times = new double[count];
    Arrays.setAll(times, i -> time(Draws.mix(~seed, i)));
    Arrays.sort(times);
    var requests = new ArrayList<Request>();
    for (long attempt = 0; requests.size() < count; attempt++) {
      long draws = Draws.mix(seed, attempt);
      Point from = place(Hotspot::origins, Draws.mix(draws, 0));
      Point to = place(Hotspot::destinations, Draws.mix(draws, 1));
      if (Draws.uniform(draws, 2) < appeal(from.distance(to))
          && shape.isBuiltUp(from)
          && shape.isBuiltUp(to)) {
        int origin = nearestNode.applyAsInt(from);
        int destination = nearestNode.applyAsInt(to);
        if (origin != destination) {
          int index = requests.size();
          requests.add(new Request(idPrefix + (index + 1), times[index], origin, destination));
        }
      }
    }
    return List.copyOf(requests);
  }

  private double appeal(double straightM) {
    double riding = Math.min(1, straightM / WALKING_M);
    return riding * riding * StrictMath.exp(-straightM / tripDecayM);
  }

  private double time(long draws) {
    double peak = Collections.max(arrivalRates);
    for (int key = 0; ; key += 2) {
      double share = Draws.uniform(draws, key);
      double position = share * (arrivalRates.size() - 1);
      int before = (int) position;
      double rate =
          arrivalRates.get(before)
              + (arrivalRates.get(before + 1) - arrivalRates.get(before)) * (position - before);
      if (Draws.uniform(draws, key + 1) * peak < rate) {
        return Math.floor(startSeconds + share * (endSeconds - startSeconds));
      }
    }
  }

  private Point place(ToDoubleFunction<Hotspot> weight, long draws) {
    Hotspot hotspot = choose(weight, Draws.uniform(draws, 0));
    Point normal =
        Point.polar(
            Math.sqrt(-2 * StrictMath.log(1 - Draws.uniform(draws, 1))),
            2 * Math.PI * Draws.uniform(draws, 2));
    return new Point(normal.x() * hotspot.spread().x(), normal.y() * hotspot.spread().y())
        .turned(hotspot.axis())
        .plus(hotspot.centre());
  }

  private Hotspot choose(ToDoubleFunction<Hotspot> weight, double uniform) {
    double total = 0;
    for (Hotspot hotspot : hotspots) {
      total += weight.applyAsDouble(hotspot);
    }
    double left = uniform * total;
    for (Hotspot hotspot : hotspots) {
      left -= weight.applyAsDouble(hotspot);
      if (left < 0) {
        return hotspot;
      }
    }
    return hotspots.get(hotspots.size() - 1);
  }
}
