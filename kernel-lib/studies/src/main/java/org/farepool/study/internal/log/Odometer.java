package org.farepool.study.internal.log;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.farepool.simulation.Leg;

/**
 * How far one vehicle had driven by each time. It is exact at the ends of legs, which is where
 * riders board and leave, whatever the speeds in between.
 */
final class Odometer {
  private final NavigableMap<Double, Double> metresBySecond = new TreeMap<>();

  /** Takes the vehicle's legs in time order. */
  Odometer(List<Leg> legs) {
    double metres = 0;
    for (Leg leg : legs) {
      metresBySecond.putIfAbsent(leg.startSeconds(), metres);
      metres += leg.lengthM();
      metresBySecond.put(leg.endSeconds(), metres);
    }
  }

  double metresBetween(double fromSeconds, double untilSeconds) {
    return metresAt(untilSeconds) - metresAt(fromSeconds);
  }

  private double metresAt(double seconds) {
    Map.Entry<Double, Double> before = metresBySecond.floorEntry(seconds);
    Map.Entry<Double, Double> after = metresBySecond.higherEntry(seconds);
    if (before == null || after == null) {
      return before == null ? 0 : before.getValue();
    }
    double share = (seconds - before.getKey()) / (after.getKey() - before.getKey());
    return before.getValue() + share * (after.getValue() - before.getValue());
  }
}
