package org.farepool.simulation.internal.audit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.farepool.Progress;
import org.farepool.city.City;
import org.farepool.city.Request;
import org.farepool.city.Roads;
import org.farepool.internal.Interrupts;
import org.farepool.internal.work.Workers;
import org.farepool.simulation.Audit;
import org.farepool.simulation.Leg;
import org.farepool.simulation.Outcome;
import org.farepool.simulation.Product;
import org.farepool.simulation.Ride;
import org.farepool.simulation.Rule;
import org.farepool.simulation.Rules;
import org.farepool.simulation.internal.files.RunFiles;
import org.farepool.simulation.internal.record.RuleWords;
import org.farepool.simulation.internal.record.RunRecord;
import org.farepool.simulation.internal.record.Setup;

/**
 * Checks a trip log and the legs driven against the city and the rules. It works in plain seconds,
 * and shares neither the simulator's clock nor its state.
 */
public final class Auditor {
  private final Roads roads;
  private final Setup setup;
  private final Driving driving;
  private final boolean booksSeats;
  private final List<String> violations = new ArrayList<>();
  private final boolean logsSeats;

  /** Whether calling at a node that no route may pass can be a short cut. Legs are timed anyway. */
  private final boolean mayCut;

  private long checks;

  private Auditor(Roads roads, RunRecord run) {
    this.roads = roads;
    mayCut = IntStream.range(0, roads.nodeCount()).anyMatch(roads::isStopOnly);
    setup = run.setup();
    driving = new Driving(roads, setup);
    logsSeats = !run.origin().build().version().equals(RunFiles.UNNAMED_VERSION);
    booksSeats = setup.has(Rule.SEATS, RuleWords.Seats.BOOKED);
  }

  /** Checks the offers and the vehicles side by side. Neither calls a user's code. */
  public static Audit audit(City city, RunRecord run) {
    var unused = city.roads().index(Progress.standard()); // Progress goes to the calling thread.
    var offers = new Auditor(city.roads(), run);
    var vehicles = new Auditor(city.roads(), run);
    List<Supplier<Audit>> halves =
        List.of(
            () -> offers.checkOffers(run, city.requests()),
            () -> vehicles.checkVehicles(run, city.requests().size()));
    try (var workers = new Workers(halves.size(), "Stopped by an interrupt.")) {
      List<Audit> audits = workers.map(halves, Supplier::get, done -> {});
      return new Audit(
          audits.stream().mapToLong(Audit::checks).sum(),
          audits.stream().flatMap(audit -> audit.violations().stream()).toList());
    }
  }

  private Audit checkOffers(RunRecord run, List<Request> requests) {
    var sales = new SalesAudit(run, driving);
    List<Ride> log = run.log();
    check(log.size() == requests.size(), "The log", "", "has not one row a request");
    for (int i = 0; i < Math.min(log.size(), requests.size()); i++) {
      Interrupts.check();
      checkOffer(log.get(i), requests.get(i), sales);
    }
    return new Audit(checks, violations);
  }

  private Audit checkVehicles(RunRecord run, int requests) {
    Map<Integer, VehicleLog> duties = new HashMap<>();
    IntFunction<VehicleLog> duty =
        vehicle -> duties.computeIfAbsent(vehicle, n -> new VehicleLog(driving));
    for (Ride ride : run.log().subList(0, Math.min(run.log().size(), requests))) {
      ride.service().ifPresent(service -> duty.apply(service.vehicle()).rides.add(ride));
    }
    run.legs().forEach(leg -> duty.apply(leg.vehicle()).legs.add(leg));
    new TreeMap<>(duties).forEach(this::checkVehicle);
    return new Audit(checks, violations);
  }

  private void checkOffer(Ride ride, Request request, SalesAudit sales) {
    Rules rules = setup.rules;
    check(
        ride.id().equals(request.id())
            && within(ride.requestSeconds() - request.timeSeconds(), 0, 0)
            && ride.originNode().equals(roads.nodeId(request.origin()))
            && ride.destinationNode().equals(roads.nodeId(request.destination()))
            && ride.seats() == request.seats(),
        ride,
        "is not the city's request");
    double directM = roads.distanceM(request.origin(), request.destination());
    check(ride.directM() == directM, ride, "has a wrong direct distance");
    check(Math.abs(ride.fare() - rules.fare(directM)) < 1e-6, ride, "has a wrong fare");
    sales.check(ride, (holds, otherwise) -> check(holds, ride, otherwise));
    if (ride.unservableOffer() && !Double.isNaN(rules.unservableOffer())) {
      check(
          Math.abs(ride.discount() - rules.unservableOffer()) < 1e-6,
          ride,
          "has not the unservable offer");
    }
    check(
        ride.service().isPresent() == (ride.outcome() == Outcome.SERVED),
        ride,
        "has times that contradict its outcome");
  }

  private void checkVehicle(int vehicle, VehicleLog duty) {
    Interrupts.check();
    check(vehicle >= 0 && vehicle < setup.vehicles, "Vehicle ", vehicle, "is not in the fleet");
    for (int i = 0; i < duty.legs.size(); i++) {
      Leg leg = duty.legs.get(i);
      check(driving.hasLength(leg), leg, "is not as long as a fastest path");
      double seconds = leg.endSeconds() - leg.startSeconds();
      double fastest = driving.seconds(leg.fromNode(), leg.toNode(), leg.startSeconds());
      check(within(seconds, fastest, fastest), leg, "has the wrong speed");
      if (i > 0) {
        Leg before = duty.legs.get(i - 1);
        check(
            leg.fromNode().equals(before.toNode()) && leg.startSeconds() >= before.endSeconds(),
            leg,
            "does not follow on from the one before");
      }
      if (seconds > 2 * driving.slackSeconds) {
        List<Ride> onBoard = duty.underWay(leg.startSeconds() + seconds / 2, false);
        check(leg.ridersOnBoard() == onBoard.size(), leg, "miscounts its riders");
        // A run of an earlier release logs a party as one seat.
        check(
            leg.seatsOnBoard() == onBoard.stream().mapToInt(Ride::seats).sum() || !logsSeats,
            leg,
            "miscounts its seats");
      }
    }
    for (Ride ride : duty.rides) {
      checkTimes(ride, ride.service().orElseThrow());
      checkPlaces(ride, ride.service().orElseThrow(), duty);
    }
  }

  private void checkTimes(Ride ride, Ride.Service service) {
    double assigned = service.assignedSeconds();
    double stepSeconds = setup.number(Rule.STEP_SECONDS);
    check(
        within(
            assigned - ride.requestSeconds(),
            0,
            Math.max(stepSeconds, setup.number(Rule.PATIENCE_SECONDS))),
        ride,
        "was assigned outside its patience");
    check(
        within(Math.IEEEremainder(assigned, stepSeconds), 0, 0),
        ride,
        "was assigned between steps");
    check(
        within(service.pickupSeconds() - assigned, 0, setup.number(Rule.PICKUP_PROMISE_SECONDS)),
        ride,
        "was picked up outside the promise");
    double departure = service.pickupSeconds() + setup.number(Rule.BOARDING_SECONDS);
    double directSeconds = driving.seconds(ride.originNode(), ride.destinationNode(), departure);

    double ratio = isSolo(ride) ? 1 : setup.number(Rule.DETOUR_RATIO);
    check(
        within(
            service.dropoffSeconds() - departure,
            mayCut ? 0 : directSeconds,
            (directSeconds + driving.slackSeconds) * ratio),
        ride,
        "rode longer than promised or shorter than possible");
    double asked = ride.requestSeconds();
    check(
        within(service.pickupSeconds() - asked, 0, setup.number(Rule.MAX_WAIT_SECONDS)),
        ride,
        "waited longer than allowed");
    if (Double.isFinite(setup.number(Rule.MAX_DELAY_SECONDS))) {
      double soonest = asked + driving.seconds(ride.originNode(), ride.destinationNode(), asked);
      check(
          within(
              service.dropoffSeconds() - soonest,
              mayCut ? asked - soonest : 0,
              setup.number(Rule.MAX_DELAY_SECONDS) + driving.slackSeconds),
          ride,
          "was delayed longer than allowed");
    }
  }

  private void checkPlaces(Ride ride, Ride.Service service, VehicleLog duty) {

    double seated = booksSeats ? service.assignedSeconds() : service.pickupSeconds();
    List<Ride> holders = duty.underWay(seated, booksSeats);
    check(
        holders.stream().mapToInt(Ride::seats).sum() <= setup.capacity,
        ride,
        "was seated beyond the capacity");
    check(
        holders.size() < 2 || holders.stream().noneMatch(Auditor::isSolo),
        ride,
        "held a seat beside a solo rider");
    check(
        duty.isWithin(
            service.assignedSeconds(), ride.originNode(), setup.number(Rule.MATCHING_RADIUS_M)),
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
    double boardingSeconds = setup.number(Rule.BOARDING_SECONDS);
    if (boardingSeconds > 0) {
      for (double stop : new double[] {service.pickupSeconds(), service.dropoffSeconds()}) {
        check(duty.stood(stop, stop + boardingSeconds), ride, "was not given the boarding time");
      }
    }
  }

  private static boolean isSolo(Ride ride) {
    return ride.product().equals(Optional.of(Product.SOLO));
  }

  private boolean within(double seconds, double least, double most) {
    return seconds >= least - driving.slackSeconds && seconds <= most + driving.slackSeconds;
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
}
