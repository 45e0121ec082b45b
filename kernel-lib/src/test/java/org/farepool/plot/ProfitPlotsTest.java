package org.farepool.plot;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.farepool.Progress;
import org.farepool.city.City;
import org.farepool.simulation.Rules;
import org.farepool.simulation.Run;
import org.farepool.simulation.Simulation;
import org.farepool.study.Study;
import org.farepool.study.StudyResults;
import org.farepool.study.Town;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Charts of a market with solo rides, costs and withheld offers. */
class ProfitPlotsTest {
  @TempDir Path folder;

  @Test
  void gainsOverALossAreDrawnInMoney() {
    StudyResults results =
        Study.of(City.read(Town.write(folder, 150)))
            .vehicles(2)
            .seeds(2)
            .baseline("solo-only")
            .policies("two-price:0.3,0.2")
            .rule("riders", "classes")
            .rule("cost-per-vehicle", "1000")
            .progress(Progress.silent())
            .run();

    assertThat(StudyPlots.gains(results).getYAxisTitle())
        .isEqualTo("Over solo-only ($ per vehicle)");
    assertThat(Figures.svg(StudyPlots.profitFrontier(results.markets().get(0))))
        .doesNotContain("NaN");
  }

  @Test
  void withheldOffersLeaveNoGapInAChart() {
    City town = City.read(Town.write(folder, 150));
    Rules rules =
        Rules.defaults().with("solo-share", 0.3).with("cost-per-km", 1).with("abandonment-cost", 5);
    Simulation simulation = Simulation.of(town).vehicles(2).rules(rules);
    Run run = simulation.policy("two-price:0.3,none").run();
    Run solo = simulation.policy("solo-only").run();
    for (var chart :
        List.of(
            RunPlots.discountsOverTime(run, solo),
            RunPlots.discountsOverTime(solo),
            RunPlots.discountMap(town, solo),
            RunPlots.unservableOverTime(run))) {
      assertThat(Figures.svg(chart)).doesNotContain("NaN");
    }
  }
}
