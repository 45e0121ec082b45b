package org.farepool.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.farepool.study.internal.claims.CityClaims.verdict;

import java.util.List;
import java.util.Optional;
import org.farepool.internal.MeanInterval;
import org.farepool.simulation.Outcome;
import org.farepool.simulation.Ride;
import org.farepool.study.internal.claims.CityClaims;
import org.farepool.study.internal.claims.Claim;
import org.farepool.study.internal.claims.SolverClaims;
import org.farepool.study.internal.claims.TheoryClaims;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class PaperClaimsTest {
  private final MeanInterval reaches = new MeanInterval(4.5, 1);
  private final MeanInterval fallsShort = new MeanInterval(3, 1);

  @Test
  void thePapersTable3GivesItsHeadline() {
    var revenue = PaperTables.table3().doubleColumn("revenue_per_vehicle");
    double gain = 0;
    for (int market = 0; market < 8; market++) {
      gain += 100 * (revenue.getDouble(3 * market + 2) / revenue.getDouble(3 * market) - 1) / 8;
    }
    assertThat(gain).isCloseTo(5.2, within(0.05));
  }

  @Test
  void aVerdictOnTheCitiesNeedsEverySpecificationToAgree() {
    assertThat(verdict(List.of(reaches), 5.2, true)).isEqualTo(Claim.REPRODUCED);
    assertThat(verdict(List.of(fallsShort), 5.2, true)).isEqualTo(Claim.NOT_ON_OUR_CITIES);
    assertThat(verdict(List.of(reaches, fallsShort), 5.2, true)).isEqualTo(Claim.UNDECIDED);
    for (var vague : List.of(new MeanInterval(3, 4), new MeanInterval(6, Double.NaN))) {
      assertThat(verdict(List.of(vague), 5.2, true)).isEqualTo(Claim.UNDECIDED);
    }
  }

  @Test
  void oneRuleSetNeitherReproducesAClaimNorFailsTo() {
    assertThat(verdict(List.of(reaches), 5.2, false)).isEqualTo(Claim.SEEN);
    assertThat(verdict(List.of(fallsShort), 5.2, false)).isEqualTo(Claim.UNDECIDED);
  }

  @Test
  void onlyACounterexampleOrABoundRefutes() {
    var theory = new PaperClaims(new TheoryClaims().all());
    assertThat(theory.table().stringColumn("verdict").countOccurrences("does not hold")).isOne();
    assertThat(theory.verdict("theorem 3")).isEqualTo("does not hold");
    assertThatThrownBy(() -> theory.verdict("Theorem")).hasMessageContaining("4 claims");
    var solvers = new PaperClaims(new SolverClaims(1).all());
    assertThat(solvers.verdict("Table 2")).isEqualTo("does not hold");
  }

  @Tag("slow")
  @Test
  void aPatternInTheOffersIsMeasuredInPoints() {
    List<Ride> day = List.of(declined(16, 0.34), declined(18, 0.3));
    var curve = SpecificationCurve.bundled();
    List<Claim> claims = new CityClaims(curve.ofRgds(), curve.ofRins(), List.of(day, day)).all();
    assertThat(new PaperClaims(claims).verdict("17:00")).isEqualTo(Claim.SEEN);
    assertThat(claims.get(8).evidence())
        .contains("own offers, the difference is +4.0 ± 0.0 points");
    assertThat(claims)
        .filteredOn(claim -> claim.verdict().equals(Claim.REPRODUCED))
        .isNotEmpty()
        .allMatch(claim -> claim.evidence().contains("90 specifications"));
  }

  private static Ride declined(int hour, double discount) {
    return new Ride(
        "r", 3600 * hour, "a", "b", 0, 0, 1, 1, discount, Outcome.DECLINED, Optional.empty());
  }
}
