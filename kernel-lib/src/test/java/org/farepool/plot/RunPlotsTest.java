package org.farepool.plot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.farepool.city.City;
import org.farepool.simulation.Policy;
import org.farepool.simulation.Ride;
import org.farepool.simulation.Rules;
import org.farepool.simulation.Run;
import org.farepool.simulation.Simulation;
import org.farepool.study.Town;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.knowm.xchart.XYChart;

class RunPlotsTest {
  @Test
  void offersSetByRuleStayOutOfThePolicysLine(@TempDir Path folder) {
    City town = City.read(Town.write(folder, 400));
    Rules rules = Rules.defaults().with("unservable-offer", 0.05).with("discount-low", 0.4);
    Run run = Simulation.of(town).vehicles(1).capacity(1).rules(rules).policy(Policy.rgds()).run();
    long share = Math.round(run.log().stream().filter(Ride::unservableOffer).count() / 4.0);
    assertThat(share).isBetween(30L, 99L);

    XYChart chart = RunPlots.discountsOverTime(List.of(run));

    assertThat(
            Arrays.stream(chart.getSeries("rgds (" + (100 - share) + "% of offers)").getYData())
                .filter(Double::isFinite))
        .isNotEmpty()
        .allMatch(percent -> percent > 39.99);
    assertThat(chart.getSeries("the rest: 5% off").getYData())
        .containsExactly(new double[] {5, 5}, within(1e-9));
    assertThat(
            Arrays.stream(RunPlots.unservableOverTime(run).getSeries("rgds").getYData())
                .average()
                .orElseThrow())
        .isCloseTo((double) share, within(10.0));
    assertThat(
            Figures.svg(RunPlots.discountMap(town, run))
                + Figures.svg(RunPlots.unservableMap(town, run)))
        .doesNotContain("NaN");
  }
}
