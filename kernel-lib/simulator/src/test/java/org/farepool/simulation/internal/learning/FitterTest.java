package org.farepool.simulation.internal.learning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class FitterTest {
  @Test
  void findsAKinkedNumberAndAChanceAndPassesOverUnknownTargets() {
    var random = new Random(1);
    List<Fitter.Example> examples = new ArrayList<>();
    for (int i = 0; i < 20_000; i++) {
      float x = 2 * random.nextFloat() - 1;
      float y = 2 * random.nextFloat() - 1;
      float happened = random.nextDouble() < 0.5 + 0.4 * x ? 1 : 0;
      examples.add(
          new Fitter.Example(
              new float[] {x, y},
              new float[] {happened, i % 3 == 0 ? Float.NaN : Math.abs(x - y)}));
    }
    Network blank = Network.blank(1, 1, 2, 16, 16, 2);
    Network fitted = new Fitter(blank, 1, 1).learn(examples, 1500, 0.01);

    assertThat(blank.reader().apply(new float[] {1, -1})).containsExactly(0.5f, 0);
    for (float[] point : new float[][] {{0, 0.5f}, {0.8f, -0.5f}, {-0.7f, 0.2f}, {0.5f, 0.9f}}) {
      float[] outputs = fitted.reader().apply(point);
      assertThat(outputs[0]).isCloseTo(0.5f + 0.4f * point[0], within(0.04f));
      assertThat(outputs[1]).isCloseTo(Math.abs(point[0] - point[1]), within(0.05f));
      assertThat(blank.withText(fitted.text()).reader().apply(point)).containsExactly(outputs);
    }
  }

  @Test
  void theEightHeadingsAreThoseOfTheAngle() {
    for (int degrees = 2; degrees < 360; degrees += 5) {
      double angle = Math.toRadians(degrees);
      assertThat(Surroundings.heading(Math.cos(angle), Math.sin(angle))).isEqualTo(degrees / 45);
    }
  }
}
