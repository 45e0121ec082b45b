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
import org.farepool.Shared;
import org.farepool.choice.AcceptanceCurve;
import org.farepool.choice.DiscountRange;
import org.farepool.choice.ResponseTable;
import org.farepool.internal.Json;
import org.farepool.step.ResponseSteps.Shape;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ResponseStepTest {
  private static final String FILE =
      """
      {"discountRange": [0, 0.4], "newRequests": [{"id": "a", "fare": 10,
        "response": {"discounts": [0, 0.4], "pooled": [0, 0.8], "solo": [0.6, 0.2]}}],
       "options": [{"vehicle": "v", "requests": ["a"], "pickupCost": 1},
                   {"vehicle": "v", "requests": ["a"], "pickupCost": 1, "solo": true}]}
      """;

  @Test
  void oneRiderByHand(@TempDir Path folder) throws IOException {
    Evaluation value = read(folder, FILE).evaluate(0.1);
    assertThat(value.expectedUtility()).isCloseTo(0.2 * 8 + 0.5 * 9, within(1e-12));
    assertThat(value.gradient()[0]).isCloseTo(2 * 8 - 9 - 10 * 0.2, within(1e-12));
  }

  @Test
  void matchesTheReferenceSteps() {
    var expected = Json.read(Shared.path("steps/response/expected.json")).fields();
    assertThat(expected).isNotEmpty();
    expected.forEach(
        (name, values) -> {
          Evaluation value =
              Step.read(Shared.path("steps/response/" + name)).evaluate(numbers(values.get("at")));
          assertThat(value.expectedUtility())
              .isCloseTo(values.get("expectedUtility").number(), within(1e-6));
          assertThat(value.gradient())
              .containsExactly(numbers(values.get("gradient")), within(1e-4));
        });
  }

  @Test
  void valuesAndGradientsMatchBruteForce() {
    var random = new Random(1);
    for (int trial = 0; trial < 150; trial++) {
      Step step =
          ResponseSteps.step(
              random, Shape.inTurn(trial), 1 + trial % 4, 1 + random.nextInt(3), trial % 5 < 2);
      // Without a table of subsets, each scenario is solved by itself.
      step = trial % 7 == 0 ? step.withEffort(Effort.standard().withTableRequests(0)) : step;
      double[] at = ResponseSteps.discounts(step, random);
      if (trial % 2 == 0) {
        at[0] = step.responses().get("n0").discounts()[0]; // A kink, often with a chance of 0 or 1.
      }
      double utility = ResponseSteps.utility(step, at);
      double[] slopes = new double[at.length];
      for (int r = 0; r < at.length; r++) {
        double[] moved = at.clone();
        moved[r] += 1e-7;
        slopes[r] = (ResponseSteps.utility(step, moved) - utility) / 1e-7;
      }
      Evaluation value = step.evaluate(at);
      assertThat(value.expectedUtility()).as("trial %s", trial).isCloseTo(utility, within(1e-9));
      assertThat(value.gradient()).as("trial %s", trial).containsExactly(slopes, within(1e-3));
      assertThat(value.scoreFunctionGradient()).containsExactly(value.gradient(), within(1e-8));
      assertThat(
              step.scenarios(at).stream()
                  .mapToDouble(s -> s.probability() * s.assignment().utility())
                  .sum())
          .isCloseTo(utility, within(1e-9));
    }
  }

  @Test
  void samplesAgreeWithAllScenarios() {
    var random = new Random(2);
    for (int trial = 0; trial < 6; trial++) {
      Step step = ResponseSteps.step(random, Shape.inTurn(trial), 10, 2, trial > 2);
      double[] at = ResponseSteps.discounts(step, random);
      Evaluation exact = step.evaluate(at);
      Evaluation drawn = step.withEffort(new Effort(0, 800, 24, 1_000_000)).evaluate(at);
      assertThat(exact.sampled()).isFalse();
      assertThat(drawn.sampled()).isTrue();
      assertThat(drawn.expectedUtility())
          .isCloseTo(exact.expectedUtility(), within(4 * drawn.standardError()));
      for (int r = 0; r < at.length; r++) {
        assertThat(drawn.gradient()[r])
            .isCloseTo(exact.gradient()[r], within(4 * drawn.gradientStandardError()[r] + 0.05));
      }
    }
  }

  @Test
  void theSampledScoreGradientAllowsForAnswersThatAreNeverDrawn(@TempDir Path folder)
      throws IOException {
    Step one = read(folder, FILE);
    var builder = one.toBuilder();
    for (int r = 0; r < 10; r++) {
      builder
          .newRequest("n" + r, 2)
          .option("v", List.of("n" + r), 0.1 * r)
          .soloOption("v", "n" + r, 1);
    }
    Step step = builder.soloShare(0.1).build();
    Step sampled = step.withEffort(new Effort(0, 20_000, 24, 1_000_000));
    // Nobody pools at the first discount, and nobody leaves at the last.
    for (double discount : new double[] {0, 0.2, 0.4}) {
      double[] at = new double[11];
      at[0] = discount;
      assertThat(sampled.evaluate(at).sampled()).isTrue();
      assertThat(sampled.evaluate(at).scoreFunctionGradient()[0])
          .isCloseTo(step.evaluate(at).gradient()[0], within(0.7));
    }
  }

  @Test
  void aTableOfTheCurveChangesNothing() {
    var line =
        ResponseTable.of(new double[] {0, 0.5}, new double[] {0.1, 0.9}, new double[] {0.45, 0.05});
    var random = new Random(3);
    Step tabled = ResponseSteps.large(random, Shape.FLAT, 30, 12).withEffort(Effort.light());
    var onCurve = Step.builder().discountRange(ResponseSteps.RANGE).effort(Effort.light());
    tabled.newRequests().forEach(onCurve::add);
    tabled.waitingRequests().forEach(onCurve::add);
    tabled.options().forEach(onCurve::add);
    var onTables = onCurve.build().toBuilder();
    tabled.newRequests().forEach(request -> onTables.response(request.id(), line));
    double[] at = ResponseSteps.discounts(tabled, random);
    Evaluation expected =
        onCurve.acceptance(new AcceptanceCurve(0, 1.6, 0.1)).soloShare(0.5).build().evaluate(at);
    Evaluation value = onTables.build().evaluate(at);
    assertThat(value.sampled()).isTrue();
    assertThat(value.expectedUtility()).isCloseTo(expected.expectedUtility(), within(1e-8));
    assertThat(value.gradient()).containsExactly(expected.gradient(), within(1e-8));
    assertThat(value.scoreFunctionGradient())
        .containsExactly(expected.scoreFunctionGradient(), within(1e-7));
  }

  @Test
  void responsesSurviveCopyingSplittingAndSaving(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("step.json");
    Step step = ResponseSteps.step(new Random(4), Shape.WILD, 5, 2, true);
    step.save(file);
    assertThat(Step.read(file)).isEqualTo(step).hasSameHashCodeAs(step);
    assertThat(Json.read(file).get("formatVersion").intValue()).isEqualTo(2);
    assertThat(step.toBuilder().build()).isEqualTo(step);
    assertThat(step.components()).containsExactly(step);
    assertThat(step.toBuilder().response("n1", step.responses().get("n0")).build())
        .isNotEqualTo(step);
    assertThat(step.toString()).contains("with its own response");
    RandomSteps.single(1, 2, 1, 1).save(file);
    assertThat(Json.read(file).get("formatVersion").intValue()).isEqualTo(1);
    assertThat(Files.readString(file)).doesNotContain("response");
  }

  @Test
  void mistakesInAResponseNameTheirLine(@TempDir Path folder) {
    String[][] cases = {
      {"[0, 0.4], \"pooled", "[0, 0.3], \"pooled", "Extend the response"},
      {"[0, 0.4], \"pooled", "[0.1, 0.4], \"pooled", "Extend the response"},
      {"0.8]", "0.9]", "at most 1"},
      {"0.8]", "80]", "fraction"},
      {"[0.6, 0.2]", "[0.6]", "both chances"},
      {", \"solo\": [0.6, 0.2]", "", "\"solo\" is missing"},
      {"pooled", "shared", "unknown"}
    };
    for (String[] mistake : cases) {
      assertThatThrownBy(() -> read(folder, FILE.replace(mistake[0], mistake[1])))
          .isInstanceOf(InputException.class)
          .hasMessageContainingAll("step.json, line 2", mistake[2]);
    }
  }

  @Test
  void theBuilderRefusesAResponseThatDoesNotFit(@TempDir Path folder) throws IOException {
    Step step = read(folder, FILE);
    assertThatThrownBy(step.toBuilder().discountRange(DiscountRange.paper())::build)
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("\"a\"", "0.4", "0.5");
    assertThatThrownBy(
            step.toBuilder().waitingRequest("w", 1).response("w", step.responses().get("a"))::build)
        .isInstanceOf(InputException.class)
        .hasMessageContaining("no new request");
  }

  private static double[] numbers(Json json) {
    return json.list().stream().mapToDouble(Json::number).toArray();
  }

  private static Step read(Path folder, String text) throws IOException {
    return Step.read(Files.writeString(folder.resolve("step.json"), text));
  }
}
