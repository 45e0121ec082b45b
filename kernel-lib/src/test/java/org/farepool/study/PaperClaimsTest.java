package org.farepool.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import org.farepool.city.City;
import org.farepool.simulation.Policy;
import org.farepool.simulation.Run;
import org.farepool.simulation.Simulation;
import org.farepool.study.internal.claims.CityClaims;
import org.farepool.study.internal.claims.Claim;
import org.farepool.study.internal.claims.OfferClaims;
import org.farepool.study.internal.claims.SolverClaims;
import org.farepool.study.internal.claims.TheoryClaims;
import org.farepool.study.internal.claims.Verdict;
import org.farepool.study.internal.stats.Interval;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PaperClaimsTest {
  @Test
  void aVerdictOnTheCitiesNeedsEverySpecificationToAgree() {
    var reaches = new Interval(4.5, 1);
    var fallsShort = new Interval(3, 1);
    assertThat(Verdict.onCities(List.of(reaches), 5.2)).isEqualTo(Verdict.REPRODUCED);
    assertThat(Verdict.onCities(List.of(fallsShort), 5.2)).isEqualTo(Verdict.NOT_ON_OUR_CITIES);
    assertThat(Verdict.onCities(List.of(reaches, fallsShort), 5.2)).isEqualTo(Verdict.UNDECIDED);
    for (Interval vague : List.of(new Interval(3, 4), new Interval(6, Double.NaN))) {
      assertThat(Verdict.onCities(List.of(vague), 5.2)).isEqualTo(Verdict.UNDECIDED);
    }
    var curve = SpecificationCurve.bundled();
    assertThat(new CityClaims(curve.ofRgds(), curve.ofRins()).all())
        .extracting(Claim::verdict)
        .isSubsetOf(Verdict.REPRODUCED, Verdict.NOT_ON_OUR_CITIES, Verdict.UNDECIDED);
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

  @Test
  void aPatternInTheOffersIsMeasuredInPoints(@TempDir Path folder) {
    var town = Simulation.of(City.read(Town.write(folder, 100)));
    List<Run> day =
        List.of(
            town.vehicles(5).policy(Policy.fixed(0.3)).run(),
            town.vehicles(200).policy(Policy.fixed(0.34)).run());
    Claim fleet = new OfferClaims(List.of(day, day)).all().get(0);
    assertThat(fleet.verdict()).isEqualTo(Verdict.REPRODUCED);
    assertThat(fleet.evidence()).startsWith("By +4.0 ± 0.0 points");
  }
}
