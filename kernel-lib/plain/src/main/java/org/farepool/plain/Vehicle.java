package org.farepool.plain;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.farepool.plain.Decision.Option;
import org.farepool.plain.Evening.Request;
import org.farepool.plain.Evening.Ride;

/** A vehicle of Section 3.2. It always drives to its nearest stop, and waits when it has none. */
final class Vehicle {
  private static final double SPEED_MPS = 8;
  private static final double DETOUR_RATIO = 1.4;

  // The paper gives no values for these. The first two are those of its simulator, HRSim.
  private static final double MATCHING_RADIUS_M = 3000;
  private static final double PICKUP_PROMISE_SECONDS = 600;
  private static final double PICKUP_COST_PER_KM = 1;

  /** A rider who holds a seat. The time of the pickup is NaN until they have boarded. */
  private record Rider(Request request, double discount, double assignedAt, double pickedUpAt) {
    boolean isWaiting() {
      return Double.isNaN(pickedUpAt);
    }

    int nextStop() {
      return isWaiting() ? request.origin() : request.destination();
    }
  }

  final List<Ride> finished = new ArrayList<>();
  private final List<Rider> riders = new ArrayList<>();
  private final Town town;
  private final int number;

  // The vehicle is at this node at this time. Between two nodes, it is the one ahead.
  private int node;
  private double seconds;

  Vehicle(Town town, int number, int node) {
    this.town = town;
    this.number = number;
    this.node = node;
  }

  /** Figure 2(c): gives a seat to a rider who has accepted a discount. */
  void assign(Request request, double discount, double now) {
    riders.add(new Rider(request, discount, now, Double.NaN));
  }

  /** Figure 2(d): drives from node to node until a time, and makes the stops on the way. */
  void driveUntil(double now) {
    while (!riders.isEmpty() && seconds <= now) {
      // The nearest stop is next. On a tie a drop-off goes first, and then the earlier rider.
      Comparator<Rider> byDistance = Comparator.comparing(r -> town.metres(node, r.nextStop()));
      Rider rider = Collections.min(riders, byDistance.thenComparing(Rider::isWaiting));
      if (rider.nextStop() == node) {
        stopFor(rider);
      } else if (seconds < now) {
        int next = town.nextNode(node, rider.nextStop());
        seconds += town.metres(node, next) / SPEED_MPS;
        node = next;
      } else {
        break; // It is at a node just now, so this step may still send it another way.
      }
    }
    seconds = Math.max(seconds, now);
  }

  /** Figure 2(d): a rider boards or leaves, which takes no time. */
  private void stopFor(Rider r) {
    if (r.isWaiting()) {
      riders.set(riders.indexOf(r), new Rider(r.request, r.discount, r.assignedAt, seconds));
    } else {
      riders.remove(r);
      finished.add(new Ride(r.request, r.discount, number, r.assignedAt, r.pickedUpAt, seconds));
    }
  }

  /**
   * Figure 2(b): the trips that this vehicle could take, by the places of their riders in a list. A
   * trip is tried only if the vehicle could also take it without any one of its riders.
   */
  List<Option> options(List<Request> requests, int seats, double now) {
    List<Option> options = new ArrayList<>();
    List<List<Integer>> trips = new ArrayList<>(List.of(List.of()));
    for (int rider = 0; rider < requests.size(); rider++) {
      if (!isInReach(requests.get(rider), now)) {
        continue;
      }
      for (List<Integer> smaller : List.copyOf(trips)) {
        List<Integer> trip = Stream.concat(smaller.stream(), Stream.of(rider)).toList();
        boolean hasSeats = riders.size() + trip.size() <= seats;
        if (hasSeats && trip.stream().allMatch(one -> trips.contains(without(trip, one)))) {
          List<Ride> rides = testDrive(trip.stream().map(requests::get).toList(), now);
          if (rides.stream().allMatch(this::keepsPromises)) {
            trips.add(trip);
            options.add(new Option(number, trip, pickupCost(rides, now)));
          }
        }
      }
      Decision.refuseAbove(1000, options.size(), "trips for one vehicle");
    }
    return options;
  }

  private static List<Integer> without(List<Integer> trip, int rider) {
    return trip.stream().filter(other -> other != rider).toList();
  }

  /** The matching area of Figure 2(a). A vehicle must first finish the road that it is on. */
  private boolean isInReach(Request request, double now) {
    return (seconds - now) * SPEED_MPS + town.metres(node, request.origin()) <= MATCHING_RADIUS_M;
  }

  /** The route of Section 3.2: a copy of the vehicle takes on a trip, and delivers everyone. */
  private List<Ride> testDrive(List<Request> trip, double now) {
    var copy = new Vehicle(town, number, node);
    copy.seconds = seconds;
    copy.riders.addAll(riders);
    trip.forEach(request -> copy.assign(request, 0, now));
    copy.driveUntil(Double.POSITIVE_INFINITY);
    return copy.finished;
  }

  /** The detour guarantee of Section 3.1, and the promise of a timely pickup. */
  private boolean keepsPromises(Ride ride) {
    double directM = town.metres(ride.request().origin(), ride.request().destination());
    return ride.dropoffSeconds() - ride.pickupSeconds() <= DETOUR_RATIO * directM / SPEED_MPS
        && ride.pickupSeconds() - ride.assignedSeconds() <= PICKUP_PROMISE_SECONDS;
  }

  /** The Σ δ l_kr of equation (3): a charge for the way until each new rider's pickup. */
  private static double pickupCost(List<Ride> rides, double now) {
    return rides.stream()
        .filter(ride -> ride.assignedSeconds() == now)
        .mapToDouble(ride -> PICKUP_COST_PER_KM * (ride.pickupSeconds() - now) * SPEED_MPS / 1000)
        .sum();
  }
}
