package org.farepool.plot;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.erichseifert.vectorgraphics2d.Processor;
import de.erichseifert.vectorgraphics2d.VectorGraphics2D;
import de.erichseifert.vectorgraphics2d.pdf.PDFProcessor;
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

/** A chart as SVG or PDF. Text is drawn as outlines, so a reader needs no font. */
final class Vectors {
  private static final Pattern LONG_NUMBER = Pattern.compile("-?\\d++\\.\\d{3,}+(?:E-?\\d+)?");
  private static final Pattern CLIP_ID = Pattern.compile("clip-?\\d+");
  private static final double MM_PER_PIXEL = 25.4 / 96;

  private Vectors() {}

  /** One page, as large as the chart is on a screen. */
  static byte[] pdf(IChart chart) {
    return document(new PDFProcessor(true), chart, MM_PER_PIXEL);
  }

  /** Without the excess digits and chance ids that VectorGraphics2D writes. */
  static String svg(IChart chart) {
    Map<String, Integer> ids = new HashMap<>();
    String svg =
        CLIP_ID
            .matcher(new String(document(new SVGProcessor(), chart, 1), UTF_8))
            .replaceAll(id -> "clip" + ids.computeIfAbsent(id.group(), unused -> ids.size()));
    return LONG_NUMBER
        .matcher(svg)
        .replaceAll(number -> hundredths(Double.parseDouble(number.group())))
        .replace("\r\n", "\n")
        .replaceFirst("<!DOCTYPE[^>]*>\n?", "")
        .replaceFirst("height=\"[^\"]*\"", "height=\"" + chart.getHeight() + "\"")
        .replaceFirst("width=\"[^\"]*\"", "width=\"" + chart.getWidth() + "\"")
        .replaceAll("\n +", "\n");
  }

  private static byte[] document(Processor format, IChart chart, double scale) {
    VectorGraphics2D g = new VectorGraphics2D();
    if (scale != 1) {
      g.scale(scale, scale);
    }
    chart.paint(g, chart.getWidth(), chart.getHeight());
    PageSize page = new PageSize(scale * chart.getWidth(), scale * chart.getHeight());
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try {
      format.getDocument(g.getCommands(), page).writeTo(bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  private static String hundredths(double value) {
    return BigDecimal.valueOf(Math.round(100 * value), 2).stripTrailingZeros().toPlainString();
  }
}
