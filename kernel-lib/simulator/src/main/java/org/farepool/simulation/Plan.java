package org.farepool.simulation;

import java.util.ArrayList;
import java.util.List;
import org.farepool.InputException;
import org.farepool.city.Request;
import org.farepool.simulation.internal.fleet.Fleet;
import org.farepool.simulation.internal.fleet.MovingVehicle;
import org.farepool.simulation.internal.fleet.Route;
import org.jspecify.annotations.Nullable;

/**
 * An option as a {@link Matching} sees it: one vehicle's route if it takes on a trip. It keeps
 * every promise. Ask it during the matching's call; its answers can be kept.
 */
public final class Plan {
  private final Fleet fleet;
  private final MovingVehicle vehicle;
  private final double costPerKm;
  private @Nullable Route planned;

  Plan(Fleet fleet, MovingVehicle vehicle, Route planned, double costPerKm) {
    this.costPerKm = costPerKm;
    this.fleet = fleet;
    this.vehicle = vehicle;
    this.planned = planned;
  }

  /** The vehicle as it is without the trip. */
  public Vehicle vehicle() {
    var unused = planned();
    return Vehicle.of(vehicle, fleet);
  }

  /** The riders of the trip, in the order of their pickups. */
  public List<Request> riders() {
    Route route = planned();
    List<Request> riders = new ArrayList<>(2);
    for (int stop = 0; stop < route.size(); stop++) {
      if (route.isNewPickup(stop)) {
        riders.add(route.rider(stop).request);
      }
    }
    return riders;
  }

  /** What the trip's riders have booked, or would. */
  public Product product() {
    Route route = planned();
    int stop = 0;
    while (!route.isNewPickup(stop)) {
      stop++;
    }
    return route.rider(stop).isSolo ? Product.SOLO : Product.POOLED;
  }

  /** The whole new route, with the stops of the riders who are already booked. */
  public List<Stop> route() {
    return Vehicle.stops(planned(), fleet.travel.clock);
  }

  /** The distance driven from now until each of the trip's pickups, added up. */
  public double pickupKm() {
    Route route = planned();
    long drivenMm = vehicle.edgeLeftMm(fleet.now());
    long totalMm = 0;
    int summed = 0;
    for (int stop = 0; stop < route.size(); stop++) {
      if (route.isNewPickup(stop)) {
        while (summed <= stop) {
          drivenMm += vehicle.legMm(route, summed++);
        }
        totalMm += drivenMm;
      }
    }
    return totalMm / 1e6;
  }

  /** How much longer the new route is than the present one. */
  public double addedKm() {
    return (lengthMm(planned()) - lengthMm(vehicle.route)) / 1e6;
  }

  /** What {@link #addedKm} costs the platform, at {@code cost-per-km}. */
  public double drivingCost() {
    return costPerKm == 0 ? 0 : costPerKm * addedKm();
  }

  /** How much later the vehicle will be free. */
  public double addedSeconds() {
    long before = vehicle.route.size() == 0 ? vehicle.moment : vehicle.route.end();
    return fleet.travel.clock.secondsBetween(before, planned().end());
  }

  /** How much longer seats are booked, added over the seats, each until its rider's drop-off. */
  public double addedSeatSeconds() {
    return seatSeconds(planned()) - seatSeconds(vehicle.route);
  }

  /** Where the new route ends. */
  public int endNode() {
    return planned().node(planned().size() - 1);
  }

  /** Where the vehicle would end without the trip; the same as {@code vehicle().endNode()}. */
  public int formerEndNode() {
    var unused = planned();
    return vehicle.lastNode();
  }

  void close() {
    planned = null;
  }

  private long lengthMm(Route route) {
    long lengthMm = 0;
    for (int stop = 0; stop < route.size(); stop++) {
      lengthMm += vehicle.legMm(route, stop);
    }
    return lengthMm;
  }

  private double seatSeconds(Route route) {
    double total = 0;
    for (int stop = 0; stop < route.size(); stop++) {
      if (!route.isPickup(stop)) {
        double seconds = fleet.travel.clock.secondsBetween(vehicle.moment, route.departure(stop));
        total += route.rider(stop).seats * seconds;
      }
    }
    return total;
  }

  private Route planned() {
    if (planned == null) {
      throw new InputException(
          "The matching has moved past this plan. Ask it inside cost(), and keep its answers.");
    }
    return planned;
  }
}
