package org.farepool.simulation;

/** The stops that a vehicle will make, in order. A buffer, which planning overwrites. */
final class Route {
  final Rider[] riders;
  final boolean[] isPickup;
  final long[] momentsMm;
  int size;

  Route(int capacity) {
    riders = new Rider[2 * capacity];
    isPickup = new boolean[2 * capacity];
    momentsMm = new long[2 * capacity];
  }

  void set(int stop, Rider rider, boolean pickup, long momentMm) {
    riders[stop] = rider;
    isPickup[stop] = pickup;
    momentsMm[stop] = momentMm;
    size = stop + 1;
  }

  /** Takes over another route's stops from one of them on; the other may be this one. */
  void copy(Route other, int firstStop) {
    size = other.size - firstStop;
    System.arraycopy(other.riders, firstStop, riders, 0, size);
    System.arraycopy(other.isPickup, firstStop, isPickup, 0, size);
    System.arraycopy(other.momentsMm, firstStop, momentsMm, 0, size);
  }

  int node(int stop) {
    return isPickup[stop] ? riders[stop].origin : riders[stop].destination;
  }

  long endMm() {
    return momentsMm[size - 1];
  }
}
