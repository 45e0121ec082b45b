package org.farepool.step.internal.assignment;

import java.util.Arrays;

/**
 * Drops options that no scenario needs, without changing the best utility of any scenario.
 *
 * <p>Both rules grow a kept set from nothing until each trip, or each vehicle, has a kept option
 * that the other kept options cannot block and that is as good as any it lost. An assignment that
 * uses dropped options can then give them all up, and take such unblocked ones instead.
 */
public final class Dominance {
  private final IndexedStep step;
  private final int[][] members;

  /** For each vehicle, the distinct first riders of its kept options. */
  private final int[][] rivals;

  private final int[] rivalCount;
  private final Marks counted;

  private Dominance(IndexedStep step) {
    this.step = step;
    members = step.members();
    rivals = new int[step.vehicleCount()][4];
    rivalCount = new int[step.vehicleCount()];
    counted = new Marks(step.requestCount());
  }

  /** Those of the options that are worth keeping while no price is above the given one. */
  public static int[] undominated(IndexedStep step, int[] options, double[] topPrices) {
    double[] loss = new double[step.optionCount()];
    for (int option : options) {
      loss[option] = -step.utility(option, topPrices);
    }
    var dominance = new Dominance(step);
    int[] kept = dominance.withNearVehicles(options, loss);
    return step.newCount() == step.requestCount() ? kept : dominance.withGoodTrips(kept, loss);
  }

  /** A trip needs its next cheapest vehicle only if other riders can take all the cheaper ones. */
  private int[] withNearVehicles(int[] options, double[] loss) {
    int[][] trips = byTrip(options);
    for (int[] trip : trips) {
      Indexes.sort(trip, loss);
    }
    int[] kept = new int[trips.length];
    for (boolean grew = true; grew; ) {
      grew = false;
      for (int t = 0; t < trips.length; t++) {
        while (kept[t] < trips[t].length && canBeBlocked(trips[t], kept[t])) {
          grew |= addRival(trips[t][kept[t]++]);
        }
      }
    }
    return prefixes(trips, kept, options);
  }

  private boolean addRival(int option) {
    int vehicle = step.vehicle(option);
    int rider = members[option][0];
    for (int i = 0; i < rivalCount[vehicle]; i++) {
      if (rivals[vehicle][i] == rider) {
        return false;
      }
    }
    if (rivalCount[vehicle] == rivals[vehicle].length) {
      rivals[vehicle] = Arrays.copyOf(rivals[vehicle], 2 * rivalCount[vehicle]);
    }
    rivals[vehicle][rivalCount[vehicle]++] = rider;
    return true;
  }

  /** False only if the trip's first vehicles are too many for the outsiders who want them. */
  private boolean canBeBlocked(int[] trip, int vehicles) {
    counted.clear();
    int[] riders = members[trip[0]];
    int outsiders = 0;
    for (int i = vehicles - 1; i >= 0; i--) {
      int vehicle = step.vehicle(trip[i]);
      for (int k = 0; k < rivalCount[vehicle] && outsiders < vehicles; k++) {
        int rival = rivals[vehicle][k];
        if (counted.add(rival) && !Indexes.contains(riders, rival)) {
          outsiders++;
        }
      }
      if (outsiders < vehicles - i) {
        return false;
      }
    }
    return true;
  }

  /**
   * Groups options by their riders and product. Of one vehicle's options for a trip, only the
   * cheapest stays.
   */
  private int[][] byTrip(int[] options) {
    int[] slots = new int[4 * Integer.highestOneBit(options.length + 1)];
    int[] sizes = new int[options.length];
    int[] first = new int[options.length];
    int[] tripOf = new int[options.length];
    int count = 0;
    for (int i = 0; i < options.length; i++) {
      int[] riders = members[options[i]];
      int hash = 0;
      for (int k = 0; k < riders.length - 1; k++) {
        hash = (hash + riders[k] + 1) * 0x9E3779B1;
      }
      int slot = (hash ^ hash >>> 16) & (slots.length - 1);
      while (slots[slot] != 0 && !sameTrip(options[i], first[slots[slot] - 1])) {
        slot = (slot + 1) & (slots.length - 1);
      }
      if (slots[slot] == 0) {
        first[count++] = options[i];
        slots[slot] = count;
      }
      tripOf[i] = slots[slot] - 1;
      sizes[tripOf[i]]++;
    }
    int[][] trips = new int[count][];
    Arrays.setAll(trips, trip -> new int[sizes[trip]]);
    for (int i = options.length - 1; i >= 0; i--) {
      trips[tripOf[i]][--sizes[tripOf[i]]] = options[i];
    }
    var vehicles = new Marks(step.vehicleCount());
    for (int t = 0; t < count; t++) {
      trips[t] = withoutRepeats(trips[t], vehicles);
    }
    return trips;
  }

  private int[] withoutRepeats(int[] trip, Marks vehicles) {
    vehicles.clear();
    int count = 0;
    for (int option : trip) {
      if (vehicles.add(step.vehicle(option))) {
        trip[count++] = option;
      } else {
        for (int i = 0; i < count; i++) {
          if (step.vehicle(trip[i]) == step.vehicle(option)
              && step.cost(option) < step.cost(trip[i])) {
            trip[i] = option;
          }
        }
      }
    }
    return count == trip.length ? trip : Arrays.copyOf(trip, count);
  }

  private boolean sameTrip(int first, int second) {
    return step.solo(first) == step.solo(second)
        && Arrays.equals(
            members[first], 0, step.size(first), members[second], 0, step.size(second));
  }

  /** A vehicle needs nothing worse than a trip of waiting riders whom no other vehicle wants. */
  private int[] withGoodTrips(int[] options, double[] loss) {
    int[][] byVehicle =
        Arrays.copyOfRange(step.optionsByMember(options), step.requestCount(), step.memberCount());
    for (int[] own : byVehicle) {
      Indexes.sort(own, loss);
    }
    // For each request: 0 if no kept option has it, 1 + the one vehicle that does, or −1 if
    // several.
    int[] wantedBy = new int[step.requestCount()];
    int[] kept = new int[byVehicle.length];
    for (boolean grew = true; grew; ) {
      grew = false;
      for (int v = 0; v < byVehicle.length; v++) {
        int[] own = byVehicle[v];
        while (kept[v] < own.length && (kept[v] == 0 || !isSure(own[kept[v] - 1], wantedBy))) {
          int option = own[kept[v]++];
          for (int i = 0; i < step.size(option); i++) {
            int rider = members[option][i];
            wantedBy[rider] = wantedBy[rider] == 0 || wantedBy[rider] == v + 1 ? v + 1 : -1;
          }
          grew = true;
        }
      }
    }
    return prefixes(byVehicle, kept, options);
  }

  private boolean isSure(int option, int[] wantedBy) {
    for (int i = 0; i < step.size(option); i++) {
      int rider = members[option][i];
      if (rider < step.newCount() || wantedBy[rider] < 0) {
        return false;
      }
    }
    return true;
  }

  /** Those of the options that are among the first few of their list, in their old order. */
  private int[] prefixes(int[][] lists, int[] lengths, int[] options) {
    boolean[] keep = new boolean[members.length];
    for (int i = 0; i < lists.length; i++) {
      for (int k = 0; k < lengths[i]; k++) {
        keep[lists[i][k]] = true;
      }
    }
    int[] kept = new int[options.length];
    int count = 0;
    for (int option : options) {
      if (keep[option]) {
        kept[count++] = option;
      }
    }
    return Arrays.copyOf(kept, count);
  }
}
