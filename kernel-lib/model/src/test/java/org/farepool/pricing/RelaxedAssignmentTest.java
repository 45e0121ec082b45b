package org.farepool.pricing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import org.farepool.Shared;
import org.farepool.step.RandomSteps;
import org.farepool.step.Step;
import org.junit.jupiter.api.Test;

class RelaxedAssignmentTest {
  @Test
  void equalsTheIntegerAssignmentForSingleRidersAndIsNeverBelowIt() {
    var random = new Random(1);
    for (int seed = 0; seed < 60; seed++) {
      Step step = seed < 30 ? Cases.small(seed) : Cases.withAnyCurve(Cases.small(seed), seed);
      double[] discounts = Cases.randomDiscounts(step, random);
      var all = RelaxedAssignment.allScenarios(step, discounts);
      var reduced = RelaxedAssignment.reduced(step, discounts);
      var integer = step.evaluate(discounts);
      assertThat(reduced.expectedUtility()).isCloseTo(all.expectedUtility(), within(1e-7));
      assertThat(reduced.gradient()).containsExactly(all.gradient(), within(1e-7));
      assertThat(all.expectedUtility()).isGreaterThan(integer.expectedUtility() - 1e-7);
      if (step.options().stream().allMatch(option -> option.requests().size() == 1)) {
        assertThat(all.expectedUtility()).isCloseTo(integer.expectedUtility(), within(1e-7));
        assertThat(all.gradient()).containsExactly(integer.gradient(), within(1e-7));
      }
    }
  }

  @Test
  void gradientAgreesWithFiniteDifferencesOnPooledSteps() {
    var random = new Random(2);
    for (int seed = 1; seed < 30; seed += 2) {
      Step step = Cases.small(seed);
      double[] below = Cases.randomDiscounts(step, random);
      double slope = RelaxedAssignment.reduced(step, below).gradient()[0];
      double[] above = below.clone();
      below[0] -= 1e-5;
      above[0] += 1e-5;
      double rise =
          RelaxedAssignment.reduced(step, above).expectedUtility()
              - RelaxedAssignment.reduced(step, below).expectedUtility();
      assertThat(slope).isCloseTo(rise / 2e-5, within(1e-3));
    }
  }

  @Test
  void exceedsTheIntegerAssignmentWhenPairsCross() {
    var builder = Step.builder();
    List.of("a", "b", "c").forEach(id -> builder.waitingRequest(id, 10));
    builder.option("v1", List.of("a", "b"), 0).option("v2", List.of("b", "c"), 0);
    Step step = builder.option("v3", List.of("a", "c"), 0).build();
    assertThat(step.evaluate().expectedUtility()).isEqualTo(20);
    assertThat(RelaxedAssignment.utility(step, new double[0], new boolean[0]))
        .isCloseTo(30, within(1e-9));
  }

  @Test
  void givesFortyOnTheReferenceCounterexample() {
    Step step = Step.read(Shared.path("steps/fractional.json"));
    assertThat(RelaxedAssignment.allScenarios(step).expectedUtility()).isCloseTo(40, within(1e-9));
  }

  @Test
  void refusesTooManyScenarios() {
    Step step = RandomSteps.single(0, 17, 1, 1);
    assertThatThrownBy(() -> RelaxedAssignment.reduced(step, new double[17]))
        .hasMessageContaining("16");
  }
}
