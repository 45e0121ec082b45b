package org.farepool.pricing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import org.farepool.InputException;
import org.farepool.Shared;
import org.farepool.choice.DiscountRange;
import org.farepool.internal.Json;
import org.farepool.step.BruteForce;
import org.farepool.step.Effort;
import org.farepool.step.RandomSteps;
import org.farepool.step.Step;
import org.farepool.step.internal.Inside;
import org.farepool.step.internal.expectation.Component;
import org.farepool.step.internal.expectation.DiscountEvaluator;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class SoloPricingTest {
  private static final List<PricingMethod> ABLE = List.of(new Rgds(), new Ascent());
  private static final List<PricingMethod> UNABLE =
      List.of(
          new CertifiedSp(),
          new Rp(),
          new RpCo(),
          new Rins(),
          new PlainRpCo(),
          new Rgds().withRecourse(Recourse.RAP_RS));
  private static final DiscountRange WIDE = new DiscountRange(0.05, 0.5);

  @Test
  void oneRiderGetsTheDiscountWorkedOutByHand() {
    assertThat(oneRider(0.5).evaluate(0.3).expectedUtility()).isCloseTo(9.592, within(0.001));
    assertThat(new Ascent().price(oneRider(0)).expectedUtility()).isCloseTo(2.620, within(0.001));
    double[][] shareDiscountUtility = {{0.5, 0.24, 9.648}, {1, 0.05, 18}};
    for (double[] row : shareDiscountUtility) {
      for (PricingMethod method : ABLE) {
        Pricing pricing = method.price(oneRider(row[0]));
        assertThat(pricing.discounts()[0]).isCloseTo(row[1], within(0.005));
        assertThat(pricing.expectedUtility()).isCloseTo(row[2], within(0.001));
      }
    }
  }

  @Test
  void bothMethodsReachTheBestKnownValues() {
    var expected = Json.read(Shared.path("steps/solo/expected.json")).fields();
    assertThat(expected).isNotEmpty();
    expected.forEach(
        (name, values) -> {
          Step step = Step.read(Shared.path("steps/solo/" + name));
          double best = values.get("bestKnown").number();
          assertThat(new Ascent().price(step).expectedUtility()).isGreaterThan(best - 1e-4);
          assertThat(new Rgds().price(step).expectedUtility()).isGreaterThan(0.998 * best);
        });
  }

  @Test
  void noSingleDiscountImprovesOnAscentUnderAnyCurve() {
    var random = new Random(5);
    for (int seed = 0; seed < 300; seed++) {
      Step plain =
          seed % 2 == 0 ? Cases.small(seed / 2) : Cases.withAnyCurve(Cases.awkward(seed), seed);
      Step step = BruteForce.withSoloRides(plain, seed % 3 == 0 ? 1 : 0.3, random);
      Pricing pricing = new Ascent().price(step);
      DiscountRange range = step.discountRange();
      for (int r = 0; r < step.newRequests().size(); r++) {
        for (int point = 0; point <= 20; point++) {
          double[] other = pricing.discounts();
          other[r] = range.clip(range.low() + point * (range.high() - range.low()) / 20);
          assertThat(step.evaluate(other).expectedUtility())
              .as("seed %s", seed)
              .isLessThanOrEqualTo(pricing.expectedUtility() * (1 + 1e-5) + 1e-9);
        }
      }
    }
  }

  @Test
  void aSampleKeepsItsAssignmentsBestWhileDiscountsChange() {
    var random = new Random(6);
    int checked = 0;
    for (int seed = 0; seed < 100; seed++) {
      Step step =
          BruteForce.withSoloRides(Cases.awkward(seed), 0.5, random)
              .withEffort(new Effort(0, 8, 100, 100_000));
      for (Component component : Inside.of(step).components()) {
        double[] discounts = component.select(Cases.randomDiscounts(step, random));
        DiscountEvaluator offers = DiscountEvaluator.of(component, discounts, 8);
        double[] next = component.select(Cases.randomDiscounts(step, random));
        for (int r = 0; r < next.length; r++) {
          offers.costs(r);
          offers.change(r, next[r]);
        }
        assertThat(offers.utility())
            .isCloseTo(DiscountEvaluator.of(component, next, 8).utility(), within(1e-8));
        checked += component.sampled() ? 1 : 0;
      }
    }
    assertThat(checked).isGreaterThan(30);
  }

  @Tag("slow")
  @Test
  void exactSampledAndRelaxedSearchesAllComeNearTheBestFound() {
    List<Effort> efforts =
        List.of(Effort.standard(), new Effort(0, 64, 16, 20_000), new Effort(0, 64, 1, 20_000));
    double best = 0;
    double blind = 0;
    double[][] sums = new double[ABLE.size()][efforts.size()];
    for (int seed = 0; seed < 18; seed++) {
      Step plain =
          RandomSteps.pooled(1, 8, 2 + seed % 4, 3, seed).toBuilder().discountRange(WIDE).build();
      Step step = BruteForce.withSoloTwins(plain, new double[] {0.3, 0.6, 1}[seed % 3]);
      best += new Ascent().withStarts(8).price(step).expectedUtility();
      blind += step.evaluate(new Ascent().price(plain).discounts()).expectedUtility();
      for (int m = 0; m < ABLE.size(); m++) {
        for (int e = 0; e < efforts.size(); e++) {
          Pricing pricing = ABLE.get(m).price(step.withEffort(efforts.get(e)));
          assertThat(pricing.sampled()).isEqualTo(e > 0);
          sums[m][e] += step.evaluate(pricing.discounts()).expectedUtility();
        }
      }
    }
    assertThat(blind / best).isLessThan(0.98);
    for (double[] byEffort : sums) {
      for (double sum : byEffort) {
        assertThat(sum / best).isGreaterThan(0.995);
      }
    }
  }

  @Test
  void ascentLeavesThePointAtWhichNobodyPoolsInASampledStep() {
    var builder = Step.builder().discountRange(WIDE).soloShare(1);
    for (int r = 0; r < 8; r++) {
      builder.newRequest("n" + r, 20).soloOption("car", "n" + r, 1);
      for (int other = 0; other < r; other++) {
        builder.option("car", List.of("n" + other, "n" + r), 1);
      }
    }
    Step step = builder.build();
    Step sampled = step.withEffort(new Effort(0, 64, 16, 20_000));
    double[] trapped = new Ascent().withStarts(1).price(sampled).discounts();
    assertThat(step.evaluate(trapped).expectedUtility()).isCloseTo(19, within(1e-9));
    assertThat(step.evaluate(new Ascent().price(sampled).discounts()).expectedUtility())
        .isGreaterThan(21);
  }

  @Test
  void otherMethodsRefuseAndNameThoseThatCan() {
    for (PricingMethod method : UNABLE) {
      assertThatThrownBy(() -> method.price(oneRider(0.5)))
          .isInstanceOf(InputException.class)
          .hasMessageContainingAll("cannot price solo rides", "rgds or ascent");
    }
  }

  @Test
  void soloOptionsThatNobodyCanChooseChangeNothing() {
    for (int seed = 0; seed < 10; seed++) {
      Step plain = Cases.small(seed);
      for (PricingMethod method : UNABLE) {
        assertThat(method.price(BruteForce.withSoloTwins(plain, 0)).discounts())
            .containsExactly(method.price(plain).discounts());
      }
    }
  }

  private static Step oneRider(double share) {
    return Step.builder()
        .discountRange(WIDE)
        .soloShare(share)
        .newRequest("a", 20)
        .option("car", List.of("a"), 2)
        .soloOption("car", "a", 2)
        .build();
  }
}
