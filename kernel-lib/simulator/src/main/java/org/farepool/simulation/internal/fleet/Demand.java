package org.farepool.simulation.internal.fleet;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.farepool.city.Request;
import org.jspecify.annotations.Nullable;

/** A run's riders: those who have asked so far, and those of them who wait for a vehicle. */
public final class Demand {
  /** Every rider so far, in the order of the city's requests. */
  public final List<Rider> seen = new ArrayList<>();

  /** Those who accepted and have no vehicle yet, the oldest first. */
  public final List<Rider> queue = new ArrayList<>();

  private final List<Request> requests;

  private final double stepSeconds;

  private final Map<String, Integer> placeById = new HashMap<>();

  public Demand(List<Request> requests, double stepSeconds) {
    this.requests = requests;
    this.stepSeconds = stepSeconds;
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
  public List<Rider> arrivals(long step, Terms terms) {
    int first = seen.size();
    while (hasMore() && stepOfNextRequest() <= step) {
      seen.add(new Rider(requests.get(seen.size()), terms));
    }
    return List.copyOf(seen.subList(first, seen.size()));
  }

  /** Takes out of the queue, and returns, those who asked before a time. */
  public List<Rider> departures(double askedBeforeSeconds) {
    double oldestSeconds = askedBeforeSeconds - 1e-6;
    int count = 0;
    while (count < queue.size() && queue.get(count).request.timeSeconds() < oldestSeconds) {
      count++;
    }
    List<Rider> gone = List.copyOf(queue.subList(0, count));
    queue.subList(0, count).clear();
    return gone;
  }

  /** The rider of a request that has been made; null for any other. */
  public @Nullable Rider riderOf(Request request) {
    for (int i = placeById.size(); i < seen.size(); i++) {
      placeById.put(requests.get(i).id(), i);
    }
    Integer place = placeById.get(request.id());
    return place != null && requests.get(place).equals(request) ? seen.get(place) : null;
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
