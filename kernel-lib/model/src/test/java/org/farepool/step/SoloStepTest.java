package org.farepool.step;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.farepool.InputException;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SoloStepTest {
  private static final double[] SHARES = {0, 0.3, 1};

  @TempDir Path folder;

  @Test
  void matchesTheIndependentImplementation() {
    EvaluationTest.assertMatchesExpected("steps/solo/expected.json", "steps/solo/", 1e-4);
  }

  @Tag("slow")
  @Test
  void everyExactRouteMatchesBruteForce() {
    var random = new Random(11);
    for (int trial = 0; trial < 600; trial++) {
      EvaluationTest.assertExactRoutesMatchBruteForce(
          awkward(random, trial, trial % 5 == 0), trial, random);
    }
  }

  @Tag("slow")
  @Test
  void bothGradientsMatchFiniteDifferencesOfBruteForce() {
    var random = new Random(12);
    for (int trial = 0; trial < 150; trial++) {
      Step step = awkward(random, trial, false);
      double[] discounts = random.doubles(step.newRequests().size(), 0.01, 0.9).toArray();
      double here = BruteForce.expectedUtility(step, discounts);
      double[] slopes = new double[discounts.length];
      for (int r = 0; r < slopes.length; r++) {
        double[] higher = discounts.clone();
        higher[r] += 1e-7;
        slopes[r] = (BruteForce.expectedUtility(step, higher) - here) / 1e-7;
      }
      Evaluation evaluation = step.evaluate(discounts);
      assertThat(evaluation.gradient()).containsExactly(slopes, within(1e-4));
      assertThat(evaluation.scoreFunctionGradient()).containsExactly(slopes, within(1e-4));
    }
  }

  @Tag("slow")
  @Test
  void sampledValuesSaySoAndLieWithinTheirStandardErrors() {
    var random = new Random(13);
    double squares = 0;
    int count = 0;
    for (int seed = 0; seed < 20; seed++) {
      Step step =
          BruteForce.withSoloTwins(RandomSteps.pooled(1, 8, 4, 3, seed), seed % 2 == 0 ? 0.3 : 1);
      double[] discounts = BruteForce.discounts(step, random);
      Evaluation exact = step.evaluate(discounts);
      Evaluation drawn = step.withEffort(new Effort(0, 200, 100, 100_000)).evaluate(discounts);
      assertThat(exact.sampled()).isFalse();
      assertThat(drawn.sampled()).isTrue();
      assertThat(drawn.expectedUtility())
          .isCloseTo(exact.expectedUtility(), within(4 * drawn.standardError()));
      for (int r = 0; r < discounts.length; r++) {
        double error = drawn.gradientStandardError()[r];
        if (error > 0.01) {
          squares += Math.pow((drawn.gradient()[r] - exact.gradient()[r]) / error, 2);
          count++;
        }
      }
    }
    assertThat(Math.sqrt(squares / count)).isBetween(0.7, 1.4);
  }

  @Test
  void aTableOfManyRequestsMatchesOneSearchForEachScenario() {
    for (int seed = 0; seed < 3; seed++) {
      Step step =
          BruteForce.withSoloTwins(RandomSteps.single(3, 8, 3, seed), 0.3).toBuilder()
              .option("v0", List.of("n1", "n7", "w2"), 4)
              .build();
      double[] discounts = BruteForce.discounts(step, new Random(seed));
      Step searched = step.withEffort(step.effort().withTableRequests(0).withSamples(6561));
      assertThat(step.evaluate(discounts).expectedUtility())
          .isCloseTo(searched.evaluate(discounts).expectedUtility(), within(1e-8));
    }
  }

  @Test
  void twelveCompetingRequestsAreStillExact() {
    Step step = BruteForce.withSoloTwins(RandomSteps.single(0, 12, 2, 1), 0.3);
    assertThat(step.evaluate(BruteForce.discounts(step, new Random(1))).sampled()).isFalse();
  }

  @Test
  void anOptionServesOnlyRidersWhoChoseItsProduct() {
    Step step =
        Step.builder()
            .soloShare(0.5)
            .newRequest("a", 20)
            .waitingSoloRequest("w", 9)
            .option("car", List.of("a", "w"), 0)
            .option("car", List.of("a"), 1)
            .soloOption("car", "a", 2)
            .soloOption("car", "w", 3)
            .build();
    List<Scenario> scenarios = step.scenarios(0.3);
    assertThat(scenarios)
        .map(scenario -> scenario.assignment().utility())
        .containsExactly(6.0, 13.0, 18.0);
    assertThat(scenarios).map(Scenario::solo).containsExactly(List.of(), List.of(), List.of("a"));
    assertThat(step.scenarioTable(0.3).getString(2, "assignment")).isEqualTo("car takes a solo");
    assertThat(step.components()).containsExactly(step);
    assertThat(step).isNotEqualTo(step.toBuilder().soloShare(0.4).build());
    assertThat(step.toString()).contains("solo share 0.5", "w waits for a solo ride");
    boolean[] yes = {true};
    assertThatThrownBy(() -> step.bestAssignment(new double[] {0.3}, yes, yes))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("both pooled and solo");
  }

  @Test
  void filesKeepSoloRidesAndMentionThemOnlyWhereThereAreSome() throws IOException {
    Path file = folder.resolve("step.json");
    var random = new Random(14);
    for (int trial = 0; trial < 20; trial++) {
      Step step = awkward(random, trial, false);
      step.save(file);
      assertThat(Step.read(file)).isEqualTo(step);
    }
    RandomSteps.pooled(2, 3, 2, 2, 1).save(file);
    assertThat(Files.readString(file)).doesNotContain("solo");
  }

  @Test
  void badSoloFieldsAreRefusedWithTheirLine() throws IOException {
    String requests =
        "{\"newRequests\": [{\"id\": \"a\", \"fare\": 9}, {\"id\": \"b\", \"fare\": 9}],\n";
    String option =
        "\"options\": [{\"vehicle\": \"v\", \"requests\": [\"a\", \"b\"], \"pickupCost\": 1, ";
    assertRefused(requests + "\"soloShare\": 30, \"options\": []}", "The solo share is 30");
    assertRefused(requests + option + "\"solo\": true}]}", "List one");
    assertRefused(requests + option + "\"solo\": \"yes\"}]}", "true or false");
  }

  private void assertRefused(String text, String words) throws IOException {
    Path file = Files.writeString(folder.resolve("bad.json"), text);
    assertThatThrownBy(() -> Step.read(file))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("bad.json", "line 2", words);
  }

  private static Step awkward(Random random, int trial, boolean ties) {
    return BruteForce.withSoloRides(
        BruteForce.awkward(random, 4, 3, ties), SHARES[trial % 3], random);
  }
}
