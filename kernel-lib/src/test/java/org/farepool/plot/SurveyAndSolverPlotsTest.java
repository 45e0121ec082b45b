package org.farepool.plot;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.farepool.choice.AcceptanceCurve;
import org.farepool.choice.DiscountRange;
import org.farepool.choice.Survey;
import org.farepool.pricing.Pricing;
import org.farepool.pricing.PricingMethod;
import org.farepool.step.RandomSteps;
import org.farepool.step.Step;
import org.junit.jupiter.api.Test;

class SurveyAndSolverPlotsTest {
  @Test
  void chartsOfASyntheticSurveySaySo() {
    Survey survey = Survey.synthetic();
    assertThat(
            List.of(
                SurveyPlots.answers(survey.fit(40)).getTitle(),
                SurveyPlots.fit(survey.fit(20)).getTitle(),
                SurveyPlots.detours(survey).getTitle()))
        .allMatch(title -> title.contains("synthetic"));
  }

  @Test
  void aTraceNeverFallsAndEndsAtTheResult() {
    Step step = RandomSteps.single(1, 5, 2, 1);
    Pricing rins = PricingMethod.rins().price(step);
    var chart = SolverPlots.traces(rins, rins, PricingMethod.rp().price(step));
    assertThat(chart.getSeries("rins").getYData())
        .hasSize(rins.trace().size())
        .isSorted()
        .endsWith(rins.trace().stream().mapToDouble(i -> i.utility()).max().orElseThrow());
    assertThat(chart.getSeries("rp").getYData()).hasSize(1);
  }

  @Test
  void theEnvelopeNeverUnderstatesRevenue() {
    var chart = SolverPlots.revenueByShare(AcceptanceCurve.paper(), DiscountRange.paper(), 2);
    double[] truth = chart.getSeries("RP (true)").getYData();
    double[] seen = chart.getSeries("RP-CO, 2 vehicles").getYData();
    for (int i = 0; i < truth.length; i++) {
      assertThat(seen[i]).isGreaterThan(truth[i] - 1e-9);
    }
  }
}
