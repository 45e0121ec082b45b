package org.farepool.plot;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.List;
import org.farepool.InputException;
import org.farepool.internal.AtomicFiles;
import org.farepool.plot.internal.PictureFiles;
import org.knowm.xchart.internal.chartpart.IChart;

/** Saves charts for a paper. With the same fonts, the same chart gives the same bytes. */
public final class Figures {
  private Figures() {}

  /**
   * Saves a chart in the format that the name ends in: {@code .pdf}, {@code .svg} or {@code .png}.
   * A name without an ending gives both a PNG and an SVG file. Another picture format, such as
   * {@code .jpg}, is refused.
   */
  public static void save(IChart chart, Path name) {
    PictureFiles.checked(name)
        .forEach(
            (kind, file) ->
                write(
                    file,
                    switch (kind) {
                      case PDF -> pdf(chart);
                      case SVG -> svg(chart).getBytes(UTF_8);
                      default -> png(chart);
                    }));
  }

  /** The same, with the file's name as text. */
  public static void save(IChart chart, String name) {
    save(chart, Path.of(name));
  }

  /** Saves an animation, adding {@code .gif} to a name without an ending. */
  public static void save(Animation animation, Path name) {
    write(PictureFiles.checkedGif(name), animation.gif());
  }

  /** The chart as PNG, at twice its size in pixels so that it stays sharp. */
  public static byte[] png(IChart chart) {
    return Raster.png(checked(chart));
  }

  /** The chart as SVG. Its text is outlines, so a reader needs no font. */
  public static String svg(IChart chart) {
    return Vectors.svg(checked(chart));
  }

  /** The chart as a vector PDF of one page. Its text is outlines too. */
  public static byte[] pdf(IChart chart) {
    return Vectors.pdf(checked(chart));
  }

  /** One figure of several charts in rows, each panel of the given size in pixels. */
  public static IChart grid(int columns, int width, int height, List<? extends IChart> charts) {
    if (columns < 1 || width < 1 || height < 1 || charts.isEmpty()) {
      throw new InputException("A grid needs a chart, a column and panels of a positive size.");
    }
    return new Panels(List.copyOf(charts), columns, width, height);
  }

  private static IChart checked(IChart chart) {
    Fonts.warnOfMissingLetters(List.of(chart));
    return chart;
  }

  private static void write(Path file, byte[] bytes) {
    AtomicFiles.write(file, out -> out.write(bytes));
  }
}
