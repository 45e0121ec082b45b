package org.farepool.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import org.farepool.choice.AcceptanceCurve;
import org.farepool.internal.Json;
import org.farepool.step.Step;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EvaluateCommandTest {
  @Test
  void valuesOneRiderAsByHand(@TempDir Path folder) {
    String file = oneRider(folder);
    Json result =
        Json.parse(Cli.run("evaluate", file, "--discounts", "0.25", "--json").out(), "out");
    assertThat(result.get("expectedUtility").number()).isCloseTo(0.25 * 14, within(1e-12));
    assertThat(result.get("gradient").list().get(0).number()).isCloseTo(14 - 5, within(1e-12));
    assertThat(result.get("sampled").bool()).isFalse();
    assertThat(Cli.run("evaluate", file, "--discounts", "0.25").out()).contains("3.5000", "9.0000");
  }

  @Test
  void aStepWithoutNewRequestsNeedsNoDiscounts(@TempDir Path folder) {
    Path file = folder.resolve("waiting.json");
    Step.builder().waitingRequest("w", 9).option("v", List.of("w"), 2).build().save(file);
    assertThat(Cli.run("evaluate", file.toString()).out()).contains("7.0000");
    assertThat(Cli.run("evaluate", file.toString(), "--discounts", "").out()).contains("7.0000");
  }

  @Test
  void badDiscountsExitWithTwo(@TempDir Path folder) {
    for (String discounts : List.of("NaN", "30", "0.3,0.4", "", "0,3", "-0.1")) {
      var result = Cli.run("evaluate", oneRider(folder), "--discounts", discounts, "--json");
      assertThat(result.exitCode()).as(discounts).isEqualTo(2);
      assertThat(result.out()).isEmpty();
      assertThat(result.err()).contains("Give");
    }
  }

  private static String oneRider(Path folder) {
    Path file = folder.resolve("step.json");
    Step.builder()
        .acceptance(new AcceptanceCurve(0, 1, 0))
        .newRequest("a", 20)
        .option("v", List.of("a"), 1)
        .build()
        .save(file);
    return file.toString();
  }
}
