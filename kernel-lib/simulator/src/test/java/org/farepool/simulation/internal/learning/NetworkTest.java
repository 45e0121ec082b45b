package org.farepool.simulation.internal.learning;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;

class NetworkTest {
  private static final float[] ODD = {0, -0f, Float.MIN_VALUE, Float.NaN, Float.POSITIVE_INFINITY};

  @Test
  void answersToTheLastBitAsPlainSumsDoWhateverItWasAskedBefore() {
    var random = new Random(1);
    for (int[] sizes : new int[][] {{1, 1}, {9, 32, 2}, {42, 64, 32, 1}, {130, 65, 7, 3}}) {
      Network network = Network.blank(1, 0, sizes);
      for (float[] row : Network.rows(network.weights)) {
        for (int unit = 0; unit < row.length; unit++) {
          row[unit] = random.nextFloat() - 0.5f;
        }
      }
      Network.Reader reader = network.reader();
      float[] input = new float[sizes[0]];
      for (int trial = 0; trial < 400; trial++) {
        int kept = trial % 7 == 0 ? 0 : random.nextInt(input.length + 1);
        for (int i = kept; i < input.length; i++) {
          input[i] = random.nextInt(4) == 0 ? 0 : 2 * random.nextFloat() - 1;
        }
        if (trial % 7 == 6) {
          input[random.nextInt(input.length)] = ODD[random.nextInt(ODD.length)];
        }
        assertThat(reader.apply(input)).isEqualTo(plainly(network.weights, input));
      }
    }
  }

  private static float[] plainly(float[][][] weights, float[] input) {
    float[] from = input;
    for (int layer = 0; layer < weights.length; layer++) {
      float[] to = weights[layer][from.length].clone();
      for (int unit = 0; unit < to.length; unit++) {
        for (int i = 0; i < from.length; i++) {
          to[unit] += layer == 0 || from[i] > 0 ? from[i] * weights[layer][i][unit] : 0;
        }
      }
      from = to;
    }
    return from;
  }
}
