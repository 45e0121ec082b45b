package org.farepool.simulation.internal.matching;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.farepool.simulation.internal.fleet.MovingVehicle;
import org.farepool.simulation.internal.fleet.Rider;
import org.jspecify.annotations.Nullable;

/**
 * Grows one vehicle's trips from its single riders, trying only those all of whose smaller parts
 * are feasible (Alonso-Mora et al., 2017).
 */
final class Pooling {
  private static final int MAX_WIDTH = Long.SIZE - 1;

  private final Appraiser appraiser;
  private final int maxRiders;
  private final int maxTried;

  Pooling(Scope scope, Appraiser appraiser) {
    this.appraiser = appraiser;
    maxRiders = scope.tripRiders();
    maxTried = scope.tripsTried();
  }

  /** The most riders that a vehicle can take on in this step. */
  int room(MovingVehicle vehicle) {
    return Math.min(maxRiders, vehicle.openSeats());
  }

  /**
   * Adds the pooled trips, size by size. A trip is a bit set over the single trips, the most
   * valuable first, and sets are tried in ascending order, so a cap cuts the least valuable.
   *
   * @param bonus what serving a rider is worth beyond their price
   * @param reached where a cap that left any trip untried is added
   */
  void grow(List<Candidate> alone, double bonus, List<Candidate> trips, Set<Cap> reached) {
    MovingVehicle vehicle = alone.get(0).vehicle();
    dropHopeless(alone, bonus);
    alone.sort(Comparator.comparingDouble(trip -> -trip.utility(bonus)));
    int width = Math.min(alone.size(), MAX_WIDTH);
    boolean capped = false;
    long[] smaller = new long[width];
    Arrays.setAll(smaller, i -> 1L << i);
    for (int size = 2; size <= room(vehicle) && smaller.length >= size; size++) {
      long[] grown = new long[(int) Math.min(maxTried, (long) smaller.length * width)];
      int feasible = 0;
      int tried = 0;
      for (int last = size - 1; last < width && tried <= maxTried; last++) {
        for (int i = 0; i < smaller.length && smaller[i] < 1L << last; i++) {
          long set = smaller[i] | 1L << last;
          if ((size == 2 || hasAllParts(set, smaller)) && ++tried <= maxTried) {
            Candidate trip = appraise(set, alone);
            if (trip != null) {
              trips.add(trip);
              grown[feasible++] = set;
            }
          }
        }
      }
      capped |= tried > maxTried;
      smaller = Arrays.copyOf(grown, feasible);
    }
    if (capped || width < alone.size()) {
      reached.add(capped ? Cap.TRIPS_TRIED : Cap.RIDERS_POOLED);
    }
  }

  /** Drops each rider whose trips lose money even with the best company and no detour. */
  private void dropHopeless(List<Candidate> alone, double bonus) {
    double best = 0;
    for (Candidate single : alone) {
      best = Math.max(best, bestCase(single, bonus));
    }
    double company = best * (room(alone.get(0).vehicle()) - 1);
    alone.removeIf(single -> bestCase(single, bonus) + company < 0);
  }

  private double bestCase(Candidate single, double bonus) {
    return single.riders().get(0).price() + bonus - appraiser.least(single.distanceMm());
  }

  private static boolean hasAllParts(long set, long[] smaller) {
    for (long rest = set; rest != 0; rest &= rest - 1) {
      if (Arrays.binarySearch(smaller, set & ~Long.lowestOneBit(rest)) < 0) {
        return false;
      }
    }
    return true;
  }

  private @Nullable Candidate appraise(long set, List<Candidate> alone) {
    List<Rider> riders = new ArrayList<>(Long.bitCount(set));
    long distanceMm = 0;
    for (long rest = set; rest != 0; rest &= rest - 1) {
      Candidate single = alone.get(Long.numberOfTrailingZeros(rest));
      riders.add(single.riders().get(0));
      distanceMm += single.distanceMm();
    }
    return appraiser.appraise(alone.get(0).vehicle(), riders, distanceMm);
  }
}
