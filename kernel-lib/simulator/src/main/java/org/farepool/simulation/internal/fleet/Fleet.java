package org.farepool.simulation.internal.fleet;

import java.util.ArrayList;
import java.util.List;

/** A run's vehicles, at the moment of the present step. */
public final class Fleet {
  public final Travel travel;
  public final Promises promises;
  public final Terms terms;
  public final List<MovingVehicle> vehicles = new ArrayList<>();

  private long now;
  private double meanDetourShare = Double.NaN;

  /** A vehicle at each of some nodes. */
  public Fleet(int[] startNodes, Terms terms) {
    this.terms = terms;
    travel = terms.travel();
    promises = terms.promises();
    for (int node : startNodes) {
      vehicles.add(new MovingVehicle(vehicles.size(), node, terms));
    }
  }

  /** All that the vehicles have driven. */
  public long drivenMm() {
    return vehicles.stream().mapToLong(vehicle -> vehicle.drivenMm).sum();
  }

  /** The detours of the pooled riders delivered so far, as a share of their direct times. */
  public double meanDetourShare() {
    if (Double.isNaN(meanDetourShare)) {
      double direct = vehicles.stream().mapToDouble(vehicle -> vehicle.pooledDirectSeconds).sum();
      double detours = vehicles.stream().mapToDouble(vehicle -> vehicle.pooledDetourSeconds).sum();
      meanDetourShare = direct == 0 ? 0 : detours / direct;
    }
    return meanDetourShare;
  }

  public long now() {
    return now;
  }

  public void advanceTo(double seconds) {
    now = travel.clock.moment(seconds);
    meanDetourShare = Double.NaN;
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

  /** Delivers every rider. */
  public void finish() {
    vehicles.forEach(MovingVehicle::finish);
  }
}
