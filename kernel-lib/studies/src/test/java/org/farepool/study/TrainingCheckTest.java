package org.farepool.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.farepool.city.City;
import org.farepool.city.ReadOptions;
import org.farepool.city.Request;
import org.farepool.simulation.Rules;
import org.farepool.simulation.Simulation;
import org.farepool.simulation.TrainedPolicy;
import org.farepool.simulation.Training;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TrainingCheckTest {
  private static final Rules RULES =
      Rules.defaults().with("step-seconds", 60).with("abandonment-cost", 5);

  @TempDir static Path folder;
  private static Simulation market;
  private static TrainedPolicy policy;

  @BeforeAll
  static void train() {
    City town = City.read(Town.write(folder.resolve("town"), 120));
    market = Simulation.of(town).vehicles(3).rules(RULES);
    policy = Training.of(market).generations(1).run();
  }

  @Test
  void withNoOtherDayItUsesOtherSeedsAndSaysSo() {
    TrainingGain gain = TrainingCheck.of(policy, market).run();

    Simulation simple =
        market
            .rules(RULES.with("matching", "route").with("repositioning", "flow"))
            .policy(gain.rule());
    double[] rule = profits(simple);
    double[] own = profits(market.policy(policy));
    double[] differences = IntStream.range(0, 6).mapToDouble(i -> own[i] - rule[i]).toArray();
    assertThat(gain.difference()).isCloseTo(StatUtils.mean(differences), within(1e-6));
    assertThat(gain.differenceHalfWidth())
        .isCloseTo(2.570582 * Math.sqrt(StatUtils.variance(differences) / 6), within(1e-4));
    assertThat(gain.percent())
        .isCloseTo(100 * gain.difference() / StatUtils.mean(rule), within(1e-6));
    assertThat(gain.unseenDays()).isZero();
    assertThat(gain.toString()).contains("6 other seeds", "no other days");
  }

  @Tag("slow")
  @Test
  void aCityWithOtherDaysIsJudgedOnSixOfThem() {
    City city = City.named("chengdu-like", ReadOptions.defaults().window("17:00", "17:02"));
    TrainingGain gain = TrainingCheck.of(policy, market.city(city)).run();

    assertThat(gain.toString()).contains("6 days that it did not train on", "synthetic");
  }

  @Test
  void aDayThatWasTrainedOnOrIsGivenTwiceIsRefused() {
    City other =
        City.of(
            "other",
            market.city().roads(),
            market.city().requests().stream()
                .map(r -> new Request(r.id(), r.timeSeconds(), r.destination(), r.origin()))
                .toList());
    TrainingCheck check = TrainingCheck.of(policy, market);

    assertThat(check.days(other).run().toString()).contains("6 seeds of one day that it did not");
    assertThatThrownBy(check.days(market.city())::run).hasMessageContaining("Day 1 of the check");
    assertThatThrownBy(check.days(other, other)::run).hasMessageContaining("Day 2 of the check");
  }

  @Test
  void itSaysPlainlyWhenNothingIsGained() {
    assertThat(gain(-1, 0.5, -2).toString()).contains("gains nothing", "-2.0 ± 1.0%");
    assertThat(gain(1, 1.5, 0.7).toString()).contains("includes 0");
    assertThat(gain(1, 0.5, 2).toString()).contains("beats").doesNotContain("nothing");
    assertThat(gain(1, 0.5, Double.NaN).toString())
        .contains("by +1.00 ± 0.50 per vehicle", "beats");
  }

  private static TrainingGain gain(double difference, double halfWidth, double percent) {
    return new TrainingGain("fixed:0.3", difference, halfWidth, percent, 1, 6, 1, false);
  }

  private static double[] profits(Simulation simulation) {
    return IntStream.rangeClosed(1, 6)
        .mapToDouble(seed -> simulation.seed(seed).run().profitPerVehicle())
        .toArray();
  }
}
