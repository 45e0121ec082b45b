package org.farepool.step;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.farepool.InputException;
import org.farepool.choice.AcceptanceCurve;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StepFileTest {
  private static final String VERSION_1 =
      """
      {"formatVersion": 1, "discountRange": [0.2, 0.5],
       "newRequests": [{"id": "a", "fare": 20}],
       "waitingRequests": [{"id": "b", "price": 9}],
       "options": [{"vehicle": "v", "requests": ["a", "b"], "pickupCost": 1.5}]}
      """;

  @Test
  void readsVersionOne(@TempDir Path folder) throws IOException {
    assertThat(read(folder, VERSION_1))
        .isEqualTo(
            Step.builder()
                .newRequest("a", 20)
                .waitingRequest("b", 9)
                .option("v", List.of("a", "b"), 1.5)
                .build());
  }

  @Test
  void aSavedStepComesBackEqual(@TempDir Path folder) {
    Step step =
        RandomSteps.pooled(3, 8, 4, 3, 1).toBuilder()
            .newRequest("\"θ\"\n", 0)
            .acceptance(new AcceptanceCurve(-0.1, 1.1, 0))
            .effort(Effort.light())
            .build();
    step.save(folder.resolve("step.json"));
    assertThat(Step.read(folder.resolve("step.json"))).isEqualTo(step);
  }

  @Test
  void namesThatDifferOnlyInSpacesOrCaseOpenWithAWarning(@TempDir Path folder) {
    var builder =
        Step.builder()
            .newRequest("ann", 20)
            .option("van", List.of("ann"), 1)
            .option("van", List.of("ann"), 2);
    assertThat(builder.option("van 2", List.of("ann"), 1).build().warnings()).isEmpty();
    Step step = builder.waitingRequest("Ann", 9).option(" van\u00a0", List.of("Ann"), 1).build();
    step.save(folder.resolve("step.json"));
    Step read = Step.read(folder.resolve("step.json"));
    assertThat(read).isEqualTo(step);
    assertThat(read.warnings()).hasSize(2);
    assertThat(read.warnings().get(0)).contains("\"ann\" and \"Ann\"", "two requests");
    assertThat(read.warnings().get(1)).contains("\"van\" and", "two vehicles");
    assertThat(read.toString()).contains(read.warnings());
  }

  @Test
  void mistakesNameTheirLine(@TempDir Path folder) {
    String[][] cases = {
      {"\"formatVersion\": 1", "\"formatVersion\": 3", "line 1", "newer"},
      {"0.5]", "1.5]", "line 1", "1.5"},
      {"0.2, 0.5", "0.2", "line 1", "two numbers"},
      {"20", "-20", "line 2", "-20"},
      {"20", "\"NaN\"", "line 2", "NaN"},
      {"\"id\": \"b\"", "\"id\": \"a\"", "line 3", "two requests"},
      {"waitingRequests", "waiting", "line 3", "unknown"},
      {"\"b\"]", "\"c\"]", "line 4", "unknown request"},
      {"\"b\"]", "\"a\"]", "line 4", "twice"},
      {"[\"a\", \"b\"]", "[]", "line 4", "no requests"},
      {"1.5}", "1e300}", "line 4", "pickup cost"}
    };
    for (String[] mistake : cases) {
      assertRefused(
          () -> read(folder, VERSION_1.replace(mistake[0], mistake[1])),
          "step.json",
          mistake[2],
          mistake[3]);
    }
  }

  @Test
  void randomDamageGivesAStepOrAMessage(@TempDir Path folder) throws IOException {
    var random = new Random(1);
    int refused = 0;
    for (int trial = 0; trial < 1000; trial++) {
      var text = new StringBuilder(VERSION_1);
      text.setCharAt(random.nextInt(text.length()), "09-e\"[]{},: ab".charAt(random.nextInt(14)));
      try {
        Step step = read(folder, text.toString());
        assertThat(step.evaluate(new double[step.newRequests().size()]).expectedUtility())
            .isFinite();
      } catch (InputException refusal) {
        assertThat(refusal).hasMessageContaining("step.json");
        refused++;
      }
    }
    assertThat(refused).isBetween(500, 999);
  }

  @Test
  void theBuilderAndItsStepRefusePlainly() {
    Step step = Step.builder().newRequest("a", 10).build();
    assertRefused(() -> Step.builder().newRequest("a", Double.NaN), "\"a\"", "NaN");
    assertRefused(() -> step.toBuilder().waitingRequest("a", 1).build(), "Two requests");
    assertRefused(() -> step.toBuilder().option("v", List.of("z"), 1).build(), "unknown", "\"z\"");
    assertRefused(() -> step.toBuilder().option("v", List.of("a", "a"), 1).build(), "twice");
    assertRefused(() -> step.evaluate(30), "30", "fraction");
    assertRefused(() -> step.evaluate(Double.NaN), "NaN");
    assertRefused(() -> step.evaluate(0.3, 0.3), "one for each");
    assertRefused(() -> step.bestAssignment(new double[1], new boolean[0]), "answers");
    assertRefused(() -> RandomSteps.single(0, 17, 1, 1).scenarios(new double[17]), "at most 16");
    assertRefused(() -> Effort.standard().withSamples(1), "samples");
  }

  private static Step read(Path folder, String text) throws IOException {
    return Step.read(Files.writeString(folder.resolve("step.json"), text));
  }

  private static void assertRefused(ThrowingCallable action, String... words) {
    assertThatThrownBy(action).isInstanceOf(InputException.class).hasMessageContainingAll(words);
  }
}
