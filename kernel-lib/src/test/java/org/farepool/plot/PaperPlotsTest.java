package org.farepool.plot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.farepool.study.PaperFit;
import org.farepool.study.SpecificationCurve;
import org.farepool.study.StudyResults;
import org.junit.jupiter.api.Test;
import org.knowm.xchart.XYChart;

class PaperPlotsTest {
  @Test
  void thePapersGainsStandBesideOurs() {
    var chart = PaperPlots.gains(StudyResults.paperFit());
    assertThat(chart.getSeries("rgds, paper").getYData())
        .hasSize(8)
        .contains(new double[] {100 * 269.0 / 247.4 - 100}, within(1e-9));
    assertThatThrownBy(() -> PaperPlots.gains(StudyResults.bundled()))
        .hasMessageContaining("several rules");
    assertThat(PaperPlots.errors(PaperFit.bundled()).getSeries("service rate").getYData())
        .hasSize(8);
  }

  @Test
  void eachSpecificationStandsOverItsChoices() {
    var curve = SpecificationCurve.bundled();
    var chart = (XYChart) ((Panels) PaperPlots.specifications(curve)).charts().get(0);
    var points = chart.getSeries("unservable offer 0.3");
    assertThat(points.getXData()).containsExactly(chart.getSeries("offer 0.3").getXData());
    var row = curve.table().row((int) points.getXData()[0]);
    assertThat(row.getDouble("unservable_offer")).isEqualTo(0.3);
    assertThat(points.getYData()[0]).isEqualTo(row.getDouble("revenue_gain_pct"));
  }
}
