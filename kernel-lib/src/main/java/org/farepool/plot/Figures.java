package org.farepool.plot;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.farepool.InputException;
import org.farepool.internal.AtomicFiles;
import org.knowm.xchart.internal.chartpart.IChart;

/** Saves charts for a paper. With the same fonts, the same chart gives the same bytes. */
public final class Figures {
  private Figures() {}

  /**
   * Saves a chart as PNG and SVG, adding the endings to the name. A name that ends in {@code .png}
   * or {@code .svg} gives that file alone.
   */
  public static void save(IChart chart, Path name) {
    String text = name.toString();
    boolean onlyPng = text.endsWith(".png");
    boolean onlySvg = text.endsWith(".svg");
    if (!onlySvg) {
      write(onlyPng ? name : Path.of(text + ".png"), png(chart));
    }
    if (!onlyPng) {
      write(onlySvg ? name : Path.of(text + ".svg"), svg(chart).getBytes(UTF_8));
    }
  }

  /** Saves an animation, adding {@code .gif} to a name without it. */
  public static void save(Animation animation, Path name) {
    write(name.toString().endsWith(".gif") ? name : Path.of(name + ".gif"), animation.gif());
  }

  /** The chart as PNG, at twice its size in pixels so that it stays sharp. */
  public static byte[] png(IChart chart) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
      ImageIO.write(Raster.of(chart, 2), "png", out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  /** The chart as SVG. Its text is outlines, so a reader needs no font. */
  public static String svg(IChart chart) {
    return Svg.of(chart);
  }

  /** One figure of several charts in rows, each panel of the given size in pixels. */
  public static IChart grid(int columns, int width, int height, List<? extends IChart> charts) {
    if (columns < 1 || width < 1 || height < 1 || charts.isEmpty()) {
      throw new InputException("A grid needs a chart, a column and panels of a positive size.");
    }
    return new Panels(List.copyOf(charts), columns, width, height);
  }

  private static void write(Path file, byte[] bytes) {
    AtomicFiles.write(file, out -> out.write(bytes));
  }
}
