package org.farepool.simulation;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.farepool.city.City;
import org.farepool.city.Coordinates;
import org.farepool.city.Request;
import org.farepool.city.Roads;
import org.farepool.internal.Draws;
import org.farepool.plain.Curve;
import org.farepool.plain.Evening;
import org.farepool.plain.GradientSearch;
import org.farepool.plain.Pricer;
import org.farepool.plain.Town;
import org.farepool.step.Step;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Holds the engine, under its default rules, to the plain library ride for ride.
 *
 * <p>Other towns can part without a fault. The two may choose differently between equally short
 * paths or equally good assignments. And their RP-CO discounts can differ by some thousandths, so a
 * rider's reluctance may fall between the two offers.
 */
class PlainTownsTest {
  static IntStream seeds() {
    return IntStream.rangeClosed(1, 8);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void aFixedDiscountGivesTheSameRides(int seed) {
    double discount = 0.3 + 0.05 * (seed % 5);
    assertSameRides(seed, Policy.fixed(discount), Pricer.fixed(discount), 1e-12);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void rgdsGivesTheSameRides(int seed) {
    assertSameRides(seed, Policy.rgds(), GradientSearch.PAPER, 0.005);
  }

  /** About one town in twenty parts. These are such towns, found by trying seeds. */
  @ParameterizedTest
  @ValueSource(ints = {108, 156, 169, 180})
  void whereTheyPartTheTwoAssignmentsAreEquallyGood(int seed) {
    Evening drawn =
        Evening.random(Town.grid(6 + seed % 4, seed), 300, 4 + seed % 5, 2 + seed % 3, seed);
    Map<String, Double> reluctances = new HashMap<>();
    drawn.requests().forEach(r -> reluctances.put(String.valueOf(r.id()), r.reluctance()));
    RiderChoice riders = (r, offer) -> reluctances.get(r.id()) < Curve.PAPER.chance(0.4) ? 1 : 0;
    Simulation simulation =
        Simulation.of(city(drawn))
            .vehicles(drawn.starts().size())
            .capacity(drawn.seats())
            .riders(riders)
            .policy(Policy.fixed(0.4));
    var evening =
        new Evening(drawn.town(), Curve.PAPER, drawn.requests(), starts(simulation), drawn.seats());
    Set<Match> plain = new HashSet<>();
    for (Evening.Ride ride : evening.run(Pricer.fixed(0.4))) {
      plain.add(
          new Match(ride.assignedSeconds(), ride.vehicle(), String.valueOf(ride.request().id())));
    }
    Set<Match> engine = new HashSet<>();
    for (Ride ride : simulation.run().log()) {
      ride.service()
          .ifPresent(s -> engine.add(new Match(s.assignedSeconds(), s.vehicle(), ride.id())));
    }

    Episode episode = simulation.start();
    while (tripsAt(episode.market(), plain).equals(tripsAt(episode.market(), engine))) {
      episode.step(simulation.policy());
    }
    Step step = episode.market().step();
    assertThat(utility(step, tripsAt(episode.market(), engine)))
        .isPositive()
        .isCloseTo(utility(step, tripsAt(episode.market(), plain)), within(1e-9));
  }

  private record Match(double seconds, int vehicle, String rider) {}

  /** The riders whom each vehicle is given at a step. */
  private static Map<String, Set<String>> tripsAt(Market market, Set<Match> matches) {
    return matches.stream()
        .filter(match -> match.seconds() == market.timeSeconds())
        .collect(groupingBy(m -> String.valueOf(m.vehicle()), mapping(Match::rider, toSet())));
  }

  private static double utility(Step step, Map<String, Set<String>> trips) {
    Map<String, Double> prices = new HashMap<>();
    step.newRequests().forEach(request -> prices.put(request.id(), 0.6 * request.fare()));
    step.waitingRequests().forEach(request -> prices.put(request.id(), request.price()));
    return step.options().stream()
        .filter(option -> Set.copyOf(option.requests()).equals(trips.get(option.vehicle())))
        .mapToDouble(o -> o.requests().stream().mapToDouble(prices::get).sum() - o.pickupCost())
        .sum();
  }

  private static List<Integer> starts(Simulation simulation) {
    return Arrays.stream(simulation.start().market().endNodes()).boxed().toList();
  }

  private static void assertSameRides(int seed, Policy policy, Pricer pricer, double tolerance) {
    Evening drawn =
        Evening.random(Town.grid(6 + seed % 5, seed), 200, 2 + seed % 7, 1 + seed % 4, seed);
    Simulation simulation =
        Simulation.of(city(drawn))
            .vehicles(drawn.starts().size())
            .capacity(drawn.seats())
            .policy(policy)
            .seed(seed);
    List<Evening.Ride> expected = withDrawsOf(simulation, drawn).run(pricer);
    Run run = simulation.run();
    List<Ride> served = run.log().stream().filter(ride -> ride.service().isPresent()).toList();

    assertThat(run.warnings()).as("no cap is reached").noneMatch(text -> text.contains("max-"));
    assertThat(served).hasSizeGreaterThan(5).hasSameSizeAs(expected);
    for (int i = 0; i < served.size(); i++) {
      Ride ride = served.get(i);
      Ride.Service service = ride.service().orElseThrow();
      Evening.Ride plain = expected.get(i);
      assertThat(ride.id()).isEqualTo(String.valueOf(plain.request().id()));
      assertThat(service.vehicle()).as("%s", plain).isEqualTo(plain.vehicle());
      assertThat(service.assignedSeconds()).isEqualTo(plain.assignedSeconds());
      // The engine's log is rounded to the millisecond.
      assertThat(service.pickupSeconds()).isCloseTo(plain.pickupSeconds(), within(0.001));
      assertThat(service.dropoffSeconds()).isCloseTo(plain.dropoffSeconds(), within(0.001));
      assertThat(ride.discount()).isCloseTo(plain.discount(), within(tolerance));
      double price = drawn.price(plain.request(), plain.discount());
      assertThat(ride.paid()).isCloseTo(price, within(tolerance * ride.fare()));
    }
  }

  private static City city(Evening evening) {
    var graph = evening.town().roads();
    var roads = Roads.builder(Coordinates.METRES);
    for (int node = 0; node < graph.vertexSet().size(); node++) {
      roads.node("n" + node, node, 0);
    }
    for (var road : graph.edgeSet()) {
      roads.edge(
          "n" + graph.getEdgeSource(road),
          "n" + graph.getEdgeTarget(road),
          graph.getEdgeWeight(road));
    }
    List<Request> requests =
        evening.requests().stream()
            .map(r -> new Request(String.valueOf(r.id()), r.seconds(), r.origin(), r.destination()))
            .toList();
    return City.of("town", roads.build(), requests);
  }

  /** The evening with the reluctances and the fleet that the engine draws from its seed. */
  private static Evening withDrawsOf(Simulation simulation, Evening evening) {
    List<Evening.Request> requests = new ArrayList<>();
    for (Evening.Request r : evening.requests()) {
      double reluctance =
          Draws.uniform(Draws.mix(simulation.seed(), 0), Draws.key(String.valueOf(r.id())));
      requests.add(
          new Evening.Request(r.id(), r.seconds(), r.origin(), r.destination(), reluctance));
    }
    return new Evening(evening.town(), Curve.PAPER, requests, starts(simulation), evening.seats());
  }
}
