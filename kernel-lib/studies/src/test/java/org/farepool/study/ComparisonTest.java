package org.farepool.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.farepool.internal.MeanInterval;
import org.farepool.study.internal.results.MarketKey;
import org.farepool.study.internal.results.Outcomes;
import org.farepool.study.internal.results.Replicate;
import org.farepool.study.internal.results.Result;
import org.farepool.study.internal.results.Trial;
import org.farepool.study.internal.stats.Baseline;
import org.farepool.study.internal.stats.Comparison;
import org.farepool.study.internal.stats.Family;
import org.farepool.study.internal.stats.Overall;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tech.tablesaw.api.Row;
import tech.tablesaw.api.Table;

/** The statistics, on figures small enough to work out by hand. */
class ComparisonTest {
  /** Student's t at 0.975 with two degrees of freedom, from a printed table. */
  private static final double T2 = 4.302653;

  private final List<Result> results = new ArrayList<>();
  private int day = Replicate.NO_DAY;
  private double cost;

  /** What driving costs each vehicle. */
  private double driving;

  /** Of 100 riders who accept. */
  private double abandoned;

  @Test
  void pairsBySeedWithTheBestFixedDiscount() {
    add(10, "fixed:0.3", 90, 210, 270);
    add(10, "fixed:0.4", 100, 200, 300);
    add(10, "rgds", 102, 204, 306);

    Row row = row("rgds");
    assertThat(row.getString("baseline")).isEqualTo("fixed:0.4");
    assertThat(row.getDouble("revenue_difference")).isEqualTo(4);
    double half = T2 * 2 / Math.sqrt(3);
    assertThat(row.getDouble("revenue_difference_low")).isCloseTo(4 - half, within(1e-5));
    assertThat(row.getDouble("revenue_gain_pct_high"))
        .as("every seed gains exactly 2%")
        .isCloseTo(2, within(1e-9));
    assertThat(row.getDouble("service_difference_high")).isCloseTo((4 + half) / 1e3, within(1e-8));
    assertThat(row.getDouble("ceiling_share")).isEqualTo(0.51);
    assertThat(row("best fixed").getString("stands_for")).isEqualTo("fixed:0.4");
    assertThat(study().gains().getString(0, "rgds")).isEqualTo("+2.0 ± 0.0");
  }

  @Test
  void everyFixedDiscountCountsAndAnUnfinishedSearchIsSaid() {
    add(10, "fixed:0.4", 100, 100);
    add(10, "fixed:0.7", 200, 200);
    add(10, "rgds", 175, 175);

    assertThat(row("rgds").getDouble("revenue_gain_pct")).isEqualTo(-12.5);
    assertThat(study().notes().get(1))
        .contains("from 0.4 to 0.7", "outside the range", "not tried");
  }

  /** The days' mean differences are 2, 4 and 6, whatever the seeds do within a day. */
  @Test
  void aDayIsOneObservationHoweverManySeedsItHas() {
    for (day = 1; day <= 3; day++) {
      add(10, "fixed:0.4", 100 * day, 100 * day);
      add(10, "rgds", 102 * day - 7, 102 * day + 7);
    }

    Row row = row("rgds");
    double half = T2 * 2 / Math.sqrt(3);
    assertThat(List.of(row.getInt("days"), row.getInt("seeds"))).containsExactly(3, 2);
    assertThat(row.getDouble("revenue_difference_high")).isCloseTo(4 + half, within(1e-5));
    assertThat(study().overall().row(1).getDouble("revenue_gain_pct_low"))
        .isCloseTo(2, within(1e-9));
    assertThat(study().where("day", 2).gains().getString(0, "rgds")).isEqualTo("+2.0 ± 44.5");
  }

  @Test
  void aDayWithAFailedRunStillWeighsAsOneDay() {
    day = 1;
    add(10, "fixed:0.4", 100, 100);
    add(10, "rgds", 110, 110);
    day = 2;
    add(10, "fixed:0.4", 300, 900);
    add(10, "rgds", 330);

    assertThat(row("rgds").getDouble("revenue_difference")).isEqualTo(20);
    assertThat(row("rgds").getDouble("revenue_gain_pct")).isEqualTo(10);
  }

  @Test
  void anAbandonmentCostChoosesTheBaselineAndMeasuresTheGain() {
    cost = 10;
    abandoned = 30;
    add(10, "fixed:0.4", 110, 110);
    abandoned = 10;
    add(10, "fixed:0.3", 100, 100);
    abandoned = 1;
    add(10, "rgds", 100, 100);

    Table gains = study().gains();
    assertThat(gains.name()).startsWith("Net revenue");
    assertThat(Stream.of("baseline", "rgds", "baseline abandoned %", "rgds abandoned %"))
        .map(column -> gains.getString(0, column))
        .containsExactly("fixed:0.3", "+10.0 ± 0.0", "10.0 ± 0.0", "1.0 ± 0.0");
    assertThat(row("rgds").getDouble("revenue_gain_pct")).isZero();
    assertThat(row("rgds").getDouble("abandoned_difference")).isEqualTo(-0.09);
    assertThat(study().summary().getString(1, "net revenue")).isEqualTo("99.0 ± 0.0");
  }

  @Test
  void aSmallerLossIsAGainWithNoPercentage() {
    add(10, "fixed:0.3", -50);
    add(10, "rgds", -40);
    assertThat(row("rgds").getDouble("net_revenue_gain_pct")).isNaN();
    assertThat(study().gains().getString(0, "rgds")).isEqualTo("+10.0 per vehicle (no %)");
  }

  @Test
  void profitChoosesTheBaselineAndMeasuresTheGain() {
    driving = 60;
    add(10, "fixed:0.4", 110, 110);
    driving = 20;
    add(10, "fixed:0.3", 100, 100);
    add(10, "rgds", 108, 108);

    assertThat(row("rgds").getString("baseline")).isEqualTo("fixed:0.3");
    assertThat(row("rgds").getDouble("profit_gain_pct")).isEqualTo(10);
    assertThat(row("rgds").getDouble("revenue_gain_pct")).isEqualTo(8);
    Table summary = study().summary();
    assertThat(Stream.of("profit", "difference", "gain %"))
        .map(column -> summary.getString(1, column))
        .containsExactly("88.0 ± 0.0", "+8.0 ± 0.0", "+10.0 ± 0.0");
    assertThat(study().comparison(Result.SERVICE_RATE).row(1).getDouble("difference"))
        .isEqualTo(0.008);
    assertThatThrownBy(() -> study().comparison("joy")).hasMessageContaining("rider_surplus");
  }

  @Test
  void aGainOverNearlyNoProfitIsADifferenceAndNoPercentage() {
    driving = 99;
    add(10, "fixed:0.3", 100, 100);
    add(10, "rgds", 110, 110);

    assertThat(row("rgds").getDouble("profit_gain_pct")).isNaN();
    assertThat(study().gains().getString(0, "rgds")).isEqualTo("+10.0 ± 0.0 per vehicle (no %)");
    assertThat(study().overall().row(1).getDouble("profit_gain_pct")).isNaN();
    assertThat(study().overall().row(1).getDouble("profit_difference")).isEqualTo(10);
  }

  @Test
  void anyPolicyOrTheBestOfSeveralCanBeTheBaseline() {
    add(10, "fixed:0.4", 50, 100, 150);
    add(10, "rins", 100, 200, 300);
    add(10, "rgds", 102, 204, 306);
    add(20, "rins", 300, 300, 300);
    add(20, "rgds", 200, 200, 200);

    StudyResults againstRins = study().against("rins");
    assertThat(againstRins.where("policy", "rgds").gains().getString(0, "rgds"))
        .isEqualTo("+2.0 ± 0.0");
    assertThat(againstRins.gains().getString(0, "best fixed")).startsWith("-50.0");
    assertThat(againstRins.gains().columnNames()).doesNotContain("rins");
    assertThat(againstRins.baseline()).isEqualTo("rins");
    StudyResults againstEither = study().against("rins", "rgds");
    assertThat(againstEither.gains().stringColumn("baseline")).containsExactly("rgds", "rins");
    assertThat(againstEither.baseline()).isEqualTo("the best of rins, rgds");
    assertThat(study().where("vehicles", 20).policies()).containsExactly("rins", "rgds");
    assertThat(study().baseline()).isEqualTo("the best fixed discount");
    assertThat(study().gains().getString(1, "rgds")).as("no fixed discount ran").isEmpty();
    assertThatThrownBy(() -> study().against("ascent"))
        .hasMessageContaining("best fixed, fixed:0.4");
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
    for (String name : Family.LOOKAHEAD.alwaysTried()) {
      add(10, name, 101, name.equals("lookahead:0.35") ? 109 : 101);
    }

    assertThat(row("best fixed with lookahead matching").getString("stands_for"))
        .isEqualTo("lookahead:0.35");
    assertThat(row("best fixed with lookahead matching").getDouble("revenue_gain_pct"))
        .isEqualTo(5);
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
    assertThat(overall.row(1).getInt("seeds")).isEqualTo(3);
    assertThatThrownBy(() -> study().where("vehicles", 30)).hasMessageContaining("10, 20");
  }

  @Test
  void theMeanOverMarketsLeavesOutASeedThatOneLacks() {
    add(10, "fixed:0.4", 100, 100, 100);
    add(10, "rgds", 101, 103, 900);
    abandoned = 20;
    add(20, "fixed:0.4", 100, 100, 100);
    add(20, "rgds", 103, 105);

    Row rgds = study().overall().row(1);
    assertThat(rgds.getInt("seeds")).isEqualTo(2);
    assertThat(rgds.getDouble("revenue_gain_pct")).isEqualTo(3);
    assertThat(rgds.getDouble("abandoned_share")).isEqualTo(0.1);
  }

  /** The gain is 30 / 200. The residuals d − 0.15 b are −5, −10 and 15, with a variance of 175. */
  @Test
  void aPercentageAllowsForTheErrorOfTheBaselinesMean() {
    add(10, "fixed:0.4", 100, 200, 300);
    add(10, "rgds", 110, 220, 360);

    assertThat(row("rgds").getDouble("profit_gain_pct_high"))
        .isCloseTo(15 + T2 * Math.sqrt(175 / 3.0) / 2, within(1e-5));
  }

  /**
   * A policy earns 50% and 100% more than baselines that vary by a tenth. In the first market its
   * profit is independent of the baseline's, and in the second it follows it.
   */
  @Test
  void intervalsOfPercentagesCoverTheTruthNineteenTimesInTwenty() {
    var random = new Random(1);
    int studies = 1500;
    double[] covered = new double[3];
    for (int i = 0; i < studies; i++) {
      results.clear();
      for (day = 1; day <= 6; day++) {
        double busy = 1 + 0.1 * random.nextGaussian();
        add(10, "fixed:0.4", 100 * busy);
        add(10, "rgds", 150 + 5 * random.nextGaussian());
        add(20, "fixed:0.4", 300 * busy);
        add(20, "rgds", 600 * busy + 10 * random.nextGaussian());
      }
      List<Comparison> rows =
          study().againstBestFixed().stream().filter(row -> row.label().equals("rgds")).toList();
      covered[0] += covers(rows.get(0).gainPercent(Result.PROFIT), 50) / studies;
      covered[1] += covers(rows.get(1).gainPercent(Result.PROFIT), 100) / studies;
      covered[2] += covers(new Overall(rows).gainPercent(Result.PROFIT), 75) / studies;
    }
    assertThat(covered).containsExactly(new double[] {0.95, 0.95, 0.95}, within(0.017));
  }

  @Test
  void noFigureHasAPercentageOverNearlyNothing() {
    cost = 10;
    abandoned = 99;
    add(10, "fixed:0.3", 100, 100);
    add(10, "rgds", 101, 101);
    abandoned = 0;
    add(20, "fixed:0.3", 1, 1);
    add(20, "rgds", 100, 100);

    Table all = study().comparison();
    Table rgds = all.where(all.stringColumn("policy").isEqualTo("rgds"));
    assertThat(rgds.row(0).getDouble("net_revenue_gain_pct")).isNaN();
    assertThat(rgds.row(0).getDouble("revenue_gain_pct")).isEqualTo(1);
    assertThat(Stream.of("revenue", "service", "net_revenue", "profit"))
        .allMatch(figure -> rgds.row(1).isMissing(figure + "_gain_pct"));
    assertThat(study().overall().row(1).getDouble("revenue_gain_pct")).isNaN();
  }

  @Test
  void aMemberThatFailedIsLeftOutAndDoesNotChooseAmongTheOthers() {
    add(10, "fixed:0.2", 900);
    fail("fixed:0.2", 2);
    add(10, "fixed:0.3", 110, 100);
    add(10, "fixed:0.4", 100, 200);

    assertThat(row("best fixed").getString("stands_for")).isEqualTo("fixed:0.4");
    assertThat(study().notes().get(1)).contains("left out", "fixed:0.2 in town");
  }

  @Test
  void aSeedOnWhichEveryMemberFailsLeavesAllInTheContest() {
    add(10, "fixed:0.3", 110);
    add(10, "fixed:0.4", 100);
    List.of("fixed:0.3", "fixed:0.4").forEach(policy -> fail(policy, 2));

    assertThat(row("best fixed").getString("stands_for")).isEqualTo("fixed:0.3");
    assertThat(study().notes().get(1)).doesNotContain("left out");
  }

  @Test
  void aPartOfTheSeedsSaysThatItChoseItsBaselineAgain(@TempDir Path folder) {
    add(10, "fixed:0.3", 110, 100);
    add(10, "fixed:0.4", 100, 200);
    add(20, "fixed:0.4", 100, 200);

    StudyResults part = study().where("seed", 1).where("vehicles", 10);
    part.save(folder);
    for (StudyResults shown : List.of(part, StudyResults.read(folder))) {
      assertThat(shown.gains().getString(0, "baseline")).isEqualTo("fixed:0.3");
      assertThat(shown.notes()).anyMatch(note -> note.contains("chosen again"));
      assertThat(shown.overall().name()).contains("chosen again");
    }
    assertThat(study().where("vehicles", 10).where("seed", 1, 2).toString())
        .doesNotContain("chosen again");
  }

  private static double covers(MeanInterval interval, double truth) {
    return interval.low() <= truth && truth <= interval.high() ? 1 : 0;
  }

  private void fail(String policy, long seed) {
    var market = new MarketKey("town", false, 10, 4, Map.of());
    results.add(Result.failure(new Trial(market, policy, new Replicate(day, seed)), "It threw."));
  }

  private void add(int vehicles, String policy, double... revenues) {
    var market = new MarketKey("town", false, vehicles, 4, Map.of());
    for (int seed = 1; seed <= revenues.length; seed++) {
      double revenue = revenues[seed - 1];
      var figures =
          Map.of(
              Result.REVENUE,
              revenue,
              Result.SERVICE_RATE,
              revenue / 1e3,
              Result.CEILING,
              400.0,
              Result.ABANDONED_SHARE,
              abandoned / 100,
              Result.NET_REVENUE,
              revenue - cost * abandoned / vehicles,
              Result.PROFIT,
              revenue - cost * abandoned / vehicles - driving);
      results.add(
          new Result(
              new Trial(market, policy, new Replicate(day, seed)), figures, List.of(), "", ""));
    }
  }

  private StudyResults study() {
    var rules =
        Map.of(
            "default abandonment-cost",
            "" + cost,
            "default cost-per-km",
            "" + driving,
            "default discount-high",
            "0.5");
    return new StudyResults(
        new Outcomes(results, Set.copyOf(Family.FIXED.alwaysTried()), rules), Baseline.BEST_FIXED);
  }

  private Row row(String policy) {
    Table table = study().comparison();
    return table.where(table.stringColumn("policy").isEqualTo(policy)).row(0);
  }
}
