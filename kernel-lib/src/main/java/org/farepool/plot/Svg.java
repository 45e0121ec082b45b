package org.farepool.plot;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.erichseifert.vectorgraphics2d.VectorGraphics2D;
import de.erichseifert.vectorgraphics2d.svg.SVGProcessor;
import de.erichseifert.vectorgraphics2d.util.PageSize;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import org.knowm.xchart.internal.chartpart.IChart;

/** A chart as SVG, without the excess digits and chance ids that VectorGraphics2D writes. */
final class Svg {
  private static final Pattern LONG_NUMBER = Pattern.compile("-?\\d++\\.\\d{3,}+(?:E-?\\d+)?");
  private static final Pattern CLIP_ID = Pattern.compile("clip-?\\d+");

  private Svg() {}

  static String of(IChart chart) {
    Fonts.require();
    int width = chart.getWidth();
    int height = chart.getHeight();
    VectorGraphics2D g = new VectorGraphics2D();
    chart.paint(g, width, height);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try {
      new SVGProcessor().getDocument(g.getCommands(), new PageSize(width, height)).writeTo(bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    Map<String, Integer> ids = new HashMap<>();
    String svg =
        CLIP_ID
            .matcher(bytes.toString(UTF_8))
            .replaceAll(id -> "clip" + ids.computeIfAbsent(id.group(), unused -> ids.size()));
    return LONG_NUMBER
        .matcher(svg)
        .replaceAll(number -> hundredths(Double.parseDouble(number.group())))
        .replace("\r\n", "\n")
        .replaceFirst("<!DOCTYPE[^>]*>\n?", "")
        .replaceFirst("height=\"[^\"]*\"", "height=\"" + height + "\"")
        .replaceFirst("width=\"[^\"]*\"", "width=\"" + width + "\"")
        .replaceAll("\n +", "\n");
  }

  private static String hundredths(double value) {
    return BigDecimal.valueOf(Math.round(100 * value), 2).stripTrailingZeros().toPlainString();
  }
}
