package org.farepool.choice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.farepool.InputException;
import org.junit.jupiter.api.Test;

class AcceptanceCurveTest {
  @Test
  void oneRiderYieldsAtMostThePublishedShareOfTheFare() {
    var curve = AcceptanceCurve.paper();
    double best = curve.bestDiscount(DiscountRange.paper(), 0);
    assertThat(curve.probability(best) * (1 - best)).isCloseTo(0.1592, within(5e-5));
    assertThat(curve.probability(0.05)).isZero();
    assertThat(curve.slope(0.05)).isZero();
  }

  @Test
  void noDiscountOnAGridBeatsTheBestOne() {
    var random = new Random(1);
    var range = new DiscountRange(0, 1);
    for (int trial = 0; trial < 500; trial++) {
      var curve =
          new AcceptanceCurve(
              2 * random.nextGaussian(), 2 * random.nextGaussian(), random.nextGaussian());
      double cost = random.nextDouble() - 0.2;
      double best = curve.bestDiscount(range, cost);
      double value = curve.probability(best) * (1 - best - cost);
      for (int i = 0; i <= 200; i++) {
        double discount = i / 200.0;
        assertThat(curve.probability(discount) * (1 - discount - cost)).isLessThan(value + 1e-9);
      }
    }
  }

  @Test
  void refusesNonsense() {
    assertThatThrownBy(() -> new AcceptanceCurve(Double.NaN, 1, 0))
        .isInstanceOf(InputException.class);
    assertThatThrownBy(() -> new DiscountRange(0.2, 1.5)).hasMessageContaining("1.5");
  }
}
