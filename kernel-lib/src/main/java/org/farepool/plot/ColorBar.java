package org.farepool.plot;

import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.math.BigDecimal;
import org.knowm.xchart.style.AxesChartStyler;

/** The key of a colour scale, drawn to the right of a plot. */
final class ColorBar {
  /** The room that the bar, its ticks and its label take. */
  static final int WIDTH = 88;

  private static final int BAR_WIDTH = 14;

  private ColorBar() {}

  static void paint(
      Graphics2D g, ColorScale scale, AxesChartStyler styler, double left, Rectangle2D plot) {
    double levelHeight = plot.getHeight() / ColorScale.LEVELS;
    for (int level = ColorScale.LEVELS - 1; level >= 0; level--) {
      // Each level reaches a little under the next, so that no seam shows.
      double top = plot.getMaxY() - (level + 1) * levelHeight;
      g.setColor(scale.colorOfLevel(level));
      g.fill(new Rectangle2D.Double(left, top, BAR_WIDTH, levelHeight + (level > 0 ? 1 : 0)));
    }
    g.setColor(styler.getChartFontColor());
    double span = scale.max() - scale.min();
    BigDecimal step = tickStep(span);
    long last = (long) Math.floor(scale.max() / step.doubleValue() + 1e-9);
    for (long i = (long) Math.ceil(scale.min() / step.doubleValue() - 1e-9); i <= last; i++) {
      BigDecimal tick = step.multiply(BigDecimal.valueOf(i));
      double y = plot.getMaxY() - (tick.doubleValue() - scale.min()) / span * plot.getHeight();
      g.fill(new Rectangle2D.Double(left + BAR_WIDTH, y - 0.5, 3, 1));
      Shape text = outline(g, styler.getAxisTickLabelsFont(), tick.toPlainString());
      g.fill(
          AffineTransform.getTranslateInstance(
                  left + BAR_WIDTH + 6, y - text.getBounds2D().getCenterY())
              .createTransformedShape(text));
    }
    Shape label = outline(g, styler.getAxisTitleFont(), scale.label());
    AffineTransform upright =
        AffineTransform.getTranslateInstance(
            left + WIDTH - 14, plot.getCenterY() + label.getBounds2D().getCenterX());
    upright.quadrantRotate(-1);
    g.fill(upright.createTransformedShape(label));
  }

  /** The round step, 1, 2 or 5 times a power of ten, that gives three to seven ticks. */
  private static BigDecimal tickStep(double span) {
    int exponent = (int) Math.floor(Math.log10(span / 3));
    double leading = span / 3 / Math.pow(10, exponent);
    return BigDecimal.valueOf(leading >= 5 ? 5 : leading >= 2 ? 2 : 1, -exponent);
  }

  private static Shape outline(Graphics2D g, Font font, String text) {
    return font.createGlyphVector(g.getFontRenderContext(), text).getOutline();
  }
}
