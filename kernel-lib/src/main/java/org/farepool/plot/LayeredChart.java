package org.farepool.plot;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import org.farepool.InputException;
import org.farepool.plot.internal.Ranges;
import org.jspecify.annotations.Nullable;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYSeries;
import org.knowm.xchart.style.XYStyler;

/**
 * An XY chart with layers under its series: the roads of a map, or the cells of a heat map.
 *
 * <p>{@link Style#map} and {@link Style#heatMap} make one. Layers are drawn in the order given, and
 * need linear axes. A map keeps one scale on both axes at any size, by showing more than its axis
 * limits ask for along one of them.
 */
public final class LayeredChart extends XYChart {
  private static final String EXTENT = "(extent of the layers)";
  private static final Color CLEAR = new Color(255, 255, 255, 0);

  final List<Mark> marks = new ArrayList<>();

  private final boolean toScale;
  private final List<BiConsumer<Graphics2D, AffineTransform>> layers = new ArrayList<>();
  private @Nullable Rectangle2D extent;
  private @Nullable ColorScale colorScale;

  LayeredChart(int width, int height, boolean toScale) {
    super(width, height);
    this.toScale = toScale;
  }

  /**
   * Adds straight lines, each {@code {x1, y1, x2, y2}}; many thousands are fine.
   *
   * @param name the entry in the legend, or empty for none
   */
  public LayeredChart segments(String name, List<double[]> segments, Color color, double widthPx) {
    Path2D path = new Path2D.Double();
    double[] previous = null;
    for (double[] segment : segments) {
      if (previous == null || previous[2] != segment[0] || previous[3] != segment[1]) {
        path.moveTo(segment[0], segment[1]);
      }
      path.lineTo(segment[2], segment[3]);
      previous = segment;
    }
    if (previous == null) {
      return this;
    }
    cover(path.getBounds2D());
    layers.add(
        (g, toScreen) -> {
          g.setColor(color);
          g.setStroke(
              new BasicStroke((float) widthPx, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
          g.draw(toScreen.createTransformedShape(path));
        });
    if (!name.isEmpty()) {
      Style.line(this, name, new double[] {previous[0]}, new double[] {previous[1]}, color);
    }
    return this;
  }

  /**
   * Adds a grid of coloured cells and its colour bar. {@code values[i][j]} fills the cell centred
   * on {@code (x[i], y[j])}, and NaN leaves it empty. The centres must ascend.
   */
  public LayeredChart cells(double[] x, double[] y, double[][] values, ColorScale scale) {
    double[] left = edges(x);
    double[] bottom = edges(y);
    Map<Integer, List<Rectangle2D>> byLevel = new TreeMap<>();
    for (int i = 0; i < x.length; i++) {
      if (values.length != x.length || values[i].length != y.length) {
        throw new InputException(
            "A heat map needs values[i][j] for " + x.length + " x and " + y.length + " y values.");
      }
      for (int j = 0; j < y.length; j++) {
        if (!Double.isNaN(values[i][j])) {
          int level = scale.level(values[i][j]);
          int first = j;
          while (j + 1 < y.length
              && !Double.isNaN(values[i][j + 1])
              && scale.level(values[i][j + 1]) == level) {
            j++;
          }
          byLevel
              .computeIfAbsent(level, unused -> new ArrayList<>())
              .add(box(left[i], bottom[first], left[i + 1], bottom[j + 1]));
        }
      }
    }
    cover(box(left[0], bottom[0], left[x.length], bottom[y.length]));
    colorScale = scale;
    layers.add(
        (g, toScreen) ->
            byLevel.forEach(
                (level, boxes) -> {
                  g.setColor(scale.colorOfLevel(level));
                  g.fill(overlapping(boxes, toScreen));
                }));
    return this;
  }

  /** Adds dots of one size, for clouds too large for markers; an empty name has no legend entry. */
  public LayeredChart dots(String name, double[] x, double[] y, Color color, double diameterPx) {
    List<double[]> points = new ArrayList<>();
    for (int i = 0; i < x.length; i++) {
      points.add(new double[] {x[i], y[i], x[i], y[i]});
    }
    if (!name.isEmpty() && x.length > 0) {
      Style.point(this, name, x[0], Double.NaN, color);
    }
    return segments("", points, color, diameterPx);
  }

  /** The same from lists. */
  public LayeredChart dots(
      String name,
      List<? extends Number> x,
      List<? extends Number> y,
      Color color,
      double diameterPx) {
    return dots(name, Ranges.array(x), Ranges.array(y), color, diameterPx);
  }

  /** Shows the key of a scale whose colours were given to other layers or series. */
  public LayeredChart colorBar(ColorScale scale) {
    colorScale = scale;
    return this;
  }

  /** Sets the limits of both axes. */
  LayeredChart frame(double west, double east, double south, double north) {
    getStyler().setXAxisMin(west).setXAxisMax(east).setYAxisMin(south).setYAxisMax(north);
    return this;
  }

  @Override
  public void paint(Graphics2D g, int width, int height) {
    Mark.paintHolding(this, () -> paintAll(g, width, height));
  }

  /** Moves the limits of the axes, which {@link Mark#paintHolding} puts back. */
  private void paintAll(Graphics2D g, int width, int height) {
    XYStyler style = getStyler();
    int chartWidth = colorScale == null ? width : width - ColorBar.WIDTH;
    Color chartBackground = style.getChartBackgroundColor();
    Color plotBackground = style.getPlotBackgroundColor();
    boolean legend = style.isLegendVisible();
    try {
      style.setLegendVisible(
          legend && seriesMap.values().stream().anyMatch(XYSeries::isShowInLegend));
      Rectangle2D data = dataBounds();
      Rectangle2D view =
          box(
              Objects.requireNonNullElse(style.getXAxisMin(), data.getMinX()),
              Objects.requireNonNullElse(style.getYAxisMin(), data.getMinY()),
              Objects.requireNonNullElse(style.getXAxisMax(), data.getMaxX()),
              Objects.requireNonNullElse(style.getYAxisMax(), data.getMaxY()));
      AffineTransform toScreen = layOut(view, chartWidth, height);
      // New limits can change the width of the tick labels, and so the scale again.
      for (int round = 0; toScale && round < 3 && !isToScale(toScreen); round++) {
        toScreen = layOut(widened(view, plot.getBounds()), chartWidth, height);
      }
      g.setColor(chartBackground);
      g.fill(new Rectangle2D.Double(0, 0, width, height));
      g.setColor(plotBackground);
      g.fill(plot.getBounds());
      paintLayers(g, toScreen);
      style.setChartBackgroundColor(CLEAR).setPlotBackgroundColor(CLEAR);
      super.paint(g, chartWidth, height);
      if (colorScale != null) {
        ColorBar.paint(g, colorScale, style, chartWidth, plot.getBounds());
      }
    } finally {

      style.setChartBackgroundColor(chartBackground).setPlotBackgroundColor(plotBackground);
      style.setLegendVisible(legend);
      setWidth(width);
    }
  }

  private void paintLayers(Graphics2D g, AffineTransform toScreen) {
    Shape clip = g.getClip();
    g.clip(plot.getBounds());
    for (BiConsumer<Graphics2D, AffineTransform> layer : layers) {
      g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
      layer.accept(g, toScreen);
    }
    g.setClip(clip);
  }

  /** XChart places its axes only while painting, so this paints where nobody looks. */
  private AffineTransform layOut(Rectangle2D view, int width, int height) {
    frame(view.getMinX(), view.getMaxX(), view.getMinY(), view.getMaxY());
    Graphics2D nowhere = new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB).createGraphics();
    super.paint(nowhere, width, height);
    nowhere.dispose();
    Rectangle2D area = plot.getBounds();
    double filled = getStyler().getPlotContentSize();
    AffineTransform toScreen =
        AffineTransform.getTranslateInstance(area.getCenterX(), area.getCenterY());
    toScreen.scale(
        filled * area.getWidth() / view.getWidth(), -filled * area.getHeight() / view.getHeight());
    toScreen.translate(-view.getCenterX(), -view.getCenterY());
    return toScreen;
  }

  private static boolean isToScale(AffineTransform toScreen) {
    return Math.abs(toScreen.getScaleX() / toScreen.getScaleY() + 1) < 1e-3;
  }

  /** The least view around the given one that has the shape of the area. */
  private static Rectangle2D widened(Rectangle2D view, Rectangle2D area) {
    double perPixel =
        Math.max(view.getWidth() / area.getWidth(), view.getHeight() / area.getHeight());
    double width = perPixel * area.getWidth();
    double height = perPixel * area.getHeight();
    return new Rectangle2D.Double(
        view.getCenterX() - width / 2, view.getCenterY() - height / 2, width, height);
  }

  private Rectangle2D dataBounds() {
    Rectangle2D bounds = null;
    for (XYSeries series : seriesMap.values()) {
      if (series.isEnabled() && series.getYMin() <= series.getYMax()) {
        Rectangle2D own =
            box(series.getXMin(), series.getYMin(), series.getXMax(), series.getYMax());
        bounds = bounds == null ? own : bounds.createUnion(own);
      }
    }
    if (bounds == null) {
      return box(0, 0, 1, 1);
    }
    double padX = bounds.getWidth() > 0 ? 0 : 0.5;
    double padY = bounds.getHeight() > 0 ? 0 : 0.5;
    return box(
        bounds.getMinX() - padX,
        bounds.getMinY() - padY,
        bounds.getMaxX() + padX,
        bounds.getMaxY() + padY);
  }

  /** Makes the axes reach over a layer, by way of a series that draws nothing. */
  private void cover(Rectangle2D bounds) {
    extent = extent == null ? bounds : extent.createUnion(bounds);
    removeSeries(EXTENT);
    RoundTicksChart.addUnseen(
        this, EXTENT, extent.getMinX(), extent.getMaxX(), extent.getMinY(), extent.getMaxY());
  }

  /** Boxes on the screen, each grown a little so that no seam shows between neighbours. */
  private static Path2D overlapping(List<Rectangle2D> boxes, AffineTransform toScreen) {
    Path2D path = new Path2D.Double();
    for (Rectangle2D cell : boxes) {
      Rectangle2D on = toScreen.createTransformedShape(cell).getBounds2D();
      path.append(
          box(on.getMinX() - 0.5, on.getMinY() - 0.5, on.getMaxX() + 0.5, on.getMaxY() + 0.5),
          false);
    }
    return path;
  }

  private static double[] edges(double[] centres) {
    int count = centres.length;
    if (count == 0) {
      throw new InputException("A heat map needs at least one x and one y value.");
    }
    double[] edges = new double[count + 1];
    for (int i = 1; i < count; i++) {
      edges[i] = (centres[i - 1] + centres[i]) / 2;
    }
    edges[0] = count == 1 ? centres[0] - 0.5 : 2 * centres[0] - edges[1];
    edges[count] = 2 * centres[count - 1] - edges[count - 1];
    return edges;
  }

  private static Rectangle2D box(double minX, double minY, double maxX, double maxY) {
    return new Rectangle2D.Double(minX, minY, maxX - minX, maxY - minY);
  }
}
