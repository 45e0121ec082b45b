package org.farepool.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import org.farepool.internal.AtomicFiles;
import org.farepool.internal.TextFiles;
import org.farepool.simulation.Rules;
import org.farepool.study.internal.paper.PaperMarket;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tech.tablesaw.api.Row;
import tech.tablesaw.api.Table;

class SpecificationCurveTest {
  @TempDir Path folder;

  /**
   * Made-up runs. A fixed discount earns 100 at 0.4 and 104 from 0.45 on, beyond the narrow range.
   * RGDS earns 104, and 10 more for each 0.1 of the offer above 0.3, with a spread of ±1 by day.
   */
  @Tag("slow")
  @Test
  void gainsAndInfluencesAreThoseWorkedOutByHand() {
    var csv =
        new StringBuilder(
            "step-seconds,discount-low,discount-high,unservable-offer,city,vehicles,capacity,day,"
                + "seed,policy,revenue_per_vehicle,service_rate,abandoned_share,pooling_size,"
                + "pooling_km,unservable_share,mean_own_discount\n");
    String row = "%s,%s,%s,%s,%s,%s,201,%s,%s,0.1,0,1,1,0,0\n";
    for (int step : List.of(10, 20)) {
      for (PaperMarket m : PaperMarket.ALL) {
        String market = m.city() + "," + m.vehicles();
        for (int day = 10; day <= 13; day++) {
          for (int k = 2; k <= 14; k++) {
            csv.append(
                row.formatted(
                    step,
                    "0.2,0.5",
                    "lowest",
                    market,
                    m.capacity(),
                    day,
                    "fixed:" + k / 20.0,
                    Math.min(104, 68 + 4 * k)));
          }
          for (String policy : List.of("rgds", "rins")) {
            for (String range : List.of("0.2,0.5", "0.2,0.4", "0.1,0.7")) {
              for (int tenths = 2; tenths <= 4; tenths++) {
                int revenue = 104 + 10 * (tenths - 3) + (day % 2 == 0 ? 1 : -1);
                csv.append(
                    row.formatted(
                        step, range, tenths / 10.0, market, m.capacity(), day, policy, revenue));
              }
            }
          }
        }
      }
    }
    AtomicFiles.write(folder.resolve("runs.csv"), csv.toString());
    var curve = SpecificationCurve.read(folder);

    Table table = curve.table();
    assertThat(table.rowCount()).isEqualTo(18);
    assertThat(table.row(0).getDouble("revenue_gain_pct")).isCloseTo(-1000 / 104.0, within(1e-9));
    Row best = table.row(17);
    assertThat(best.getString("discount_range")).isEqualTo("0.2–0.4");
    assertThat(best.getDouble("revenue_gain_pct")).isCloseTo(14, within(1e-9));
    assertThat(best.getDouble("revenue_gain_pct_high"))
        .isCloseTo(14 + 3.1824 / Math.sqrt(3), within(1e-4));
    Table influences = curve.influences();
    assertThat(influences.stringColumn("choice").asList())
        .containsExactly("unservable offer", "discount range", "rule set");
    assertThat(influences.doubleColumn("swing_points").asDoubleArray())
        .containsExactly(new double[] {(20 + 4000 / 104.0) / 3, 4, 0}, within(1e-9));
    assertThat(influences.doubleColumn("variance_share").sum()).isCloseTo(1, within(1e-3));
    assertThat(curve.toString()).contains("above 0 in 8", "below in 6", "unservable offer moves");
  }

  @Tag("slow")
  @Test
  void theStoredCurveCoversTheEqualFitsAndRepeats() {
    var curve = SpecificationCurve.bundled();
    assertThat(curve.ruleSets()).isEqualTo(PaperFit.bundled().equalFits());
    assertThat(curve.repeats(5)).isTrue();
    curve.save(folder);
    for (String name : List.of("runs.csv", "specifications.csv")) {
      assertThat(TextFiles.read(folder.resolve(name)))
          .isEqualTo(TextFiles.bundled("studies/curve/" + name));
    }
  }

  @Tag("slow")
  @Test
  void thePresetsPointIsWhatAStudyGives() {
    Table study = StudyResults.paperFit().where("day", 10, 11, 12, 13).overall();
    Row expected = study.where(study.stringColumn("policy").isEqualTo("rgds")).row(0);
    Table all = SpecificationCurve.bundled().table();
    Row point =
        all.where(
                all.stringColumn("rule_set")
                    .isEqualTo("A")
                    .and(all.doubleColumn("unservable_offer").isEqualTo(0.2))
                    .and(all.stringColumn("discount_range").isEqualTo("0.2–0.5")))
            .row(0);
    for (String column : List.of("revenue_gain_pct", "revenue_gain_pct_low", "service_gain_pct")) {
      assertThat(point.getDouble(column)).isCloseTo(expected.getDouble(column), within(1e-3));
    }
  }

  @Test
  void noRuleSetOrARepeatedOneIsRefused() {
    assertThatThrownBy(() -> SpecificationCurve.run(List.of())).hasMessageContaining("0 rule sets");
    assertThatThrownBy(() -> SpecificationCurve.run(List.of(Rules.defaults(), Rules.defaults())))
        .hasMessageContaining("each once");
  }
}
