package org.farepool.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.DoubleStream;
import org.farepool.city.City;
import org.farepool.city.ReadOptions;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class BundledPolicyTest {
  /** Two hours of an evening that no bundled policy was trained on. */
  private static Simulation evening(String city) {
    return Simulation.of(City.named(city, ReadOptions.defaults().day(7).window("17:00", "19:00")))
        .rules(Rules.defaults().with("abandonment-cost", 10).with("discount-low", 0.05));
  }

  @Tag("slow")
  @Test
  void eachBeatsTheFixedDiscountsInItsMarketAndAbandonsFew() {
    for (String city : List.of("chengdu-like", "shanghai-like")) {
      Simulation inCity = evening(city);
      for (int seats : new int[] {2, 4}) {
        Simulation evening = inCity.capacity(seats);
        double bestFixed =
            DoubleStream.of(0.2, 0.25, 0.3)
                .map(
                    discount ->
                        evening
                            .policy(Policy.fixed(discount).withRepositioning(Repositioning::flow))
                            .run()
                            .profitPerVehicle())
                .max()
                .orElseThrow();
        for (String name : List.of("trained", city + "-100x" + seats)) {
          Run run = evening.policy(TrainedPolicy.bundled(name)).run();

          assertThat(run.profitPerVehicle()).as(name).isGreaterThan(1.08 * bestFixed);
          assertThat(run.abandonedShare()).as(name).isLessThan(0.07);
          assertThat(run.warnings()).noneMatch(warning -> warning.contains("trained on"));
        }
      }
    }
  }
}
