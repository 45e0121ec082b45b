package org.farepool.choice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.farepool.InputException;
import org.junit.jupiter.api.Test;

class SurveyTest {
  private static Survey withCounts(int... counts) {
    var responses = new ArrayList<Response>();
    for (int i = 0; i < counts.length; i++) {
      responses.addAll(
          Collections.nCopies(counts[i], new Response("r", List.of(Answer.ALL.get(i)))));
    }
    return Survey.of("counts", List.of(40), responses);
  }

  @Test
  void recoversAQuadraticThatTheAnswersFollowExactly() {
    // 400 · (θ − θ²/2) at 5%, 10%, ... is 19.5, 38, 55.5, 72, 102, 128, 200.
    SurveyFit fit = withCounts(39, 37, 35, 33, 60, 52, 144, 400).fit(40);
    assertThat(fit.curve().a()).isCloseTo(-0.5, within(1e-12));
    assertThat(fit.curve().b()).isCloseTo(1, within(1e-12));
    assertThat(fit.curve().c()).isCloseTo(0, within(1e-12));
    assertThat(fit.rSquared()).isCloseTo(1, within(1e-12));
  }

  @Test
  void residualsMeetTheNormalEquationsAndGiveRSquared() {
    SurveyFit fit = withCounts(9, 1, 20, 3, 0, 11, 6, 30).fit(40);
    double[] shares = {9 / 80.0, 10 / 80.0, 30 / 80.0, 33 / 80.0, 33 / 80.0, 44 / 80.0, 50 / 80.0};
    assertThat(fit.acceptedShares()).containsExactly(shares);
    var moments = new double[3];
    double residualSquares = 0;
    double totalSquares = 0;
    for (int i = 0; i < shares.length; i++) {
      double discount = fit.discounts()[i];
      double residual = shares[i] - fit.curve().probability(discount);
      for (int power = 0; power < 3; power++) {
        moments[power] += residual * Math.pow(discount, power);
      }
      residualSquares += residual * residual;
      totalSquares += Math.pow(shares[i] - 209 / 560.0, 2);
    }
    assertThat(moments).containsExactly(new double[3], within(1e-12));
    assertThat(fit.rSquared()).isCloseTo(1 - residualSquares / totalSquares, within(1e-12));
  }

  @Test
  void screeningRanksNeverAboveEveryDiscount() {
    var rising = new Response("a", List.of(Answer.ABOVE_40, Answer.NEVER));
    var level = new Response("b", List.of(Answer.UP_TO_10, Answer.UP_TO_10));
    var falling = new Response("c", List.of(Answer.NEVER, Answer.ABOVE_40));
    var survey = Survey.of("three", List.of(10, 20), List.of(rising, level, falling));
    assertThat(survey.dropped()).containsExactly(falling);
    assertThat(survey.fit(20).acceptedShares()).endsWith(0.5);
    assertThat(survey.fit(20).detourPercent()).isEqualTo(20);
    assertThatThrownBy(() -> survey.fit(40)).hasMessageContaining("[10, 20]");
    assertThatThrownBy(() -> Survey.of("one", List.of(10, 20), List.of(falling)).fit(10))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("none passes");
  }

  @Test
  void aSurveyInWhichNobodyWouldPoolGivesAFlatCurve() {
    SurveyFit fit = withCounts(0, 0, 0, 0, 0, 0, 0, 5).fit(40);
    assertThat(fit.curve().probability(0.4)).isZero();
    assertThat(fit.rSquared()).isEqualTo(1);
  }

  @Test
  void aLargeSyntheticSurveyFollowsThePapersCurve() {
    SurveyFit fit = Survey.synthetic(40_000, 2).fit(40);
    assertThat(fit.isSynthetic()).isTrue();
    for (double discount : new double[] {0.2, 0.35, 0.5}) {
      assertThat(fit.curve().probability(discount))
          .isCloseTo(AcceptanceCurve.paper().probability(discount), within(0.01));
    }
  }

  @Test
  void theBandCoversTheTrueCurveAsOftenAsItSays() {
    double truth = AcceptanceCurve.paper().probability(0.4);
    int covered = 0;
    for (int seed = 0; seed < 200; seed++) {
      Band band = Survey.synthetic(200, seed).fit(40).band(0.8, 100, seed);
      covered += band.low(0.4) <= truth && truth <= band.high(0.4) ? 1 : 0;
    }
    assertThat(covered).isBetween(143, 177);
  }
}
