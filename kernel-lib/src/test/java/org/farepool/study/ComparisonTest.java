package org.farepool.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import tech.tablesaw.api.Row;
import tech.tablesaw.api.Table;

/** The statistics, on figures small enough to work out by hand. */
class ComparisonTest {
  /** Student's t at 0.975 with two degrees of freedom, from a printed table. */
  private static final double T2 = 4.302653;

  private final List<Result> results = new ArrayList<>();

  @Test
  void pairsBySeedWithTheBestFixedDiscount() {
    add(10, "fixed:0.3", 90, 210, 270);
    add(10, "fixed:0.4", 100, 200, 300);
    add(10, "fixed:0.42", 500, 500, 500);
    add(10, "rgds", 102, 204, 306);

    Row row = row("rgds");
    assertThat(row.getString("baseline")).isEqualTo("fixed:0.4");
    assertThat(row.getDouble("revenue_difference")).isEqualTo(4);
    double half = T2 * 2 / Math.sqrt(3);
    assertThat(row.getDouble("revenue_difference_low")).isCloseTo(4 - half, within(1e-5));
    assertThat(row.getDouble("revenue_gain_pct_high")).isCloseTo(2 + half / 2, within(1e-5));
    assertThat(row.getDouble("service_difference_high")).isCloseTo((4 + half) / 1e3, within(1e-8));
    assertThat(row.getDouble("ceiling_share")).isEqualTo(0.51);
    assertThat(row("best fixed").getString("stands_for")).isEqualTo("fixed:0.4");
    assertThat(study().gains().getString(0, "rgds")).isEqualTo("+2.0 ± 2.5");
  }

  @Test
  void aFailedRunDoesNotChooseTheBaselineAndLeavesItsSeedUnpaired() {
    add(10, "fixed:0.3", 110, 210);
    add(10, "fixed:0.4", 100, 200, 900);
    add(10, "rgds", 120, 220, 5000);

    assertThat(row("rgds").getString("baseline")).isEqualTo("fixed:0.3");
    assertThat(row("rgds").getInt("seeds")).isEqualTo(2);
    assertThat(row("rgds").getDouble("revenue_difference")).isEqualTo(10);
  }

  @Test
  void oneSeedHasNoIntervalAndNoRevenueHasNoPercent() {
    add(10, "fixed:0.3", 0);
    add(10, "rgds", 5);

    assertThat(row("rgds").getDouble("revenue_difference")).isEqualTo(5);
    assertThat(row("rgds").getDouble("revenue_difference_low")).isNaN();
    assertThat(row("rgds").getDouble("revenue_gain_pct")).isNaN();
  }

  @Test
  void reportsTheBestDiscountWithLookaheadMatching() {
    add(10, "fixed:0.4", 100, 100);
    for (String name : Contender.FIXED_WITH_LOOKAHEAD) {
      add(10, name, 101, name.equals("lookahead:0.35") ? 109 : 101);
    }

    assertThat(row(Comparison.BEST_WITH_LOOKAHEAD).getString("stands_for"))
        .isEqualTo("lookahead:0.35");
    assertThat(row(Comparison.BEST_WITH_LOOKAHEAD).getDouble("revenue_gain_pct")).isEqualTo(5);
    assertThat(study().gains().columnNames()).doesNotContain("lookahead:0.35");
  }

  @Test
  void aSeedIsOneObservationOfTheMeanOverMarkets() {
    add(10, "fixed:0.4", 100, 100, 100);
    add(10, "rgds", 101, 102, 103);
    add(20, "fixed:0.4", 200, 200, 200);
    add(20, "rgds", 206, 212, 218);

    Table overall = study().overall();
    assertThat(overall.stringColumn("policy").asList()).containsExactly("best fixed", "rgds");
    assertThat(overall.row(1).getDouble("revenue_gain_pct")).isEqualTo(4);
    assertThat(overall.row(1).getDouble("revenue_gain_pct_low"))
        .isCloseTo(4 - T2 * 2 / Math.sqrt(3), within(1e-5));
    assertThat(study().where("vehicles", 20).overall().row(1).getDouble("revenue_gain_pct"))
        .isEqualTo(6);
    assertThatThrownBy(() -> study().where("vehicles", 30)).hasMessageContaining("10, 20");
  }

  @Test
  void thePapersTable3GivesItsHeadline() {
    var revenue = PaperTables.table3().doubleColumn("revenue_per_vehicle");
    double gain = 0;
    for (int market = 0; market < 8; market++) {
      gain += 100 * (revenue.getDouble(3 * market + 2) / revenue.getDouble(3 * market) - 1) / 8;
    }
    assertThat(gain).isCloseTo(5.2, within(0.05));
  }

  private void add(int vehicles, String policy, double... revenues) {
    var market = new Market("town", false, vehicles, 4, Map.of());
    for (int seed = 1; seed <= revenues.length; seed++) {
      double revenue = revenues[seed - 1];
      var figures =
          Map.of(
              Result.REVENUE, revenue, Result.SERVICE_RATE, revenue / 1e3, Result.CEILING, 400.0);
      results.add(new Result(new Trial(market, policy, seed), figures, "", ""));
    }
  }

  private StudyResults study() {
    return new StudyResults(results, Map.of());
  }

  private Row row(String policy) {
    Table table = study().comparison();
    return table.where(table.stringColumn("policy").isEqualTo(policy)).row(0);
  }
}
