package org.farepool.simulation.internal.learning;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.farepool.internal.Draws;
import org.farepool.internal.Interrupts;

/**
 * Fits a network to its latest examples by Adam (Kingma and Ba, 2015): least squares for a number,
 * and likelihood for a chance.
 */
public final class Fitter {
  private static final int BATCH = 128;

  /** A short lesson gets few steps, which keeps it from being learned by heart. */
  private static final int MOST_PASSES = 8;

  private static final int LEAST_STEPS = 20;

  /** Of a longer lesson an even sample is remembered: so many, or half of it if that is more. */
  private static final int USUAL_EXAMPLES = 30_000;

  /** An input, and what should come out. A target of NaN is not known. */
  @SuppressWarnings("ArrayRecordComponent") // Examples are never compared.
  public record Example(float[] input, float[] targets) {}

  private final Network network;
  private final float[][][] gradient;
  private final float[][][] momentum;
  private final float[][][] variance;

  /** The weights by layer, then unit, then input. */
  private final float[][][] backward;

  /** By layer, then input, then example of the batch. The bias has an input of 1. */
  private final float[][][] inputs;

  /** By layer, then example of the batch, then unit. */
  private final float[][][] errors;

  private final Deque<List<Example>> lessons = new ArrayDeque<>();
  private final int lessonsKept;
  private final long seed;
  private long updates;

  /** Starts from a network, and will remember so many lessons. */
  public Fitter(Network start, int lessonsKept, long seed) {
    this.lessonsKept = lessonsKept;
    this.seed = seed;
    network = new Network(start.zeros(), start.chances);
    add(network.weights, start.weights, 1);
    int layers = start.weights.length;
    backward = new float[layers][][];
    inputs = new float[layers][][];
    errors = new float[layers][][];
    for (int layer = 0; layer < layers; layer++) {
      int rows = start.weights[layer].length;
      int units = start.weights[layer][0].length;
      backward[layer] = new float[units][rows - 1];
      inputs[layer] = new float[rows][BATCH];
      Arrays.fill(inputs[layer][rows - 1], 1);
      errors[layer] = new float[BATCH][units];
    }
    gradient = start.zeros();
    momentum = start.zeros();
    variance = start.zeros();
  }

  /**
   * Adds a lesson, takes some steps over all that are remembered, and gives the mean of the last
   * half of them.
   */
  public Network learn(List<Example> lesson, int usualSteps, double rate) {
    List<Example> sample = lesson;
    int size = Math.max(USUAL_EXAMPLES, lesson.size() / 2);
    if (lesson.size() > size) {
      sample =
          IntStream.range(0, size)
              .mapToObj(i -> lesson.get((int) ((long) i * lesson.size() / size)))
              .toList();
    }
    lessons.addLast(sample);
    if (lessons.size() > lessonsKept) {
      lessons.removeFirst();
    }
    List<Example> all = lessons.stream().flatMap(List::stream).toList();
    int steps =
        Math.min(
            usualSteps * size / USUAL_EXAMPLES, LEAST_STEPS + MOST_PASSES * sample.size() / BATCH);
    float[][][] mean = network.zeros();
    int averaged = (steps + 1) / 2;
    for (int step = 0; step < steps; step++) {
      Interrupts.check();
      if (!all.isEmpty()) {
        findGradient(all);
        descend(rate);
      }
      if (step >= steps - averaged) {
        add(mean, network.weights, 1f / (float) averaged);
      }
    }
    return new Network(mean, network.chances);
  }

  /** Draws a batch, and adds up its examples' gradients. */
  private void findGradient(List<Example> all) {
    for (int layer = 1; layer < backward.length; layer++) {
      for (int unit = 0; unit < backward[layer].length; unit++) {
        for (int i = 0; i < backward[layer][unit].length; i++) {
          backward[layer][unit][i] = network.weights[layer][i][unit];
        }
      }
    }
    Network.Reader reader = network.reader(); // An older one would remember older weights.
    for (int place = 0; place < BATCH; place++) {
      findErrors(all.get(Draws.index(seed, updates * BATCH + place, all.size())), place, reader);
    }
    for (int layer = 0; layer < gradient.length; layer++) {
      for (int i = 0; i < gradient[layer].length; i++) {
        RowSums.add(gradient[layer][i], errors[layer], inputs[layer][i], 0, BATCH, layer > 0);
      }
    }
  }

  /** Notes each layer's inputs and errors for the example at a place of the batch. */
  private void findErrors(Example example, int place, Network.Reader reader) {
    float[] outputs = reader.apply(example.input);
    int last = errors.length - 1;
    for (int i = 0; i < outputs.length; i++) {
      errors[last][place][i] =
          Float.isNaN(example.targets[i]) ? 0 : outputs[i] - example.targets[i];
    }
    for (int layer = last; layer >= 0; layer--) {
      float[] from = reader.units[layer];
      for (int i = 0; i < from.length; i++) {
        inputs[layer][i][place] = from[i];
      }
      if (layer > 0) {
        float[] above = errors[layer][place];
        float[] below = errors[layer - 1][place];
        Arrays.fill(below, 0);
        RowSums.add(below, backward[layer], above, 0, above.length, false);
        for (int i = 0; i < from.length; i++) {
          below[i] = from[i] > 0 ? below[i] : 0;
        }
      }
    }
  }

  private void descend(double rate) {
    updates++;
    float step =
        (float)
            (rate
                * Math.sqrt(1 - StrictMath.pow(0.999, (double) updates))
                / (1 - StrictMath.pow(0.9, (double) updates)));
    for (int layer = 0; layer < gradient.length; layer++) {
      for (int i = 0; i < gradient[layer].length; i++) {
        float[] slopes = gradient[layer][i];
        float[] first = momentum[layer][i];
        float[] second = variance[layer][i];
        for (int unit = 0; unit < slopes.length; unit++) {
          // The offset keeps an idle unit's moments out of the subnormal numbers, which are slow.
          float slope = slopes[unit] + 1e-12f;
          first[unit] += 0.1f * (slope - first[unit]);
          second[unit] += 0.001f * (slope * slope - second[unit]);
          network.weights[layer][i][unit] -=
              step * first[unit] / ((float) Math.sqrt(second[unit]) + 1e-4f);
          slopes[unit] = 0;
        }
      }
    }
  }

  private static void add(float[][][] sum, float[][][] other, float factor) {
    for (int layer = 0; layer < sum.length; layer++) {
      for (int i = 0; i < sum[layer].length; i++) {
        RowSums.addTimes(sum[layer][i], other[layer][i], factor);
      }
    }
  }
}
