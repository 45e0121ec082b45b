package org.farepool.choice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.farepool.InputException;
import org.farepool.step.ResponseSteps;
import org.junit.jupiter.api.Test;

class ResponseTableTest {
  @Test
  void linesJoinThePointsAndTheEndsStayLevel() {
    var table = ResponseTable.of(of(0.1, 0.2, 0.6), of(0.2, 0.8, 0.4), of(0.5, 0.2, 0));
    double[][] expected = {
      {0, 0.2, 0.5, 0, 0},
      {0.1, 0.2, 0.5, 6, -3},
      {0.15, 0.5, 0.35, 6, -3},
      {0.2, 0.8, 0.2, -1, -0.5},
      {0.6, 0.4, 0, -1, -0.5},
      {0.9, 0.4, 0, 0, 0}
    };
    for (double[] row : expected) {
      double at = row[0];
      assertThat(
              of(at, table.pooled(at), table.solo(at), table.pooledSlope(at), table.soloSlope(at)))
          .containsExactly(row, within(1e-12));
    }
  }

  @Test
  void onePointIsALevelResponse() {
    var table = ResponseTable.of(of(0.3), of(0.6), of(0.4));
    assertThat(of(table.pooled(0), table.solo(1), table.pooledSlope(0.3)))
        .containsExactly(0.6, 0.4, 0);
    assertThat(table.covers(new DiscountRange(0.3, 0.3))).isTrue();
    assertThat(table.covers(new DiscountRange(0.2, 0.3))).isFalse();
  }

  @Test
  void aTableKeepsItsOwnNumbers() {
    double[] points = {0, 0.5};
    var table = ResponseTable.of(points, points, points);
    points[1] = 0.1;
    table.discounts()[1] = 0.2;
    var same = ResponseTable.of(of(-0.0, 0.5), of(0, 0.5), of(0, 0.5));
    assertThat(table).isEqualTo(same).hasSameHashCodeAs(same);
    assertThat(table).isNotEqualTo(ResponseTable.of(of(0, 0.5), of(0, 0.5), of(0, 0.4)));
  }

  @Test
  void noDiscountOnAGridBeatsTheBest() {
    var random = new Random(1);
    for (int trial = 0; trial < 600; trial++) {
      ResponseTable table = ResponseSteps.table(random, ResponseSteps.Shape.inTurn(trial));
      var range = new DiscountRange(random.nextDouble(0.2), random.nextDouble(0.2, 0.7));
      double fare = trial % 10 == 0 ? 0 : 20;
      double cost = random.nextDouble(-5, 20);
      double soloGain = random.nextDouble(15);
      DoubleUnaryOperator value =
          at -> table.pooled(at) * ((1 - at) * fare - cost) + table.solo(at) * soloGain;
      double best = table.bestDiscount(range, fare, cost, soloGain);
      double onGrid = Double.NEGATIVE_INFINITY;
      for (int i = 0; i <= 500; i++) {
        onGrid = Math.max(onGrid, value.applyAsDouble(range.clip(0.7 * i / 500)));
      }
      assertThat(best).isBetween(range.low(), range.high());
      assertThat(value.applyAsDouble(best)).isGreaterThan(onGrid - 1e-9);
    }
  }

  @Test
  void impossibleTablesAreRefused() {
    assertRefused(of(), of(), of(), "at least one");
    assertRefused(of(0, 1), of(0), of(0, 0), "1 chances of pooling");
    assertRefused(of(0, 1), of(0, 0), of(0), "1 of riding solo");
    assertRefused(of(0, 50), of(0, 0), of(0, 0), "50.0 as a discount");
    assertRefused(of(0.2, 0.2), of(0, 0), of(0, 0), "low to high");
    assertRefused(of(0), of(Double.NaN), of(0), "NaN");
    assertRefused(of(0), of(0), of(-0.1), "-0.1");
    assertRefused(of(0), of(0.7), of(0.31), "at most 1");
  }

  private static void assertRefused(double[] at, double[] pooled, double[] solo, String words) {
    assertThatThrownBy(() -> ResponseTable.of(at, pooled, solo))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(words);
  }

  private static double[] of(double... values) {
    return values;
  }
}
