package org.farepool.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.farepool.internal.Json;
import org.farepool.pricing.PricingMethod;
import org.farepool.step.RandomSteps;
import org.farepool.step.Step;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PriceCommandTest {
  @TempDir Path folder;

  private String save(String name, Step step) {
    step.save(folder.resolve(name));
    return folder.resolve(name).toString();
  }

  @Test
  void printsALineAStepWithTheTrueUtilityOfItsDiscounts() {
    List<Step> steps = List.of(RandomSteps.single(1, 3, 2, 1), RandomSteps.pooled(1, 4, 2, 2, 2));
    String first = save("first.json", steps.get(0));
    String second = save("second.json", steps.get(1));
    for (String method : PricingMethod.names()) {
      var lines =
          Cli.run("price", first, second, "--method", method, "--json").out().lines().toList();
      assertThat(lines).hasSize(2);
      for (int i = 0; i < 2; i++) {
        Json line = Json.parse(lines.get(i), method);
        double[] discounts =
            line.get("discounts").list().stream().mapToDouble(Json::number).toArray();
        assertThat(line.get("expectedUtility").number())
            .isEqualTo(steps.get(i).evaluate(discounts).expectedUtility());
        assertThat(line.find("upperBound").isPresent())
            .isEqualTo(List.of("sp", "rp").contains(method));
        assertThat(line.get("seconds").number()).isNotNegative();
      }
    }
  }

  @Test
  void saysWhenTheTimeLimitCutSpShort() {
    String file = save("step.json", RandomSteps.single(1, 7, 3, 1));
    assertThat(Cli.run("price", file, "--method", "sp", "--time-limit", "0").out())
        .contains("upper bound", "cut short");
  }

  @Test
  void refusesBadInputBeforeItPrintsAnything() {
    String good = save("good.json", RandomSteps.single(0, 1, 1, 1));
    String large = save("large.json", RandomSteps.single(0, 30, 2, 1));
    for (String[] args :
        new String[][] {
          {"price", good, "--method", "cplex"},
          {"price", good, "--gap", "-1"},
          {"price", good, "--time-limit", "NaN"},
          {"price", good, folder.resolve("absent.json").toString()},
          {"price", large, "--method", "sp"}
        }) {
      var result = Cli.run(args);
      assertThat(result.exitCode()).isEqualTo(2);
      assertThat(result.out()).isEmpty();
    }
    assertThat(Cli.run("price", large, "--method", "sp").err()).contains("large.json", "ascent");
  }
}
