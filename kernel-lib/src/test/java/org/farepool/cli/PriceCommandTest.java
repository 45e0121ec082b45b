package org.farepool.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.farepool.choice.ResponseTable;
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

  @Test
  void refusesRidersThatTheMethodCannotPriceBeforeItPrintsAnything() {
    Step plain = RandomSteps.single(0, 2, 1, 1);
    var table = ResponseTable.of(new double[] {0, 1}, new double[] {0.2, 0.9}, new double[2]);
    String first = save("plain.json", plain);
    for (String second :
        List.of(
            save("response.json", plain.toBuilder().response("n0", table).build()),
            save(
                "solo.json", plain.toBuilder().soloOption("v0", "n0", 1).soloShare(0.5).build()))) {
      for (String method : PricingMethod.names()) {
        var result = Cli.run("price", first, second, "--method", method);
        if (List.of("rgds", "ascent").contains(method)) {
          assertThat(result.exitCode()).isZero();
          assertThat(result.out().lines()).hasSize(2);
        } else {
          assertThat(result.exitCode()).isEqualTo(2);
          assertThat(result.out()).isEmpty();
          assertThat(result.err()).contains(second + ": " + method + " cannot price");
        }
      }
    }
  }

  @Test
  void priceAndEvaluateWarnOfNamesThatDifferByASpace() {
    Step plain = RandomSteps.single(0, 1, 1, 1);
    String file = save("slip.json", plain.toBuilder().option("v0 ", List.of("n0"), 1).build());
    for (Cli result :
        List.of(
            Cli.run("price", save("plain.json", plain), file, "--json"),
            Cli.run("evaluate", file, "--discounts", "0.3", "--json"))) {
      assertThat(result.exitCode()).isZero();
      assertThat(result.out()).doesNotContain("Warning");
      assertThat(result.err())
          .hasLineCount(1)
          .startsWith("Warning: " + file + ": \"v0\" and \"v0 \"");
    }
  }
}
