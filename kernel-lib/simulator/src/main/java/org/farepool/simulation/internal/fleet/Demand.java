package org.farepool.simulation.internal.fleet;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.farepool.city.Request;
import org.farepool.simulation.Rule;
import org.farepool.simulation.internal.Setup;

/** A run's riders: those who have asked so far, and those of them who wait for a vehicle. */
public final class Demand {
  /** Every rider so far, in the order of the city's requests. */
  public final List<Rider> seen = new ArrayList<>();

  /** Those who accepted and have no vehicle yet, the oldest first. */
  public final List<Rider> queue = new ArrayList<>();

  private final List<Request> requests;
  private final Setup setup;
  private final double stepSeconds;

  public Demand(List<Request> requests, Setup setup) {
    this.requests = requests;
    this.setup = setup;
    stepSeconds = setup.number(Rule.STEP_SECONDS);
  }

  /** Whether any request is still to be made. */
  public boolean hasMore() {
    return seen.size() < requests.size();
  }

  /** Steps fall on whole multiples of their length, counted from midnight. */
  public long stepOfNextRequest() {
    return (long) Math.ceil(requests.get(seen.size()).timeSeconds() / stepSeconds - 1e-9);
  }

  /** The riders who have asked by a step and were not seen before. */
  public List<Rider> arrivals(long step, Travel travel) {
    int first = seen.size();
    while (hasMore() && stepOfNextRequest() <= step) {
      seen.add(new Rider(requests.get(seen.size()), travel, setup.rules()));
    }
    return List.copyOf(seen.subList(first, seen.size()));
  }

  /** Takes out of the queue, and returns, those whose patience has run out by a time. */
  public List<Rider> departures(double seconds) {
    double oldestSeconds = seconds - setup.number(Rule.PATIENCE_SECONDS) - 1e-6;
    int count = 0;
    while (count < queue.size() && queue.get(count).request.timeSeconds() < oldestSeconds) {
      count++;
    }
    List<Rider> gone = List.copyOf(queue.subList(0, count));
    queue.subList(0, count).clear();
    return gone;
  }

  /** Of the first requests, those made at a time or after it. */
  public List<Request> since(double seconds, int count) {
    int low = 0;
    for (int high = count; low < high; ) {
      int middle = (low + high) >>> 1;
      if (requests.get(middle).timeSeconds() < seconds) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return Collections.unmodifiableList(requests.subList(low, count));
  }
}
