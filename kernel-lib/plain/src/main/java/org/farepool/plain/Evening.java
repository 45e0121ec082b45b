package org.farepool.plain;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.farepool.plain.Decision.Option;

/**
 * The simulation of Section 6.1. Everything random is in these fields, and a run draws nothing. So
 * two pricers that run one evening meet the same riders and the same fleet.
 *
 * @param starts the node at which each vehicle starts
 */
public record Evening(
    Town town, Curve curve, List<Request> requests, List<Integer> starts, int seats) {
  private static final double BASE_FARE = 5;
  private static final double FARE_PER_KM = 3;
  private static final double PATIENCE_SECONDS = 600;
  private static final double STEP_SECONDS = 10; // The paper gives no value.

  /** A wish to travel. The rider accepts a discount θ if their reluctance is below G(θ). */
  public record Request(int id, double seconds, int origin, int destination, double reluctance) {}

  /** A request that was served. */
  public record Ride(
      Request request,
      double discount,
      int vehicle,
      double assignedSeconds,
      double pickupSeconds,
      double dropoffSeconds) {}

  /** Sorts the requests by time, and refuses those that could not be simulated. */
  public Evening {
    requests = requests.stream().sorted(Comparator.comparingDouble(Request::seconds)).toList();
    starts = List.copyOf(starts);
    boolean haveTimes = requests.stream().allMatch(r -> r.seconds() >= 0 && r.seconds() < 1e7);
    if (!haveTimes || requests.stream().map(Request::id).distinct().count() < requests.size()) {
      throw new IllegalArgumentException("Give each request its own id, and a time of 0 to 1e7 s.");
    }
  }

  /** A synthetic hour between random nodes. As in Section 6.1, vehicles start where requests do. */
  public static Evening random(Town town, int requestCount, int vehicles, int seats, long seed) {
    var random = new SplittableRandom(seed);
    List<Integer> nodes = List.copyOf(town.roads().vertexSet());
    List<Request> requests = new ArrayList<>();
    for (int id = 0; id < requestCount; id++) {
      List<Integer> ends =
          random.ints(0, nodes.size()).distinct().limit(2).mapToObj(nodes::get).toList();
      double seconds = random.nextDouble(3600);
      requests.add(new Request(id, seconds, ends.get(0), ends.get(1), random.nextDouble()));
    }
    List<Integer> starts =
        random.ints(vehicles, 0, requestCount).mapToObj(i -> requests.get(i).origin()).toList();
    return new Evening(town, Curve.PAPER, requests, starts, seats);
  }

  /** The procedure of Section 3.2, step after step. It gives the rides by the time of asking. */
  public List<Ride> run(Pricer pricer) {
    List<Vehicle> fleet = new ArrayList<>();
    starts.forEach(node -> fleet.add(new Vehicle(town, fleet.size(), node)));
    List<Request> toCome = new ArrayList<>(requests);
    Map<Request, Double> waiting = new LinkedHashMap<>(); // with the discount that each accepted
    for (int step = 0; !toCome.isEmpty() || !waiting.isEmpty(); step++) {
      if (Thread.interrupted()) {
        throw new CancellationException("The evening was stopped.");
      }
      double now = step * STEP_SECONDS;
      fleet.forEach(vehicle -> vehicle.driveUntil(now));
      waiting.keySet().removeIf(request -> now - request.seconds() > PATIENCE_SECONDS);

      // The first stage (6): each new rider gets a discount, and answers as in equation (4).
      List<Request> fresh = toCome.stream().takeWhile(r -> r.seconds() <= now).toList();
      toCome.removeAll(fresh);
      if (!fresh.isEmpty()) {
        Decision decision = decision(fleet, fresh, waiting, now);
        double[] discounts = pricer.discounts(decision);
        decision.requireDiscounts(discounts);
        for (int rider = 0; rider < fresh.size(); rider++) {
          if (fresh.get(rider).reluctance() < curve.chance(discounts[rider])) {
            waiting.put(fresh.get(rider), discounts[rider]);
          }
        }
      }

      // The second stage (8): all have answered by now, so no rider is new.
      List<Request> queue = List.copyOf(waiting.keySet());
      Decision answered = decision(fleet, List.of(), waiting, now);
      for (Option option : answered.bestAssignment(Set.of()).options()) {
        for (int rider : option.trip()) {
          Request request = queue.get(rider);
          fleet.get(option.vehicle()).assign(request, waiting.remove(request), now);
        }
      }
    }
    fleet.forEach(vehicle -> vehicle.driveUntil(Double.POSITIVE_INFINITY));
    Stream<Ride> rides = fleet.stream().flatMap(vehicle -> vehicle.finished.stream());
    return rides.sorted(Comparator.comparingDouble(ride -> ride.request().seconds())).toList();
  }

  /** The step of Section 3.3 as it stands now, with the new riders first. */
  private Decision decision(
      List<Vehicle> fleet, List<Request> fresh, Map<Request, Double> waiting, double now) {
    List<Request> riders = Stream.concat(fresh.stream(), waiting.keySet().stream()).toList();
    return new Decision(
        curve,
        fresh.stream().map(request -> price(request, 0)).toList(),
        waiting.entrySet().stream().map(one -> price(one.getKey(), one.getValue())).toList(),
        fleet.stream().flatMap(vehicle -> vehicle.options(riders, seats, now).stream()).toList());
  }

  /** Equation (2): what a ride costs at a discount. */
  public double price(Request request, double discount) {
    double km = town.metres(request.origin(), request.destination()) / 1000;
    return (1 - discount) * (BASE_FARE + FARE_PER_KM * km);
  }

  /** The AR of Section 6.1: what the served riders paid, for each vehicle. */
  public double revenuePerVehicle(List<Ride> rides) {
    return rides.stream().mapToDouble(r -> price(r.request(), r.discount())).sum() / starts.size();
  }
}
