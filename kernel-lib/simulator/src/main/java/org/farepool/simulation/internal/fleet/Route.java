package org.farepool.simulation.internal.fleet;

import java.util.Arrays;

/**
 * The stops that a vehicle will make, in order. Stops that follow each other at one node share
 * their arrival and departure. A buffer, which planning overwrites.
 */
public final class Route {
  private Rider[] riders = new Rider[8];
  private boolean[] isPickup = new boolean[8];
  private long[] arrivals = new long[8];
  private long[] departures = new long[8];
  private long[] deadlines = new long[8];
  private int size;

  /** Sets a stop, which becomes the last. */
  public void set(
      int stop, Rider rider, boolean pickup, long arrival, long departure, long deadline) {
    if (stop == riders.length) {
      riders = Arrays.copyOf(riders, 2 * stop);
      isPickup = Arrays.copyOf(isPickup, 2 * stop);
      arrivals = Arrays.copyOf(arrivals, 2 * stop);
      departures = Arrays.copyOf(departures, 2 * stop);
      deadlines = Arrays.copyOf(deadlines, 2 * stop);
    }
    riders[stop] = rider;
    isPickup[stop] = pickup;
    arrivals[stop] = arrival;
    departures[stop] = departure;
    deadlines[stop] = deadline;
    size = stop + 1;
  }

  /** Takes over another route's stops from one of them on; the other may be this one. */
  public void copy(Route other, int firstStop) {
    int count = other.size - firstStop;
    for (int stop = 0, at = firstStop; stop < count; stop++, at++) {
      set(
          stop,
          other.riders[at],
          other.isPickup[at],
          other.arrivals[at],
          other.departures[at],
          other.deadlines[at]);
    }
    size = count;
  }

  public int size() {
    return size;
  }

  public Rider rider(int stop) {
    return riders[stop];
  }

  public boolean isPickup(int stop) {
    return isPickup[stop];
  }

  /** Whether a stop fetches a rider who is not yet assigned, and so is one of a planned trip. */
  public boolean isNewPickup(int stop) {
    return isPickup[stop] && !riders[stop].isAssigned();
  }

  public int node(int stop) {
    return isPickup[stop] ? riders[stop].origin : riders[stop].destination;
  }

  public long arrival(int stop) {
    return arrivals[stop];
  }

  public long departure(int stop) {
    return departures[stop];
  }

  public long deadline(int stop) {
    return deadlines[stop];
  }

  /** The departure from the last stop. */
  public long end() {
    return departures[size - 1];
  }
}
