package org.farepool.plot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import org.farepool.InputException;
import org.farepool.choice.DiscountRange;
import org.farepool.choice.ResponseTable;
import org.farepool.step.RandomSteps;
import org.farepool.step.Step;
import org.junit.jupiter.api.Test;

class StepPlotsTest {
  private static final Step STEP = RandomSteps.single(0, 3, 1, 1);

  @Test
  void drawsOnlySharesThatAreFeasible() {
    Step pair =
        Step.builder()
            .waitingRequest("a", 1)
            .waitingRequest("b", 1)
            .option("k1", List.of("a", "b"), 0)
            .option("k2", List.of("a"), 0)
            .build();
    assertThat(StepDiagrams.shares("t", pair, 0.5, 0.5).getSeries("served").getXData()).hasSize(2);
    assertThatThrownBy(() -> StepDiagrams.shares("t", pair, 1, 0.5))
        .hasMessageContaining("request a 1.5 times");
  }

  @Test
  void theCurvePassesThroughTheGivenDiscount() {
    var curve = StepPlots.utilityAlong(STEP, 1, 0.3, 0.35, 0.4).getSeries("expected utility");
    assertThat(curve.getXData()[140]).isCloseTo(35, within(1e-9));
    assertThat(curve.getYData()[140])
        .isCloseTo(STEP.evaluate(0.3, 0.35, 0.4).expectedUtility(), within(1e-9));
  }

  @Test
  void aForwardDifferenceLosesADigitForEachDigitOfItsStep() {
    double[] errors =
        StepPlots.gradientError(STEP, 0.3, 0.35, 0.4).getSeries("forward difference").getYData();
    assertThat(errors[36] / errors[32]).isCloseTo(10, within(0.1));
  }

  @Test
  void stepsThatCannotBeDrawnAreRefused() {
    assertThatThrownBy(() -> StepPlots.utilitySurface(STEP)).isInstanceOf(InputException.class);
    assertThatThrownBy(() -> StepDiagrams.polytope(RandomSteps.single(0, 1, 3, 1), 0.3))
        .isInstanceOf(InputException.class);
    var solo = RandomSteps.single(0, 2, 1, 1).toBuilder().soloOption("v0", "n0", 1).build();
    assertThatThrownBy(() -> StepDiagrams.polytope(solo, 0.3, 0.3))
        .hasMessageContaining("pooled rides only");
    assertThatThrownBy(() -> StepDiagrams.streetMap("", Map.of(), List.of(List.of("k", "r"))))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("\"k\"");
  }

  @Test
  void aRiderWithAResponseIsDrawnByItOrRefused() {
    var table = ResponseTable.of(new double[] {0, 0.5}, new double[] {0.8, 0.8}, new double[2]);
    Step step =
        Step.builder()
            .discountRange(new DiscountRange(0, 0.5))
            .newRequest("a", 20)
            .response("a", table)
            .option("v", List.of("a"), 2)
            .build();
    var curve = StepPlots.utilityAlong(step, 0, 0.3).getSeries("expected utility");
    for (int i = 0; i < curve.getXData().length; i++) {
      double price = 20 * (1 - curve.getXData()[i] / 100);
      assertThat(curve.getYData()[i]).isCloseTo(0.8 * (price - 2), within(1e-9));
    }
    assertThat(
            StepPlots.samplingError(step, 0.3)
                .getSeries("estimate with 95% interval")
                .getYData()[8])
        .isCloseTo(0.8 * 12, within(0.3));
    assertThat(SolverPlots.learningRates(step, 0.01).getSeries("γ = 0.01").getYData())
        .endsWith(new double[] {0.8 * 18}, within(1e-9));
    assertThatThrownBy(() -> SolverPlots.rgdsAgainstRins(step, 0.01))
        .hasMessageContaining("response");
    assertThatThrownBy(() -> SolverPlots.convergenceInTime(step)).hasMessageContaining("response");
  }
}
