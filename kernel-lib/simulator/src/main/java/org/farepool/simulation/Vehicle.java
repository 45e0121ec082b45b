package org.farepool.simulation;

import java.util.List;
import java.util.OptionalInt;
import org.farepool.city.Request;
import org.farepool.simulation.internal.fleet.Clock;
import org.farepool.simulation.internal.fleet.Deadlines;
import org.farepool.simulation.internal.fleet.Fleet;
import org.farepool.simulation.internal.fleet.MovingVehicle;
import org.farepool.simulation.internal.fleet.Route;

/**
 * A vehicle at one step. Later steps do not change it.
 *
 * @param number its number in the fleet, from 0
 * @param node the first node where it can change its plan: where it stands, or the end of its edge
 * @param readySeconds when it can leave that node, in seconds since the first midnight
 * @param capacity its seats
 * @param route the stops that it has yet to make, in order
 * @param target the node that it is repositioning to, if it is
 */
public record Vehicle(
    int number, int node, double readySeconds, int capacity, List<Stop> route, OptionalInt target) {
  /** Copies the route. */
  public Vehicle {
    route = List.copyOf(route);
  }

  static Vehicle of(MovingVehicle vehicle, Fleet fleet) {
    return new Vehicle(
        vehicle.number,
        vehicle.node,
        fleet.travel.clock.exactSeconds(vehicle.moment),
        fleet.promises.capacity(),
        stops(vehicle.route, fleet.travel.clock),
        vehicle.target() == MovingVehicle.NOWHERE
            ? OptionalInt.empty()
            : OptionalInt.of(vehicle.target()));
  }

  static List<Stop> stops(Route route, Clock clock) {
    var stops = new Stop[route.size()];
    for (int i = 0; i < stops.length; i++) {
      double latest =
          route.deadline(i) < Deadlines.NONE
              ? clock.exactSeconds(route.deadline(i))
              : Double.POSITIVE_INFINITY;
      stops[i] =
          new Stop(
              route.rider(i).request,
              route.isPickup(i),
              clock.exactSeconds(route.arrival(i)),
              latest);
    }
    return List.of(stops);
  }

  /** Whether it has no rider on board or assigned. */
  public boolean isIdle() {
    return route.isEmpty();
  }

  /** Its riders, on board or assigned, in the order in which they will leave. */
  public List<Request> riders() {
    return route.stream().filter(stop -> !stop.isPickup()).map(Stop::request).toList();
  }

  /** The riders that it has picked up. */
  public List<Request> onBoard() {
    List<Request> toFetch = route.stream().filter(Stop::isPickup).map(Stop::request).toList();
    return riders().stream().filter(rider -> !toFetch.contains(rider)).toList();
  }

  /** Where it will have delivered its last rider, or {@link #node} if it has none. */
  public int endNode() {
    return isIdle() ? node : route.get(route.size() - 1).node();
  }

  /** When it will reach {@link #endNode}. */
  public double endSeconds() {
    return isIdle() ? readySeconds : route.get(route.size() - 1).arrivalSeconds();
  }
}
