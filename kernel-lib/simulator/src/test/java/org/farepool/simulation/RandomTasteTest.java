package org.farepool.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** The surplus of logit riders, against riders whose random tastes are really drawn. */
class RandomTasteTest {
  private static final Optional<Offer> POOLED = Optional.of(new Offer(20, 0.3, 180, 600, 120));
  private static final Optional<Offer> SOLO = Optional.of(new Offer(20, 0, 700, 600, 0));
  private static final Quote BOTH = new Quote(POOLED, SOLO, 1);
  private static final Quote RODE_POOLED = new Quote(POOLED, Optional.empty(), 1);

  private final Random random = new Random(1);

  private double gumbel() {
    return -Math.log(-Math.log(random.nextDouble()));
  }

  @Test
  void ofRidersWhoWeighBothRides() {
    var model = new MixedLogit(List.of(new MixedLogit.Tastes(1, 18, 0, 1.2, 0)), 2, 3, 300);
    List<Quote> rides = List.of(RODE_POOLED, new Quote(Optional.empty(), SOLO, 1));
    var gains = List.of(new DoubleSummaryStatistics(), new DoubleSummaryStatistics());
    double[] utility = rides.stream().mapToDouble(model::surplus).toArray();
    for (int rider = 0; rider < 400_000; rider++) {
      double[] own = {utility[0] + 3 * gumbel(), utility[1] + 3 * gumbel()};
      int best = own[0] > own[1] ? 0 : 1;
      double gain = own[best] - 3 * gumbel();
      if (gain > 0) {
        gains.get(best).accept(gain);
      }
    }
    for (int ride = 0; ride < 2; ride++) {
      assertThat(model.surplus(rides.get(ride), BOTH))
          .isCloseTo(gains.get(ride).getAverage(), within(0.08));
    }
  }

  @Test
  void ofClassesThatCannotBeToldApartOnARideThatIsLate() {
    var model = new Logit(-1, 2, List.of(new Logit.RiderClass(1, 6), new Logit.RiderClass(1, 90)));
    var gains = new DoubleSummaryStatistics();
    for (int rider = 0; rider < 400_000; rider++) {
      double perHour = rider % 2 == 0 ? 6 : 90;
      double gain = 2 * (-1 + gumbel() - gumbel()) + 6 - perHour * 300 / 3600;
      if (gain > 0) {
        gains.accept(gain - perHour * 360 / 3600);
      }
    }
    var late = new Quote(Optional.of(new Offer(20, 0.3, 540, 600, 120)), Optional.empty(), 1);

    assertThat(model.surplus(late, RODE_POOLED)).isCloseTo(gains.getAverage(), within(0.04));
  }

  @Test
  void withHardlyAnyChanceInTheChoiceItIsTheUtility() {
    var sharp = new MixedLogit(List.of(new MixedLogit.Tastes(1, 18, 0, 1.2, 0)), 2, 1e-9, 300);

    assertThat(sharp.surplus(RODE_POOLED, BOTH))
        .isCloseTo(sharp.surplus(RODE_POOLED), within(1e-6));
  }

  @Test
  void oneMoreChoiceRaisesARunsSurplusAndOnlySuchRunsLogTheQuotes() {
    Simulation survey = Simulation.of(Towns.random(2, 200, 3600)).vehicles(100).policy("fixed:0");
    Simulation ample = survey.rules(Rules.defaults().with(Rule.RIDERS, "washington"));
    Run wide = ample.run();

    assertThat(wide.accounts().riderSurplus())
        .isGreaterThan(1.2 * ample.policy("solo-only").run().accounts().riderSurplus())
        .isPositive();
    assertThat(survey.run().trips().columnNames()).endsWith("surplus");
    assertThat(wide.trips().columnNames())
        .endsWith(
            "surplus", "quoted_wait_s", "quoted_detour_s", "quoted_solo_wait_s", "quoted_direct_s");
  }

  /** The surplus of two rides gives away a rider's value of time and their multiplier. */
  @Test
  void theTwoTastesOfARiderAreIndependent() {
    var model = new MixedLogit(List.of(new MixedLogit.Tastes(1, 20, 2, 1.2, 0.1)), 0, 1, 3600);
    var ride = Optional.of(new Offer(20, 0, 0, 3600, 0));
    int alike = 0;
    for (int rider = 0; rider < 4000; rider++) {
      double value = model.surplus(new Quote(Optional.empty(), ride, rider));
      double multiplier = 2 - model.surplus(new Quote(ride, Optional.empty(), rider)) / value;
      alike += (value > 20) == (multiplier > 1.2) ? 1 : 0;
    }
    assertThat(alike).isBetween(1880, 2120);
  }
}
