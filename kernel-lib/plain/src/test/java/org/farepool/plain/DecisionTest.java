package org.farepool.plain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.farepool.plain.Decision.Option;
import org.farepool.plain.Decision.Scenario;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Steps that can be worked out by hand. */
class DecisionTest {
  /** G(θ) = θ. */
  private static final Curve LINE = new Curve(0, 1, 0);

  private final Decision toy =
      new Decision(
          LINE,
          List.of(20.0, 14.0),
          List.of(9.0),
          List.of(option(0, 1, 0), option(0, 2, 1), option(0, 1, 2), option(0, 3, 0, 1)));

  @Test
  void theCurveIsThePapersAndIsFlatWhereNobodyAccepts() {
    assertThat(Curve.PAPER.chance(0.5)).isCloseTo(0.315175, within(1e-12));
    assertThat(Curve.PAPER.slope(0.5)).isCloseTo(0.4883, within(1e-12));
    assertThat(Curve.PAPER.chance(0.03)).isZero();
    assertThat(Curve.PAPER.slope(0.03)).isZero();
  }

  @Test
  void theToyHasFourScenarios() {
    List<Scenario> scenarios = toy.scenarios(0.3, 0.4);
    assertThat(scenarios.stream().mapToDouble(Scenario::probability).toArray())
        .containsExactly(new double[] {0.42, 0.18, 0.28, 0.12}, within(1e-12));
    assertThat(scenarios.stream().mapToDouble(s -> s.best().utility()).toArray())
        .containsExactly(new double[] {8, 13, 8, 19.4}, within(1e-12));
    assertThat(toy.expectedUtility(0.3, 0.4)).isCloseTo(10.268, within(1e-12));
  }

  @Test
  void aSlopeIsWhatAnAcceptanceGainsLessTheFareGivenAway() {
    double first = 0.6 * (13 - 8) + 0.4 * (19.4 - 8) - 20 * 0.3;
    double second = 0.3 * (19.4 - 13) - 14 * 0.12;
    assertThat(toy.gradient(0.3, 0.4)).containsExactly(new double[] {first, second}, within(1e-12));
    assertThat(toy.gradient(0, 0)).containsExactly(new double[] {19 - 8, 12 - 8}, within(1e-12));
  }

  @Test
  void noHalfOfAnOptionIsTaken() {
    List<Option> pairs = List.of(option(0, 0, 0, 1), option(1, 0, 1, 2), option(2, 0, 0, 2));
    var triangle = new Decision(LINE, List.of(), List.of(10.0, 10.0, 10.0), pairs);
    assertThat(triangle.bestAssignment(Set.of()).utility()).isEqualTo(20);
    assertThat(Relaxation.upperBound(triangle)).isCloseTo(30, within(1e-9));
  }

  @Test
  void theRelaxationRaisesADiscountUntilMcCormickChargesForIt() {
    // The envelope w ≥ θ + x/2 − 1/2 takes over from w ≥ x/5 at θ + 0.3 G(θ) = 0.5.
    var lone = new Decision(Curve.PAPER, List.of(20.0), List.of(), List.of(option(0, 2, 0)));
    double discount = Relaxation.discounts(lone)[0];
    assertThat(discount + 0.3 * Curve.PAPER.chance(discount)).isCloseTo(0.5, within(1e-5));
    var unservable = new Decision(Curve.PAPER, List.of(20.0), List.of(), List.of());
    assertThat(GradientSearch.PAPER.discounts(unservable))
        .containsExactly(new double[] {0.2}, within(1e-12));
  }

  @Test
  void theSearchClimbsUntilAMoveGainsTooLittleOrNoneIsLeft() {
    // U = θ(16 − 20θ), so each move with γ = 0.0125 goes half of the way to 0.4.
    var lone = new Decision(LINE, List.of(20.0), List.of(), List.of(option(0, 4, 0)));
    assertThat(
            new GradientSearch(0.0125, 0.02, 5)
                .climb(lone, 0.2).stream().mapToDouble(d -> d[0]).toArray())
        .containsExactly(new double[] {0.2, 0.3, 0.35}, within(1e-12));
    assertThat(new GradientSearch(0.0125, 0, 4).climb(lone, 0.2)).hasSize(5);
    assertThat(new GradientSearch(1, 0, 1).move(lone, 0.2)).containsExactly(0.5);
  }

  @Tag("slow")
  @Test
  void aStepTooLargeForBruteForceIsSentToTheEngine() {
    var manyNew = new Decision(LINE, Collections.nCopies(13, 20.0), List.of(), List.of());
    assertThatThrownBy(() -> GradientSearch.PAPER.discounts(manyNew))
        .hasMessageContainingAll("over 12 new riders", "org.farepool.step.Step");
    List<Option> oneEach = IntStream.range(0, 501).mapToObj(k -> option(k, 1, k)).toList();
    var manyWaiting = new Decision(LINE, List.of(), Collections.nCopies(501, 9.0), oneEach);
    assertThatThrownBy(() -> manyWaiting.bestAssignment(Set.of()))
        .hasMessageContainingAll("sets of riders", "Use the engine");
    assertThatThrownBy(() -> Relaxation.discounts(manyWaiting))
        .hasMessageContainingAll("500 options", "Use the engine");
  }

  @Test
  void refusesWhatMakesNoSense() {
    assertThatThrownBy(() -> toy.expectedUtility(0.3))
        .hasMessageContainingAll("[0.3]", "2 new riders");
    for (Option wrong : List.of(option(0, 1, 1), option(0, 1, 0, 0), option(0, 1))) {
      assertThatThrownBy(() -> new Decision(LINE, List.of(20.0), List.of(), List.of(wrong)))
          .hasMessageContaining("from 0 to 0");
    }
    var convex = new Decision(new Curve(1, 0, 0), toy.fares(), toy.waitingPrices(), toy.options());
    assertThatThrownBy(() -> Relaxation.discounts(convex)).hasMessageContaining("concave");
  }

  private static Option option(int vehicle, double pickupCost, Integer... trip) {
    return new Option(vehicle, List.of(trip), pickupCost);
  }
}
