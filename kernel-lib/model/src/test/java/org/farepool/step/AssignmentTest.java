package org.farepool.step;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class AssignmentTest {
  @Tag("slow")
  @Test
  void matchesBruteForce() {
    var random = new Random(1);
    for (int trial = 0; trial < 3000; trial++) {
      Step step = BruteForce.awkward(random, 6, 7, trial % 2 == 0);
      double[] discounts = BruteForce.discounts(step, random);
      boolean[] accepted = new boolean[discounts.length];
      for (int r = 0; r < accepted.length; r++) {
        accepted[r] = random.nextInt(4) > 0;
      }
      Assignment best = step.bestAssignment(discounts, accepted);
      assertThat(best.utility())
          .as("trial %s", trial)
          .isCloseTo(BruteForce.bestUtility(step, discounts, accepted), within(1e-8));
      assertThat(best.capped()).isFalse();
      assertThat(best.upperBound()).isEqualTo(best.utility());
      assertFeasible(best);
    }
  }

  @Tag("slow")
  @Test
  void withoutWorkTheAnswerAndItsBoundStillEncloseBruteForce() {
    var random = new Random(2);
    double found = 0;
    double possible = 0;
    for (int trial = 0; trial < 1500; trial++) {
      Step step = BruteForce.awkward(random, 7, 7, trial % 2 == 0);
      double[] discounts = BruteForce.discounts(step, random);
      boolean[] accepted = new boolean[discounts.length];
      Arrays.fill(accepted, true);
      Assignment rushed =
          step.withEffort(step.effort().withSearchWork(1)).bestAssignment(discounts, accepted);
      double best = BruteForce.bestUtility(step, discounts, accepted);
      assertThat(best)
          .as("trial %s", trial)
          .isBetween(rushed.utility() - 1e-8, rushed.upperBound() + 1e-8);
      assertThat(rushed.capped()).isEqualTo(rushed.upperBound() > rushed.utility());
      assertFeasible(rushed);
      found += rushed.capped() ? rushed.utility() : 0;
      possible += rushed.capped() ? best : 0;
    }
    assertThat(found / possible).isGreaterThan(0.98);
  }

  @Tag("slow")
  @Test
  void thousandsOfCompetingRidersAreAssignedNearTheBound() {
    Step step = RandomSteps.pooled(0, 2000, 1000, 4, 1);
    Assignment best = everyoneAccepts(step.withEffort(step.effort().withSearchWork(100)));
    assertThat(best.capped()).isTrue();
    assertThat(best.utility()).isGreaterThan(0.99 * best.upperBound());
    assertFeasible(best);
  }

  @Test
  void aGroupTooLargeToSearchComesNearWhatMoreWorkProves() {
    Step step = RandomSteps.pooled(0, 180, 300, 4, 1);
    Assignment dived = everyoneAccepts(step.withEffort(Effort.light()));
    Assignment proven = everyoneAccepts(step);
    assertThat(step.options()).hasSizeGreaterThan(2000);
    assertThat(proven.capped()).isFalse();
    assertThat(proven.utility()).isBetween(dived.utility() - 1e-6, dived.upperBound() + 1e-6);
    assertThat(dived.utility()).isGreaterThan(0.997 * proven.utility());
    assertFeasible(dived);
  }

  @Test
  void aGiantComponentWhereEveryoneAcceptsIsStillProven() {
    Assignment best = everyoneAccepts(RandomSteps.pooled(50, 100, 50, 4, 1));
    assertThat(best.capped()).isFalse();
    assertFeasible(best);
  }

  @Test
  void aSearchThatRunsOutOfWorkSaysSoAndStaysFeasible() {
    Step step = RandomSteps.pooled(20, 60, 30, 4, 2);
    Assignment rushed = everyoneAccepts(step.withEffort(step.effort().withSearchWork(1)));
    double best = everyoneAccepts(step).utility();
    assertThat(rushed.capped()).isTrue();
    assertThat(rushed.toString()).contains("not proven best");
    assertThat(rushed.utility()).isBetween(0.98 * best, best + 1e-9);
    assertThat(rushed.upperBound()).isGreaterThanOrEqualTo(best);
    assertFeasible(rushed);
  }

  @Test
  void nobodyIsServedAtALoss() {
    Step step = Step.builder().newRequest("a", 10).option("v", List.of("a"), 9).build();
    assertThat(everyoneAccepts(step).served()).isEmpty();
    assertThat(step.bestAssignment(new double[] {0}, new boolean[] {true}).served())
        .containsExactly("a");
  }

  @Test
  void valuingStopsWhenInterrupted() {
    Step step = RandomSteps.pooled(0, 60, 30, 4, 1);
    Thread.currentThread().interrupt();
    assertThatThrownBy(() -> step.evaluate(new double[60]))
        .isInstanceOf(CancellationException.class);
  }

  private static Assignment everyoneAccepts(Step step) {
    double[] discounts = new double[step.newRequests().size()];
    boolean[] accepted = new boolean[discounts.length];
    Arrays.fill(discounts, 0.4);
    Arrays.fill(accepted, true);
    return step.bestAssignment(discounts, accepted);
  }

  private static void assertFeasible(Assignment assignment) {
    assertThat(assignment.served()).doesNotHaveDuplicates();
    assertThat(assignment.options().stream().map(Option::vehicle)).doesNotHaveDuplicates();
  }
}
