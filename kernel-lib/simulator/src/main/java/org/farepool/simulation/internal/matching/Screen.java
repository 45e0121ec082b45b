package org.farepool.simulation.internal.matching;

import java.util.Arrays;
import org.farepool.city.internal.Landmarks;
import org.farepool.simulation.internal.fleet.Fleet;
import org.farepool.simulation.internal.fleet.MovingVehicle;
import org.farepool.simulation.internal.fleet.Rider;

/**
 * Rules out, by lower bounds on the driving alone, most busy vehicles that cannot take a rider. For
 * each booked rider there must be some order of the two riders' stops that keeps both their
 * promises. It never rules out a vehicle that the {@link Planner} could route.
 */
final class Screen {
  // What is kept of each booked rider, side by side.
  private static final int ORIGIN = 0;
  private static final int DESTINATION = 1;
  private static final int DEADLINE = 2;
  private static final int SOONEST_STOP = 3;
  private static final int DIRECT = 4;
  private static final int LONGEST = 5;
  private static final int FIELDS = 6;
  private static final int ABOARD = -1;

  private final Fleet fleet;
  private final Landmarks landmarks;
  private final long[][] booked;
  private final long[] notedAt;

  // The rider in question.
  private int origin;
  private int destination;
  private long direct;
  private long longest;
  private long pickupDeadline;
  private int soloSeats;
  private boolean screensIdle;

  Screen(Fleet fleet) {
    this.fleet = fleet;
    landmarks = fleet.travel.byTime.landmarks();
    booked = new long[fleet.vehicles.size()][];
    notedAt = new long[booked.length];
    Arrays.fill(notedAt, Rider.NEVER);
  }

  void focus(Rider rider) {
    origin = rider.origin;
    destination = rider.destination;
    direct = rider.directTicks;
    pickupDeadline = rider.deadlines.pickupBy(fleet.now());
    longest = rider.deadlines.longestRide(fleet.now(), pickupDeadline);
    soloSeats = rider.isSolo ? rider.seats : 0;
    screensIdle = rider.hadVehicleInReach && fleet.promises.countFromRequest();
  }

  /** False only if no route of the vehicle can serve the rider in focus. */
  boolean passes(MovingVehicle vehicle) {
    if (vehicle.riders.isEmpty() && !screensIdle) {
      return true;
    }
    if (vehicle.openSeats() < soloSeats) {
      return false;
    }
    long reached = vehicle.moment + least(vehicle.node, origin);
    if (reached > pickupDeadline) {
      return false;
    }
    long[] riders = bookedOn(vehicle);
    for (int at = 0; at < riders.length; at += FIELDS) {
      boolean fits =
          riders[at + ORIGIN] == ABOARD
              ? fitsWithAboard(riders, at, reached)
              : fitsWithAwaited(riders, at, reached);
      if (!fits) {
        return false;
      }
    }
    return true;
  }

  /** The pickup comes after the other's drop-off, or before it and either leaves first. */
  private boolean fitsWithAboard(long[] other, int at, long reached) {
    int end = (int) other[at + DESTINATION];
    if (other[at + SOONEST_STOP] + least(end, origin) <= pickupDeadline) {
      return true;
    }
    return sharesFromPickup(end, other[at + DEADLINE] - reached);
  }

  /** The pickup comes after the other's ride, during it, or before it. */
  private boolean fitsWithAwaited(long[] other, int at, long reached) {
    int start = (int) other[at + ORIGIN];
    int end = (int) other[at + DESTINATION];
    long boarded = other[at + SOONEST_STOP];
    long toPickup = least(start, origin);
    if (boarded + toPickup <= pickupDeadline
        && (boarded + other[at + DIRECT] + least(end, origin) <= pickupDeadline
            || sharesFromPickup(end, other[at + LONGEST] - toPickup))) {
      return true;
    }
    long toStart = least(origin, start);
    if (reached + toStart > other[at + DEADLINE]) {
      return false;
    }
    long onward = least(start, destination);
    return toStart + other[at + DIRECT] + least(end, destination) <= longest
        || (toStart + onward <= longest && onward + least(destination, end) <= other[at + LONGEST])
        || reached + direct + least(destination, start) <= other[at + DEADLINE];
  }

  /** Whether both can be delivered from the pickup on, the other at its end within some ticks. */
  private boolean sharesFromPickup(int end, long ticksLeft) {
    long toEnd = least(origin, end);
    return toEnd <= ticksLeft
        && (toEnd + least(end, destination) <= longest
            || direct + least(destination, end) <= ticksLeft);
  }

  private long least(int from, int to) {
    return landmarks.lowerBound(from, to);
  }

  private long[] bookedOn(MovingVehicle vehicle) {
    if (notedAt[vehicle.number] != fleet.now()) {
      notedAt[vehicle.number] = fleet.now();
      long[] riders = new long[FIELDS * vehicle.riders.size()];
      for (int at = 0; at < riders.length; at += FIELDS) {
        Rider rider = vehicle.riders.get(at / FIELDS);
        boolean isAboard = rider.hasBoarded();
        int next = isAboard ? rider.destination : rider.origin;
        riders[at + ORIGIN] = isAboard ? ABOARD : rider.origin;
        riders[at + DESTINATION] = rider.destination;
        riders[at + DEADLINE] = rider.deadline;
        riders[at + SOONEST_STOP] =
            next == vehicle.route.node(0)
                ? vehicle.route.arrival(0)
                : vehicle.moment + least(vehicle.node, next);
        riders[at + DIRECT] = rider.directTicks;
        riders[at + LONGEST] =
            isAboard ? 0 : rider.deadlines.longestRide(fleet.now(), rider.deadline);
      }
      booked[vehicle.number] = riders;
    }
    return booked[vehicle.number];
  }
}
