package org.farepool.plot;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferByte;
import java.awt.image.DataBufferInt;
import java.awt.image.IndexColorModel;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.knowm.xchart.internal.chartpart.IChart;

/** Paints a chart in at most 256 colours, which looks the same in a third of the bytes. */
final class Raster {
  private static final int MAX_COLORS = 256;

  private Raster() {}

  static byte[] png(IChart chart) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
      ImageIO.write(of(chart, 2), "png", out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  static BufferedImage of(IChart chart, int scale) {
    BufferedImage image =
        new BufferedImage(
            scale * chart.getWidth(), scale * chart.getHeight(), BufferedImage.TYPE_INT_RGB);
    Graphics2D g = image.createGraphics();
    g.setColor(Color.WHITE);
    g.fillRect(0, 0, image.getWidth(), image.getHeight());
    g.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    g.scale(scale, scale);
    chart.paint(g, chart.getWidth(), chart.getHeight());
    g.dispose();
    return indexed(image);
  }

  private static BufferedImage indexed(BufferedImage image) {
    int[] pixels = ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
    Map<Integer, Integer> counts = new HashMap<>();
    for (int start = 0, end; start < pixels.length; start = end) {
      end = endOfRun(pixels, start);
      counts.merge(pixels[start], end - start, Integer::sum);
    }
    int[] colors = counts.keySet().stream().mapToInt(Integer::intValue).sorted().toArray();
    byte[] nearest = new byte[colors.length];
    int[] palette =
        choosePalette(colors, Arrays.stream(colors).map(counts::get).toArray(), nearest);
    BufferedImage result =
        new BufferedImage(
            image.getWidth(),
            image.getHeight(),
            BufferedImage.TYPE_BYTE_INDEXED,
            new IndexColorModel(8, MAX_COLORS, palette, 0, false, -1, DataBufferByte.TYPE_BYTE));
    byte[] indexes = ((DataBufferByte) result.getRaster().getDataBuffer()).getData();
    for (int start = 0, end; start < pixels.length; start = end) {
      end = endOfRun(pixels, start);
      Arrays.fill(indexes, start, end, nearest[Arrays.binarySearch(colors, pixels[start])]);
    }
    return result;
  }

  private static int endOfRun(int[] pixels, int start) {
    int end = start + 1;
    while (end < pixels.length && pixels[end] == pixels[start]) {
      end++;
    }
    return end;
  }

  /** Keeps taking the colour whose pixels are shown worst, and notes each colour's stand-in. */
  private static int[] choosePalette(int[] colors, int[] counts, byte[] nearest) {
    int[] palette = new int[MAX_COLORS];
    int[] error = new int[colors.length];
    Arrays.fill(error, Integer.MAX_VALUE);
    for (int entry = 0; entry < MAX_COLORS; entry++) {
      int worst = 0;
      for (int i = 1; i < colors.length; i++) {
        if ((long) error[i] * counts[i] > (long) error[worst] * counts[worst]) {
          worst = i;
        }
      }
      palette[entry] = colors[worst];
      for (int i = 0; i < colors.length; i++) {
        int distance = squaredDistance(colors[i], colors[worst]);
        if (distance < error[i]) {
          error[i] = distance;
          nearest[i] = (byte) entry;
        }
      }
    }
    return palette;
  }

  private static int squaredDistance(int one, int other) {
    int red = ((one >> 16) & 0xFF) - ((other >> 16) & 0xFF);
    int green = ((one >> 8) & 0xFF) - ((other >> 8) & 0xFF);
    int blue = (one & 0xFF) - (other & 0xFF);
    return red * red + green * green + blue * blue;
  }
}
