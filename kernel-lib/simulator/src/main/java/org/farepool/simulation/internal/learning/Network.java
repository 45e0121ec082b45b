package org.farepool.simulation.internal.learning;

import java.nio.ByteBuffer;
import java.nio.FloatBuffer;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import org.farepool.internal.Draws;
import org.jspecify.annotations.Nullable;

/**
 * A small neural network with rectified hidden layers. Immutable.
 *
 * <p>A run asks it a few million times, one input at a time.
 */
public final class Network {
  /** By layer, then input, then unit. Each layer's last row is its bias. */
  final float[][][] weights;

  /** The first so many outputs are chances, and pass through the logistic function. */
  final int chances;

  Network(float[][][] weights, int chances) {
    this.weights = weights;
    this.chances = chances;
  }

  /** A network that knows nothing: every output is 0, and every chance a half. */
  public static Network blank(long seed, int chances, int... sizes) {
    var weights = new float[sizes.length - 1][][];
    for (int layer = 0; layer < weights.length; layer++) {
      weights[layer] = new float[sizes[layer] + 1][sizes[layer + 1]];
      double range = Math.sqrt(6.0 / sizes[layer]);
      for (int i = 0; i < sizes[layer] && layer < weights.length - 1; i++) {
        for (int unit = 0; unit < sizes[layer + 1]; unit++) {
          weights[layer][i][unit] =
              (float) (range * (2 * Draws.uniform(Draws.mix(seed, layer), 1000L * i + unit) - 1));
        }
      }
    }
    return new Network(weights, chances);
  }

  /** The weights as big-endian floats in Base64. */
  public String text() {
    var bytes =
        ByteBuffer.allocate(Float.BYTES * rows(weights).stream().mapToInt(row -> row.length).sum());
    rows(weights).forEach(bytes.asFloatBuffer()::put);
    return Base64.getEncoder().encodeToString(bytes.array());
  }

  /** A network of this shape with the weights of some {@link #text}; null if they do not fit. */
  public @Nullable Network withText(String text) {
    if (text.length() != text().length() || !text.matches("[A-Za-z0-9+/]*+={0,2}")) {
      return null;
    }
    FloatBuffer numbers = ByteBuffer.wrap(Base64.getDecoder().decode(text)).asFloatBuffer();
    float[][][] read = zeros();
    for (float[] row : rows(read)) {
      for (int unit = 0; unit < row.length; unit++) {
        row[unit] = numbers.hasRemaining() ? numbers.get() : Float.NaN;
        if (!(Math.abs(row[unit]) < 1e4)) {
          return null;
        }
      }
    }
    return new Network(read, chances);
  }

  float[][][] zeros() {
    return Arrays.stream(weights)
        .map(layer -> new float[layer.length][layer[0].length])
        .toArray(float[][][]::new);
  }

  static List<float[]> rows(float[][][] layers) {
    return Arrays.stream(layers).flatMap(Arrays::stream).toList();
  }

  /** Something with which one thread can ask the network. */
  public Reader reader() {
    return new Reader();
  }

  /** The layers' activations for the last input. */
  public final class Reader {
    final float[][] units = new float[weights.length + 1][];
    // Most inputs begin as the last one did, with what is so of the whole market in this step.
    private final float[] lastInput = new float[weights[0].length - 1];
    private final float[] sharedSums = new float[weights[0][0].length];
    private int shared;

    private Reader() {
      for (int layer = 0; layer < weights.length; layer++) {
        units[layer + 1] = new float[weights[layer][0].length];
      }
    }

    /** The outputs, which the next call overwrites. */
    public float[] apply(float[] input) {
      units[0] = input;
      share(input);
      for (int layer = 0; layer < weights.length; layer++) {
        float[] from = units[layer];
        float[] to = units[layer + 1];
        boolean isHidden = layer > 0;
        System.arraycopy(isHidden ? weights[layer][from.length] : sharedSums, 0, to, 0, to.length);
        RowSums.add(to, weights[layer], from, isHidden ? 0 : shared, from.length, isHidden);
      }
      float[] outputs = units[weights.length];
      for (int i = 0; i < chances; i++) {
        outputs[i] = (float) (1 / (1 + StrictMath.exp(-outputs[i])));
      }
      return outputs;
    }

    /** Keeps the first layer's sums over the beginning that the latest inputs have shared. */
    private void share(float[] input) {
      int same = Arrays.mismatch(input, lastInput);
      if (shared == 0 || (same >= 0 && same < shared)) {
        shared = Math.max(0, same);
        System.arraycopy(weights[0][input.length], 0, sharedSums, 0, sharedSums.length);
        RowSums.add(sharedSums, weights[0], input, 0, shared, false);
      }
      System.arraycopy(input, 0, lastInput, 0, input.length);
    }
  }
}
