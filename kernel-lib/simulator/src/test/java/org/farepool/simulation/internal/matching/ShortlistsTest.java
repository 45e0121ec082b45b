package org.farepool.simulation.internal.matching;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.farepool.city.Request;
import org.farepool.city.Roads;
import org.farepool.simulation.Policy;
import org.farepool.simulation.Rule;
import org.farepool.simulation.Rules;
import org.farepool.simulation.Simulation;
import org.farepool.simulation.Towns;
import org.farepool.step.Option;
import org.farepool.step.Step;
import org.junit.jupiter.api.Test;

/** Who keeps which vehicle, seen in the options of a step. Each gap of the street is 0.8 km. */
class ShortlistsTest {
  private static final Roads STREET = Towns.street(800, 800, 800, 800, 800, 800);
  private static final Rules RULES = Rules.defaults().with(Rule.TRIP_RIDERS, 1);

  /** The vehicles of each request, in the step's order. */
  private static List<String> kept(Simulation simulation) {
    Step step = simulation.start().market().step();
    return step.newRequests().stream()
        .map(
            request ->
                step.options().stream()
                    .filter(option -> option.requests().contains(request.id()))
                    .map(Option::vehicle)
                    .collect(Collectors.joining()))
        .toList();
  }

  private static Request[] atFirstNode(int count) {
    return IntStream.range(0, count)
        .mapToObj(i -> new Request("r" + i, 0, 0, 6))
        .toArray(Request[]::new);
  }

  @Test
  void halfOfThePlacesGoToTheCheapestAndHalfToTheLeastClaimed() {
    int[] starts = {3, 1, 0, 2};
    for (String matching : List.of("pickup", "route")) {
      Rules rules = RULES.with(Rule.MATCHING, matching).with(Rule.MAX_VEHICLES_KEPT, 2);
      assertThat(kept(Towns.placed(STREET, rules, starts, atFirstNode(5))))
          .containsExactly("21", "21", "23", "20", "21");
    }
  }

  @Test
  void aVehicleIsCrowdedOnlyOnceItHasAsManyClaimsAsARiderMakes() {
    Rules rules = RULES.with(Rule.MAX_VEHICLES_KEPT, 3);
    assertThat(kept(Towns.placed(STREET, rules, new int[] {0, 1, 2, 3}, atFirstNode(4))))
        .containsExactly("012", "012", "023", "023");
  }

  @Test
  void aRiderWithNoChoiceClaimsFirst() {
    // Only the vehicle at node 3 is within reach of node 6, so the earlier rider is given the
    // other.
    Request choosing = new Request("a", 0, 3, 4);
    Request bound = new Request("b", 0, 6, 5);
    for (String matching : List.of("pickup", "route")) {
      Rules rules = RULES.with(Rule.MATCHING, matching).with(Rule.MAX_VEHICLES_KEPT, 1);
      assertThat(kept(Towns.placed(STREET, rules, new int[] {3, 1}, choosing)))
          .containsExactly("0");
      assertThat(kept(Towns.placed(STREET, rules, new int[] {3, 1}, choosing, bound)))
          .containsExactly("1", "0");
    }
  }

  @Test
  void ofEquallyCheapVehiclesTheNearerIsKept() {
    Simulation free =
        Towns.placed(
            STREET, RULES.with(Rule.MAX_VEHICLES_KEPT, 1), new int[] {3, 1, 2}, atFirstNode(1));
    assertThat(kept(free.policy(Policy.fixed(0.5).withMatching(() -> (plan, market) -> 0))))
        .containsExactly("1");
  }
}
