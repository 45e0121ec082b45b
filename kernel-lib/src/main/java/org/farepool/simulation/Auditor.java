package org.farepool.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.farepool.InputException;
import org.farepool.city.City;
import org.farepool.city.Request;
import org.farepool.city.Roads;
import org.farepool.internal.Interrupts;

/** Checks a trip log and the legs driven against the city and the rules. */
final class Auditor {
  /** The log's times are rounded to the millisecond. */
  private static final double SLACK_SECONDS = 0.0021;

  private final Roads roads;
  private final Rules rules;
  private final Setup setup;
  private final double speedMps;
  private final List<String> violations = new ArrayList<>();
  private long checks;

  private Auditor(Roads roads, Setup setup) {
    this.roads = roads;
    this.setup = setup;
    this.rules = setup.rules();
    this.speedMps = rules.number(Rule.SPEED_MPS);
  }

  static Audit audit(City city, Setup setup, List<Ride> log, List<Leg> legs) {
    var auditor = new Auditor(city.roads(), setup);
    List<Request> requests = city.requests();
    auditor.check(log.size() == requests.size(), "The log", "", "has not one row a request");
    Map<Integer, Duty> duties = new TreeMap<>();
    for (int i = 0; i < Math.min(log.size(), requests.size()); i++) {
      Ride ride = log.get(i);
      auditor.checkOffer(ride, requests.get(i));
      ride.service().ifPresent(service -> auditor.duty(duties, service.vehicle()).rides.add(ride));
    }
    legs.forEach(leg -> auditor.duty(duties, leg.vehicle()).legs.add(leg));
    duties.forEach(auditor::checkVehicle);
    return new Audit(auditor.checks, auditor.violations);
  }

  private Duty duty(Map<Integer, Duty> duties, int vehicle) {
    return duties.computeIfAbsent(vehicle, number -> new Duty());
  }

  private void checkOffer(Ride ride, Request request) {
    check(
        ride.id().equals(request.id())
            && Math.abs(ride.requestSeconds() - request.timeSeconds()) <= SLACK_SECONDS
            && ride.originNode().equals(roads.nodeId(request.origin()))
            && ride.destinationNode().equals(roads.nodeId(request.destination())),
        ride,
        "is not the city's request");
    double directM = roads.distanceM(request.origin(), request.destination());
    check(ride.directM() == directM, ride, "has a wrong direct distance");
    check(Math.abs(ride.fare() - rules.fare(directM)) < 1e-6, ride, "has a wrong fare");
    boolean accepts = setup.draw(ride.id()) < rules.acceptance().probability(ride.discount());
    check(accepts == (ride.outcome() != Outcome.DECLINED), ride, "answered against its draw");
    check(
        ride.service().isPresent() == (ride.outcome() == Outcome.SERVED),
        ride,
        "has times that contradict its outcome");
  }

  private void checkVehicle(int vehicle, Duty duty) {
    Interrupts.check();
    check(vehicle >= 0 && vehicle < setup.vehicles(), "Vehicle ", vehicle, "is not in the fleet");
    for (int i = 0; i < duty.legs.size(); i++) {
      Leg leg = duty.legs.get(i);
      check(
          leg.lengthM() == distanceM(leg.fromNode(), leg.toNode()), leg, "is not a shortest path");
      double seconds = leg.endSeconds() - leg.startSeconds();
      check(within(seconds - leg.lengthM() / speedMps, 0, 0), leg, "has the wrong speed");
      if (i > 0) {
        Leg before = duty.legs.get(i - 1);
        check(
            leg.fromNode().equals(before.toNode()) && leg.startSeconds() >= before.endSeconds(),
            leg,
            "does not follow on from the one before");
      }
      if (seconds > 2 * SLACK_SECONDS) {
        double middle = leg.startSeconds() + seconds / 2;
        check(leg.ridersOnBoard() == duty.count(middle, false), leg, "miscounts its riders");
      }
    }
    duty.rides.forEach(ride -> checkPromises(ride, duty));
  }

  private void checkPromises(Ride ride, Duty duty) {
    Ride.Service service = ride.service().orElseThrow();
    double assigned = service.assignedSeconds();
    check(
        within(assigned - ride.requestSeconds(), 0, rules.number(Rule.PATIENCE_SECONDS)),
        ride,
        "was assigned outside its patience");
    check(
        within(Math.IEEEremainder(assigned, rules.number(Rule.STEP_SECONDS)), 0, 0),
        ride,
        "was assigned between steps");
    check(
        within(service.pickupSeconds() - assigned, 0, rules.number(Rule.PICKUP_PROMISE_SECONDS)),
        ride,
        "was picked up outside the promise");
    double directSeconds = ride.directM() / speedMps;
    check(
        within(
            service.dropoffSeconds() - service.pickupSeconds(),
            directSeconds,
            directSeconds * rules.number(Rule.DETOUR_RATIO)),
        ride,
        "rode longer than promised or shorter than possible");
    check(duty.count(assigned, true) <= setup.capacity(), ride, "was booked beyond the capacity");
    double radiusSeconds = rules.number(Rule.MATCHING_RADIUS_M) / speedMps;
    check(
        duty.isWithin(assigned, ride.originNode(), radiusSeconds),
        ride,
        "was assigned a vehicle beyond the matching radius");
    check(
        duty.isWithin(service.pickupSeconds(), ride.originNode(), 0),
        ride,
        "boarded where its vehicle was not");
    check(
        duty.isWithin(service.dropoffSeconds(), ride.destinationNode(), 0),
        ride,
        "left its vehicle away from its destination");
  }

  private boolean within(double seconds, double least, double most) {
    double slack = SLACK_SECONDS + 0.001 / speedMps;
    return seconds >= least - slack && seconds <= most + slack;
  }

  private double distanceM(String from, String to) {
    return roads.distanceM(node(from), node(to));
  }

  private int node(String id) {
    return roads
        .node(id)
        .orElseThrow(
            () ->
                new InputException(
                    "The run names node %s, which this city lacks. Audit it on the city it ran on."
                        .formatted(id)));
  }

  private void check(boolean holds, Ride ride, String otherwise) {
    check(holds, "Request ", ride.id(), otherwise);
  }

  private void check(boolean holds, Leg leg, String otherwise) {
    check(holds, "", leg, otherwise);
  }

  private void check(boolean holds, String kind, Object subject, String otherwise) {
    checks++;
    if (!holds) {
      violations.add(kind + subject + " " + otherwise + ".");
    }
  }

  /** What one vehicle did. */
  private final class Duty {
    final List<Ride> rides = new ArrayList<>();
    final List<Leg> legs = new ArrayList<>();

    /** The riders on board at a moment, with those who are only assigned if asked for. */
    int count(double seconds, boolean assignedToo) {
      int count = 0;
      for (Ride ride : rides) {
        Ride.Service service = ride.service().orElseThrow();
        double from = assignedToo ? service.assignedSeconds() : service.pickupSeconds();
        count += from <= seconds && seconds < service.dropoffSeconds() ? 1 : 0;
      }
      return count;
    }

    /**
     * Whether the vehicle can reach a node in some time from where it is at a moment. A stop or a
     * new plan always ends a leg, so on a leg the vehicle must first drive to its end.
     */
    boolean isWithin(double seconds, String node, double mostSeconds) {
      if (legs.isEmpty()) {
        return rides.stream()
            .allMatch(r -> r.originNode().equals(node) && r.destinationNode().equals(node));
      }
      // Legs of length 0 put a vehicle at several nodes in one moment, and any of them will do.
      for (int i = 0; i <= legs.size(); i++) {
        Leg arrival = legs.get(Math.max(0, i - 1));
        boolean isBound = i == 0 || arrival.startSeconds() <= seconds;
        boolean hasLeft = i < legs.size() && legs.get(i).startSeconds() < seconds;
        if (isBound && !hasLeft) {
          double legLeftSeconds = i == 0 ? 0 : Math.max(0, arrival.endSeconds() - seconds);
          double onwardM = distanceM(i == 0 ? arrival.fromNode() : arrival.toNode(), node);
          if (within(legLeftSeconds + onwardM / speedMps, 0, mostSeconds)) {
            return true;
          }
        }
      }
      return false;
    }
  }
}
