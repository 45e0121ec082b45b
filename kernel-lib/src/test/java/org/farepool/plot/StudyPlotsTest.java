package org.farepool.plot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.farepool.city.City;
import org.farepool.simulation.Policy;
import org.farepool.simulation.Run;
import org.farepool.simulation.Simulation;
import org.farepool.study.Study;
import org.farepool.study.StudyResults;
import org.farepool.study.Town;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.knowm.xchart.internal.chartpart.IChart;

/** The plots of cities, runs and studies. */
class StudyPlotsTest {
  @TempDir Path folder;

  @Test
  void chartsHoldTheFiguresOfTheirTables() {
    City town = City.read(Town.write(folder, 200));
    Run run = Simulation.of(town).vehicles(5).policy(Policy.fixed(0.35)).run();
    StudyResults results = Study.of(town).vehicles(3, 5).policies("fixed:0.33").seeds(2).run();

    double[] rates = CityPlots.arrivals(town).getSeries(town.name()).getYData();
    assertThat(7.5 * Arrays.stream(rates).sum()).isCloseTo(200, within(1e-9));
    assertThat(RunPlots.discountsOverTime(run, run).getSeries("fixed:0.35").getYData())
        .containsExactly(new double[] {35, 35, 35, 35, 35, 35, 35, 35}, within(1e-9));
    var table = results.comparison();
    var own = table.where(table.stringColumn("policy").isEqualTo("fixed:0.33"));
    assertThat(StudyPlots.gains(results).getSeries("fixed:0.33").getYData())
        .containsExactly(own.doubleColumn("revenue_gain_pct").asDoubleArray());
    assertThat(
            results.markets().stream()
                .map(market -> StudyPlots.revenueByDiscount(market).getTitle()))
        .satisfiesExactly(
            first -> assertThat(first).contains("3 vehicles"),
            second -> assertThat(second).contains("5 vehicles"));
    assertThatThrownBy(() -> StudyPlots.revenueByDiscount(results)).hasMessageContaining("where");
  }

  @Test
  void theFrontierShowsBothIntervalsOfEachPolicy() {
    StudyResults results =
        Study.of(City.read(Town.write(folder, 300))).vehicles(3).policies("ascent").seeds(4).run();
    var table = results.comparison();
    var row = table.where(table.stringColumn("policy").isEqualTo("ascent")).row(0);
    var chart = StudyPlots.frontier(results);

    assertThat(chart.getSeries("ascent").getXData())
        .containsExactly(100 * row.getDouble("abandoned_share"));
    assertThat(chart.getSeries("ascent").getYData())
        .containsExactly(row.getDouble("revenue_per_vehicle"));
    var cross = chart.getSeries("(intervals of ascent)");
    assertThat(cross.getXMax())
        .isCloseTo(100 * row.getDouble("abandoned_share_high"), within(1e-6));
    assertThat(cross.getYMin()).isCloseTo(row.getDouble("revenue_per_vehicle_low"), within(1e-6));
    assertThat(chart.getSeries("fixed discounts").getXData()).hasSize(table.rowCount() - 2);
  }

  @Test
  void everyPlotDrawsWithFewRequestsOrNone() {
    City town = City.read(Town.write(folder, 12));
    for (City city : List.of(town, City.of("empty", town.roads(), List.of()))) {
      Run run = Simulation.of(city).vehicles(2).policy(Policy.fixed(0.5)).run();
      StudyResults results = Study.of(city).vehicles(2).policies("lookahead:0.3").seeds(1).run();
      for (IChart chart :
          List.<IChart>of(
              CityPlots.roads(city),
              CityPlots.demand(city),
              CityPlots.arrivals(city, city),
              RunPlots.discountsOverTime(run),
              RunPlots.discountMap(city, run),
              RunPlots.serviceByDistance(run),
              RunPlots.pooling(run),
              StudyPlots.gains(results),
              StudyPlots.frontier(results),
              StudyPlots.abandonedByDiscount(results),
              StudyPlots.serviceByDiscount(results))) {
        assertThat(Figures.svg(chart).lines().filter(line -> line.contains("NaN")))
            .as(chart.getTitle())
            .isEmpty();
      }
      assertThat(RunPlots.fleet(city, run, 58_000, 600, 2).gif()).startsWith('G', 'I', 'F');
    }
  }
}
