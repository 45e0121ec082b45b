package org.farepool.plot;

import java.awt.Color;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import org.farepool.InputException;

/** Turns values into colours, in an order that survives colour blindness. */
public final class ColorScale {
  static final int LEVELS = 48;

  // Viridis, by Smith and van der Walt, and Brewer's red to blue.
  private static final int[] SEQUENTIAL = {
    0x440154, 0x472D7B, 0x3B528B, 0x2C728E, 0x21918C, 0x28AE80, 0x5EC962, 0xADDC30, 0xFDE725
  };
  private static final int[] DIVERGING = {
    0xB2182B, 0xEF8A62, 0xFDDBC7, 0xF7F7F7, 0xD1E5F0, 0x67A9CF, 0x2166AC
  };

  private final String label;
  private final double min;
  private final double max;
  private final int[] stops;

  private ColorScale(String label, double min, double max, int[] stops) {
    if (!(Double.isFinite(min) && Double.isFinite(max) && min < max)) {
      throw new InputException(
          "A colour scale cannot run from " + min + " to " + max + ". Give the lower end first.");
    }
    this.label = label;
    this.min = min;
    this.max = max;
    this.stops = stops;
  }

  /** From dark at {@code min} to bright at {@code max}; values beyond take the end's colour. */
  public static ColorScale of(String label, double min, double max) {
    return new ColorScale(label, min, max, SEQUENTIAL);
  }

  /** From the least to the greatest of the finite values. */
  public static ColorScale covering(String label, double[]... values) {
    DoubleSummaryStatistics range =
        Arrays.stream(values)
            .flatMapToDouble(Arrays::stream)
            .filter(Double::isFinite)
            .summaryStatistics();
    if (range.getCount() == 0) {
      return of(label, 0, 1);
    }
    double margin = range.getMin() < range.getMax() ? 0 : Math.max(1, Math.abs(range.getMin())) / 2;
    return of(label, range.getMin() - margin, range.getMax() + margin);
  }

  /** Red at {@code -limit}, white at zero and blue at {@code limit}. */
  public static ColorScale diverging(String label, double limit) {
    return new ColorScale(label, -limit, limit, DIVERGING);
  }

  /** The colour of a value. */
  public Color color(double value) {
    return colorOfLevel(level(value));
  }

  @Override
  public String toString() {
    return "Colour scale of %s, from %s to %s".formatted(label, min, max);
  }

  int level(double value) {
    return (int) Math.max(0, Math.min(LEVELS - 1, (value - min) / (max - min) * LEVELS));
  }

  Color colorOfLevel(int level) {
    double position = level * (stops.length - 1.0) / (LEVELS - 1);
    int below = Math.min((int) position, stops.length - 2);
    int rgb = 0;
    for (int shift = 0; shift <= 16; shift += 8) {
      int from = (stops[below] >> shift) & 0xFF;
      int to = (stops[below + 1] >> shift) & 0xFF;
      rgb |= (int) Math.round(from + (to - from) * (position - below)) << shift;
    }
    return new Color(rgb);
  }

  String label() {
    return label;
  }

  double min() {
    return min;
  }

  double max() {
    return max;
  }
}
