package org.farepool.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.farepool.InputException;
import org.farepool.Progress;
import org.farepool.choice.AcceptanceCurve;
import org.farepool.city.City;
import org.farepool.city.Request;
import org.farepool.city.Roads;
import org.farepool.city.internal.Router;
import org.farepool.internal.Draws;
import org.farepool.internal.Interrupts;

/** The step loop of one run: move the fleet, make the offers, match those who accepted. */
final class Dispatcher {
  private final City city;
  private final Roads roads;
  private final List<Request> requests;
  private final Setup setup;
  private final Rules rules;
  private final NamedPolicy policy;
  private final Progress progress;
  private final double stepSeconds;
  private final Clock clock;
  private final Router router;
  private final List<Vehicle> fleet = new ArrayList<>();
  private final Matching matching;
  private final Repositioning repositioning;
  private final List<Rider> seen = new ArrayList<>();
  private final List<Rider> queue = new ArrayList<>();

  Dispatcher(City city, Setup setup, Policy policy, Progress progress) {
    this.city = city;
    this.roads = city.roads();
    this.requests = city.requests();
    this.setup = setup;
    this.rules = setup.rules();
    this.policy = NamedPolicy.of(policy);
    this.progress = progress;
    stepSeconds = rules.number(Rule.STEP_SECONDS);
    double startSeconds = requests.isEmpty() ? 0 : stepSeconds * stepOfNextRequest();
    clock = new Clock(startSeconds, rules.number(Rule.SPEED_MPS));
    router = new Router(roads.index(progress));
    for (int number = 0; number < setup.vehicles(); number++) {
      fleet.add(new Vehicle(number, startNode(number), setup.capacity(), roads, router, clock));
    }
    Outlook outlook = null;
    if (this.policy.looksAhead()) {
      var places = new Places(roads, rules);
      Optional.ofNullable(this.policy.history()).ifPresent(places::learnFrom);
      outlook = new Outlook(places, setup, clock);
    }
    matching = new Matching(setup, fleet, router, clock, outlook);
    repositioning = new Repositioning(roads, rules, clock, setup.repositioningSeed());
  }

  Run run() {
    String task = "Simulating %s with %s".formatted(city.name(), policy.name());
    boolean emptiesQueue = rules.is(Rule.END, "empty-queue");
    long step = requests.isEmpty() ? 0 : stepOfNextRequest();
    while (seen.size() < requests.size() || (emptiesQueue && !queue.isEmpty())) {
      Interrupts.check();
      progress.update(task, Math.min(seen.size(), requests.size() - 1), requests.size());
      if (queue.isEmpty() && !repositioning.isOn()) {
        step = Math.max(step, stepOfNextRequest());
      }
      decide(step++);
    }
    progress.update(task, requests.size(), requests.size());
    List<Leg> legs = new ArrayList<>();
    for (Vehicle vehicle : fleet) {
      vehicle.finish();
      legs.addAll(vehicle.legs);
    }
    List<Ride> log = seen.stream().map(rider -> rider.toRide(roads, clock)).toList();
    Map<String, String> inputs = new TreeMap<>(city.checksums());
    City history = policy.history();
    if (history != null) {
      history.checksums().forEach((name, checksum) -> inputs.put("history " + name, checksum));
    }
    var origin = new Origin(city.name(), city.isSynthetic(), policy.name(), inputs);
    return new Run(origin, setup, log, legs, matching.tally.figures(), city);
  }

  private int startNode(int vehicle) {
    if (requests.isEmpty() || rules.is(Rule.FLEET_START, "nodes")) {
      return Draws.index(setup.fleetSeed(), vehicle, roads.nodeCount());
    }
    return requests.get(Draws.index(setup.fleetSeed(), vehicle, requests.size())).origin();
  }

  /** Steps fall on whole multiples of their length, counted from midnight. */
  private long stepOfNextRequest() {
    return (long) Math.ceil(requests.get(seen.size()).timeSeconds() / stepSeconds - 1e-9);
  }

  private void decide(long step) {
    double seconds = step * stepSeconds;
    long nowMm = clock.momentMm(seconds);
    for (Vehicle vehicle : fleet) {
      vehicle.advance(nowMm);
    }
    long startNanos = System.nanoTime();
    List<Rider> fresh = new ArrayList<>();
    while (seen.size() < requests.size() && stepOfNextRequest() <= step) {
      Request request = requests.get(seen.size());
      long directMm = router.distance(request.origin(), request.destination());
      var rider = new Rider(request, directMm, rules);
      fresh.add(rider);
      seen.add(rider);
    }
    double oldestSeconds = seconds - rules.number(Rule.PATIENCE_SECONDS) - 1e-6;
    queue.removeIf(rider -> rider.request.timeSeconds() < oldestSeconds);
    matching.begin(seconds, fresh);
    if (!fresh.isEmpty()) {
      offer(fresh, seconds);
      fresh.stream()
          .filter(rider -> rider.accepted && rider.request.timeSeconds() >= oldestSeconds)
          .forEach(queue::add);
    }
    if (!queue.isEmpty()) {
      matching.assign(queue);
      queue.removeIf(Rider::isAssigned);
    }
    if (repositioning.isOn()) {
      repositioning.move(fleet, seen, seconds, nowMm);
    }
    matching.tally.decided(System.nanoTime() - startNanos);
  }

  private void offer(List<Rider> fresh, double seconds) {
    var market = new Market(matching, roads, seconds, fresh, queue);
    double[] discounts = policy.discounts(market);
    market.close();
    if (discounts == null || discounts.length != fresh.size()) {
      throw new InputException(
          "The policy \"%s\" gave %s discounts for %s new requests. Return one for each."
              .formatted(policy.name(), discounts == null ? 0 : discounts.length, fresh.size()));
    }
    AcceptanceCurve curve = rules.acceptance();
    for (int i = 0; i < discounts.length; i++) {
      Rider rider = fresh.get(i);
      if (!(discounts[i] >= 0 && discounts[i] <= 1)) {
        throw new InputException(
            "The policy \"%s\" offered request %s the discount %s. Return a fraction from 0 to 1."
                .formatted(policy.name(), rider.request.id(), discounts[i]));
      }
      rider.discount = Math.rint(discounts[i] * 1e6) / 1e6;
      rider.accepted = setup.draw(rider.request.id()) < curve.probability(rider.discount);
    }
  }
}
