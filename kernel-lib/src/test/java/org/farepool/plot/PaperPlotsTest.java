package org.farepool.plot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.farepool.study.PaperFit;
import org.farepool.study.SpecificationCurve;
import org.farepool.study.StudyResults;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.knowm.xchart.XYChart;

class PaperPlotsTest {
  @Tag("slow")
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

  @Tag("slow")
  @Test
  void eachSpecificationStandsAtItsRankInItsOffersSeries() {
    var curve = SpecificationCurve.bundled();
    var chart = (XYChart) PaperPlots.specifications(curve);
    var table = curve.table();
    var series = chart.getSeries("unservable offer 30%");
    assertThat(series.getXData()).hasSize(30);
    for (int i = 0; i < 30; i++) {
      var row = table.row((int) series.getXData()[i] - 1);
      assertThat(row.getDouble("unservable_offer")).isEqualTo(0.3);
      assertThat(series.getYData()[i]).isEqualTo(row.getDouble("revenue_gain_pct"));
    }
  }
}
