package org.farepool.pricing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class MethodComparisonTest {
  @Test
  void setsFreshGapsBesideThePublishedOnes() {
    var comparison = MethodComparison.run(2, 1, new CertifiedSp().withGap(0.2));
    assertThat(comparison.sizes()).hasSize(9).startsWith("0,1,1").endsWith("1,9,4");
    assertThat(comparison.provenPercent()).isBetween(0.1, 20.0);
    assertThat(comparison.gapPercent("rp-co", "all"))
        .isGreaterThan(comparison.gapPercent("rgds", "all"));
    assertThat(comparison.marginPercent("rp-co", "1,9,4")).isPositive();
    assertThat(comparison.gaps().doubleColumn("paper rgds").get(5)).isEqualTo(1.08);
    assertThat(comparison.times().doubleColumn("paper rgds").get(8)).isEqualTo(2680);
    assertThatThrownBy(() -> comparison.gapPercent("rgds", "2,2,2")).hasMessageContaining("1,9,4");
  }
}
