package org.farepool.step;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;

/** The example of docs/steps.md, with the figures worked out there. */
class WorkedExampleTest {
  private final Step step =
      Step.builder()
          .newRequest("a", 20)
          .newRequest("b", 14)
          .waitingRequest("w", 9)
          .option("car", List.of("a"), 1)
          .option("car", List.of("b"), 2)
          .option("car", List.of("w"), 1)
          .option("car", List.of("a", "b"), 3)
          .build();

  @Test
  void hasTheUtilityAndGradientOfThePage() {
    assertThat(
            step.scenarios(0.3, 0.4).stream().mapToDouble(s -> s.assignment().utility()).toArray())
        .containsExactly(new double[] {8, 13, 8, 19.4}, within(1e-9));
    assertThat(step.evaluate(0.3, 0.4).expectedUtility()).isCloseTo(9.317, within(1e-3));
    assertThat(step.evaluate(0.3, 0.4).gradient()[0]).isCloseTo(0.648, within(1e-3));
  }

  @Test
  void printsItsRequestsAndOptions() {
    assertThat(step.toString().lines())
        .contains(
            "Step of 2 new requests, 1 waiting request, 1 vehicle and 4 options; discounts from 0.2 to 0.5",
            "  a is new, fare 20.00",
            "  w waits, price 9.00",
            "  car can take a + b, pickup cost 3.00");
    assertThat(RandomSteps.single(0, 100, 10, 1).toString())
        .contains("and 992 more")
        .hasLineCount(19);
  }
}
