package org.farepool.simulation.internal.audit;

import java.util.ArrayList;
import java.util.List;
import org.farepool.simulation.Leg;
import org.farepool.simulation.Ride;

/** What one vehicle did, by the log. */
final class VehicleLog {
  final List<Ride> rides = new ArrayList<>();
  final List<Leg> legs = new ArrayList<>();
  private final Driving driving;

  VehicleLog(Driving driving) {
    this.driving = driving;
  }

  /** The rides under way at a moment: from their pickup, or from their assignment if asked for. */
  List<Ride> underWay(double seconds, boolean fromAssignment) {
    List<Ride> open = new ArrayList<>();
    for (Ride ride : rides) {
      Ride.Service service = ride.service().orElseThrow();
      double from = fromAssignment ? service.assignedSeconds() : service.pickupSeconds();
      if (from <= seconds && seconds < service.dropoffSeconds()) {
        open.add(ride);
      }
    }
    return open;
  }

  /** Whether the vehicle stood still from one moment to another. */
  boolean stood(double fromSeconds, double untilSeconds) {
    double slack = driving.slackSeconds;
    for (int i = Math.max(0, startedBefore(fromSeconds) - 1);
        i < startedBefore(untilSeconds - slack);
        i++) {
      if (legs.get(i).endSeconds() > fromSeconds + slack) {
        return false;
      }
    }
    return true;
  }

  /**
   * Whether the vehicle is within some distance by road of a node at a moment. A stop or a new plan
   * always ends a leg, so on a leg the vehicle must first drive to its end.
   */
  boolean isWithin(double seconds, String node, double mostM) {
    if (legs.isEmpty()) {
      return rides.stream()
          .allMatch(r -> r.originNode().equals(node) && r.destinationNode().equals(node));
    }
    // Legs that take no time put a vehicle at several nodes in one moment, and any of them will do.
    int last = startedBefore(Math.nextUp(seconds));
    for (int done = startedBefore(seconds); done <= last; done++) {
      Leg leg = legs.get(Math.max(0, done - 1));
      String place = done == 0 ? leg.fromNode() : leg.toNode();
      double leftM = done == 0 ? 0 : driving.approachM(place, seconds, leg.endSeconds());
      if (leftM + driving.distanceM(place, node) <= mostM + 0.002) {
        return true;
      }
    }
    return false;
  }

  /** How many legs start before a moment. */
  private int startedBefore(double seconds) {
    int low = 0;
    for (int high = legs.size(); low < high; ) {
      int middle = (low + high) >>> 1;
      if (legs.get(middle).startSeconds() < seconds) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
