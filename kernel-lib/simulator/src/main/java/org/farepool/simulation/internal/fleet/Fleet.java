package org.farepool.simulation.internal.fleet;

import java.util.ArrayList;
import java.util.List;
import org.farepool.city.City;
import org.farepool.city.Request;
import org.farepool.internal.Draws;
import org.farepool.simulation.Leg;
import org.farepool.simulation.Rule;
import org.farepool.simulation.internal.Setup;

/** A run's vehicles, at the moment of the present step. */
public final class Fleet {
  public final Travel travel;
  public final Promises promises;
  public final List<MovingVehicle> vehicles;
  private long now;

  public Fleet(City city, Setup setup, Travel travel) {
    this.travel = travel;
    promises = new Promises(setup, travel.clock);
    List<Request> requests = city.requests();
    boolean isAtNodes = requests.isEmpty() || setup.is(Rule.FLEET_START, "nodes");
    vehicles = new ArrayList<>();
    for (int number = 0; number < setup.vehicles(); number++) {
      int node =
          isAtNodes
              ? Draws.index(setup.fleetSeed(), number, city.roads().nodeCount())
              : requests.get(Draws.index(setup.fleetSeed(), number, requests.size())).origin();
      vehicles.add(new MovingVehicle(number, node, travel, promises));
    }
  }

  public long now() {
    return now;
  }

  public void advanceTo(double seconds) {
    now = travel.clock.moment(seconds);
    for (MovingVehicle vehicle : vehicles) {
      vehicle.advance(now);
    }
  }

  /** How many vehicles have no rider on board or assigned. */
  public int idleCount() {
    int idle = 0;
    for (MovingVehicle vehicle : vehicles) {
      idle += vehicle.riders.isEmpty() ? 1 : 0;
    }
    return idle;
  }

  /** The vehicles that have stood with nothing to do for some time. */
  public List<MovingVehicle> rested(double seconds) {
    List<MovingVehicle> rested = new ArrayList<>();
    for (MovingVehicle vehicle : vehicles) {
      if (vehicle.isResting() && travel.clock.after(vehicle.restingSince(), seconds) <= now) {
        rested.add(vehicle);
      }
    }
    return rested;
  }

  /** Delivers every rider, and gives all that was driven. */
  public List<Leg> finish() {
    List<Leg> legs = new ArrayList<>();
    for (MovingVehicle vehicle : vehicles) {
      vehicle.finish();
      legs.addAll(vehicle.legs);
    }
    return legs;
  }
}
